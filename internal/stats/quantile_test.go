package stats

import (
	"math"
	"testing"

	"example.com/acam/internal/table"
)

func timeQuantile(share float64) Measure {
	return Measure{Sum: "time", Count: "recovered", Quantile: share}
}

// Half of the networks are three times as slow, so trials are far from independent.
func TestQuantileIntervalsCoverTheTruth(t *testing.T) {
	const repeats, instances, trials = 300, 30, 10
	const truth = 2.0
	shareAboveTruth := (math.Exp(-truth) + math.Exp(-truth/3)) / 2
	measure := timeQuantile(1 - shareAboveTruth)
	rng := seeded(5)
	var intervals coverage
	for range repeats {
		result := tableOf("instance recovered time")
		for instance := range instances {
			meanTime := float64(1 + 2*rng.IntN(2))
			for range trials {
				success := min(1, rng.IntN(5)) // one trial in five fails
				appendRow(result, instance, success, meanTime*rng.ExpFloat64())
			}
		}
		intervals.add(measure.Estimate(result.Rows()), truth)
	}
	if !intervals.isNominal(4) {
		t.Errorf("the coverage of the quantile is %+v", intervals)
	}
}

// fourRecallsAndAFailure has the recall times 10, 20, 30 and 40.
func fourRecallsAndAFailure() table.Rows {
	return tableOf("instance recovered time", "0 1 30", "0 0 5", "0 1 10", "1 1 40", "1 1 20").Rows()
}

func TestAQuantileNeedsAValueAboveIt(t *testing.T) {
	rows := fourRecallsAndAFailure()
	for share, want := range map[float64]float64{0.25: 10, 0.5: 20, 0.6: 30, 0.75: 30} {
		if got := timeQuantile(share).Estimate(rows).Value; got != want {
			t.Errorf("the %v quantile is %v, want %v", share, got, want)
		}
	}
	expectShown(t, "the 0.9 quantile", timeQuantile(0.9).Estimate(rows), "-")
}

func TestFailuresAreNeverBelowAValue(t *testing.T) {
	instances := fourRecallsAndAFailure().GroupBy(table.InstanceColumn)
	for amongAll, want := range map[bool]float64{false: 2. / 4, true: 2. / 5} {
		if got := timeQuantile(0.5).Below(instances, 20, amongAll).Value; got != want {
			t.Errorf("with amongAll %v: got %v, want %v", amongAll, got, want)
		}
	}
}
