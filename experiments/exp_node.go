package experiments

import (
	"context"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/sim"
)

var nodeKind = define((*node).run, Kind{
	Name:         "node",
	Summary:      "Watch the neurons of one parity node of degree 4 with its inputs clamped (Figure 4b, c).",
	Instances:    1,
	Trials:       1,
	Illustration: true,
	Example:      "  fragment: [5, 7]\n",
	Measures: []stats.Measure{
		{Name: "energy", Label: "Energy", Sum: "energy", Along: "sweep", AlongLabel: "Time (sweeps)"},
	},
})

type nodeRow struct {
	Sweep         int  `csv:"sweep" doc:"The time. There is a row for each of 24 sweeps and each neuron."`
	Configuration int  `csv:"configuration" doc:"The configuration that the neuron prefers, as a number."`
	Active        bool `csv:"active" doc:"1 if the neuron is on."`
	Energy        int  `csv:"energy" doc:"The energy of the node."`
}

const (
	watchedNodeDegree = 4
	watchedSweeps     = 24
)

// node records the neurons of a single node at equilibrium, once a sweep. Its inputs are clamped to
// a fragment, which is the part of a pattern that one node sees.
type node struct{ fragment int }

func (p *node) declare(set *param.Set) {
	const allOn = 1<<watchedNodeDegree - 1
	set.Count(&p.fragment, "fragment", "5", 0, allOn, "The four inputs, as the bits of a number. The first is the "+
		"lowest bit.").
		Shown("The four inputs, read as a binary number", "inputs spell # in binary")
}

func (p *node) resolve(*Setting) error { return nil }

func (p *node) graph(*Task) (*graph.Bipartite, error) {
	return graph.New(watchedNodeDegree, [][]int{{0, 1, 2, 3}})
}

func (p *node) run(ctx context.Context, task *Task) ([]nodeRow, error) {
	net, err := parityNetworkOf(p, task)
	if err != nil {
		return nil, err
	}
	engine := sim.NewReference(net, math.Inf(1))
	rng := task.stream(newIdentity("node", p.fragment))
	state := net.NewState()
	state.Inputs.CopyFrom(vectorOf(p.fragment, watchedNodeDegree))

	var rows []nodeRow
	for sweep := range watchedSweeps {
		clamped := sim.Options{ClampSweeps: 1}
		if sweep == 0 {
			clamped.ClampSweeps = sim.EquilibrationSweeps
		}
		if _, err := engine.Run(ctx, state, clamped, rng); err != nil {
			return nil, err
		}
		for neuron, configuration := range net.Permitted(0).Configurations() {
			rows = append(rows, nodeRow{
				Sweep:         sweep,
				Configuration: int(configuration),
				Active:        state.Hidden.Get(neuron),
				Energy:        net.Energy(state),
			})
		}
	}
	return rows, nil
}
