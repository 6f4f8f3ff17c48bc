package sim

import (
	"context"
	"math/rand/v2"

	"example.com/acam/pkg/network"
)

// wiredReference is the paper's rule as written, on the explicit weights of a damaged network.
type wiredReference struct{ wiredEngine }

func newWiredReference(net *network.Network, beta float64) Engine {
	if err := net.CheckDamage(); err != nil {
		return refusal{err}
	}
	return &wiredReference{newWiredEngine(net, beta)}
}

// Run implements Engine.
func (e *wiredReference) Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error) {
	if err := e.begin(state, options, rng); err != nil {
		return Result{}, err
	}
	err := runUpdates(ctx, e, len(e.neurons), options)
	e.store(state)
	return Result{AtRest: e.atRest(), LastFlip: e.lastFlip}, err
}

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
			e.reportFlip(start+float64(step+1)/float64(len(e.neurons)), neuron)
			if e.stopped {
				return
			}
		}
	}
}
