package claims

import (
	"fmt"
	"math"
	"strings"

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
	Where:     "Figure 3a; Eqs. 2 and 3",
	Scope:     asymptotic,
	Central:   true,
	Criterion: "log2 of the count grows with all neurons by an exponent nearer 1 than 1/2. " +
		"Control: the clique network.",
	Needs: []string{"fig3a", "figE5_clique"},
	Judge: judgeExponentialCapacity,
}

func judgeExponentialCapacity(results table.Results) (string, []Verdict) {
	expanders := results["fig3a"]
	expanderExponent := bitsExponent(expanders, "n")
	cliqueExponent := bitsExponent(results["figE5_clique"], "vertices")
	rate := estimate(withGreatest(expanders, "n"), "rate")

	evidence := fmt.Sprintf("exponent %.2f, with %v bits per input at the largest N; cliques %.2f",
		expanderExponent.Value, rate, cliqueExponent.Value)
	verdict := controlled(proportional(expanderExponent), proportional(cliqueExponent))
	return evidence, verdicts(verdict)
}

var duplicateConstraints = Claim{
	Statement: "Small networks lie above the line because of duplicate constraints.",
	Where:     "Caption of Figure 3a",
	Scope:     typical,
	Criterion: "Most of our networks above the line have two nodes with the same inputs. A node that several " +
		"others imply is not counted, because every network above the line has one by definition.",
	Needs: []string{"fig3a_small"},
	Judge: judgeDuplicateConstraints,
}

func judgeDuplicateConstraints(results table.Results) (string, []Verdict) {
	aboveLine := results["fig3a_small"].Filter(func(network table.Row) bool { return excessBits(network) > 0 })
	shareWithDuplicates := measured.MeanOf(aboveLine, oneIfDuplicateNodes)
	countWithDuplicates := shareWithDuplicates.Value * float64(len(aboveLine))

	evidence := fmt.Sprintf("%.0f of the %d networks above the line have identical nodes",
		countWithDuplicates, len(aboveLine))
	return evidence, verdicts(overHalf(shareWithDuplicates))
}

var largeNetworksLieOnTheLine = Claim{
	Statement: "Larger networks all lie on the line.",
	Where:     "Caption of Figure 3a",
	Scope:     typical,
	Criterion: "None of the networks at N = 200 has more states than Eq. 2 gives. Control: N = 20.",
	Needs:     []string{"fig3a_small"},
	Judge:     judgeLargeNetworksLieOnTheLine,
}

func judgeLargeNetworksLieOnTheLine(results table.Results) (string, []Verdict) {
	large := results["fig3a_small"].Where("n", "200")
	small := results["fig3a_small"].Where("n", "20")
	shareWhenLarge := measured.MeanOf(large, oneIfAboveLine)
	shareWhenSmall := measured.MeanOf(small, oneIfAboveLine)

	evidence := fmt.Sprintf("of %d networks, the share above it is %v; control %v",
		len(large), shareWhenLarge, shareWhenSmall)
	// One exception refutes "all", so the intervals play no part.
	verdict := reaches(stats.Exact(1-shareWhenLarge.Value), 1)
	control := reaches(stats.Exact(1-shareWhenSmall.Value), 1)
	return evidence, verdicts(controlled(verdict, control))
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
	Where:     "Figure 5b; supplement section 11",
	Scope:     asymptotic,
	Central:   true,
	Criterion: "At degrees 4 and 10, log2 of the counted states that were never presented grows by a slope " +
		"nearer that of Eq. 2 than 0. With separate sets, so it does at the paper's degrees. " +
		"Control: the presented ones. The paper's own sizes cannot be counted.",
	Readings: []string{
		"If each node has its own patterns, as in supplement section 11",
		"If the nodes share them, as in the results",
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

	evidence := fmt.Sprintf(
		"%v bits per input if separate and %v if shared, against %.3f; "+
			"at the paper's degrees, separate: %v against %.3f",
		separateSlope, sharedSlope, expectedSlope, papersSlope, papersExpectedSlope)
	// A slope above midway is nearer that of Eq. 2 than 0.
	midway := expectedSlope / 2
	control := above(presentedSlope, midway)
	separateSetsGrow := allOf(above(separateSlope, midway), above(papersSlope, papersExpectedSlope/2))
	ifSeparate := controlled(separateSetsGrow, control)
	ifShared := controlled(above(sharedSlope, midway), control)
	return evidence, verdicts(ifSeparate, ifShared)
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
	Where:     "Results, before the section on credit assignment",
	Scope:     typical,
	Criterion: "They outnumber the stable states, and their mean barrier is nearer 1 node " +
		"than the 5 of a stable state.",
	Needs: []string{"figE14_minima"},
	Judge: judgeShallowMinima,
}

func judgeShallowMinima(results table.Results) (string, []Verdict) {
	const betweenShallowAndStable = 3 // a barrier, in nodes

	largest := withGreatest(results["figE14_minima"], "n")
	minima := estimate(largest, "minima")
	stableStates := estimate(largest, "stable_states")
	barrier := estimate(largest, "barrier")

	evidence := fmt.Sprintf("%v beside %v stable states at N = %s, with a barrier of %v",
		minima, stableStates, largest.First().Text("n"), barrier)
	many := exceeds(minima, stableStates)
	shallow := below(barrier, betweenShallowAndStable)
	return evidence, verdicts(allOf(many, shallow))
}

var capacityCostsRobustness = Claim{
	Statement: "Capacity is paid for in robustness.",
	Where:     "Figure 1d",
	Scope:     typical,
	Criterion: "At input degrees 3, 4 and 5, the threshold is lower at rate 0.5 than at rate 0.05.",
	Needs:     []string{"figE7_rate"},
	Judge:     judgeCapacityCostsRobustness,
}

func judgeCapacityCostsRobustness(results table.Results) (string, []Verdict) {
	var evidence []string
	verdict := Holds
	for _, degree := range []string{"3", "4", "5"} {
		rows := results["figE7_rate"].Where("input_degree", degree)
		atHighRate := SearchedThreshold(rows.Where("constraint_ratio", highRateRatio))
		atLowRate := SearchedThreshold(rows.Where("constraint_ratio", lowRateRatio))

		evidence = append(evidence, fmt.Sprintf("%v%% against %v%%", atHighRate, atLowRate))
		verdict = allOf(verdict, exceeds(atLowRate, atHighRate))
	}
	return strings.Join(evidence, "; "), verdicts(verdict)
}
