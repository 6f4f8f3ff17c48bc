package experiments

// This file estimates the bytes of RAM that the parts of a task need, so that the runner can decide
// how many tasks fit at once. The bytes per item are on the high side. A test compares the sums
// with what tasks really use.

import (
	"math"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// graphSize is the dimensions of a task's graph, which are known or estimated before it is drawn.
type graphSize struct {
	inputs        float64
	nodes         float64
	edges         float64
	hidden        float64 // neurons of the parity network
	pairs         float64 // of inputs that share a node
	maxNodeDegree int

	synapsesOfFile synapseCounts // zero for a graph that is drawn
}

// size returns the dimensions of the graph that the parameters choose.
func (p *graphParams) size() graphSize {
	if p.file != nil {
		return p.file.size
	}
	size := graphSize{
		inputs:        float64(p.n),
		nodes:         float64(p.ensemble.Nodes(p.n)),
		edges:         p.ensemble.Edges(p.n),
		hidden:        p.ensemble.ParityNeurons(p.n),
		maxNodeDegree: p.ensemble.NodeDegrees.Max(),
	}
	meanDegree := size.edges / size.nodes
	if p.fillsNodes() {
		// Each degree by which a node exceeds the least doubles its neurons. That excess scatters no more
		// than a Poisson variable of the same mean m, for which the mean of 2^excess is exp(m).
		leastDegree := p.ensemble.NodeDegrees.Min()
		meanExcess := meanDegree - float64(leastDegree)
		neuronsIfPoisson := parityNodeNeurons(leastDegree) * portable.Exp(meanExcess)
		size.hidden = size.nodes * min(parityNodeNeurons(size.maxNodeDegree), neuronsIfPoisson)
	}
	// An edge makes a pair with each other edge of its node, and tends to lie in a wide node.
	partnersPerEdge := min(float64(size.maxNodeDegree), 2*meanDegree)
	size.pairs = size.edges * partnersPerEdge / 2
	return size
}

// sizeOf returns the dimensions of the graph in a file.
func sizeOf(file graph.Outline) graphSize {
	size := graphSize{
		inputs:        float64(file.Inputs.Members),
		nodes:         float64(file.Nodes.Members),
		maxNodeDegree: len(file.Nodes.WithDegree) - 1,
	}
	for degree, nodes := range file.Nodes.WithDegree {
		if nodes == 0 || degree == 0 {
			continue
		}
		size.edges += float64(nodes * degree)
		size.hidden += float64(float64(nodes) * parityNodeNeurons(degree))
		size.pairs += float64(nodes * (degree * degree / 2))
		size.synapsesOfFile.addNodes(float64(nodes), degree)
	}
	return size
}

// bytesOf returns the bytes of some items. Its conversion keeps the product from being fused with a sum.
func bytesOf(items, bytesPerItem float64) float64 { return float64(items * bytesPerItem) }

// graphBytes covers the graph, the cue and a rival decoder.
func (s graphSize) graphBytes() float64 {
	const (
		perEdge  = 20
		perInput = 60
		perNode  = 30
	)
	return bytesOf(s.edges, perEdge) + bytesOf(s.inputs, perInput) + bytesOf(s.nodes, perNode)
}

// nullSpaceBytes covers the elimination. Most of that is sparse, but it leaves a dense core of
// bits, whose side is a share of the graph that grows with the degree.
func (s graphSize) nullSpaceBytes() float64 {
	const (
		perEdge        = 24
		perInputOrNode = 60
		allDenseDegree = 14 // the input degree at which the core is the whole matrix
		bitsPerByte    = 8
	)
	sparse := bytesOf(s.edges, perEdge) + bytesOf(s.inputs+s.nodes, perInputOrNode)

	coreShare := min(1, s.edges/s.inputs/allDenseDegree)
	coreRows := coreShare * s.nodes
	coreColumns := max(coreShare*s.inputs, s.inputs-s.nodes)
	return sparse + bytesOf(coreColumns, coreRows/bitsPerByte)
}

// networkBytes covers the sets of permitted configurations. Parity nodes of one degree share a
// set, and other nodes each have their own.
func (s graphSize) networkBytes(constraints string) float64 {
	if constraints == parityConstraints {
		const (
			perNode          = 24
			perConfiguration = 24
		)
		configurations := math.Ldexp(1, min(s.maxNodeDegree, network.MaxNodeDegree))
		return bytesOf(s.nodes, perNode) + bytesOf(configurations, perConfiguration)
	}
	const (
		perNode         = 260
		perHiddenNeuron = 16
	)
	return bytesOf(s.nodes, perNode) + bytesOf(s.hidden, perHiddenNeuron)
}

// engineBytes covers the engine that a value of the parameter engine gives at a temperature.
func (s graphSize) engineBytes(engine string, beta float64) float64 {
	const hotBeta = 2.25 // below this, sim.New chooses the reference engine
	switch {
	case engine == coarseEngine:
		return s.coarseEngineBytes()
	case engine == referenceEngine || beta < hotBeta:
		return s.referenceEngineBytes()
	case math.IsInf(beta, 1):
		return s.coldFastEngineBytes()
	default:
		return s.warmFastEngineBytes()
	}
}

func (s graphSize) coarseEngineBytes() float64 {
	const (
		perInput = 120
		perNode  = 10
	)
	return bytesOf(s.inputs, perInput) + bytesOf(s.nodes, perNode)
}

func (s graphSize) referenceEngineBytes() float64 {
	const (
		perHiddenNeuron = 17
		perNode         = 40
		perInput        = 12
	)
	return bytesOf(s.hidden, perHiddenNeuron) + bytesOf(s.nodes, perNode) + bytesOf(s.inputs, perInput)
}

func (s graphSize) coldFastEngineBytes() float64 {
	const (
		perNode         = 140
		perInput        = 24
		perEdge         = 16
		perHiddenNeuron = 0.25
	)
	return bytesOf(s.nodes, perNode) + bytesOf(s.inputs, perInput) +
		bytesOf(s.edges, perEdge) + bytesOf(s.hidden, perHiddenNeuron)
}

func (s graphSize) warmFastEngineBytes() float64 {
	const (
		engines = 2 // one for the trials, and one for the equilibrium run that judges them
		perPair = 24
	)
	return bytesOf(engines, s.coldFastEngineBytes()) + bytesOf(s.pairs, perPair)
}

// rowBytes covers rows of results as numbers, as text and in a table.
func rowBytes(rows float64) float64 {
	const perRow = 700
	return bytesOf(rows, perRow)
}

// pairsBytes covers the pairs of patterns and labels, and a map between them. The map keeps a
// copy of each pattern, and a float64 for each bit of each label.
func pairsBytes(pairs, patternBits, labelBits int) float64 {
	const (
		perPair            = 200
		patternBitsPerByte = 4 // with the copy
		perLabelBit        = 10
	)
	perPattern := float64(patternBits/patternBitsPerByte + perPair)
	perLabel := float64(labelBits * perLabelBit)
	return bytesOf(float64(pairs), perPattern) + bytesOf(float64(pairs), perLabel)
}

// pseudoinverseBytes covers the linear system that gives the pseudoinverse: the overlaps of all
// patterns with one another, and a right-hand side for each label bit. The overlaps count twice,
// since they need one block of addresses, for which the room of a file that was read is of no use.
func pseudoinverseBytes(pairs, labelBits int) float64 {
	const (
		perOverlap  = 16
		perLabelBit = 8
	)
	overlaps := float64(pairs * pairs)
	allLabelBits := float64(pairs) * float64(labelBits)
	return bytesOf(overlaps, perOverlap) + bytesOf(allLabelBits, perLabelBit)
}

// leastSquaresBytes covers the linear system of a ridge or least-squares map. It has an equation for each
// pair or for each input bit, whichever are fewer. Dependent inputs need two copies of its factor.
func leastSquaresBytes(pairs, inputBits, outputBits int) float64 {
	const (
		perOverlap   = 24
		perOutputBit = 16
	)
	equations := float64(min(pairs, inputBits))
	return bytesOf(equations*equations, perOverlap) + bytesOf(equations*float64(outputBits), perOutputBit)
}

// hopfieldBytes covers a classic Hopfield network, which has a weight for each pair of neurons.
func hopfieldBytes(neurons int) float64 {
	const perWeight = 5
	return bytesOf(float64(neurons*neurons), perWeight)
}

// cliqueBytes covers a clique network, which has a neuron for each pair of vertices.
func cliqueBytes(vertices int) float64 {
	const perOrderedPair = 12
	return bytesOf(float64(vertices*vertices), perOrderedPair)
}
