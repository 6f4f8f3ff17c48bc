package experiments

import (
	"context"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// cueSeries gives the cues of one task, one after another. The memories and the errors have random
// streams of their own, so they do not depend on the decoder, the engine or the temperature.
type cueSeries struct {
	params    *cueParams
	model     model
	memories  *gf2.NullSpace // nil if every trial recalls the same memory
	corrupter *corrupter

	memoryStream      *rand.Rand
	hiddenNoiseStream *rand.Rand
	dynamicsStream    *rand.Rand // for whatever corrects the cues

	stored gf2.Vector    // the memory of the current trial
	state  network.State // its cue, which a decoder then corrects in place
}

// newCues starts a series on the task's model. The level, such as corruptionLevel gives, enters the
// identities of the noise and the dynamics, so that each amount of corruption draws its own.
func (p *cueParams) newCues(task *Task, m model, level identity) *cueSeries {
	level = level.with(p.noise)
	noiseID := p.graphID.with("noise").at(level)
	hiddenNoiseID := p.networkID().with("hidden noise", p.hiddenNoise).at(level)
	dynamicsID := p.dynamicsID().with("start", p.hiddenNoise, p.clampSweeps).at(level)

	cues := &cueSeries{
		params:            p,
		model:             m,
		corrupter:         newCorrupter(p.noise, m.graph, task.stream(noiseID)),
		memoryStream:      task.stream(p.memoryID()),
		hiddenNoiseStream: task.stream(hiddenNoiseID),
		dynamicsStream:    task.stream(dynamicsID),
		stored:            m.knownStableState(),
		state:             m.newState(),
	}
	if p.memory == randomMemory {
		cues.memories = p.nullSpace(task, m.graph)
	}
	return cues
}

// next draws a memory and leaves its corrupted copy in the state.
func (c *cueSeries) next(corruption float64) {
	if c.memories != nil {
		c.memories.Sample(c.stored, c.memoryStream)
	}
	c.model.imprint(c.state, c.stored)
	flipIndependently(c.state.Hidden, c.params.hiddenNoise, c.hiddenNoiseStream)
	c.corrupter.corrupt(c.state.Inputs, corruption)
}

// wholeTrial returns the options with which an engine runs from the cue to the end of the trial.
func (c *cueSeries) wholeTrial() sim.Options {
	return sim.Options{
		ClampSweeps: c.params.clampSweeps,
		Sweeps:      c.params.maxSweeps,
		StopAtRest:  true,
		Held:        c.corrupter.held,
	}
}

// evolve lets an engine run on the state.
func (c *cueSeries) evolve(ctx context.Context, engine sim.Engine, options sim.Options) (sim.Result, error) {
	return engine.Run(ctx, c.state, options, c.dynamicsStream)
}

// wrongInputs counts the inputs that now differ from the memory.
func (c *cueSeries) wrongInputs() int { return c.state.Inputs.Distance(c.stored) }

// outcome classifies the run that left the state as it now is.
func (c *cueSeries) outcome(result sim.Result) sim.Outcome {
	return c.model.outcome(result, c.state.Inputs, c.stored)
}
