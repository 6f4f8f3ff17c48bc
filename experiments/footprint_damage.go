package experiments

// This file estimates the RAM of an engine for a damaged network, which stores every weight.

import "example.com/acam/internal/base/portable"

// synapseCounts holds the synapses of a parity network, each pair of neurons counted once. Other
// constraints have about as many, or fewer.
type synapseCounts struct {
	toInputs   float64
	inhibitory float64
}

// addNodes adds the synapses of some nodes of one degree.
func (c *synapseCounts) addNodes(nodes float64, degree int) {
	if nodes == 0 || degree == 0 {
		return
	}
	neurons := parityNodeNeurons(degree)
	c.toInputs += float64(nodes * neurons * float64(degree))
	c.inhibitory += float64(nodes * neurons * (neurons - 1) / 2)
}

// expectedSynapses returns the synapses of the task's network, or their mean if the graph is drawn.
func (p *dynamicsParams) expectedSynapses() synapseCounts {
	size := p.size()
	counts := size.synapsesOfFile
	if p.file == nil {
		degrees := p.ensemble.NodeDegrees
		shares := degrees.Probabilities()
		if p.fillsNodes() {
			shares = filledShares(degrees.Min(), degrees.Max(), size.edges/size.nodes)
		}
		for degree, share := range shares {
			counts.addNodes(share*size.nodes, degree)
		}
	}
	if p.inhibition == backgroundInhibition {
		counts.inhibitory = 0
	}
	return counts
}

// filledShares returns the share of the nodes that have each degree, when edges fill them at random.
// The excess of a degree over the least is then a Poisson variable that is cut off at the most. Its
// rate is raised until the degrees have the right mean.
func filledShares(least, most int, meanDegree float64) []float64 {
	const rounds = 30
	shares := make([]float64, most+1)
	rate := max(0, meanDegree-float64(least))
	for range rounds {
		share := portable.Exp(-rate)
		shares[most] = 1
		meanSoFar := float64(most)
		for degree := least; degree < most; degree++ {
			shares[degree] = share
			shares[most] = max(0, shares[most]-share)
			meanSoFar -= float64(share * float64(most-degree))
			share = float64(share*rate) / float64(degree-least+1)
		}
		rate = max(0, rate+meanDegree-meanSoFar)
	}
	return shares
}

// damagedEngineBytes covers either exact engine for a damaged network.
func (s graphSize) damagedEngineBytes(synapses synapseCounts) float64 {
	const (
		perSynapseToInput    = 8
		perInhibitorySynapse = 16
		perNeuron            = 160
	)
	return bytesOf(synapses.toInputs, perSynapseToInput) + bytesOf(synapses.inhibitory, perInhibitorySynapse) +
		bytesOf(s.inputs+s.hidden, perNeuron)
}
