package experiments

import (
	"context"
	"slices"

	"example.com/acam/internal/stats"
)

var stuckCueKind = define((*stuckCue).run, Kind{
	Name:         "stuckcue",
	Summary:      "List the edges of the smallest cue that sticks in a parity network (Extra 13).",
	Instances:    1,
	Trials:       1,
	Illustration: true,
	Example:      "  n: 100\n",
	Measures: []stats.Measure{
		{
			Name:       "node_errors",
			Label:      "Mean wrong inputs in its nodes",
			Sum:        "node_errors",
			Along:      "input",
			AlongLabel: "Index of a wrong input of the cue",
			Unless:     "input=-1",
		},
	},
})

type stuckCueRow struct {
	Input      int `csv:"input" doc:"A wrong input. There is a row for each of its nodes; if no cue sticks, there is one row of -1, -1 and 0."`
	Node       int `csv:"node" doc:"A node of that input."`
	NodeErrors int `csv:"node_errors" doc:"The wrong inputs of the node. An even number satisfies it."`
}

// noTrapRow is the one row of a graph in which no cue sticks.
var noTrapRow = stuckCueRow{Input: -1, Node: -1, NodeErrors: 0}

// stuckCue lists the wiring of a smallest trap, so that a figure can draw it.
type stuckCue struct{ trapParams }

func (p *stuckCue) run(ctx context.Context, task *Task) ([]stuckCueRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	trap := smallestTrap(ctx, g, p.maxErrors)
	var rows []stuckCueRow
	for _, input := range trap {
		for _, node := range g.NodesOf(int(input)) {
			row := stuckCueRow{Input: int(input), Node: int(node)}
			for _, inputOfNode := range g.InputsOf(int(node)) {
				if slices.Contains(trap, inputOfNode) {
					row.NodeErrors++
				}
			}
			rows = append(rows, row)
		}
	}
	if len(rows) == 0 {
		return []stuckCueRow{noTrapRow}, nil
	}
	return rows, nil
}
