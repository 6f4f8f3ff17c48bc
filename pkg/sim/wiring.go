package sim

import (
	"slices"

	"example.com/acam/pkg/network"
)

// wiring holds the explicit weights of a damaged network, and the activity and field of each
// neuron. Neurons are numbered as in network.Synapse, inputs first. The weights lie on a grid,
// so the running sums that give the fields are exact.
type wiring struct {
	net     *network.Network
	inputs  int
	nodes   []wiredNode
	neurons []wiredNeuron
	nodeOf  []int32 // by hidden neuron
	biases  []int
	isFixed []bool // by neuron: it is lost, or held throughout this run
}

type wiredNeuron struct {
	field float64
	sign  float64 // +1 if it is on, and -1 if it is off
}

// cost returns the rise in energy if the neuron flips.
func (n *wiredNeuron) cost() float64 { return float64(n.sign * n.field) }

// wiredNode has two matrices of weights, each with a row for each of its neurons.
type wiredNode struct {
	inputs     []int32
	first, end int       // its neurons
	toInputs   []float64 // a column for each of its inputs
	lateral    []float64 // a column for each of its neurons; empty with background inhibition
}

func (n *wiredNode) inputRow(neuron int) []float64 {
	return n.toInputs[(neuron-n.first)*len(n.inputs):][:len(n.inputs)]
}

func (n *wiredNode) lateralRow(neuron int) []float64 {
	if len(n.lateral) == 0 {
		return nil
	}
	size := n.end - n.first
	return n.lateral[(neuron-n.first)*size:][:size]
}

func (n *wiredNode) lateralWeight(neuron, other int) float64 {
	return n.lateral[(neuron-n.first)*(n.end-n.first)+other-n.first]
}

func newWiring(net *network.Network) *wiring {
	g := net.Graph()
	w := &wiring{
		net:     net,
		inputs:  g.Inputs(),
		nodes:   make([]wiredNode, g.Nodes()),
		neurons: make([]wiredNeuron, net.Neurons()),
		nodeOf:  make([]int32, net.HiddenNeurons()),
		biases:  net.Biases(),
		isFixed: make([]bool, net.Neurons()),
	}
	for j := range w.nodes {
		node := &w.nodes[j]
		node.inputs = g.InputsOf(j)
		node.first = w.inputs + net.FirstHidden(j)
		node.end = w.inputs + net.FirstHidden(j+1)
		size := node.end - node.first
		node.toInputs = make([]float64, size*len(node.inputs))
		if net.Inhibition() == network.Lateral {
			node.lateral = make([]float64, size*size)
		}
		for neuron := node.first; neuron < node.end; neuron++ {
			w.nodeOf[neuron-w.inputs] = int32(j)
			w.isFixed[neuron] = net.IsLost(neuron - w.inputs)
		}
	}
	for synapse := range net.Synapses() {
		w.connect(synapse.Row, synapse.Column, net.RealWeight(synapse))
	}
	return w
}

func (w *wiring) node(hiddenNeuron int) *wiredNode { return &w.nodes[w.nodeOf[hiddenNeuron-w.inputs]] }

func (w *wiring) connect(hiddenNeuron, other int, weight float64) {
	node := w.node(hiddenNeuron)
	if other < w.inputs {
		node.inputRow(hiddenNeuron)[node.position(other)] = weight
		return
	}
	node.lateralRow(hiddenNeuron)[other-node.first] = weight
	node.lateralRow(other)[hiddenNeuron-node.first] = weight
}

// position returns the place of an input among those of the node.
func (n *wiredNode) position(input int) int { return slices.Index(n.inputs, int32(input)) }

// load takes the activity from a state. Lost neurons are off, whatever the state says.
func (w *wiring) load(state network.State, options Options) {
	for neuron, bias := range w.biases {
		w.neurons[neuron] = wiredNeuron{field: float64(bias), sign: -1}
	}
	for input := range w.inputs {
		w.isFixed[input] = options.holds(input)
		if state.Inputs.Get(input) {
			w.flipInput(input)
		}
	}
	for neuron := w.inputs; neuron < len(w.neurons); neuron++ {
		if state.Hidden.Get(neuron-w.inputs) && !w.isFixed[neuron] {
			w.flipHidden(neuron)
		}
	}
}

func (w *wiring) store(state network.State) {
	for input := range w.inputs {
		state.Inputs.Set(input, w.neurons[input].sign > 0)
	}
	for hidden, neuron := range w.neurons[w.inputs:] {
		state.Hidden.Set(hidden, neuron.sign > 0)
	}
}

func (w *wiring) flipInput(input int) {
	change := -w.neurons[input].sign
	w.neurons[input].sign = change
	for _, j := range w.net.Graph().NodesOf(input) {
		node := &w.nodes[j]
		position := node.position(input)
		members := w.neurons[node.first:node.end]
		for i := range members {
			members[i].field += float64(change * node.toInputs[i*len(node.inputs)+position])
		}
	}
}

func (w *wiring) flipHidden(neuron int) {
	change := -w.neurons[neuron].sign
	w.neurons[neuron].sign = change
	node := w.node(neuron)
	toInputs := node.inputRow(neuron)
	for position, input := range node.inputs {
		w.neurons[input].field += float64(change * toInputs[position])
	}
	w.inhibit(node, neuron)
}

// inhibit tells the other neurons of a node that one of them has flipped.
func (w *wiring) inhibit(node *wiredNode, neuron int) {
	change := w.neurons[neuron].sign
	lateral := node.lateralRow(neuron)
	members := w.neurons[node.first:][:len(lateral)]
	for i, weight := range lateral {
		members[i].field += float64(change * weight)
	}
}
