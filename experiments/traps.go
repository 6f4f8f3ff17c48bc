package experiments

// A trap is a cue that sticks: a set of errors with which a parity network is at rest, because
// every input has more satisfied nodes than unsatisfied ones. A node is unsatisfied if an odd number
// of its inputs are wrong. An input is called restless if at least half of its nodes are unsatisfied,
// so that it can flip. With fewer, it is said to bear them.

import (
	"context"
	"slices"

	"example.com/acam/pkg/graph"
)

// smallestTrap returns the wrong inputs of a smallest trap, or nil if none has up to maxErrors.
func smallestTrap(ctx context.Context, g *graph.Bipartite, maxErrors int) []int32 {
	search := trapSearch{
		ctx:             ctx,
		graph:           g,
		mostSharedNodes: mostSharedNodes(g),
		unsatisfied:     make([]bool, g.Nodes()),
		isBarred:        make([]bool, g.Inputs()),
	}
	for size := 1; size <= maxErrors; size++ {
		search.maxErrors = size
		for input := range int32(g.Inputs()) {
			if search.tryError(input) {
				return search.errors
			}
		}
		search.unbarAllBut(0) // what was tried in vain may be part of a larger trap
	}
	return nil
}

// trapSearch grows a set of errors from each input in turn, and backtracks. While some input is
// restless, further errors must satisfy some of its nodes, so only the inputs of those are worth trying.
type trapSearch struct {
	ctx             context.Context
	graph           *graph.Bipartite
	mostSharedNodes []int // by input
	maxErrors       int

	errors      []int32
	unsatisfied []bool // by node

	// An input is barred if it is among the errors, or was tried in vain with the errors before it.
	isBarred []bool  // by input
	barred   []int32 // the same inputs, in the order in which they were barred
}

// mostSharedNodes returns, for each input, the most nodes that it shares with any one other input.
// One further error can satisfy no more of its nodes than that.
func mostSharedNodes(g *graph.Bipartite) []int {
	most := make([]int, g.Inputs())
	sharedWith := make([]int, g.Inputs()) // all zero between inputs
	for input := range g.Inputs() {
		for _, node := range g.NodesOf(input) {
			for _, other := range g.InputsOf(int(node)) {
				if int(other) != input {
					sharedWith[other]++
					most[input] = max(most[input], sharedWith[other])
				}
			}
		}
		for _, node := range g.NodesOf(input) {
			for _, other := range g.InputsOf(int(node)) {
				sharedWith[other] = 0
			}
		}
	}
	return most
}

// tryError reports whether the errors so far and one more are part of a trap. If so, the errors
// are now that trap. If not, they are as before, and the input stays barred.
func (s *trapSearch) tryError(input int32) bool {
	s.isBarred[input] = true
	s.barred = append(s.barred, input)

	s.errors = append(s.errors, input)
	s.toggleNodesOf(input)
	if s.growToTrap() {
		return true
	}
	s.toggleNodesOf(input)
	s.errors = s.errors[:len(s.errors)-1]
	return false
}

func (s *trapSearch) toggleNodesOf(input int32) {
	for _, node := range s.graph.NodesOf(int(input)) {
		s.unsatisfied[node] = !s.unsatisfied[node]
	}
}

// unbarAllBut frees the barred inputs, except for so many that were barred first.
func (s *trapSearch) unbarAllBut(kept int) {
	for _, input := range s.barred[kept:] {
		s.isBarred[input] = false
	}
	s.barred = s.barred[:kept]
}

// noInput stands for an input that was not found.
const noInput = -1

// growToTrap reports whether the errors are a trap, or could be made one by adding more.
func (s *trapSearch) growToTrap() bool {
	errorsLeft := s.maxErrors - len(s.errors)
	restless := int32(noInput)
	for _, input := range slices.Backward(s.errors) {
		excess := s.excess(input)
		if excess > errorsLeft*s.mostSharedNodes[input] {
			return false // the errors that are left cannot bring it to rest
		}
		if excess > 0 {
			restless = input
		}
	}
	if restless == noInput {
		restless = s.restlessNeighbour()
	}
	if restless == noInput {
		return true
	}
	if errorsLeft == 0 || s.ctx.Err() != nil {
		return false
	}
	return s.tryErrorsAround(restless)
}

// tryErrorsAround tries the further errors that could bring a restless input to rest. Suppose that it
// can bear k unsatisfied nodes. Then at least one of the first k+1 must gain an error, so only the
// inputs of those nodes are tried.
func (s *trapSearch) tryErrorsAround(restless int32) bool {
	barredBefore := len(s.barred)
	nodes := s.graph.NodesOf(int(restless))
	nodesLeft := bearableNodes(len(nodes)) + 1
	for _, node := range nodes {
		if nodesLeft == 0 {
			break
		}
		if !s.unsatisfied[node] {
			continue
		}
		nodesLeft--
		for _, input := range s.graph.InputsOf(int(node)) {
			if s.isBarred[input] {
				continue
			}
			if s.tryError(input) {
				return true
			}
		}
	}
	s.unbarAllBut(barredBefore)
	return false
}

// bearableNodes returns the most unsatisfied nodes with which an input of some degree is at rest.
func bearableNodes(degree int) int { return (degree - 1) / 2 }

// excess returns how many more unsatisfied nodes an input has than it can bear.
func (s *trapSearch) excess(input int32) int {
	nodes := s.graph.NodesOf(int(input))
	unsatisfied := 0
	for _, node := range nodes {
		if s.unsatisfied[node] {
			unsatisfied++
		}
	}
	return unsatisfied - bearableNodes(len(nodes))
}

// restlessNeighbour returns a restless input that shares a node with an error, or noInput.
func (s *trapSearch) restlessNeighbour() int32 {
	for _, wrongInput := range s.errors {
		for _, node := range s.graph.NodesOf(int(wrongInput)) {
			if !s.unsatisfied[node] {
				continue
			}
			for _, input := range s.graph.InputsOf(int(node)) {
				if s.excess(input) > 0 {
					return input
				}
			}
		}
	}
	return noInput
}
