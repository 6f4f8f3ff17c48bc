package claims

import (
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// recallClaims are the paper's claims about the correction of random errors.
var recallClaims = []Claim{
	proportionalErrors,
	failuresVanish,
	recallIsAStep,
	recallFromFourPercent,
	learnedNetworkCorrects,
	recallAtFiniteTemperature,
}

var proportionalErrors = Claim{
	Statement: "The number of errors corrected grows in proportion to the size.",
	Question:  "Does the number of errors that can be corrected grow in proportion to the network?",
	Where:     "Figure 3b",
	Scope:     typical,
	Central:   true,
	Background: "We measured the threshold at several sizes. Growth in proportion means that it stays the " +
		"same percentage. The number of wrong inputs at the threshold then has an exponent of 1.",
	Criterion: "The number of wrong inputs at the threshold must grow with the number of inputs by an " +
		"exponent nearer 1 than 1/2.",
	Needs: []string{"fig3b"},
	Judge: judgeProportionalErrors,
}

func judgeProportionalErrors(results table.Results) (string, []Verdict) {
	rows := results["fig3b"]
	growth := errorsExponent(rows)
	whenSmall := InterpolatedThreshold(withLeast(rows, "n"))
	whenLarge := InterpolatedThreshold(withGreatest(rows, "n"))

	var evidence prose
	evidence.say("With %s inputs, the threshold is %s.", inputsOf(withLeast(rows, "n")), percentage(whenSmall))
	evidence.say("With %s inputs, it is %s.", inputsOf(withGreatest(rows, "n")), percentage(whenLarge))
	evidence.sayExponent("the errors corrected", growth)

	return evidence.text, verdicts(proportional(growth))
}

var failuresVanish = Claim{
	Statement: "Below the threshold, recall succeeds with a probability that tends to 1.",
	Question:  "Below the threshold, does recall become certain as the network grows?",
	Where:     "Results, on Figure 3b",
	Scope:     asymptotic,
	Background: "We counted the recalls that fail at 4% corruption, which is well below the threshold. " +
		"Failures are rare, so we used the coarse engine, a fast and approximate simulator.",
	Criterion: "At 4% corruption, the share of recalls that fail must fall with an exponent nearer -1 than " +
		"0, by the coarse engine. Input degree 3, which the paper's lemma excludes, is the control.",
	Needs: []string{"figE12_floor"},
	Judge: judgeFailuresVanish,
}

func judgeFailuresVanish(results table.Results) (string, []Verdict) {
	coarse := results["figE12_floor"].Where("engine", coarseEngine)
	exact := results["figE12_floor"].Where("engine", exactEngine)
	papers := withInputDegree(coarse, measured.PapersDegrees)
	degreeThree := withInputDegree(coarse, "3")
	exactFailures := estimate(withInputDegree(exact, measured.PapersDegrees), "failed")

	var evidence prose
	evidence.sayFailures(papers)
	evidence.sayExponent("the failures", exponentInN(papers, "failed"))
	evidence.say("As a check, the exact engine gives %s for the smaller size.", share(exactFailures))
	evidence.newParagraph()
	evidence.say("The control is networks of input degree 3, which the paper's proof does not cover.")
	evidence.sayFailures(degreeThree)

	verdict := vanishes(exponentInN(papers, "failed"))
	control := vanishes(exponentInN(degreeThree, "failed"))
	return evidence.text, verdicts(controlled(verdict, control))
}

var recallIsAStep = Claim{
	Statement: "The probability of recall is like a step.",
	Question:  "Does the change from success to failure get sharper as the network grows?",
	Where:     "Results, on Figure 3b",
	Scope:     asymptotic,
	Background: "The paper says that the chance of recall is like a step. We measured the width of that step: " +
		"how much more corruption it takes to go from 90% of recalls succeeding to 10%.",
	Criterion: "The fall from 90% to 10% recovered must be narrower with 1500 inputs than with 250.",
	Needs:     []string{"fig3b"},
	Judge:     judgeRecallIsAStep,
}

// The shares of recovered trials between which the width of the step is measured.
const (
	topOfStep    = 0.9
	bottomOfStep = 0.1
)

func judgeRecallIsAStep(results table.Results) (string, []Verdict) {
	small := results["fig3b"].Where("n", "250")
	large := results["fig3b"].Where("n", "1500")
	widthWhenSmall := stats.Jackknife(small, stepWidth)
	widthWhenLarge := stats.Jackknife(large, stepWidth)
	topWhenSmall := crossing(small, "recovered", "corruption", topOfStep).Times(percent)

	var evidence prose
	evidence.say("With 250 inputs, the width is %s.", points(widthWhenSmall))
	evidence.say("That fall starts at a corruption of %s.", percentage(topWhenSmall))
	evidence.say("With 1500 inputs, the width is %s.", points(widthWhenLarge))

	return evidence.text, verdicts(exceeds(widthWhenSmall, widthWhenLarge))
}

// stepWidth returns the percentage points of corruption from the top of the step to its bottom.
func stepWidth(rows table.Rows) float64 {
	curve := measured.Of(rows, "recovered").Curve(rows, "corruption")
	return percent * (curve.Crossing(bottomOfStep) - curve.Crossing(topOfStep))
}

var recallFromFourPercent = Claim{
	Statement: "With 4% of all nodes corrupted, the network returns to the stored state.",
	Question:  "Does the network return to its memory from 4% corruption?",
	Where:     "Caption of Figure 3c",
	Scope:     typical,
	Background: "The paper corrupts 4% of \"all nodes\", which could mean the inputs or all neurons. We tried " +
		"both. A recall usually starts with clamping: the inputs are held at the cue while the hidden neurons " +
		"settle.",
	Criterion: "Most recalls must succeed. Random hidden neurons without clamping are the control.",
	Readings: []string{
		"If the 4% are of the inputs",
		"If they are of all neurons, and nothing is clamped",
	},
	Needs: []string{"figE3_hidden"},
	Judge: judgeRecallFromFourPercent,
}

func judgeRecallFromFourPercent(results table.Results) (string, []Verdict) {
	rows := results["figE3_hidden"].Where("corruption", "0.04")
	clamped := rows.Where("clamp_sweeps", "100")
	unclamped := rows.Where("clamp_sweeps", "0")
	withInputsCorrupted := estimate(clamped.Where("hidden_noise", "0"), "recovered")
	withAllCorrupted := estimate(unclamped.Where("hidden_noise", "0.04"), "recovered")
	withRandomHidden := estimate(unclamped.Where("hidden_noise", "0.5"), "recovered")

	var evidence prose
	evidence.say("With only the inputs corrupted, %s of recalls succeed.", share(withInputsCorrupted))
	evidence.say("With the hidden neurons corrupted too, and no clamping, %s do.", share(withAllCorrupted))
	evidence.say("The control starts the hidden neurons at random without clamping, which should ruin recall. "+
		"There %s succeed.",
		share(withRandomHidden))

	control := overHalf(withRandomHidden)
	ifInputs := controlled(overHalf(withInputsCorrupted), control)
	ifAllNeurons := controlled(overHalf(withAllCorrupted), control)
	return evidence.text, verdicts(ifInputs, ifAllNeurons)
}

var learnedNetworkCorrects = Claim{
	Statement: "The self-organised network corrects errors.",
	Question:  "Does a network that learned its constraints correct errors?",
	Where:     "Figure 5c",
	Scope:     typical,
	Background: "We tried three kinds of memory. The first is the first pattern that the network was shown. " +
		"The second was never shown: each node learned from patterns of its own, and we then shifted the " +
		"constraints to make a random state a memory. The third was never shown either, and we found it by " +
		"searching a tiny network whose nodes shared their patterns.",
	Criterion: "For each of the three kinds of memory, most recalls must succeed at the least corruption " +
		"tried.",
	Needs: []string{"fig5c", "fig5c_new"},
	Judge: judgeLearnedNetworkCorrects,
}

func judgeLearnedNetworkCorrects(results table.Results) (string, []Verdict) {
	firstPattern := results["fig5c"]
	plantedState := results["fig5c_new"].Where("learning", "separate")
	newState := results["fig5c_new"].Where("learning", "shared").Where("memory", "new")
	_, correctsFirst := correctsFewestErrors(firstPattern)
	_, correctsPlanted := correctsFewestErrors(plantedState)
	newStateEvidence, correctsNew := correctsFewestErrors(newState)

	var evidence prose
	evidence.say("With 480 inputs, the first kind has a threshold of %s.",
		percentage(InterpolatedThreshold(firstPattern)))
	evidence.say("The second kind has one of %s.", percentage(InterpolatedThreshold(plantedState)))
	evidence.say("The tiny network has 40 inputs, with input degree 4 and node degree 10. There %s.",
		newStateEvidence)

	return evidence.text, verdicts(allOf(correctsFirst, correctsPlanted, correctsNew))
}

var recallAtFiniteTemperature = Claim{
	Statement: "At finite temperature, recall works up to small fluctuations around the stored state.",
	Question:  "Does recall still work when the neurons are noisy?",
	Where:     "Figure S2; supplement section 10",
	Scope:     typical,
	Central:   true,
	Background: "At a temperature above zero, neurons sometimes flip at random. The paper gives the " +
		"temperature by its inverse β, so a lower β is noisier. A few inputs are then wrong even in a network " +
		"that starts in a memory. A recall succeeds if it ends within the paper's band: at most two standard " +
		"deviations above that usual number of wrong inputs.",
	Criterion: "At both of the paper's temperatures, most recalls from the least corruption tried must end " +
		"within the band. The greatest corruption tried is the control.",
	Needs: []string{"figS2a"},
	Judge: judgeRecallAtFiniteTemperature,
}

func judgeRecallAtFiniteTemperature(results table.Results) (string, []Verdict) {
	var evidence prose
	verdict := Holds
	for _, beta := range []string{"4", "4.5"} {
		evidence.newParagraph()
		rows := results["figS2a"].Where("beta", beta)
		fromFewestErrors, corrects := correctsFewestErrors(rows)
		fromMostErrors := estimate(withGreatest(rows, "corruption"), "recovered")
		errorsAtEquilibrium := rows.Mean("equilibrium_mean")

		evidence.say("At β = %s, the usual number of wrong inputs is %.2g.", beta, errorsAtEquilibrium)
		evidence.say("There %s.", fromFewestErrors)
		evidence.say("In the control, which has the greatest corruption tried, %s do.", share(fromMostErrors))
		verdict = allOf(verdict, controlled(corrects, overHalf(fromMostErrors)))
	}
	return evidence.text, verdicts(verdict)
}
