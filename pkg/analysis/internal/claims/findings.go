package claims

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// findings are ours. The paper makes no claim either way.
func findings() []Claim {
	return []Claim{
		decoderClaim("The network beats majority bit flipping, which makes the same kind of flips at other rates.", "Extra 4", "", "network", "bitflip"),
		{
			Statement: "The paper's finite temperatures lower the threshold.", Where: "Extra 7b",
			Criterion: "At β = 4 and 4.5 it is below that at zero temperature.",
			Needs:     []string{"figE7_beta"},
			Judge: func(r table.Results) (string, []Verdict) {
				at := func(beta string) stats.Estimate { return searched(r["figE7_beta"].Where("beta", beta)) }
				return fmt.Sprintf("%v%% and %v%%, against %v%%", at("4"), at("4.5"), at("inf")),
					as(max(below(at("4").Minus(at("inf")), 0), below(at("4.5").Minus(at("inf")), 0)))
			},
		}, {
			Statement: "Errors chosen to expand poorly do more harm than random ones.", Where: "Extra 3",
			Criterion: "Their threshold is lower on the same graphs.",
			Needs:     []string{"figE3_errors"},
			Judge: func(r table.Results) (string, []Verdict) {
				rows := r["figE3_errors"]
				return fmt.Sprintf("%v%% against %v%%", threshold(rows.Where("noise", "adversarial")), threshold(rows.Where("noise", "random"))),
					as(below(advantage(rows, "noise", "adversarial", "random"), 0))
			},
		}, {
			Statement: "The Hebbian map tolerates less noise on the graph of Figure 5 than on that of Figure 3.", Where: "Figure 6c",
			Criterion: "It recovers half of the labels at a lower corruption.",
			Needs:     []string{"fig6c", "fig6c_regular"},
			Judge: func(r table.Results) (string, []Verdict) {
				regular, irregular := threshold(r["fig6c_regular"].Where("map", "hebbian")), threshold(r["fig6c"].Where("map", "hebbian"))
				return fmt.Sprintf("%v%% against %v%%", regular, irregular), as(below(regular.Minus(irregular), 0))
			},
		}, {
			Statement: "A time limit of 100000 sweeps lowers the threshold of a million inputs.", Where: "Extra 11",
			Criterion: "By the approximate coarse engine, it is higher with 10⁸ sweeps.",
			Needs:     []string{"figE11_million"},
			Judge: func(r table.Results) (string, []Verdict) {
				rows := last(r["figE11_million"], "n")
				short, long := threshold(first(rows, "max_sweeps")), threshold(last(rows, "max_sweeps"))
				return fmt.Sprintf("%v%% against %v%%", short, long), as(above(long.Minus(short), 0))
			},
		}, {
			Statement: "Another degree distribution has a higher threshold than the paper's at the same rate, but fails more often at 4%.", Where: "Extra 11",
			Criterion: "The winner of the search does both with the exact engine, on a seed that the search did not use.",
			Needs:     []string{"figE11_search", "figE11_confirm", "figE11_confirm_failures"},
			Judge: func(r table.Results) (string, []Verdict) {
				best := slices.MaxFunc(r["figE11_search"].GroupBy("input_degree"), func(a, b table.Rows) int { return cmp.Compare(searched(a).Value, searched(b).Value) })[0]
				both := func(measure, result string) (winner, papers stats.Estimate) {
					return estimate(measure, r[result].Where("input_degree", best.Text("input_degree"))).Times(100), estimate(measure, r[result].Where("input_degree", measured.PapersDegrees)).Times(100)
				}
				reach, papersReach := both("threshold", "figE11_confirm")
				failed, papersFailed := both("failed", "figE11_confirm_failures")
				return fmt.Sprintf("%s: threshold %v%% against %v%%; failures %v%% against %v%%", measured.EnsembleName(best), reach, papersReach, failed, papersFailed),
					as(max(above(reach.Minus(papersReach), 0), above(failed.Minus(papersFailed), 0)))
			},
		}, {
			Statement: "At input degree 3, failures do not vanish with size.", Where: "Extra 12",
			Criterion: "At 1% corruption and either girth, their exponent is nearer 0 than -1, by the approximate coarse engine.",
			Needs:     []string{"figE12_deep"},
			Judge: func(r table.Results) (string, []Verdict) {
				rows := r["figE12_deep"].Where("input_degree", "3")
				plain, six := rows.Where("girth", "4"), rows.Where("girth", "6")
				return fmt.Sprintf("%s; with girth 6, %s", ends("failed", plain), ends("failed", six)), as(max(above(growth("failed", plain), -0.5), above(growth("failed", six), -0.5)))
			},
		}, {
			Statement: "Girth 6 lowers the error floor, enlarges the smallest cue that sticks, and leaves fewer poorly expanding subsets.", Where: "Extras 12 and 13",
			Criterion: "All three are so in the paper's ensemble at N = 250.",
			Needs:     []string{"figE12_floor", "figE13_smallest", "figE13_subsets"},
			Judge: func(r table.Results) (string, []Verdict) {
				var parts []string
				change := func(measure string, rows table.Rows) stats.Estimate {
					rows = rows.Where("n", "250").Where("input_degree", measured.PapersDegrees)
					plain, six := estimate(measure, rows.Where("girth", "4")), estimate(measure, rows.Where("girth", "6"))
					parts = append(parts, fmt.Sprintf("from %v to %v", plain, six))
					return six.Minus(plain)
				}
				verdict := max(below(change("failed", r["figE12_floor"].Where("engine", "coarse")), 0), above(change("smallest_stuck", r["figE13_smallest"]), 0),
					below(change("poor_subsets", r["figE13_subsets"].Where("max_subset", "4")), 0))
				return strings.Join(parts, "; "), as(verdict)
			},
		}, {
			Statement: "A small clique network has more memories than the paper's network of equal cost, and a large one fewer.", Where: "Extra 15",
			Criterion: "The two cross within the sizes computed, by neurons and by synapses.",
			Needs:     []string{"figE15_expander", "figE15_clique"},
			Judge: func(r table.Results) (string, []Verdict) {
				var parts []string
				verdict, largest := Holds, last(r["figE15_expander"], "n")
				for _, cost := range []string{"neurons", "synapses"} {
					even := measured.Overtakes(r["figE15_expander"], r["figE15_clique"], cost)
					if math.IsNaN(even) {
						verdict = Fails
					}
					parts = append(parts, fmt.Sprintf("at %.2g %s, which is N = %.0f", even, cost, 100*math.Round(even*largest.Mean("n")/largest.Mean(cost)/100)))
				}
				return strings.Join(parts, "; "), as(verdict)
			},
		},
	}
}
