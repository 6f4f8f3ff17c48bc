package network

import (
	"context"
	"math"
	"slices"

	"example.com/acam/pkg/gf2"
)

// The search for stable states assigns the inputs in a fixed order, and abandons an assignment once
// some node has no permitted configuration that extends it.
//
// A few inputs may be packed instead of assigned. A case is one combination of their values, and the
// search follows all cases at once, each in one bit of a word.

// mostPackedInputs is the number of inputs whose cases fill a word.
const mostPackedInputs = 6

// caseSet has bit c set if it holds case c, in which packed input i has the value of bit i of c.
type caseSet uint64

func allCases(packedInputs int) caseSet { return 1<<(1<<packedInputs) - 1 }

// casesWithInputOn returns the cases in which packed input i is on.
func casesWithInputOn(i int) caseSet {
	var cases caseSet
	for c := range 1 << mostPackedInputs {
		cases |= caseSet(c>>i&1) << c
	}
	return cases
}

// searchOrder orders the inputs so that nodes complete, and so prune, as early as they can.
func (n *Network) searchOrder() []int {
	g := n.graph
	assigned := make([]int, g.Nodes()) // how many of each node's inputs are in the order
	isPlaced := make([]bool, g.Inputs())
	order := make([]int, 0, g.Inputs())
	for range g.Inputs() {
		best, bestUrgency := 0, -1.0
		for input := range g.Inputs() {
			urgency := 0.0
			for _, node := range g.NodesOf(input) {
				urgency += math.Ldexp(1, assigned[node]-n.permitted[node].degree)
			}
			if !isPlaced[input] && urgency > bestUrgency {
				best, bestUrgency = input, urgency
			}
		}
		isPlaced[best] = true
		order = append(order, best)
		for _, node := range g.NodesOf(best) {
			assigned[node]++
		}
	}
	return order
}

type search struct {
	ctx     context.Context
	found   func(pattern gf2.Vector, stable caseSet)
	steps   []searchStep
	pattern gf2.Vector // inputs that are packed or not yet assigned are 0
	// prefixes holds, by node, the values of its inputs so far. The one assigned first is bit 0.
	prefixes  []uint32
	branches  int
	cancelled bool
}

// searchStep assigns one input.
type searchStep struct {
	input int
	edges []searchEdge
	// checks leaves out the nodes that can extend any assignment so far.
	checks []partialCheck
}

// searchEdge says which bit of a node's prefix an input is.
type searchEdge struct {
	node int32
	bit  uint32
}

// partialCheck is what one node tests when one more of its inputs is assigned.
type partialCheck struct {
	searchEdge
	// possible holds, by prefix, the cases in which a permitted configuration extends it.
	possible []caseSet
}

// search calls found with each assignment of some inputs that is stable in any case of the packed others.
func (n *Network) search(ctx context.Context, packed, assigned []int, found func(gf2.Vector, caseSet)) {
	s := search{
		ctx:      ctx,
		found:    found,
		steps:    make([]searchStep, len(assigned)),
		pattern:  gf2.NewVector(n.graph.Inputs()),
		prefixes: make([]uint32, n.graph.Nodes()),
	}
	for depth, input := range assigned {
		s.steps[depth].input = input
	}
	alive := allCases(len(packed))
	for node, set := range n.permitted {
		if set.degree > 0 {
			alive &= s.planNode(int32(node), n.graph.InputsOf(node), set, packed)
		}
	}
	if alive != 0 {
		s.assign(0, alive)
	}
}

// planNode adds a node's edges and checks to the steps. It returns the cases that the node permits at all.
func (s *search) planNode(node int32, inputs []int32, set *Permitted, packed []int) caseSet {
	var steps []*searchStep // those that assign one of the node's inputs
	var positions []int     // of these inputs in a configuration
	for depth := range s.steps {
		position := slices.Index(inputs, int32(s.steps[depth].input))
		if position >= 0 {
			steps = append(steps, &s.steps[depth])
			positions = append(positions, position)
		}
	}

	possible := make([]caseSet, 1<<len(steps))
	for i, cases := range matchingCases(inputs, set, packed) {
		var prefix uint32
		for k, position := range positions {
			prefix |= (set.configurations[i] >> position & 1) << k
		}
		possible[prefix] |= cases
	}

	prunes := func(cases caseSet) bool { return cases != allCases(len(packed)) }
	for k, step := range slices.Backward(steps) {
		edge := searchEdge{node: node, bit: 1 << k}
		step.edges = append(step.edges, edge)
		if slices.ContainsFunc(possible, prunes) {
			step.checks = append(step.checks, partialCheck{searchEdge: edge, possible: possible})
		}
		possible = withoutLastInput(possible)
	}
	return possible[0]
}

// matchingCases returns, for each permitted configuration of a node, the cases that agree with it.
func matchingCases(inputs []int32, set *Permitted, packed []int) []caseSet {
	matching := slices.Repeat([]caseSet{allCases(len(packed))}, len(set.configurations))
	for i, input := range packed {
		position := slices.Index(inputs, int32(input))
		if position < 0 {
			continue
		}
		on := casesWithInputOn(i)
		for c, configuration := range set.configurations {
			if configuration>>position&1 == 1 {
				matching[c] &= on
			} else {
				matching[c] &^= on
			}
		}
	}
	return matching
}

// withoutLastInput turns the possible cases of each prefix into those of the prefixes that are one input shorter.
func withoutLastInput(possible []caseSet) []caseSet {
	shorter := make([]caseSet, len(possible)/2)
	for prefix := range shorter {
		shorter[prefix] = possible[prefix] | possible[prefix+len(shorter)]
	}
	return shorter
}

// assign tries both values of each input from a depth on, in the cases that are still alive.
func (s *search) assign(depth int, alive caseSet) {
	const branchesBetweenPolls = 1 << 16
	s.branches++
	if s.branches%branchesBetweenPolls == 0 {
		s.cancelled = s.ctx.Err() != nil
	}
	for ; depth < len(s.steps) && !s.cancelled; depth++ {
		step := &s.steps[depth]
		ifOff, ifOn := alive, alive
		for i := range step.checks {
			check := &step.checks[i]
			prefix := s.prefixes[check.node]
			ifOff &= check.possible[prefix]
			ifOn &= check.possible[prefix|check.bit]
		}
		if ifOn != 0 {
			s.flip(step)
			s.assign(depth+1, ifOn)
			s.flip(step)
		}
		if ifOff == 0 {
			return
		}
		alive = ifOff
	}
	if !s.cancelled {
		s.found(s.pattern, alive)
	}
}

func (s *search) flip(step *searchStep) {
	s.pattern.Flip(step.input)
	for _, edge := range step.edges {
		s.prefixes[edge.node] ^= edge.bit
	}
}
