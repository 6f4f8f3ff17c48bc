package experiments

import (
	"context"
	"fmt"
	"math"
	"math/bits"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var minimaKind = define((*minima).run, Kind{
	Name: "minima", Summary: "Try every pattern of a tiny parity network, and count those at which it gets stuck.",
	Instances: 10, Trials: 1,
	Example: "  n: [12, 16, 20]\n",
	Measures: []stats.Measure{
		{Name: "minima", Label: "Other local minima", Sum: "minima"},
		{Name: "stable_states", Label: "Stable states", Sum: "stable_states"},
		{Name: "barrier", Label: "Mean barrier (nodes)", Sum: "barrier_total", Count: "minima"},
	},
})

type minimaRow struct {
	StableStates int `csv:"stable_states" doc:"Patterns that satisfy every node."`
	Minima       int `csv:"minima" doc:"Other patterns at which the network is at rest."`
	BarrierTotal int `csv:"barrier_total" doc:"The fewest further nodes that one flip leaves unsatisfied, summed over those minima."`
}

type minima struct{ graphParams }

func (p *minima) resolve(setting *Setting) error {
	if err := p.graphParams.resolve(setting); err != nil {
		return err
	}
	if nodes := p.size().nodes; p.n > 40 || nodes > 64 {
		return p.blameGraph(fmt.Errorf("minima tries all 2^n patterns, for up to 40 inputs and 64 nodes, not %d and %v", p.n, nodes))
	}
	return nil
}

func (p *minima) run(ctx context.Context, t *Task) ([]minimaRow, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	return []minimaRow{countMinima(ctx, g)}, nil
}

// countMinima walks through the patterns in the order of a Gray code, with a bit for each unsatisfied node.
func countMinima(ctx context.Context, g *graph.Bipartite) minimaRow {
	nodes := make([]uint64, g.Inputs())
	for input := range nodes {
		for _, node := range g.NodesOf(input) {
			nodes[input] |= 1 << node
		}
	}
	row, unsatisfied := minimaRow{StableStates: 1}, uint64(0)
	for step := uint64(1); step < 1<<len(nodes) && (step%(1<<20) != 0 || ctx.Err() == nil); step++ {
		unsatisfied ^= nodes[bits.TrailingZeros64(step)]
		barrier, energy := math.MaxInt, bits.OnesCount64(unsatisfied)
		for i := 0; i < len(nodes) && barrier > 0; i++ {
			barrier = min(barrier, bits.OnesCount64(unsatisfied^nodes[i])-energy)
		}
		if unsatisfied == 0 {
			row.StableStates++
		} else if barrier > 0 {
			row.Minima, row.BarrierTotal = row.Minima+1, row.BarrierTotal+barrier
		}
	}
	return row
}
