package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/measured"
)

func recallClaims() []Claim {
	return []Claim{{
		Statement: "The network corrects a finite fraction of its inputs, whatever its size.", Where: "Figure 3b",
		Criterion: "The 50% threshold at N = 1500 is above 5%, and less than 1 point below that at N = 250.",
		Needs:     []string{"fig3b"},
		judge: func(r store.Results) (string, Verdict) {
			small, large := threshold(r["fig3b"].Where("n", "250")), threshold(r["fig3b"].Where("n", "1500"))
			return fmt.Sprintf("%v%% at N = 250; %v%% at N = 1500", small, large), max(above(large, 5), above(large.Minus(small), -1))
		},
	}, {
		Statement: "The threshold sharpens with N.", Where: "Figure 3b",
		Criterion: "The fall from 90% to 10% recovered is narrower at N = 1500 than at N = 250.",
		Needs:     []string{"fig3b"},
		judge: func(r store.Results) (string, Verdict) {
			width := func(n string) stats.Estimate {
				return stats.Jackknife(r["fig3b"].Where("n", n), func(rows store.Rows) float64 {
					curve := measured.Named("recovered").Curve(rows, "corruption")
					return 100 * (curve.Crossing(0.1) - curve.Crossing(0.9))
				})
			}
			small, large := width("250"), width("1500")
			return fmt.Sprintf("%v points at N = 250; %v at N = 1500", small, large), above(small.Minus(large), 0)
		},
	}, {
		Statement: "The energy never rises.", Where: "Figure 3c",
		Criterion: "No sample of the stored recall has more energy than the one before.",
		Needs:     []string{"fig3c"},
		judge: func(r store.Results) (string, Verdict) {
			rows, rise := r["fig3c"], math.NaN()
			for _, trial := range rows.GroupBy(store.InstanceColumn, "trial") {
				for i := 1; i < len(trial); i++ {
					if change := trial[i].Float("energy") - trial[i-1].Float("energy"); !(change <= rise) {
						rise = change
					}
				}
			}
			return fmt.Sprintf("greatest change %v over %d samples, from %v to %v", rise, len(rows), rows.First().Float("energy"), rows.Last().Float("energy")),
				below(stats.Exact(rise), 0.5)
		},
	}, {
		Statement: "The self-organised network corrects errors.", Where: "Figure 5c",
		Criterion: "Its 50% threshold at N = 480 is above 5%.",
		Needs:     []string{"fig5c"},
		judge: func(r store.Results) (string, Verdict) {
			e := threshold(r["fig5c"])
			return fmt.Sprintf("%v%%", e), above(e, 5)
		},
	}, {
		Statement: "Recall works at finite temperature.", Where: "Figure S2",
		Criterion: "The 50% threshold is above 2% at both temperatures.",
		Needs:     []string{"figS2a"},
		judge: func(r store.Results) (string, Verdict) {
			warm, cool := threshold(r["figS2a"].Where("beta", "4")), threshold(r["figS2a"].Where("beta", "4.5"))
			return fmt.Sprintf("%v%% at β = 4; %v%% at β = 4.5", warm, cool), max(above(warm, 2), above(cool, 2))
		},
	}}
}
