package experiments

import (
	"context"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/sim"
)

// Columns that several experiments share.
var (
	trialsColumn      = Column{"trials", "The number of trials."}
	recoveredColumn   = Column{"recovered", "Trials that ended at rest in the stored state."}
	neuronsColumn     = Column{"neurons", "The number of neurons, input and hidden."}
	finalErrorsColumn = Column{"final_errors", "Wrong inputs at the end, summed over trials."}
)

var recallKind = Kind{
	Name: "recall", Summary: "Corrupt a stable state and see whether it comes back (Figures 3b, 5c, S2a).",
	Instances: 40, Trials: 10,
	Example: "  n: [250, 500]\n  corruption: {from: 0, to: 14%, step: 2%}\n",
	Columns: []Column{
		trialsColumn,
		{"recovered", "Trials that ended at rest in the stored state; at finite temperature, within two standard deviations of the equilibrium error count."},
		{"wrong_states", "Trials that ended at rest in another state that satisfies every node."},
		{"stuck", "Trials that ended at rest with unsatisfied nodes."},
		{"timeouts", "The remaining trials."},
		neuronsColumn,
		{"initial_errors", "Wrong inputs in the cue, summed over trials."},
		finalErrorsColumn,
		{"sweeps_total", "Simulated time, summed over trials: up to the last input flip if a trial came to rest, otherwise the limit. For bp, iterations."},
		{"sweeps_recovered", "The same, over the recovered trials."},
		{"equilibrium_mean", "The mean error count of this network at equilibrium; 0 at zero temperature."},
		{"equilibrium_sd", "Its standard deviation."},
	},
	blank: func() experiment { return new(recall) },
}

type recall struct {
	decoderParams
	corruption float64
}

func (p *recall) declare(s *param.Set) { p.decoderParams.declare(s, &p.corruption) }

func (p *recall) resolve(setting *Setting) error {
	err := p.decoderParams.resolve(setting)
	if p.corruption > 0 && p.noise != independentNoise && portion(p.corruption, p.n) == 0 {
		setting.warning = fmt.Sprintf("a corruption of %v of %d inputs rounds to no errors at all; noise: independent does not round", p.corruption, p.n)
	}
	return err
}

func (p *recall) run(ctx context.Context, t *Task) ([]Row, error) {
	trials, err := p.newTrials(ctx, t, corruptionLevel(p.corruption))
	if err != nil {
		return nil, err
	}
	var counts, sweeps [sim.TimedOut + 1]float64
	var initial, final, total float64
	for range t.Trials {
		end, err := trials.run(ctx, p.corruption)
		if err != nil {
			return nil, err
		}
		counts[end.outcome]++
		sweeps[end.outcome] += end.sweeps
		initial, final, total = initial+float64(end.initialErrors), final+float64(end.finalErrors), total+end.sweeps
	}
	return []Row{{
		float64(t.Trials), counts[sim.Recovered], counts[sim.WrongState], counts[sim.Stuck], counts[sim.TimedOut],
		float64(trials.neurons), initial, final, total, sweeps[sim.Recovered], trials.equilibrium.mean, trials.equilibrium.deviation,
	}}, nil
}
