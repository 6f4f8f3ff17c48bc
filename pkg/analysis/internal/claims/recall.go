package claims

import (
	"fmt"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

func recallClaims() []Claim {
	return []Claim{{
		Statement: "The number of errors corrected grows in proportion to the size.", Where: "Figure 3b", Scope: typical, Central: true,
		Criterion: "The errors at the threshold grow with N by an exponent nearer 1 than 1/2.",
		Needs:     []string{"fig3b"},
		Judge: func(r table.Results) (string, []Verdict) {
			e := errorsExponent(r["fig3b"])
			return fmt.Sprintf("exponent %v; the threshold is %v%% at the smallest N and %v%% at the largest", e, threshold(first(r["fig3b"], "n")), threshold(last(r["fig3b"], "n"))), as(proportional(e))
		},
	}, {
		Statement: "Below the threshold, recall succeeds with a probability that tends to 1.", Where: "Results, on Figure 3b", Scope: asymptotic,
		Criterion: "Failures at 4% fall with an exponent nearer -1 than 0, by the approximate coarse engine. Control: input degree 3, which the paper's lemma excludes.",
		Needs:     []string{"figE12_floor"},
		Judge: func(r table.Results) (string, []Verdict) {
			coarse := r["figE12_floor"].Where("engine", "coarse")
			rows, control := ofDegree(coarse, measured.PapersDegrees), ofDegree(coarse, "3")
			exact := ofDegree(r["figE12_floor"].Where("engine", "auto"), measured.PapersDegrees)
			return fmt.Sprintf("%s (exactly, the first is %v); control %s", ends("failed", rows), estimate("failed", exact), ends("failed", control)),
				as(controlled(vanishes(growth("failed", rows)), vanishes(growth("failed", control))))
		},
	}, {
		Statement: "The probability of recall is like a step.", Where: "Results, on Figure 3b", Scope: asymptotic,
		Criterion: "The fall from 90% to 10% recovered is narrower at N = 1500 than at N = 250.",
		Needs:     []string{"fig3b"},
		Judge: func(r table.Results) (string, []Verdict) {
			width := func(n string) stats.Estimate {
				return stats.Jackknife(r["fig3b"].Where("n", n), func(rows table.Rows) float64 {
					curve := measured.Named("recovered").Curve(rows, "corruption")
					return 100 * (curve.Crossing(0.1) - curve.Crossing(0.9))
				})
			}
			small, large := width("250"), width("1500")
			return fmt.Sprintf("%v points at N = 250, where nine in ten succeed at %v%%; %v points at N = 1500", small,
				measured.Named("recovered").Crossing(r["fig3b"].Where("n", "250"), "corruption", 0.9).Times(100), large), as(above(small.Minus(large), 0))
		},
	}, {
		Statement: "With 4% of all nodes corrupted, the network returns to the stored state.", Where: "Caption of Figure 3c", Scope: typical,
		Criterion: "Most recalls succeed. Control: a random hidden layer without clamping.",
		Readings:  []string{"If those are the inputs", "If they are all neurons, and nothing is clamped"},
		Needs:     []string{"figE3_hidden"},
		Judge: func(r table.Results) (string, []Verdict) {
			at := func(clamp, hidden string) stats.Estimate {
				return estimate("recovered", r["figE3_hidden"].Where("corruption", "0.04").Where("clamp_sweeps", clamp).Where("hidden_noise", hidden))
			}
			inputs, all, control := at("100", "0"), at("0", "0.04"), at("0", "0.5")
			return fmt.Sprintf("%v and %v; control %v", inputs, all, control), as(controlled(most(inputs), most(control)), controlled(most(all), most(control)))
		},
	}, {
		Statement: "The self-organised network corrects errors.", Where: "Figure 5c", Scope: typical,
		Criterion: "Most recalls succeed from the fewest errors tried: of the first pattern, and of states that were never presented.",
		Needs:     []string{"fig5c", "fig5c_new"},
		Judge: func(r table.Results) (string, []Verdict) {
			planted := r["fig5c_new"].Where("learning", "separate")
			_, presented := corrects(r["fig5c"])
			_, separate := corrects(planted)
			small, shared := corrects(r["fig5c_new"].Where("learning", "shared").Where("memory", "new"))
			return fmt.Sprintf("thresholds at N = 480 of %v%% for the first pattern and %v%% for a planted state of separate sets; for a new state of shared sets, at N = 40 and degrees 4 and 10, %s",
				threshold(r["fig5c"]), threshold(planted), small), as(max(presented, separate, shared))
		},
	}, {
		Statement: "At finite temperature, recall works up to small fluctuations around the stored state.", Where: "Figure S2; supplement section 10", Scope: typical, Central: true,
		Criterion: "At both of its temperatures, most recalls from the fewest errors tried end within the paper's band. Control: the most errors tried.",
		Needs:     []string{"figS2a"},
		Judge: func(r table.Results) (string, []Verdict) {
			var parts []string
			verdict := Holds
			for _, beta := range []string{"4", "4.5"} {
				rows := r["figS2a"].Where("beta", beta)
				values, v := corrects(rows)
				parts = append(parts, fmt.Sprintf("β = %s: %s, around %.2g errors", beta, values, rows.Mean("equilibrium_mean")))
				verdict = max(verdict, controlled(v, most(estimate("recovered", last(rows, "corruption")))))
			}
			return strings.Join(parts, "; "), as(verdict)
		},
	}}
}

// errorsExponent returns the power of N with which the errors at the threshold grow.
func errorsExponent(rows table.Rows) stats.Estimate {
	return exponent(rows.Along("n"), "n", func(rows table.Rows) stats.Estimate { return threshold(rows).Times(rows.Mean("n")) })
}
