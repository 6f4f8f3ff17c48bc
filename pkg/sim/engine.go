// Package sim runs the dynamics of a network. Every neuron, input or hidden,
// updates at rate 1, and time is measured in sweeps: one update per neuron on
// average. An updated neuron switches on with probability 1/(1+exp(-β·field)); at
// zero temperature that is the sign of its field, with a fair coin at zero.
//
// The reference engine applies this rule literally. The fast engine samples the
// same process and skips the updates that cannot matter. The coarse engine is
// approximate: it simulates only the inputs.
//
// The reference and fast engines also take a damaged network, whose weights they then
// store. Its lost neurons are switched off at the start of a run, and stay off.
package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"

	"example.com/acam/internal/star"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

// Engine simulates one network at one temperature. It is reusable, and not safe
// for concurrent use.
type Engine interface {
	// Run evolves state in place. The same state, options and random stream give
	// the same result, whatever the engine ran before.
	Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error)
}

// Options describes one run.
type Options struct {
	// ClampSweeps is how long the hidden layer runs with the inputs held, before
	// time 0. See EquilibrationSweeps.
	ClampSweeps float64
	// Sweeps is how long every neuron runs after that.
	Sweeps float64
	// StopAtRest lets the engine return once no input can flip again. The inputs
	// are then final, and the hidden layer is that of some later moment.
	StopAtRest bool
	// Held marks inputs that stay clamped throughout. It may be the zero Vector.
	Held gf2.Vector
	// OnFlip, if not nil, is called for each flip of an input, in order. It must
	// not use the state.
	OnFlip func(sweep float64, input int)
	// Stop, if not nil, is asked after each flip of an input, and after OnFlip. If it returns
	// true, the run ends at that very flip, and is not at rest. Until then the run is the same as
	// without Stop, and so are later runs from the same random stream. It must not use the state.
	Stop func() bool
}

// EquilibrationSweeps brings the hidden layer to equilibrium with clamped inputs.
// At zero temperature the slowest transient decays as exp(-0.29 t), which leaves
// less than one part in 10^12.
const EquilibrationSweeps = 100

// Result describes how a run ended.
type Result struct {
	// AtRest reports that no input can ever flip again. That happens only at zero
	// temperature.
	AtRest bool
	// LastFlip is the time of the last input flip, or 0 if there was none.
	LastFlip float64
}

// hotBeta is the inverse temperature below which so many neurons are switching
// that the fast engine has nothing to skip (BenchmarkTemperatures and BenchmarkDamage).
const hotBeta = 2.25

// New returns the faster engine for the inverse temperature beta, which is
// math.Inf(1) at zero temperature. Both are exact for every network.
// If Network.CheckDamage refuses the network, every run returns that error.
func New(net *network.Network, beta float64) Engine {
	if beta < hotBeta {
		return NewReference(net, beta)
	}
	return NewFast(net, beta)
}

// refusal is the engine for a network that cannot be simulated. Every run gives the reason.
type refusal struct{ reason error }

// Run implements Engine.
func (r refusal) Run(context.Context, network.State, Options, *rand.Rand) (Result, error) {
	return Result{}, fmt.Errorf("sim: %w", r.reason)
}

func checkRun(inputs, hidden int, beta float64, state network.State, options Options) error {
	switch {
	case !(beta >= 0):
		return fmt.Errorf("sim: beta is %v; it must not be negative", beta)
	case state.Inputs.Len() != inputs || state.Hidden.Len() != hidden:
		return errors.New("sim: the state does not belong to this network")
	case options.Held.Len() != 0 && options.Held.Len() != inputs:
		return fmt.Errorf("sim: Held has %d bits for %d inputs", options.Held.Len(), inputs)
	case !(min(options.Sweeps, options.ClampSweeps) >= 0) || math.IsInf(options.Sweeps+options.ClampSweeps, 0):
		return errors.New("sim: Sweeps and ClampSweeps must be finite and not negative")
	}
	return nil
}

// onProbability tabulates the update rule by field.
type onProbability struct {
	beta  float64
	table [2*tabulatedField + 1]float64
}

const tabulatedField = 512

func newOnProbability(beta float64) *onProbability {
	p := &onProbability{beta: beta}
	for i := range p.table {
		p.table[i] = p.compute(i - tabulatedField)
	}
	return p
}

func (p *onProbability) at(field int) float64 {
	if i := uint(field + tabulatedField); i < uint(len(p.table)) {
		return p.table[i]
	}
	return p.compute(field)
}

func (p *onProbability) compute(field int) float64 {
	return star.Acceptance(p.beta, -field)
}

func (p *onProbability) zeroTemperature() bool { return math.IsInf(p.beta, 1) }

// reportFlip tells the caller of a flip, if it asked, and returns whether the run must end there.
func (o *Options) reportFlip(sweep float64, input int) (stop bool) {
	if o.OnFlip != nil {
		o.OnFlip(sweep, input)
	}
	return o.Stop != nil && o.Stop()
}

func (o *Options) holds(input int) bool { return o.Held.Len() != 0 && o.Held.Get(input) }
