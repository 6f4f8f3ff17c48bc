package network

import (
	"context"
	"math/bits"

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
	// The last inputs are the best to pack, because their nodes can then prune sooner.
	order := n.searchOrder()
	firstPacked := max(0, len(order)-mostPackedInputs)
	n.search(ctx, order[firstPacked:], order[:firstPacked], func(_ gf2.Vector, stable caseSet) {
		count += uint64(bits.OnesCount64(uint64(stable)))
	})
	return count, ctx.Err()
}

// VisitStableStates passes each of those patterns to visit, which must not keep or change it.
func (n *Network) VisitStableStates(ctx context.Context, visit func(pattern gf2.Vector)) error {
	// No input is packed, because seeded results depend on the order of the visits.
	n.search(ctx, nil, n.searchOrder(), func(pattern gf2.Vector, _ caseSet) { visit(pattern) })
	return ctx.Err()
}
