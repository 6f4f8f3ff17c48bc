package experiments

import (
	"context"
	"errors"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var timingKind = define((*timing).run, Kind{
	Name:      "timing",
	Summary:   "Record how long each recall takes, for a distribution and quantiles.",
	Instances: 40,
	Trials:    10,
	Example:   "  n: 250\n  corruption: [2%, 4%, 8%]\n",
	Measures: []stats.Measure{
		timeQuantile("time_median", "Median", 0.5),
		timeQuantile("time_p90", "90th percentile of", 0.9),
		timeQuantile("time_p99", "99th percentile of", 0.99),
		recallTimeMeasure,
		recoveredMeasure,
		failedMeasure,
	},
})

// timeQuantile returns the measure of a quantile of the times of the recovered trials.
func timeQuantile(name, labelStart string, quantile float64) stats.Measure {
	return stats.Measure{
		Name:       name,
		Label:      labelStart + " time if recovered (sweeps)",
		Sum:        "sweeps_recovered",
		Count:      "recovered",
		Among:      recoveredTrials,
		Quantile:   quantile,
		AlongLabel: "Time (sweeps)",
	}
}

type timingRow struct {
	Trial           int     `csv:"trial" doc:"The number of the trial, from 0. There is a row for each. They are the trials of recall with the same settings."`
	Trials          int     `csv:"trials" doc:"1, so that rows add up as those of recall do."`
	Recovered       bool    `csv:"recovered" doc:"1 if it ended at rest in the stored state."`
	SweepsRecovered float64 `csv:"sweeps_recovered" doc:"The time of the last input flip if the trial recovered, and otherwise 0. bp counts iterations."`
}

// timing runs the trials of recall, and gives a row for each in place of their sums.
type timing struct{ recall }

func (p *timing) resolve(setting *Setting) error {
	if !p.isCold() {
		err := errors.New("a warm network never comes to rest, so it has no recall time; " +
			"the experiment trace follows its errors in time")
		return param.Blame(err, "beta")
	}
	if err := p.recall.resolve(setting); err != nil {
		return err
	}
	return setting.reserveRows(1)
}

func (p *timing) run(ctx context.Context, task *Task) ([]timingRow, error) {
	trials, err := p.newTrials(ctx, task, corruptionLevel(p.corruption))
	if err != nil {
		return nil, err
	}
	rows := make([]timingRow, task.Trials)
	for trial := range rows {
		end, err := trials.run(ctx, p.corruption)
		if err != nil {
			return nil, err
		}
		row := timingRow{Trial: trial, Trials: 1}
		if end.outcome == sim.Recovered {
			row.Recovered = true
			row.SweepsRecovered = end.sweeps
		}
		rows[trial] = row
	}
	return rows, nil
}
