package claims

import (
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

// comparisonFindings are our own comparisons with other decoders and other memories.
var comparisonFindings = []Claim{
	greedyFlippingBeatsNetwork,
	randomOrderFlippingCorrectsLess,
	expanderOvertakesClique,
	meshStoresMore,
}

var greedyFlippingBeatsNetwork = Claim{
	Statement: "Bit flipping corrects more than the network, if it takes the largest majority first.",
	Question:  "Does greedy bit flipping correct more errors than the network?",
	Where:     "Extra 4",
	Background: "Bit flipping is a simple decoder. It flips any input that has more unsatisfied nodes than " +
		"satisfied ones. The greedy form takes the input with the largest such majority first.",
	Criterion: "Greedy flipping must have a higher threshold than the network on the same networks and cues, " +
		"with 1000 inputs.",
	Needs: []string{"figE4_decoders", "figE4_greedy"},
	Judge: judgeGreedyFlippingBeatsNetwork,
}

func judgeGreedyFlippingBeatsNetwork(results table.Results) (string, []Verdict) {
	rows := slices.Concat(results["figE4_decoders"], results["figE4_greedy"])
	return judgeBetterDecoder(rows, "greedy", "network")
}

var randomOrderFlippingCorrectsLess = Claim{
	Statement: "In random order, which is its weaker form, bit flipping corrects less than the network.",
	Question:  "Does the network correct more errors than bit flipping in random order?",
	Where:     "Extra 4",
	Background: "This is the weaker form of bit flipping. It visits the inputs in random order, and flips any " +
		"that has more unsatisfied nodes than satisfied ones.",
	Criterion: "The network must have a higher threshold than flipping in random order on the same networks " +
		"and cues, with 1000 inputs.",
	Needs: []string{"figE4_decoders"},
	Judge: judgeRandomOrderFlippingCorrectsLess,
}

func judgeRandomOrderFlippingCorrectsLess(results table.Results) (string, []Verdict) {
	return judgeBetterDecoder(results["figE4_decoders"], "network", "bitflip")
}

var expanderOvertakesClique = Claim{
	Statement: "A small clique network has more memories than the paper's network of equal cost, " +
		"and a large one fewer.",
	Question: "Must the paper's network be large before it has more memories than a clique network?",
	Where:    "Extra 15",
	Background: "The clique network is a rival memory, whose number of memories grows more slowly with size. " +
		"We compared networks of equal cost, counting first neurons and then synapses.",
	Criterion: "The clique network must lead when both are small, and be overtaken within the sizes " +
		"computed. That must be so both by neurons and by synapses.",
	Needs: []string{"figE15_expander", "figE15_clique"},
	Judge: judgeExpanderOvertakesClique,
}

func judgeExpanderOvertakesClique(results table.Results) (string, []Verdict) {
	expanders := results["figE15_expander"]
	largest := withGreatest(expanders, "n")

	var evidence prose
	verdict := Holds
	for _, cost := range []string{"neurons", "synapses"} {
		breakEven := measured.Overtakes(expanders, results["figE15_clique"], cost)
		if math.IsNaN(breakEven) {
			evidence.say("At equal numbers of %s, we find no size at which the paper's network takes the lead.", cost)
			verdict = Fails
			continue
		}
		// An expander's cost is proportional to its inputs, so the largest one converts between the two.
		inputs := breakEven * largest.Mean("n") / largest.Mean(cost)
		evidence.say("At equal numbers of %s, the paper's network takes the lead at about %s of them.",
			cost, roughly(breakEven))
		evidence.say("That is a network with about %s inputs.", roughly(inputs))
	}
	return evidence.text, verdicts(verdict)
}

var meshStoresMore = Claim{
	Statement: "With a read-out, the network stores arbitrary patterns less well than MESH.",
	Question:  "Does the rival memory MESH store patterns of our own choosing better than this network?",
	Where:     "Extra 17",
	Background: "The network's memories are fixed by its wiring. To store patterns of our own choosing, we " +
		"added a map from each pattern to a memory, and a read-out back to the pattern. MESH (Sharma, Chandra " +
		"and Fiete, 2022) is a memory designed for that task. We measured how many bits of random patterns each " +
		"gives back for each synapse.",
	Criterion: "The two have about as many synapses, and each stores the number of random patterns that " +
		"suits it best. MESH must give back more bits for each synapse, both from clean cues and at 5% " +
		"corruption.",
	Needs: []string{"figE17_retrieval"},
	Judge: judgeMESHStoresMore,
}

func judgeMESHStoresMore(results table.Results) (string, []Verdict) {
	clean := results["figE17_retrieval"].Where("corruption", "0")
	noisy := results["figE17_retrieval"].Where("corruption", "0.05")
	oursClean := MostBitsPerSynapse(clean.Where("model", "expander"))
	meshClean := MostBitsPerSynapse(clean.Where("model", "mesh"))
	oursNoisy := MostBitsPerSynapse(noisy.Where("model", "expander"))
	meshNoisy := MostBitsPerSynapse(noisy.Where("model", "mesh"))

	var evidence prose
	evidence.say("From clean cues, the network gives back %s bits for each synapse, and MESH %s.",
		number(oursClean), number(meshClean))
	evidence.say("At 5%% corruption, the network gives back %s and MESH %s.", number(oursNoisy), number(meshNoisy))

	return evidence.text, verdicts(allOf(exceeds(meshClean, oursClean), exceeds(meshNoisy, oursNoisy)))
}

// MostBitsPerSynapse returns the bits per synapse at the number of patterns that gives the most.
func MostBitsPerSynapse(rows table.Rows) stats.Estimate {
	var estimates []stats.Estimate
	for _, sameCount := range rows.Along("patterns") {
		estimates = append(estimates, estimate(sameCount, "bits_per_synapse"))
	}
	return highest(estimates)
}
