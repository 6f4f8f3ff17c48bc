package stats

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"example.com/acam/internal/table"
)

var bitErrors = Measure{Name: "bit_errors", Sum: "errors", Count: "trials", Per: "n"}

// A failure of a rareProcess leaves so many of so many inputs wrong.
const (
	errorsPerFailure = 500
	madeUpInputs     = 1000
)

// rareProcess makes up recall results in which the failures come from a few networks with a trap.
type rareProcess struct {
	networks, trials int
	trapped          float64 // the share of networks that have a trap
	rateIfTrapped    float64 // the share of their trials that fail
}

func (p rareProcess) sample(rng *rand.Rand) table.Rows {
	result := tableOf("n instance trials recovered errors")
	for instance := range p.networks {
		failures := 0
		if rng.Float64() < p.trapped {
			failures = int(distuv.Binomial{N: float64(p.trials), P: p.rateIfTrapped, Src: rng}.Rand())
		}
		appendRow(result, madeUpInputs, instance, p.trials, p.trials-failures, errorsPerFailure*failures)
	}
	return result.Rows()
}

// coverages returns the share of samples in which the interval of a measure holds the truth, both
// as it is and as earlier releases computed it.
func coverages(measure Measure, samples []table.Rows, truth float64) (now, earlier float64) {
	var ofNow, ofEarlier coverage
	for _, rows := range samples {
		ofNow.add(measure.Estimate(rows), truth)
		ofEarlier.add(measure.AsEarlierReleases().Estimate(rows), truth)
	}
	return ofNow.held / ofNow.tried, ofEarlier.held / ofEarlier.tried
}

func TestIntervalsCoverFailuresThatComeFromRareNetworks(t *testing.T) {
	const repeats = 300
	leastCoverage := 0.95 - 4*math.Sqrt(0.95*0.05/repeats)
	rng := seeded(2)
	for _, process := range []rareProcess{
		{networks: 100, trials: 2000, trapped: 0.01, rateIfTrapped: 0.01},
		{networks: 10, trials: 200, trapped: 0.1, rateIfTrapped: 0.05},
		{networks: 20, trials: 50, trapped: 0.05, rateIfTrapped: 0.9},
	} {
		samples := make([]table.Rows, repeats)
		for i := range samples {
			samples[i] = process.sample(rng)
		}
		for _, measure := range []Measure{failed, bitErrors} {
			truth := process.trapped * process.rateIfTrapped
			if measure == bitErrors {
				truth = truth * errorsPerFailure / madeUpInputs
			}
			now, earlier := coverages(measure, samples, truth)
			t.Logf("%+v: %s is covered in %.2f, and earlier in %.2f", process, measure.Name, now, earlier)
			if now < leastCoverage {
				t.Errorf("%+v: %s is covered in only %.2f", process, measure.Name, now)
			}
			if earlier >= leastCoverage {
				t.Errorf("%+v is too easy: the earlier interval of %s covers %.2f", process, measure.Name, earlier)
			}
		}
	}
}

func TestWrongInputsFromOneNetworkCountAsOneEvent(t *testing.T) {
	result := tableOf("n instance trials errors", "1000 0 100 12")
	for instance := 1; instance < 200; instance++ {
		appendRow(result, 1000, instance, 100, 0)
	}
	// A Poisson count of 1 has a mean of up to 5.57, by the printed tables. Wilson's end is within 3% of that.
	got := bitErrors.Estimate(result.Rows())
	if factor := got.High / got.Value; math.Abs(factor/5.57-1) > 0.03 {
		t.Errorf("the interval ends at %.2f times the value", factor)
	}
}

// withoutFailures returns the rows of a point at which every trial recovered.
func withoutFailures(instances, trials int, graphFile, constraints string) table.Rows {
	result := tableOf("graph_file constraints n instance trials recovered errors")
	for instance := range instances {
		count := fmt.Sprint(trials)
		result.Append([]string{graphFile, constraints, "100", fmt.Sprint(instance), count, count, "0"}, 0)
	}
	return result.Rows()
}

func TestWhatAPointWithoutFailuresIsWorth(t *testing.T) {
	for _, test := range []struct {
		name                  string
		rows                  table.Rows
		asFailed, asRecovered float64 // the numbers of independent trials
	}{
		{"few trials", withoutFailures(20, 10, "", "parity"), 20, 200},
		{"many trials", withoutFailures(200, 2000, "", "parity"), 200, 400},
		{"many networks", withoutFailures(500, 100, "", "parity"), 500, 500},
		{"one instance", withoutFailures(1, 5000, "", "parity"), 5000, 5000},
		{"one code", withoutFailures(20, 1000, "my.alist", "parity"), 20000, 20000},
		{"one graph with weak nodes", withoutFailures(20, 1000, "my.alist", "weak"), 20, 400},
	} {
		bound := wilsonInterval(0, test.asFailed).High
		for _, measure := range []Measure{failed, bitErrors} {
			if got := measure.Estimate(test.rows); got.High != bound {
				t.Errorf("%s: %s is %v, want the bound %v", test.name, measure.Name, got, bound)
			}
		}
		if got, want := recovered.Estimate(test.rows), wilsonInterval(1, test.asRecovered); got != want {
			t.Errorf("%s: recovered is %v, want %v", test.name, got, want)
		}
		earlier := failed.AsEarlierReleases().Estimate(test.rows)
		if want := wilsonInterval(0, test.rows.Sum("trials")); earlier != want {
			t.Errorf("%s: earlier releases gave %v, not %v", test.name, want, earlier)
		}
	}
}
