package graph

import (
	"math/rand/v2"
	"slices"

	"example.com/acam/internal/base/girth"
)

// roomForGirth6 demands that each layer has as many pairs as the other joins, even at equal degrees.
func roomForGirth6(inputs, nodes, edges float64) bool {
	return edges*(edges/nodes-1) <= inputs*(inputs-1) && edges*(edges/inputs-1) <= nodes*(nodes-1)
}

// rewiring is a graph whose edges can be swapped. Its lists are in no order.
type rewiring struct {
	byNode, byInput adjacency
	marked          []bool // by node; all false between calls
}

// withoutFourCycles swaps each edge on a cycle of four with a random one, such that neither is then
// on one. That makes no new cycles, so one pass is enough. It uses up g.
func withoutFourCycles(g *Bipartite, rng *rand.Rand) (*Bipartite, error) {
	const patience = 20000
	r := rewiring{g.byNode, g.byInput, make([]bool, g.Nodes())}
	for node := range int32(g.Nodes()) {
		for edge := r.byNode.start[node]; edge < r.byNode.start[node+1]; edge++ {
			for tries := 0; r.onFourCycle(r.byNode.neighbours[edge], node); tries++ {
				if tries == patience {
					return nil, girth.Errorf("no graph of girth 6 with %d inputs and %d constraint nodes turned up; use more inputs or lower degrees", g.Inputs(), g.Nodes())
				}
				r.trySwap(node, edge, rng.Int32N(int32(g.Edges())))
			}
		}
	}
	return fromNodeLists(g.Inputs(), r.byNode), nil
}

func (r *rewiring) trySwap(node, edge, otherEdge int32) {
	found, _ := slices.BinarySearch(r.byNode.start[1:], otherEdge+1)
	otherNode, inputs := int32(found), r.byNode.neighbours
	if slices.Contains(r.byNode.of(int(node)), inputs[otherEdge]) || slices.Contains(r.byNode.of(found), inputs[edge]) {
		return
	}
	swap := func() {
		own, other := r.byInput.of(int(inputs[edge])), r.byInput.of(int(inputs[otherEdge]))
		own[slices.Index(own, node)], other[slices.Index(other, otherNode)] = otherNode, node
		inputs[edge], inputs[otherEdge] = inputs[otherEdge], inputs[edge]
	}
	if swap(); r.onFourCycle(inputs[edge], node) || r.onFourCycle(inputs[otherEdge], otherNode) {
		swap()
	}
}

// onFourCycle reports that another input of a node shares a second node with this one.
func (r *rewiring) onFourCycle(input, node int32) bool {
	for _, own := range r.byInput.of(int(input)) {
		r.marked[own] = own != node
	}
	found := slices.ContainsFunc(r.byNode.of(int(node)), func(other int32) bool {
		return other != input && slices.ContainsFunc(r.byInput.of(int(other)), func(theirs int32) bool { return r.marked[theirs] })
	})
	for _, own := range r.byInput.of(int(input)) {
		r.marked[own] = false
	}
	return found
}
