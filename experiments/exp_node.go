package experiments

import (
	"context"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

var nodeKind = Kind{
	Name: "node", Summary: "Watch the neurons of one parity node of degree 4 with its inputs clamped (Figure 4b, c).",
	Instances: 1, Trials: 1, Illustration: true,
	Example: "  fragment: [5, 7]\n",
	Columns: []Column{
		{"sweep", "The time. There is a row for each of 24 sweeps and each neuron."},
		{"configuration", "The configuration that the neuron prefers, as a number."},
		{"active", "1 if it is on."},
		{"energy", "The energy of the node."},
	},
	blank: func() experiment { return new(node) },
}

type node struct{ fragment int }

func (p *node) declare(s *param.Set) {
	s.Count(&p.fragment, "fragment", "5", 0, 15, "The four inputs as a number, the first lowest.")
}

func (p *node) resolve(*Setting) error { return nil }

func (p *node) graph(*Task) (*graph.Bipartite, error) { return graph.New(4, [][]int{{0, 1, 2, 3}}) }

// smallParity returns the parity network on a graph, unless making that failed.
func smallParity(g *graph.Bipartite, err error) (*network.Network, error) {
	if err != nil {
		return nil, err
	}
	return network.NewParity(g)
}

func (p *node) run(ctx context.Context, t *Task) ([]Row, error) {
	net, err := smallParity(p.graph(t))
	if err != nil {
		return nil, err
	}
	state, engine, rng := net.NewState(), sim.NewReference(net, math.Inf(1)), t.stream(identity("").with("node", p.fragment))
	state.Inputs.CopyFrom(vectorOf(p.fragment, 4))
	var rows []Row
	for sweep, clamp := 0, float64(sim.EquilibrationSweeps); sweep < 24; sweep, clamp = sweep+1, 1 {
		if _, err := engine.Run(ctx, state, sim.Options{ClampSweeps: clamp}, rng); err != nil {
			return nil, err
		}
		for neuron, configuration := range net.Permitted(0).Configurations() {
			rows = append(rows, Row{float64(sweep), float64(configuration), float64(state.Hidden.Bit(neuron)), float64(net.Energy(state))})
		}
	}
	return rows, nil
}
