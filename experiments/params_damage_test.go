package experiments

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
)

func TestWhatHasNoWeightsRefusesDamageAndBlamesIt(t *testing.T) {
	refusals := map[*Kind][]refusal{
		&recallKind: {
			{settings: "engine=coarse weight_noise=0.01", message: "engine coarse", culprit: "weight_noise"},
			{settings: "decoder=bp synapse_loss=0.01", message: "decoder bp", culprit: "synapse_loss"},
			{settings: "decoder=greedy neuron_loss=0.01", message: "decoder greedy", culprit: "neuron_loss"},
			{settings: "memory=zero neuron_loss=0.01", message: "use memory: random", culprit: "neuron_loss"},
			{settings: "n=200001 weight_noise=0.01", message: "a damaged network recalls random", culprit: "memory"},
			{settings: "graph=regular n=1200 weight_noise=0.01", message: "every weight", culprit: "weight_noise"},
		},
		&lifetimeKind:  {{settings: "engine=coarse neuron_loss=1", message: "engine coarse", culprit: "neuron_loss"}},
		&labellingKind: {{settings: "engine=coarse neuron_loss=1", message: "engine coarse", culprit: "neuron_loss"}},
		&theoryKind:    {{settings: "weight_noise=0.01", message: "the theory", culprit: "weight_noise"}},
	}
	for kind, cases := range refusals {
		for _, want := range cases {
			_, err := tryBind(kind, 1, want.settings)
			conflict, ok := errors.AsType[*param.Conflict](err)
			if !ok || !strings.Contains(err.Error(), want.message) || conflict.Names[0] != want.culprit {
				t.Errorf("%s %s: got %v, want %+v", kind.Name, want.settings, err, want)
			}
		}
	}
}

func TestTheChoiceOfSynapsesAloneChangesNothing(t *testing.T) {
	const settings = "n=40 beta=4 max_sweeps=200"
	size := sample{instances: 2, trials: 3}
	want := results(t, &recallKind, size, settings)
	got := results(t, &recallKind, size, settings+" damage=inputs")
	if !maps.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// startRecall returns the parameters of a recall, and one of its tasks.
func startRecall(t *testing.T, instance int, settings string) (*recall, *Task) {
	t.Helper()
	point := bind(t, &recallKind, 1, settings)
	return point.experiment.(*recall), point.start(Task{Seed: 1, Instance: instance, Shared: NewShared(1)})
}

// synapsesLeft returns the pairs of neurons that are still joined in the network of an instance.
func synapsesLeft(t *testing.T, instance int, settings string) map[string]bool {
	t.Helper()
	params, task := startRecall(t, instance, "graph_file=hamming.alist corruption=0 "+settings)
	var file strings.Builder
	if err := must(params.network(task)).WriteWeights(&file); err != nil {
		t.Fatal(err)
	}
	const headerLines = 3
	pairs := map[string]bool{}
	for _, line := range slices.Collect(strings.Lines(file.String()))[headerLines:] {
		fields := strings.Fields(line)
		pairs[fields[0]+" "+fields[1]] = true
	}
	return pairs
}

func TestMoreDamageAddsToThatOfLessAndEachInstanceHasItsOwn(t *testing.T) {
	slight := synapsesLeft(t, 0, "synapse_loss=0.2")
	heavy := synapsesLeft(t, 0, "synapse_loss=0.4 weight_noise=0.1 beta=5")
	if len(heavy) >= len(slight) {
		t.Errorf("%d synapses are left of %d", len(heavy), len(slight))
	}
	for pair := range heavy {
		if !slight[pair] {
			t.Fatalf("more damage brings back the synapse %s", pair)
		}
	}
	if maps.Equal(slight, synapsesLeft(t, 1, "synapse_loss=0.2")) {
		t.Error("two instances lose the same synapses")
	}
}

func TestSparedInhibitionOutlivesTheLossOfAllOtherSynapses(t *testing.T) {
	// The Hamming code has 3 nodes of 8 neurons.
	const inhibitory = 3 * 8 * 7 / 2
	if left := len(synapsesLeft(t, 0, "synapse_loss=1 damage=inputs")); left != inhibitory {
		t.Errorf("%d synapses are left, want %d", left, inhibitory)
	}
}

func TestDamageLeavesTheMemoriesAndCuesAlone(t *testing.T) {
	firstTrial := func(damage string) (memory, cue gf2.Vector) {
		params, task := startRecall(t, 0, "n=100 "+damage)
		cues := must(params.newTrials(t.Context(), task, corruptionLevel(params.corruption))).cues
		cues.next(params.corruption)
		return cues.stored, cues.state.Inputs
	}
	wantMemory, wantCue := firstTrial("")
	memory, cue := firstTrial("weight_noise=0.1 synapse_loss=0.1 neuron_loss=0.1")
	if !memory.Equal(wantMemory) || !cue.Equal(wantCue) {
		t.Errorf("the memory is %v and the cue %v, want %v and %v", memory, cue, wantMemory, wantCue)
	}
}

func TestTheZeroStateNeverStandsForAMemoryOfADamagedNetwork(t *testing.T) {
	if memory := cellOf(bind(t, &recallKind, 1, "n=5001 neuron_loss=0.01"), "memory"); memory != randomMemory {
		t.Errorf("the automatic memory of a large network is %s", memory)
	}

	params, task := startRecall(t, 0, "n=200 neuron_loss=0.01")
	nextMemory := params.warmMemories(task, must(params.engineModel(t.Context(), task)))
	first, second := nextMemory(), nextMemory()
	if first.Count() == 0 || first.Equal(second) {
		t.Errorf("warm runs start from %v and %v", first, second)
	}
}

// ruins holds settings that leave nothing of a network's memories.
var ruins = []string{"neuron_loss=1", "synapse_loss=0.5", "weight_noise=1"}

func TestARuinedNetworkRecoversNothingEvenFromACleanCue(t *testing.T) {
	t.Parallel()
	const clean = "n=60 corruption=0 max_sweeps=60 "
	size := sample{instances: 1, trials: 3}
	for kind, variants := range map[*Kind][]string{
		&recallKind:    {clean, clean + "beta=4.5 "},
		&timingKind:    {clean},
		&nearestKind:   {clean},
		&labellingKind: {clean + "pattern_bits=64 patterns=4 map=nearest "},
	} {
		for _, settings := range variants {
			if recovered := floats.Sum(results(t, kind, size, settings)["recovered"]); recovered == 0 {
				t.Errorf("%s %s: the undamaged network recovers nothing", kind.Name, settings)
			}
			for _, ruin := range ruins {
				if recovered := floats.Sum(results(t, kind, size, settings+ruin)["recovered"]); recovered > 0 {
					t.Errorf("%s %s: %v trials recovered", kind.Name, settings+ruin, recovered)
				}
			}
		}
	}
}

func TestARuinedNetworkHasNoThresholdAndMeltsAtOnce(t *testing.T) {
	t.Parallel()
	size := sample{instances: 1, trials: 3}
	for _, ruin := range ruins {
		for _, beta := range []string{"inf", "4.5"} {
			settings := "n=60 max_sweeps=60 beta=" + beta + " " + ruin
			if total := results(t, &thresholdKind, size, settings).first("corruption_total"); total != 0 {
				t.Errorf("%s: the threshold is %v", settings, total/float64(size.trials))
			}
			if melted := results(t, &lifetimeKind, size, settings).first("melted"); melted != float64(size.trials) {
				t.Errorf("%s: only %v trials melted", settings, melted)
			}
			if melted := results(t, &equilibriumKind, oneTrial, settings).first("melted_runs"); melted != 4 {
				t.Errorf("%s: only %v equilibrium runs melted", settings, melted)
			}
		}
	}
}

func TestAWarmRecallIsJudgedByTheUndamagedEquilibrium(t *testing.T) {
	const settings = "n=60 beta=3.5 max_sweeps=300"
	want := results(t, &recallKind, oneTrial, settings)
	got := results(t, &recallKind, oneTrial, settings+" weight_noise=0.1")
	for _, column := range []string{"equilibrium_mean", "equilibrium_sd"} {
		if want.first(column) == 0 || got.first(column) != want.first(column) {
			t.Errorf("%s is %v, and without damage %v", column, got.first(column), want.first(column))
		}
	}
}

func TestTasksThatShareTheirWorkKeepTheirOwnEquilibrium(t *testing.T) {
	task := Task{Seed: 1, Trials: 1, Shared: NewShared(1)}
	for _, damage := range []string{"", "neuron_loss=0.1", "neuron_loss=1"} {
		point := bind(t, &equilibriumKind, 1, "n=40 max_sweeps=50 "+damage)
		shared := must(point.Run(t.Context(), task))
		if alone := runTask(t, point, task); !slices.EqualFunc(shared, alone, slices.Equal) {
			t.Errorf("%s: got %v, but alone %v", damage, shared, alone)
		}
	}
}

// The values come from a separate simulator on explicit weights, with 400 trials for each.
func TestDamagedRecallAgreesWithAPlainSimulator(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const common = "graph_file=irregular-100.alist corruption=0.04 max_sweeps=3000 "
	for damage, want := range map[string]expectation{
		"weight_noise=0.001":      {mean: 3.34, standardError: 0.04},
		"synapse_loss=0.01":       {mean: 4.54, standardError: 0.14},
		"weight_noise=0.1 beta=5": {mean: 13.3, standardError: 0.2},
	} {
		got := results(t, &recallKind, sample{instances: 16, trials: 1}, common+damage)
		checkMean(t, damage, got["final_errors"], want)
	}
}

func TestTheEnergyOfANoisyNetworkIsNotWholeAndNeverRisesInTheCold(t *testing.T) {
	const settings = "n=60 weight_noise=0.1 clamp_sweeps=0 max_sweeps=20 sample_every=1"
	energies := results(t, &traceKind, oneTrial, settings)["energy"]
	if energies[0] == math.Round(energies[0]) || energies[0] <= energies[len(energies)-1] {
		t.Errorf("the energies are %v", energies)
	}
	slices.Reverse(energies)
	if !slices.IsSorted(energies) {
		t.Errorf("from last to first, the energies are %v", energies)
	}
}
