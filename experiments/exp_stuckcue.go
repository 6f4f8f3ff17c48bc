package experiments

import (
	"context"
	"slices"

	"example.com/acam/internal/stats"
)

var stuckCueKind = define((*stuckCue).run, Kind{
	Name: "stuckcue", Summary: "List the edges of the smallest cue that sticks in a parity network (Extra 13).",
	Instances: 1, Trials: 1, Illustration: true,
	Example:  "  n: 100\n",
	Measures: []stats.Measure{{Name: "node_errors", Label: "Errors in a node", Sum: "node_errors", Along: "input"}},
})

type stuckCueRow struct {
	Input      int `csv:"input" doc:"A wrong input. There is a row for each of its nodes; if no cue sticks, there is one row of -1, -1 and 0."`
	Node       int `csv:"node" doc:"That node."`
	NodeErrors int `csv:"node_errors" doc:"The wrong inputs of the node. An even number satisfies it."`
}

type stuckCue struct{ trapParams }

func (p *stuckCue) run(ctx context.Context, t *Task) ([]stuckCueRow, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	var rows []stuckCueRow
	trap := smallestTrap(ctx, g, p.maxErrors)
	for _, input := range trap {
		for _, node := range g.NodesOf(int(input)) {
			row := stuckCueRow{Input: int(input), Node: int(node)}
			for _, other := range g.InputsOf(int(node)) {
				row.NodeErrors += indicator(slices.Contains(trap, other))
			}
			rows = append(rows, row)
		}
	}
	if rows == nil {
		rows = []stuckCueRow{{-1, -1, 0}}
	}
	return rows, nil
}
