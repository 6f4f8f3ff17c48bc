package experiments

import (
	"context"

	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

// trialSeries runs the trials of one task: it takes each cue, has it corrected, and judges the end.
type trialSeries struct {
	cues    *cueSeries
	decoder decoder
	// equilibrium judges the trials at finite temperature, where nothing comes to rest. It is that of
	// the undamaged network, because damage can move a network's own far from the memory.
	equilibrium equilibriumErrors
	// lastCue is a copy of the inputs that the last trial started from, after a call of keepCues.
	lastCue gf2.Vector
}

// decoder corrects the current cue of a series, in place.
type decoder struct {
	run func(context.Context) (runEnd, error)
	// timeLimit is the time that is charged to a trial which does not come to rest.
	timeLimit float64
	// neurons is the size that results report. A rival has only the inputs.
	neurons float64
}

// trialEnd says how one trial went.
type trialEnd struct {
	outcome       sim.Outcome
	sweeps        float64
	initialErrors int
	finalErrors   int
}

// newTrials starts a series of trials. Its cues come from newCues, which explains the level.
func (p *decoderParams) newTrials(ctx context.Context, task *Task, level identity) (*trialSeries, error) {
	m, err := p.decoderModel(ctx, task)
	if err != nil {
		return nil, err
	}
	cues := p.newCues(task, m, level)
	trials := &trialSeries{cues: cues, decoder: p.newDecoder(cues)}
	if !p.isCold() {
		occupancy, err := p.undamaged().measureOccupancy(ctx, task, p.maxSweeps)
		if err != nil {
			return nil, err
		}
		trials.equilibrium = occupancy.statistics()
	}
	return trials, nil
}

func (p *decoderParams) newDecoder(cues *cueSeries) decoder {
	m := cues.model
	var constraints baseline.Constraints // nil stands for parity
	if m.hasNeurons() {
		constraints = m.net
	}
	switch p.decoder {
	case networkDecoder:
		return p.decodeByEngine(cues)
	case beliefDecoder:
		return p.decodeByBeliefs(cues)
	case higherOrderDecoder:
		return p.decodeByFlips(cues, baseline.NewHigherOrder(m.graph))
	case greedyDecoder:
		return p.decodeByFlips(cues, baseline.NewGreedy(m.graph, constraints))
	default:
		return p.decodeByFlips(cues, baseline.NewBitFlip(m.graph, constraints))
	}
}

func (p *decoderParams) decodeByEngine(cues *cueSeries) decoder {
	engine := p.newEngine(cues.model)
	run := func(ctx context.Context) (runEnd, error) {
		trial := recallRun{engine: engine, state: cues.state, memory: cues.stored, options: cues.wholeTrial()}
		return p.giveUp.run(ctx, trial, cues.dynamicsStream)
	}
	return decoder{run: run, timeLimit: p.maxSweeps, neurons: cues.model.neurons()}
}

func (p *decoderParams) decodeByBeliefs(cues *cueSeries) decoder {
	propagation := baseline.NewBeliefPropagation(cues.model.graph)
	run := func(ctx context.Context) (runEnd, error) {
		result, err := propagation.Run(ctx, cues.state.Inputs, cues.corrupter.errorProbabilities, p.beliefIterations)
		return asRunEnd(result), err
	}
	return decoder{run: run, timeLimit: float64(p.beliefIterations), neurons: float64(p.n)}
}

func (p *decoderParams) decodeByFlips(cues *cueSeries, flipper *baseline.Flipper) decoder {
	run := func(ctx context.Context) (runEnd, error) {
		result, err := flipper.Run(ctx, cues.state.Inputs, cues.corrupter.held, p.maxSweeps, cues.dynamicsStream)
		return asRunEnd(result), err
	}
	return decoder{run: run, timeLimit: p.maxSweeps, neurons: float64(p.n)}
}

func asRunEnd(rival baseline.Result) runEnd {
	return runEnd{Result: sim.Result{AtRest: rival.AtRest, LastFlip: rival.Time}}
}

// keepCues makes each trial leave a copy of its cue in lastCue.
func (s *trialSeries) keepCues() { s.lastCue = gf2.NewVector(s.cues.stored.Len()) }

// run runs the next trial.
func (s *trialSeries) run(ctx context.Context, corruption float64) (trialEnd, error) {
	cues := s.cues
	cues.next(corruption)
	if s.lastCue.Len() > 0 {
		s.lastCue.CopyFrom(cues.state.Inputs)
	}
	initialErrors := cues.wrongInputs()

	result, err := s.decoder.run(ctx)
	if err != nil {
		return trialEnd{}, err
	}
	// A decoder may finish a short trial without looking at the context.
	if err := ctx.Err(); err != nil {
		return trialEnd{}, err
	}

	end := trialEnd{
		outcome:       sim.TimedOut,
		sweeps:        s.decoder.timeLimit,
		initialErrors: initialErrors,
		finalErrors:   cues.wrongInputs(),
	}
	switch {
	case result.gaveUp:
		end.sweeps = result.LastFlip
	case !cues.params.isCold() && s.equilibrium.accepts(end.finalErrors):
		end.outcome = sim.Recovered
	case result.AtRest:
		end.outcome = cues.outcome(result.Result)
		end.sweeps = result.LastFlip
	}
	return end, nil
}
