package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

func capacityClaims() []Claim {
	return []Claim{{
		Statement: "The number of stable states is exponential in the size of the network.", Where: "Figure 3a; Eqs. 2 and 3", Scope: asymptotic, Central: true,
		Criterion: "log2 of the count grows with all neurons by an exponent nearer 1 than 1/2. Control: the clique network.",
		Needs:     []string{"fig3a", "figE5_clique"},
		Judge: func(r table.Results) (string, []Verdict) {
			e, control := bitsExponent(r["fig3a"], "n"), bitsExponent(r["figE5_clique"], "vertices")
			return fmt.Sprintf("exponent %.2f, with %v bits per input at the largest N; cliques %.2f", e.Value, estimate("rate", last(r["fig3a"], "n")), control.Value),
				as(controlled(proportional(e), proportional(control)))
		},
	}, {
		Statement: "Small networks lie above the line because of duplicate constraints, which become rare with size.", Where: "Caption of Figure 3a", Scope: typical,
		Criterion: "Read literally, most networks above the line have two nodes with the same inputs. Read loosely, fewer lie above it at the largest N than at the smallest.",
		Readings:  []string{"If a duplicate is an identical node", "If it is any node that the others imply"},
		Needs:     []string{"fig3a_small"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := r["fig3a_small"]
			off := rows.Filter(func(row table.Row) bool { return excess(row) > 0 })
			share := func(rows table.Rows) stats.Estimate {
				return measured.MeanOf(rows, func(row table.Row) float64 { return min(1, excess(row)) })
			}
			duplicated := measured.MeanOf(off, func(row table.Row) float64 { return min(1, row.Float("duplicate_nodes")) })
			small, large := share(first(rows, "n")), share(last(rows, "n"))
			return fmt.Sprintf("%.0f of the %d networks above the line have identical nodes; the share above it falls from %v to %v", duplicated.Value*float64(len(off)), len(off), small, large),
				as(most(duplicated), above(small.Minus(large), 0))
		},
	}, {
		Statement: "The self-organised network has exponential capacity.", Where: "Figure 5b; supplement section 11", Scope: asymptotic, Central: true,
		Criterion: "At degrees 4 and 10, log2 of the counted states that were never presented grows by a slope nearer that of Eq. 2 than 0. Control: the presented ones. The paper's own sizes cannot be counted.",
		Readings:  []string{"If each node has its own patterns, as in supplement section 11", "If the nodes share them, as in the results"},
		Needs:     []string{"fig5b_growth", "fig5b_separate"},
		Judge: func(r table.Results) (string, []Verdict) {
			separate, shared, papers := r["fig5b_growth"].Where("learning", "separate"), r["fig5b_growth"].Where("learning", "shared"), r["fig5b_separate"]
			theory, own, common := bitsPerInput(separate, expectedStates).Value, bitsPerInput(separate, newStates), bitsPerInput(shared, newStates)
			control := above(bitsPerInput(shared, func(row table.Row) float64 { return row.Float("presented_states") }), theory/2)
			return fmt.Sprintf("%v bits per input if separate and %v if shared, against %.3f; at the paper's degrees, separate: %v against %.3f",
					own, common, theory, bitsPerInput(papers, newStates), bitsPerInput(papers, expectedStates).Value),
				as(controlled(above(own, theory/2), control), controlled(above(common, theory/2), control))
		},
	}, {
		Statement: "Many shallow local minima lie between the basins.", Where: "Results, before the section on credit assignment", Scope: typical,
		Criterion: "They outnumber the stable states, and their mean barrier is nearer 1 node than the 5 of a stable state.",
		Needs:     []string{"figE14_minima"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := last(r["figE14_minima"], "n")
			minima, states, barrier := estimate("minima", rows), estimate("stable_states", rows), estimate("barrier", rows)
			return fmt.Sprintf("%v beside %v stable states at N = %s, with a barrier of %v", minima, states, rows.First().Text("n"), barrier),
				as(max(above(minima.Minus(states), 0), below(barrier, 3)))
		},
	}, {
		Statement: "Capacity is paid for in robustness.", Where: "Figure 1d", Scope: typical,
		Criterion: "At input degree 5, the threshold is lower at rate 0.5 than at rate 0.05.",
		Needs:     []string{"figE7_rate"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := r["figE7_rate"].Where("input_degree", "5")
			dense, sparse := searched(rows.Where("constraint_ratio", "0.5")), searched(rows.Where("constraint_ratio", "0.95"))
			return fmt.Sprintf("%v%% against %v%%", dense, sparse), as(above(sparse.Minus(dense), 0))
		},
	}}
}

func excess(row table.Row) float64 { return row.Float("log2_states") - row.Float("log2_expected") }

func newStates(row table.Row) float64 { return row.Float("new_states") }

func expectedStates(row table.Row) float64 { return math.Exp2(row.Float("log2_expected")) }

// bitsExponent returns the power of the neurons with which log2 of the memories grows.
func bitsExponent(rows table.Rows, size string) stats.Estimate {
	return exponent(rows.Along(size), "neurons", measured.Named("log2_states").Estimate)
}
