package claims

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// ownFindings are ours. The paper makes no claim either way.
var ownFindings = []Claim{
	greedyFlippingBeatsNetwork,
	randomOrderFlippingCorrectsLess,
	temperatureLowersThreshold,
	chosenErrorsDoMoreHarm,
	hebbianMapSuffersOnRegularGraph,
	timeLimitLowersThreshold,
	theoryGivesThreshold,
	higherThresholdCostsFailures,
	winnersFailuresPersist,
	failuresPersistAtDegreeThree,
	girthSixHelps,
	expanderOvertakesClique,
}

var greedyFlippingBeatsNetwork = Claim{
	Statement: "Bit flipping corrects more than the network, if it takes the largest majority first.",
	Where:     "Extra 4",
	Criterion: betterDecoderCriterion,
	Needs:     []string{"figE4_decoders", "figE4_greedy"},
	Judge:     judgeGreedyFlippingBeatsNetwork,
}

func judgeGreedyFlippingBeatsNetwork(results table.Results) (string, []Verdict) {
	rows := slices.Concat(results["figE4_decoders"], results["figE4_greedy"])
	return judgeBetterDecoder(rows, "greedy", "network")
}

var randomOrderFlippingCorrectsLess = Claim{
	Statement: "In random order, which is its weaker form, bit flipping corrects less than the network.",
	Where:     "Extra 4",
	Criterion: "The network's threshold at N = 1000 is higher, on the same graphs and cues.",
	Needs:     []string{"figE4_decoders"},
	Judge:     judgeRandomOrderFlippingCorrectsLess,
}

func judgeRandomOrderFlippingCorrectsLess(results table.Results) (string, []Verdict) {
	return judgeBetterDecoder(results["figE4_decoders"], "network", "bitflip")
}

var temperatureLowersThreshold = Claim{
	Statement: "The paper's finite temperatures lower the threshold.",
	Where:     "Extra 7b",
	Criterion: "At β = 4 and 4.5 it is below that at zero temperature.",
	Needs:     []string{"figE7_beta"},
	Judge:     judgeTemperatureLowersThreshold,
}

func judgeTemperatureLowersThreshold(results table.Results) (string, []Verdict) {
	rows := results["figE7_beta"]
	warmer := SearchedThreshold(rows.Where("beta", "4"))
	cooler := SearchedThreshold(rows.Where("beta", "4.5"))
	atZeroTemperature := SearchedThreshold(rows.Where("beta", "inf"))

	evidence := fmt.Sprintf("%v%% and %v%%, against %v%%", warmer, cooler, atZeroTemperature)
	verdict := allOf(exceeds(atZeroTemperature, warmer), exceeds(atZeroTemperature, cooler))
	return evidence, verdicts(verdict)
}

var chosenErrorsDoMoreHarm = Claim{
	Statement: "Errors chosen to expand poorly do more harm than random ones.",
	Where:     "Extra 3",
	Criterion: "Their threshold is lower on the same graphs.",
	Needs:     []string{"figE3_errors"},
	Judge:     judgeChosenErrorsDoMoreHarm,
}

func judgeChosenErrorsDoMoreHarm(results table.Results) (string, []Verdict) {
	rows := results["figE3_errors"]
	chosen := InterpolatedThreshold(rows.Where("noise", "adversarial"))
	random := InterpolatedThreshold(rows.Where("noise", "random"))
	change := thresholdDifference(rows, "noise", "adversarial", "random")

	evidence := fmt.Sprintf("%v%% against %v%%", chosen, random)
	return evidence, verdicts(below(change, 0))
}

var hebbianMapSuffersOnRegularGraph = Claim{
	Statement: "The Hebbian map tolerates less noise on the graph of Figure 5 than on that of Figure 3.",
	Where:     "Figure 6c",
	Criterion: "It recovers half of the labels at a lower corruption.",
	Needs:     []string{"fig6c", "fig6c_regular"},
	Judge:     judgeHebbianMapSuffersOnRegularGraph,
}

func judgeHebbianMapSuffersOnRegularGraph(results table.Results) (string, []Verdict) {
	onRegular := InterpolatedThreshold(results["fig6c_regular"].Where("map", "hebbian"))
	onIrregular := InterpolatedThreshold(results["fig6c"].Where("map", "hebbian"))

	evidence := fmt.Sprintf("%v%% against %v%%", onRegular, onIrregular)
	return evidence, verdicts(exceeds(onIrregular, onRegular))
}

var timeLimitLowersThreshold = Claim{
	Statement: "A time limit of 100000 sweeps lowers the threshold of a million inputs.",
	Where:     "Extra 11",
	Criterion: "By the approximate coarse engine, it is higher with the longest time limit tried.",
	Needs:     []string{"figE11_million"},
	Judge:     judgeTimeLimitLowersThreshold,
}

func judgeTimeLimitLowersThreshold(results table.Results) (string, []Verdict) {
	largest := withGreatest(results["figE11_million"], "n")
	withShortLimit := InterpolatedThreshold(withLeast(largest, "max_sweeps"))
	withLongLimit := InterpolatedThreshold(withGreatest(largest, "max_sweeps"))

	evidence := fmt.Sprintf("%v%% against %v%%", withShortLimit, withLongLimit)
	return evidence, verdicts(exceeds(withLongLimit, withShortLimit))
}

var higherThresholdCostsFailures = Claim{
	Statement: "Another degree distribution has a higher threshold than the paper's at the same rate, " +
		"but fails more often at 4%.",
	Where:     "Extra 11",
	Criterion: "The winner of the search does both with the exact engine, on a seed that the search did not use.",
	Needs:     []string{"figE11_search", "figE11_confirm", "figE11_confirm_failures"},
	Judge:     judgeHigherThresholdCostsFailures,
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

	evidence := fmt.Sprintf("%s: threshold %v%% against %v%%; failures %v%% against %v%%",
		measured.EnsembleName(winner), winnersThreshold, papersThreshold, winnersFailures, papersFailures)
	verdict := allOf(exceeds(winnersThreshold, papersThreshold), exceeds(winnersFailures, papersFailures))
	return evidence, verdicts(verdict)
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
	Where:     "Extras 11 and 12",
	Criterion: "At 4% corruption, their exponent is nearer 0 than -1, by the approximate coarse engine. " +
		"Control: the paper's ensemble.",
	Needs: []string{"figE11_search", "figE12_winner", "figE12_floor"},
	Judge: judgeWinnersFailuresPersist,
}

func judgeWinnersFailuresPersist(results table.Results) (string, []Verdict) {
	winner := WinnerOfSearch(results)
	winners := results["figE12_winner"].Where("input_degree", winner.Text("input_degree"))
	papers := WithInputDegree(results["figE12_floor"].Where("engine", coarseEngine), measured.PapersDegrees)
	winnersExponent := exponentInN(winners, "failed")
	papersExponent := exponentInN(papers, "failed")

	evidence := fmt.Sprintf("%s: %s; exponent %v; control %v",
		measured.EnsembleName(winner), atBothEnds(winners, "failed"), winnersExponent, papersExponent)
	return evidence, verdicts(controlled(persists(winnersExponent), persists(papersExponent)))
}

var failuresPersistAtDegreeThree = Claim{
	Statement: "At input degree 3, failures do not vanish with size.",
	Where:     "Extra 12",
	Criterion: "At 1% corruption and either girth, their exponent is nearer 0 than -1, " +
		"by the approximate coarse engine.",
	Needs: []string{"figE12_deep"},
	Judge: judgeFailuresPersistAtDegreeThree,
}

func judgeFailuresPersistAtDegreeThree(results table.Results) (string, []Verdict) {
	rows := results["figE12_deep"].Where("input_degree", "3")
	anyGraphs := rows.Where("girth", anyGirth)
	girthSixGraphs := rows.Where("girth", girthSix)

	evidence := fmt.Sprintf("%s; with girth 6, %s",
		atBothEnds(anyGraphs, "failed"), atBothEnds(girthSixGraphs, "failed"))
	persistInAny := persists(exponentInN(anyGraphs, "failed"))
	persistAtGirthSix := persists(exponentInN(girthSixGraphs, "failed"))
	return evidence, verdicts(allOf(persistInAny, persistAtGirthSix))
}

var girthSixHelps = Claim{
	Statement: "Girth 6 lowers the error floor, enlarges the smallest cue that sticks, " +
		"and leaves fewer poorly expanding subsets.",
	Where:     "Extras 12 and 13",
	Criterion: "All three are so in the paper's ensemble at N = 250.",
	Needs:     []string{"figE12_floor", "figE13_smallest", "figE13_subsets"},
	Judge:     judgeGirthSixHelps,
}

func judgeGirthSixHelps(results table.Results) (string, []Verdict) {
	failures := compareGirths(results["figE12_floor"].Where("engine", coarseEngine), "failed")
	smallestCue := compareGirths(results["figE13_smallest"], "smallest_stuck")
	poorSubsets := compareGirths(results["figE13_subsets"].Where("max_subset", "4"), "poor_subsets")

	evidence := fmt.Sprintf("%v; %v; %v", failures, smallestCue, poorSubsets)
	lowersFloor := exceeds(failures.atAnyGirth, failures.atGirthSix)
	enlargesCue := exceeds(smallestCue.atGirthSix, smallestCue.atAnyGirth)
	leavesFewerSubsets := exceeds(poorSubsets.atAnyGirth, poorSubsets.atGirthSix)
	return evidence, verdicts(allOf(lowersFloor, enlargesCue, leavesFewerSubsets))
}

// girthComparison is a measure without and with the demand for girth 6.
type girthComparison struct {
	atAnyGirth, atGirthSix stats.Estimate
}

func (c girthComparison) String() string {
	return fmt.Sprintf("from %v to %v", c.atAnyGirth, c.atGirthSix)
}

// compareGirths estimates a measure in the paper's ensemble at N = 250.
func compareGirths(rows table.Rows, measure string) girthComparison {
	papers := rows.Where("n", "250").Where("input_degree", measured.PapersDegrees)
	return girthComparison{
		atAnyGirth: estimate(papers.Where("girth", anyGirth), measure),
		atGirthSix: estimate(papers.Where("girth", girthSix), measure),
	}
}

var expanderOvertakesClique = Claim{
	Statement: "A small clique network has more memories than the paper's network of equal cost, " +
		"and a large one fewer.",
	Where:     "Extra 15",
	Criterion: "The two cross within the sizes computed, by neurons and by synapses.",
	Needs:     []string{"figE15_expander", "figE15_clique"},
	Judge:     judgeExpanderOvertakesClique,
}

func judgeExpanderOvertakesClique(results table.Results) (string, []Verdict) {
	expanders := results["figE15_expander"]
	largest := withGreatest(expanders, "n")

	var evidence []string
	verdict := Holds
	for _, cost := range []string{"neurons", "synapses"} {
		breakEven := measured.Overtakes(expanders, results["figE15_clique"], cost)
		if math.IsNaN(breakEven) {
			verdict = Fails
		}
		// An expander's cost is proportional to its inputs, so the largest one converts between the two.
		inputs := breakEven * largest.Mean("n") / largest.Mean(cost)
		part := fmt.Sprintf("at %.2g %s, which is N = %.0f", breakEven, cost, roundToHundreds(inputs))
		evidence = append(evidence, part)
	}
	return strings.Join(evidence, "; "), verdicts(verdict)
}

func roundToHundreds(value float64) float64 { return 100 * math.Round(value/100) }
