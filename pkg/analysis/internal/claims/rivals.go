package claims

import (
	"fmt"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// rivalClaims are the paper's claims about other decoders and other memories.
var rivalClaims = []Claim{
	onAParWithModernCodes,
	beliefPropagationCorrectsMore,
	higherOrderNetworksCorrect,
	cliqueRateVanishes,
}

var onAParWithModernCodes = Claim{
	Statement: "The network corrects errors on a par with modern codes of the same rate.",
	Where:     `Abstract; the Discussion says "comparable"`,
	Scope:     typical,
	Central:   true,
	Criterion: "Its threshold is at least three quarters of the code's. The paper gives no margin, so this one is " +
		"ours, and we chose it knowing the thresholds. Greedy flipping is compared on the paper's graphs, and " +
		"belief propagation at rates 0.05 and 0.5, with each side at its best degree.",
	Readings: []string{
		"Beside expander codes with greedy bit flipping, which the Discussion cites",
		"Beside belief propagation, which its footnote grants to be better",
	},
	Needs: []string{"figE4_decoders", "figE4_greedy", "figE7_rate", "figE15_bp"},
	Judge: judgeOnAParWithModernCodes,
}

// onAPar judges that the network's threshold comes near enough to a code's.
func onAPar(network, code stats.Estimate) Verdict {
	const leastShare = 0.75
	return above(network.Minus(code.Times(leastShare)), 0)
}

func judgeOnAParWithModernCodes(results table.Results) (string, []Verdict) {
	network := InterpolatedThreshold(results["figE4_decoders"].Where("noise", "random").Where("decoder", "network"))
	greedy := InterpolatedThreshold(results["figE4_greedy"].Where("noise", "random"))
	evidence := fmt.Sprintf("%v%% against %v%% for greedy flipping", network, greedy)

	besideBeliefPropagation := Holds
	for _, ratio := range []string{lowRateRatio, highRateRatio} {
		bestNetwork := ThresholdAtBestDegree(results["figE7_rate"].Where("constraint_ratio", ratio))
		bestCode := ThresholdAtBestDegree(results["figE15_bp"].Where("constraint_ratio", ratio))

		evidence += fmt.Sprintf("; %v%% against %v%% for belief propagation", bestNetwork, bestCode)
		besideBeliefPropagation = allOf(besideBeliefPropagation, onAPar(bestNetwork, bestCode))
	}
	return evidence, verdicts(onAPar(network, greedy), besideBeliefPropagation)
}

// ThresholdAtBestDegree returns the highest searched threshold of any input degree, in percent.
func ThresholdAtBestDegree(rows table.Rows) stats.Estimate {
	var thresholds []stats.Estimate
	for _, degree := range rows.GroupBy("input_degree") {
		thresholds = append(thresholds, SearchedThreshold(degree))
	}
	return highest(thresholds)
}

var beliefPropagationCorrectsMore = Claim{
	Statement: "Belief propagation corrects more than the network.",
	Where:     "Discussion, footnote",
	Scope:     typical,
	Criterion: betterDecoderCriterion,
	Needs:     []string{"figE4_decoders"},
	Judge:     judgeBeliefPropagationCorrectsMore,
}

func judgeBeliefPropagationCorrectsMore(results table.Results) (string, []Verdict) {
	return judgeBetterDecoder(results["figE4_decoders"], "bp", "network")
}

const betterDecoderCriterion = "Its threshold at N = 1000 is higher, on the same graphs and cues."

// judgeBetterDecoder judges that one decoder has a higher threshold for random errors than another.
func judgeBetterDecoder(recalls table.Rows, better, worse string) (string, []Verdict) {
	rows := recalls.Where("noise", "random")
	betterThreshold := InterpolatedThreshold(rows.Where("decoder", better))
	worseThreshold := InterpolatedThreshold(rows.Where("decoder", worse))
	lead := thresholdDifference(rows, "decoder", better, worse)

	evidence := fmt.Sprintf("%v%% against %v%%", betterThreshold, worseThreshold)
	return evidence, verdicts(above(lead, 0))
}

var higherOrderNetworksCorrect = Claim{
	Statement: "Sparse higher-order Hopfield networks correct errors without hidden neurons.",
	Where:     "Discussion; supplement section 7",
	Scope:     typical,
	Criterion: "Most recalls succeed from the fewest errors tried. " +
		"Control: the dense higher-order network of a Hamming code.",
	Needs: []string{"figE4_decoders", "fig2_decoding"},
	Judge: judgeHigherOrderNetworksCorrect,
}

func judgeHigherOrderNetworksCorrect(results table.Results) (string, []Verdict) {
	sparse := results["figE4_decoders"].Where("noise", "random").Where("decoder", "higher-order")
	dense := withGreatest(results["fig2_decoding"], "length")
	fromFewestErrors, corrects := correctsFewestErrors(sparse)
	recoveredByDense := estimate(dense, "recovered")

	evidence := fmt.Sprintf("%s, with threshold %v%%; control %v",
		fromFewestErrors, InterpolatedThreshold(sparse), recoveredByDense)
	return evidence, verdicts(controlled(corrects, overHalf(recoveredByDense)))
}

var cliqueRateVanishes = Claim{
	Statement: "The clique network is robust to random errors, but its rate vanishes with size.",
	Where:     "Introduction; Discussion",
	Scope:     asymptotic,
	Criterion: "Its bits grow with its neurons by an exponent nearer 1/2 than 1, " +
		"and with its best weight the errors corrected by one nearer 1.",
	Needs: []string{"figE5_clique", "figE15_tuned"},
	Judge: judgeCliqueRateVanishes,
}

func judgeCliqueRateVanishes(results table.Results) (string, []Verdict) {
	cliques := results["figE5_clique"]
	tuned := results["figE15_tuned"]
	errorsCorrected := func(size table.Rows) stats.Estimate {
		return toleranceAtBestWeight(size, tuned).Times(size.Mean("neurons"))
	}
	bitsGrowth := bitsExponent(cliques, "vertices")
	errorsGrowth := exponent(cliques.Along("vertices"), "neurons", errorsCorrected)
	largestThreshold := toleranceAtBestWeight(withGreatest(cliques, "vertices"), tuned).Times(percent)

	evidence := fmt.Sprintf("exponents %.2f and %.2f; the largest has the threshold %v%%",
		bitsGrowth.Value, errorsGrowth.Value, largestThreshold)
	rateVanishes := below(bitsGrowth, betweenSquareRootAndLinear)
	robust := proportional(errorsGrowth)
	return evidence, verdicts(allOf(rateVanishes, robust))
}

// toleranceAtBestWeight returns the threshold of the clique network of one size, as a fraction.
func toleranceAtBestWeight(size, tuned table.Rows) stats.Estimate {
	onlyMemory := measured.Cliques(size, tuned)[0] // there is one for each size
	return onlyMemory.Tolerance
}
