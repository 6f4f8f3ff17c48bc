package stats

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/internal/table"
)

var (
	recovered  = Measure{Name: "recovered", Sum: "recovered", Count: "trials", Rate: true}
	failed     = Measure{Name: "failed", Sum: "recovered", Count: "trials", Rate: true, Complement: true}
	recallTime = Measure{Name: "recall_time", Sum: "sweeps_recovered", Count: "recovered"}

	recallMeasures = []Measure{recovered, recallTime}
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, seed)) }

// tableOf makes a table from a header and rows whose cells are separated by spaces.
func tableOf(header string, rows ...string) *table.Table {
	result := table.New("", strings.Fields(header))
	for _, row := range rows {
		result.Append(strings.Fields(row), 0)
	}
	return result
}

func appendRow(result *table.Table, numbers ...any) {
	result.Append(strings.Fields(fmt.Sprint(numbers...)), 0)
}

// process makes up recall results in which networks differ in how well they do.
type process struct {
	points, instances, trials int
	rate                      float64 // of recovery, on average
	spread                    float64 // how far a network's own rate may lie from that
	time                      float64 // of a recall, on average
}

func (p process) sample(rng *rand.Rand) *table.Table {
	result := tableOf("n instance trials recovered sweeps_recovered")
	networkRates := make([]float64, p.instances)
	for i := range networkRates {
		networkRates[i] = p.rate + p.spread*(2*rng.Float64()-1)
	}
	for point := range p.points {
		for instance, rate := range networkRates {
			successes := 0
			totalTime := 0.0
			for range p.trials {
				if rng.Float64() < rate {
					successes++
					totalTime += p.time * rng.ExpFloat64()
				}
			}
			appendRow(result, point, instance, p.trials, successes, totalTime)
		}
	}
	return result
}

// coverage counts how often intervals hold the true value.
type coverage struct{ held, tried float64 }

func (c *coverage) add(estimate Estimate, truth float64) {
	c.tried++
	if estimate.Low <= truth && truth <= estimate.High {
		c.held++
	}
}

// isNominal reports whether the coverage is 95%, within so many standard errors.
func (c *coverage) isNominal(standardErrors float64) bool {
	return math.Abs(c.held/c.tried-0.95) <= standardErrors*math.Sqrt(0.95*0.05/c.tried)
}

func expectShown(t *testing.T, what string, got Estimate, want string) {
	t.Helper()
	if got.String() != want {
		t.Errorf("%s: got %v, want %s", what, got, want)
	}
}
