package network

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"math/bits"
)

// Synapse is a nonzero weight between two neurons. Here the inputs are numbered
// from 0 and the hidden neurons follow them.
type Synapse struct {
	Row, Column int // Row > Column
	Weight      int
}

// Synapses yields the lower triangle of the full, symmetric weight matrix, before
// damage. RealWeight gives the weight of each after damage.
func (n *Network) Synapses() iter.Seq[Synapse] {
	return func(yield func(Synapse) bool) {
		for node, set := range n.permitted {
			_, lateral := n.Drive(node)
			first := n.graph.Inputs() + n.FirstHidden(node)
			for neuron, configuration := range set.configurations {
				for k, input := range n.graph.InputsOf(node) {
					if !yield(Synapse{first + neuron, int(input), 2*int(configuration>>k&1) - 1}) {
						return
					}
				}
				for other := 0; other < neuron && lateral != 0; other++ {
					if !yield(Synapse{first + neuron, first + other, -lateral}) {
						return
					}
				}
			}
		}
	}
}

// SynapseCount returns how many values Synapses yields.
func (n *Network) SynapseCount() int {
	count := 0
	for node, set := range n.permitted {
		neurons := len(set.configurations)
		count += neurons * set.degree
		if _, lateral := n.Drive(node); lateral != 0 {
			count += neurons * (neurons - 1) / 2
		}
	}
	return count
}

// Biases returns the bias of every neuron, numbered as in Synapse. That of a lost
// neuron is LostBias.
func (n *Network) Biases() []int {
	biases := make([]int, n.graph.Inputs(), n.Neurons())
	for node, set := range n.permitted {
		peak, _ := n.Drive(node)
		for neuron, configuration := range set.configurations {
			bias := peak - bits.OnesCount32(configuration)
			if n.IsLost(n.FirstHidden(node) + neuron) {
				bias = LostBias
			}
			biases = append(biases, bias)
		}
	}
	return biases
}

// WriteWeights writes the full weight matrix in Matrix Market format. That of a damaged
// network is real and leaves out the lost synapses. Its numbers read back exactly.
func (n *Network) WriteWeights(w io.Writer) error {
	numbers, entries := "integer", n.SynapseCount()
	if n.IsDamaged() {
		numbers, entries = "real", n.survivingSynapses()
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%%%%MatrixMarket matrix coordinate %s symmetric\n", numbers)
	fmt.Fprintf(out, "%% The first %d neurons are the inputs.\n", n.graph.Inputs())
	fmt.Fprintf(out, "%d %[1]d %d\n", n.Neurons(), entries)
	for s := range n.Synapses() {
		weight := n.RealWeight(s)
		if weight == 0 {
			continue
		}
		if _, err := fmt.Fprintf(out, "%d %d %v\n", s.Row+1, s.Column+1, weight); err != nil {
			return err
		}
	}
	return out.Flush()
}

func (n *Network) survivingSynapses() int {
	count := 0
	for s := range n.Synapses() {
		if n.RealWeight(s) != 0 {
			count++
		}
	}
	return count
}

// WriteBiases writes the biases as a column in Matrix Market format.
func (n *Network) WriteBiases(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%%%%MatrixMarket matrix array integer general\n%d 1\n", n.Neurons())
	for _, bias := range n.Biases() {
		fmt.Fprintln(out, bias)
	}
	return out.Flush()
}
