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
	Name:      "nearest",
	Summary:   "See whether recall ends in the stable state nearest to the cue, by listing them all.",
	Instances: 40,
	Trials:    25,
	Example:   "  n: [40, 160]\n  corruption: {from: 2.5%, to: 20%, step: 2.5%}\n",
	Measures: []stats.Measure{
		{
			Name:  "nearest",
			Label: "Fraction ending in a nearest state",
			Sum:   "ended_nearest",
			Count: "trials",
			Rate:  true,
		},
		{
			Name:  "stored_nearest",
			Label: "Fraction nearest to the stored state",
			Sum:   "stored_nearest",
			Count: "trials",
			Rate:  true,
		},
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

// nearest runs the trials of recall, and compares each with what the best possible decoder would do.
type nearest struct{ recall }

func (p *nearest) resolve(setting *Setting) error {
	if err := p.recall.resolve(setting); err != nil {
		return err
	}
	if p.memory != randomMemory || !p.isCold() {
		err := errors.New("nearest needs a parity network with random memories, at zero temperature")
		return param.Blame(err, "constraints", "memory", "beta", "n")
	}
	if err := checkListable(p.leastDimension()); err != nil {
		return blameGraph(err)
	}
	return nil
}

// checkListable refuses a space of stable states that is too large to list.
func checkListable(dimension int) error {
	if dimension > mostListedBits {
		return fmt.Errorf("the network has at least 2^%d stable states, and nearest lists up to 2^%d",
			dimension, mostListedBits)
	}
	return nil
}

func (p *nearest) run(ctx context.Context, task *Task) ([]nearestRow, error) {
	trials, err := p.newTrials(ctx, task, corruptionLevel(p.corruption))
	if err != nil {
		return nil, err
	}
	// A drawn graph may have more stable states than resolve could be sure of.
	stableStates := trials.cues.memories
	if err := checkListable(stableStates.Dimension()); err != nil {
		return nil, err
	}
	basis := basisOf(stableStates, p.n)
	trials.keepCues()

	row := nearestRow{Trials: task.Trials}
	for range task.Trials {
		end, err := trials.run(ctx, p.corruption)
		if err != nil {
			return nil, err
		}
		distanceToNearest := distanceToNearestState(trials.lastCue, basis)
		distanceToEnd := trials.lastCue.Distance(trials.cues.state.Inputs)
		row.add(end, distanceToEnd, distanceToNearest)
	}
	return []nearestRow{row}, nil
}

// add counts a trial, given the distances from its cue to its end and to the nearest stable state.
func (row *nearestRow) add(end trialEnd, distanceToEnd, distanceToNearest int) {
	if end.outcome == sim.Recovered {
		row.Recovered++
	}
	if end.outcome == sim.WrongState {
		row.WrongStates++
	}
	endedStable := end.outcome == sim.Recovered || end.outcome == sim.WrongState
	if endedStable && distanceToEnd == distanceToNearest {
		row.EndedNearest++
	}
	if end.initialErrors == distanceToNearest {
		row.StoredNearest++
	}
}

// basisOf returns some stable states of which every other one is a sum.
func basisOf(space *gf2.NullSpace, inputs int) []gf2.Vector {
	basis := make([]gf2.Vector, space.Dimension())
	for i := range basis {
		unit := gf2.NewVector(space.Dimension())
		unit.Flip(i)
		basis[i] = gf2.NewVector(inputs)
		space.Encode(basis[i], unit)
	}
	return basis
}

// distanceToNearestState walks through every sum of the basis in the order of a Gray code, in which
// each step adds one vector: the one whose number is that of the step's lowest set bit.
func distanceToNearestState(cue gf2.Vector, basis []gf2.Vector) int {
	difference := cue.Clone() // from the zero state, where the walk starts
	least := difference.Count()
	states := uint(1) << len(basis)
	for step := uint(1); step < states; step++ {
		difference.Xor(basis[bits.TrailingZeros(step)])
		least = min(least, difference.Count())
	}
	return least
}
