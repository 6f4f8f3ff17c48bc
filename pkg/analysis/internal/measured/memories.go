package measured

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// Memory is one associative memory in the comparison of capacities and rates.
type Memory struct {
	// Name tells it from the others of its kind.
	Name string
	// Bits is log2 of the number of patterns that it stores.
	Bits float64
	// Inputs counts the neurons that hold the pattern.
	Inputs float64
	// Neurons counts all neurons, hidden ones included.
	Neurons float64
	// Tolerance is the corruption at which half of the recalls succeed.
	Tolerance stats.Estimate
}

// half is the share of successes at which a memory's limit is read off.
const half = 0.5

// tolerance returns the corruption at which a measure of success falls to one half.
func tolerance(rows table.Rows, success string) stats.Estimate {
	return Of(rows, success).Crossing(rows, "corruption", half)
}

// Expanders reads a capacity or a threshold result, with a memory for each combination
// of the given columns. Only a threshold result gives a tolerance.
func Expanders(rows table.Rows, bitsColumn string, by ...string) []Memory {
	threshold := Of(rows, "threshold")
	var memories []Memory
	for _, point := range rows.GroupBy(by...) {
		memory := Memory{
			Bits:    point.Mean(bitsColumn),
			Inputs:  point.First().Float("n"),
			Neurons: point.Mean("neurons"),
		}
		if rows.Table().Has(threshold.Sum) {
			memory.Tolerance = threshold.Estimate(point)
		}
		memories = append(memories, memory)
	}
	return memories
}

// Cliques reads a clique result, with a memory for each size. The tuned rows, which may be nil,
// try other weights at the same sizes. A memory has the best tolerance of all its weights.
func Cliques(rows, tuned table.Rows) []Memory {
	var memories []Memory
	for _, size := range rows.Along("vertices") {
		vertices := size.First().Text("vertices")
		neurons := size.First().Float("neurons")

		best := tolerance(size, "recovered")
		for _, weight := range tuned.Where("vertices", vertices).GroupBy("tuned_for") {
			candidate := tolerance(weight, "recovered")
			if candidate.Value > best.Value {
				best = candidate
			}
		}
		memories = append(memories, Memory{
			Name:      vertices,
			Bits:      size.First().Float("log2_states"),
			Inputs:    neurons,
			Neurons:   neurons,
			Tolerance: best,
		})
	}
	return memories
}

// Overtakes returns the cost from which an expander has more memories than a clique network, or
// NaN if that is not among the sizes of the cliques. The cost is the column "neurons" or "synapses".
//
// An expander's bits are proportional to its cost, so the largest one stands for every size.
func Overtakes(expander, cliques table.Rows, cost string) float64 {
	largest := expander.Where("n", expander.Last().Text("n"))
	expanderCost := largest.Mean(cost)
	expanderBits := largest.Mean("log2_states")

	// The lead is the ratio of the clique's bits to the expander's at equal cost. It is close to
	// a power of the cost, so it is interpolated between logarithms.
	var logLead stats.Curve
	for _, size := range cliques.Along("vertices") {
		cliqueCost := size.Mean(cost)
		cliqueBitsPerCost := size.Mean("log2_states") / cliqueCost
		lead := cliqueBitsPerCost * expanderCost / expanderBits
		logLead.X = append(logLead.X, math.Log(cliqueCost))
		logLead.Y = append(logLead.Y, stats.Exact(math.Log(lead)))
	}
	return math.Exp(logLead.Crossing(0))
}

// HopfieldsAtLoad reads a hopfield result over corruption, with a memory for each load. The load
// is the number of patterns for each neuron.
func HopfieldsAtLoad(rows table.Rows) []Memory {
	var memories []Memory
	for _, load := range rows.Along("load") {
		first := load.First()
		memories = append(memories, Memory{
			Name:      first.Text("load"),
			Bits:      math.Log2(first.Float("patterns")),
			Inputs:    first.Float("n"),
			Neurons:   first.Float("n"),
			Tolerance: tolerance(load, "retrieved"),
		})
	}
	return memories
}

// HopfieldsAtCapacity reads a hopfield result over load, with a memory for each size:
// the one in which half of the patterns can be retrieved.
func HopfieldsAtCapacity(rows table.Rows) []Memory {
	retrieved := Of(rows, "retrieved")
	var memories []Memory
	for _, size := range rows.Along("n") {
		neurons := size.First().Float("n")
		greatestLoad := retrieved.Curve(size, "load").Crossing(half)
		memories = append(memories, Memory{
			Bits:    math.Log2(neurons * greatestLoad),
			Inputs:  neurons,
			Neurons: neurons,
		})
	}
	return memories
}

// ShannonRate returns 1 - H(p), the greatest rate at which a long code can survive the
// flipping of a fraction p of its bits.
func ShannonRate(p float64) float64 {
	if p <= 0 {
		return 1
	}
	return 1 + float64(p*math.Log2(p)) + float64((1-p)*math.Log2(1-p))
}
