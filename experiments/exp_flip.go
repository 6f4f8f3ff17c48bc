package experiments

import (
	"context"
	"math"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

var flipKind = define((*flip).run, Kind{
	Name:         "flip",
	Summary:      "Record the constraints of a tiny network as its inputs flip (Figure 4d).",
	Instances:    1,
	Trials:       1,
	Illustration: true,
	Example:      "  example: [descent, overlap]\n",
	Measures:     keepingLast(energyAlong("stage", "Flips so far")),
})

type flipRow struct {
	Stage     int  `csv:"stage" doc:"The number of flips so far. There is a row for each stage and edge."`
	Input     int  `csv:"input" doc:"The input of the edge."`
	Node      int  `csv:"node" doc:"The node of the edge."`
	State     int  `csv:"state" doc:"All inputs as the bits of a number, the first being the lowest. The stored state is 0."`
	Satisfied bool `csv:"satisfied" doc:"1 if the node is satisfied."`
	Energy    int  `csv:"energy" doc:"The energy once the hidden layer has settled."`
}

// The values of example.
const (
	descentExample = "descent"
	overlapExample = "overlap"
)

// exampleNames holds what plots call each example.
var exampleNames = param.PlainNames{
	descentExample: "the network's first flip",
	overlapExample: "errors that share two nodes",
}

const (
	flipGraphID    identity = " flip graph"
	flipDynamicsID identity = " flip"
)

// flip shows a tiny network at a few stages. Each stage is a pattern that is one flip from the last.
type flip struct{ example string }

func (p *flip) declare(set *param.Set) {
	set.Choice(&p.example, "example", []string{descentExample, overlapExample}, exampleNames,
		"descent shows the network's first flip after two errors. overlap makes errors, in turn, in two inputs that "+
			"share two nodes.")
}

func (p *flip) resolve(*Setting) error { return nil }

func (p *flip) graph(task *Task) (*graph.Bipartite, error) {
	if p.example == overlapExample {
		const inputs = 4 // of which 1 and 2 share both nodes
		return graph.New(inputs, [][]int{{0, 1, 2}, {1, 2, 3}})
	}
	const (
		inputs     = 7
		nodeDegree = 3
	)
	return figure4Ensemble(nodeDegree).Draw(inputs, task.stream(flipGraphID))
}

func (p *flip) run(ctx context.Context, task *Task) ([]flipRow, error) {
	net, err := parityNetworkOf(p, task)
	if err != nil {
		return nil, err
	}
	engine := sim.NewReference(net, math.Inf(1))
	rng := task.stream(flipDynamicsID)

	var stages []gf2.Vector
	if p.example == overlapExample {
		stages = overlapStages(net.Graph().Inputs())
	} else {
		stages, err = descentStages(ctx, net, engine, rng)
		if err != nil {
			return nil, err
		}
	}

	var rows []flipRow
	state := net.NewState()
	settleHiddenLayer := sim.Options{ClampSweeps: sim.EquilibrationSweeps}
	for stage, pattern := range stages {
		net.Imprint(state, pattern)
		if _, err := engine.Run(ctx, state, settleHiddenLayer, rng); err != nil {
			return nil, err
		}
		rows = append(rows, stageRows(stage, net, state)...)
	}
	return rows, nil
}

// overlapStages returns the stored state, then that with input 1 wrong, and then with input 2 too.
func overlapStages(inputs int) []gf2.Vector {
	return []gf2.Vector{vectorOf(0b000, inputs), vectorOf(0b010, inputs), vectorOf(0b110, inputs)}
}

// descentStages returns a cue with two errors and, if the network moves at all, the pattern after
// its first flip.
func descentStages(ctx context.Context, net *network.Network, engine sim.Engine, rng *rand.Rand) ([]gf2.Vector, error) {
	const (
		twoErrors = 0b10010
		maxSweeps = 1e5
	)
	cue := vectorOf(twoErrors, net.Graph().Inputs())
	state := net.NewState()
	net.Imprint(state, cue)

	var flipped []int
	options := sim.Options{
		ClampSweeps: sim.EquilibrationSweeps,
		Sweeps:      maxSweeps,
		StopAtRest:  true,
		OnFlip:      func(_ float64, input int) { flipped = append(flipped, input) },
	}
	if _, err := engine.Run(ctx, state, options, rng); err != nil {
		return nil, err
	}
	if len(flipped) == 0 {
		return []gf2.Vector{cue}, nil
	}
	afterFirstFlip := cue.Clone()
	afterFirstFlip.Flip(flipped[0])
	return []gf2.Vector{cue, afterFirstFlip}, nil
}

// stageRows returns a row for each edge of the network.
func stageRows(stage int, net *network.Network, state network.State) []flipRow {
	var rows []flipRow
	g := net.Graph()
	for node := range g.Nodes() {
		satisfied := net.Permits(node, g.Fragment(node, state.Inputs))
		for _, input := range g.InputsOf(node) {
			rows = append(rows, flipRow{
				Stage:     stage,
				Input:     int(input),
				Node:      node,
				State:     numberOf(state.Inputs),
				Satisfied: satisfied,
				Energy:    net.Energy(state),
			})
		}
	}
	return rows
}
