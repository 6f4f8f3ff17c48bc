// Package outcome holds the rule that says how a recall ended. The library applies it to a
// network of neurons, and the experiments also to decoders that have only a graph.
package outcome

import "example.com/acam/pkg/gf2"

// The four ways in which a recall can end, which sim.Outcome explains. Results store these numbers.
const (
	Recovered = iota
	WrongState
	Stuck
	TimedOut
)

// Recall is the end of an attempt to recall a stored state.
type Recall struct {
	AtRest bool // no input can flip again
	Final  gf2.Vector
	Stored gf2.Vector
}

// Classify returns the way in which the recall ended. The function unsatisfied counts the nodes
// that a pattern does not satisfy. It is costly, so it is called only where the answer depends on it.
func (r Recall) Classify(unsatisfied func(pattern gf2.Vector) int) int {
	switch {
	case !r.AtRest:
		return TimedOut
	case r.Final.Distance(r.Stored) == 0:
		return Recovered
	case unsatisfied(r.Final) == 0:
		return WrongState
	default:
		return Stuck
	}
}
