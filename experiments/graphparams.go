package experiments

import (
	"errors"
	"math/rand/v2"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// graphParams chooses a graph: from an ensemble or from a file.
type graphParams struct {
	preset, file, order     string
	n                       int
	inputDegree, nodeDegree string
	ratio                   float64
	girth                   int

	ensemble graph.Ensemble
	fixed    *graphFile // nil for an ensemble
	graphID  identity
}

func (p *graphParams) declare(s *param.Set) {
	s.Choice(&p.preset, "graph", []string{"irregular", "regular"}, "The paper's ensemble that supplies the automatic size and degrees: that of Figure 3 or of Figure 5.")
	s.File(&p.file, "graph_file", "A parity-check matrix (alist, Matrix Market, quasi-cyclic, a table of 0 and 1, or .npy), relative to the config. It replaces graph and n. The degrees and the ratio must be left automatic.")
	s.Choice(&p.order, "graph_order", []string{param.Auto, inputsFirst, constraintsFirst}, "What the first dimension of graph_file counts. Automatically, the inputs are the larger dimension of an alist and the columns of any other format.")
	s.Count(&p.n, "n", param.Auto, 2, graph.MaxInputs, "N, the number of input neurons. Automatically 500, or 480 for the regular graph.").
		Shown("Input neurons, N", "N")
	s.Degrees(&p.inputDegree, "input_degree", "z, the number of nodes per input. Automatically geometric(0.85 5..10), or 5 for the regular graph.").
		Shown("Input degree, z", "z")
	s.Degrees(&p.nodeDegree, "node_degree", "z_C, the number of inputs per node. Automatically fill(2..6), or 12 for the regular graph.").
		Shown("Node degree, z_{C}", "z_{C}")
	s.Real(&p.ratio, "constraint_ratio", param.Auto, 0.001, 1000, "N_C/N. Automatically 0.95 if node_degree is a fill, and otherwise the ratio of the mean degrees.").
		Shown("Constraint nodes per input, N_{C}/N", "N_{C}/N")
	s.Count(&p.girth, "girth", "4", 4, 6, "The least length of a cycle: 4 allows any graph, and with 6 no two inputs share two nodes.").Added().Shown("Girth", "girth")
}

func (p *graphParams) resolve(setting *Setting) (err error) {
	if p.file != "" {
		err = p.resolveFile(setting)
	} else {
		err = p.resolveEnsemble()
	}
	if err == nil {
		setting.memory += p.size().graph()
	}
	return err
}

func (p *graphParams) resolveEnsemble() error {
	n, inputDegree, nodeDegree := 500, "geometric(0.85 5..10)", "fill(2..6)"
	if p.preset == "regular" {
		n, inputDegree, nodeDegree = 480, "5", "12"
	}
	p.n, p.order = orAuto(p.n, param.Unset, n), param.Auto
	p.inputDegree, p.nodeDegree = orAuto(p.inputDegree, param.Auto, inputDegree), orAuto(p.nodeDegree, param.Auto, nodeDegree)
	if p.nodeDegree[0] == 'f' {
		p.ratio = orAuto(p.ratio, param.Unset, graph.Irregular().Ratio)
	}
	// Canonical text always parses.
	_, p.ensemble.InputDegrees, _ = param.ParseDegrees(p.inputDegree)
	_, p.ensemble.NodeDegrees, _ = param.ParseDegrees(p.nodeDegree)
	p.ensemble.Ratio = max(p.ratio, 0)
	if p.girth != 4 {
		p.ensemble.Girth = p.girth
	}
	if err := p.ensemble.Check(p.n); err != nil {
		return p.blameGraph(err)
	}
	p.graphID = identity("").with("graph", p.n, p.ensemble.Nodes(p.n), p.inputDegree, p.nodeDegree)
	if p.girth != 4 {
		p.graphID = p.graphID.with("girth", p.girth)
	}
	if p.crowded() {
		_, err := p.ensemble.Draw(p.n, rand.New(rand.NewPCG(0, 0)))
		return p.blameGraph(err)
	}
	return nil
}

// crowded reports that degrees are so near the size of a layer that only trying shows
// whether a graph exists.
func (p *graphParams) crowded() bool {
	if p.girth == 6 {
		s := p.size()
		return s.pairs*s.pairs > s.edges*s.inputs*s.inputs // most edges lie on a cycle of four
	}
	return p.n <= 100 && (p.ensemble.InputDegrees.Min()*5 > p.ensemble.Nodes(p.n)*4 || p.ensemble.NodeDegrees.Min()*5 > p.n*4)
}

func (p *graphParams) resolveFile(setting *Setting) error {
	if p.inputDegree != param.Auto || p.nodeDegree != param.Auto || p.ratio != param.Unset {
		return p.blameGraph(errors.New("graph_file fixes the degrees and the ratio, so remove input_degree, node_degree and constraint_ratio, or set them to auto"))
	}
	if p.girth != 4 {
		return param.Blame(errors.New("girth applies to a drawn graph, not to graph_file"), "girth")
	}
	file := setting.Files.open(p.file, p.order)
	if file.err != nil {
		return param.Blame(file.err, "graph_file")
	}
	p.fixed, p.order, p.n = file, file.order, file.graph.Inputs()
	p.preset, p.inputDegree, p.nodeDegree = "file", "file", "file"
	p.graphID, setting.graphHash = identity("").with("file", file.hash), file.hash
	return nil
}

func (p *graphParams) blameGraph(err error) error {
	if err != nil && strings.Contains(err.Error(), "girth") {
		return param.Blame(err, "girth")
	}
	return param.Blame(err, "input_degree", "node_degree", "constraint_ratio", "graph_file", "n", "graph")
}

func (p *graphParams) graph(t *Task) (*graph.Bipartite, error) {
	if p.fixed != nil {
		return p.fixed.graph, nil
	}
	return shared(t, p.graphID, func(rng *rand.Rand) (*graph.Bipartite, error) { return p.ensemble.Draw(p.n, rng) })
}

func (p *graphParams) nullSpace(t *Task, g *graph.Bipartite) *gf2.NullSpace {
	if p.fixed != nil {
		return p.fixed.nullSpace()
	}
	space, _ := shared(t, p.graphID.with("null space"), func(*rand.Rand) (*gf2.NullSpace, error) {
		return g.ParityChecks().NullSpace(), nil
	})
	return space
}

// leastDimension returns log2 of the number of stable states that a parity network is sure to have.
func (p *graphParams) leastDimension() int {
	if p.fixed != nil {
		return p.fixed.nullSpace().Dimension()
	}
	return max(0, p.n-p.ensemble.Nodes(p.n))
}

func orAuto[T comparable](value, unset, automatic T) T {
	if value == unset {
		return automatic
	}
	return value
}
