package claims

import (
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
	Question:  "Does the network correct errors on a par with modern codes of the same rate?",
	Where:     `Abstract; the Discussion says "comparable"`,
	Scope:     typical,
	Central:   true,
	Background: "We compared it with two decoders, which are algorithms that correct errors under the same " +
		"constraints. Greedy bit flipping always flips the input whose unsatisfied nodes most outnumber its " +
		"satisfied ones. Belief propagation passes probabilities between inputs and nodes, and is what modern " +
		"codes use. The paper's Discussion cites the first, and grants in a footnote that the second is better.",
	Criterion: "The network's threshold must be at least three quarters of the decoder's. The paper gives no " +
		"margin, so this one is ours, and we chose it knowing the thresholds. Greedy flipping is compared on " +
		"the paper's wiring. Belief propagation is compared at rates 0.05 and 0.5, with each side at its best " +
		"input degree.",
	Readings: []string{
		"Against greedy bit flipping",
		"Against belief propagation",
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

	var evidence prose
	evidence.say("On the paper's wiring, the network has a threshold of %s, and greedy flipping one of %s.",
		percentage(network), percentage(greedy))
	evidence.say("Against belief propagation, each side gets its best input degree.")

	besideBeliefPropagation := Holds
	for _, ratio := range []string{lowRateRatio, highRateRatio} {
		bestNetwork := ThresholdAtBestDegree(results["figE7_rate"].Where("constraint_ratio", ratio))
		bestCode := ThresholdAtBestDegree(results["figE15_bp"].Where("constraint_ratio", ratio))

		rate := 1 - results["figE7_rate"].Where("constraint_ratio", ratio).Mean("constraint_ratio")
		evidence.say("At rate %s, the network reaches %s and belief propagation %s.",
			bare(rate), percentage(bestNetwork), percentage(bestCode))
		besideBeliefPropagation = allOf(besideBeliefPropagation, onAPar(bestNetwork, bestCode))
	}
	return evidence.text, verdicts(onAPar(network, greedy), besideBeliefPropagation)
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
	Question:  "Does belief propagation correct more errors than the network?",
	Where:     "Discussion, footnote",
	Scope:     typical,
	Background: "Belief propagation is the decoder of modern codes. It passes probabilities between inputs " +
		"and nodes, where the network has only neurons that are on or off.",
	Criterion: "Belief propagation must have a higher threshold than the network on the same networks and " +
		"cues, with 1000 inputs.",
	Needs: []string{"figE4_decoders"},
	Judge: judgeBeliefPropagationCorrectsMore,
}

func judgeBeliefPropagationCorrectsMore(results table.Results) (string, []Verdict) {
	return judgeBetterDecoder(results["figE4_decoders"], "bp", "network")
}

// decoderNames puts the values of the parameter decoder in words.
var decoderNames = map[string]string{
	"network": "the network",
	"bp":      "belief propagation",
	"greedy":  "greedy flipping",
	"bitflip": "flipping in random order",
}

// judgeBetterDecoder judges that one decoder has a higher threshold for random errors than another.
func judgeBetterDecoder(recalls table.Rows, better, worse string) (string, []Verdict) {
	rows := recalls.Where("noise", "random")
	betterThreshold := InterpolatedThreshold(rows.Where("decoder", better))
	worseThreshold := InterpolatedThreshold(rows.Where("decoder", worse))
	lead := thresholdDifference(rows, "decoder", better, worse)

	var evidence prose
	evidence.say("The threshold of %s is %s.", decoderNames[better], percentage(betterThreshold))
	evidence.say("That of %s is %s.", decoderNames[worse], percentage(worseThreshold))
	return evidence.text, verdicts(above(lead, 0))
}

var higherOrderNetworksCorrect = Claim{
	Statement: "Sparse higher-order Hopfield networks correct errors without hidden neurons.",
	Question:  "Can a sparse higher-order network correct errors without hidden neurons?",
	Where:     "Discussion; supplement section 7",
	Scope:     typical,
	Background: "In a higher-order network, one connection joins several inputs at once, and so does the work " +
		"of a whole node. It is sparse if each input takes part in only a few connections, and each of these " +
		"joins only a few inputs.",
	Criterion: "Most recalls must succeed at the least corruption tried. The dense higher-order network of a " +
		"Hamming code is the control.",
	Needs: []string{"figE4_decoders", "fig2_decoding"},
	Judge: judgeHigherOrderNetworksCorrect,
}

func judgeHigherOrderNetworksCorrect(results table.Results) (string, []Verdict) {
	sparse := results["figE4_decoders"].Where("noise", "random").Where("decoder", "higher-order")
	dense := withGreatest(results["fig2_decoding"], "length")
	fromFewestErrors, corrects := correctsFewestErrors(sparse)
	recoveredByDense := estimate(dense, "recovered")

	var evidence prose
	evidence.say("In the sparse network, %s.", fromFewestErrors)
	evidence.say("Its threshold is %s.", percentage(InterpolatedThreshold(sparse)))
	evidence.say("The control is the dense network of a Hamming code, which should decode badly. It recovers "+
		"from a single error in %s of recalls.",
		share(recoveredByDense))

	return evidence.text, verdicts(controlled(corrects, overHalf(recoveredByDense)))
}

var cliqueRateVanishes = Claim{
	Statement: "The clique network is robust to random errors, but its rate vanishes with size.",
	Question:  "Does the clique network bear many errors, but store ever less for each neuron?",
	Where:     "Introduction; Discussion",
	Scope:     asymptotic,
	Background: "The clique network is a rival memory. Each neuron stands for a link between two points, and " +
		"each memory is a group of points that are all linked. We measured how its bits and the errors that it " +
		"corrects grow with its neurons. An exponent below 1 means ever less for each neuron.",
	Criterion: "Its bits must grow with its neurons by an exponent nearer 1/2 than 1. With its best weight, " +
		"the errors that it corrects must grow by an exponent nearer 1 than 1/2.",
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

	var evidence prose
	evidence.say("The bits have an exponent of %s.", number(bitsGrowth))
	evidence.say("The errors corrected have one of %s.", number(errorsGrowth))
	evidence.say("The largest clique network has a threshold of %s.", percentage(largestThreshold))

	rateVanishes := below(bitsGrowth, betweenSquareRootAndLinear)
	robust := proportional(errorsGrowth)
	return evidence.text, verdicts(allOf(rateVanishes, robust))
}

// toleranceAtBestWeight returns the threshold of the clique network of one size, as a fraction.
func toleranceAtBestWeight(size, tuned table.Rows) stats.Estimate {
	onlyMemory := measured.Cliques(size, tuned)[0] // there is one for each size
	return onlyMemory.Tolerance
}
