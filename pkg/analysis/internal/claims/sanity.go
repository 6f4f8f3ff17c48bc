package claims

import (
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
	Question:  "Does the energy only ever fall or stay level during a recall?",
	Where:     "Figure 3c",
	Background: "At zero temperature, no flip may raise the network's energy. We followed the recall that " +
		"Figure 3c shows.",
	Criterion: "No sample of that recall may have more energy than the one before.",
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

	var evidence prose
	evidence.say("The energy starts at %s and ends at %s.",
		bare(samples.First().Float("energy")), bare(samples.Last().Float("energy")))
	evidence.say("Over %d samples, the greatest step upwards is %s.", len(samples), number(greatestChange))

	return evidence.text, verdicts(below(greatestChange, betweenLevelAndRising))
}

var countsMeetTheirBounds = Claim{
	Statement: "No parity network has fewer states than Eqs. 2 and 3 promise.",
	Question:  "Does every network have at least as many memories as the paper's equations promise?",
	Where:     "Figure 3a",
	Background: "With the usual parity constraints, the paper's Eqs. 2 and 3 are theorems. The first promises " +
		"as many bits as there are inputs, less one for each node. The second promises a number α of bits for " +
		"each neuron.",
	Criterion: "Each network's bits must be at least its inputs minus its nodes, and at least α times its " +
		"neurons.",
	Needs: []string{"fig3a"},
	Judge: judgeCountsMeetTheirBounds,
}

func judgeCountsMeetTheirBounds(results table.Results) (string, []Verdict) {
	networks := results["fig3a"]
	leastExcess := leastOver(networks, excessBits)
	leastRatio := leastOver(networks, bitsPerNeuronOverAlpha)

	var evidence prose
	evidence.say("Among our networks, the smallest surplus over the first promise is %s bits.", number(leastExcess))
	evidence.say("Each has at least %s times the bits of the second promise.", number(leastRatio))

	meetsEq2 := reaches(leastExcess, 0)
	meetsEq3 := reaches(leastRatio, 1)
	return evidence.text, verdicts(allOf(meetsEq2, meetsEq3))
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
	Question:  "Do networks that learned their constraints have the predicted number of memories on average?",
	Where:     "Figure 5b",
	Background: "If each node learns from patterns of its own, the paper's Eq. 2 should give the mean number " +
		"of memories exactly. We divided each network's count by that prediction, so the mean ratio should be " +
		"1.",
	Criterion: "The interval of the mean ratio must include 1. The smallest networks with shared patterns " +
		"are the control.",
	Needs: []string{"fig5b_growth"},
	Judge: judgeLearnedCountIsExpected,
}

func judgeLearnedCountIsExpected(results table.Results) (string, []Verdict) {
	separate := results["fig5b_growth"].Where("learning", "separate")
	shared := results["fig5b_growth"].Where("learning", "shared")
	separateRatio := measured.MeanOf(separate, countOverExpected)
	sharedRatio := measured.MeanOf(withLeast(shared, "n"), countOverExpected)

	var evidence prose
	evidence.say("The mean ratio is %s.", number(separateRatio))
	evidence.say("The control is tiny networks whose nodes share their patterns, which should give extra "+
		"memories. Their ratio is %s.",
		number(sharedRatio))

	verdict := controlled(includes(separateRatio, 1), includes(sharedRatio, 1))
	return evidence.text, verdicts(verdict)
}

// countOverExpected divides a network's number of stable states by the number that Eq. 2 expects.
func countOverExpected(network table.Row) float64 { return math.Exp2(excessBits(network)) }

var classicHopfieldCapacity = Claim{
	Statement:  "The classic Hopfield network holds about 0.14 N patterns.",
	Question:   "Does our classic Hopfield network hold the textbook 0.14 patterns for each neuron?",
	Where:      "Extra 5",
	Background: "We stored more and more random patterns, until only half of them could be recalled.",
	Criterion:  "With 4000 neurons, that must happen between 0.12 and 0.16 patterns for each neuron.",
	Needs:      []string{"figE5_hopfield"},
	Judge:      judgeClassicHopfieldCapacity,
}

func judgeClassicHopfieldCapacity(results table.Results) (string, []Verdict) {
	const leastLoad, greatestLoad = 0.12, 0.16 // patterns for each neuron

	rows := results["figE5_hopfield"]
	loadWhenLarge := crossing(rows.Where("n", "4000"), "retrieved", "load", half)
	loadWhenSmall := crossing(rows.Where("n", "250"), "retrieved", "load", half)

	var evidence prose
	evidence.say("With 4000 neurons, that happens at %s patterns for each neuron.", number(loadWhenLarge))
	evidence.say("With 250 neurons, it happens at %s.", number(loadWhenSmall))

	return evidence.text, verdicts(within(loadWhenLarge, leastLoad, greatestLoad))
}

var coarseEngineAgrees = Claim{
	Statement: "The coarse engine recovers as often as the exact one, to within 1 point.",
	Question:  "Does the coarse engine recover memories as often as the exact engine?",
	Where:     "Extra 9",
	Background: "The coarse engine is our fast and approximate simulator. We ran both engines on the same " +
		"cases at zero temperature.",
	Criterion: "Over all the cases at zero temperature together, the two shares must differ by less than 1 " +
		"percentage point.",
	Needs: []string{"figE9_cold"},
	Judge: judgeCoarseEngineAgrees,
}

func judgeCoarseEngineAgrees(results table.Results) (string, []Verdict) {
	difference := stats.Jackknife(results["figE9_cold"], coarseMinusExact).Times(percent)

	var evidence prose
	evidence.say("The coarse engine's share of successful recalls minus the exact engine's is %s.",
		points(difference))

	return evidence.text, verdicts(within(difference, -1, 1))
}

// coarseMinusExact returns the fraction recovered by the coarse engine minus that by the exact one.
func coarseMinusExact(rows table.Rows) float64 {
	coarse := estimate(rows.Where("engine", coarseEngine), "recovered")
	exact := estimate(rows.Where("engine", exactEngine), "recovered")
	return coarse.Value - exact.Value
}
