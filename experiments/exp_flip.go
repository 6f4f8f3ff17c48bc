package experiments

import (
	"context"
	"errors"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

var flipKind = define((*flip).run, Kind{
	Name: "flip", Summary: "Record the constraints of a tiny network as its inputs flip (Figure 4d).",
	Instances: 1, Trials: 1, Illustration: true,
	Example:  "  example: [descent, overlap]\n",
	Measures: []stats.Measure{energyAlong("stage")},
})

type flipRow struct {
	Stage     int  `csv:"stage" doc:"The number of flips so far. There is a row for each stage and edge."`
	Input     int  `csv:"input" doc:"One end of the edge."`
	Node      int  `csv:"node" doc:"Its other end."`
	State     int  `csv:"state" doc:"All inputs as a number, the first lowest. The stored state is 0."`
	Satisfied bool `csv:"satisfied" doc:"1 if the node is."`
	Energy    int  `csv:"energy" doc:"The energy once the hidden layer has settled."`
}

type flip struct{ example string }

func (p *flip) declare(s *param.Set) {
	s.Choice(&p.example, "example", []string{"descent", "overlap"},
		"The network's own first flip after two errors, or errors made in turn in two inputs that share two nodes.")
}

func (p *flip) resolve(*Setting) error { return nil }

func (p *flip) graph(t *Task) (*graph.Bipartite, error) {
	if p.example == "overlap" {
		return graph.New(4, [][]int{{0, 1, 2}, {1, 2, 3}})
	}
	return smallEnsemble(3).Draw(7, t.stream(" flip graph"))
}

func (p *flip) run(ctx context.Context, t *Task) ([]flipRow, error) {
	net, err := smallParity(p.graph(t))
	if err != nil {
		return nil, err
	}
	g, engine, state, rng := net.Graph(), sim.NewReference(net, math.Inf(1)), net.NewState(), t.stream(" flip")
	run := func(word gf2.Vector, options sim.Options) error {
		net.Imprint(state, word)
		options.ClampSweeps = sim.EquilibrationSweeps
		_, err := engine.Run(ctx, state, options, rng)
		return err
	}
	stages := []gf2.Vector{vectorOf(0, 4), vectorOf(0b10, 4), vectorOf(0b110, 4)}
	if p.example == "descent" {
		stages = []gf2.Vector{vectorOf(0b10010, g.Inputs())}
		err = run(stages[0], sim.Options{Sweeps: 1e5, StopAtRest: true, OnFlip: func(_ float64, input int) {
			if len(stages) == 1 {
				stages = append(stages, stages[0].Clone())
				stages[1].Flip(input)
			}
		}})
	}
	var rows []flipRow
	for stage, word := range stages {
		err = errors.Join(err, run(word, sim.Options{}))
		rows = append(rows, edgeRows(stage, net, state)...)
	}
	return rows, err
}

func edgeRows(stage int, net *network.Network, state network.State) []flipRow {
	var rows []flipRow
	g := net.Graph()
	for node := range g.Nodes() {
		satisfied := net.Permits(node, g.Fragment(node, state.Inputs))
		for _, input := range g.InputsOf(node) {
			rows = append(rows, flipRow{Stage: stage, Input: int(input), Node: node, State: numberOf(state.Inputs), Satisfied: satisfied, Energy: net.Energy(state)})
		}
	}
	return rows
}
