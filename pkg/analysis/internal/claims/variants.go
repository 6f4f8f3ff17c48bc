package claims

import (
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
	Question:  "Do weak constraints still bring the network nearer to the memory?",
	Where:     "Supplement section 9",
	Scope:     typical,
	Background: "An ordinary node notices every single wrong input. A weak one notices it only with a " +
		"probability p. We tried networks with 300 inputs and input degree 5.",
	Criterion: "With 300 inputs, input degree 5 and the least p tried, fewer errors must remain than the cue " +
		"had. Input degree 3, which expands too little, is the control.",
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

	var evidence prose
	evidence.say("The weakest nodes that we tried have p = %s.", weakest.First().Text("forbid_probability"))
	evidence.say("A cue has %s wrong inputs, and on average %s remain after recall.",
		bare(errorsInCue), number(errorsLeft))
	evidence.say("The memory is recovered exactly in %s of recalls.", share(recovered))
	evidence.say("The control has input degree 3, which should be too few nodes for each input. There %s wrong "+
		"inputs remain.",
		number(errorsLeftInControl))

	verdict := controlled(below(errorsLeft, errorsInCue), below(errorsLeftInControl, errorsInCue))
	return evidence.text, verdicts(verdict)
}

var nearbyMinimaStayNear = Claim{
	Statement: "With weak constraints, the set of minima around a stored state does not grow with the network.",
	Question:  "With weak constraints, does a large network stay as near its memory as a small one?",
	Where:     "Supplement section 9",
	Scope:     asymptotic,
	Background: "A weak node notices a wrong input only with a probability p, so a network can drift some way " +
		"from a memory. The paper says that this distance does not grow with the network. At input degree 5, " +
		"its argument needs p to be above 5/6 in large networks. We took p = 0.85, started in the memory, and " +
		"counted the wrong inputs at the end. The paper does not say how to build weak nodes, so the " +
		"construction is ours.",
	Criterion: "At input degree 5 and p = 0.85, the wrong inputs must grow with the number of inputs by an " +
		"exponent nearer 0 than 1. The control is p = 0.7. A no counts only if the paper's remedy, a degree " +
		"that grows with the network, does meet this criterion.",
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

	var evidence prose
	evidence.sayAtBothEnds("With %s inputs, on average %s are wrong.", withinPremise, "final_errors", number)
	evidence.sayExponent("the wrong inputs", growth)
	evidence.newParagraph()
	evidence.say("The control has p = 0.7, which is too weak for the paper's argument. Its exponent is %s.",
		number(growthInControl))
	evidence.say("The paper's remedy is to raise the input degree with the size, which we did from 5 to 7. "+
		"With that remedy, the control's exponent becomes %s.",
		number(growthWithRemedy))

	staysNear := below(growth, betweenConstantAndLinear)
	remedyWorks := below(growthWithRemedy, betweenConstantAndLinear)
	if staysNear == Fails && remedyWorks != Holds {
		return evidence.text, verdicts(Undecided) // the criterion may be too hard for any network
	}
	return evidence.text, verdicts(controlled(staysNear, below(growthInControl, betweenConstantAndLinear)))
}

var degreeMakesUpForWeakness = Claim{
	Statement: "A higher input degree makes up for weaker constraints.",
	Question:  "Does a higher input degree make up for weak constraints?",
	Where:     "Supplement section 9",
	Scope:     typical,
	Background: "We took weak nodes that notice a wrong input with a probability of 0.7, and counted the " +
		"wrong inputs that remain after recall.",
	Criterion: "With that probability, fewer errors must remain at input degree 5 than at 3, and fewer at 7 " +
		"than at 5.",
	Needs: []string{"figE1_weak"},
	Judge: judgeDegreeMakesUpForWeakness,
}

func judgeDegreeMakesUpForWeakness(results table.Results) (string, []Verdict) {
	rows := results["figE1_weak"].Where("forbid_probability", "0.7")
	errorsAtThree := estimate(rows.Where("input_degree", "3"), "final_errors")
	errorsAtFive := estimate(rows.Where("input_degree", "5"), "final_errors")
	errorsAtSeven := estimate(rows.Where("input_degree", "7"), "final_errors")

	var evidence prose
	evidence.say("At input degree 3, on average %s remain.", number(errorsAtThree))
	evidence.say("At degree 5 it is %s.", number(errorsAtFive))
	evidence.say("At degree 7 it is %s.", number(errorsAtSeven))

	verdict := allOf(exceeds(errorsAtThree, errorsAtFive), exceeds(errorsAtFive, errorsAtSeven))
	return evidence.text, verdicts(verdict)
}

var backgroundInhibitionIsNoWorse = Claim{
	Statement: "Background inhibition is slower, but no worse.",
	Question:  "Is recall with background inhibition slower, but no worse?",
	Where:     "Supplement section 7, and the results for global inhibition",
	Scope:     typical,
	Background: "Usually the hidden neurons of a node inhibit each other. Background inhibition replaces that " +
		"with a constant inhibition of each one. The paper makes the same claim for a global inhibition, which " +
		"we do not simulate.",
	Criterion: "Recall from 4% corruption must take longer than with inhibition within nodes, and the " +
		"threshold must not be measurably lower.",
	Needs: []string{"figE2_background"},
	Judge: judgeBackgroundInhibitionIsNoWorse,
}

func judgeBackgroundInhibitionIsNoWorse(results table.Results) (string, []Verdict) {
	rows := results["figE2_background"]
	atFourPercent := rows.Where("corruption", "0.04")
	backgroundTime := estimate(atFourPercent.Where("inhibition", "background"), "recall_time")
	lateralTime := estimate(atFourPercent.Where("inhibition", "lateral"), "recall_time")
	thresholdChange := thresholdDifference(rows, "inhibition", "background", "lateral")

	var evidence prose
	evidence.say("With background inhibition, a recall from 4%% corruption takes %s sweeps.", number(backgroundTime))
	evidence.say("With the usual kind it takes %s.", number(lateralTime))
	evidence.say("Background inhibition changes the threshold by %s.", points(thresholdChange))

	slower := exceeds(backgroundTime, lateralTime)
	noWorse := reaches(thresholdChange, 0)
	return evidence.text, verdicts(allOf(slower, noWorse))
}

var hiddenErrorsDoNotMatter = Claim{
	Statement: "After clamping, errors in the hidden layer do not matter.",
	Question:  "Are errors in the hidden neurons harmless, if the cue is clamped first?",
	Where:     "Results, after Eq. 4",
	Scope:     typical,
	Background: "Clamping holds the inputs at the cue while the hidden neurons settle. We compared recalls " +
		"that start with random hidden neurons and with correct ones.",
	Criterion: "Over all corruptions together, random hidden neurons must not measurably lower the share of " +
		"recalls that succeed. Recall without clamping is the control.",
	Needs: []string{"figE3_hidden"},
	Judge: judgeHiddenErrorsDoNotMatter,
}

func judgeHiddenErrorsDoNotMatter(results table.Results) (string, []Verdict) {
	rows := results["figE3_hidden"]
	changeIfClamped := effectOfRandomHiddenLayer(rows, "100")
	changeIfUnclamped := effectOfRandomHiddenLayer(rows, "0")

	var evidence prose
	evidence.say("With clamping, a random start changes the share of recalls that succeed by %s.",
		points(changeIfClamped.Times(percent)))
	evidence.say("The control leaves out the clamping, so that a random start should do harm. There the change "+
		"is %s.",
		points(changeIfUnclamped.Times(percent)))

	verdict := controlled(reaches(changeIfClamped, 0), reaches(changeIfUnclamped, 0))
	return evidence.text, verdicts(verdict)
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
	Question:  "Can the network complete a cue of which a part is missing?",
	Where:     "Results, after Eq. 1",
	Scope:     typical,
	Background: "Here the corruption is the share of the inputs that are unknown. Each of them starts at a " +
		"coin toss.",
	Criterion: "Most recalls must succeed with the fewest unknown inputs tried.",
	Needs:     []string{"figE3_partial"},
	Judge:     judgePartialCuesAreCompleted,
}

func judgePartialCuesAreCompleted(results table.Results) (string, []Verdict) {
	free := results["figE3_partial"].Where("noise", "partial")
	held := results["figE3_partial"].Where("noise", "partial-held")
	fromFewestUnknown, verdict := correctsFewestErrors(free)

	var evidence prose
	evidence.say("In this test, %s.", fromFewestUnknown)
	evidence.say("Half of the recalls succeed when %s of the inputs are unknown.",
		percentage(InterpolatedThreshold(free)))
	evidence.say("If the known inputs are held fixed, that figure is %s.", percentage(InterpolatedThreshold(held)))

	return evidence.text, verdicts(verdict)
}
