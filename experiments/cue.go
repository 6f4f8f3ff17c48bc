package experiments

import (
	"context"
	"errors"
	"math/rand/v2"
	"strconv"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// cueParams chooses how a trial starts and how long it may last.
type cueParams struct {
	dynamicsParams
	noise                  string
	hiddenNoise            float64
	clampSweeps, maxSweeps float64
}

// declare takes nil if the experiment chooses the corruption itself.
func (p *cueParams) declare(s *param.Set, corruption *float64) {
	p.dynamicsParams.declare(s)
	declareNoise(s, &p.noise)
	if corruption != nil {
		declareCorruption(s, corruption)
	}
	s.Fraction(&p.hiddenNoise, "hidden_noise", "0", 0, "The probability that each hidden neuron starts flipped; 0.5 is a random hidden layer.").
		ShownInPercent("Hidden neurons flipped (%)", "hidden noise")
	s.Real(&p.clampSweeps, "clamp_sweeps", strconv.Itoa(sim.EquilibrationSweeps), 0, longestRun, "How long the hidden layer runs with the cue clamped, before time starts. The default reaches equilibrium.").
		Shown("Clamping (sweeps)", "clamping")
	p.declareBeta(s, "inf")
	declareMaxSweeps(s, &p.maxSweeps, "100000")
}

func (p *cueParams) resolve(setting *Setting) error {
	if p.coarse() && (p.hiddenNoise != 0 || p.clampSweeps != sim.EquilibrationSweeps) {
		return param.Blame(errors.New("engine coarse has no hidden layer, so hidden_noise and clamp_sweeps must keep their defaults"), "hidden_noise", "clamp_sweeps")
	}
	return p.dynamicsParams.resolve(setting)
}

func declareMaxSweeps(s *param.Set, field *float64, fallback string) {
	s.Real(field, "max_sweeps", fallback, 0, longestRun, "The time limit of a trial, in sweeps of one update per neuron.").
		Shown("Time limit (sweeps)", "time limit")
}

// cues is the series of trials of one task. The memories and the errors do not depend
// on the decoder, the engine or the temperature.
type cues struct {
	*cueParams
	model
	space     *gf2.NullSpace // nil if the memory is fixed
	corrupter *corrupter

	memories, hiddenFlips, dynamics *rand.Rand

	stored gf2.Vector
	state  network.State
}

// newCues starts a series. The level tells the series of different points apart.
func (p *cueParams) newCues(ctx context.Context, t *Task, level identity, needNetwork bool) (*cues, error) {
	m, err := p.model(ctx, t, needNetwork)
	if err != nil {
		return nil, err
	}
	g, level := m.graph, level.with(p.noise)
	c := &cues{
		cueParams: p, model: m, stored: m.home(), state: m.newState(),
		corrupter:   newCorrupter(p.noise, g, t.stream(p.graphID.with("noise")+level)),
		memories:    t.stream(p.graphID.with("memory")),
		hiddenFlips: t.stream(p.networkID().with("hidden noise", p.hiddenNoise) + level),
		dynamics:    t.stream(p.dynamicsID().with("start", p.hiddenNoise, p.clampSweeps) + level),
	}
	if p.memory == "random" {
		c.space = p.nullSpace(t, g)
	}
	return c, nil
}

// next draws a memory and leaves its corrupted copy in the state.
func (c *cues) next(corruption float64) {
	if c.space != nil {
		c.space.Sample(c.stored, c.memories)
	}
	c.imprint(c.state, c.stored)
	flipIndependently(c.state.Hidden, c.hiddenNoise, c.hiddenFlips)
	c.corrupter.corrupt(c.state.Inputs, corruption)
}

func (c *cues) errors() int { return c.state.Inputs.Distance(c.stored) }

// options runs a whole trial.
func (c *cues) options() sim.Options {
	return sim.Options{ClampSweeps: c.clampSweeps, Sweeps: c.maxSweeps, StopAtRest: true, Held: c.corrupter.held}
}

func corruptionLevel(corruption float64) identity { return identity("").with("corruption", corruption) }
