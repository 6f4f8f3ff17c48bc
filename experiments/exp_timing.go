package experiments

import (
	"cmp"
	"context"
	"errors"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var timingKind = define((*timing).run, Kind{
	Name: "timing", Summary: "Keep the time of each trial of recall, for its distribution and quantiles.",
	Instances: 40, Trials: 10,
	Example: "  n: 250\n  corruption: [2%, 4%, 8%]\n",
	Measures: []stats.Measure{
		timeQuantile("time_median", "Median", 0.5), timeQuantile("time_p90", "90th percentile of", 0.9), timeQuantile("time_p99", "99th percentile of", 0.99),
		recallTimeMeasure, recoveredMeasure, failedMeasure,
	},
})

func timeQuantile(name, label string, quantile float64) stats.Measure {
	return stats.Measure{Name: name, Label: label + " recall time (sweeps)", Sum: "sweeps_recovered", Count: "recovered", Quantile: quantile, AlongLabel: "Time (sweeps)"}
}

type timingRow struct {
	Trial           int     `csv:"trial" doc:"The number of the trial, from 0. There is a row for each. They are the trials of recall with the same settings."`
	Trials          int     `csv:"trials" doc:"1, so that rows add up as those of recall do."`
	Recovered       bool    `csv:"recovered" doc:"1 if it ended at rest in the stored state."`
	SweepsRecovered float64 `csv:"sweeps_recovered" doc:"Then the time of its last input flip, and otherwise 0. For bp, iterations."`
}

type timing struct{ recall }

func (p *timing) resolve(setting *Setting) error {
	if !p.cold() {
		return param.Blame(errors.New("a warm network never comes to rest, so it has no recall time; the experiment trace follows its errors in time"), "beta")
	}
	return cmp.Or(p.recall.resolve(setting), setting.checkRows(1))
}

func (p *timing) run(ctx context.Context, t *Task) ([]timingRow, error) {
	trials, err := p.newTrials(ctx, t, corruptionLevel(p.corruption))
	rows := make([]timingRow, t.Trials)
	for i := 0; i < len(rows) && err == nil; i++ {
		var end trial
		end, err = trials.run(ctx, p.corruption)
		if rows[i] = (timingRow{Trial: i, Trials: 1}); end.outcome == sim.Recovered {
			rows[i].Recovered, rows[i].SweepsRecovered = true, end.sweeps
		}
	}
	return rows, err
}
