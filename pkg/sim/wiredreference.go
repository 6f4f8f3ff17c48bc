package sim

import (
	"context"
	"math/rand/v2"

	"example.com/acam/pkg/network"
)

// wiredReference is the paper's rule as written, on the explicit weights of a damaged network.
type wiredReference struct {
	*wiring
	beta   float64
	rule   flipRule
	random random
	rest   *wiredRestTest

	onFlip   func(sweep float64, input int)
	lastFlip float64
}

func newWiredReference(net *network.Network, beta float64) Engine {
	if err := net.CheckDamage(); err != nil {
		return refusal{err}
	}
	w := newWiring(net)
	return &wiredReference{wiring: w, beta: beta, rule: newFlipRule(beta), rest: newWiredRestTest(w)}
}

// Run implements Engine.
func (e *wiredReference) Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error) {
	if err := checkRun(e.inputs, e.net.HiddenNeurons(), e.beta, state, options); err != nil {
		return Result{}, err
	}
	e.random.reseed(rng)
	e.load(state, options)
	e.onFlip = options.OnFlip
	e.lastFlip = 0
	err := runUpdates(ctx, e, len(e.neurons), options)
	e.store(state)
	return Result{AtRest: e.atRest(), LastFlip: e.lastFlip}, err
}

func (e *wiredReference) atRest() bool { return e.rule.isCold && e.rest.holds() }

func (e *wiredReference) update(steps int, start float64, clamped bool) {
	for step := range steps {
		neuron, u := e.random.pick(len(e.neurons))
		if !e.rule.flips(e.neurons[neuron].cost(), u) || e.isFixed[neuron] {
			continue
		}
		if neuron >= e.inputs {
			e.flipHidden(neuron)
		} else if !clamped {
			e.flipInput(neuron)
			e.lastFlip = start + float64(step+1)/float64(len(e.neurons))
			if e.onFlip != nil {
				e.onFlip(e.lastFlip, neuron)
			}
		}
	}
}
