package experiments

import (
	"context"
	"errors"
	"maps"
	"math"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/sim"
)

var pathsKind = define((*recallPaths).run, Kind{
	Name:         "paths",
	Summary:      "Follow one small recall for each way of ending, on a plane through two memories (Figure 3d).",
	Instances:    1,
	Trials:       1000,
	Illustration: true,
	Example:      "  n: 18\n  corruption: [10%, 20%]\n",
	Measures: keepingLast(stats.Measure{
		Name:       "towards_neighbour",
		Label:      "Wrong inputs that lead to the nearest other memory, in example trials",
		Sum:        "towards_neighbour",
		Along:      "step",
		AlongLabel: "Flips so far",
		Among:      "the first trials to end in each way",
	}),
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
	// longestPath is the most flips of a trial that are recorded.
	longestPath = 1000
	// neighbourSamples is the number of stable states among which the nearest is sought.
	neighbourSamples = 4096
)

// recallPaths follows recalls flip by flip. It splits the wrong inputs into those that lead towards
// the neighbour, which is the nearest other stable state, and the rest.
type recallPaths struct{ cueParams }

func (p *recallPaths) resolve(setting *Setting) error {
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	if p.memory != randomMemory {
		err := errors.New("paths needs a parity network with random memories")
		return param.Blame(err, "constraints", "memory", "n")
	}
	p.warnOfCleanCues(setting)
	return p.reserveEngine(setting)
}

func (p *recallPaths) run(ctx context.Context, task *Task) ([]pathsRow, error) {
	m, err := p.engineModel(ctx, task)
	if err != nil {
		return nil, err
	}
	cues := p.newCues(task, m, corruptionLevel(p.corruption))
	engine := p.newEngine(m)
	toNeighbour := p.stepToNeighbour(task, cues.memories)

	firstPath := map[sim.Outcome][]pathsRow{}
	trialsAlike := map[sim.Outcome]int{}
	for trial := range task.Trials {
		cues.next(p.corruption)
		path := newPathRecorder(trial, cues, toNeighbour)
		options := cues.wholeTrial()
		options.OnFlip = path.onFlip
		result, err := cues.evolve(ctx, engine, options)
		if err != nil {
			return nil, err
		}
		outcome := cues.outcome(result)
		if trialsAlike[outcome] == 0 {
			firstPath[outcome] = path.rows
		}
		trialsAlike[outcome]++
	}

	var rows []pathsRow
	for _, outcome := range slices.Sorted(maps.Keys(firstPath)) {
		for _, row := range firstPath[outcome] {
			row.Outcome = int(outcome)
			row.TrialsAlike = trialsAlike[outcome]
			rows = append(rows, row)
		}
	}
	return rows, nil
}

// stepToNeighbour marks the inputs in which a stable state differs from its neighbour. The sum of two
// stable states is another, so these inputs are the same for every state: they are the ones of the
// non-zero stable state that has the fewest. That state is sought by sampling, and may be missed.
func (p *recallPaths) stepToNeighbour(task *Task, stableStates *gf2.NullSpace) gf2.Vector {
	rng := task.stream(p.graphID.with("neighbour"))
	sample := gf2.NewVector(p.n)
	lightest := gf2.NewVector(p.n)
	fewestOnes := math.MaxInt
	for range neighbourSamples {
		stableStates.Sample(sample, rng)
		ones := sample.Count()
		if ones > 0 && ones < fewestOnes {
			lightest.CopyFrom(sample)
			fewestOnes = ones
		}
	}
	return lightest
}

// pathRecorder collects a row for the start of one trial, and one after each of its flips.
type pathRecorder struct {
	trial       int
	toNeighbour gf2.Vector
	wrong       gf2.Vector
	rows        []pathsRow
}

// newPathRecorder starts at the current cue.
func newPathRecorder(trial int, cues *cueSeries, toNeighbour gf2.Vector) *pathRecorder {
	wrong := cues.state.Inputs.Clone()
	wrong.Xor(cues.stored)
	recorder := &pathRecorder{trial: trial, toNeighbour: toNeighbour, wrong: wrong}
	recorder.addRow()
	return recorder
}

func (r *pathRecorder) onFlip(_ float64, input int) {
	r.wrong.Flip(input)
	if len(r.rows) <= longestPath {
		r.addRow()
	}
}

func (r *pathRecorder) addRow() {
	wrongInputs := r.wrong.Count()
	separation := r.toNeighbour.Count()
	// The size of the intersection of two sets follows from their sizes and their distance.
	towardsNeighbour := (wrongInputs + separation - r.wrong.Distance(r.toNeighbour)) / 2
	r.rows = append(r.rows, pathsRow{
		Trial:            r.trial,
		Step:             len(r.rows),
		TowardsNeighbour: towardsNeighbour,
		Elsewhere:        wrongInputs - towardsNeighbour,
		Separation:       separation,
	})
}
