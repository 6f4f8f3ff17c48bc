package experiments

import (
	"context"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

var landscapeKind = define((*landscape).run, Kind{
	Name:         "landscape",
	Summary:      "Run a classic Hopfield network of 16 neurons and two patterns from every state (Figure 1a-c).",
	Instances:    1,
	Trials:       1,
	Illustration: true,
	Measures:     []stats.Measure{energyAlong("overlap_a", "Overlap with the first pattern")},
})

type landscapeRow struct {
	OverlapA int `csv:"overlap_a" doc:"The overlap with the first pattern: equal bits minus unequal ones. There is a row for each pair of overlaps, which fix the energy."`
	OverlapB int `csv:"overlap_b" doc:"The overlap with the second pattern."`
	State    int `csv:"state" doc:"One state with these overlaps, as a number."`
	Energy   int `csv:"energy" doc:"The energy of that state."`
	Runs     int `csv:"runs" doc:"The config's trials for each state with these overlaps."`
	ToA      int `csv:"to_a" doc:"Runs that ended in the first pattern."`
	ToB      int `csv:"to_b" doc:"Runs that ended in the second pattern."`
	ToNotA   int `csv:"to_not_a" doc:"Runs that ended in the inverse of the first."`
	ToNotB   int `csv:"to_not_b" doc:"Runs that ended in the inverse of the second."`
}

const (
	landscapeNeurons = 16
	landscapeSweeps  = 1000

	// As pictures of 4 × 4 pixels, the two patterns are an upright bar and a level one.
	landscapePatternA = 0b0110_0110_0110_0110
	landscapePatternB = 0b0000_1111_1111_0000

	landscapeID identity = " landscape"
)

// landscape maps the energy and the basins of attraction of a tiny classic Hopfield network.
type landscape struct{ parameterless }

func (landscape) run(ctx context.Context, task *Task) ([]landscapeRow, error) {
	patternA := vectorOf(landscapePatternA, landscapeNeurons)
	patternB := vectorOf(landscapePatternB, landscapeNeurons)
	net, err := baseline.NewHopfield([]gf2.Vector{patternA, patternB})
	if err != nil {
		return nil, err
	}
	rng := task.stream(landscapeID)

	// The states are grouped by their distances from the two patterns.
	var cells [landscapeNeurons + 1][landscapeNeurons + 1]landscapeRow
	for number := range 1 << landscapeNeurons {
		start := vectorOf(number, landscapeNeurons)
		distanceA := start.Distance(patternA)
		distanceB := start.Distance(patternB)
		cell := &cells[distanceA][distanceB]
		if cell.Runs == 0 {
			cell.OverlapA = landscapeNeurons - 2*distanceA
			cell.OverlapB = landscapeNeurons - 2*distanceB
			cell.State = number
			cell.Energy = net.Energy(start)
		}
		for range task.Trials {
			state := start.Clone()
			if _, err := net.Run(ctx, state, landscapeSweeps, rng); err != nil {
				return nil, err
			}
			cell.addRun(numberOf(state))
		}
	}

	var rows []landscapeRow
	for _, cellsAtDistanceA := range cells {
		for _, cell := range cellsAtDistanceA {
			if cell.Runs > 0 {
				rows = append(rows, cell)
			}
		}
	}
	return rows, nil
}

// addRun counts a run that ended in a state, which is given as a number.
func (row *landscapeRow) addRun(final int) {
	const allOn = 1<<landscapeNeurons - 1
	row.Runs++
	switch final {
	case landscapePatternA:
		row.ToA++
	case landscapePatternB:
		row.ToB++
	case landscapePatternA ^ allOn:
		row.ToNotA++
	case landscapePatternB ^ allOn:
		row.ToNotB++
	}
}
