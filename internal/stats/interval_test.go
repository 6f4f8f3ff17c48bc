package stats

import (
	"math"
	"slices"
	"testing"

	"example.com/acam/internal/table"
)

func TestIntervalsCoverTheTruthWhenTrialsShareNetworks(t *testing.T) {
	const repeats = 600
	rng := seeded(1)
	for _, p := range []process{
		{points: 1, instances: 20, trials: 50, rate: 0.5, spread: 0.4, time: 3},
		{points: 1, instances: 40, trials: 10, rate: 0.95, spread: 0.05, time: 3},
		{points: 1, instances: 10, trials: 10, rate: 0.5, spread: 0, time: 3},
	} {
		var ofRate, ofTime coverage
		for range repeats {
			rows := p.sample(rng).Rows()
			ofRate.add(recovered.Estimate(rows), p.rate)
			ofTime.add(recallTime.Estimate(rows), p.time)
		}
		if !ofRate.isNominal(5) || !ofTime.isNominal(5) {
			t.Errorf("%+v: the coverage of the rate is %+v, and of the time %+v", p, ofRate, ofTime)
		}
	}
}

func TestKnownIntervals(t *testing.T) {
	expectShown(t, "50 of 100", wilsonInterval(0.5, 100), "0.50 [0.40, 0.60]")
	expectShown(t, "400 of 400", wilsonInterval(1, 400), "1.0000 [0.9905, 1.0000]")
	expectShown(t, "a mean", Mean([]float64{1, 2, 3}), "2.0 [-0.5, 4.5]")
}

// outOf100 returns rows in which each instance recovers so many of its 100 trials.
func outOf100(successes ...int) table.Rows {
	result := tableOf("instance trials recovered")
	for instance, count := range successes {
		appendRow(result, instance, 100, count)
	}
	return result.Rows()
}

func TestIntervalsOfSmallExamples(t *testing.T) {
	// These come from printed tables of the normal distribution and of Student's t.
	const normal, student3, student29 = 1.959964, 3.182446, 2.045230
	expectUpperEnd := func(what string, got Estimate, want float64) {
		t.Helper()
		if !(math.Abs(got.High/want-1) <= 1e-6) {
			t.Errorf("the interval of %s ends at %v, want %v", what, got.High, want)
		}
	}
	mean := Measure{Sum: "recovered"}

	thirty := outOf100(slices.Repeat([]int{49, 51}, 15)...)
	expectUpperEnd("a mean of 30", mean.Estimate(thirty), 50+student29/math.Sqrt(29))

	four := outOf100(20, 40, 60, 80)
	const varianceOfMean = 2000. / 3 / 4
	expectUpperEnd("a mean of 4", mean.Estimate(four), 50+student3*math.Sqrt(varianceOfMean))

	const varianceOfRate = varianceOfMean / (100 * 100)
	const effectiveTrials = 0.25 / varianceOfRate * normal * normal / (student3 * student3)
	expectUpperEnd("a rate", recovered.Estimate(four), 0.5+normal/2/math.Sqrt(effectiveTrials+normal*normal))
}

func TestARateIsNeverSurerThanItsTrialsAllow(t *testing.T) {
	alike := outOf100(50, 50, 49, 51)
	if got, want := recovered.Estimate(alike), wilsonInterval(0.5, 400); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFailuresAndMeansWithoutEvents(t *testing.T) {
	wrongBits := Measure{Sum: "errors", Count: "trials"}
	wrongShare := Measure{Sum: "errors", Count: "trials", Per: "n"}
	const header = "n instance trials recovered errors"

	none := tableOf(header, "50 0 200 200 0", "50 1 200 200 0").Rows()
	expectShown(t, "no failures", failed.Estimate(none), "0.00 [0.00, 0.66]")
	expectShown(t, "no share of wrong bits", wrongShare.Estimate(none), "0.00 [0.00, 0.66]")
	expectShown(t, "no wrong bits", wrongBits.Estimate(none), "0 in all 400 trials")

	some := tableOf(header, "10 0 100 90 30", "10 1 100 90 30").Rows()
	expectShown(t, "some failures", failed.Estimate(some), "0.100 [0.066, 0.149]")
	expectShown(t, "some wrong bits", wrongShare.Estimate(some), "0.03")
}

func TestAWaitWithoutEventsHasOnlyALowerBound(t *testing.T) {
	lifetime := Measure{Sum: "sweeps", Count: "escapes"}
	rows := tableOf("instance sweeps escapes", "0 50 0", "1 50 0").Rows()
	expectShown(t, "the lifetime", lifetime.Estimate(rows), "more than 27")
}

func TestAnIntervalReachesBelowZeroOnlyIfSomeValueDoes(t *testing.T) {
	mean := Measure{Sum: "value"}
	positive := tableOf("instance value", "0 1", "1 2", "2 3").Rows()
	expectShown(t, "positive values", mean.Estimate(positive), "2.0 [0.0, 4.5]")
	mixed := tableOf("instance value", "0 -1", "1 0", "2 1").Rows()
	expectShown(t, "mixed values", mean.Estimate(mixed), "0.0 [-2.5, 2.5]")
}

func TestAColdMeasureIsUnknownAtFiniteTemperature(t *testing.T) {
	cold := Measure{Sum: "value", Cold: true}
	rows := tableOf("beta instance value", "inf 0 7", "4 0 7").Rows()
	expectShown(t, "at zero temperature", cold.Estimate(rows[:1]), "7")
	expectShown(t, "at finite temperature", cold.Estimate(rows[1:]), "-")
}
