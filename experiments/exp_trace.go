package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var traceKind = define((*trace).run, Kind{
	Name:      "trace",
	Summary:   "Follow the energy and the errors of single recalls in time (Figures 3c, S2c).",
	Instances: 1,
	Trials:    1,
	Example:   "  corruption: [2%, 6%]\n  max_sweeps: 5000\n  sample_every: 10\n",
	Measures: keepingLast(
		stats.Measure{
			Name:       "distance",
			Label:      "Wrong inputs",
			Sum:        "distance",
			Along:      "sweep",
			AlongLabel: "Time (sweeps)",
		},
		energyAlong("sweep", "Time (sweeps)"),
		stats.Measure{Name: "unsatisfied", Label: "Unsatisfied nodes", Sum: "unsatisfied", Along: "sweep"},
	),
})

type traceRow struct {
	Trial       int     `csv:"trial" doc:"The number of the trial, from 0. There is a row for each trial and sample."`
	Sweep       float64 `csv:"sweep" doc:"The time since the inputs were released."`
	Energy      float64 `csv:"energy" doc:"The paper's Eq. 1, with the weights after any damage. With the coarse engine, its least value for these inputs."`
	Distance    int     `csv:"distance" doc:"Inputs that differ from the stored state."`
	Unsatisfied int     `csv:"unsatisfied" doc:"Unsatisfied nodes."`
}

// trace samples the state of the network at regular times during each recall.
type trace struct {
	cueParams
	sampleEvery float64
}

func (p *trace) declare(set *param.Set) {
	p.cueParams.declare(set)
	set.Real(&p.sampleEvery, "sample_every", "10", 1e-6, longestRun,
		"The time between rows, in sweeps. A trial that has come to rest gets ten more rows.").
		Shown("Time between samples (sweeps)", "sampled every # sweeps")
}

func (p *trace) resolve(setting *Setting) error {
	if err := setting.reserveRows(p.maxSweeps / p.sampleEvery); err != nil {
		return err
	}
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	p.warnOfCleanCues(setting)
	return p.reserveEngine(setting)
}

func (p *trace) run(ctx context.Context, task *Task) ([]traceRow, error) {
	m, err := p.engineModel(ctx, task)
	if err != nil {
		return nil, err
	}
	cues := p.newCues(task, m, corruptionLevel(p.corruption))
	engine := p.newEngine(m)
	var rows []traceRow
	for trial := range task.Trials {
		cues.next(p.corruption)
		samples, err := p.sampleTrial(ctx, cues, engine, trial)
		if err != nil {
			return nil, err
		}
		rows = append(rows, samples...)
	}
	return rows, nil
}

// sampleTrial follows the current cue. The process is Markov, so a series of short runs is one long run.
func (p *trace) sampleTrial(ctx context.Context, cues *cueSeries, engine sim.Engine, trial int) ([]traceRow, error) {
	const (
		samplesAfterRest = 10
		nudge            = 1 + 1e-12 // keeps a sample that only rounding puts beyond the limit
	)
	clampOnly := sim.Options{ClampSweeps: p.clampSweeps, Held: cues.corrupter.held}
	oneInterval := sim.Options{Sweeps: p.sampleEvery, Held: cues.corrupter.held}

	var rows []traceRow
	samplesAtRest := 0
	for sample := 0; samplesAtRest <= samplesAfterRest; sample++ {
		now := float64(sample) * p.sampleEvery
		if now > p.maxSweeps*nudge {
			break
		}
		options := oneInterval
		if sample == 0 {
			options = clampOnly
		}
		result, err := cues.evolve(ctx, engine, options)
		if err != nil {
			return nil, err
		}
		if result.AtRest {
			samplesAtRest++
		}
		rows = append(rows, traceRow{
			Trial:       trial,
			Sweep:       now,
			Energy:      cues.model.energy(cues.state),
			Distance:    cues.wrongInputs(),
			Unsatisfied: cues.model.unsatisfied(cues.state.Inputs),
		})
	}
	return rows, nil
}
