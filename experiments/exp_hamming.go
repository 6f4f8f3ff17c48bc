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
	Name:      "hamming",
	Summary:   "Try every single error of a Hamming code in its higher-order network (supplement section 4).",
	Instances: 10,
	Trials:    20,
	Example:   "  checks: [3, 4, 5]\n",
	Measures:  []stats.Measure{recoveredMeasure, failedMeasure},
})

type hammingRow struct {
	Trials     int `csv:"trials" doc:"The number of recalls: the config's trials for each position of the error."`
	Recovered  int `csv:"recovered" doc:"Recalls that came to rest in the nearest codeword."`
	Length     int `csv:"length" doc:"N, the length of the code."`
	Flips      int `csv:"flips" doc:"The number of possible next flips after all single errors, N²."`
	FlipsLower int `csv:"flips_lower" doc:"Flips that lower the energy, the N corrections included."`
	FlipsLevel int `csv:"flips_level" doc:"Flips that leave the energy unchanged."`
}

// hamming asks whether descending the energy corrects the single errors that a Hamming code can.
type hamming struct {
	checks    int
	maxSweeps float64
}

func (p *hamming) declare(set *param.Set) {
	set.Count(&p.checks, "checks", "3", 2, 10, "The number of constraints, k. The code has length 2^k - 1.").
		Shown("Constraints of the code", "# constraints")
	declareMaxSweeps(set, &p.maxSweeps, "1000")
}

func (p *hamming) resolve(*Setting) error { return nil }

func (p *hamming) graph(*Task) (*graph.Bipartite, error) { return graph.Hamming(p.checks) }

func (p *hamming) run(ctx context.Context, task *Task) ([]hammingRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	length := g.Inputs()
	net := baseline.NewHigherOrder(g)
	rng := task.stream(newIdentity("hamming", p.checks))
	codeword := gf2.NewVector(length)
	g.ParityChecks().NullSpace().Sample(codeword, rng)

	row := hammingRow{Trials: length * task.Trials, Length: length, Flips: length * length}
	state := gf2.NewVector(length)
	var noneHeld gf2.Vector
	for wrongInput := range length {
		cue := codeword.Clone()
		cue.Flip(wrongInput)
		row.addNextFlips(g, cue)

		for range task.Trials {
			state.CopyFrom(cue)
			result, err := net.Run(ctx, state, noneHeld, p.maxSweeps, rng)
			if err != nil {
				return nil, err
			}
			if result.AtRest && state.Equal(codeword) {
				row.Recovered++
			}
		}
	}
	return []hammingRow{row}, nil
}

// addNextFlips counts the single flips of a cue that lower its energy, and those that keep it.
func (row *hammingRow) addNextFlips(g *graph.Bipartite, cue gf2.Vector) {
	before := baseline.HigherOrderEnergy(g, cue)
	flipped := gf2.NewVector(cue.Len())
	for input := range cue.Len() {
		flipped.CopyFrom(cue)
		flipped.Flip(input)
		after := baseline.HigherOrderEnergy(g, flipped)
		switch {
		case after < before:
			row.FlipsLower++
		case after == before:
			row.FlipsLevel++
		}
	}
}
