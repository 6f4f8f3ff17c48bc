package experiments

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

func TestStaircaseFindsTheHalfwayPointOfRecall(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const settings = "graph_file=irregular-500.alist decoder=bitflip"
	size := sample{instances: 100, trials: 30}
	thresholds := per(size.trials, results(t, &thresholdKind, size, settings)["corruption_total"])
	checkMean(t, "threshold", thresholds, halfwayCorruption(t, settings))
}

// halfwayCorruption measures recall at each number of errors, and interpolates where it falls
// through one half.
func halfwayCorruption(t *testing.T, settings string) expectation {
	t.Helper()
	const (
		inputs       = 500
		fewestErrors = 30
		mostErrors   = 42
		trials       = 1500
	)
	recovered := slices.Index(recallKind.ResultNames(), "recovered")
	var rates []float64
	for errors := fewestErrors; errors <= mostErrors; errors++ {
		point := bind(t, &recallKind, trials, fmt.Sprintf("%s corruption=%v", settings, float64(errors)/inputs))
		row := runTask(t, point, Task{Trials: trials})[0]
		rates = append(rates, row[recovered]/trials)
	}
	below := slices.IndexFunc(rates, func(rate float64) bool { return rate < 0.5 })
	above := below - 1
	halfwayErrors := float64(fewestErrors+above) + (rates[above]-0.5)/(rates[above]-rates[below])

	fallPerError := (rates[above-1] - rates[below+1]) / 3
	errorOfARate := math.Sqrt(0.25 / trials)
	return expectation{mean: halfwayErrors / inputs, standardError: errorOfARate / fallPerError / inputs}
}

func TestAMeltedNetworkHasTheThresholdZero(t *testing.T) {
	got := results(t, &thresholdKind, sample{instances: 1, trials: 5}, "n=40 beta=0 max_sweeps=20")
	if got.first("corruption_total") != 0 {
		t.Errorf("got %v", got)
	}
}

func TestStaircaseSettlesWithinAFineStepOfASharpThreshold(t *testing.T) {
	const inputs = 2000
	for mostCorrected := 0; mostCorrected <= inputs; mostCorrected += 25 {
		stairs := newStaircase(inputs)
		for moves := 0; !stairs.hasSettled(); moves++ {
			if moves > inputs {
				t.Fatalf("with a threshold of %d it never settles", mostCorrected)
			}
			stairs.move(stairs.errors <= mostCorrected)
		}
		if miss := stairs.errors - mostCorrected; max(miss, -miss) > stairs.fineStep {
			t.Errorf("with a threshold of %d it settles at %d", mostCorrected, stairs.errors)
		}
	}
}
