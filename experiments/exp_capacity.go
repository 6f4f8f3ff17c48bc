package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/portable"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

var capacityKind = Kind{
	Name: "capacity", Summary: "Count the stable states (Figures 3a, 5b).",
	Instances: 10, Trials: 1,
	Example: "  n: {from: 20, to: 2000, count: 7, scale: log}\n",
	Columns: []Column{
		{"log2_states", "log2 of the number of stable states: by rank for parity, by enumeration for other constraints up to enumerate_up_to, and otherwise log2_expected."},
		{"exact", "1 if log2_states is a count, 0 if it is the expectation."},
		{"log2_expected", "N - Σr, the exponent of the paper's Eq. 2."},
		{"constraint_nodes", "N_C."},
		{"max_node_degree", "The greatest z_C."},
		neuronsColumn,
	},
	blank: func() experiment { return new(capacity) },
}

type capacity struct {
	networkParams
	enumerateUpTo int
}

func (p *capacity) declare(s *param.Set) {
	p.networkParams.declare(s)
	s.Count(&p.enumerateUpTo, "enumerate_up_to", "48", 0, 63, "The largest n at which learned and weak networks are counted exactly. The cost is exponential.")
}

func (p *capacity) resolve(setting *Setting) error {
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	if p.constraints == parity {
		return p.checkRankSize("n")
	}
	return p.checkSize()
}

func (p *capacity) run(ctx context.Context, t *Task) ([]Row, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	row := func(log2States float64, exact bool, net *network.Network, hidden float64) []Row {
		return []Row{{
			log2States, indicator(exact), expectedLog2States(g, net),
			float64(g.Nodes()), float64(g.MaxNodeDegree()), min(float64(p.n)+hidden, 1e308),
		}}
	}
	if p.constraints == parity {
		return row(float64(p.nullSpace(t, g).Dimension()), true, nil, network.ParityNeurons(g)), nil
	}
	net, err := p.network(t)
	if err != nil {
		return nil, err
	}
	if p.n > p.enumerateUpTo {
		return row(net.ExpectedLog2States(), false, net.Network, float64(net.HiddenNeurons())), nil
	}
	count, err := net.CountStableStates(ctx)
	return row(portable.Log2(float64(count)), true, net.Network, float64(net.HiddenNeurons())), err
}

// expectedLog2States is the exponent of Eq. 2. A nil network stands for parity.
func expectedLog2States(g *graph.Bipartite, net *network.Network) float64 {
	if net != nil {
		return net.ExpectedLog2States()
	}
	exponent := g.Inputs()
	for node := range g.Nodes() {
		exponent -= min(1, len(g.InputsOf(node)))
	}
	return float64(exponent)
}
