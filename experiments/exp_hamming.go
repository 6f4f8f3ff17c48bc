package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

var hammingKind = define((*hamming).run, Kind{
	Name: "hamming", Summary: "Try every single error of a Hamming code in its higher-order network (supplement section 4).",
	Instances: 10, Trials: 20,
	Example:  "  checks: [3, 4, 5]\n",
	Measures: []stats.Measure{recoveredMeasure, failedMeasure},
})

type hammingRow struct {
	Trials     int `csv:"trials" doc:"The number of recalls: the config's trials for each position of the error."`
	Recovered  int `csv:"recovered" doc:"Those that came to rest in the nearest codeword."`
	Length     int `csv:"length" doc:"N, the length of the code."`
	Flips      int `csv:"flips" doc:"N², every next flip after every single error."`
	FlipsLower int `csv:"flips_lower" doc:"Those that lower the energy, the N corrections included."`
	FlipsLevel int `csv:"flips_level" doc:"Those that leave it unchanged."`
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

func (p *hamming) run(ctx context.Context, t *Task) ([]hammingRow, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	n, rng := g.Inputs(), t.stream(identity("").with("hamming", p.checks))
	net, codeword, word := baseline.NewHigherOrder(g), gf2.NewVector(n), gf2.NewVector(n)
	g.ParityChecks().NullSpace().Sample(codeword, rng)
	row := hammingRow{Trials: n * t.Trials, Length: n, Flips: n * n}
	for wrong := range n {
		cue := codeword.Clone()
		cue.Flip(wrong)
		energy := baseline.HigherOrderEnergy(g, cue)
		for next := range n {
			word.CopyFrom(cue)
			word.Flip(next)
			after := baseline.HigherOrderEnergy(g, word)
			row.FlipsLower += indicator(after < energy)
			row.FlipsLevel += indicator(after == energy)
		}
		for range t.Trials {
			word.CopyFrom(cue)
			result, err := net.Run(ctx, word, gf2.Vector{}, p.maxSweeps, rng)
			if err != nil {
				return nil, err
			}
			row.Recovered += indicator(result.AtRest && word.Distance(codeword) == 0)
		}
	}
	return []hammingRow{row}, nil
}
