package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

var codewordsKind = Kind{
	Name: "codewords", Summary: "List every state of the (7,4) Hamming code with its higher-order energy (Figure 2).",
	Instances: 1, Trials: 1, Illustration: true,
	Columns: []Column{
		{"state", "The seven bits as a number, x1 lowest. There is a row for each."},
		{"violated", "The unsatisfied constraints as a number, the first lowest."},
		{"energy", "The energy of the fourth-order network."},
	},
	blank: func() experiment { return codewords{} },
}

// parameterless is embedded by the illustrations that have nothing to choose.
type parameterless struct{}

func (parameterless) declare(*param.Set) {}

func (parameterless) resolve(*Setting) error { return nil }

type codewords struct{ parameterless }

func (codewords) graph(*Task) (*graph.Bipartite, error) { return graph.Hamming(3) }

func (p codewords) run(_ context.Context, t *Task) ([]Row, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	var rows []Row
	for state := range 1 << g.Inputs() {
		word, violated := vectorOf(state, g.Inputs()), 0
		for input := range word.Ones() {
			for _, node := range g.NodesOf(input) {
				violated ^= 1 << node
			}
		}
		rows = append(rows, Row{float64(state), float64(violated), float64(baseline.HigherOrderEnergy(g, word))})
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
func numberOf(v gf2.Vector) float64 {
	number := 0
	for i := range v.Ones() {
		number |= 1 << i
	}
	return float64(number)
}
