package experiments

import (
	"context"

	"example.com/acam/internal/param"
)

var traceKind = Kind{
	Name: "trace", Summary: "Follow the energy and the errors of single recalls in time (Figures 3c, S2c).",
	Instances: 1, Trials: 1,
	Example: "  corruption: [2%, 6%]\n  max_sweeps: 5000\n  sample_every: 10\n",
	Columns: []Column{
		{"trial", "The number of the trial, from 0. There is a row for each trial and sample."},
		{"sweep", "The time since the inputs were released."},
		{"energy", "The paper's Eq. 1."},
		{"distance", "Inputs that differ from the stored state."},
		{"unsatisfied", "Unsatisfied nodes."},
	},
	blank: func() experiment { return new(trace) },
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
	if err := checkRows(setting.Trials, p.maxSweeps/p.interval); err != nil {
		return err
	}
	if err := p.cueParams.resolve(setting); err != nil {
		return err
	}
	return p.checkSize()
}

func (p *trace) run(ctx context.Context, t *Task) ([]Row, error) {
	c, err := p.newCues(t, corruptionLevel(p.corruption), true)
	if err != nil {
		return nil, err
	}
	engine := p.newEngine(c.net)
	var rows []Row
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
			rows = append(rows, Row{
				float64(trial), sample * p.interval, float64(c.net.Energy(c.state)),
				float64(c.errors()), float64(c.net.Unsatisfied(c.state.Inputs)),
			})
			options.ClampSweeps, options.Sweeps = 0, p.interval
		}
	}
	return rows, nil
}
