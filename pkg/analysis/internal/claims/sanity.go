package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// sanityChecks are theorems and known values. One that fails shows a fault of ours.
func sanityChecks() []Claim {
	return []Claim{{
		Statement: "The energy never rises.", Where: "Figure 3c",
		Criterion: "No sample of the stored recall has more energy than the one before.",
		Needs:     []string{"fig3c"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows, rise := r["fig3c"], math.NaN()
			for _, trial := range rows.GroupBy(table.InstanceColumn, "trial") {
				for i := 1; i < len(trial); i++ {
					if change := trial[i].Float("energy") - trial[i-1].Float("energy"); !(change <= rise) {
						rise = change
					}
				}
			}
			return fmt.Sprintf("greatest change %v over %d samples, from %v to %v", rise, len(rows), rows.First().Float("energy"), rows.Last().Float("energy")),
				as(below(stats.Exact(rise), 0.5))
		},
	}, {
		Statement: "No parity network has fewer states than Eqs. 2 and 3 promise.", Where: "Figure 3a",
		Criterion: "log2 of each count is at least N - N_C, and at least α times the neurons.",
		Needs:     []string{"fig3a"},
		Judge: func(r table.Results) (string, []Verdict) {
			least := extreme(r["fig3a"], math.Min, excess)
			ratio := extreme(r["fig3a"], math.Min, func(row table.Row) float64 {
				alpha := row.Float("log2_expected") / (row.Float("n") + math.Exp2(row.Float("max_node_degree")-1)*row.Float("constraint_nodes"))
				return row.Float("log2_states") / row.Float("neurons") / alpha
			})
			return fmt.Sprintf("least excess %v bits; least ratio %.3g", least, ratio.Value), as(max(reaches(least, 0), reaches(ratio, 1)))
		},
	}, {
		Statement: "With separate sets, the mean count of a learned network is Eq. 2.", Where: "Figure 5b",
		Criterion: "The interval of their mean ratio holds 1. Control: the shared sets at the smallest N.",
		Needs:     []string{"fig5b_growth"},
		Judge: func(r table.Results) (string, []Verdict) {
			ratio := func(rows table.Rows) (stats.Estimate, Verdict) {
				e := measured.MeanOf(rows, func(row table.Row) float64 { return math.Exp2(excess(row)) })
				return e, agrees(e, 1)
			}
			separate, verdict := ratio(r["fig5b_growth"].Where("learning", "separate"))
			shared, control := ratio(first(r["fig5b_growth"].Where("learning", "shared"), "n"))
			return fmt.Sprintf("%v; control %v", separate, shared), as(controlled(verdict, control))
		},
	}, {
		Statement: "The classic Hopfield network holds about 0.14 N patterns.", Where: "Extra 5",
		Criterion: "At N = 4000, half of the patterns survive up to a load between 0.12 and 0.16.",
		Needs:     []string{"figE5_hopfield"},
		Judge: func(r table.Results) (string, []Verdict) {
			load := func(n string) stats.Estimate {
				return measured.Named("retrieved").Crossing(r["figE5_hopfield"].Where("n", n), "load", 0.5)
			}
			return fmt.Sprintf("%v, down from %v at N = 250", load("4000"), load("250")), as(within(load("4000"), 0.12, 0.16))
		},
	}, {
		Statement: "The coarse engine recovers as often as the exact one, to within 1 point.", Where: "Extra 9",
		Criterion: "That is so over all the cases at zero temperature together.",
		Needs:     []string{"figE9_cold"},
		Judge: func(r table.Results) (string, []Verdict) {
			e := stats.Jackknife(r["figE9_cold"], func(rows table.Rows) float64 {
				return estimate("recovered", rows.Where("engine", "coarse")).Value - estimate("recovered", rows.Where("engine", "auto")).Value
			}).Times(100)
			return fmt.Sprintf("a difference of %v points", e), as(within(e, -1, 1))
		},
	}}
}

// agrees judges that an interval holds a value.
func agrees(e stats.Estimate, value float64) Verdict {
	return max(reaches(e, value), reaches(stats.Exact(value), e.Low))
}
