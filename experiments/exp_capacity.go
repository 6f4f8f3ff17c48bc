package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/portable"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

var capacityKind = define((*capacity).run, Kind{
	Name: "capacity", Summary: "Count the stable states (Figures 3a, 5b).",
	Instances: 10, Trials: 1,
	Example:  "  n: {from: 20, to: 2000, count: 7, scale: log}\n",
	Measures: []stats.Measure{{Name: "log2_states", Label: "log₂ stable states", Sum: "log2_states", Exact: "exact"}, expectedMeasure, rateMeasure},
})

type capacityRow struct {
	Log2States      float64 `csv:"log2_states" doc:"log2 of the number of stable states: by rank for parity, by enumeration for other constraints up to enumerate_up_to, and otherwise log2_expected."`
	Exact           bool    `csv:"exact" doc:"1 if log2_states is a count, 0 if it is the expectation."`
	Log2Expected    float64 `csv:"log2_expected" doc:"N - Σr, the exponent of the paper's Eq. 2."`
	ConstraintNodes int     `csv:"constraint_nodes" doc:"N_C."`
	MaxNodeDegree   int     `csv:"max_node_degree" doc:"The greatest z_C."`
	Neurons         float64 `csv:"neurons" doc:"The number of neurons, input and hidden."`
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
		return p.checkRankSize(setting, "n")
	}
	return p.checkSize(setting)
}

func (p *capacity) run(ctx context.Context, t *Task) ([]capacityRow, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	row := func(log2States float64, exact bool, net *network.Network, hidden float64) []capacityRow {
		return []capacityRow{{
			Log2States: log2States, Exact: exact, Log2Expected: expectedLog2States(g, net),
			ConstraintNodes: g.Nodes(), MaxNodeDegree: g.MaxNodeDegree(), Neurons: min(float64(p.n)+hidden, 1e308),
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
