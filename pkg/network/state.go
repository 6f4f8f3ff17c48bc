package network

import (
	"math/bits"

	"example.com/acam/pkg/gf2"
)

// State is the activity of every neuron. Copies share their bits.
type State struct {
	Inputs gf2.Vector // the paper's x
	Hidden gf2.Vector // the paper's h
}

// NewState returns the state with every neuron off.
func (n *Network) NewState() State {
	return State{Inputs: gf2.NewVector(n.graph.Inputs()), Hidden: gf2.NewVector(n.HiddenNeurons())}
}

// Imprint sets the inputs to a pattern and switches on exactly the hidden neurons
// that match it. If the pattern satisfies every node, s becomes a stable state,
// unless the network is damaged. Lost neurons stay off.
func (n *Network) Imprint(s State, pattern gf2.Vector) {
	s.Inputs.CopyFrom(pattern)
	s.Hidden.Clear()
	for node, set := range n.permitted {
		neuron := set.Neuron(n.graph.Fragment(node, pattern))
		if neuron >= 0 && !n.IsLost(n.FirstHidden(node)+neuron) {
			s.Hidden.Flip(n.FirstHidden(node) + neuron)
		}
	}
}

// Unsatisfied returns the number of nodes that forbid their part of a pattern.
func (n *Network) Unsatisfied(pattern gf2.Vector) int {
	count := 0
	for node, set := range n.permitted {
		if !set.Contains(n.graph.Fragment(node, pattern)) {
			count++
		}
	}
	return count
}

// Energy returns the paper's Eq. 1, E = -(xᵀUh + bᵀh + hᵀWh/2), with the weights before damage.
// See RealEnergy.
func (n *Network) Energy(s State) int {
	energy := 0
	for node, set := range n.permitted {
		fragment := n.graph.Fragment(node, s.Inputs)
		peak, lateral := n.Drive(node)
		first, end := n.FirstHidden(node), n.FirstHidden(node+1)
		active := 0
		for h := s.Hidden.NextOne(first, end); h < end; h = s.Hidden.NextOne(h+1, end) {
			energy -= peak - bits.OnesCount32(set.configurations[h-first]^fragment) - lateral*active
			active++
		}
	}
	return energy
}

// RealEnergy returns Eq. 1 with the weights after damage. Lost neurons count as off.
// For an undamaged network it equals Energy.
func (n *Network) RealEnergy(s State) float64 {
	energy := 0.0
	inputs := n.graph.Inputs()
	for node, set := range n.permitted {
		peak, lateral := n.Drive(node)
		first, end := n.FirstHidden(node), n.FirstHidden(node+1)
		for h := s.Hidden.NextOne(first, end); h < end; h = s.Hidden.NextOne(h+1, end) {
			if n.IsLost(h) {
				continue
			}
			configuration := set.configurations[h-first]
			energy -= float64(peak - bits.OnesCount32(configuration))
			for k, input := range n.graph.InputsOf(node) {
				if s.Inputs.Get(int(input)) {
					energy -= n.RealWeight(Synapse{inputs + h, int(input), 2*int(configuration>>k&1) - 1})
				}
			}
			for other := s.Hidden.NextOne(first, h); other < h; other = s.Hidden.NextOne(other+1, h) {
				energy -= n.RealWeight(Synapse{inputs + h, inputs + other, -lateral})
			}
		}
	}
	return energy
}
