package network

import (
	"fmt"
	"math"
	"math/rand/v2"

	"example.com/acam/internal/base/portable"
)

// Damage says how a network departs from the paper's. The weights stay symmetric, and the biases
// of the surviving neurons are unchanged.
type Damage struct {
	// WeightNoise is σ. Each weight is multiplied by 1 + σx, where x is standard normal.
	WeightNoise float64
	// SynapseLoss is the probability that a synapse is lost.
	SynapseLoss float64
	// NeuronLoss is the probability that a hidden neuron is lost. A lost neuron keeps its number,
	// but has no synapses and is never active.
	NeuronLoss float64
	// SpareInhibition keeps noise and synapse loss away from the weights within nodes.
	SpareInhibition bool
}

// Limits on damage. Within them an engine's counters cannot overflow, and its sums stay exact.
const (
	MaxWeightNoise     = 10
	MaxDamagedSynapses = 500_000_000
	MaxDamagedNeurons  = 30_000_000
)

// LostBias is the bias of a lost neuron. It is so low that a simulator that knows only weights
// and biases leaves the neuron off, at any β from 0.001 up.
const LostBias = -1_000_000

// Damaged weights are rounded to multiples of 1/weightSteps.
const weightSteps = 1 << 26

// WithDamage returns the same network with random damage, in place of any that it had. If the
// noise and both losses are zero, it returns n itself, with whatever damage n has. CheckDamage says
// whether the result can be simulated.
//
// It takes one word from rng, which fixes the draws of every neuron and synapse, whatever the damage
// and the inhibition. So, from the same stream, more noise scales the same deviations, and
// a greater loss includes a smaller one.
//
// The network stores no weights, but an engine for it does. Each engine needs 16 bytes for each
// synapse within a node and 8 for each other one, so at most 16 times SynapseCount, and a further
// 160 bytes for each neuron.
func (n *Network) WithDamage(damage Damage, rng *rand.Rand) *Network {
	if !damage.hasSize() {
		return n
	}
	damaged := *n
	damaged.damage = damage
	damaged.damageSeed = rng.Uint64()
	return &damaged
}

func (d Damage) hasSize() bool {
	return d.WeightNoise != 0 || d.SynapseLoss != 0 || d.NeuronLoss != 0
}

// IsDamaged reports whether the network was given damage, even if by chance nothing was lost.
func (n *Network) IsDamaged() bool { return n.damage.hasSize() }

// CheckDamage explains why the network's damage is impossible, or why the network is too large to
// simulate with damage. It needs no memory, and returns nil for an undamaged network.
func (n *Network) CheckDamage() error {
	d := n.damage
	switch {
	case !d.hasSize():
		return nil
	case !(d.WeightNoise >= 0 && d.WeightNoise <= MaxWeightNoise):
		return fmt.Errorf("the weight noise %v is outside 0 to %d", d.WeightNoise, MaxWeightNoise)
	case !(d.SynapseLoss >= 0 && d.SynapseLoss <= 1):
		return fmt.Errorf("the probability %v of losing a synapse is outside 0 to 1", d.SynapseLoss)
	case !(d.NeuronLoss >= 0 && d.NeuronLoss <= 1):
		return fmt.Errorf("the probability %v of losing a neuron is outside 0 to 1", d.NeuronLoss)
	case n.SynapseCount() > MaxDamagedSynapses || n.Neurons() > MaxDamagedNeurons:
		return fmt.Errorf("the network is too large to simulate with damage: it has %d synapses and %d neurons; "+
			"the limits are %d and %d", n.SynapseCount(), n.Neurons(), MaxDamagedSynapses, MaxDamagedNeurons)
	}
	return nil
}

// IsLost reports whether a hidden neuron is lost. It is numbered as in State.Hidden.
func (n *Network) IsLost(hidden int) bool {
	if n.damage.NeuronLoss == 0 {
		return false
	}
	neuron := n.graph.Inputs() + hidden
	draws := n.drawsOf(neuron, neuron)
	return draws.uniform() < n.damage.NeuronLoss
}

// RealWeight returns the weight of one of the network's Synapses after damage, or 0 if it is lost.
//
// Weights are rounded to multiples of 2^-26, which is about 1.5e-8. A float64 holds every such
// multiple up to 2^27, so sums of weights are exact in any order, and a tie is exactly zero.
func (n *Network) RealWeight(s Synapse) float64 {
	inputs := n.graph.Inputs()
	isInhibitory := s.Column >= inputs
	if n.IsLost(s.Row-inputs) || isInhibitory && n.IsLost(s.Column-inputs) {
		return 0
	}
	weight := float64(s.Weight)
	if isInhibitory && n.damage.SpareInhibition {
		return weight
	}
	draws := n.drawsOf(s.Row, s.Column)
	if draws.uniform() < n.damage.SynapseLoss {
		return 0
	}
	if n.damage.WeightNoise == 0 {
		return weight
	}
	factor := 1 + float64(n.damage.WeightNoise*portable.Normal(draws.uniform))
	return float64(math.Round(weight*factor*weightSteps) / weightSteps)
}

// draws is the random stream of one synapse or neuron: SplitMix64, by Steele, Lea and Flood.
type draws struct{ counter uint64 }

// drawsOf returns the stream of an entry of the weight matrix. A neuron's is that of its diagonal entry.
func (n *Network) drawsOf(row, column int) draws {
	entry := uint64(row)<<32 | uint64(column)
	return draws{counter: scramble(n.damageSeed + scramble(entry))}
}

func scramble(word uint64) uint64 {
	word = (word ^ word>>30) * 0xbf58476d1ce4e5b9
	word = (word ^ word>>27) * 0x94d049bb133111eb
	return word ^ word>>31
}

// uniform returns a number in [0, 1).
func (d *draws) uniform() float64 {
	d.counter += 0x9e3779b97f4a7c15
	return float64(float64(int64(scramble(d.counter)>>11)) / (1 << 53))
}
