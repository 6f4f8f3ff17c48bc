package experiments

import (
	"errors"
	"math/rand/v2"
	"strings"

	"example.com/acam/internal/base/girth"
	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The values of the parameter graph.
const (
	irregularPreset = "irregular"
	regularPreset   = "regular"
)

// fromFile stands in a result for the preset and the degrees of a graph that was read from a file.
const fromFile = "file"

// presetNames holds what plots call each source of a graph.
var presetNames = param.PlainNames{
	irregularPreset: "irregular graph",
	regularPreset:   "regular graph",
	fromFile:        "graph from a file",
}

// The values of girth, which is the length of the shortest cycle that a graph may have.
const (
	anyGirth     = 4
	noFourCycles = 6
)

// graphParams is the first link of the chain of parameters. It chooses a graph: one that each
// instance draws from an ensemble, or one from a file.
type graphParams struct {
	preset          string
	graphPath       string
	graphOrder      string
	n               int
	inputDegree     string
	nodeDegree      string
	constraintRatio float64
	girth           int

	// These follow from the parameters, and resolve sets them.
	ensemble graph.Ensemble
	file     *graphFile // nil for an ensemble
	graphID  identity   // for a file, identifyFile sets it
}

func (p *graphParams) declare(set *param.Set) {
	set.Choice(&p.preset, "graph", []string{irregularPreset, regularPreset}, presetNames,
		"Which of the paper's random graphs sets the automatic size and degrees: irregular is that of Figure 3, and "+
			"regular that of Figure 5.")
	set.File(&p.graphPath, "graph_file",
		"Your own parity-check matrix, as a path from the config (configs.md). It replaces graph and n. Leave the "+
			"degrees and the ratio automatic.")
	set.Choice(&p.graphOrder, "graph_order", []string{param.Auto, inputsFirst, constraintsFirst}, graphOrderNames,
		"What the first dimension of graph_file counts. "+
			"Automatically, the inputs are the larger dimension of an alist and the columns of any other format.")
	set.Count(&p.n, "n", param.Auto, 2, graph.MaxInputs,
		"N, the number of input neurons. Automatically 500, or 480 for the regular graph.").
		Shown("Input neurons, N", "N")
	set.Degrees(&p.inputDegree, "input_degree",
		"The number of nodes that an input is joined to, z. Automatically geometric(0.85 5..10), or 5 for the "+
			"regular graph.").
		Shown("Input degree", "input degree")
	set.Degrees(&p.nodeDegree, "node_degree",
		"The number of inputs of a node, z_C. Automatically fill(2..6), or 12 for the regular graph.").
		Shown("Node degree", "node degree")
	set.Real(&p.constraintRatio, "constraint_ratio", param.Auto, 0.001, 1000,
		"The number of nodes divided by n. Automatically 0.95 if node_degree is a fill, and otherwise the ratio of "+
			"the mean degrees.").
		Shown("Constraint nodes per input", "# nodes per input")
	set.Count(&p.girth, "girth", "4", anyGirth, noFourCycles,
		"The shortest cycle allowed. 4 allows any graph. With 6, no two inputs share two nodes.").
		Added().
		Shown("Girth (shortest cycle allowed)", "girth")
}

func (p *graphParams) resolve(setting *Setting) error {
	var err error
	if p.graphPath != "" {
		err = p.resolveFile(setting)
	} else {
		err = p.resolveEnsemble()
	}
	if err != nil {
		return err
	}
	setting.reserve(p.size().graphBytes())
	return nil
}

func (p *graphParams) resolveFile(setting *Setting) error {
	if p.inputDegree != param.Auto || p.nodeDegree != param.Auto || p.constraintRatio != param.Unset {
		return blameGraph(errors.New("graph_file fixes the degrees and the ratio, " +
			"so remove input_degree, node_degree and constraint_ratio, or set them to auto"))
	}
	if p.girth != anyGirth {
		return param.Blame(errors.New("girth applies to a drawn graph, not to graph_file"), "girth")
	}
	file, err := setting.Files.openGraph(graphRequest{path: p.graphPath, order: p.graphOrder})
	if err != nil {
		return param.Blame(err, "graph_file")
	}
	p.file = file
	p.graphOrder = file.order
	p.n = int(file.size.inputs)
	p.preset = fromFile
	p.inputDegree = fromFile
	p.nodeDegree = fromFile
	return nil
}

// identifyFile builds and hashes the graph of a file, if there is one. Bind calls it after resolve,
// so that a point that is refused does not pay for either.
func (p *graphParams) identifyFile(setting *Setting) {
	if p.file != nil {
		setting.graphHash = p.file.hash()
		p.graphID = newIdentity("file", setting.graphHash)
	}
}

func (p *graphParams) resolveEnsemble() error {
	p.applyPreset()
	p.graphOrder = param.Auto // it means nothing without a file
	p.ensemble = p.newEnsemble()
	if err := p.ensemble.Check(p.n); err != nil {
		return blameGraph(err)
	}

	p.graphID = newIdentity("graph", p.n, p.ensemble.Nodes(p.n), p.inputDegree, p.nodeDegree)
	if p.girth != anyGirth {
		p.graphID = p.graphID.with("girth", p.girth)
	}

	// A trial draw refuses an impossible graph now, before any task has started.
	if p.isCrowded() {
		if _, err := p.ensemble.Draw(p.n, rand.New(rand.NewPCG(0, 0))); err != nil {
			return blameGraph(err)
		}
	}
	return nil
}

// graphPreset is the size and the degrees of one of the paper's ensembles, as a result spells them.
type graphPreset struct {
	n           int
	inputDegree string
	nodeDegree  string
}

var graphPresets = map[string]graphPreset{
	irregularPreset: {n: 500, inputDegree: "geometric(0.85 5..10)", nodeDegree: "fill(2..6)"},
	regularPreset:   {n: 480, inputDegree: "5", nodeDegree: "12"},
}

// applyPreset fills in the size, degrees and ratio that were left automatic.
func (p *graphParams) applyPreset() {
	preset := graphPresets[p.preset]
	p.n = orAuto(p.n, preset.n)
	if p.inputDegree == param.Auto {
		p.inputDegree = preset.inputDegree
	}
	if p.nodeDegree == param.Auto {
		p.nodeDegree = preset.nodeDegree
	}
	if p.fillsNodes() {
		p.constraintRatio = orAuto(p.constraintRatio, graph.Irregular().Ratio)
	}
}

// fillsNodes reports whether the nodes have no distribution of degrees of their own, and instead
// share out the edges that the inputs send.
func (p *graphParams) fillsNodes() bool { return strings.HasPrefix(p.nodeDegree, "fill") }

func (p *graphParams) newEnsemble() graph.Ensemble {
	var ensemble graph.Ensemble
	// Canonical text always parses.
	_, ensemble.InputDegrees, _ = param.ParseDegrees(p.inputDegree)
	_, ensemble.NodeDegrees, _ = param.ParseDegrees(p.nodeDegree)
	if p.constraintRatio != param.Unset {
		ensemble.Ratio = p.constraintRatio
	}
	if p.girth != anyGirth {
		ensemble.Girth = p.girth
	}
	return ensemble
}

// isCrowded reports that the degrees are so near the size of a layer that only trying shows
// whether a graph exists.
func (p *graphParams) isCrowded() bool {
	if p.girth == noFourCycles {
		// A random graph has about (pairs/inputs)² cycles of length four, where pairs counts the pairs of
		// inputs that share a node. It is crowded if these cycles outnumber its edges.
		size := p.size()
		return size.pairs*size.pairs > size.edges*size.inputs*size.inputs
	}
	const smallGraphInputs = 100
	if p.n > smallGraphInputs {
		return false
	}
	overFourFifths := func(degree, layer int) bool { return 5*degree > 4*layer }
	return overFourFifths(p.ensemble.InputDegrees.Min(), p.ensemble.Nodes(p.n)) ||
		overFourFifths(p.ensemble.NodeDegrees.Min(), p.n)
}

// blameGraph attaches to an error about a graph the parameters that may have caused it.
func blameGraph(err error) error {
	if _, ok := errors.AsType[*girth.Error](err); ok {
		return param.Blame(err, "girth")
	}
	return param.Blame(err, "input_degree", "node_degree", "constraint_ratio", "graph_file", "n", "graph")
}

// graph returns the graph of a task.
func (p *graphParams) graph(task *Task) (*graph.Bipartite, error) {
	if p.file != nil {
		return p.file.graph(), nil
	}
	return buildOnce(task, p.graphID, func(rng *rand.Rand) (*graph.Bipartite, error) {
		return p.ensemble.Draw(p.n, rng)
	})
}

// nullSpace returns the stable states of the parity network on g, which must be the task's graph. They
// are the null space of its parity-check matrix, and finding that cannot fail.
func (p *graphParams) nullSpace(task *Task, g *graph.Bipartite) *gf2.NullSpace {
	if p.file != nil {
		return p.file.nullSpace()
	}
	space, _ := buildOnce(task, p.graphID.with("null space"), func(*rand.Rand) (*gf2.NullSpace, error) {
		return g.ParityChecks().NullSpace(), nil
	})
	return space
}

// leastDimension returns log2 of the number of stable states that a parity network is sure to have.
func (p *graphParams) leastDimension() int {
	if p.file != nil {
		return p.file.nullSpace().Dimension()
	}
	return max(0, p.n-p.ensemble.Nodes(p.n))
}
