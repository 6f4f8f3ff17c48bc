package experiments

import (
	"example.com/acam/internal/outcome"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// model is what a trial runs on: a graph, and usually the network of neurons on it.
//
// The coarse engine and the rival decoders need no neurons to run a parity network, which lets them
// reach degrees at which there would be too many. The model is then a bare graph, and its states
// consist of the inputs alone. Its methods hide that difference.
type model struct {
	graph *graph.Bipartite
	net   *network.Network // nil for a bare graph
	known gf2.Vector       // a stable state, or of length 0 if the zero state is one
}

func (m model) hasNeurons() bool { return m.net != nil }

// newState returns a state in which every neuron is off.
func (m model) newState() network.State {
	if m.hasNeurons() {
		return m.net.NewState()
	}
	return network.State{Inputs: gf2.NewVector(m.graph.Inputs())}
}

// knownStableState returns a copy of the stable state that is known without a search.
func (m model) knownStableState() gf2.Vector {
	if m.known.Len() == 0 {
		return gf2.NewVector(m.graph.Inputs())
	}
	return m.known.Clone()
}

// imprint sets the inputs of a state to a pattern, and any hidden neurons to match.
func (m model) imprint(state network.State, pattern gf2.Vector) {
	if m.hasNeurons() {
		m.net.Imprint(state, pattern)
	} else {
		state.Inputs.CopyFrom(pattern)
	}
}

// unsatisfied counts the nodes that do not permit a pattern.
func (m model) unsatisfied(pattern gf2.Vector) int {
	if m.hasNeurons() {
		return m.net.Unsatisfied(pattern)
	}
	// The higher-order energy is 1 for each unsatisfied node and -1 for each satisfied one.
	return (baseline.HigherOrderEnergy(m.graph, pattern) + m.graph.Nodes()) / 2
}

// energy returns the paper's Eq. 1. For a bare graph, it takes the hidden layer to be at its least energy.
func (m model) energy(state network.State) float64 {
	if m.hasNeurons() {
		return m.net.RealEnergy(state)
	}
	return float64(m.unsatisfied(state.Inputs) - m.graph.Edges())
}

// outcome classifies a run that tried to recall stored and left the inputs final.
func (m model) outcome(result sim.Result, final, stored gf2.Vector) sim.Outcome {
	recall := outcome.Recall{AtRest: result.AtRest, Final: final, Stored: stored}
	return sim.Outcome(recall.Classify(m.unsatisfied))
}

// mostNeurons caps counts of neurons and synapses. They grow as 2^degree, and a result must stay finite.
const mostNeurons = 1e308

// neurons counts the input and hidden neurons. For a bare graph, they are those of its parity network.
func (m model) neurons() float64 {
	if m.hasNeurons() {
		return float64(m.net.Neurons())
	}
	return float64(m.graph.Inputs()) + min(network.ParityNeurons(m.graph), mostNeurons)
}

// expectedLog2States returns N - Σr, the exponent of the paper's Eq. 2.
func (m model) expectedLog2States() float64 {
	if m.hasNeurons() {
		return m.net.ExpectedLog2States()
	}
	// A parity node halves the number of states, unless it has no inputs.
	exponent := m.graph.Inputs()
	for node := range m.graph.Nodes() {
		if len(m.graph.InputsOf(node)) > 0 {
			exponent--
		}
	}
	return float64(exponent)
}
