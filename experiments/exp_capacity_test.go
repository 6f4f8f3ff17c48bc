package experiments

import (
	"testing"

	"example.com/acam/pkg/graph"
)

func TestCapacityAndExpansionWorkBeyondTheSizeOfNeuronNetworks(t *testing.T) {
	const wideNodes = "n=400 input_degree=3 node_degree=100"
	counted := results(t, &capacityKind, oneTrial, wideNodes)
	if counted.first("log2_states") != 388 || counted.first("neurons") < 1e30 {
		t.Errorf("capacity: %v", counted)
	}
	expanded := results(t, &expansionKind, oneTrial, wideNodes+" subset_size=400")
	if expanded.first("expansion_total") != 0.01 {
		t.Errorf("expansion: %v", expanded)
	}
}

func TestCapacityCountsSynapsesAndDuplicates(t *testing.T) {
	// The two nodes of degree 3 are alike, and have 4 neurons each. That of degree 2 has 2.
	g := must(graph.New(4, [][]int{{0, 1, 2}, {2, 3}, {2, 1, 0}, {}}))
	const (
		neurons             = 4 + (4 + 4 + 2)
		synapsesWithInputs  = 12 + 12 + 4
		synapsesWithinNodes = 6 + 6 + 1
	)
	row := uncountedRow(model{graph: g})
	if row.Neurons != neurons || row.Synapses != synapsesWithInputs+synapsesWithinNodes || row.DuplicateNodes != 1 {
		t.Errorf("got %+v", row)
	}
}
