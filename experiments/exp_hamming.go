package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

var hammingKind = Kind{
	Name: "hamming", Summary: "Try every single error of a Hamming code in its higher-order network (supplement section 4).",
	Instances: 10, Trials: 20,
	Example: "  checks: [3, 4, 5]\n",
	Columns: []Column{
		{"trials", "The number of recalls: the config's trials for each position of the error."},
		{"recovered", "Those that came to rest in the nearest codeword."},
		{"length", "N, the length of the code."},
		{"flips", "N², every next flip after every single error."},
		{"flips_lower", "Those that lower the energy, the N corrections included."},
		{"flips_level", "Those that leave it unchanged."},
	},
	blank: func() experiment { return new(hamming) },
}

type hamming struct {
	checks    int
	maxSweeps float64
}

func (p *hamming) declare(s *param.Set) {
	s.Count(&p.checks, "checks", "3", 2, 10, "The number of constraints, k. The code has length 2^k - 1.")
	declareMaxSweeps(s, &p.maxSweeps, "1000")
}

func (p *hamming) resolve(*Setting) error { return nil }

func (p *hamming) graph(*Task) (*graph.Bipartite, error) { return graph.Hamming(p.checks) }

func (p *hamming) run(ctx context.Context, t *Task) ([]Row, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	n, rng := g.Inputs(), t.stream(identity("").with("hamming", p.checks))
	net, codeword, word := baseline.NewHigherOrder(g), gf2.NewVector(n), gf2.NewVector(n)
	g.ParityChecks().NullSpace().Sample(codeword, rng)
	var recovered, lower, level float64
	for wrong := range n {
		cue := codeword.Clone()
		cue.Flip(wrong)
		energy := baseline.HigherOrderEnergy(g, cue)
		for next := range n {
			word.CopyFrom(cue)
			word.Flip(next)
			after := baseline.HigherOrderEnergy(g, word)
			lower, level = lower+indicator(after < energy), level+indicator(after == energy)
		}
		for range t.Trials {
			word.CopyFrom(cue)
			result, err := net.Run(ctx, word, gf2.Vector{}, p.maxSweeps, rng)
			if err != nil {
				return nil, err
			}
			recovered += indicator(result.AtRest && word.Distance(codeword) == 0)
		}
	}
	return []Row{{float64(n * t.Trials), recovered, float64(n), float64(n * n), lower, level}}, nil
}
