package runner

import (
	"math"
	"testing"
	"time"
)

func TestSamplesAreEvenlySpreadWhereverTheyAreCutOff(t *testing.T) {
	const things, quarter = 1000, 250
	var inQuarter [4]int
	for sample := range mostSampledTasks {
		inQuarter[spreadIndex(sample, things)/quarter]++
		for _, count := range inQuarter {
			if math.Abs(float64(count)-float64(sample+1)/4) > 3 {
				t.Fatalf("after %d samples the quarters have %v", sample+1, inQuarter)
			}
		}
	}
}

func TestShortRunsAreExtrapolatedToAWholeTask(t *testing.T) {
	config := parseConfig(t, "experiment: hopfield\ntrials: 100\nparams: {n: [40, 50]}")
	timing := pointTiming{firstTrial: 10, noTrials: 1, fewTrials: 11} // a trial takes 2 seconds
	if got := timing.secondsPerTask(config); got != 201 {
		t.Errorf("a task of dear trials takes %v seconds, want 201", got)
	}
	timing.firstTrial = 1000 // the two points share this
	if got := timing.secondsPerTask(config); got != 500 {
		t.Errorf("a task on a dear network takes %v seconds, want 500", got)
	}
}

func TestAnEstimateIsCompleteOnlyIfATaskWasSampled(t *testing.T) {
	config := parseConfig(t, threeByFour)
	if _, complete := EstimateWork(t.Context(), config, threeTasks, time.Hour); !complete {
		t.Error("an ample budget gave only a lower bound")
	}
	if _, complete := EstimateWork(t.Context(), config, threeTasks, 0); complete {
		t.Error("no budget at all gave a complete estimate")
	}
	if work, complete := EstimateWork(t.Context(), config, nil, 0); work != 0 || !complete {
		t.Errorf("no tasks take %v, complete: %v", work, complete)
	}
}
