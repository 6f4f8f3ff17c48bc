package claims

import (
	"fmt"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// guaranteeClaims are the steps of the paper's proof.
var guaranteeClaims = []Claim{
	sampleSubsetsExpand,
	everySubsetExpands,
	anyErrorsAreCorrected,
	recallEndsNearest,
	recallTimeIsBounded,
}

const (
	// neededExpansion is what the proof needs of a small subset of the inputs. A subset's
	// expansion is the number of nodes that it touches, divided by the number of its edges.
	neededExpansion = 0.75
	// papersLargestN is the largest network that the paper simulates.
	papersLargestN = 1500
)

var sampleSubsetsExpand = Claim{
	Statement: "Sample subsets of the inputs expand by more than 0.75.",
	Where:     "Figure S1",
	Scope:     typical,
	Criterion: "At every N, every sample does, up to the 4% of the inputs that Figure 3c corrupts.",
	Needs:     []string{"figS1"},
	Judge:     judgeSampleSubsetsExpand,
}

func judgeSampleSubsetsExpand(results table.Results) (string, []Verdict) {
	const corruptionOfFigure3c = 0.04

	rows := results["figS1"]
	smallSubsets := rows.Filter(func(row table.Row) bool {
		return row.Float("subset_fraction") <= corruptionOfFigure3c
	})
	leastExpansion := leastOver(smallSubsets, func(row table.Row) float64 { return row.Float("expansion_min") })
	largest := withGreatest(rows, "n")
	expandsUpTo := crossing(largest, "expansion", "subset_fraction", neededExpansion).Times(percent)

	evidence := fmt.Sprintf("at least %.3f; at the largest N the mean reaches 0.75 at %v%% of the inputs",
		leastExpansion.Value, expandsUpTo)
	return evidence, verdicts(above(leastExpansion, neededExpansion))
}

var everySubsetExpands = Claim{
	Statement: "Every small subset expands by more than 0.75: in a random graph with probability 1 - O(1/N), " +
		"and so in the simulated ones.",
	Where:   "The lemma of supplement section 5, and its use in section 7",
	Scope:   worstCase,
	Central: true,
	Criterion: "At the paper's sizes, most graphs have no exception among all subsets of up to 3 inputs. " +
		"Failing that, the exceptions fall with an exponent nearer -1 than 0.",
	Needs: []string{"figE13_subsets", "figS1_search"},
	Judge: judgeEverySubsetExpands,
}

func judgeEverySubsetExpands(results table.Results) (string, []Verdict) {
	graphs := results["figE13_subsets"].Where("max_subset", "3").Where("girth", anyGirth)
	searches := withGreatest(results["figS1_search"], "n")
	worstFound := leastOver(searches, func(search table.Row) float64 { return search.Float("expansion_worst") })

	evidence := fmt.Sprintf("exceptions per graph: %s; at N = 1500, a search of up to 12 inputs reaches %.2f",
		atBothEnds(graphs, "poor_subsets"), worstFound.Value)
	exceptionsAreRare := rareAtPapersSizes(graphs, "expands_poorly")
	exceptionsVanish := vanishes(exponentInN(graphs, "poor_subsets"))
	return evidence, verdicts(eventually(exceptionsAreRare, exceptionsVanish))
}

// rareAtPapersSizes judges that a share of the graphs is below one half at every size up to the
// paper's largest. The smallest size always counts, so that the claim cannot hold for want of rows.
func rareAtPapersSizes(graphs table.Rows, share string) Verdict {
	verdict := below(estimate(withLeast(graphs, "n"), share), half)
	for _, size := range graphs.Along("n") {
		if size.First().Int("n") <= papersLargestN {
			verdict = allOf(verdict, below(estimate(size, share), half))
		}
	}
	return verdict
}

var anyErrorsAreCorrected = Claim{
	Statement: "In a random graph, any set of errors is corrected, up to a fixed fraction of the inputs.",
	Where:     "Eq. 4, which assumes an expander, together with the lemma",
	Scope:     worstCase,
	Central:   true,
	Criterion: "At the paper's sizes, most graphs have no cue of up to 4 errors that sticks. " +
		"Failing that, the share that has one falls with an exponent nearer -1 than 0. " +
		"Control: input degree 3. Only cues of fixed size are searched, so the fraction is not measured.",
	Needs: []string{"figE13_stuck", "figE13_smallest"},
	Judge: judgeAnyErrorsAreCorrected,
}

func judgeAnyErrorsAreCorrected(results table.Results) (string, []Verdict) {
	papers := WithInputDegree(results["figE13_stuck"], measured.PapersDegrees)
	degreeThree := WithInputDegree(results["figE13_stuck"], "3")
	smallestCues := results["figE13_smallest"].Where("girth", anyGirth)

	evidence := fmt.Sprintf("graphs with such a cue: %s; control %s; errors in the smallest cue: %s",
		atBothEnds(papers, "sticks"), atBothEnds(degreeThree, "sticks"), atBothEnds(smallestCues, "smallest_stuck"))
	verdict := controlled(noSmallCueSticks(papers), noSmallCueSticks(degreeThree))
	return evidence, verdicts(verdict)
}

// noSmallCueSticks judges that graphs with a small cue that is never corrected are rare, or become so.
func noSmallCueSticks(graphs table.Rows) Verdict {
	exceptionsAreRare := rareAtPapersSizes(graphs, "sticks")
	exceptionsVanish := vanishes(exponentInN(graphs, "sticks"))
	return eventually(exceptionsAreRare, exceptionsVanish)
}

var recallEndsNearest = Claim{
	Statement: "From few errors, recall ends in the nearest stable state.",
	Where:     "Results, after Eq. 1",
	Scope:     typicalOrWorstCase,
	Criterion: "From the fewest errors tried at each N, most recalls do; or all do, " +
		"or else the graphs with a small cue that sticks fall with an exponent nearer -1 than 0.",
	Readings: []string{"As a rule", "Every time"},
	Needs:    []string{"figE14_nearest", "figE13_stuck"},
	Judge:    judgeRecallEndsNearest,
}

func judgeRecallEndsNearest(results table.Results) (string, []Verdict) {
	var evidence []string
	mostDo := Holds
	allDo := Holds
	for _, size := range results["figE14_nearest"].Along("n") {
		mildest := withLeast(size, "corruption")
		nearest := estimate(mildest, "nearest")
		corruption := percent * mildest.Mean("corruption")

		part := fmt.Sprintf("%v at N = %s and %.2g%%", nearest, size.First().Text("n"), corruption)
		evidence = append(evidence, part)
		mostDo = allOf(mostDo, overHalf(nearest))
		// One exception refutes "every time", so the interval plays no part.
		allDo = allOf(allDo, reaches(stats.Exact(nearest.Value), 1))
	}
	graphs := WithInputDegree(results["figE13_stuck"], measured.PapersDegrees)
	exceptionsVanish := vanishes(exponentInN(graphs, "sticks"))
	return strings.Join(evidence, "; "), verdicts(mostDo, eventually(allDo, exceptionsVanish))
}

var recallTimeIsBounded = Claim{
	Statement: "Recall takes at most a fixed time for each violated constraint.",
	Where:     "Supplement sections 6 and 8",
	Scope:     asymptotic,
	Criterion: "At 4% corruption, the time grows with N by an exponent below 1, " +
		"and at the largest N most recalls end within the time limit, which would otherwise hide the growth.",
	Needs: []string{"figE8_time"},
	Judge: judgeRecallTimeIsBounded,
}

func judgeRecallTimeIsBounded(results table.Results) (string, []Verdict) {
	rows := results["figE8_time"].Where("corruption", "0.04")
	growth := exponentInN(rows, "recall_time")
	recoveredInTime := estimate(withGreatest(rows, "n"), "recovered")

	evidence := fmt.Sprintf("exponent %v; sweeps: %s; recovered in time: %v",
		growth, atBothEnds(rows, "recall_time"), recoveredInTime)
	return evidence, verdicts(allOf(below(growth, 1), overHalf(recoveredInTime)))
}
