package graph

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// Draw returns a random graph with n inputs: it draws the degrees, matches edge
// stubs at random and swaps repeated edges away, and for girth 6 also cycles of
// four. The cost is linear in n.
func (e Ensemble) Draw(n int, rng *rand.Rand) (*Bipartite, error) {
	if err := e.Check(n); err != nil {
		return nil, err
	}
	g, err := e.drawSimple(n, rng)
	if err != nil || e.Girth != 6 {
		return g, err
	}
	return withoutFourCycles(g, rng)
}

func (e Ensemble) drawSimple(n int, rng *rand.Rand) (*Bipartite, error) {
	nodes := e.Nodes(n)
	const attempts, patience = 2000, 30
	var inputDegrees, nodeDegrees []int32 // the last that fitted
	// Matching fails only in a dense graph. If it keeps failing early, it will never finish.
	for attempt, failures, furthest := 0, 0, 0; attempt < attempts && (failures < patience || furthest >= nodes/4); attempt++ {
		sent, taken := e.drawDegrees(n, nodes, rng)
		if taken == nil || int(slices.Max(sent)) > nodes || int(slices.Max(taken)) > n {
			continue
		}
		if int(slices.Min(taken)) == n { // there is only one complete graph
			return drawByComplement(sent, taken, rng), nil
		}
		byNode, matched := matchStubs(sent, taken, rng)
		if matched == nodes {
			return fromNodeLists(n, byNode), nil
		}
		inputDegrees, nodeDegrees, failures, furthest = sent, taken, failures+1, max(furthest, matched)
	}
	if nodeDegrees != nil && e.Edges(n)*2 > float64(n*nodes) {
		if g := drawByComplement(inputDegrees, nodeDegrees, rng); g != nil {
			return g, nil
		}
	}
	return nil, fmt.Errorf("no graph of %d inputs and %d constraint nodes without repeated edges turned up; use more inputs or lower degrees", n, nodes)
}

// drawByComplement draws the edges that a dense graph lacks, which are few. It returns nil if
// even that fails.
func drawByComplement(inputDegrees, nodeDegrees []int32, rng *rand.Rand) *Bipartite {
	for i := range inputDegrees {
		inputDegrees[i] = int32(len(nodeDegrees)) - inputDegrees[i]
	}
	for j := range nodeDegrees {
		nodeDegrees[j] = int32(len(inputDegrees)) - nodeDegrees[j]
	}
	absent, matched := matchStubs(inputDegrees, nodeDegrees, rng)
	if matched < len(nodeDegrees) {
		return nil
	}
	byNode := adjacency{start: []int32{0}}
	for node := range nodeDegrees {
		for input := range int32(len(inputDegrees)) {
			if !slices.Contains(absent.of(node), input) {
				byNode.neighbours = append(byNode.neighbours, input)
			}
		}
		byNode.start = append(byNode.start, int32(len(byNode.neighbours)))
	}
	return fromNodeLists(len(inputDegrees), byNode)
}

// drawDegrees returns degrees with equal sums, or nil if this draw does not fit.
func (e Ensemble) drawDegrees(n, nodes int, rng *rand.Rand) (inputDegrees, nodeDegrees []int32) {
	inputDegrees, sent := e.InputDegrees.drawMany(n, rng)
	if e.NodeDegrees.fills() {
		return inputDegrees, fillNodes(nodes, sent, e.NodeDegrees.Min(), min(e.NodeDegrees.Max(), n), rng)
	}
	// Redraw single degrees, keeping the changes that do not widen the gap.
	nodeDegrees, taken := e.NodeDegrees.drawMany(nodes, rng)
	gap := sent - taken
	for tries := 0; gap != 0; tries++ {
		if tries > 20*(n+nodes) {
			return nil, nil
		}
		rule, degrees, sign := e.InputDegrees, inputDegrees, 1
		member := rng.IntN(n + nodes)
		if member >= n {
			rule, degrees, sign, member = e.NodeDegrees, nodeDegrees, -1, member-n
		}
		degree := rule.draw(rng)
		if next := gap + sign*int(degree-degrees[member]); max(next, -next) <= max(gap, -gap) {
			gap, degrees[member] = next, degree
		}
	}
	return inputDegrees, nodeDegrees
}

func fillNodes(nodes, edges, least, most int, rng *rand.Rand) []int32 {
	if edges < nodes*least || edges > nodes*most {
		return nil
	}
	degrees := make([]int32, nodes)
	open := make([]int32, nodes)
	for node := range degrees {
		degrees[node], open[node] = int32(least), int32(node)
	}
	for range edges - nodes*least {
		k := rng.IntN(len(open))
		if degrees[open[k]]++; int(degrees[open[k]]) == most {
			open[k] = open[len(open)-1]
			open = open[:len(open)-1]
		}
	}
	return degrees
}

// matchStubs pairs the stubs of the two layers at random, and returns how many nodes it
// finished. It stops if a repeated edge finds no partner to swap with, which takes a
// nearly complete graph.
func matchStubs(inputDegrees, nodeDegrees []int32, rng *rand.Rand) (adjacency, int) {
	byNode := adjacency{start: make([]int32, len(nodeDegrees)+1)}
	for node, degree := range nodeDegrees {
		byNode.start[node+1] = byNode.start[node] + degree
	}
	stubs := make([]int32, 0, byNode.start[len(nodeDegrees)])
	for input, degree := range inputDegrees {
		for range degree {
			stubs = append(stubs, int32(input))
		}
	}
	rng.Shuffle(len(stubs), func(i, j int) { stubs[i], stubs[j] = stubs[j], stubs[i] })
	byNode.neighbours = stubs

	for node := range nodeDegrees {
		list := byNode.of(node)
		for k := range list {
			for tries := 0; slices.Contains(list[:k], list[k]); tries++ {
				if tries == 1000 {
					return adjacency{}, node
				}
				stub := rng.IntN(len(stubs))
				other, _ := slices.BinarySearch(byNode.start[1:], int32(stub)+1)
				// Earlier nodes are finished and must stay free of repeats.
				if !slices.Contains(list, stubs[stub]) && (other > node || !slices.Contains(byNode.of(other), list[k])) {
					list[k], stubs[stub] = stubs[stub], list[k]
				}
			}
		}
	}
	return byNode, len(nodeDegrees)
}
