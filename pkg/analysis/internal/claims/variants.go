package claims

import (
	"fmt"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// variantClaims are argued in the paper but not simulated there.
var variantClaims = []Claim{
	weakConstraintsHelp,
	nearbyMinimaStayNear,
	degreeMakesUpForWeakness,
	backgroundInhibitionIsNoWorse,
	hiddenErrorsDoNotMatter,
	partialCuesAreCompleted,
}

var weakConstraintsHelp = Claim{
	Statement: "Weak constraints still bring the state near the stored one.",
	Where:     "Supplement section 9",
	Scope:     typical,
	Criterion: "At N = 300, input degree 5 and the least p tried, fewer errors remain than the cue had. " +
		"Control: input degree 3, which expands too little.",
	Needs: []string{"figE1_weak"},
	Judge: judgeWeakConstraintsHelp,
}

func judgeWeakConstraintsHelp(results table.Results) (string, []Verdict) {
	weakest := withLeast(results["figE1_weak"], "forbid_probability")
	degreeFive := weakest.Where("input_degree", "5")
	degreeThree := weakest.Where("input_degree", "3")
	errorsInCue := weakest.Sum("initial_errors") / weakest.Sum("trials")
	errorsLeft := estimate(degreeFive, "final_errors")
	errorsLeftInControl := estimate(degreeThree, "final_errors")
	recovered := estimate(degreeFive, "recovered")

	evidence := fmt.Sprintf("at p = %s, %v of %v remain, and %v of the recalls are exact; control %v",
		weakest.First().Text("forbid_probability"), errorsLeft, errorsInCue, recovered, errorsLeftInControl)
	verdict := controlled(below(errorsLeft, errorsInCue), below(errorsLeftInControl, errorsInCue))
	return evidence, verdicts(verdict)
}

var nearbyMinimaStayNear = Claim{
	Statement: "With weak constraints, the set of minima around a stored state does not grow with the network.",
	Where:     "Supplement section 9, which does not say how to build weak sets, so the construction is ours",
	Scope:     asymptotic,
	Criterion: "In runs from the stored state, the errors grow with N by an exponent nearer 0 than 1. " +
		"The input degree is 5 and p = 0.85, which meets the paper's premise as graphs grow (p > 5/6). " +
		"Control: p = 0.7, which does not. A failure counts only if the paper's remedy, " +
		"a degree that grows with N, meets the criterion.",
	Needs: []string{"figE1_size"},
	Judge: judgeNearbyMinimaStayNear,
}

func judgeNearbyMinimaStayNear(results table.Results) (string, []Verdict) {
	const betweenConstantAndLinear = 0.5

	fixedDegree := results["figE1_size"].Where("label", "fixed degree")
	withinPremise := fixedDegree.Where("forbid_probability", "0.85")
	outsidePremise := fixedDegree.Where("forbid_probability", "0.7")
	growingDegree := results["figE1_size"].Where("label", "growing degree")
	growth := exponentInN(withinPremise, "final_errors")
	growthInControl := exponentInN(outsidePremise, "final_errors")
	growthWithRemedy := exponentInN(growingDegree, "final_errors")

	evidence := fmt.Sprintf("exponent %v; errors: %s; control %v; at p = 0.7 with degrees from 5 to 7, %v",
		growth, atBothEnds(withinPremise, "final_errors"), growthInControl, growthWithRemedy)
	staysNear := below(growth, betweenConstantAndLinear)
	remedyWorks := below(growthWithRemedy, betweenConstantAndLinear)
	if staysNear == Fails && remedyWorks != Holds {
		return evidence, verdicts(Undecided) // the criterion may be too hard for any network
	}
	return evidence, verdicts(controlled(staysNear, below(growthInControl, betweenConstantAndLinear)))
}

var degreeMakesUpForWeakness = Claim{
	Statement: "A higher input degree makes up for weaker constraints.",
	Where:     "Supplement section 9",
	Scope:     typical,
	Criterion: "At p = 0.7, fewer errors remain at degree 5 than at 3, and at 7 than at 5.",
	Needs:     []string{"figE1_weak"},
	Judge:     judgeDegreeMakesUpForWeakness,
}

func judgeDegreeMakesUpForWeakness(results table.Results) (string, []Verdict) {
	rows := results["figE1_weak"].Where("forbid_probability", "0.7")
	errorsAtThree := estimate(rows.Where("input_degree", "3"), "final_errors")
	errorsAtFive := estimate(rows.Where("input_degree", "5"), "final_errors")
	errorsAtSeven := estimate(rows.Where("input_degree", "7"), "final_errors")

	evidence := fmt.Sprintf("%v, %v and %v", errorsAtThree, errorsAtFive, errorsAtSeven)
	verdict := allOf(exceeds(errorsAtThree, errorsAtFive), exceeds(errorsAtFive, errorsAtSeven))
	return evidence, verdicts(verdict)
}

var backgroundInhibitionIsNoWorse = Claim{
	Statement: "Background inhibition is slower, but no worse.",
	Where:     "Supplement section 7; the results say the same of a global inhibition, which we do not simulate",
	Scope:     typical,
	Criterion: "Recall from 4% takes longer than with inhibition within nodes, " +
		"and the threshold is not measurably lower.",
	Needs: []string{"figE2_background"},
	Judge: judgeBackgroundInhibitionIsNoWorse,
}

func judgeBackgroundInhibitionIsNoWorse(results table.Results) (string, []Verdict) {
	rows := results["figE2_background"]
	atFourPercent := rows.Where("corruption", "0.04")
	backgroundTime := estimate(atFourPercent.Where("inhibition", "background"), "recall_time")
	lateralTime := estimate(atFourPercent.Where("inhibition", "lateral"), "recall_time")
	thresholdChange := thresholdDifference(rows, "inhibition", "background", "lateral")

	evidence := fmt.Sprintf("%v sweeps against %v; a change of %v points", backgroundTime, lateralTime, thresholdChange)
	slower := exceeds(backgroundTime, lateralTime)
	noWorse := reaches(thresholdChange, 0)
	return evidence, verdicts(allOf(slower, noWorse))
}

var hiddenErrorsDoNotMatter = Claim{
	Statement: "After clamping, errors in the hidden layer do not matter.",
	Where:     "Results, after Eq. 4",
	Scope:     typical,
	Criterion: "A random hidden layer does not measurably lower the fraction recovered, over all corruptions. " +
		"Control: no clamping.",
	Needs: []string{"figE3_hidden"},
	Judge: judgeHiddenErrorsDoNotMatter,
}

func judgeHiddenErrorsDoNotMatter(results table.Results) (string, []Verdict) {
	rows := results["figE3_hidden"]
	changeIfClamped := effectOfRandomHiddenLayer(rows, "100")
	changeIfUnclamped := effectOfRandomHiddenLayer(rows, "0")

	evidence := fmt.Sprintf("a change of %v; control %v", changeIfClamped, changeIfUnclamped)
	verdict := controlled(reaches(changeIfClamped, 0), reaches(changeIfUnclamped, 0))
	return evidence, verdicts(verdict)
}

// effectOfRandomHiddenLayer returns the fraction recovered from a random hidden layer, after the
// inputs were clamped for some sweeps, minus the fraction recovered from a correct hidden layer.
func effectOfRandomHiddenLayer(rows table.Rows, clampSweeps string) stats.Estimate {
	difference := func(sample table.Rows) float64 {
		random := sample.Where("hidden_noise", "0.5").Where("clamp_sweeps", clampSweeps)
		correct := sample.Where("hidden_noise", "0")
		return estimate(random, "recovered").Value - estimate(correct, "recovered").Value
	}
	return stats.Jackknife(rows, difference)
}

var partialCuesAreCompleted = Claim{
	Statement: "The network completes partial cues.",
	Where:     "Results, after Eq. 1",
	Scope:     typical,
	Criterion: "Most recalls succeed with the fewest unknown inputs tried.",
	Needs:     []string{"figE3_partial"},
	Judge:     judgePartialCuesAreCompleted,
}

func judgePartialCuesAreCompleted(results table.Results) (string, []Verdict) {
	free := results["figE3_partial"].Where("noise", "partial")
	held := results["figE3_partial"].Where("noise", "partial-held")
	fromFewestUnknown, verdict := correctsFewestErrors(free)

	evidence := fmt.Sprintf("%s; threshold %v%%, or %v%% with the known inputs held",
		fromFewestUnknown, InterpolatedThreshold(free), InterpolatedThreshold(held))
	return evidence, verdicts(verdict)
}
