package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/graph"
)

var wiringKind = Kind{
	Name: "wiring", Summary: "Of many small random graphs, keep the one in which four inputs expand best or worst (Figure 4a).",
	Instances: 1, Trials: 20000, Illustration: true,
	Example: "  expansion: [good, poor]\n",
	Columns: []Column{
		{"input", "One end of an edge. There is a row for each edge."},
		{"node", "Its other end."},
		{"in_subset", "1 if the input is one of the four."},
	},
	blank: func() experiment { return new(wiring) },
}

type wiring struct{ expansion string }

func (p *wiring) declare(s *param.Set) {
	s.Choice(&p.expansion, "expansion", []string{"good", "poor"}, "Whether to keep the graph with the most neighbours or the fewest.")
}

func (p *wiring) resolve(*Setting) error { return nil }

// smallEnsemble has the input degree 3 of the paper's Figure 4.
func smallEnsemble(nodeDegree int) graph.Ensemble {
	inputs, _ := graph.Constant(3)
	nodes, _ := graph.Constant(nodeDegree)
	return graph.Ensemble{InputDegrees: inputs, NodeDegrees: nodes}
}

func (p *wiring) run(ctx context.Context, t *Task) ([]Row, error) {
	const inputs, subset = 8, 4
	rng := t.stream(" wiring")
	var best []Row
	bestScore := 0
	for trial := 0; trial < t.Trials && ctx.Err() == nil; trial++ {
		g, err := smallEnsemble(2).Draw(inputs, rng)
		if err != nil {
			return nil, err
		}
		var edges []Row
		score := 0
		for node := range g.Nodes() {
			if g.InputsOf(node)[0] < subset {
				score++
			}
			for _, input := range g.InputsOf(node) {
				edges = append(edges, Row{float64(input), float64(node), indicator(input < subset)})
			}
		}
		if p.expansion == "poor" {
			score = -score
		}
		if best == nil || score > bestScore {
			best, bestScore = edges, score
		}
	}
	return best, nil
}
