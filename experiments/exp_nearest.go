package experiments

import (
	"context"
	"errors"
	"fmt"
	"math/bits"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

var nearestKind = define((*nearest).run, Kind{
	Name: "nearest", Summary: "See whether recall ends in the stable state nearest to the cue, by listing them all.",
	Instances: 40, Trials: 25,
	Example: "  n: [40, 160]\n  corruption: {from: 2.5%, to: 20%, step: 2.5%}\n",
	Measures: []stats.Measure{
		{Name: "nearest", Label: "Fraction ending in a nearest state", Sum: "ended_nearest", Count: "trials", Rate: true},
		{Name: "stored_nearest", Label: "Fraction nearest to the stored state", Sum: "stored_nearest", Count: "trials", Rate: true},
		recoveredMeasure,
	},
})

type nearestRow struct {
	Trials        int `csv:"trials" doc:"The number of trials."`
	Recovered     int `csv:"recovered" doc:"Trials that ended at rest in the stored state."`
	EndedNearest  int `csv:"ended_nearest" doc:"Trials that ended at rest in a stable state that is as near to the cue as any."`
	StoredNearest int `csv:"stored_nearest" doc:"Cues to which no stable state is nearer than the stored one."`
	WrongStates   int `csv:"wrong_states" doc:"Trials that ended at rest in another stable state than the stored one."`
}

// mostListedBits bounds log2 of the number of stable states that are listed for each trial.
const mostListedBits = 26

type nearest struct{ recall }

func (p *nearest) resolve(setting *Setting) error {
	if err := p.recall.resolve(setting); err != nil {
		return err
	}
	if p.memory != "random" || !p.cold() {
		return param.Blame(errors.New("nearest needs a parity network with random memories, at zero temperature"), "constraints", "memory", "beta", "n")
	}
	return p.blameGraph(checkListed(p.leastDimension()))
}

func checkListed(dimension int) error {
	if dimension > mostListedBits {
		return fmt.Errorf("the network has at least 2^%d stable states, and nearest lists up to 2^%d", dimension, mostListedBits)
	}
	return nil
}

func (p *nearest) run(ctx context.Context, t *Task) ([]nearestRow, error) {
	trials, err := p.newTrials(ctx, t, corruptionLevel(p.corruption))
	if err == nil {
		err = checkListed(trials.space.Dimension())
	}
	if err != nil {
		return nil, err
	}
	basis, row := basisOf(trials.space, p.n), nearestRow{Trials: t.Trials}
	trials.cue = gf2.NewVector(p.n)
	for range t.Trials {
		end, err := trials.run(ctx, p.corruption)
		if err != nil {
			return nil, err
		}
		least, stable := leastDistance(trials.cue, basis), end.outcome == sim.Recovered || end.outcome == sim.WrongState
		row.Recovered += indicator(end.outcome == sim.Recovered)
		row.WrongStates += indicator(end.outcome == sim.WrongState)
		row.EndedNearest += indicator(stable && trials.cue.Distance(trials.state.Inputs) == least)
		row.StoredNearest += indicator(end.initialErrors == least)
	}
	return []nearestRow{row}, nil
}

func basisOf(space *gf2.NullSpace, n int) []gf2.Vector {
	basis := make([]gf2.Vector, space.Dimension())
	for i := range basis {
		unit := gf2.NewVector(len(basis))
		unit.Flip(i)
		basis[i] = gf2.NewVector(n)
		space.Encode(basis[i], unit)
	}
	return basis
}

// leastDistance walks through every sum of the basis, in the order of a Gray code.
func leastDistance(cue gf2.Vector, basis []gf2.Vector) int {
	difference, least := cue.Clone(), cue.Count()
	for step := uint(1); step < 1<<len(basis); step++ {
		difference.Xor(basis[bits.TrailingZeros(step)])
		least = min(least, difference.Count())
	}
	return least
}
