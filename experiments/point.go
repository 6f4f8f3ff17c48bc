package experiments

import (
	"context"
	"errors"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// Point is a checked combination of parameter values.
type Point struct {
	// Cells holds the value of each parameter in its canonical spelling, which is the one that a CSV
	// has. The automatic values are filled in, and the label comes last.
	Cells []string
	// GraphHash identifies the graph in the point's graph file, if it has one.
	GraphHash string
	// PatternsHash does so for its patterns file.
	PatternsHash string
	// Warning, if not empty, says why the point may not be what the user meant: a reason a line.
	Warning string
	// Memory estimates, on the high side, the bytes that one of its tasks needs.
	Memory float64

	kind       *Kind
	experiment experiment
}

// Bind makes a point from one canonical value for each parameter, of which the last may
// be left to their defaults. An impossible combination gives a *param.Conflict.
func (k *Kind) Bind(values []string, setting Setting) (*Point, error) {
	e := k.newExperiment()
	var label string
	set := make(param.Set, 0, len(values))
	declareAll(&set, e, &label)

	for i := range set {
		if i < len(values) {
			set[i].Assign(values[i])
		} else {
			set[i].Assign(set[i].Default)
		}
	}
	label = labelCell(label)
	if err := e.resolve(&setting); err != nil {
		return nil, err
	}
	if fileSource, ok := e.(withGraphFile); ok {
		fileSource.identifyFile(&setting)
	}

	// The set points at the fields, so it now shows what resolve has made of them.
	cells := make([]string, len(set))
	for i := range set {
		cells[i] = set[i].Value()
	}
	return &Point{
		Cells:        cells,
		GraphHash:    setting.graphHash,
		PatternsHash: setting.patternsHash,
		Warning:      setting.warning,
		Memory:       setting.bytes,
		kind:         k,
		experiment:   e,
	}, nil
}

// Identity returns a text that is the same for points that give the same rows. It has nothing to do
// with the identity that seeds a random stream.
func (p *Point) Identity() string {
	withoutLabel := p.Cells[:len(p.Cells)-1]
	return strings.Join(withoutLabel, "\x00")
}

// Run computes one instance of the point. Points are safe for concurrent use.
func (p *Point) Run(ctx context.Context, task Task) ([]Row, error) {
	rows, err := p.kind.run(ctx, p.experiment, p.start(task))
	if ctx.Err() != nil {
		return nil, ctx.Err() // the rows may be incomplete
	}
	return rows, err
}

// start returns a copy of a task that is ready to run.
func (p *Point) start(task Task) *Task {
	task.holdings = &holdings{heavy: p.Memory > heavyTaskBytes}
	return &task
}

// withGraph is an experiment that runs on one graph.
type withGraph interface {
	graph(*Task) (*graph.Bipartite, error)
}

// withGraphFile is an experiment whose graph may come from a file.
type withGraphFile interface {
	identifyFile(*Setting)
}

// withNetwork is an experiment that also chooses the constraints on its graph.
type withNetwork interface {
	network(*Task) (builtNetwork, error)
}

// Model returns the graph of a task and, if wanted, its network of neurons.
func (p *Point) Model(task Task, neurons bool) (*graph.Bipartite, *network.Network, error) {
	graphSource, ok := p.experiment.(withGraph)
	if !ok {
		return nil, nil, errors.New("this experiment has no graph")
	}
	started := p.start(task)
	g, err := graphSource.graph(started)
	if err != nil {
		return nil, nil, err
	}
	if !neurons {
		return g, nil, nil
	}
	if networkSource, ok := p.experiment.(withNetwork); ok {
		built, err := networkSource.network(started)
		return g, built.Network, err
	}
	net, err := network.NewParity(g)
	return g, net, err
}
