package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var wiringKind = define((*wiring).run, Kind{
	Name:         "wiring",
	Summary:      "Of many small random graphs, keep the one in which four inputs expand best or worst (Figure 4a).",
	Instances:    1,
	Trials:       20000,
	Illustration: true,
	Example:      "  expansion: [good, poor]\n",
	Measures: []stats.Measure{
		{
			Name:       "in_subset",
			Label:      "Fraction of its edges that come from the four inputs",
			Sum:        "in_subset",
			Share:      true,
			Along:      "node",
			AlongLabel: "Index of a node",
		},
	},
})

type wiringRow struct {
	Input    int  `csv:"input" doc:"The input of an edge. There is a row for each edge."`
	Node     int  `csv:"node" doc:"The node of the edge."`
	InSubset bool `csv:"in_subset" doc:"1 if the input is one of the four."`
}

// The values of expansion.
const (
	goodExpansion = "good"
	poorExpansion = "poor"
)

// expansionNames holds what plots call each kind of expansion.
var expansionNames = param.PlainNames{
	goodExpansion: "good expansion",
	poorExpansion: "poor expansion",
}

const (
	wiringInputs     = 8
	wiringNodeDegree = 2
	wiringSubset     = 4 // the inputs with lower numbers than this are the subset

	wiringID identity = " wiring"
)

// wiring draws a graph in each trial, and lists the edges of the first that no other beats.
type wiring struct{ expansion string }

func (p *wiring) declare(set *param.Set) {
	set.Choice(&p.expansion, "expansion", []string{goodExpansion, poorExpansion}, expansionNames,
		"Whether to keep the graph with the most neighbours or the fewest.")
}

func (p *wiring) resolve(*Setting) error { return nil }

func (p *wiring) run(ctx context.Context, task *Task) ([]wiringRow, error) {
	ensemble := figure4Ensemble(wiringNodeDegree)
	rng := task.stream(wiringID)
	var bestEdges []wiringRow
	bestNeighbours := 0
	for trial := range task.Trials {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		g, err := ensemble.Draw(wiringInputs, rng)
		if err != nil {
			return nil, err
		}
		neighbours := neighboursOfSubset(g)
		if trial == 0 || p.prefers(neighbours, bestNeighbours) {
			bestEdges = wiringRows(g)
			bestNeighbours = neighbours
		}
	}
	return bestEdges, nil
}

// prefers reports whether a graph with so many neighbours is a better example than the best so far.
func (p *wiring) prefers(neighbours, bestNeighbours int) bool {
	if p.expansion == poorExpansion {
		return neighbours < bestNeighbours
	}
	return neighbours > bestNeighbours
}

// neighboursOfSubset counts the nodes that have an input in the subset.
func neighboursOfSubset(g *graph.Bipartite) int {
	neighbours := 0
	for node := range g.Nodes() {
		lowestInput := g.InputsOf(node)[0]
		if lowestInput < wiringSubset {
			neighbours++
		}
	}
	return neighbours
}

func wiringRows(g *graph.Bipartite) []wiringRow {
	var rows []wiringRow
	for node := range g.Nodes() {
		for _, input := range g.InputsOf(node) {
			rows = append(rows, wiringRow{Input: int(input), Node: node, InSubset: input < wiringSubset})
		}
	}
	return rows
}
