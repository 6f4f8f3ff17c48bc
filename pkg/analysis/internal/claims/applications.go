package claims

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// applicationClaims concern labelling and the Hamming code.
func applicationClaims() []Claim {
	return []Claim{{
		Statement: "A label can survive more flips than the network has inputs.", Where: "Results, on Figure 6c, which does not name its network", Scope: typical,
		Criterion: "With the better map, half of the labels are recovered at more than N = 480 flips.",
		Readings:  []string{"On the graph of Figure 3", "On the graph of Figure 5"},
		Needs:     []string{"fig6c", "fig6c_regular"},
		Judge: func(r table.Results) (string, []Verdict) {
			var parts []string
			var verdicts []Verdict
			for _, rows := range []table.Rows{r["fig6c"], r["fig6c_regular"]} {
				flips := func(rule string) stats.Estimate {
					return threshold(rows.Where("map", rule)).Times(rows.Mean("pattern_bits") / 100)
				}
				hebbian, inverse := flips("hebbian"), flips("pseudoinverse")
				parts = append(parts, fmt.Sprintf("%s: Hebbian %v, pseudoinverse %v", rows.First().Text("graph"), hebbian, inverse))
				verdicts = append(verdicts, min(above(hebbian, rows.Mean("n")), above(inverse, rows.Mean("n"))))
			}
			return strings.Join(parts, "; "), verdicts
		},
	}, {
		Statement: "The pseudoinverse tolerates more noise than the Hebbian map.", Where: "Figure 6c", Scope: typical,
		Criterion: "On both graphs, it recovers half of the labels at a higher corruption.",
		Needs:     []string{"fig6c", "fig6c_regular"},
		Judge: func(r table.Results) (string, []Verdict) {
			irregular, regular := advantage(r["fig6c"], "map", "pseudoinverse", "hebbian"), advantage(r["fig6c_regular"], "map", "pseudoinverse", "hebbian")
			return fmt.Sprintf("higher by %v and %v points", irregular, regular), as(max(above(irregular, 0), above(regular, 0)))
		},
	}, {
		Statement: "Downhill dynamics fails to decode Hamming codes.", Where: "Figure 2d", Scope: typical,
		Criterion: "At lengths 7, 15 and 31, some single errors are not corrected, although the code allows all to be.",
		Needs:     []string{"fig2_decoding"},
		Judge: func(r table.Results) (string, []Verdict) {
			failed := byLength(r, func(rows table.Rows) float64 { return estimate("failed", rows).Value })
			return fmt.Sprintf("fractions failed: %.2f", failed), as(above(stats.Exact(slices.Min(failed)), 0))
		},
	}, {
		Statement: "After one error in a Hamming code, about half of all flips lead downhill.", Where: "Caption of Figure 2d; supplement section 4", Scope: asymptotic,
		Criterion: "At lengths 7, 15 and 31, that fraction is at least 1/2. Failing that, the flips that lower the energy outnumber those that raise it, and the ties fall with length, which takes it to 1/2 in the end.",
		Readings:  []string{"If level flips count, as in the text", "If only lower energy counts, as in the caption"},
		Needs:     []string{"fig2_decoding"},
		Judge: func(r table.Results) (string, []Verdict) {
			lower := byLength(r, func(rows table.Rows) float64 { return rows.Sum("flips_lower") / rows.Sum("flips") })
			level := byLength(r, func(rows table.Rows) float64 { return rows.Sum("flips_level") / rows.Sum("flips") })
			least := func(tieWeight float64) Verdict {
				return reaches(stats.Exact(min(lower[0]+tieWeight*level[0], lower[1]+tieWeight*level[1], lower[2]+tieWeight*level[2])), 0.5)
			}
			tending := max(least(0.5), below(stats.Exact(max(level[1]-level[0], level[2]-level[1])), 0))
			return fmt.Sprintf("lower %.3f; level %.3f", lower, level), as(eventually(least(1), tending), eventually(least(0), tending))
		},
	}}
}

func byLength(r table.Results, value func(table.Rows) float64) (values []float64) {
	for _, length := range []string{"7", "15", "31"} {
		values = append(values, value(r["fig2_decoding"].Where("length", length)))
	}
	return values
}
