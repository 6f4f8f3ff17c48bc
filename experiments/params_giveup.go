package experiments

import (
	"context"
	"fmt"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// giveUpParams says when a trial of the network is hopeless: once a certain share of its inputs is
// wrong. The trial then ends as a failure. The share is in no identity, so it changes no random stream.
type giveUpParams struct {
	share float64 // 0 in an experiment that does not declare it
}

func (p *giveUpParams) declare(set *param.Set) {
	const leastShare = 0.001
	set.Fraction(&p.share, "give_up_at", "1", leastShare,
		"A trial of the network ends as a failure once this share of its inputs is wrong; 1 is never. That saves "+
			"time, but some measures then have no value. 0.25 suits the paper's graphs (model.md).").
		Added().
		ShownInPercent("Given up at (% of inputs wrong)", "given up at #")
}

func (p giveUpParams) isSet() bool { return p.share > 0 && p.share < 1 }

// limit returns the number of wrong inputs, of n, at which a trial is given up.
func (p giveUpParams) limit(n int) int { return max(1, portion(p.share, n)) }

// checkAbove refuses a limit that a typical cue has already reached, with cueErrors of its n inputs wrong.
func (p giveUpParams) checkAbove(cueErrors, n int) error {
	if !p.isSet() || cueErrors < p.limit(n) {
		return nil
	}
	err := fmt.Errorf("give_up_at: %v ends a trial at %d wrong inputs of %d, but a typical cue starts with %d; raise it",
		p.share, p.limit(n), n, cueErrors)
	return param.Blame(err, "give_up_at", "corruption")
}

// recallRun is one run of an engine that should bring a state back to a memory.
type recallRun struct {
	engine  sim.Engine
	state   network.State
	memory  gf2.Vector
	options sim.Options
}

// runEnd is the result of a run. One that was given up is not at rest, and ended at its LastFlip.
type runEnd struct {
	sim.Result
	gaveUp bool
}

// run makes a run, and ends it at the flip that reaches the limit.
func (p giveUpParams) run(ctx context.Context, r recallRun, rng *rand.Rand) (runEnd, error) {
	if !p.isSet() {
		result, err := r.engine.Run(ctx, r.state, r.options, rng)
		return runEnd{Result: result}, err
	}
	watch := newErrorWatch(r.state.Inputs, r.memory, p.limit(r.memory.Len()))
	options := r.options
	options.OnFlip = watch.noteFlip
	options.Stop = watch.hasReachedLimit
	if watch.hasReachedLimit() {
		// The engine runs for no time, but it runs, so that later trials get the same random numbers.
		options = sim.Options{}
	}
	result, err := r.engine.Run(ctx, r.state, options, rng)
	if watch.hasReachedLimit() {
		return runEnd{Result: sim.Result{LastFlip: watch.reachedAt}, gaveUp: true}, err
	}
	return runEnd{Result: result}, err
}
