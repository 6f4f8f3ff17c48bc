package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

func capacityClaims() []Claim {
	return []Claim{{
		Statement: "The number of stable states is exponential in N, and never below the theory line.", Where: "Figure 3a, Eq. 2",
		Criterion: "No network has fewer than 2^(N - N_C) states, and from N = 300 the slope is 0.05 ± 0.001 bits per input.",
		Needs:     []string{"fig3a"},
		judge: func(r store.Results) (string, Verdict) {
			least := extreme(r["fig3a"], math.Min, excess)
			growth := slope(atLeast(r["fig3a"], "n", 300), "n", "log2_states")
			return fmt.Sprintf("slope %v; least excess over the line %v bits", growth, least), max(within(growth, 0.049, 0.051), above(least, -0.5))
		},
	}, {
		Statement: "Only small networks lie above the line.", Where: "Figure 3a",
		Criterion: "The mean excess is above 0 bits at N = 20, and below 0.01 from N = 300.",
		Needs:     []string{"fig3a"},
		judge: func(r store.Results) (string, Verdict) {
			small, large := meanOf(r["fig3a"].Where("n", "20"), excess), meanOf(atLeast(r["fig3a"], "n", 300), excess)
			return fmt.Sprintf("%v bits at N = 20; %v from N = 300", small, large), max(above(small, 0), below(large, 0.01))
		},
	}, {
		Statement: "Capacity is at least 2^(α N_net), counting all neurons.", Where: "Eq. 3",
		Criterion: "In every network, log2 states per neuron is at least α = (1 - ẑ)/(1 + Mẑ), where ẑ = N_C/N.",
		Needs:     []string{"fig3a"},
		judge: func(r store.Results) (string, Verdict) {
			perNeuron := func(row store.Row) float64 { return row.Float("log2_states") / row.Float("neurons") }
			alpha := func(row store.Row) float64 {
				return row.Float("log2_expected") / (row.Float("n") + math.Exp2(row.Float("max_node_degree")-1)*row.Float("constraint_nodes"))
			}
			least := extreme(r["fig3a"], math.Min, func(row store.Row) float64 { return perNeuron(row) / alpha(row) })
			largest := r["fig3a"].Where("n", "1500")
			return fmt.Sprintf("%v bits per neuron at N = 1500, against α = %.4g; least ratio %.3g", meanOf(largest, perNeuron), alpha(largest.First()), least.Value), above(least, 1-1e-9)
		},
	}, {
		Statement: "Random subsets of the inputs expand by more than 0.75.", Where: "Figure S1",
		Criterion: "At every N, the mean stays above 0.75 up to subsets of at least 9% of the inputs, about the recall threshold.",
		Needs:     []string{"figS1"},
		judge: func(r store.Results) (string, Verdict) {
			reach := stats.Exact(math.NaN())
			for _, rows := range r["figS1"].Along("n") {
				if e := measured.Named("expansion").Crossing(rows, "subset_fraction", 0.75).Times(100); !(e.Value >= reach.Value) {
					reach = e
				}
			}
			return fmt.Sprintf("up to %v%% of the inputs, at the least favourable N", reach), above(reach, 9)
		},
	}, {
		Statement: "Every small subset expands by more than 0.75, as the proof needs.", Where: "Eq. 4, supplement section 6",
		Criterion: "In most graphs with N = 1500, a search finds no subset of up to 12 inputs (0.8%) at or below 0.75. Finding none would prove nothing.",
		Needs:     []string{"figS1_search"},
		judge:     judgeWorstSubsets,
	}, {
		Statement: "The self-organised network has exponential capacity.", Where: "Figure 5b",
		Criterion: "The exponent of Eq. 2 for the learned sets grows by more than 0.01 bits per input, and no exact count is below its expectation.",
		Needs:     []string{"fig5b"},
		judge: func(r store.Results) (string, Verdict) {
			growth, least := slope(r["fig5b"], "n", "log2_expected"), extreme(r["fig5b"].Where("exact", "1"), math.Min, excess)
			return fmt.Sprintf("%v bits per input in expectation; the counts, which reach N = 48, exceed it by at least %.2f bits", growth, least.Value),
				max(above(growth, 0.01), above(least, 0))
		},
	}}
}

func excess(row store.Row) float64 { return row.Float("log2_states") - row.Float("log2_expected") }

func meanOf(rows store.Rows, value func(store.Row) float64) stats.Estimate {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = value(row)
	}
	return stats.Mean(values)
}

func judgeWorstSubsets(r store.Results) (string, Verdict) {
	// firstFailure is the smallest size found at or below 0.75 in each graph that has one.
	firstFailure := func(n string) (sizes []float64, graphs int) {
		for _, graph := range r["figS1_search"].Where("n", n).GroupBy(store.InstanceColumn) {
			if failing := graph.Filter(func(row store.Row) bool { return row.Float("expansion_worst") <= 0.75 }); len(failing) > 0 {
				sizes = append(sizes, failing.First().Float("subset_size"))
			}
			graphs++
		}
		return sizes, graphs
	}
	small, _ := firstFailure("250")
	large, graphs := firstFailure("1500")
	verdict := Undecided
	if 2*len(large) > graphs {
		verdict = Fails
	}
	return fmt.Sprintf("found in %d of %d graphs, first at %v inputs (%v at N = 250)", len(large), graphs, stats.Mean(large), stats.Mean(small)), verdict
}
