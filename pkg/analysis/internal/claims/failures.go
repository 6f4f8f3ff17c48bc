package claims

import (
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// failureFindings are our own findings on the recalls that fail far below the threshold.
var failureFindings = []Claim{
	higherThresholdCostsFailures,
	winnersFailuresPersist,
	failuresPersistAtDegreeThree,
	girthSixHelps,
}

var higherThresholdCostsFailures = Claim{
	Statement: "Another degree distribution has a higher threshold than the paper's at the same rate, " +
		"but fails more often at 4%.",
	Question: "Does the wiring with the highest threshold beat the paper's, but fail more often on easy " +
		"cues?",
	Where: "Extra 11",
	Background: "We searched many mixtures of input degrees for the highest threshold at the paper's rate. We " +
		"then tested the winner afresh, with the exact engine.",
	Criterion: "The winner must have a higher threshold than the paper's wiring, and also fail more often at " +
		"4% corruption. Both are measured by the exact engine, with a seed that the search did not use.",
	Needs: []string{"figE11_search", "figE11_confirm", "figE11_confirm_failures"},
	Judge: judgeHigherThresholdCostsFailures,
}

func judgeHigherThresholdCostsFailures(results table.Results) (string, []Verdict) {
	winner := WinnerOfSearch(results)
	winnersDegrees := winner.Text("input_degree")

	thresholds := results["figE11_confirm"]
	winnersThreshold := SearchedThreshold(thresholds.Where("input_degree", winnersDegrees))
	papersThreshold := SearchedThreshold(thresholds.Where("input_degree", measured.PapersDegrees))

	recalls := results["figE11_confirm_failures"]
	winnersFailures := estimate(recalls.Where("input_degree", winnersDegrees), "failed").Times(percent)
	papersFailures := estimate(recalls.Where("input_degree", measured.PapersDegrees), "failed").Times(percent)

	var evidence prose
	evidence.sayWinner(winner)
	evidence.say("Its threshold is %s, against %s for the paper's wiring.",
		percentage(winnersThreshold), percentage(papersThreshold))
	evidence.say("On easy cues, with 4%% corruption, it fails in %s of recalls.", percentage(winnersFailures))
	evidence.say("The paper's wiring fails in %s.", percentage(papersFailures))

	verdict := allOf(exceeds(winnersThreshold, papersThreshold), exceeds(winnersFailures, papersFailures))
	return evidence.text, verdicts(verdict)
}

// sayWinner describes the wiring that won the search.
func (p *prose) sayWinner(winner table.Row) {
	inputDegrees := param.PlainDegrees(winner.Text("input_degree"))
	nodeDegrees := param.PlainDegrees(winner.Text("node_degree"))
	p.say("The inputs of the winning wiring have degree %s. Its nodes have degree %s.", inputDegrees, nodeDegrees)
}

// WinnerOfSearch returns a row of the ensemble that has the highest threshold in Extra 11.
func WinnerOfSearch(results table.Results) table.Row {
	candidates := results["figE11_search"].GroupBy("input_degree")
	return slices.MaxFunc(candidates, compareSearchedThresholds).First()
}

func compareSearchedThresholds(a, b table.Rows) int {
	return compareValues(SearchedThreshold(a), SearchedThreshold(b))
}

var winnersFailuresPersist = Claim{
	Statement: "The failures of the ensemble with the highest threshold do not vanish with size.",
	Question:  "Does the wiring with the highest threshold keep failing, however large the network?",
	Where:     "Extras 11 and 12",
	Background: "We took the winner of our search for a high threshold, and counted its failures at 4% " +
		"corruption with the approximate coarse engine.",
	Criterion: "At 4% corruption, the share of recalls that fail must have an exponent nearer 0 than -1, by " +
		"the coarse engine. The paper's wiring is the control.",
	Needs: []string{"figE11_search", "figE12_winner", "figE12_floor"},
	Judge: judgeWinnersFailuresPersist,
}

func judgeWinnersFailuresPersist(results table.Results) (string, []Verdict) {
	winner := WinnerOfSearch(results)
	winners := results["figE12_winner"].Where("input_degree", winner.Text("input_degree"))
	papers := withInputDegree(results["figE12_floor"].Where("engine", coarseEngine), measured.PapersDegrees)
	winnersExponent := exponentInN(winners, "failed")
	papersExponent := exponentInN(papers, "failed")

	var evidence prose
	evidence.sayWinner(winner)
	evidence.sayFailures(winners)
	evidence.sayExponent("the failures", winnersExponent)
	evidence.say("The control is the paper's wiring, whose failures should vanish. Its exponent is %s.",
		number(papersExponent))

	return evidence.text, verdicts(controlled(persists(winnersExponent), persists(papersExponent)))
}

var failuresPersistAtDegreeThree = Claim{
	Statement:  "At input degree 3, failures do not vanish with size.",
	Question:   "At input degree 3, does recall keep failing, however large the network?",
	Where:      "Extra 12",
	Background: "We counted the failures at only 1% corruption, with the approximate coarse engine.",
	Criterion: "At 1% corruption, the share of recalls that fail must have an exponent nearer 0 than -1, by " +
		"the coarse engine. That must be so both with and without the shortest cycles.",
	Needs: []string{"figE12_deep"},
	Judge: judgeFailuresPersistAtDegreeThree,
}

func judgeFailuresPersistAtDegreeThree(results table.Results) (string, []Verdict) {
	rows := results["figE12_deep"].Where("input_degree", "3")
	anyGraphs := rows.Where("girth", anyGirth)
	girthSixGraphs := rows.Where("girth", girthSix)

	var evidence prose
	evidence.sayFailures(anyGraphs)
	evidence.newParagraph()
	evidence.say("We then removed the shortest cycles, so that no two inputs share two nodes (girth 6).")
	evidence.sayFailures(girthSixGraphs)

	persistInAny := persists(exponentInN(anyGraphs, "failed"))
	persistAtGirthSix := persists(exponentInN(girthSixGraphs, "failed"))
	return evidence.text, verdicts(allOf(persistInAny, persistAtGirthSix))
}

var girthSixHelps = Claim{
	Statement: "Girth 6 lowers the error floor, enlarges the smallest cue that sticks, " +
		"and leaves fewer poorly expanding subsets.",
	Question: "Does removing the shortest cycles make recall more reliable?",
	Where:    "Extras 12 and 13",
	Background: "The shortest cycle is a pair of inputs that share two nodes. Errors in such a pair can hide " +
		"each other. We rewired the paper's networks of 250 inputs to have no such pair, which is called girth " +
		"6.",
	Criterion: "With the paper's degrees and 250 inputs, girth 6 must do three things. It must lower the " +
		"share of recalls that fail, enlarge the smallest cue that sticks, and leave fewer sets that expand " +
		"poorly.",
	Needs: []string{"figE12_floor", "figE13_smallest", "figE13_subsets"},
	Judge: judgeGirthSixHelps,
}

func judgeGirthSixHelps(results table.Results) (string, []Verdict) {
	failures := compareGirths(results["figE12_floor"].Where("engine", coarseEngine), "failed")
	smallestCue := compareGirths(results["figE13_smallest"], "smallest_stuck")
	poorSubsets := compareGirths(results["figE13_subsets"].Where("max_subset", "4"), "poor_subsets")

	var evidence prose
	evidence.say("At 4%% corruption, the share of recalls that fail goes from %s to %s.",
		share(failures.atAnyGirth), share(failures.atGirthSix))
	evidence.say("The smallest cue that sticks, and so is never corrected, goes from %s errors to %s.",
		number(smallestCue.atAnyGirth), number(smallestCue.atGirthSix))
	evidence.say("The number of small sets of inputs that share too many nodes for the paper's proof goes from "+
		"%s to %s.",
		number(poorSubsets.atAnyGirth), number(poorSubsets.atGirthSix))

	lowersFloor := exceeds(failures.atAnyGirth, failures.atGirthSix)
	enlargesCue := exceeds(smallestCue.atGirthSix, smallestCue.atAnyGirth)
	leavesFewerSubsets := exceeds(poorSubsets.atAnyGirth, poorSubsets.atGirthSix)
	return evidence.text, verdicts(allOf(lowersFloor, enlargesCue, leavesFewerSubsets))
}

// girthComparison is a measure without and with the demand for girth 6.
type girthComparison struct {
	atAnyGirth, atGirthSix stats.Estimate
}

// compareGirths estimates a measure in the paper's ensemble at N = 250.
func compareGirths(rows table.Rows, measure string) girthComparison {
	papers := rows.Where("n", "250").Where("input_degree", measured.PapersDegrees)
	return girthComparison{
		atAnyGirth: estimate(papers.Where("girth", anyGirth), measure),
		atGirthSix: estimate(papers.Where("girth", girthSix), measure),
	}
}
