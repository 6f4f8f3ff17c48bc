// Package network builds the paper's Hopfield network: input neurons, and
// constraint nodes with one hidden neuron per permitted configuration.
//
// A hidden neuron has weight +1 to the inputs that are on in its configuration,
// -1 to the node's other inputs, bias z_C minus the number that are on, and weight
// -(z_C - 1) to each other neuron of its node. At Hamming distance d from the
// inputs its field is therefore
//
//	z_C - d - (z_C - 1) * (other active neurons of the node)
//
// so the weights are never stored. Neurons take the states 0 and 1. WithDamage makes
// the weights noisy, and removes synapses and neurons.
package network

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// Limits on a network of neurons. Rank and expansion need only the graph and have
// no such limits.
const (
	MaxNodeDegree    = 20
	MaxHiddenNeurons = 100_000_000
)

// Inhibition is the way that the neurons of a constraint node are kept sparse.
type Inhibition int

const (
	// Lateral is the paper's network: weight -(z_C - 1) within each node.
	Lateral Inhibition = iota
	// Background replaces those weights with a bias of -(z_C - 1), so that a hidden
	// neuron's field is 1 - d (supplement section 7).
	Background
)

// Network is immutable and safe for concurrent use.
type Network struct {
	graph       *graph.Bipartite
	permitted   []*Permitted
	firstHidden []int32 // by node, and then the total
	inhibition  Inhibition
	damage      Damage
	damageSeed  uint64
}

// New returns the network on g in which node j permits permitted[j].
func New(g *graph.Bipartite, permitted []*Permitted) (*Network, error) {
	if len(permitted) != g.Nodes() {
		return nil, fmt.Errorf("%d permitted sets for %d constraint nodes", len(permitted), g.Nodes())
	}
	if err := CheckSize(g); err != nil {
		return nil, err
	}
	n := &Network{graph: g, permitted: slices.Clone(permitted), firstHidden: make([]int32, g.Nodes()+1)}
	for node, set := range permitted {
		if degree := len(g.InputsOf(node)); set == nil || set.degree != degree {
			return nil, fmt.Errorf("node %d needs a permitted set of degree %d", node, degree)
		}
		n.firstHidden[node+1] = n.firstHidden[node] + int32(len(set.configurations))
	}
	return n, nil
}

// build returns the network whose permitted sets come from choose.
func build(g *graph.Bipartite, choose func(node, degree int) *Permitted) (*Network, error) {
	if err := CheckSize(g); err != nil {
		return nil, err
	}
	permitted := make([]*Permitted, g.Nodes())
	for node := range permitted {
		permitted[node] = choose(node, len(g.InputsOf(node)))
	}
	return New(g, permitted)
}

// NewParity returns the network whose nodes permit the configurations of even
// parity. Its stable states are the null space of g.ParityChecks.
func NewParity(g *graph.Bipartite) (*Network, error) {
	var byDegree [MaxNodeDegree + 1]*Permitted
	return build(g, func(_, degree int) *Permitted {
		if byDegree[degree] == nil {
			byDegree[degree] = permittedWhere(degree, even)
		}
		return byDegree[degree]
	})
}

// NewWeak returns a network with the weak constraints of supplement section 9,
// and a random pattern that satisfies them all. A neighbour of a permitted
// configuration is forbidden with probability p, between 1/2 and 1.
//
// Each node starts from the parity class of the pattern's fragment, and each
// configuration changes sides independently with probability δ, where
// δ² + (1-δ)² = p. If that would forbid the fragment itself, the node takes the
// complement. So a node still permits about half of all configurations, and p = 1
// is a parity network.
func NewWeak(g *graph.Bipartite, p float64, rng *rand.Rand) (*Network, gf2.Vector, error) {
	if !(p >= 0.5 && p <= 1) {
		return nil, gf2.Vector{}, fmt.Errorf("the probability %v of forbidding a neighbour is outside 0.5 to 1", p)
	}
	delta := (1 - math.Sqrt(2*p-1)) / 2
	pattern := gf2.NewVector(g.Inputs())
	pattern.Randomize(rng)
	n, err := build(g, func(node, degree int) *Permitted {
		fragment := g.Fragment(node, pattern)
		complement := rng.Float64() < delta
		return permittedWhere(degree, func(c uint32) bool {
			changed := rng.Float64() < delta
			return c == fragment || even(c^fragment) == (changed == complement)
		})
	})
	return n, pattern, err
}

// ParityNeurons returns the number of hidden neurons of the parity network on g,
// however large.
func ParityNeurons(g *graph.Bipartite) float64 {
	total := 0.0
	for node := range g.Nodes() {
		total += math.Floor(math.Ldexp(1, len(g.InputsOf(node))-1))
	}
	return total
}

// CheckSize explains, in numbers, why a network of neurons on g is too large.
func CheckSize(g *graph.Bipartite) error {
	degree, hidden := g.MaxNodeDegree(), ParityNeurons(g)
	if degree <= MaxNodeDegree && hidden <= MaxHiddenNeurons {
		return nil
	}
	neurons := fmt.Sprintf("%.12g neurons, and all %d nodes have %.12g", math.Ldexp(1, degree-1), g.Nodes(), hidden)
	if math.IsInf(hidden, 1) {
		neurons = fmt.Sprintf("2^%d neurons", degree-1)
	}
	return fmt.Errorf("the network is too large to simulate: a constraint node of degree %d has %s; "+
		"the limits are degree %d and %d hidden neurons", degree, neurons, MaxNodeDegree, MaxHiddenNeurons)
}

// WithInhibition returns the same network with another kind of inhibition.
func (n *Network) WithInhibition(inhibition Inhibition) *Network {
	changed := *n
	changed.inhibition = inhibition
	return &changed
}

// Inhibition returns the network's kind of inhibition.
func (n *Network) Inhibition() Inhibition { return n.inhibition }

// Graph returns the connections between inputs and constraint nodes.
func (n *Network) Graph() *graph.Bipartite { return n.graph }

// Permitted returns the permitted configurations of a node.
func (n *Network) Permitted(node int) *Permitted { return n.permitted[node] }

// Permits reports whether a node permits a configuration.
func (n *Network) Permits(node int, configuration uint32) bool {
	return n.permitted[node].Contains(configuration)
}

// FirstHidden returns the number of a node's first neuron in the hidden layer.
// The rest of its neurons follow in order.
func (n *Network) FirstHidden(node int) int { return int(n.firstHidden[node]) }

// HiddenNeurons returns the number of neurons in all constraint nodes.
func (n *Network) HiddenNeurons() int { return n.FirstHidden(n.graph.Nodes()) }

// Neurons returns the number of input and hidden neurons, the paper's N_net.
func (n *Network) Neurons() int { return n.graph.Inputs() + n.HiddenNeurons() }

// Drive returns the two constants of a node: a neuron at distance d from the
// inputs, beside k other active neurons, has field peak - d - lateral*k before damage.
func (n *Network) Drive(node int) (peak, lateral int) {
	degree := n.permitted[node].degree
	if n.inhibition == Background {
		return 1, 0
	}
	return degree, degree - 1
}
