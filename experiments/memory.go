package experiments

import (
	"math"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// size is the dimensions of a task's graph, known before it is drawn. Its methods estimate the
// bytes of what is built on it. A test compares them with what tasks really use.
type size struct {
	inputs, nodes, edges float64
	hidden               float64 // neurons of the parity network
	pairs                float64 // of inputs that share a node
	widest               int     // node degree
}

func sizeOf(g *graph.Bipartite) size {
	s := size{float64(g.Inputs()), float64(g.Nodes()), float64(g.Edges()), network.ParityNeurons(g), 0, g.MaxNodeDegree()}
	for node := range g.Nodes() {
		s.pairs += float64(len(g.InputsOf(node)) * len(g.InputsOf(node)) / 2)
	}
	return s
}

func (p *graphParams) size() size {
	if p.fixed != nil {
		return p.fixed.size
	}
	e := p.ensemble
	s := size{inputs: float64(p.n), nodes: float64(e.Nodes(p.n)), edges: e.Edges(p.n), hidden: e.ParityNeurons(p.n), widest: e.NodeDegrees.Max()}
	degree, least, most := s.edges/s.nodes, float64(e.NodeDegrees.Min()), float64(e.NodeDegrees.Max())
	if p.nodeDegree[0] == 'f' { // above the least, the degrees are at most as scattered as Poisson's
		s.hidden = s.nodes * min(math.Ldexp(1, s.widest-1), math.Ldexp(portable.Exp(degree-least), int(least)-1))
	}
	s.pairs = s.edges * min(most, degree+degree) / 2
	return s
}

// total sums products, given as pairs of factors.
func total(factors ...float64) (sum float64) {
	for pair := range slices.Chunk(factors, 2) {
		sum += float64(pair[0] * pair[1])
	}
	return sum
}

// graph includes the cue, and a rival decoder.
func (s size) graph() float64 { return total(20, s.edges, 60, s.inputs, 30, s.nodes) }

// nullSpace has a dense core, whose side is a share of the graph that grows with the degree.
func (s size) nullSpace() float64 {
	share := min(1, s.edges/s.inputs/14)
	return total(24, s.edges, 60, s.inputs+s.nodes, share*s.nodes/8, max(share*s.inputs, s.inputs-s.nodes))
}

// network counts sets of permitted configurations, which the nodes of a parity network share.
func (s size) network(constraints string) float64 {
	if constraints == parity {
		return total(24, s.nodes, 24, math.Ldexp(1, min(s.widest, network.MaxNodeDegree)))
	}
	return total(260, s.nodes, 16, s.hidden)
}

func (s size) engine(name string, beta float64) float64 {
	switch {
	case name == coarseEngine:
		return total(120, s.inputs, 10, s.nodes)
	case name == "reference" || beta < 2.25:
		return total(17, s.hidden, 40, s.nodes, 12, s.inputs)
	case math.IsInf(beta, 1):
		return total(140, s.nodes, 24, s.inputs, 16, s.edges, 0.25, s.hidden)
	}
	return total(2, s.engine(name, math.Inf(1)), 24, s.pairs) // with the equilibrium run's
}

// bytesPerRow is the cost of a row of results as numbers, as text and in a table.
const bytesPerRow = 700
