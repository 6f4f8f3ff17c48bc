package experiments

import (
	"context"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

var nodeKind = define((*node).run, Kind{
	Name: "node", Summary: "Watch the neurons of one parity node of degree 4 with its inputs clamped (Figure 4b, c).",
	Instances: 1, Trials: 1, Illustration: true,
	Example:  "  fragment: [5, 7]\n",
	Measures: []stats.Measure{{Name: "energy", Label: "Energy", Sum: "energy", Along: "sweep", AlongLabel: "Time (sweeps)"}},
})

type nodeRow struct {
	Sweep         int  `csv:"sweep" doc:"The time. There is a row for each of 24 sweeps and each neuron."`
	Configuration int  `csv:"configuration" doc:"The configuration that the neuron prefers, as a number."`
	Active        bool `csv:"active" doc:"1 if it is on."`
	Energy        int  `csv:"energy" doc:"The energy of the node."`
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

func (p *node) run(ctx context.Context, t *Task) ([]nodeRow, error) {
	net, err := smallParity(p.graph(t))
	if err != nil {
		return nil, err
	}
	state, engine, rng := net.NewState(), sim.NewReference(net, math.Inf(1)), t.stream(identity("").with("node", p.fragment))
	state.Inputs.CopyFrom(vectorOf(p.fragment, 4))
	var rows []nodeRow
	for sweep, clamp := 0, float64(sim.EquilibrationSweeps); sweep < 24; sweep, clamp = sweep+1, 1 {
		if _, err := engine.Run(ctx, state, sim.Options{ClampSweeps: clamp}, rng); err != nil {
			return nil, err
		}
		for neuron, configuration := range net.Permitted(0).Configurations() {
			rows = append(rows, nodeRow{Sweep: sweep, Configuration: int(configuration), Active: state.Hidden.Get(neuron), Energy: net.Energy(state)})
		}
	}
	return rows, nil
}
