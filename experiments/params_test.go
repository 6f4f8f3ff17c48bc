package experiments

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/graph"
)

// The presets are spelt as text for the CSV, and must stay the library's ensembles.
func TestPresetsAreThePapersEnsembles(t *testing.T) {
	for preset, want := range map[string]graph.Ensemble{"irregular": graph.Irregular(), "regular": graph.Regular()} {
		point := bind(t, &capacityKind, 1, "graph="+preset)
		got := point.experiment.(*capacity).ensemble
		if !reflect.DeepEqual(got, want) {
			t.Errorf("%s is %v, but the library has %v", preset, got, want)
		}
	}
}

// λ(x) = x/2 + x⁵/2 with ρ(x) = x⁵ has rate 1/2. As shares of the inputs, the same weights give 1/3.
func TestEdgeWeightsCountEdges(t *testing.T) {
	for degrees, want := range map[string]float64{"edge_weights(2:0.5+6:0.5)": 300, "weights(2:0.5+6:0.5)": 200} {
		got := results(t, &capacityKind, oneTrial, "n=600 node_degree=6 input_degree="+degrees).first("log2_expected")
		if got != want {
			t.Errorf("%s gives 2^%v states, want 2^%v", degrees, got, want)
		}
	}
}

func TestInputsOfLowDegreeGetAWarningOnlyInTheNetwork(t *testing.T) {
	for settings, want := range map[string]bool{
		"input_degree=2":                        true,
		"input_degree=3":                        false,
		"input_degree=2 decoder=bp":             false,
		"graph_file=hamming.alist corruption=0": true,
	} {
		warning := bind(t, &recallKind, 1, settings).Warning
		if strings.Contains(warning, "degree 2 or less") != want {
			t.Errorf("%s: the warning is %q", settings, warning)
		}
	}
}

func TestTheAutomaticMemoryFollowsFromTheNetwork(t *testing.T) {
	for settings, want := range map[string]string{
		"n=5000":                                "random",
		"n=5001":                                "zero",
		"constraints=weak":                      "known",
		"constraints=learned":                   "known",
		"constraints=learned learning=separate": "new",
	} {
		if got := cellOf(bind(t, &recallKind, 1, settings), "memory"); got != want {
			t.Errorf("%s: the memory is %s, want %s", settings, got, want)
		}
	}
}

func TestNewMemoriesAreStableAndWereNeverPresented(t *testing.T) {
	for _, settings := range []string{"memory=new", "learning=separate"} {
		point := bind(t, &recallKind, 1, "constraints=learned input_degree=4 node_degree=10 n=20 "+settings)
		params := point.experiment.(*recall)
		for instance := range 20 {
			task := point.start(Task{Seed: 1, Instance: instance, Shared: NewShared(1)})
			m := must(params.neuronModel(t.Context(), task))
			if m.unsatisfied(m.known) > 0 {
				t.Fatalf("%s, instance %d: %v is not stable", settings, instance, m.known)
			}
			presented := must(params.network(task)).presented
			if slices.ContainsFunc(presented, m.known.Equal) {
				t.Fatalf("%s, instance %d: %v was presented", settings, instance, m.known)
			}
		}
	}
}

// refusal is an impossible point, a part of its message, and the parameter that it blames first.
type refusal struct{ settings, message, culprit string }

func TestImpossibleVariantsAreRefusedBeforeWork(t *testing.T) {
	refusals := map[*Kind][]refusal{
		&recallKind: {
			{settings: "learning=separate", message: "needs constraints: learned", culprit: "learning"},
			{settings: "memory=new", message: "needs constraints: learned", culprit: "memory"},
			{settings: "memory=new constraints=learned", message: "up to n = 63", culprit: "memory"},
			{settings: "memory=zero constraints=weak", message: "only parity networks", culprit: "memory"},
			{settings: "girth=5", message: "4 or 6", culprit: "girth"},
			{settings: "girth=6 n=20", message: "too few", culprit: "girth"},
			{settings: "girth=6 graph=regular n=132", message: "turned up", culprit: "girth"},
			{settings: "girth=6 graph_file=irregular-100.alist", message: "drawn graph", culprit: "girth"},
			{settings: "girth=6 graph=regular n=1201", message: "a multiple of 12", culprit: "input_degree"},
			{settings: "engine=coarse constraints=weak", message: "only for parity nodes", culprit: "engine"},
			{settings: "decoder=bp beta=4", message: "no temperature", culprit: "decoder"},
			{settings: "decoder=bp constraints=weak", message: "needs constraints: parity", culprit: "decoder"},
			{settings: "input_degree=3 node_degree=50", message: "work at any degree", culprit: "node_degree"},
		},
		&cliqueKind: {
			{settings: "tuned_for=0.6", message: "the most is 0.5", culprit: "tuned_for"},
		},
		&nearestKind: {
			{settings: "n=1000", message: "2^50", culprit: "input_degree"},
			{settings: "beta=4", message: "zero temperature", culprit: "constraints"},
		},
		&minimaKind: {
			{settings: "n=100", message: "up to 40 inputs", culprit: "input_degree"},
		},
		&traceKind: {
			{settings: "sample_every=0.01", message: "rows in one task", culprit: "sample_every"},
		},
	}
	for kind, cases := range refusals {
		for _, want := range cases {
			_, err := tryBind(kind, 1, want.settings)
			conflict, ok := errors.AsType[*param.Conflict](err)
			if !ok || !strings.Contains(err.Error(), want.message) {
				t.Errorf("%s: got %v, want %s", want.settings, err, want.message)
			} else if conflict.Names[0] != want.culprit {
				t.Errorf("%s: blames %v, want %s first", want.settings, conflict.Names, want.culprit)
			}
		}
	}
}

func TestAnErrorThatOnlyMentionsTheGirthDoesNotBlameIt(t *testing.T) {
	conflict, ok := errors.AsType[*param.Conflict](blameGraph(errors.New("girth.alist is too large")))
	if !ok || slices.Contains(conflict.Names, "girth") {
		t.Errorf("got %+v", conflict)
	}
}
