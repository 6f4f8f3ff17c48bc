package measured

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
)

// Memory is one associative memory in the comparison of capacities and rates.
type Memory struct {
	// Bits is log2 of the number of memories. Inputs counts the neurons that hold the
	// pattern, and Neurons all, hidden ones included.
	Bits, Inputs, Neurons float64
	// Tolerance is the corruption at which half of the recalls succeed.
	Tolerance stats.Estimate
}

// Expanders reads a capacity or a threshold result, with a memory for each combination
// of the given columns.
func Expanders(rows store.Rows, bitsColumn string, by ...string) []Memory {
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

// Cliques reads a clique result, with a memory for each size.
func Cliques(rows store.Rows) []Memory {
	var memories []Memory
	for _, size := range rows.Along("vertices") {
		neurons := size[0].Float("neurons")
		memories = append(memories, Memory{size[0].Float("log2_states"), neurons, neurons, Named("recovered").Crossing(size, "corruption", 0.5)})
	}
	return memories
}

// HopfieldsAtLoad reads a hopfield result over corruption, with a memory for each load.
func HopfieldsAtLoad(rows store.Rows) []Memory {
	var memories []Memory
	for _, load := range rows.Along("load") {
		n := load[0].Float("n")
		memories = append(memories, Memory{math.Log2(load[0].Float("patterns")), n, n, Named("retrieved").Crossing(load, "corruption", 0.5)})
	}
	return memories
}

// HopfieldsAtCapacity reads a hopfield result over load, with a memory for each size:
// the one in which half of the patterns can be retrieved.
func HopfieldsAtCapacity(rows store.Rows) []Memory {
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
