package claims

import (
	"fmt"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// retrievalFindings are ours. The paper maps patterns to labels, and does not claim to give them back.
var retrievalFindings = []Claim{
	meshStoresMore,
}

var meshStoresMore = Claim{
	Statement: "With a read-out, the network stores arbitrary patterns less well than MESH.",
	Where:     "Extra 17",
	Criterion: "With about as many synapses, and each at its best number of random patterns, MESH gives back more " +
		"bits per synapse, both from clean cues and with 5% flipped.",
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

	evidence := fmt.Sprintf("%v bits per synapse against MESH's %v from clean cues, and %v against %v at 5%%",
		oursClean, meshClean, oursNoisy, meshNoisy)
	return evidence, verdicts(allOf(exceeds(meshClean, oursClean), exceeds(meshNoisy, oursNoisy)))
}

// MostBitsPerSynapse returns the bits per synapse at the number of patterns that gives the most.
func MostBitsPerSynapse(rows table.Rows) stats.Estimate {
	var estimates []stats.Estimate
	for _, sameCount := range rows.Along("patterns") {
		estimates = append(estimates, estimate(sameCount, "bits_per_synapse"))
	}
	return highest(estimates)
}
