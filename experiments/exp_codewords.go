package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

var codewordsKind = define((*codewords).run, Kind{
	Name: "codewords", Summary: "List every state of the (7,4) Hamming code with its higher-order energy (Figure 2).",
	Instances: 1, Trials: 1, Illustration: true,
	Measures: []stats.Measure{energyAlong("violated")},
})

type codewordsRow struct {
	State    int `csv:"state" doc:"The seven bits as a number, x1 lowest. There is a row for each."`
	Violated int `csv:"violated" doc:"The unsatisfied constraints as a number, the first lowest."`
	Energy   int `csv:"energy" doc:"The energy of the fourth-order network."`
}

// parameterless is embedded by the illustrations that have nothing to choose.
type parameterless struct{}

func (parameterless) declare(*param.Set) {}

func (parameterless) resolve(*Setting) error { return nil }

type codewords struct{ parameterless }

func (codewords) graph(*Task) (*graph.Bipartite, error) { return graph.Hamming(3) }

func (p codewords) run(_ context.Context, t *Task) ([]codewordsRow, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	var rows []codewordsRow
	for state := range 1 << g.Inputs() {
		word, violated := vectorOf(state, g.Inputs()), 0
		for input := range word.Ones() {
			for _, node := range g.NodesOf(input) {
				violated ^= 1 << node
			}
		}
		rows = append(rows, codewordsRow{State: state, Violated: violated, Energy: baseline.HigherOrderEnergy(g, word)})
	}
	return rows, nil
}

// vectorOf returns the low bits of a number. CSV files hold short patterns as numbers,
// which survive a spreadsheet.
func vectorOf(number, length int) gf2.Vector {
	v := gf2.NewVector(length)
	for i := range length {
		v.Set(i, number>>i&1 == 1)
	}
	return v
}

// numberOf undoes vectorOf.
func numberOf(v gf2.Vector) int {
	number := 0
	for i := range v.Ones() {
		number |= 1 << i
	}
	return number
}
