package network

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
)

// ExpectedLog2States returns the exponent of the paper's Eq. 2, N - Σ r_j, where
// node j permits a fraction 2^(-r_j) of its configurations. It gives the mean number
// of stable states if the nodes choose their sets independently. For a parity
// network it is a lower bound, and Graph().ParityChecks().NullSpace() is exact.
func (n *Network) ExpectedLog2States() float64 {
	exponent := float64(n.graph.Inputs())
	for _, set := range n.permitted {
		if set.degree > 0 {
			exponent += portable.Log2(float64(len(set.configurations))) - float64(set.degree)
		}
	}
	return exponent
}

// CountStableStates counts the patterns that satisfy every node, by a backtracking
// search whose cost is exponential in the number of inputs.
func (n *Network) CountStableStates(ctx context.Context) (count uint64, err error) {
	err = n.VisitStableStates(ctx, func(gf2.Vector) { count++ })
	return count, err
}

// VisitStableStates passes each of those patterns to visit, which must not keep or change it.
func (n *Network) VisitStableStates(ctx context.Context, visit func(pattern gf2.Vector)) error {
	s := search{ctx: ctx, visit: visit, fragments: make([]uint32, n.graph.Nodes()), pattern: gf2.NewVector(n.graph.Inputs())}
	s.plan(n)
	s.assign(0)
	return ctx.Err()
}

// search assigns the inputs in a fixed order, and abandons an assignment once some
// node has no permitted configuration that extends it.
type search struct {
	ctx       context.Context
	visit     func(gf2.Vector)
	steps     []searchStep
	pattern   gf2.Vector // inputs not yet assigned are 0
	fragments []uint32   // of the pattern, by node
	visits    int
	cancelled bool
}

// searchStep assigns one input.
type searchStep struct {
	input int
	edges []searchEdge
	// checks leaves out the nodes that can extend any assignment so far.
	checks []partialCheck
}

type searchEdge struct {
	node int32
	bit  uint32
}

// partialCheck is what one node tests when one more of its inputs is assigned.
type partialCheck struct {
	node int32
	// values has two bits for each fragment so far: the input may be off, and it may be on.
	values gf2.Vector
}

// plan orders the inputs so that nodes complete, and so prune, as early as they can.
func (s *search) plan(n *Network) {
	g := n.graph
	assigned, done := make([]uint32, g.Nodes()), make([]bool, g.Inputs())
	for range g.Inputs() {
		step, bestUrgency := searchStep{}, -1.0
		for input := range g.Inputs() {
			urgency := 0.0
			for _, node := range g.NodesOf(input) {
				urgency += math.Ldexp(1, bits.OnesCount32(assigned[node])-n.permitted[node].degree)
			}
			if !done[input] && urgency > bestUrgency {
				step.input, bestUrgency = input, urgency
			}
		}
		done[step.input] = true
		for _, node := range g.NodesOf(step.input) {
			set, position := n.permitted[node], slices.Index(g.InputsOf(int(node)), int32(step.input))
			values := gf2.NewVector(2 << set.degree)
			for _, configuration := range set.configurations {
				values.Set(int((configuration&assigned[node])<<1|configuration>>position&1), true)
			}
			assigned[node] |= 1 << position
			if step.edges = append(step.edges, searchEdge{node, 1 << position}); values.Count() < 1<<bits.OnesCount32(assigned[node]) {
				step.checks = append(step.checks, partialCheck{node, values})
			}
		}
		s.steps = append(s.steps, step)
	}
}

func (s *search) assign(depth int) {
	if s.visits++; s.visits%(1<<16) == 0 {
		s.cancelled = s.ctx.Err() != nil
	}
	for ; depth < len(s.steps) && !s.cancelled; depth++ {
		step, off, on := &s.steps[depth], uint32(1), uint32(1)
		for i := range step.checks {
			check := &step.checks[i]
			at := int(s.fragments[check.node]) << 1
			off, on = off&check.values.Bit(at), on&check.values.Bit(at+1)
		}
		if on == 1 {
			s.flip(step)
			s.assign(depth + 1)
			s.flip(step)
		}
		if off == 0 {
			return
		}
	}
	if !s.cancelled {
		s.visit(s.pattern)
	}
}

func (s *search) flip(step *searchStep) {
	s.pattern.Flip(step.input)
	for _, edge := range step.edges {
		s.fragments[edge.node] ^= edge.bit
	}
}
