package experiments

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var rasterKind = define((*raster).run, Kind{
	Name:      "raster",
	Summary:   "Show one recall neuron by neuron: the inputs throughout, and a close-up of a few nodes.",
	Instances: 1,
	Trials:    1,
	Example:   "  n: 60\n  corruption: 5%\n  max_sweeps: 10000\n",
	Measures: []stats.Measure{
		{Name: "wrong_in_cue", Label: "Fraction wrong in the cue", Sum: "initial_errors", Count: "all_inputs"},
		{Name: "wrong_at_end", Label: "Fraction wrong at the end", Sum: "final_errors", Count: "all_inputs"},
		{
			Name:  "drifting_nodes",
			Label: "Fraction of nodes that drift",
			Sum:   "drifting_nodes",
			Count: "unsatisfied_nodes",
			Among: "the unsatisfied nodes of the close-up",
		},
	},
})

// A raster looks at the network a limited number of times, so its size does not grow with the time limit.
const (
	// The close-up is the start of the recall, in which hidden neurons are watched.
	closeUpSweeps = 30
	closeUpStep   = 0.25 // in sweeps; every look falls on a multiple of it
	// inputLooks is the number of looks at the inputs from the first sweep to the last.
	inputLooks = 80
)

// raster records which neurons are on during one recall.
type raster struct{ cueParams }

func (p *raster) resolve(setting *Setting) error {
	if p.isCoarse() {
		return param.Blame(errors.New("engine coarse has no hidden neurons for a raster to show"), "engine")
	}
	if setting.Trials != 1 {
		err := fmt.Errorf("a raster shows one recall, not %d trials; change the seed to see another", setting.Trials)
		return param.Blame(err, "trials")
	}
	if p.maxSweeps < closeUpSweeps {
		err := fmt.Errorf("a raster has a close-up of %d sweeps, so max_sweeps must be at least that", closeUpSweeps)
		return param.Blame(err, "max_sweeps")
	}
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	p.warnOfCleanCues(setting)
	setting.reserve(recordingBytes(p.size()))
	if err := setting.reserveRows(mostRasterRows); err != nil {
		return err
	}
	return p.reserveEngine(setting)
}

// run follows one cue. The process is Markov, so a series of short runs is one long run.
func (p *raster) run(ctx context.Context, task *Task) ([]rasterRow, error) {
	m, err := p.engineModel(ctx, task)
	if err != nil {
		return nil, err
	}
	engine := p.newEngine(m)
	cues := p.newCues(task, m, corruptionLevel(p.corruption))
	cues.next(p.corruption)

	record := newRecording(m.net, cues.stored, cues.state.Inputs, p.maxSweeps)
	previous := 0.0
	for _, now := range record.allTimes() {
		options := sim.Options{Sweeps: now - previous, Held: cues.corrupter.held}
		if now == 0 {
			options.ClampSweeps = p.clampSweeps
		}
		options.StopAtRest = now > closeUpSweeps // only the inputs matter from then on
		if _, err := cues.evolve(ctx, engine, options); err != nil {
			return nil, err
		}
		record.look(now, cues.state)
		previous = now
	}
	return record.rows(), nil
}

// closeUpTimes returns the times at which the hidden neurons are looked at.
func closeUpTimes() []float64 {
	var times []float64
	for now := 0.0; now <= closeUpSweeps; now += closeUpStep {
		times = append(times, now)
	}
	return times
}

// inputTimes returns the times at which the inputs are looked at: 0, and then from 1 to the limit in about
// equal ratios. So the picture suits a recall of ten sweeps as well as one of ten thousand.
func inputTimes(limit float64) []float64 {
	times := []float64{0}
	for look := range inputLooks - 1 {
		exact := portable.Exp(portable.Log(limit) * float64(look) / (inputLooks - 1))
		times = append(times, math.Round(exact/closeUpStep)*closeUpStep)
	}
	return slices.Compact(append(times, limit))
}
