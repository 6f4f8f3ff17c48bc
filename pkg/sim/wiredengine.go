package sim

import (
	"math/rand/v2"

	"example.com/acam/pkg/network"
)

// wiredEngine is what the two engines for damaged networks share. They are called wired because they
// store every weight, where the other engines work each one out.
type wiredEngine struct {
	*wiring
	beta   float64
	rule   flipRule
	random random
	rest   *wiredRestTest

	options  Options
	lastFlip float64
	stopped  bool // by Options.Stop
}

func newWiredEngine(net *network.Network, beta float64) wiredEngine {
	w := newWiring(net)
	return wiredEngine{wiring: w, beta: beta, rule: newFlipRule(beta), rest: newWiredRestTest(w)}
}

// begin checks the arguments of a run, and loads its state.
func (e *wiredEngine) begin(state network.State, options Options, rng *rand.Rand) error {
	if err := checkRun(e.inputs, e.net.HiddenNeurons(), e.beta, state, options); err != nil {
		return err
	}
	e.random.reseed(rng)
	e.load(state, options)
	e.options = options
	e.stopped = false
	e.lastFlip = 0
	return nil
}

// reportFlip notes the time at which an input flipped, and tells the caller if it asked.
func (e *wiredEngine) reportFlip(sweep float64, input int) {
	e.lastFlip = sweep
	e.stopped = e.options.reportFlip(sweep, input)
}

func (e *wiredEngine) atRest() bool { return e.rule.isCold && !e.stopped && e.rest.holds() }

func (e *wiredEngine) hasStopped() bool { return e.stopped }
