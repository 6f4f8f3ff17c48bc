package experiments

import (
	"context"

	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

var landscapeKind = Kind{
	Name: "landscape", Summary: "Run a classic Hopfield network of 16 neurons and two patterns from every state (Figure 1a-c).",
	Instances: 1, Trials: 1, Illustration: true,
	Columns: []Column{
		{"overlap_a", "Σ s ξ with the first pattern. There is a row for each pair of overlaps, which fix the energy."},
		{"overlap_b", "The same with the second."},
		{"state", "One state with these overlaps, as a number."},
		{"energy", "Its energy."},
		{"runs", "The config's trials for each state with these overlaps."},
		{"to_a", "Runs that ended in the first pattern."},
		{"to_b", "In the second."},
		{"to_not_a", "In the inverse of the first."},
		{"to_not_b", "In the inverse of the second."},
	},
	blank: func() experiment { return landscape{} },
}

type landscape struct{ parameterless }

func (landscape) run(ctx context.Context, t *Task) ([]Row, error) {
	// As 4 × 4 pictures, the patterns are an upright bar and a level one.
	const n, side, upright, level = 16, 17, 0x6666, 0x0ff0
	attractors := []gf2.Vector{vectorOf(upright, n), vectorOf(level, n), vectorOf(^upright, n), vectorOf(^level, n)}
	net, err := baseline.NewHopfield(attractors[:2])
	if err != nil {
		return nil, err
	}
	rng := t.stream(" landscape")
	var cells [side * side]Row
	for number := range 1 << n {
		start := vectorOf(number, n)
		a, b := start.Distance(attractors[0]), start.Distance(attractors[1])
		if cells[a*side+b] == nil {
			cells[a*side+b] = Row{float64(n - 2*a), float64(n - 2*b), float64(number), float64(net.Energy(start)), 0, 0, 0, 0, 0}
		}
		cell := cells[a*side+b]
		for range t.Trials {
			state := start.Clone()
			if _, err := net.Run(ctx, state, 1000, rng); err != nil {
				return nil, err
			}
			cell[4]++
			for k, attractor := range attractors {
				cell[5+k] += indicator(state.Distance(attractor) == 0)
			}
		}
	}
	var rows []Row
	for _, cell := range cells {
		if cell != nil {
			rows = append(rows, cell)
		}
	}
	return rows, nil
}
