package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/network"
)

var learningKind = Kind{
	Name: "learning", Summary: "Watch one constraint node learn by the Hebbian rule, on neurons (Figure 5a).",
	Instances: 1, Trials: 30, Illustration: true,
	Example: "  degree: [4, 6]\n",
	Columns: []Column{
		{"step", "The number of the presentation, from 1. There is a row for each trial."},
		{"fragment", "The inputs as a number, the first lowest."},
		{"excited", "The neuron that got the random excitation, or -1."},
		{"winner", "The neuron that was active at the end."},
		{"preferred", "The configuration that its weights then prefer."},
		{"configurations", "How many the node has learned."},
	},
	blank: func() experiment { return new(learning) },
}

type learning struct{ degree int }

func (p *learning) declare(s *param.Set) {
	s.Count(&p.degree, "degree", "4", 2, 14, "z_C, the number of inputs of the node.")
}

func (p *learning) resolve(setting *Setting) error { return checkRows(setting.Trials, 1) }

func (p *learning) run(ctx context.Context, t *Task) ([]Row, error) {
	node, err := network.NewLearningNode(p.degree)
	if err != nil {
		return nil, err
	}
	rng := t.stream(identity("").with("learning", p.degree))
	var rows []Row
	for step, count := 1, 0.0; step <= t.Trials && ctx.Err() == nil; step++ {
		fragment := rng.Uint32N(1 << p.degree)
		did := node.Present(fragment, rng)
		preferred, _ := node.Preferred(did.Active)
		count += indicator(did.Learned)
		rows = append(rows, Row{float64(step), float64(fragment), float64(did.Excited), float64(did.Active), float64(preferred), count})
	}
	return rows, nil
}
