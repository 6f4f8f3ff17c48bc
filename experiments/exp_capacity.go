package experiments

import (
	"context"
	"math"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

var capacityKind = define((*capacity).run, Kind{
	Name: "capacity", Summary: "Count the stable states (Figures 3a, 5b).",
	Instances: 10, Trials: 1,
	Example: "  n: {from: 20, to: 2000, count: 7, scale: log}\n",
	Measures: []stats.Measure{
		{Name: "log2_states", Label: "log₂ stable states", Sum: "log2_states", Exact: "exact"}, expectedMeasure, rateMeasure,
		{Name: "presented_states", Label: "Enumerated states that were presented", Sum: "presented_states"},
		{Name: "new_states", Label: "Enumerated states never presented", Sum: "new_states"},
	},
})

type capacityRow struct {
	Log2States      float64 `csv:"log2_states" doc:"log2 of the number of stable states: by rank for parity, by enumeration for other constraints up to enumerate_up_to, and otherwise log2_expected. A count of none gives 0."`
	Exact           bool    `csv:"exact" doc:"1 if log2_states is a count, 0 if it is the expectation."`
	Log2Expected    float64 `csv:"log2_expected" doc:"N - Σr, the exponent of the paper's Eq. 2."`
	ConstraintNodes int     `csv:"constraint_nodes" doc:"N_C."`
	MaxNodeDegree   int     `csv:"max_node_degree" doc:"The greatest z_C."`
	Neurons         float64 `csv:"neurons" doc:"The number of neurons, input and hidden."`
	PresentedStates int     `csv:"presented_states" doc:"Of the states found by enumeration, those that were presented in learning."`
	NewStates       int     `csv:"new_states" doc:"The others. Both are 0 without an enumeration."`
	DuplicateNodes  int     `csv:"duplicate_nodes" doc:"Nodes that have the same inputs as an earlier one."`
	Synapses        float64 `csv:"synapses" doc:"The pairs of neurons that are connected, with inhibition within nodes."`
}

type capacity struct {
	networkParams
	enumerateUpTo int
}

func (p *capacity) declare(s *param.Set) {
	p.networkParams.declare(s)
	s.Count(&p.enumerateUpTo, "enumerate_up_to", "48", 0, maxEnumeratedInputs, "The largest n at which learned and weak networks are counted exactly. The cost is exponential.")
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
	var net builtNetwork
	if p.constraints != parity {
		if net, err = p.network(t); err != nil {
			return nil, err
		}
	}
	row := uncounted(g, net.Network)
	switch {
	case p.constraints == parity:
		row.Log2States, row.Exact = float64(p.nullSpace(t, g).Dimension()), true
	case p.n <= p.enumerateUpTo:
		var count uint64
		count, err = net.CountStableStates(ctx)
		row.PresentedStates, row.NewStates = len(net.presented), int(count)-len(net.presented)
		row.Log2States, row.Exact = portable.Log2(float64(max(count, 1))), true
	}
	return []capacityRow{row}, err
}

// uncounted gives the row of a network whose states have not been counted. A nil network stands for parity.
func uncounted(g *graph.Bipartite, net *network.Network) capacityRow {
	const largest = 1e308
	row := capacityRow{Log2Expected: expectedLog2States(g, net), ConstraintNodes: g.Nodes(), MaxNodeDegree: g.MaxNodeDegree()}
	for node := range g.Nodes() {
		inputs := g.InputsOf(node)
		neurons := min(math.Floor(math.Ldexp(1, len(inputs)-1)), largest)
		if net != nil {
			neurons = float64(len(net.Permitted(node).Configurations()))
		}
		row.Neurons += neurons
		row.Synapses += total(neurons, float64(len(inputs)), neurons/2, neurons-1)
		row.DuplicateNodes += indicator(len(inputs) > 0 && slices.ContainsFunc(g.NodesOf(int(inputs[0])), func(other int32) bool {
			return int(other) < node && slices.Equal(g.InputsOf(int(other)), inputs)
		}))
	}
	row.Log2States, row.Neurons, row.Synapses = row.Log2Expected, min(float64(g.Inputs())+row.Neurons, largest), min(row.Synapses, largest)
	return row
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
