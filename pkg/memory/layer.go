package memory

import (
	"math"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
)

const (
	// Independence needs at least one neuron for each pattern. The others make room for noise.
	neuronsPerPattern = 8
	leastNeurons      = 1024
	// mostPatternsForLayer bounds the cost of learning behind a layer, which is cubic in the patterns.
	mostPatternsForLayer = 2000
)

// randomLayer is a layer of threshold neurons between a cue and the map. It is our addition to the
// paper's scheme. A linear map cannot give unrelated labels to linearly dependent patterns. A threshold
// is not linear, so the responses of enough random neurons to those patterns are nearly always independent.
//
// Its weights and biases are whole numbers, so it responds alike on every processor.
type randomLayer struct {
	// inputs lists the bits of a cue that the neurons read: those in which the patterns differ.
	// The others could add only noise.
	inputs  []int
	neurons []thresholdNeuron
}

// thresholdNeuron fires if its bias plus the weighted sum of its inputs is above zero.
// The bits of its inputs and of its weights stand for +1 and -1.
type thresholdNeuron struct {
	weights gf2.Vector
	bias    int
}

// newRandomLayer draws a layer that is wide enough for some patterns. The order of its draws is frozen.
func newRandomLayer(patterns []gf2.Vector, rng *rand.Rand) *randomLayer {
	layer := &randomLayer{inputs: varyingBits(patterns)}
	// Without biases, a pattern and its inverse would have inverse responses, which are still dependent.
	// They reach just past the standard deviation of a sum, since a neuron with far more would seldom change.
	greatestBias := int(math.Sqrt(float64(len(layer.inputs)))) + 1
	for range max(leastNeurons, neuronsPerPattern*len(patterns)) {
		weights := gf2.NewVector(len(layer.inputs))
		weights.Randomize(rng)
		bias := rng.IntN(2*greatestBias+1) - greatestBias
		layer.neurons = append(layer.neurons, thresholdNeuron{weights: weights, bias: bias})
	}
	return layer
}

// varyingBits returns the positions at which the patterns do not all agree.
func varyingBits(patterns []gf2.Vector) []int {
	var positions []int
	for i := range patterns[0].Len() {
		for _, pattern := range patterns {
			if pattern.Get(i) != patterns[0].Get(i) {
				positions = append(positions, i)
				break
			}
		}
	}
	return positions
}

// respond returns a bit for each neuron, which says whether the cue makes it fire.
func (l *randomLayer) respond(cue gf2.Vector) gf2.Vector {
	inputs := gf2.NewVector(len(l.inputs))
	for i, position := range l.inputs {
		inputs.Set(i, cue.Get(position))
	}
	response := gf2.NewVector(len(l.neurons))
	for n, neuron := range l.neurons {
		sum := inputs.Len() - 2*inputs.Distance(neuron.weights)
		response.Set(n, sum+neuron.bias > 0)
	}
	return response
}
