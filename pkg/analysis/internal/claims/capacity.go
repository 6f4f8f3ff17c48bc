package claims

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// capacityClaims are the paper's claims about the number of stable states.
var capacityClaims = []Claim{
	exponentialCapacity,
	duplicateConstraints,
	largeNetworksLieOnTheLine,
	learnedCapacity,
	shallowMinima,
	capacityCostsRobustness,
}

var exponentialCapacity = Claim{
	Statement: "The number of stable states is exponential in the size of the network.",
	Question:  "Does the number of memories grow exponentially with the size of the network?",
	Where:     "Figure 3a; Eqs. 2 and 3",
	Scope:     asymptotic,
	Central:   true,
	Background: "We counted the memories of networks of many sizes, and give each count in bits: b bits stand " +
		"for 2^b memories. The count is exponential if the bits grow in proportion to the number of neurons, " +
		"hidden ones included. That would be an exponent of 1.",
	Criterion: "The bits must grow with the number of all neurons by an exponent nearer 1 than 1/2. The " +
		"clique network is the control.",
	Needs: []string{"fig3a", "figE5_clique"},
	Judge: judgeExponentialCapacity,
}

func judgeExponentialCapacity(results table.Results) (string, []Verdict) {
	expanders := results["fig3a"]
	expanderExponent := bitsExponent(expanders, "n")
	cliqueExponent := bitsExponent(results["figE5_clique"], "vertices")
	rate := estimate(withGreatest(expanders, "n"), "rate")

	var evidence prose
	evidence.say("The largest networks have %s inputs, and store %s bits for each input.",
		inputsOf(withGreatest(expanders, "n")), number(rate))
	evidence.sayExponent("the bits", expanderExponent)
	evidence.say("The control is the clique network, a rival memory whose bits should grow only as the square "+
		"root of its neurons. Its exponent is %s.",
		number(cliqueExponent))

	verdict := controlled(proportional(expanderExponent), proportional(cliqueExponent))
	return evidence.text, verdicts(verdict)
}

var duplicateConstraints = Claim{
	Statement: "Small networks lie above the line because of duplicate constraints.",
	Question:  "Are duplicate nodes the reason why some small networks have extra memories?",
	Where:     "Caption of Figure 3a",
	Scope:     typical,
	Background: "Each node should halve the number of memories. That gives the paper's Eq. 2, which is the " +
		"line in its Figure 3a. Some small networks have more memories than this. The paper puts that down to " +
		"duplicates: two nodes that watch the same inputs, so that the second rules out nothing new.",
	Criterion: "Most of our networks with extra memories must have two nodes with the same inputs. A node " +
		"that merely follows from several others does not count, because every network with extra memories has " +
		"one by definition.",
	Needs: []string{"fig3a_small"},
	Judge: judgeDuplicateConstraints,
}

func judgeDuplicateConstraints(results table.Results) (string, []Verdict) {
	aboveLine := results["fig3a_small"].Filter(func(network table.Row) bool { return excessBits(network) > 0 })
	shareWithDuplicates := measured.MeanOf(aboveLine, oneIfDuplicateNodes)
	countWithDuplicates := shareWithDuplicates.Value * float64(len(aboveLine))

	var evidence prose
	evidence.say("We found %d networks with extra memories. The number of these that have duplicate nodes is "+
		"%.0f.",
		len(aboveLine), countWithDuplicates)

	return evidence.text, verdicts(overHalf(shareWithDuplicates))
}

var largeNetworksLieOnTheLine = Claim{
	Statement: "Larger networks all lie on the line.",
	Question:  "Do all larger networks have just the predicted number of memories?",
	Where:     "Caption of Figure 3a",
	Scope:     typical,
	Background: "The paper's Eq. 2 predicts the number of memories from the numbers of inputs and nodes. A " +
		"network can have more, but never fewer.",
	Criterion: "No network with 200 inputs may have more memories than Eq. 2 gives. Networks with 20 inputs " +
		"are the control.",
	Needs: []string{"fig3a_small"},
	Judge: judgeLargeNetworksLieOnTheLine,
}

func judgeLargeNetworksLieOnTheLine(results table.Results) (string, []Verdict) {
	large := results["fig3a_small"].Where("n", "200")
	small := results["fig3a_small"].Where("n", "20")
	shareWhenLarge := measured.MeanOf(large, oneIfAboveLine)
	shareWhenSmall := measured.MeanOf(small, oneIfAboveLine)

	var evidence prose
	evidence.say("We counted the memories of %d networks with 200 inputs, and %s of them have more.",
		len(large), bareShare(shareWhenLarge.Value))
	evidence.say("The control is networks with 20 inputs, which are small enough to have extra memories. Of "+
		"those, %s do.",
		share(shareWhenSmall))

	// One exception refutes "all", so the intervals play no part.
	verdict := reaches(stats.Exact(1-shareWhenLarge.Value), 1)
	control := reaches(stats.Exact(1-shareWhenSmall.Value), 1)
	return evidence.text, verdicts(controlled(verdict, control))
}

// excessBits returns how far a network lies above the line of Figure 3a, which is the count that
// Eq. 2 expects. For a parity network it is a whole number, and never negative.
func excessBits(network table.Row) float64 {
	return network.Float("log2_states") - network.Float("log2_expected")
}

// oneIfAboveLine returns 1 or 0, because the excess is a whole number. Its mean is therefore a share.
func oneIfAboveLine(network table.Row) float64 { return min(1, excessBits(network)) }

func oneIfDuplicateNodes(network table.Row) float64 { return min(1, network.Float("duplicate_nodes")) }

var learnedCapacity = Claim{
	Statement: "The self-organised network has exponential capacity.",
	Question:  "Does a network that learned its constraints have exponentially many memories?",
	Where:     "Figure 5b; supplement section 11",
	Scope:     asymptotic,
	Central:   true,
	Background: "The nodes can learn their constraints from random patterns. Either each node is shown its " +
		"own patterns, or all share the same ones. We counted the memories of small networks, leaving out the " +
		"patterns that they had been shown. If each further input adds a fixed number of bits, the count is " +
		"exponential. The paper's own networks are too large to count.",
	Criterion: "At input degree 4 and node degree 10, the bits that each input adds must be nearer the " +
		"prediction of Eq. 2 than 0. Only memories that were never shown count. If each node has its own " +
		"patterns, the same must be true at the paper's degrees. The memories that were shown are the control.",
	Readings: []string{
		"If each node has its own patterns, as in supplement section 11",
		"If the nodes share their patterns, as in the paper's results",
	},
	Needs: []string{"fig5b_growth", "fig5b_separate"},
	Judge: judgeLearnedCapacity,
}

func judgeLearnedCapacity(results table.Results) (string, []Verdict) {
	separate := results["fig5b_growth"].Where("learning", "separate")
	shared := results["fig5b_growth"].Where("learning", "shared")
	expectedSlope := ExpectedBitsPerInput(separate).Value
	separateSlope := NewBitsPerInput(separate)
	sharedSlope := NewBitsPerInput(shared)
	presentedSlope := bitsPerInput(shared, presentedStates)

	atPapersDegrees := results["fig5b_separate"]
	papersSlope := NewBitsPerInput(atPapersDegrees)
	papersExpectedSlope := ExpectedBitsPerInput(atPapersDegrees).Value

	var evidence prose
	evidence.say("At input degree 4 and node degree 10, the paper's Eq. 2 predicts %s bits for each further "+
		"input.",
		bare(expectedSlope))
	evidence.say("We measure %s if each node has its own patterns, and %s if they share them.",
		number(separateSlope), number(sharedSlope))
	evidence.say("At the paper's degrees, 5 and 12, the prediction is %s bits.", bare(papersExpectedSlope))
	evidence.say("There we measure %s, with each node shown its own patterns.", number(papersSlope))
	evidence.say("The control counts only the patterns that were shown, which should not multiply with size. "+
		"It gives %s bits for each input.",
		number(presentedSlope))

	// A slope above midway is nearer that of Eq. 2 than 0.
	midway := expectedSlope / 2
	control := above(presentedSlope, midway)
	separateSetsGrow := allOf(above(separateSlope, midway), above(papersSlope, papersExpectedSlope/2))
	ifSeparate := controlled(separateSetsGrow, control)
	ifShared := controlled(above(sharedSlope, midway), control)
	return evidence.text, verdicts(ifSeparate, ifShared)
}

// NewBitsPerInput returns what each further input adds to log2 of the number of states that were never presented.
func NewBitsPerInput(networks table.Rows) stats.Estimate { return bitsPerInput(networks, newStates) }

// ExpectedBitsPerInput returns the same for the number of states that Eq. 2 expects.
func ExpectedBitsPerInput(networks table.Rows) stats.Estimate {
	return bitsPerInput(networks, expectedStates)
}

// bitsPerInput returns the slope of log2 of a mean count of states, from the least N to the greatest.
func bitsPerInput(networks table.Rows, count func(table.Row) float64) stats.Estimate {
	slope := func(sample table.Rows) float64 {
		smallest := withLeast(sample, "n")
		largest := withGreatest(sample, "n")
		growth := measured.MeanOf(largest, count).Value / measured.MeanOf(smallest, count).Value
		addedInputs := largest.Mean("n") - smallest.Mean("n")
		return math.Log2(growth) / addedInputs
	}
	return stats.Jackknife(networks, slope)
}

func newStates(network table.Row) float64 { return network.Float("new_states") }

func presentedStates(network table.Row) float64 { return network.Float("presented_states") }

func expectedStates(network table.Row) float64 { return math.Exp2(network.Float("log2_expected")) }

var shallowMinima = Claim{
	Statement: "Many shallow local minima lie between the basins.",
	Question:  "Do many shallow traps lie between the memories?",
	Where:     "Results, before the section on credit assignment",
	Scope:     typical,
	Background: "A trap, or local minimum, is a state that is not a memory, but in which the network comes to " +
		"rest. Its barrier is the fewest further nodes that become unsatisfied when one input flips. A shallow " +
		"trap has a barrier near 1, and a memory has one of about 5. We tried every state of some tiny " +
		"networks.",
	Criterion: "The traps must outnumber the memories, and their mean barrier must be nearer 1 node than 5.",
	Needs:     []string{"figE14_minima"},
	Judge:     judgeShallowMinima,
}

func judgeShallowMinima(results table.Results) (string, []Verdict) {
	const betweenShallowAndStable = 3 // a barrier, in nodes

	largest := withGreatest(results["figE14_minima"], "n")
	minima := estimate(largest, "minima")
	stableStates := estimate(largest, "stable_states")
	barrier := estimate(largest, "barrier")

	var evidence prose
	evidence.say("A network with %s inputs has on average %s traps.", inputsOf(largest), number(minima))
	evidence.say("It has %s memories.", number(stableStates))
	evidence.say("The mean barrier of a trap is %s nodes.", number(barrier))

	many := exceeds(minima, stableStates)
	shallow := below(barrier, betweenShallowAndStable)
	return evidence.text, verdicts(allOf(many, shallow))
}

var capacityCostsRobustness = Claim{
	Statement: "Capacity is paid for in robustness.",
	Question:  "Does a network with more memories bear less noise?",
	Where:     "Figure 1d",
	Scope:     typical,
	Background: "The rate is the number of bits stored for each input. Fewer nodes give a higher rate, and so " +
		"more memories. We compared the thresholds of networks at the paper's rate of 0.05 and at ten times " +
		"that rate.",
	Criterion: "At input degrees 3, 4 and 5, the threshold must be lower at rate 0.5 than at rate 0.05.",
	Needs:     []string{"figE7_rate"},
	Judge:     judgeCapacityCostsRobustness,
}

func judgeCapacityCostsRobustness(results table.Results) (string, []Verdict) {
	var evidence prose
	verdict := Holds
	for _, degree := range []string{"3", "4", "5"} {
		rows := results["figE7_rate"].Where("input_degree", degree)
		atHighRate := SearchedThreshold(rows.Where("constraint_ratio", highRateRatio))
		atLowRate := SearchedThreshold(rows.Where("constraint_ratio", lowRateRatio))

		evidence.say("At input degree %s, the threshold is %s at the low rate and %s at the high one.",
			degree, percentage(atLowRate), percentage(atHighRate))
		verdict = allOf(verdict, exceeds(atLowRate, atHighRate))
	}
	return evidence.text, verdicts(verdict)
}
