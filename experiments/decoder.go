package experiments

import (
	"context"
	"errors"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// The values of decoder.
const (
	networkDecoder     = "network"
	bitFlipDecoder     = "bitflip"
	higherOrderDecoder = "higher-order"
	beliefDecoder      = "bp"
)

// decoderParams chooses what corrects a cue, and so describes a whole trial.
type decoderParams struct {
	cueParams
	decoder    string
	iterations int
}

func (p *decoderParams) declare(s *param.Set, corruption *float64) {
	p.cueParams.declare(s, corruption)
	s.Choice(&p.decoder, "decoder", []string{networkDecoder, bitFlipDecoder, higherOrderDecoder, beliefDecoder},
		"The paper's network, or a rival on the same graphs and cues: majority bit flipping, the higher-order Hopfield network (supplement section 3) or sum-product belief propagation.")
	s.Count(&p.iterations, "bp_iterations", "50", 1, 1e6, "The limit on iterations of belief propagation.")
}

func (p *decoderParams) resolve(setting *Setting) error {
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	if p.decoder != networkDecoder {
		if !p.cold() || p.hiddenNoise != 0 || p.inhibition != "lateral" {
			return param.Blame(fmt.Errorf("decoder %s has no temperature and no hidden neurons, so beta, hidden_noise and inhibition must keep their defaults; pair them with the network under cases", p.decoder), "decoder")
		}
		if p.decoder != bitFlipDecoder && p.constraints != parity {
			return param.Blame(errors.New("decoder "+p.decoder+" needs constraints: parity"), "decoder")
		}
	}
	if p.decoder != networkDecoder && p.constraints == parity {
		return nil
	}
	check := p.checkSize
	if p.decoder == networkDecoder {
		check = p.checkRun
	}
	err := check(setting)
	if conflict, ok := errors.AsType[*param.Conflict](err); ok && p.constraints == parity {
		conflict.Cause = fmt.Errorf("%w. engine: coarse, the other decoders, capacity and expansion work at any degree", conflict.Cause)
	}
	return err
}

func (p *decoderParams) needsNetwork() bool {
	return p.decoder == networkDecoder && !p.coarse() || p.constraints != parity
}

// trials runs the trials of one task.
type trials struct {
	*cues
	decode      func() (sim.Result, error)
	limit       float64 // the time charged to a trial that does not come to rest
	neurons     float64
	cue         gf2.Vector      // if it has a length, a copy of the last one
	equilibrium errorStatistics // at finite temperature
}

// trial is the end of one.
type trial struct {
	outcome                    sim.Outcome
	sweeps                     float64
	initialErrors, finalErrors int
}

func (p *decoderParams) newTrials(ctx context.Context, t *Task, level identity) (*trials, error) {
	c, err := p.newCues(ctx, t, level, p.needsNetwork())
	if err != nil {
		return nil, err
	}
	r := &trials{cues: c, limit: p.maxSweeps, neurons: float64(p.n)}
	rival := func(result baseline.Result, err error) (sim.Result, error) {
		return sim.Result{AtRest: result.AtRest, LastFlip: result.Time}, err
	}
	switch p.decoder {
	case networkDecoder:
		engine := p.newEngine(c.model)
		if r.neurons += min(network.ParityNeurons(c.graph), 1e308); c.net != nil {
			r.neurons = float64(c.net.Neurons())
		}
		r.decode = func() (sim.Result, error) { return engine.Run(ctx, c.state, c.options(), c.dynamics) }
	case beliefDecoder:
		decoder := baseline.NewBeliefPropagation(c.graph)
		r.limit = float64(p.iterations)
		r.decode = func() (sim.Result, error) {
			return rival(decoder.Run(ctx, c.state.Inputs, c.corrupter.wrong, p.iterations))
		}
	default:
		decoder := p.newFlipper(c)
		r.decode = func() (sim.Result, error) {
			return rival(decoder.Run(ctx, c.state.Inputs, c.corrupter.held, p.maxSweeps, c.dynamics))
		}
	}
	if !p.cold() {
		var spent occupancy
		spent, err = p.occupancy(ctx, t, p.maxSweeps)
		r.equilibrium = spent.statistics()
	}
	return r, err
}

func (p *decoderParams) newFlipper(c *cues) *baseline.Flipper {
	switch {
	case p.decoder == higherOrderDecoder:
		return baseline.NewHigherOrder(c.graph)
	case c.net != nil:
		return baseline.NewBitFlip(c.graph, c.net)
	}
	return baseline.NewBitFlip(c.graph, nil)
}

func (r *trials) run(ctx context.Context, corruption float64) (trial, error) {
	r.next(corruption)
	r.cue.CopyFrom(r.state.Inputs)
	end := trial{outcome: sim.TimedOut, sweeps: r.limit, initialErrors: r.errors()}
	result, err := r.decode()
	end.finalErrors = r.errors()
	switch {
	case !r.cold() && r.equilibrium.accepts(end.finalErrors):
		end.outcome = sim.Recovered
	case result.AtRest:
		end.outcome, end.sweeps = r.outcome(result, r.state.Inputs, r.stored), result.LastFlip
	}
	return end, errors.Join(err, ctx.Err())
}
