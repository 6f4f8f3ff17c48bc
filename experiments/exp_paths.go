package experiments

import (
	"context"
	"errors"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

var pathsKind = define((*projection).run, Kind{
	Name: "paths", Summary: "Project small recalls, one for each way of ending, onto a plane through two stable states (Figure 3d).",
	Instances: 1, Trials: 1000, Illustration: true,
	Example:  "  n: 18\n  corruption: [10%, 20%]\n",
	Measures: []stats.Measure{{Name: "towards_neighbour", Label: "Errors towards the neighbour", Sum: "towards_neighbour", Along: "step"}},
})

type pathsRow struct {
	Trial            int `csv:"trial" doc:"The first trial, counted from 0, to end in a given way. There is a row for its start and for each of its first 1000 flips."`
	Step             int `csv:"step" doc:"The number of flips so far."`
	TowardsNeighbour int `csv:"towards_neighbour" doc:"Wrong inputs among those in which the nearest other stable state differs."`
	Elsewhere        int `csv:"elsewhere" doc:"The other wrong inputs."`
	Separation       int `csv:"separation" doc:"The distance between the two stable states."`
	Outcome          int `csv:"outcome" doc:"How the trial ended: 0 recovered, 1 wrong state, 2 stuck, 3 timed out."`
	TrialsAlike      int `csv:"trials_alike" doc:"How many trials ended in that way."`
}

const (
	longestPath       = 1000
	neighbourSearches = 4096
)

type projection struct {
	cueParams
	corruption float64
}

func (p *projection) declare(s *param.Set) { p.cueParams.declare(s, &p.corruption) }

func (p *projection) resolve(setting *Setting) error {
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	if p.memory != "random" {
		return param.Blame(errors.New("paths needs a parity network with random memories"), "constraints", "memory", "n")
	}
	return p.checkRun(setting)
}

// stepToNeighbour returns the lightest stable state that sampling finds. Stable states
// form a linear space, so that is the step from any of them to its nearest neighbour.
func (p *projection) stepToNeighbour(t *Task, space *gf2.NullSpace) gf2.Vector {
	step, sample, rng := gf2.NewVector(p.n), gf2.NewVector(p.n), t.stream(p.graphID.with("neighbour"))
	for range neighbourSearches {
		if space.Sample(sample, rng); sample.Count() > 0 && (step.Count() == 0 || sample.Count() < step.Count()) {
			step.CopyFrom(sample)
		}
	}
	return step
}

func (p *projection) run(ctx context.Context, t *Task) ([]pathsRow, error) {
	c, err := p.newCues(ctx, t, corruptionLevel(p.corruption), !p.coarse())
	if err != nil {
		return nil, err
	}
	engine, step := p.newEngine(c.model), p.stepToNeighbour(t, c.space)
	var firsts [sim.TimedOut + 1][]pathsRow
	var counts [sim.TimedOut + 1]int
	for trial := range t.Trials {
		c.next(p.corruption)
		wrong := c.state.Inputs.Clone()
		wrong.Xor(c.stored)
		var path []pathsRow
		record := func() {
			towards := (wrong.Count() + step.Count() - wrong.Distance(step)) / 2
			path = append(path, pathsRow{Trial: trial, Step: len(path), TowardsNeighbour: towards, Elsewhere: wrong.Count() - towards, Separation: step.Count()})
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
		outcome := c.outcome(result, c.state.Inputs, c.stored)
		if counts[outcome]++; firsts[outcome] == nil {
			firsts[outcome] = path
		}
	}
	var rows []pathsRow
	for outcome, path := range firsts {
		for _, row := range path {
			row.Outcome, row.TrialsAlike = outcome, counts[outcome]
			rows = append(rows, row)
		}
	}
	return rows, nil
}
