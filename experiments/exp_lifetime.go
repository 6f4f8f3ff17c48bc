package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var lifetimeKind = define((*lifetime).run, Kind{
	Name:      "lifetime",
	Summary:   "Leave a network in a memory at finite temperature, and see how long it takes to lose it.",
	Instances: 10,
	Trials:    5,
	Example:   "  n: 250\n  beta: [3.6, 3.8, 4]\n  engine: coarse\n",
	Measures: []stats.Measure{
		{Name: "lifetime", Label: "Mean lifetime (sweeps)", Sum: "sweeps_total", Count: "melted"},
		{Name: "melted", Label: "Fraction that lost the memory", Sum: "melted", Count: "trials", Rate: true},
	},
})

type lifetimeRow struct {
	Trials      int     `csv:"trials" doc:"The number of trials."`
	Melted      int     `csv:"melted" doc:"Trials in which more than a tenth of the inputs, and more than 4, were wrong at once."`
	SweepsTotal float64 `csv:"sweeps_total" doc:"The time until melting, or else the limit, summed over trials. Divided by melted it is the mean lifetime, provided that most trials melt or that melting is sudden."`
}

// lifetime measures the time until a memory melts.
type lifetime struct {
	dynamicsParams
	maxSweeps float64
}

func (p *lifetime) declare(set *param.Set) {
	p.dynamicsParams.declare(set)
	p.declareBeta(set, "4")
	declareMaxSweeps(set, &p.maxSweeps, "1000000")
}

func (p *lifetime) resolve(setting *Setting) error {
	if err := p.dynamicsParams.resolve(setting); err != nil {
		return err
	}
	return p.reserveEngine(setting)
}

func (p *lifetime) run(ctx context.Context, task *Task) ([]lifetimeRow, error) {
	m, err := p.engineModel(ctx, task)
	if err != nil {
		return nil, err
	}
	trial := warmRun{model: m, engine: p.newEngine(m), sweeps: p.maxSweeps, stopIfMelted: true}
	rng := task.stream(p.dynamicsID().with("lifetime"))
	nextMemory := p.warmMemories(task, m)
	row := lifetimeRow{Trials: task.Trials}
	for range task.Trials {
		trial.memory = nextMemory()
		meltedAt, err := trial.run(ctx, rng)
		if err != nil {
			return nil, err
		}
		if meltedAt <= p.maxSweeps {
			row.Melted++
		}
		row.SweepsTotal += min(meltedAt, p.maxSweeps)
	}
	return []lifetimeRow{row}, nil
}
