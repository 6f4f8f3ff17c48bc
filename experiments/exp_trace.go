package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var traceKind = define((*trace).run, Kind{
	Name: "trace", Summary: "Follow the energy and the errors of single recalls in time (Figures 3c, S2c).",
	Instances: 1, Trials: 1,
	Example: "  corruption: [2%, 6%]\n  max_sweeps: 5000\n  sample_every: 10\n",
	Measures: []stats.Measure{
		{Name: "distance", Label: "Wrong inputs", Sum: "distance", Along: "sweep", AlongLabel: "Time (sweeps)"},
		energyAlong("sweep"),
		{Name: "unsatisfied", Label: "Unsatisfied nodes", Sum: "unsatisfied", Along: "sweep"},
	},
})

type traceRow struct {
	Trial       int     `csv:"trial" doc:"The number of the trial, from 0. There is a row for each trial and sample."`
	Sweep       float64 `csv:"sweep" doc:"The time since the inputs were released."`
	Energy      int     `csv:"energy" doc:"The paper's Eq. 1. With the coarse engine, its least value for these inputs."`
	Distance    int     `csv:"distance" doc:"Inputs that differ from the stored state."`
	Unsatisfied int     `csv:"unsatisfied" doc:"Unsatisfied nodes."`
}

type trace struct {
	cueParams
	corruption, interval float64
}

func (p *trace) declare(s *param.Set) {
	p.cueParams.declare(s, &p.corruption)
	s.Real(&p.interval, "sample_every", "10", 1e-6, longestRun, "The time between rows, in sweeps. A trial at rest ends after ten more.")
}

func (p *trace) resolve(setting *Setting) error {
	if err := setting.checkRows(p.maxSweeps / p.interval); err != nil {
		return err
	}
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	return p.checkRun(setting)
}

func (p *trace) run(ctx context.Context, t *Task) ([]traceRow, error) {
	c, err := p.newCues(ctx, t, corruptionLevel(p.corruption), !p.coarse())
	if err != nil {
		return nil, err
	}
	engine := p.newEngine(c.model)
	var rows []traceRow
	for trial := range t.Trials {
		c.next(p.corruption)
		// The process is Markov, so a series of short runs is one long run.
		options := c.options()
		options.Sweeps, options.StopAtRest = 0, false
		for sample, atRest := 0.0, 0; sample*p.interval <= p.maxSweeps*(1+1e-12) && atRest <= 10; sample++ {
			result, err := engine.Run(ctx, c.state, options, c.dynamics)
			if err != nil {
				return nil, err
			}
			if result.AtRest {
				atRest++
			}
			rows = append(rows, traceRow{
				Trial: trial, Sweep: sample * p.interval, Energy: c.energy(c.state),
				Distance: c.errors(), Unsatisfied: c.unsatisfied(c.state.Inputs),
			})
			options.ClampSweeps, options.Sweeps = 0, p.interval
		}
	}
	return rows, nil
}
