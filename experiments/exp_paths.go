package experiments

import (
	"context"
	"errors"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

var pathsKind = Kind{
	Name: "paths", Summary: "Project small recalls, one for each way of ending, onto a plane through two stable states (Figure 3d).",
	Instances: 1, Trials: 1000, Illustration: true,
	Example: "  n: 18\n  corruption: [10%, 20%]\n",
	Columns: []Column{
		{"trial", "The first trial, counted from 0, to end in a given way. There is a row for its start and for each of its first 1000 flips."},
		{"step", "The number of flips so far."},
		{"towards_neighbour", "Wrong inputs among those in which the nearest other stable state differs."},
		{"elsewhere", "The other wrong inputs."},
		{"separation", "The distance between the two stable states."},
		{"outcome", "How the trial ended: 0 recovered, 1 wrong state, 2 stuck, 3 timed out."},
		{"trials_alike", "How many trials ended in that way."},
	},
	blank: func() experiment { return new(paths) },
}

const (
	longestPath       = 1000
	neighbourSearches = 4096
)

type paths struct {
	cueParams
	corruption float64
}

func (p *paths) declare(s *param.Set) { p.cueParams.declare(s, &p.corruption) }

func (p *paths) resolve(setting *Setting) error {
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	if p.memory != "random" {
		return param.Blame(errors.New("paths needs a parity network with random memories"), "constraints", "memory", "n")
	}
	return p.checkSize()
}

// stepToNeighbour returns the lightest stable state that sampling finds. Stable states
// form a linear space, so that is the step from any of them to its nearest neighbour.
func (p *paths) stepToNeighbour(t *Task, space *gf2.NullSpace) gf2.Vector {
	step, sample, rng := gf2.NewVector(p.n), gf2.NewVector(p.n), t.stream(p.graphID.with("neighbour"))
	for range neighbourSearches {
		if space.Sample(sample, rng); sample.Count() > 0 && (step.Count() == 0 || sample.Count() < step.Count()) {
			step.CopyFrom(sample)
		}
	}
	return step
}

func (p *paths) run(ctx context.Context, t *Task) ([]Row, error) {
	c, err := p.newCues(t, corruptionLevel(p.corruption), true)
	if err != nil {
		return nil, err
	}
	engine, step := p.newEngine(c.net), p.stepToNeighbour(t, c.space)
	var firsts [sim.TimedOut + 1][]Row
	var counts [sim.TimedOut + 1]float64
	for trial := range t.Trials {
		c.next(p.corruption)
		wrong := c.state.Inputs.Clone()
		wrong.Xor(c.stored)
		var path []Row
		record := func() {
			towards := (wrong.Count() + step.Count() - wrong.Distance(step)) / 2
			path = append(path, Row{float64(trial), float64(len(path)), float64(towards), float64(wrong.Count() - towards), float64(step.Count())})
		}
		record()
		options := c.options()
		options.OnFlip = func(_ float64, input int) {
			if wrong.Flip(input); len(path) <= longestPath {
				record()
			}
		}
		result, err := engine.Run(ctx, c.state, options, c.dynamics)
		if err != nil {
			return nil, err
		}
		outcome := result.Outcome(c.net, c.state.Inputs, c.stored)
		if counts[outcome]++; firsts[outcome] == nil {
			firsts[outcome] = path
		}
	}
	var rows []Row
	for outcome, path := range firsts {
		for _, row := range path {
			rows = append(rows, append(row, float64(outcome), counts[outcome]))
		}
	}
	return rows, nil
}
