package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var lifetimeKind = define((*lifetime).run, Kind{
	Name: "lifetime", Summary: "Leave a warm network in a stable state, and see how long it takes to lose it.",
	Instances: 10, Trials: 5,
	Example: "  n: 250\n  beta: [3.6, 3.8, 4]\n  engine: coarse\n",
	Measures: []stats.Measure{
		{Name: "lifetime", Label: "Mean lifetime (sweeps)", Sum: "sweeps_total", Count: "melted"},
		{Name: "melted", Label: "Fraction melted", Sum: "melted", Count: "trials", Rate: true},
	},
})

type lifetimeRow struct {
	Trials      int     `csv:"trials" doc:"The number of trials."`
	Melted      int     `csv:"melted" doc:"Trials in which more than a tenth of the inputs, and more than 4, were wrong at once."`
	SweepsTotal float64 `csv:"sweeps_total" doc:"The time until then, or else the limit, summed over trials. Over melted it is the mean lifetime, provided that most trials melt or that melting is sudden."`
}

type lifetime struct {
	dynamicsParams
	maxSweeps float64
}

func (p *lifetime) declare(s *param.Set) {
	p.dynamicsParams.declare(s)
	p.declareBeta(s, "4")
	declareMaxSweeps(s, &p.maxSweeps, "1000000")
}

func (p *lifetime) resolve(setting *Setting) error {
	if err := p.dynamicsParams.resolve(setting); err != nil {
		return err
	}
	return p.checkRun(setting)
}

func (p *lifetime) run(ctx context.Context, t *Task) ([]lifetimeRow, error) {
	m, err := p.model(ctx, t, !p.coarse())
	if err != nil {
		return nil, err
	}
	engine, rng, row := p.newEngine(m), t.stream(p.dynamicsID().with("lifetime")), lifetimeRow{Trials: t.Trials}
	for trial := 0; trial < t.Trials && err == nil; trial++ {
		var end float64
		end, err = watchErrors(ctx, m, engine, p.maxSweeps, true, rng, func(float64, int) {})
		row.Melted += indicator(end <= p.maxSweeps)
		row.SweepsTotal += min(end, p.maxSweeps)
	}
	return []lifetimeRow{row}, err
}
