package sim

import "slices"

// wiredRestTest decides whether a damaged network at zero temperature is at rest.
//
// While no input flips, the nodes are independent, and each can reach only some states by moves that do
// not go uphill. The test visits those states, and finds the least that the node can add to the cost of flipping
// each of its inputs. The network is at rest if every free input's cost is positive even when all its nodes add
// their least. The states that a node can reach never grow in number, so rest is permanent.
type wiredRestTest struct {
	wiring    *wiring
	leastCost []float64 // by input

	// The search of one node.
	node    *wiredNode
	flipped []uint64  // a bit for each neuron that differs from the actual state
	visited []uint64  // the values that flipped has had, end to end
	least   []float64 // by position: the least cost of that input so far
}

// mostVisits limits the search of a node. One that can reach more states counts as not at rest. An unsatisfied
// parity node of the greatest degree has 210 states, once it has settled.
const mostVisits = 512

func newWiredRestTest(w *wiring) *wiredRestTest {
	mostNeurons := 0
	for _, node := range w.nodes {
		mostNeurons = max(mostNeurons, node.end-node.first)
	}
	words := wordsFor(mostNeurons)
	return &wiredRestTest{
		wiring:    w,
		leastCost: make([]float64, w.inputs),
		flipped:   make([]uint64, words),
		visited:   make([]uint64, 0, words*mostVisits),
		least:     make([]float64, w.net.Graph().MaxNodeDegree()),
	}
}

func wordsFor(bits int) int { return (bits + 63) / 64 }

func (r *wiredRestTest) holds() bool {
	w := r.wiring
	if !slices.Contains(w.isFixed[:w.inputs], false) {
		return true
	}
	for input := range w.inputs {
		r.leastCost[input] = w.neurons[input].cost()
	}
	for j := range w.nodes {
		r.node = &w.nodes[j]
		if !r.searchNode() {
			return false
		}
		for position, input := range r.node.inputs {
			r.leastCost[input] += r.least[position] - w.neurons[input].cost()
		}
	}
	for input, cost := range r.leastCost {
		if cost <= 0 && !w.isFixed[input] {
			return false
		}
	}
	return true
}

// searchNode fills least, and reports whether it could visit every state.
func (r *wiredRestTest) searchNode() bool {
	for position, input := range r.node.inputs {
		r.least[position] = r.wiring.neurons[input].cost()
	}
	if len(r.node.lateral) == 0 {
		r.addIndependentMoves()
		return true
	}
	r.flipped = r.flipped[:wordsFor(r.node.end-r.node.first)]
	r.visited = r.visited[:0]
	return r.visit()
}

// addIndependentMoves fills least for a node without lateral weights. Its neurons do not affect each other,
// so the least cost of an input comes from making every possible flip that lowers it.
func (r *wiredRestTest) addIndependentMoves() {
	w := r.wiring
	for neuron := r.node.first; neuron < r.node.end; neuron++ {
		if w.neurons[neuron].cost() > 0 {
			continue
		}
		toInputs := r.node.inputRow(neuron)
		for position, input := range r.node.inputs {
			change := -w.neurons[neuron].sign * w.neurons[input].sign * toInputs[position]
			r.least[position] += min(change, 0)
		}
	}
}

// visit searches onwards from the node's present state, and leaves that state as it was.
func (r *wiredRestTest) visit() (isComplete bool) {
	w := r.wiring
	if len(r.visited) == mostVisits*len(r.flipped) {
		return false
	}
	r.visited = append(r.visited, r.flipped...)
	for position, input := range r.node.inputs {
		r.least[position] = min(r.least[position], w.neurons[input].cost())
	}
	isComplete = true
	for neuron := r.node.first; neuron < r.node.end && isComplete; neuron++ {
		if w.neurons[neuron].cost() > 0 {
			continue
		}
		member := neuron - r.node.first
		r.flipped[member/64] ^= 1 << (member % 64)
		if !r.wasVisited() {
			w.flipHidden(neuron)
			isComplete = r.visit()
			w.flipHidden(neuron)
		}
		r.flipped[member/64] ^= 1 << (member % 64)
	}
	return isComplete
}

func (r *wiredRestTest) wasVisited() bool {
	words := len(r.flipped)
	for start := 0; start < len(r.visited); start += words {
		if slices.Equal(r.visited[start:start+words], r.flipped) {
			return true
		}
	}
	return false
}
