package experiments

import (
	"math"
	"os"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

func TestEveryVariantOfRecallIsRepeatableAndCountsEachTrialOnce(t *testing.T) {
	t.Parallel()
	size := sample{instances: 1, trials: 6}
	for _, variant := range []string{
		"", "memory=zero", "corruption=1", "max_sweeps=0", "girth=6 n=100",
		"engine=reference", "beta=4", "beta=0", "inhibition=background", "hidden_noise=0.5 clamp_sweeps=0",
		"constraints=learned", "constraints=weak forbid_probability=0.9",
		"constraints=learned learning=separate", "constraints=learned learning=separate beta=4",
		"noise=independent", "noise=clustered", "noise=adversarial", "noise=partial", "noise=partial-held decoder=bp",
		"decoder=bitflip", "decoder=bitflip constraints=learned", "decoder=higher-order", "decoder=bp",
		"decoder=greedy", "decoder=greedy constraints=learned", "decoder=greedy noise=erasure",
		"engine=coarse", "engine=coarse beta=4 noise=erasure", "engine=coarse input_degree=3 node_degree=30",
	} {
		settings := "n=40 corruption=0.1 max_sweeps=200 " + variant
		got := results(t, &recallKind, size, settings)
		counted := got.first("recovered") + got.first("wrong_states") + got.first("stuck") + got.first("timeouts")
		if counted != float64(size.trials) || got.first("sweeps_recovered") > got.first("sweeps_total") {
			t.Errorf("%s: %v", settings, got)
		}
		if again := results(t, &recallKind, size, settings); !reflect.DeepEqual(got, again) {
			t.Errorf("%s: a second run differs", settings)
		}
	}
}

// The expected rates guard against regressions.
func TestRecallOverEnsemblesKeepsItsRates(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	size := sample{instances: 12, trials: 20}
	for settings, want := range map[string]float64{
		"n=250 corruption=0.06":                             0.93,
		"n=500 corruption=0.09":                             0.45,
		"n=500 corruption=0.08 decoder=bitflip":             0.26,
		"n=500 corruption=0.09 decoder=greedy":              0.92,
		"graph=regular constraints=learned corruption=0.08": 0.27,
	} {
		recovered := results(t, &recallKind, size, settings)["recovered"]
		checkMean(t, settings, per(size.trials, recovered), rateOf1000(want))
	}
}

func TestTimingHasTheTrialsOfRecall(t *testing.T) {
	const settings = "n=60 corruption=0.08"
	size := sample{instances: 1, trials: 30}
	each := results(t, &timingKind, size, settings)
	summed := results(t, &recallKind, size, settings)
	timeRatio := floats.Sum(each["sweeps_recovered"]) / summed.first("sweeps_recovered")
	if floats.Sum(each["recovered"]) != summed.first("recovered") || math.Abs(timeRatio-1) > 1e-8 {
		t.Errorf("the trials %v do not add up to %v", each, summed)
	}
}

func TestATraceSamplesUpToItsLimitOrTenTimesAfterRest(t *testing.T) {
	for settings, wantRows := range map[string]int{
		"beta=4 max_sweeps=0.3 sample_every=0.1": 4,
		"corruption=0":                           11,
	} {
		if times := results(t, &traceKind, oneTrial, "n=40 "+settings)["sweep"]; len(times) != wantRows {
			t.Errorf("%s: sampled at %v, want %d times", settings, times, wantRows)
		}
	}
}

// In a repetition code, one known bit gives the rest.
func TestErasuresInARepetitionCode(t *testing.T) {
	const settings = "n=4 input_degree=3 node_degree=2 decoder=bp noise=erasure corruption=0.6"
	size := sample{instances: 10, trials: 400}
	recovered := results(t, &recallKind, size, settings)["recovered"]
	// With all four erased, two of the sixteen guesses satisfy the nodes, and one is right.
	allErased := math.Pow(0.6, 4)
	checkMean(t, "erasures", per(size.trials, recovered), expectation{mean: 1 - allErased*15/16})
}

// The values are those of Radford Neal's LDPC-codes, from 1000 frames of 50 iterations.
func TestBeliefPropagationMatchesNealOnAPublishedCode(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	folder := os.Getenv("ACAM_MATRICES")
	if folder == "" {
		t.Skip("ACAM_MATRICES is not set")
	}
	settings := "decoder=bp noise=independent graph_file=" + folder + "/PEGReg504x1008"
	for _, neal := range []struct {
		corruption        string
		frames            int // that this test runs
		failed, bitErrors float64
	}{
		{corruption: "0.05", frames: 100, failed: 0, bitErrors: 0},
		{corruption: "0.07", frames: 400, failed: 0.128, bitErrors: 7.2},
		{corruption: "0.1", frames: 100, failed: 0.976, bitErrors: 86.7},
	} {
		got := results(t, &recallKind, sample{instances: neal.frames, trials: 1}, settings+" corruption="+neal.corruption)
		checkMean(t, "frames at "+neal.corruption, got["recovered"], rateOf1000(1-neal.failed))

		bitErrors := got["final_errors"]
		want := expectation{mean: neal.bitErrors, standardError: stat.StdDev(bitErrors, nil) / math.Sqrt(1000)}
		checkMean(t, "bit errors at "+neal.corruption, bitErrors, want)
	}
}

func TestCoarseEngineAgreesInEveryExperimentThatRecalls(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const trials = 4
	for kind, compared := range map[*Kind]struct{ column, settings string }{
		&thresholdKind: {column: "corruption_total", settings: "n=60 max_sweeps=5000"},
		&lifetimeKind:  {column: "sweeps_total", settings: "n=60 beta=3.3"},
		&traceKind:     {column: "energy", settings: "n=60 corruption=0.1 max_sweeps=500 sample_every=500"},
		&pathsKind:     {column: "trials_alike", settings: "n=20 corruption=0.05"},
		&labellingKind: {
			column:   "errors_after",
			settings: "n=100 pattern_bits=100 patterns=20 corruption=0.2 max_sweeps=5000",
		},
	} {
		exact := bind(t, kind, trials, compared.settings)
		coarse := bind(t, kind, trials, compared.settings+" engine=coarse")
		column := slices.Index(kind.ResultNames(), compared.column)
		inLastRow := func(point *Point, instance int) float64 {
			rows := runTask(t, point, Task{Instance: instance, Trials: trials})
			return rows[len(rows)-1][column]
		}
		var differences []float64
		for instance := range 40 {
			differences = append(differences, inLastRow(coarse, instance)-inLastRow(exact, instance))
		}
		checkMean(t, kind.Name, differences, expectation{mean: 0})
	}
}
