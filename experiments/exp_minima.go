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
	Name:      "minima",
	Summary:   "Try every pattern of a tiny parity network, and count those at which it gets stuck.",
	Instances: 10,
	Trials:    1,
	Example:   "  n: [12, 16, 20]\n",
	Measures: []stats.Measure{
		{Name: "minima", Label: "Local minima that are not memories", Sum: "minima"},
		{Name: "stable_states", Label: "Stable states", Sum: "stable_states"},
		{Name: "barrier", Label: "Mean barrier (nodes)", Sum: "barrier_total", Count: "minima"},
	},
})

// minimaRow counts the patterns of one graph. The barrier of a local minimum is the least number of
// further nodes that a flip out of it leaves unsatisfied.
type minimaRow struct {
	StableStates int `csv:"stable_states" doc:"Patterns that satisfy every node."`
	Minima       int `csv:"minima" doc:"Other patterns at which the network is at rest."`
	BarrierTotal int `csv:"barrier_total" doc:"The fewest further nodes that one flip leaves unsatisfied, summed over those minima."`
}

const (
	maxMinimaInputs = 40 // the cost is 2^n
	maxMinimaNodes  = 64 // the bits of a nodeSet
)

// minima counts the patterns from which every flip of one input leaves more nodes unsatisfied.
type minima struct{ graphParams }

func (p *minima) resolve(setting *Setting) error {
	if err := p.graphParams.resolve(setting); err != nil {
		return err
	}
	nodes := p.size().nodes
	if p.n > maxMinimaInputs || nodes > maxMinimaNodes {
		return blameGraph(fmt.Errorf("minima tries all 2^n patterns, for up to %d inputs and %d nodes, not %d and %v",
			maxMinimaInputs, maxMinimaNodes, p.n, nodes))
	}
	return nil
}

func (p *minima) run(ctx context.Context, task *Task) ([]minimaRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	row, err := countMinima(ctx, g)
	return []minimaRow{row}, err
}

// nodeSet has a bit for each node of a tiny graph.
type nodeSet uint64

func (s nodeSet) count() int { return bits.OnesCount64(uint64(s)) }

// countMinima walks through all patterns in the order of a Gray code, in which each step flips one
// input: the one whose number is that of the step's lowest set bit.
func countMinima(ctx context.Context, g *graph.Bipartite) (minimaRow, error) {
	const stepsBetweenChecks = 1 << 20
	nodesOfInput := make([]nodeSet, g.Inputs())
	for input := range nodesOfInput {
		for _, node := range g.NodesOf(input) {
			nodesOfInput[input] |= 1 << node
		}
	}

	row := minimaRow{StableStates: 1} // the zero state, where the walk starts
	var unsatisfied nodeSet
	patterns := uint64(1) << g.Inputs()
	for step := uint64(1); step < patterns; step++ {
		if step%stepsBetweenChecks == 0 && ctx.Err() != nil {
			return minimaRow{}, ctx.Err()
		}
		flipped := bits.TrailingZeros64(step)
		unsatisfied ^= nodesOfInput[flipped]
		if unsatisfied == 0 {
			row.StableStates++
			continue
		}
		barrier := barrierAround(unsatisfied, nodesOfInput)
		if barrier > 0 {
			row.Minima++
			row.BarrierTotal += barrier
		}
	}
	return row, nil
}

// barrierAround returns the least rise in the number of unsatisfied nodes that one flip causes, or
// 0 if some flip causes none.
func barrierAround(unsatisfied nodeSet, nodesOfInput []nodeSet) int {
	before := unsatisfied.count()
	barrier := math.MaxInt
	for _, nodes := range nodesOfInput {
		rise := (unsatisfied ^ nodes).count() - before
		if rise <= 0 {
			return 0
		}
		barrier = min(barrier, rise)
	}
	return barrier
}
