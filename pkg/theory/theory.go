package theory

import (
	"fmt"

	"example.com/acam/pkg/graph"
)

// leastInputDegree is the least degree at which a single unsatisfied node cannot flip an input. Below it
// errors wander at no cost in energy, and a recall never ends.
const leastInputDegree = 3

// Model is the parity network on the large graphs of an ensemble, at one temperature. It is safe for
// concurrent use.
type Model struct {
	ensemble      graph.Ensemble
	beta          float64
	inputs, nodes degreeLaw
	mixes         []mix   // the inputs that the master equation follows
	stepError     float64 // how coarse its steps in time may be
}

// New returns the model of an ensemble at the inverse temperature beta, which is infinite at zero
// temperature. It is quick, because the work is left to the methods. It refuses inputs of degree 1 or 2,
// and degrees that are so varied that the master equation would have too many classes of inputs.
func New(ensemble graph.Ensemble, beta float64) (*Model, error) {
	if !(beta >= 0) {
		return nil, fmt.Errorf("the inverse temperature must be at least 0, not %v", beta)
	}
	inputs, nodes, err := largeDegrees(ensemble)
	if err != nil {
		return nil, err
	}
	if inputs.least() < leastInputDegree {
		return nil, fmt.Errorf("the theory needs every input in at least %d nodes, but %.3g%% of the inputs have degree %d",
			leastInputDegree, 100*inputs[inputs.least()], inputs.least())
	}
	mixes, err := chooseMixes(inputs, nodes, defaultGrain)
	if err != nil {
		return nil, err
	}
	return &Model{
		ensemble:  ensemble,
		beta:      beta,
		inputs:    inputs,
		nodes:     nodes,
		mixes:     mixes,
		stepError: defaultStepError,
	}, nil
}
