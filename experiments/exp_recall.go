package experiments

import (
	"context"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var recallKind = define((*recall).run, Kind{
	Name:      "recall",
	Summary:   "Corrupt a memory and see whether it comes back (Figures 3b, 5c, S2a).",
	Instances: 40,
	Trials:    10,
	Example:   "  n: [250, 500]\n  corruption: {from: 0, to: 14%, step: 2%}\n",
	Measures: []stats.Measure{
		recoveredMeasure,
		recallTimeMeasure,
		finalErrorsMeasure,
		{Name: "timeouts", Label: "Fraction timed out", Sum: "timeouts", Count: "trials", Rate: true, WholeTrials: true},
		{
			Name:        "stuck",
			Label:       "Fraction stuck",
			Sum:         "stuck",
			Count:       "trials",
			Rate:        true,
			Cold:        true,
			WholeTrials: true,
		},
		{
			Name:        "wrong_states",
			Label:       "Fraction in a wrong state",
			Sum:         "wrong_states",
			Count:       "trials",
			Rate:        true,
			Cold:        true,
			WholeTrials: true,
		},
		{Name: "trial_time", Label: "Mean trial length (sweeps)", Sum: "sweeps_total", Count: "trials", WholeTrials: true},
		failedMeasure,
		bitErrorsMeasure,
	},
})

type recallRow struct {
	Trials          int     `csv:"trials" doc:"The number of trials."`
	Recovered       int     `csv:"recovered" doc:"Trials that ended at rest in the memory. At finite temperature, those with at most equilibrium_mean + 2 × equilibrium_sd wrong inputs, if the network can hold a memory at all."`
	WrongStates     int     `csv:"wrong_states" doc:"Trials that ended at rest in another state that satisfies every node."`
	Stuck           int     `csv:"stuck" doc:"Trials that ended at rest with unsatisfied nodes."`
	Timeouts        int     `csv:"timeouts" doc:"All other trials, including those that give_up_at ended."`
	Neurons         float64 `csv:"neurons" doc:"The number of neurons, input and hidden."`
	InitialErrors   int     `csv:"initial_errors" doc:"Wrong inputs in the cue, summed over trials."`
	FinalErrors     int     `csv:"final_errors" doc:"Wrong inputs at the end, or on giving up, summed over trials."`
	SweepsTotal     float64 `csv:"sweeps_total" doc:"Simulated time, summed over trials. A trial counts until its last input flip if it came to rest, and otherwise until it was ended. bp counts iterations."`
	SweepsRecovered float64 `csv:"sweeps_recovered" doc:"Simulated time, summed over only the trials that recovered."`
	EquilibriumMean float64 `csv:"equilibrium_mean" doc:"The mean number of wrong inputs when this network, undamaged, is left in the memory. It is 0 at zero temperature."`
	EquilibriumSD   float64 `csv:"equilibrium_sd" doc:"The standard deviation around equilibrium_mean."`
}

// recall is the main experiment. Its parameters are the whole chain.
type recall struct{ decoderParams }

func (p *recall) resolve(setting *Setting) error {
	if err := p.decoderParams.resolve(setting); err != nil {
		return err
	}
	p.warnOfCleanCues(setting)
	return p.giveUp.checkAbove(p.typicalCueErrors(p.corruption), p.n)
}

func (p *recall) run(ctx context.Context, task *Task) ([]recallRow, error) {
	trials, err := p.newTrials(ctx, task, corruptionLevel(p.corruption))
	if err != nil {
		return nil, err
	}
	row := recallRow{
		Trials:          task.Trials,
		Neurons:         trials.decoder.neurons,
		EquilibriumMean: trials.equilibrium.mean,
		EquilibriumSD:   trials.equilibrium.deviation,
	}
	for range task.Trials {
		end, err := trials.run(ctx, p.corruption)
		if err != nil {
			return nil, err
		}
		row.add(end)
	}
	return []recallRow{row}, nil
}

func (row *recallRow) add(end trialEnd) {
	row.InitialErrors += end.initialErrors
	row.FinalErrors += end.finalErrors
	row.SweepsTotal += end.sweeps
	switch end.outcome {
	case sim.Recovered:
		row.Recovered++
		row.SweepsRecovered += end.sweeps
	case sim.WrongState:
		row.WrongStates++
	case sim.Stuck:
		row.Stuck++
	case sim.TimedOut:
		row.Timeouts++
	}
}
