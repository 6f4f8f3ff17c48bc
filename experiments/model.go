package experiments

import (
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// model is what a trial runs on. A parity network needs no neurons for the coarse engine or a
// rival decoder, and then has a state of inputs alone.
type model struct {
	graph *graph.Bipartite
	net   *network.Network // nil without neurons
	known gf2.Vector       // a stable state, or of length 0 if the zero state is one
}

func (m model) newState() network.State {
	if m.net == nil {
		return network.State{Inputs: gf2.NewVector(m.graph.Inputs())}
	}
	return m.net.NewState()
}

// home returns the stable state that is known without a search.
func (m model) home() gf2.Vector {
	home := gf2.NewVector(m.graph.Inputs())
	home.CopyFrom(m.known)
	return home
}

func (m model) imprint(s network.State, pattern gf2.Vector) {
	if m.net == nil {
		s.Inputs.CopyFrom(pattern)
	} else {
		m.net.Imprint(s, pattern)
	}
}

func (m model) unsatisfied(pattern gf2.Vector) int {
	if m.net == nil {
		return (baseline.HigherOrderEnergy(m.graph, pattern) + m.graph.Nodes()) / 2
	}
	return m.net.Unsatisfied(pattern)
}

// energy takes a hidden layer that is absent to be at its least energy.
func (m model) energy(s network.State) int {
	if m.net == nil {
		return m.unsatisfied(s.Inputs) - m.graph.Edges()
	}
	return m.net.Energy(s)
}

func (m model) outcome(result sim.Result, final, stored gf2.Vector) sim.Outcome {
	switch {
	case !result.AtRest:
		return sim.TimedOut
	case final.Distance(stored) == 0:
		return sim.Recovered
	case m.unsatisfied(final) == 0:
		return sim.WrongState
	}
	return sim.Stuck
}
