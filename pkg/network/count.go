package network

import (
	"context"
	"math"
	"slices"

	"example.com/acam/internal/portable"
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
func (n *Network) CountStableStates(ctx context.Context) (uint64, error) {
	s := search{ctx: ctx, fragments: make([]uint32, n.graph.Nodes())}
	s.plan(n)
	return s.count(0), ctx.Err()
}

// search assigns the inputs in a fixed order, and abandons an assignment once some
// node has no permitted configuration that extends it.
type search struct {
	ctx       context.Context
	checks    [][]partialCheck // by depth
	fragments []uint32         // by node; inputs not yet assigned are 0
	visits    int
}

// partialCheck is what one node tests when one more of its inputs is assigned.
type partialCheck struct {
	node       int32
	bit        uint32
	extendable gf2.Vector // by partial fragment
}

// plan orders the inputs so that nodes complete, and so prune, as early as they can.
func (s *search) plan(n *Network) {
	g := n.graph
	assigned := make([]uint32, g.Nodes())
	missing := make([]int, g.Nodes())
	for node := range missing {
		missing[node] = len(g.InputsOf(node))
	}
	done := make([]bool, g.Inputs())
	for range g.Inputs() {
		best, bestUrgency := 0, -1.0
		for input := range g.Inputs() {
			urgency := 0.0
			for _, node := range g.NodesOf(input) {
				urgency += math.Ldexp(1, -missing[node])
			}
			if !done[input] && urgency > bestUrgency {
				best, bestUrgency = input, urgency
			}
		}
		done[best] = true
		var checks []partialCheck
		for _, node := range g.NodesOf(best) {
			set := n.permitted[node]
			check := partialCheck{node, 1 << slices.Index(g.InputsOf(int(node)), int32(best)), gf2.NewVector(1 << set.degree)}
			assigned[node] |= check.bit
			missing[node]--
			for _, configuration := range set.configurations {
				check.extendable.Set(int(configuration&assigned[node]), true)
			}
			checks = append(checks, check)
		}
		s.checks = append(s.checks, checks)
	}
}

func (s *search) count(depth int) uint64 {
	if depth == len(s.checks) {
		return 1
	}
	if s.visits++; s.visits >= 1<<16 {
		if s.ctx.Err() != nil {
			return 0
		}
		s.visits = 0
	}
	var total uint64
	for range 2 { // the input off, then on
		extendable := uint32(1)
		for _, check := range s.checks[depth] {
			extendable &= check.extendable.Bit(int(s.fragments[check.node]))
		}
		if extendable == 1 {
			total += s.count(depth + 1)
		}
		for _, check := range s.checks[depth] {
			s.fragments[check.node] ^= check.bit
		}
	}
	return total
}
