package stats

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/table"
)

// process makes up recall results in which networks differ in how well they do.
type process struct {
	points, instances, trials int
	rate, spread, time        float64
}

var measures = []Measure{
	{Name: "recovered", Sum: "recovered", Count: "trials", Rate: true}, {Name: "recall_time", Sum: "sweeps_recovered", Count: "recovered"},
}

func (p process) sample(rng *rand.Rand) *table.Table {
	data := table.New("", []string{"n", "instance", "trials", "recovered", "sweeps_recovered"})
	quality := make([]float64, p.instances)
	for i := range quality {
		quality[i] = p.rate + p.spread*(2*rng.Float64()-1)
	}
	for point := range p.points {
		for instance, rate := range quality {
			recovered, time := 0, 0.0
			for range p.trials {
				if rng.Float64() < rate {
					recovered, time = recovered+1, time+p.time*rng.ExpFloat64()
				}
			}
			data.Append(strings.Fields(fmt.Sprint(point, instance, p.trials, recovered, time)), 0)
		}
	}
	return data
}

func TestIntervalsCoverTheTruthWhenTrialsShareNetworks(t *testing.T) {
	const repeats = 600
	rng := rand.New(rand.NewPCG(1, 1))
	for _, p := range []process{{1, 20, 50, 0.5, 0.4, 3}, {1, 40, 10, 0.95, 0.05, 3}, {1, 10, 10, 0.5, 0, 3}} {
		var covered [2]float64
		for range repeats {
			rows := p.sample(rng).Rows()
			for i, truth := range []float64{p.rate, p.time} {
				if e := measures[i].Estimate(rows); e.Low <= truth && truth <= e.High {
					covered[i]++
				}
			}
		}
		for _, count := range covered {
			if math.Abs(count/repeats-0.95) > 5*math.Sqrt(0.95*0.05/repeats) {
				t.Errorf("%+v: coverage of rate and time is %v of %d", p, covered, repeats)
			}
		}
	}
}

func TestKnownIntervals(t *testing.T) {
	for got, want := range map[Estimate]string{
		wilson(0.5, 100): "0.50 [0.40, 0.60]", wilson(1, 400): "1.0000 [0.9905, 1.0000]",
		Mean([]float64{1, 2, 3}): "2.0 [-0.5, 4.5]", between(5, 2, 8).Minus(between(1, -3, 5)): "4 [-1, 9]",
	} {
		if got.String() != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
	curve := Curve{X: []float64{0, 2, 4}, Y: []Estimate{Exact(1), Exact(0.8), Exact(0.2)}}
	if curve.Crossing(0.5) != 3 || !math.IsNaN(curve.Crossing(0.1)) || !math.IsNaN(curve.Crossing(1)) {
		t.Errorf("crossings at %v, %v and %v", curve.Crossing(0.5), curve.Crossing(0.1), curve.Crossing(1))
	}
}

func TestJackknifeOfAMeanIsItsUsualInterval(t *testing.T) {
	rows := process{1, 12, 10, 0.5, 0.2, 1}.sample(rand.New(rand.NewPCG(2, 2))).Rows()
	got, want := Jackknife(rows, func(rows table.Rows) float64 { return rows.Mean("recovered") }), Mean(rows.Floats("recovered"))
	if math.Abs(got.Low-want.Low)+math.Abs(got.High-want.High) > 1e-9 {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCompareKeepsToItsFalseAlarmRate(t *testing.T) {
	const repeats, rate = 400, 0.05
	rng := rand.New(rand.NewPCG(3, 3))
	for _, p := range []process{{6, 10, 10, 0.6, 0.3, 3}, {6, 4, 2, 0.5, 0, 3}, {6, 20, 5, 0.02, 0.02, 3}} {
		alarms := 0.0
		for range repeats {
			if found, _ := Compare(NewResult(p.sample(rng), measures), p.sample(rng), rate); len(found) > 0 {
				alarms++
			}
		}
		if alarms > repeats*rate+3*math.Sqrt(repeats*rate*(1-rate)) {
			t.Errorf("%+v: %v false alarms in %d", p, alarms, repeats)
		}
	}
}

// Neither change is visible at any one point.
func TestCompareNoticesSmallCommonShifts(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	usual := process{40, 40, 10, 0.5, 0, 3}
	slower, better := usual, usual
	slower.time, better.rate = 3.3, 0.54
	for measure, changed := range map[string]process{"recall_time": slower, "recovered": better} {
		if found, _ := Compare(NewResult(usual.sample(rng), measures), changed.sample(rng), 0.01); len(found) == 0 || found[0].Measure != measure || !found[0].Pooled {
			t.Errorf("a shift of %s gave %v", measure, found)
		}
	}
}

// The quantiles are from tables of Student's t: 3.182446 at 3 degrees of freedom, and
// 2.045230 at 29.
func TestIntervalsOfSmallExamples(t *testing.T) {
	rows := func(recovered ...int) table.Rows {
		data := table.New("", []string{"instance", "trials", "recovered"})
		for instance, count := range recovered {
			data.Append(strings.Fields(fmt.Sprint(instance, 100, count)), 0)
		}
		return data.Rows()
	}
	mean, rate, z := Measure{Sum: "recovered"}, measures[0], 1.959964
	// 20, 40, 60 and 80 have the variance 2000/3, and so their mean 500/3.
	effective := 0.25 / (500. / 3 / 1e4) * z * z / (3.182446 * 3.182446)
	for name, c := range map[string][2]float64{
		"a mean of 4":  {mean.Estimate(rows(20, 40, 60, 80)).High, 50 + 3.182446*math.Sqrt(500./3)},
		"a mean of 30": {mean.Estimate(rows(slices.Repeat([]int{49, 51}, 15)...)).High, 50 + 2.045230/math.Sqrt(29)},
		"a rate":       {rate.Estimate(rows(20, 40, 60, 80)).High, 0.5 + z/2/math.Sqrt(effective+z*z)},
	} {
		if math.Abs(c[0]/c[1]-1) > 1e-6 {
			t.Errorf("the interval of %s ends at %v, want %v", name, c[0], c[1])
		}
	}
}

func TestFailuresAndMeansWithoutEvents(t *testing.T) {
	data := table.New("", []string{"n", "instance", "trials", "recovered", "errors"})
	for _, row := range []string{"50 0 200 200 0", "50 1 200 200 0", "10 0 100 90 30", "10 1 100 90 30"} {
		data.Append(strings.Fields(row), 0)
	}
	failed := Measure{Sum: "recovered", Count: "trials", Rate: true, Complement: true}
	errors, bits := Measure{Sum: "errors", Count: "trials"}, Measure{Sum: "errors", Count: "trials", Per: "n"}
	none, some := data.Rows().Where("n", "50"), data.Rows().Where("n", "10")
	got := fmt.Sprintln(failed.Estimate(none), bits.Estimate(none), errors.Estimate(none), failed.Estimate(some), bits.Estimate(some))
	if want := "0.0000 [0.0000, 0.0095] 0.0000 [0.0000, 0.0095] 0 in all 400 trials 0.100 [0.066, 0.149] 0.03\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

// Half of the networks are three times as slow, so trials are far from independent.
func TestQuantileIntervalsCoverTheTruth(t *testing.T) {
	const repeats, truth = 300, 2.0
	rng, covered := rand.New(rand.NewPCG(5, 5)), 0.0
	m := Measure{Sum: "time", Count: "recovered", Quantile: 1 - (math.Exp(-truth)+math.Exp(-truth/3))/2}
	for range repeats {
		data := table.New("", []string{"instance", "recovered", "time"})
		for instance := range 30 {
			scale := float64(1 + 2*rng.IntN(2))
			for range 10 {
				data.Append(strings.Fields(fmt.Sprint(instance, min(1, rng.IntN(5)), scale*rng.ExpFloat64())), 0)
			}
		}
		if e := m.Estimate(data.Rows()); e.Low <= truth && truth <= e.High {
			covered++
		}
	}
	if math.Abs(covered/repeats-0.95) > 4*math.Sqrt(0.95*0.05/repeats) {
		t.Errorf("%v of %d intervals hold the quantile", covered, repeats)
	}
}
