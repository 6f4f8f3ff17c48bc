package experiments

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

func TestRecallIsJudgedByTheEquilibriumThatIsReported(t *testing.T) {
	t.Parallel()
	const settings = "beta=4 max_sweeps=6000"
	histogram := results(t, &equilibriumKind, oneTrial, settings+" max_errors=50")
	mean, deviation := stat.PopMeanStdDev(histogram["errors"], histogram["sweeps_spent"])

	judged := results(t, &recallKind, oneTrial, settings)
	judgedMean := judged.first("equilibrium_mean")
	judgedDeviation := judged.first("equilibrium_sd")
	if mean == 0 || math.Abs(judgedMean-mean)+math.Abs(judgedDeviation-deviation) > 1e-6 {
		t.Errorf("recall judges by %v ± %v, but the histogram has %v ± %v", judgedMean, judgedDeviation, mean, deviation)
	}
}

func TestAWarmRecallMayEndUpToTwoDeviationsAboveTheMean(t *testing.T) {
	// The band of the first ends at exactly 3 errors, and that of the second just short of 4.
	for _, equilibrium := range []equilibriumErrors{{mean: 1, deviation: 1}, {mean: 1.99, deviation: 1}} {
		for wrongInputs, want := range map[int]bool{0: true, 3: true, 4: false} {
			if equilibrium.accepts(wrongInputs) != want {
				t.Errorf("%+v misjudges %d errors", equilibrium, wrongInputs)
			}
		}
	}
}

func TestNothingRecallsAMemoryThatAlwaysMelts(t *testing.T) {
	melting := equilibriumErrors{mean: 9, alwaysMelts: true}
	for _, wrongInputs := range []int{0, 3, 4} {
		if melting.accepts(wrongInputs) {
			t.Errorf("%d errors are accepted", wrongInputs)
		}
	}
}

func TestAHotNetworkMeltsInEveryRunAndTheLastIsReportedWhole(t *testing.T) {
	got := results(t, &equilibriumKind, oneTrial, "n=40 beta=0 max_sweeps=100 max_errors=40")
	if got.first("melted_runs") != 4 {
		t.Errorf("%v runs melted", got.first("melted_runs"))
	}
	if counted := floats.Sum(got["sweeps_spent"]); math.Abs(counted-90) > 1e-6 {
		t.Errorf("%v sweeps were counted, want all but the first 10", counted)
	}
	// A run that was cut short would spend the rest of its time with one number of errors.
	if longest := slices.Max(got["sweeps_spent"]); longest > 30 {
		t.Errorf("%v sweeps were spent with one number of errors", longest)
	}
}
