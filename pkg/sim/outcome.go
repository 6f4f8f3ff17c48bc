package sim

import (
	"example.com/acam/internal/outcome"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

// Outcome is the end of a zero-temperature recall.
type Outcome int

// The four ways in which a recall can end.
const (
	Recovered  Outcome = outcome.Recovered  // at rest in the stored state
	WrongState Outcome = outcome.WrongState // at rest in another state that satisfies every node
	Stuck      Outcome = outcome.Stuck      // at rest with unsatisfied nodes
	TimedOut   Outcome = outcome.TimedOut   // some input could still flip
)

// String returns the outcome in words.
func (o Outcome) String() string {
	names := [...]string{"recovered", "wrong state", "stuck", "timed out"}
	if o < 0 || int(o) >= len(names) {
		return "unknown"
	}
	return names[o]
}

// Outcome classifies a run that tried to recall stored and left the inputs final.
func (r Result) Outcome(net *network.Network, final, stored gf2.Vector) Outcome {
	recall := outcome.Recall{AtRest: r.AtRest, Final: final, Stored: stored}
	return Outcome(recall.Classify(net.Unsatisfied))
}
