package claims

import (
	"fmt"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// variantClaims are argued in the paper but not simulated there.
func variantClaims() []Claim {
	return []Claim{{
		Statement: "Weak constraints still bring the state near the stored one.", Where: "Supplement section 9", Scope: typical,
		Criterion: "At input degree 5 and the least p tried, fewer errors remain than the cue had. Control: input degree 3, which expands too little.",
		Needs:     []string{"figE1_weak"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := first(r["figE1_weak"], "forbid_probability")
			cue := rows.Sum("initial_errors") / rows.Sum("trials")
			left, control := estimate("final_errors", rows.Where("input_degree", "5")), estimate("final_errors", rows.Where("input_degree", "3"))
			return fmt.Sprintf("at p = %s, %v of %v remain, and %v of the recalls are exact; control %v", rows.First().Text("forbid_probability"), left, cue, estimate("recovered", rows.Where("input_degree", "5")), control),
				as(controlled(below(left, cue), below(control, cue)))
		},
	}, {
		Statement: "A higher input degree makes up for weaker constraints.", Where: "Supplement section 9", Scope: typical,
		Criterion: "At p = 0.7, fewer errors remain at degree 5 than at 3, and at 7 than at 5.",
		Needs:     []string{"figE1_weak"},
		Judge: func(r table.Results) (string, []Verdict) {
			left := func(degree string) stats.Estimate {
				return estimate("final_errors", r["figE1_weak"].Where("forbid_probability", "0.7").Where("input_degree", degree))
			}
			return fmt.Sprintf("%v, %v and %v", left("3"), left("5"), left("7")), as(max(above(left("3").Minus(left("5")), 0), above(left("5").Minus(left("7")), 0)))
		},
	}, {
		Statement: "Background inhibition is slower, but no worse.", Where: "Supplement section 7; the results say the same of a global inhibition, which we do not simulate", Scope: typical,
		Criterion: "Recall from 4% takes longer than with inhibition within nodes, and the threshold is not measurably lower.",
		Needs:     []string{"figE2_background"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := r["figE2_background"].Where("corruption", "0.04")
			slow, usual := estimate("recall_time", rows.Where("inhibition", "background")), estimate("recall_time", rows.Where("inhibition", "lateral"))
			change := advantage(r["figE2_background"], "inhibition", "background", "lateral")
			return fmt.Sprintf("%v sweeps against %v; a change of %v points", slow, usual, change), as(max(above(slow.Minus(usual), 0), reaches(change, 0)))
		},
	}, {
		Statement: "After clamping, errors in the hidden layer do not matter.", Where: "Results, after Eq. 4", Scope: typical,
		Criterion: "A random hidden layer does not measurably lower the fraction recovered, over all corruptions. Control: no clamping.",
		Needs:     []string{"figE3_hidden"},
		Judge: func(r table.Results) (string, []Verdict) {
			change := func(clamp string) stats.Estimate {
				return stats.Jackknife(r["figE3_hidden"], func(rows table.Rows) float64 {
					return estimate("recovered", rows.Where("hidden_noise", "0.5").Where("clamp_sweeps", clamp)).Value - estimate("recovered", rows.Where("hidden_noise", "0")).Value
				})
			}
			clamped, control := change("100"), change("0")
			return fmt.Sprintf("a change of %v; control %v", clamped, control), as(controlled(reaches(clamped, 0), reaches(control, 0)))
		},
	}, {
		Statement: "The network completes partial cues.", Where: "Results, after Eq. 1", Scope: typical,
		Criterion: "Most recalls succeed with the fewest unknown inputs tried.",
		Needs:     []string{"figE3_partial"},
		Judge: func(r table.Results) (string, []Verdict) {
			free, held := r["figE3_partial"].Where("noise", "partial"), r["figE3_partial"].Where("noise", "partial-held")
			values, verdict := corrects(free)
			return fmt.Sprintf("%s; threshold %v%%, or %v%% with the known inputs held", values, threshold(free), threshold(held)), as(verdict)
		},
	}}
}
