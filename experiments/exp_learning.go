package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/network"
)

var learningKind = define((*learning).run, Kind{
	Name: "learning", Summary: "Watch one constraint node learn by the Hebbian rule, on neurons (Figure 5a).",
	Instances: 1, Trials: 30, Illustration: true,
	Example:  "  degree: [4, 6]\n",
	Measures: []stats.Measure{{Name: "configurations", Label: "Configurations learned", Sum: "configurations", Along: "step"}},
})

type learningRow struct {
	Step           int `csv:"step" doc:"The number of the presentation, from 1. There is a row for each trial."`
	Fragment       int `csv:"fragment" doc:"The inputs as a number, the first lowest."`
	Excited        int `csv:"excited" doc:"The neuron that got the random excitation, or -1."`
	Winner         int `csv:"winner" doc:"The neuron that was active at the end."`
	Preferred      int `csv:"preferred" doc:"The configuration that its weights then prefer."`
	Configurations int `csv:"configurations" doc:"How many the node has learned."`
}

type learning struct{ degree int }

func (p *learning) declare(s *param.Set) {
	s.Count(&p.degree, "degree", "4", 2, 14, "z_C, the number of inputs of the node.")
}

func (p *learning) resolve(setting *Setting) error { return setting.checkRows(1) }

func (p *learning) run(ctx context.Context, t *Task) ([]learningRow, error) {
	node, err := network.NewLearningNode(p.degree)
	if err != nil {
		return nil, err
	}
	rng := t.stream(identity("").with("learning", p.degree))
	var rows []learningRow
	for step, count := 1, 0; step <= t.Trials && ctx.Err() == nil; step++ {
		fragment := rng.Uint32N(1 << p.degree)
		did := node.Present(fragment, rng)
		preferred, _ := node.Preferred(did.Active)
		count += indicator(did.Learned)
		rows = append(rows, learningRow{Step: step, Fragment: int(fragment), Excited: did.Excited, Winner: did.Active, Preferred: int(preferred), Configurations: count})
	}
	return rows, nil
}
