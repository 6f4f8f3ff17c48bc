package experiments

import (
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// bind makes a point from "name=value" settings, with + for a space, and the defaults.
func bind(t *testing.T, kind *Kind, trials int, settings string) *Point {
	t.Helper()
	point, err := tryBind(kind, trials, settings)
	if err != nil {
		t.Fatal(err)
	}
	return point
}

func tryBind(kind *Kind, trials int, settings string) (*Point, error) {
	params := kind.Params()
	values := make([]string, len(params))
	for i, p := range params {
		values[i] = p.Default
	}
	for setting := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(setting, "=")
		values[slices.Index(params.Names(), name)] = strings.ReplaceAll(value, "+", " ")
	}
	return kind.Bind(values, Setting{Trials: trials, Files: &GraphFiles{Folders: []string{"../testdata"}}})
}

// results runs some instances, and returns each column over all their rows.
func results(t *testing.T, kind *Kind, instances, trials int, settings string) map[string][]float64 {
	t.Helper()
	point, columns := bind(t, kind, trials, settings), map[string][]float64{}
	for instance := range instances {
		rows, err := point.Run(t.Context(), Task{Seed: 1, Instance: instance, Trials: trials, Shared: NewShared(1)})
		if err != nil {
			t.Fatal(err)
		}
		for _, row := range rows {
			if len(row) != len(kind.Columns) || slices.ContainsFunc(row, func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) }) {
				t.Fatalf("%s %s: bad row %v", kind.Name, settings, row)
			}
			for i, value := range row {
				columns[kind.Columns[i].Name] = append(columns[kind.Columns[i].Name], value)
			}
		}
	}
	return columns
}

// checkMean compares a column, over independent instances, with a value that has its own error.
func checkMean(t *testing.T, what string, values []float64, divisor, want, wantError float64) {
	t.Helper()
	mean, deviation := stat.MeanStdDev(values, nil)
	if se := math.Hypot(deviation/divisor/math.Sqrt(float64(len(values))), wantError); math.Abs(mean/divisor-want) > 5*se {
		t.Errorf("%s: %.4g, want %.4g with standard error %.2g", what, mean/divisor, want, se)
	}
}

func TestEveryVariantOfRecallIsRepeatableAndCountsEachTrialOnce(t *testing.T) {
	t.Parallel()
	for _, settings := range []string{
		"", "engine=reference", "beta=4", "beta=0", "constraints=learned", "constraints=weak forbid_probability=0.9", "inhibition=background",
		"hidden_noise=0.5 clamp_sweeps=0", "noise=independent", "noise=clustered", "noise=adversarial", "noise=partial", "noise=partial-held decoder=bp",
		"decoder=bitflip", "decoder=bitflip constraints=learned", "decoder=higher-order", "decoder=bp", "engine=coarse", "engine=coarse beta=4 noise=erasure", "engine=coarse input_degree=3 node_degree=30",
		"constraints=learned learning=separate", "constraints=learned learning=separate beta=4", "girth=6 n=100", "memory=zero", "corruption=1", "max_sweeps=0",
	} {
		settings = "n=40 corruption=0.1 max_sweeps=200 " + settings
		r := results(t, &recallKind, 1, 6, settings)
		if r["recovered"][0]+r["wrong_states"][0]+r["stuck"][0]+r["timeouts"][0] != 6 || r["sweeps_recovered"][0] > r["sweeps_total"][0] {
			t.Errorf("%s: %v", settings, r)
		}
		if !reflect.DeepEqual(r, results(t, &recallKind, 1, 6, settings)) {
			t.Errorf("%s: a second run differs", settings)
		}
	}
}

// The expected rates guard against regressions, and have the error of 1000 trials.
func TestRecallOverEnsemblesKeepsItsRates(t *testing.T) {
	t.Parallel()
	for settings, want := range map[string]float64{
		"n=250 corruption=0.06": 0.93, "n=500 corruption=0.09": 0.45, "n=500 corruption=0.08 decoder=bitflip": 0.26,
		"graph=regular constraints=learned corruption=0.08": 0.27,
	} {
		checkMean(t, settings, results(t, &recallKind, 12, 20, settings)["recovered"], 20, want, math.Sqrt(want*(1-want)/1000))
	}
}

func TestStaircaseFindsTheHalfwayPointOfRecall(t *testing.T) {
	t.Parallel()
	const graph = "graph_file=irregular-500.alist decoder=bitflip"
	// Recall falls through one half within these counts of errors.
	var rates []float64
	for flips := 30; flips <= 42; flips++ {
		point := bind(t, &recallKind, 1500, graph)
		point.experiment.(*recall).corruption = float64(flips) / 500
		rows, _ := point.Run(t.Context(), Task{Trials: 1500, Shared: NewShared(1)})
		rates = append(rates, rows[0][1]/1500)
	}
	i := slices.IndexFunc(rates, func(rate float64) bool { return rate < 0.5 })
	slope := (rates[i-2] - rates[i+1]) / 3
	halfway := (29 + float64(i) + (rates[i-1]-0.5)/(rates[i-1]-rates[i])) / 500
	checkMean(t, "threshold", results(t, &thresholdKind, 100, 30, graph)["corruption_total"], 30, halfway, math.Sqrt(0.25/1500)/slope/500)

	if r := results(t, &thresholdKind, 1, 5, "n=40 beta=0 max_sweeps=20"); r["corruption_total"][0] != 0 {
		t.Errorf("a melted network has the threshold %v", r["corruption_total"][0]/5)
	}
}

func TestRecallIsJudgedByTheEquilibriumThatIsReported(t *testing.T) {
	t.Parallel()
	const settings = "beta=4 max_sweeps=6000"
	histogram, judged := results(t, &equilibriumKind, 1, 1, settings+" max_errors=50"), results(t, &recallKind, 1, 1, settings)
	mean, deviation := stat.PopMeanStdDev(histogram["errors"], histogram["sweeps_spent"])
	if mean == 0 || math.Abs(judged["equilibrium_mean"][0]-mean)+math.Abs(judged["equilibrium_sd"][0]-deviation) > 1e-6 {
		t.Errorf("recall judges by %v ± %v, but the histogram has %v ± %v", judged["equilibrium_mean"], judged["equilibrium_sd"], mean, deviation)
	}
	for errors, want := range map[int]bool{0: true, 3: true, 4: false} {
		if (errorStatistics{mean: 1, deviation: 1}).accepts(errors) != want || (errorStatistics{mean: 1.99, deviation: 1}).accepts(errors) != want || (errorStatistics{mean: 9, melted: true}).accepts(errors) {
			t.Errorf("%d errors are misjudged", errors)
		}
	}
}

func TestExperimentsAndDecodersShareTheirGraphsAndCues(t *testing.T) {
	task := Task{Seed: 1, Instance: 3, Shared: NewShared(1)}
	alist := func(kind *Kind, settings string) string {
		var text strings.Builder
		task.Shared = NewShared(1)
		g, _, err := bind(t, kind, 1, settings).Model(task, false)
		if err != nil || g.WriteAlist(&text) != nil {
			t.Fatal(err)
		}
		return text.String()
	}
	if alist(&recallKind, "n=60 corruption=0.1 beta=4") != alist(&expansionKind, "n=60") {
		t.Error("recall and expansion draw different graphs")
	}
	const noise = "n=60 noise=independent corruption=0.1 max_sweeps=10 decoder="
	if a, b := results(t, &recallKind, 5, 5, noise+"bp"), results(t, &recallKind, 5, 5, noise+"network"); !slices.Equal(a["initial_errors"], b["initial_errors"]) {
		t.Errorf("the decoders got %v and %v errors", a["initial_errors"], b["initial_errors"])
	}
}

// The presets are spelled as text for the CSV, and must stay the library's ensembles.
func TestPresetsAreThePapersEnsembles(t *testing.T) {
	for preset, want := range map[string]graph.Ensemble{"irregular": graph.Irregular(), "regular": graph.Regular()} {
		if got := bind(t, &capacityKind, 1, "graph="+preset).experiment.(*capacity).ensemble; !reflect.DeepEqual(got, want) {
			t.Errorf("%s is %v, but the library has %v", preset, got, want)
		}
	}
}

func TestKindsOfNoise(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	g, _ := graph.Irregular().Draw(250, rng)
	expansions := map[string]float64{}
	for _, kind := range []string{randomNoise, clusteredNoise, adversarialNoise, independentNoise, partialCue, partialHeldCue, erasureNoise} {
		c, word := newCorrupter(kind, g, rng), gf2.NewVector(250)
		var counts []float64
		for range 100 {
			word.Clear()
			c.corrupt(word, 0.05) // 12.5 inputs, which rounds up
			counts, expansions[kind] = append(counts, float64(word.Count())), expansions[kind]+c.subset.Expansion()
		}
		want := map[string]float64{independentNoise: 12.5, partialCue: 6.5, partialHeldCue: 6.5, erasureNoise: 6.25}[kind]
		if want == 0 && (slices.Min(counts) != 13 || slices.Max(counts) != 13) {
			t.Errorf("%s: flipped %v", kind, counts)
		} else if want != 0 {
			checkMean(t, kind, counts, 1, want, 0)
		}
		if kind == partialHeldCue && (c.held.Count() != 237 || c.held.Distance(word) != 237+word.Count()) {
			t.Errorf("held %v around the errors %v", c.held, word)
		}
	}
	if !(expansions[adversarialNoise] < expansions[clusteredNoise] && expansions[clusteredNoise] < expansions[randomNoise]) {
		t.Errorf("expansions: %v", expansions)
	}
}

func TestCapacityAndExpansionWorkBeyondTheSizeOfNeuronNetworks(t *testing.T) {
	const wide = "n=400 input_degree=3 node_degree=100"
	if r := results(t, &capacityKind, 1, 1, wide); r["log2_states"][0] != 388 || r["neurons"][0] < 1e30 {
		t.Errorf("capacity: %v", r)
	}
	if r := results(t, &expansionKind, 1, 1, wide+" subset_size=400"); r["expansion_total"][0] != 0.01 {
		t.Errorf("expansion: %v", r)
	}
}

// With P/M as in the paper, its closed forms give these errors of 480 at f = 0.1.
func TestLabellingCorrectsWhatTheMapsGetWrong(t *testing.T) {
	t.Parallel()
	for rule, want := range map[string]float64{"hebbian": 17.7, "pseudoinverse": 1.84} {
		r := results(t, &labellingKind, 10, 10, "pattern_bits=1500 patterns=300 map="+rule)
		checkMean(t, rule, r["errors_before"], 10, want, 0)
		if stat.Mean(r["recovered"], nil) < 9 {
			t.Errorf("%s: recovered %v of 10", rule, r["recovered"])
		}
	}
}

func TestMeasuresUseDeclaredColumnsAndMeanOneThing(t *testing.T) {
	definitions := map[string]string{}
	for _, kind := range Kinds() {
		for _, column := range kind.Columns {
			if column.Name == "" || column.Meaning == "" {
				t.Errorf("%s: the column %+v lacks a tag", kind.Name, column)
			}
		}
		for _, m := range kind.Measures {
			for _, column := range []string{m.Sum, m.Count, m.Along, m.Per, m.Exact} {
				if column != "" && !slices.Contains(kind.Header(), column) {
					t.Errorf("%s: the measure %s needs a column %q", kind.Name, m.Name, column)
				}
			}
			// Figures and claims find a measure by its name alone.
			m.Along = ""
			if other, seen := definitions[m.Name]; seen && other != m.Definition() {
				t.Errorf("%s is both %s and %s", m.Name, other, m.Definition())
			}
			definitions[m.Name] = m.Definition()
		}
	}
}

// λ(x) = x/2 + x⁵/2 with ρ(x) = x⁵ has rate 1/2. As shares of the inputs, the same weights give 1/3.
func TestEdgeWeightsCountEdges(t *testing.T) {
	for degrees, want := range map[string]float64{"edge_weights(2:0.5+6:0.5)": 300, "weights(2:0.5+6:0.5)": 200} {
		if got := results(t, &capacityKind, 1, 1, "n=600 node_degree=6 input_degree="+degrees)["log2_expected"][0]; got != want {
			t.Errorf("%s gives 2^%v states, want 2^%v", degrees, got, want)
		}
	}
}

func TestInputsOfLowDegreeGetAWarningOnlyInTheNetwork(t *testing.T) {
	for settings, want := range map[string]bool{"input_degree=2": true, "input_degree=3": false, "input_degree=2 decoder=bp": false, "graph_file=hamming.alist corruption=0": true} {
		if got := bind(t, &recallKind, 1, settings).Warning; strings.Contains(got, "degree 2 or less") != want {
			t.Errorf("%s: the warning is %q", settings, got)
		}
	}
}

func TestTimingHasTheTrialsOfRecall(t *testing.T) {
	const settings = "n=60 corruption=0.08"
	each, summed := results(t, &timingKind, 1, 30, settings), results(t, &recallKind, 1, 30, settings)
	if floats.Sum(each["recovered"]) != summed["recovered"][0] || math.Abs(floats.Sum(each["sweeps_recovered"])/summed["sweeps_recovered"][0]-1) > 1e-8 {
		t.Errorf("the trials %v do not add up to %v", each, summed)
	}
}

// In a repetition code, one known bit gives the rest.
func TestErasuresInARepetitionCode(t *testing.T) {
	const p, trials = 0.6, 4000
	r := results(t, &recallKind, 10, trials/10, "n=4 input_degree=3 node_degree=2 decoder=bp noise=erasure corruption=0.6")
	// With all four erased, two of the sixteen guesses satisfy the nodes, and one is right.
	checkMean(t, "erasures", r["recovered"], trials/10, 1-p*p*p*p*15/16, 0)
}

// The values are those of Radford Neal's LDPC-codes, from 1000 frames of 50 iterations.
func TestBeliefPropagationMatchesNealOnAPublishedCode(t *testing.T) {
	t.Parallel()
	if os.Getenv("ACAM_MATRICES") == "" {
		t.Skip("ACAM_MATRICES is not set")
	}
	for _, c := range []struct {
		flips          string
		frames         int
		failed, errors float64
	}{{"0.05", 100, 0, 0}, {"0.07", 400, 0.128, 7.2}, {"0.1", 100, 0.976, 86.7}} {
		r := results(t, &recallKind, c.frames, 1, "decoder=bp noise=independent graph_file="+os.Getenv("ACAM_MATRICES")+"/PEGReg504x1008 corruption="+c.flips)
		checkMean(t, "frames at "+c.flips, r["recovered"], 1, 1-c.failed, math.Sqrt(c.failed*(1-c.failed)/1000))
		checkMean(t, "bit errors at "+c.flips, r["final_errors"], 1, c.errors, stat.StdDev(r["final_errors"], nil)/math.Sqrt(1000))
	}
}

func TestCoarseEngineAgreesInEveryExperimentThatRecalls(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		kind             *Kind
		column, settings string
	}{
		{&thresholdKind, "corruption_total", "n=60 max_sweeps=5000"}, {&lifetimeKind, "sweeps_total", "n=60 beta=3.3"},
		{&labellingKind, "errors_after", "n=100 pattern_bits=100 patterns=20 corruption=0.2 max_sweeps=5000"},
		{&traceKind, "energy", "n=60 corruption=0.1 max_sweeps=500 sample_every=500"}, {&pathsKind, "trials_alike", "n=20 corruption=0.05"},
	} {
		var differences []float64
		exact, coarse := bind(t, c.kind, 4, c.settings), bind(t, c.kind, 4, c.settings+" engine=coarse")
		for instance := range 40 {
			last := func(p *Point) float64 {
				rows, err := p.Run(t.Context(), Task{Instance: instance, Trials: 4, Shared: NewShared(1)})
				if err != nil {
					t.Fatal(err)
				}
				return rows[len(rows)-1][slices.Index(c.kind.ResultNames(), c.column)]
			}
			differences = append(differences, last(coarse)-last(exact))
		}
		checkMean(t, c.kind.Name, differences, 1, 0, 0)
	}
}
