package claims

import (
	"fmt"
	"math"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// papersLargest is the largest N that the paper simulates.
const papersLargest = 1500

// guaranteeClaims are the steps of the paper's proof.
func guaranteeClaims() []Claim {
	return []Claim{{
		Statement: "Sample subsets of the inputs expand by more than 0.75.", Where: "Figure S1", Scope: typical,
		Criterion: "At every N, the mean stays above 0.75 up to the 4% of the inputs that Figure 3c corrupts.",
		Needs:     []string{"figS1"},
		Judge: func(r table.Results) (string, []Verdict) {
			least := stats.Exact(math.NaN())
			for _, rows := range r["figS1"].Filter(func(row table.Row) bool { return row.Float("subset_fraction") <= 0.04 }).GroupBy("n", "subset_size") {
				if e := estimate("expansion", rows); !(e.Value >= least.Value) {
					least = e
				}
			}
			reach := measured.Named("expansion").Crossing(last(r["figS1"], "n"), "subset_fraction", 0.75).Times(100)
			return fmt.Sprintf("at least %v; at the largest N it reaches 0.75 at %v%% of the inputs", least, reach), as(above(least, 0.75))
		},
	}, {
		Statement: "Every small subset expands by more than 0.75: in a random graph with probability 1 - O(1/N), and so in the simulated ones.", Where: "The lemma of supplement section 5, and its use in section 7", Scope: worstCase, Central: true,
		Criterion: "At the paper's sizes, most graphs have no exception among all subsets of up to 3 inputs. Failing that, the exceptions fall with an exponent nearer -1 than 0.",
		Needs:     []string{"figE13_subsets", "figS1_search"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := r["figE13_subsets"].Where("max_subset", "3").Where("girth", "4")
			worst := extreme(last(r["figS1_search"], "n"), math.Min, func(row table.Row) float64 { return row.Float("expansion_worst") })
			return fmt.Sprintf("exceptions per graph: %s; at N = 1500, a search of up to 12 inputs reaches %.2f", ends("poor_subsets", rows), worst.Value),
				as(eventually(rareAtPapersSizes("expands_poorly", rows), vanishes(growth("poor_subsets", rows))))
		},
	}, {
		Statement: "In a random graph, any set of errors is corrected, up to a fixed fraction of the inputs.", Where: "Eq. 4, which assumes an expander, together with the lemma", Scope: worstCase, Central: true,
		Criterion: "At the paper's sizes, most graphs have no cue of up to 4 errors that sticks. Failing that, the share that has one falls with an exponent nearer -1 than 0. Control: input degree 3. Only cues of fixed size are searched, so the fraction is not measured.",
		Needs:     []string{"figE13_stuck", "figE13_smallest"},
		Judge: func(r table.Results) (string, []Verdict) {
			judge := func(rows table.Rows) Verdict {
				return eventually(rareAtPapersSizes("sticks", rows), vanishes(growth("sticks", rows)))
			}
			rows, control := ofDegree(r["figE13_stuck"], measured.PapersDegrees), ofDegree(r["figE13_stuck"], "3")
			return fmt.Sprintf("graphs with such a cue: %s; control %s; errors in the smallest cue: %s", ends("sticks", rows), ends("sticks", control), ends("smallest_stuck", r["figE13_smallest"].Where("girth", "4"))),
				as(controlled(judge(rows), judge(control)))
		},
	}, {
		Statement: "From few errors, recall ends in the nearest stable state.", Where: "Results, after Eq. 1", Scope: "typical, or worst case",
		Criterion: "From the fewest errors tried at each N, most recalls do; or all do, or else the graphs with a small cue that sticks fall with an exponent nearer -1 than 0.",
		Readings:  []string{"As a rule", "Every time"},
		Needs:     []string{"figE14_nearest", "figE13_stuck"},
		Judge: func(r table.Results) (string, []Verdict) {
			var parts []string
			usually, always := Holds, Holds
			for _, rows := range r["figE14_nearest"].Along("n") {
				mildest := first(rows, "corruption")
				e := estimate("nearest", mildest)
				parts = append(parts, fmt.Sprintf("%v at N = %s and %.2g%%", e, rows[0].Text("n"), 100*mildest.Mean("corruption")))
				usually, always = max(usually, most(e)), max(always, reaches(stats.Exact(e.Value), 1))
			}
			return strings.Join(parts, "; "), as(usually, eventually(always, vanishes(growth("sticks", ofDegree(r["figE13_stuck"], measured.PapersDegrees)))))
		},
	}, {
		Statement: "Recall takes at most a fixed time for each violated constraint.", Where: "Supplement sections 6 and 8", Scope: asymptotic,
		Criterion: "At 4% corruption, the time grows with N by an exponent below 1, and at the largest N most recalls end within the time limit, which would otherwise hide the growth.",
		Needs:     []string{"figE8_time"},
		Judge: func(r table.Results) (string, []Verdict) {
			rows := r["figE8_time"].Where("corruption", "0.04")
			e := growth("recall_time", rows)
			inTime := estimate("recovered", last(rows, "n"))
			return fmt.Sprintf("exponent %v; sweeps: %s; recovered in time: %v", e, ends("recall_time", rows), inTime), as(max(below(e, 1), most(inTime)))
		},
	}}
}

// rareAtPapersSizes judges that a share of the graphs is below one half at each of those sizes.
func rareAtPapersSizes(measure string, rows table.Rows) Verdict {
	verdict := below(estimate(measure, first(rows, "n")), 0.5)
	for _, size := range rows.Along("n") {
		if size[0].Int("n") <= papersLargest {
			verdict = max(verdict, below(estimate(measure, size), 0.5))
		}
	}
	return verdict
}
