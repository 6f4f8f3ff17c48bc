package experiments

import (
	"context"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

var landscapeKind = define((*landscape).run, Kind{
	Name: "landscape", Summary: "Run a classic Hopfield network of 16 neurons and two patterns from every state (Figure 1a-c).",
	Instances: 1, Trials: 1, Illustration: true,
	Measures: []stats.Measure{energyAlong("overlap_a")},
})

type landscapeRow struct {
	OverlapA int `csv:"overlap_a" doc:"Σ s ξ with the first pattern. There is a row for each pair of overlaps, which fix the energy."`
	OverlapB int `csv:"overlap_b" doc:"The same with the second."`
	State    int `csv:"state" doc:"One state with these overlaps, as a number."`
	Energy   int `csv:"energy" doc:"Its energy."`
	Runs     int `csv:"runs" doc:"The config's trials for each state with these overlaps."`
	ToA      int `csv:"to_a" doc:"Runs that ended in the first pattern."`
	ToB      int `csv:"to_b" doc:"In the second."`
	ToNotA   int `csv:"to_not_a" doc:"In the inverse of the first."`
	ToNotB   int `csv:"to_not_b" doc:"In the inverse of the second."`
}

type landscape struct{ parameterless }

func (landscape) run(ctx context.Context, t *Task) ([]landscapeRow, error) {
	// As 4 × 4 pictures, the patterns are an upright bar and a level one.
	const n, side, upright, level = 16, 17, 0x6666, 0x0ff0
	attractors := []gf2.Vector{vectorOf(upright, n), vectorOf(level, n), vectorOf(^upright, n), vectorOf(^level, n)}
	net, err := baseline.NewHopfield(attractors[:2])
	if err != nil {
		return nil, err
	}
	rng := t.stream(" landscape")
	var cells [side * side]landscapeRow
	for number := range 1 << n {
		start := vectorOf(number, n)
		a, b := start.Distance(attractors[0]), start.Distance(attractors[1])
		cell := &cells[a*side+b]
		if cell.Runs == 0 {
			*cell = landscapeRow{OverlapA: n - 2*a, OverlapB: n - 2*b, State: number, Energy: net.Energy(start)}
		}
		for range t.Trials {
			state := start.Clone()
			if _, err := net.Run(ctx, state, 1000, rng); err != nil {
				return nil, err
			}
			cell.Runs++
			for k, runs := range []*int{&cell.ToA, &cell.ToB, &cell.ToNotA, &cell.ToNotB} {
				*runs += indicator(state.Distance(attractors[k]) == 0)
			}
		}
	}
	return slices.DeleteFunc(cells[:], func(cell landscapeRow) bool { return cell.Runs == 0 }), nil
}
