package claims

import (
	"fmt"
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// sanityChecks are theorems and known values. One that fails shows a fault of ours.
var sanityChecks = []Claim{
	energyNeverRises,
	countsMeetTheirBounds,
	learnedCountIsExpected,
	classicHopfieldCapacity,
	coarseEngineAgrees,
}

var energyNeverRises = Claim{
	Statement: "The energy never rises.",
	Where:     "Figure 3c",
	Criterion: "No sample of the stored recall has more energy than the one before.",
	Needs:     []string{"fig3c"},
	Judge:     judgeEnergyNeverRises,
}

func judgeEnergyNeverRises(results table.Results) (string, []Verdict) {
	const betweenLevelAndRising = 0.5 // the energy changes by whole numbers

	samples := results["fig3c"]
	var changes []stats.Estimate
	for _, trial := range samples.GroupBy(table.InstanceColumn, "trial") {
		changes = append(changes, greatestStep(trial.Floats("energy")))
	}
	greatestChange := highest(changes)

	evidence := fmt.Sprintf("greatest change %v over %d samples, from %v to %v",
		greatestChange.Value, len(samples), samples.First().Float("energy"), samples.Last().Float("energy"))
	return evidence, verdicts(below(greatestChange, betweenLevelAndRising))
}

var countsMeetTheirBounds = Claim{
	Statement: "No parity network has fewer states than Eqs. 2 and 3 promise.",
	Where:     "Figure 3a",
	Criterion: "log2 of each count is at least N - N_C, and at least α times the neurons.",
	Needs:     []string{"fig3a"},
	Judge:     judgeCountsMeetTheirBounds,
}

func judgeCountsMeetTheirBounds(results table.Results) (string, []Verdict) {
	networks := results["fig3a"]
	leastExcess := leastOver(networks, excessBits)
	leastRatio := leastOver(networks, bitsPerNeuronOverAlpha)

	evidence := fmt.Sprintf("least excess %v bits; least ratio %.3g", leastExcess, leastRatio.Value)
	meetsEq2 := reaches(leastExcess, 0)
	meetsEq3 := reaches(leastRatio, 1)
	return evidence, verdicts(allOf(meetsEq2, meetsEq3))
}

// bitsPerNeuronOverAlpha divides a network's bits per neuron by the α that Eq. 3 promises. That is
// what the expected bits would come to if every node had as many neurons as the largest one.
func bitsPerNeuronOverAlpha(network table.Row) float64 {
	neuronsInLargestNode := math.Exp2(network.Float("max_node_degree") - 1)
	mostNeurons := network.Float("n") + neuronsInLargestNode*network.Float("constraint_nodes")
	alpha := network.Float("log2_expected") / mostNeurons
	bitsPerNeuron := network.Float("log2_states") / network.Float("neurons")
	return bitsPerNeuron / alpha
}

var learnedCountIsExpected = Claim{
	Statement: "With separate sets, the mean count of a learned network is Eq. 2.",
	Where:     "Figure 5b",
	Criterion: "The interval of their mean ratio holds 1. Control: the shared sets at the smallest N.",
	Needs:     []string{"fig5b_growth"},
	Judge:     judgeLearnedCountIsExpected,
}

func judgeLearnedCountIsExpected(results table.Results) (string, []Verdict) {
	separate := results["fig5b_growth"].Where("learning", "separate")
	shared := results["fig5b_growth"].Where("learning", "shared")
	separateRatio := measured.MeanOf(separate, countOverExpected)
	sharedRatio := measured.MeanOf(withLeast(shared, "n"), countOverExpected)

	evidence := fmt.Sprintf("%v; control %v", separateRatio, sharedRatio)
	verdict := controlled(includes(separateRatio, 1), includes(sharedRatio, 1))
	return evidence, verdicts(verdict)
}

// countOverExpected divides a network's number of stable states by the number that Eq. 2 expects.
func countOverExpected(network table.Row) float64 { return math.Exp2(excessBits(network)) }

var classicHopfieldCapacity = Claim{
	Statement: "The classic Hopfield network holds about 0.14 N patterns.",
	Where:     "Extra 5",
	Criterion: "At N = 4000, half of the patterns survive up to a load between 0.12 and 0.16.",
	Needs:     []string{"figE5_hopfield"},
	Judge:     judgeClassicHopfieldCapacity,
}

func judgeClassicHopfieldCapacity(results table.Results) (string, []Verdict) {
	const leastLoad, greatestLoad = 0.12, 0.16 // patterns for each neuron

	rows := results["figE5_hopfield"]
	loadWhenLarge := crossing(rows.Where("n", "4000"), "retrieved", "load", half)
	loadWhenSmall := crossing(rows.Where("n", "250"), "retrieved", "load", half)

	evidence := fmt.Sprintf("%v, down from %v at N = 250", loadWhenLarge, loadWhenSmall)
	return evidence, verdicts(within(loadWhenLarge, leastLoad, greatestLoad))
}

var coarseEngineAgrees = Claim{
	Statement: "The coarse engine recovers as often as the exact one, to within 1 point.",
	Where:     "Extra 9",
	Criterion: "That is so over all the cases at zero temperature together.",
	Needs:     []string{"figE9_cold"},
	Judge:     judgeCoarseEngineAgrees,
}

func judgeCoarseEngineAgrees(results table.Results) (string, []Verdict) {
	difference := stats.Jackknife(results["figE9_cold"], coarseMinusExact).Times(percent)

	evidence := fmt.Sprintf("a difference of %v points", difference)
	return evidence, verdicts(within(difference, -1, 1))
}

// coarseMinusExact returns the fraction recovered by the coarse engine minus that by the exact one.
func coarseMinusExact(rows table.Rows) float64 {
	coarse := estimate(rows.Where("engine", coarseEngine), "recovered")
	exact := estimate(rows.Where("engine", exactEngine), "recovered")
	return coarse.Value - exact.Value
}
