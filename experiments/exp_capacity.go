package experiments

import (
	"context"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var capacityKind = define((*capacity).run, Kind{
	Name:      "capacity",
	Summary:   "Count the memories, which are the stable states (Figures 3a, 5b).",
	Instances: 10,
	Trials:    1,
	Example:   "  n: {from: 20, to: 2000, count: 7, scale: log}\n",
	Measures: []stats.Measure{
		{Name: "log2_states", Label: "log₂ stable states", Sum: "log2_states", Exact: "exact"},
		expectedStatesMeasure,
		rateMeasure,
		{
			Name:   "presented_states",
			Label:  "Enumerated states that were presented",
			Sum:    "presented_states",
			Unless: notEnumerated,
		},
		{Name: "new_states", Label: "Enumerated states never presented", Sum: "new_states", Unless: notEnumerated},
	},
})

// notEnumerated marks the rows of a network that was too large to count, or that was counted by rank.
const notEnumerated = "exact=0 constraints=" + parityConstraints

type capacityRow struct {
	Log2States      float64 `csv:"log2_states" doc:"log2 of the number of memories, or 0 if there are none. Parity gives it by rank. Other constraints list them up to enumerate_up_to, and beyond that give log2_expected."`
	Exact           bool    `csv:"exact" doc:"1 if log2_states is a count, 0 if it is the expectation."`
	Log2Expected    float64 `csv:"log2_expected" doc:"log2 of the expected number of memories: N - Σr in the paper's Eq. 2."`
	ConstraintNodes int     `csv:"constraint_nodes" doc:"The number of nodes, N_C."`
	MaxNodeDegree   int     `csv:"max_node_degree" doc:"The greatest node degree."`
	Neurons         float64 `csv:"neurons" doc:"The number of neurons, input and hidden."`
	PresentedStates int     `csv:"presented_states" doc:"Listed memories that were presented in learning; 0 if none were listed."`
	NewStates       int     `csv:"new_states" doc:"Listed memories that were never presented; 0 if none were listed."`
	DuplicateNodes  int     `csv:"duplicate_nodes" doc:"Nodes that have the same inputs as an earlier one."`
	Synapses        float64 `csv:"synapses" doc:"The pairs of neurons that are connected, with inhibition within nodes."`
}

// capacity counts the stable states of a network, and its neurons and synapses. It runs no dynamics.
type capacity struct {
	networkParams
	enumerateUpTo int
}

func (p *capacity) declare(set *param.Set) {
	p.networkParams.declare(set)
	set.Count(&p.enumerateUpTo, "enumerate_up_to", "48", 0, maxEnumeratedInputs,
		"The largest n at which learned and weak networks are counted exactly. The cost is exponential.")
}

func (p *capacity) resolve(setting *Setting) error {
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	if p.isParity() {
		return p.reserveNullSpace(setting, "n")
	}
	return p.reserveNeurons(setting)
}

func (p *capacity) run(ctx context.Context, task *Task) ([]capacityRow, error) {
	if p.isParity() {
		return p.countByRank(task)
	}
	return p.countByEnumeration(ctx, task)
}

// countByRank needs no neurons, because the stable states of a parity network are a null space.
func (p *capacity) countByRank(task *Task) ([]capacityRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	row := uncountedRow(model{graph: g})
	row.Log2States = float64(p.nullSpace(task, g).Dimension())
	row.Exact = true
	return []capacityRow{row}, nil
}

// countByEnumeration visits every stable state of a small network. A large one keeps the expectation.
func (p *capacity) countByEnumeration(ctx context.Context, task *Task) ([]capacityRow, error) {
	built, err := p.network(task)
	if err != nil {
		return nil, err
	}
	row := uncountedRow(model{graph: built.Graph(), net: built.Network})
	if p.n > p.enumerateUpTo {
		return []capacityRow{row}, nil
	}
	states, err := built.CountStableStates(ctx)
	if err != nil {
		return nil, err
	}
	row.Log2States = portable.Log2(float64(max(states, 1)))
	row.Exact = true
	row.PresentedStates = len(built.presented)
	row.NewStates = int(states) - len(built.presented)
	return []capacityRow{row}, nil
}

// uncountedRow describes a network, with the expected number of stable states in place of a count.
func uncountedRow(m model) capacityRow {
	g := m.graph
	var hiddenNeurons, synapses float64
	duplicates := 0
	for node := range g.Nodes() {
		neurons := neuronsOfNode(m, node)
		hiddenNeurons += neurons

		synapsesWithInputs := float64(neurons * float64(len(g.InputsOf(node))))
		synapsesWithinNode := float64(neurons / 2 * (neurons - 1))
		synapses += synapsesWithInputs + synapsesWithinNode

		if repeatsEarlierNode(g, node) {
			duplicates++
		}
	}
	expected := m.expectedLog2States()
	return capacityRow{
		Log2States:      expected,
		Log2Expected:    expected,
		ConstraintNodes: g.Nodes(),
		MaxNodeDegree:   g.MaxNodeDegree(),
		Neurons:         min(float64(g.Inputs())+hiddenNeurons, mostNeurons),
		DuplicateNodes:  duplicates,
		Synapses:        min(synapses, mostNeurons),
	}
}

func neuronsOfNode(m model, node int) float64 {
	if m.hasNeurons() {
		return float64(len(m.net.Permitted(node).Configurations()))
	}
	degree := len(m.graph.InputsOf(node))
	if degree == 0 {
		return 0
	}
	return min(parityNodeNeurons(degree), mostNeurons)
}

// repeatsEarlierNode reports whether a node has the same inputs as one with a lower number.
func repeatsEarlierNode(g *graph.Bipartite, node int) bool {
	inputs := g.InputsOf(node)
	if len(inputs) == 0 {
		return false
	}
	// Any such node is among the nodes of the first input.
	for _, other := range g.NodesOf(int(inputs[0])) {
		if int(other) < node && slices.Equal(g.InputsOf(int(other)), inputs) {
			return true
		}
	}
	return false
}
