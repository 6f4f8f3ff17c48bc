package network

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// LearningNode is a constraint node of 2^(z_C-1) neurons that learns by the
// one-shot Hebbian rule of supplement section 11, with explicit weights.
type LearningNode struct {
	degree  int
	neurons []learningNeuron
	naive   []int // the neurons that have not learned
	active  int

	xi, eta, zeta float64 // recurrent inhibition, background inhibition, random excitation
}

type learningNeuron struct {
	weights []int // nil, that is negligible, until it learns
	bias    int
	drive   float64 // from the present inputs, bias and excitation
	on      bool
}

// NewLearningNode returns a node that has learned nothing, with the paper's
// ξ = -(z_C-1), η = -(z_C-1.5) and ζ = z_C-1. These need a degree of at least 2.
func NewLearningNode(degree int) (*LearningNode, error) {
	if degree < 2 || degree > MaxNodeDegree {
		return nil, fmt.Errorf("a learning node needs a degree from 2 to %d, not %d", MaxNodeDegree, degree)
	}
	z := float64(degree)
	n := &LearningNode{degree: degree, neurons: make([]learningNeuron, 1<<(degree-1)), xi: -(z - 1), eta: -(z - 1.5), zeta: z - 1}
	for neuron := range n.neurons {
		n.naive = append(n.naive, neuron)
	}
	return n, nil
}

// Presentation reports what one learning step did.
type Presentation struct {
	Excited int  // the neuron that got the random excitation, or -1 if all have learned
	Active  int  // the one neuron that was active at the end, or -1
	Learned bool // whether that neuron learned the fragment
}

// Present clamps the inputs to a fragment, lets the neurons settle, excites a random
// neuron and lets them settle again. If that neuron is then active, it learns.
// Synapses change only once, so the excitation goes to a neuron that has not learned.
func (n *LearningNode) Present(fragment uint32, rng *rand.Rand) Presentation {
	for i := range n.neurons {
		neuron := &n.neurons[i]
		neuron.drive = float64(neuron.bias)
		for k, weight := range neuron.weights {
			neuron.drive += float64(weight * int(fragment>>k&1))
		}
	}
	n.settle(rng)
	step := Presentation{Excited: -1}
	if len(n.naive) > 0 {
		choice := rng.IntN(len(n.naive))
		step.Excited = n.naive[choice]
		excited := &n.neurons[step.Excited]
		excited.drive += n.zeta
		n.settle(rng)
		if step.Learned = excited.on; step.Learned {
			excited.learn(fragment, n.degree)
			n.naive = slices.Delete(n.naive, choice, choice+1)
		}
	}
	step.Active = slices.IndexFunc(n.neurons, func(neuron learningNeuron) bool { return neuron.on })
	return step
}

func (neuron *learningNeuron) learn(fragment uint32, degree int) {
	neuron.bias = degree
	for k := range degree {
		state := int(fragment >> k & 1)
		neuron.weights = append(neuron.weights, 2*state-1)
		neuron.bias -= state
	}
}

// settle updates the neurons in random order until none changes. The half-integer
// η leaves no ties.
func (n *LearningNode) settle(rng *rand.Rand) {
	for changed := true; changed; {
		changed = false
		for _, i := range rng.Perm(len(n.neurons)) {
			neuron := &n.neurons[i]
			if neuron.on {
				n.active--
			}
			on := neuron.drive+n.eta+float64(n.xi*float64(n.active)) > 0
			changed, neuron.on = changed || on != neuron.on, on
			if on {
				n.active++
			}
		}
	}
}

// Preferred returns the configuration that a neuron's weights prefer, and whether
// it has learned one. Neurons are numbered from 0 to 2^(z_C-1) - 1.
func (n *LearningNode) Preferred(neuron int) (configuration uint32, learned bool) {
	for k, weight := range n.neurons[neuron].weights {
		if weight > 0 {
			configuration |= 1 << k
		}
	}
	return configuration, n.neurons[neuron].weights != nil
}
