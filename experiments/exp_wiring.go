package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var wiringKind = define((*wiring).run, Kind{
	Name: "wiring", Summary: "Of many small random graphs, keep the one in which four inputs expand best or worst (Figure 4a).",
	Instances: 1, Trials: 20000, Illustration: true,
	Example:  "  expansion: [good, poor]\n",
	Measures: []stats.Measure{{Name: "in_subset", Label: "Fraction of edges from the subset", Sum: "in_subset", Share: true, Along: "node"}},
})

type wiringRow struct {
	Input    int  `csv:"input" doc:"One end of an edge. There is a row for each edge."`
	Node     int  `csv:"node" doc:"Its other end."`
	InSubset bool `csv:"in_subset" doc:"1 if the input is one of the four."`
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

func (p *wiring) run(ctx context.Context, t *Task) ([]wiringRow, error) {
	const inputs, subset = 8, 4
	rng := t.stream(" wiring")
	var best []wiringRow
	bestScore := 0
	for trial := 0; trial < t.Trials && ctx.Err() == nil; trial++ {
		g, err := smallEnsemble(2).Draw(inputs, rng)
		if err != nil {
			return nil, err
		}
		var edges []wiringRow
		score := 0
		for node := range g.Nodes() {
			if g.InputsOf(node)[0] < subset {
				score++
			}
			for _, input := range g.InputsOf(node) {
				edges = append(edges, wiringRow{Input: int(input), Node: node, InSubset: input < subset})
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
