package claims

import (
	"fmt"
	"strings"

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
	Where:     "Figure 3b",
	Scope:     typical,
	Central:   true,
	Criterion: "The errors at the threshold grow with N by an exponent nearer 1 than 1/2.",
	Needs:     []string{"fig3b"},
	Judge:     judgeProportionalErrors,
}

func judgeProportionalErrors(results table.Results) (string, []Verdict) {
	rows := results["fig3b"]
	growth := errorsExponent(rows)
	whenSmall := InterpolatedThreshold(withLeast(rows, "n"))
	whenLarge := InterpolatedThreshold(withGreatest(rows, "n"))

	evidence := fmt.Sprintf("exponent %v; the threshold is %v%% at the smallest N and %v%% at the largest",
		growth, whenSmall, whenLarge)
	return evidence, verdicts(proportional(growth))
}

var failuresVanish = Claim{
	Statement: "Below the threshold, recall succeeds with a probability that tends to 1.",
	Where:     "Results, on Figure 3b",
	Scope:     asymptotic,
	Criterion: "Failures at 4% fall with an exponent nearer -1 than 0, by the approximate coarse engine. " +
		"Control: input degree 3, which the paper's lemma excludes.",
	Needs: []string{"figE12_floor"},
	Judge: judgeFailuresVanish,
}

func judgeFailuresVanish(results table.Results) (string, []Verdict) {
	coarse := results["figE12_floor"].Where("engine", coarseEngine)
	exact := results["figE12_floor"].Where("engine", exactEngine)
	papers := WithInputDegree(coarse, measured.PapersDegrees)
	degreeThree := WithInputDegree(coarse, "3")
	exactFailures := estimate(WithInputDegree(exact, measured.PapersDegrees), "failed")

	evidence := fmt.Sprintf("%s (exactly, the first is %v); control %s",
		atBothEnds(papers, "failed"), exactFailures, atBothEnds(degreeThree, "failed"))
	verdict := vanishes(exponentInN(papers, "failed"))
	control := vanishes(exponentInN(degreeThree, "failed"))
	return evidence, verdicts(controlled(verdict, control))
}

var recallIsAStep = Claim{
	Statement: "The probability of recall is like a step.",
	Where:     "Results, on Figure 3b",
	Scope:     asymptotic,
	Criterion: "The fall from 90% to 10% recovered is narrower at N = 1500 than at N = 250.",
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

	evidence := fmt.Sprintf("%v points at N = 250, where nine in ten succeed at %v%%; %v points at N = 1500",
		widthWhenSmall, topWhenSmall, widthWhenLarge)
	return evidence, verdicts(exceeds(widthWhenSmall, widthWhenLarge))
}

// stepWidth returns the percentage points of corruption from the top of the step to its bottom.
func stepWidth(rows table.Rows) float64 {
	curve := measured.Of(rows, "recovered").Curve(rows, "corruption")
	return percent * (curve.Crossing(bottomOfStep) - curve.Crossing(topOfStep))
}

var recallFromFourPercent = Claim{
	Statement: "With 4% of all nodes corrupted, the network returns to the stored state.",
	Where:     "Caption of Figure 3c",
	Scope:     typical,
	Criterion: "Most recalls succeed. Control: a random hidden layer without clamping.",
	Readings: []string{
		"If those are the inputs",
		"If they are all neurons, and nothing is clamped",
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

	evidence := fmt.Sprintf("%v and %v; control %v", withInputsCorrupted, withAllCorrupted, withRandomHidden)
	control := overHalf(withRandomHidden)
	ifInputs := controlled(overHalf(withInputsCorrupted), control)
	ifAllNeurons := controlled(overHalf(withAllCorrupted), control)
	return evidence, verdicts(ifInputs, ifAllNeurons)
}

var learnedNetworkCorrects = Claim{
	Statement: "The self-organised network corrects errors.",
	Where:     "Figure 5c",
	Scope:     typical,
	Criterion: "Most recalls succeed from the fewest errors tried: of the first pattern, " +
		"and of states that were never presented.",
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

	evidence := fmt.Sprintf(
		"thresholds at N = 480 of %v%% for the first pattern and %v%% for a planted state of separate sets; "+
			"for a new state of shared sets, at N = 40 and degrees 4 and 10, %s",
		InterpolatedThreshold(firstPattern), InterpolatedThreshold(plantedState), newStateEvidence)
	return evidence, verdicts(allOf(correctsFirst, correctsPlanted, correctsNew))
}

var recallAtFiniteTemperature = Claim{
	Statement: "At finite temperature, recall works up to small fluctuations around the stored state.",
	Where:     "Figure S2; supplement section 10",
	Scope:     typical,
	Central:   true,
	Criterion: "At both of its temperatures, most recalls from the fewest errors tried end within the paper's band. " +
		"Control: the most errors tried.",
	Needs: []string{"figS2a"},
	Judge: judgeRecallAtFiniteTemperature,
}

func judgeRecallAtFiniteTemperature(results table.Results) (string, []Verdict) {
	var evidence []string
	verdict := Holds
	for _, beta := range []string{"4", "4.5"} {
		rows := results["figS2a"].Where("beta", beta)
		fromFewestErrors, corrects := correctsFewestErrors(rows)
		fromMostErrors := estimate(withGreatest(rows, "corruption"), "recovered")
		errorsAtEquilibrium := rows.Mean("equilibrium_mean")

		part := fmt.Sprintf("β = %s: %s, around %.2g errors", beta, fromFewestErrors, errorsAtEquilibrium)
		evidence = append(evidence, part)
		verdict = allOf(verdict, controlled(corrects, overHalf(fromMostErrors)))
	}
	return strings.Join(evidence, "; "), verdicts(verdict)
}
