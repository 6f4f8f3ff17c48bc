package experiments

import (
	"context"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

var codewordsKind = define((*codewords).run, Kind{
	Name:         "codewords",
	Summary:      "List every state of the (7,4) Hamming code with its higher-order energy (Figure 2).",
	Instances:    1,
	Trials:       1,
	Illustration: true,
	Measures:     []stats.Measure{energyAlong("violated", "Unsatisfied constraints, read as a binary number")},
})

type codewordsRow struct {
	State    int `csv:"state" doc:"The seven bits as a binary number, with x1 as its lowest bit. There is a row for each."`
	Violated int `csv:"violated" doc:"The unsatisfied constraints as the bits of a number, the first being the lowest."`
	Energy   int `csv:"energy" doc:"The energy of the fourth-order network."`
}

// codewords tabulates the energy landscape of the smallest interesting Hamming code.
type codewords struct{ parameterless }

func (codewords) graph(*Task) (*graph.Bipartite, error) {
	const checks = 3
	return graph.Hamming(checks)
}

func (p codewords) run(_ context.Context, task *Task) ([]codewordsRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	var rows []codewordsRow
	for state := range 1 << g.Inputs() {
		word := vectorOf(state, g.Inputs())
		rows = append(rows, codewordsRow{
			State:    state,
			Violated: numberOf(unsatisfiedNodes(g, word)),
			Energy:   baseline.HigherOrderEnergy(g, word),
		})
	}
	return rows, nil
}

// unsatisfiedNodes marks the nodes that see an odd number of ones in a word.
func unsatisfiedNodes(g *graph.Bipartite, word gf2.Vector) gf2.Vector {
	unsatisfied := gf2.NewVector(g.Nodes())
	for input := range word.Ones() {
		for _, node := range g.NodesOf(input) {
			unsatisfied.Flip(int(node))
		}
	}
	return unsatisfied
}
