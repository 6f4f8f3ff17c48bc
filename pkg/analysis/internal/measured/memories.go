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
	// Bits is log2 of the number of memories. Inputs counts the neurons that hold the
	// pattern, and Neurons all, hidden ones included.
	Bits, Inputs, Neurons float64
	// Tolerance is the corruption at which half of the recalls succeed.
	Tolerance stats.Estimate
}

// Expanders reads a capacity or a threshold result, with a memory for each combination
// of the given columns.
func Expanders(rows table.Rows, bitsColumn string, by ...string) []Memory {
	var memories []Memory
	for _, point := range rows.GroupBy(by...) {
		m := Memory{Bits: point.Mean(bitsColumn), Inputs: point[0].Float("n"), Neurons: point.Mean("neurons")}
		if threshold := Named("threshold"); rows.Table().Has(threshold.Sum) {
			m.Tolerance = threshold.Estimate(point)
		}
		memories = append(memories, m)
	}
	return memories
}

// Cliques reads a clique result, with a memory for each size. Its tolerance is the best of that
// and of any tuned weights.
func Cliques(rows, tuned table.Rows) []Memory {
	var memories []Memory
	for _, size := range rows.Along("vertices") {
		neurons, vertices := size[0].Float("neurons"), size[0].Text("vertices")
		m := Memory{vertices, size[0].Float("log2_states"), neurons, neurons, Named("recovered").Crossing(size, "corruption", 0.5)}
		for _, weight := range tuned.Where("vertices", vertices).GroupBy("tuned_for") {
			if e := Named("recovered").Crossing(weight, "corruption", 0.5); e.Value > m.Tolerance.Value {
				m.Tolerance = e
			}
		}
		memories = append(memories, m)
	}
	return memories
}

// Overtakes returns the cost, in neurons or synapses, from which an expander has more memories than
// a clique network, or NaN if that is not among the sizes. The expander's bits are proportional to its cost.
func Overtakes(expander, cliques table.Rows, cost string) float64 {
	var lead stats.Curve
	largest := expander.Where("n", expander.Last().Text("n"))
	for _, size := range cliques.Along("vertices") {
		lead.X = append(lead.X, math.Log(size.Mean(cost)))
		lead.Y = append(lead.Y, stats.Exact(math.Log(size.Mean("log2_states")/size.Mean(cost)*largest.Mean(cost)/largest.Mean("log2_states"))))
	}
	return math.Exp(lead.Crossing(0))
}

// HopfieldsAtLoad reads a hopfield result over corruption, with a memory for each load.
func HopfieldsAtLoad(rows table.Rows) []Memory {
	var memories []Memory
	for _, load := range rows.Along("load") {
		n := load[0].Float("n")
		memories = append(memories, Memory{load[0].Text("load"), math.Log2(load[0].Float("patterns")), n, n, Named("retrieved").Crossing(load, "corruption", 0.5)})
	}
	return memories
}

// HopfieldsAtCapacity reads a hopfield result over load, with a memory for each size:
// the one in which half of the patterns can be retrieved.
func HopfieldsAtCapacity(rows table.Rows) []Memory {
	var memories []Memory
	for _, size := range rows.Along("n") {
		n := size[0].Float("n")
		memories = append(memories, Memory{Bits: math.Log2(n * Named("retrieved").Curve(size, "load").Crossing(0.5)), Inputs: n, Neurons: n})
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
