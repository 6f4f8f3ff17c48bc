package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var equilibriumKind = define((*equilibrium).run, Kind{
	Name:      "equilibrium",
	Summary:   "Leave a network in a memory at finite temperature, and count its wrong inputs (Figure S2b).",
	Instances: 10,
	Trials:    1,
	Example:   "  beta: [4, 4.5]\n",
	Measures: []stats.Measure{
		{
			Name:       "occupancy",
			Label:      "Fraction of the time, in kept runs",
			Sum:        "sweeps_spent",
			Count:      "sweeps_observed",
			Share:      true,
			Along:      "errors",
			AlongLabel: "Wrong inputs",
			Among:      "the runs that kept the memory (or a network's fourth, if none did)",
		},
		{Name: "melted_runs", Label: "Runs that lost the memory, per network", Sum: "melted_runs", Along: "errors"},
	},
})

type equilibriumRow struct {
	Errors         int     `csv:"errors" doc:"A number of wrong inputs. There is a row for each up to max_errors, which includes all above."`
	SweepsSpent    float64 `csv:"sweeps_spent" doc:"The time spent with that many wrong inputs."`
	SweepsObserved float64 `csv:"sweeps_observed" doc:"The time observed in all."`
	MeltedRuns     int     `csv:"melted_runs" doc:"Runs that melted (lost the memory) and were repeated. If all 4 did, the rows describe a melted run. The experiment lifetime measures melting."`
}

// equilibrium reports a network's occupancy as a histogram of the number of wrong inputs.
type equilibrium struct {
	dynamicsParams
	sweeps    float64
	maxErrors int
}

func (p *equilibrium) declare(set *param.Set) {
	p.dynamicsParams.declare(set)
	p.declareBeta(set, "4")
	set.Real(&p.sweeps, "max_sweeps", "20000", 1, longestRun,
		"The length of the run, in sweeps. Its first tenth is not counted.").
		Shown("Length of the run (sweeps)", "runs of # sweeps")
	set.Count(&p.maxErrors, "max_errors", "10", 1, maxRows, "The last bin of the histogram.")
}

func (p *equilibrium) resolve(setting *Setting) error {
	if err := p.dynamicsParams.resolve(setting); err != nil {
		return err
	}
	setting.reserve(rowBytes(float64(p.maxErrors)))
	return p.reserveEngine(setting)
}

func (p *equilibrium) run(ctx context.Context, task *Task) ([]equilibriumRow, error) {
	occupancy, err := p.measureOccupancy(ctx, task, p.sweeps)
	if err != nil {
		return nil, err
	}
	rows := make([]equilibriumRow, p.maxErrors+1)
	for wrongInputs := range rows {
		rows[wrongInputs] = equilibriumRow{
			Errors:         wrongInputs,
			SweepsObserved: p.sweeps * (1 - burnIn),
			MeltedRuns:     occupancy.meltedRuns,
		}
	}
	for wrongInputs, sweeps := range occupancy.sweepsByErrors {
		bin := min(wrongInputs, p.maxErrors)
		rows[bin].SweepsSpent += sweeps
	}
	return rows, nil
}
