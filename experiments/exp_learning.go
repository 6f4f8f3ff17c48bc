package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/network"
)

var learningKind = define((*learning).run, Kind{
	Name:         "learning",
	Summary:      "Watch one constraint node learn by the Hebbian rule, on neurons (Figure 5a).",
	Instances:    1,
	Trials:       30,
	Illustration: true,
	Example:      "  degree: [4, 6]\n",
	Measures: []stats.Measure{
		{
			Name:       "configurations",
			Label:      "Configurations learned",
			Sum:        "configurations",
			Along:      "step",
			AlongLabel: "Presentations so far",
		},
	},
})

type learningRow struct {
	Step           int `csv:"step" doc:"The number of the presentation, from 1. There is a row for each trial."`
	Fragment       int `csv:"fragment" doc:"The inputs as the bits of a number, the first being the lowest."`
	Excited        int `csv:"excited" doc:"The neuron that got the random excitation, or -1."`
	Winner         int `csv:"winner" doc:"The neuron that was active at the end."`
	Preferred      int `csv:"preferred" doc:"The configuration that its weights then prefer."`
	Configurations int `csv:"configurations" doc:"How many configurations the node has learned."`
}

// learning shows one node a random configuration of its inputs in each trial.
type learning struct{ degree int }

func (p *learning) declare(set *param.Set) {
	set.Count(&p.degree, "degree", "4", 2, 14, "z_C, the number of inputs of the node.").
		Shown("Node degree", "node degree")
}

func (p *learning) resolve(setting *Setting) error { return setting.reserveRows(1) }

func (p *learning) run(ctx context.Context, task *Task) ([]learningRow, error) {
	node, err := network.NewLearningNode(p.degree)
	if err != nil {
		return nil, err
	}
	rng := task.stream(newIdentity("learning", p.degree))
	var rows []learningRow
	learned := 0
	for step := 1; step <= task.Trials; step++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		fragment := rng.Uint32N(1 << p.degree)
		response := node.Present(fragment, rng)
		if response.Learned {
			learned++
		}
		preferred, _ := node.Preferred(response.Active)
		rows = append(rows, learningRow{
			Step:           step,
			Fragment:       int(fragment),
			Excited:        response.Excited,
			Winner:         response.Active,
			Preferred:      int(preferred),
			Configurations: learned,
		})
	}
	return rows, nil
}
