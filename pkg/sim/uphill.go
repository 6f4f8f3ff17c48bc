package sim

import (
	"math/bits"
	"sort"

	"example.com/acam/pkg/network"
)

// uphill proposes the moves that raise the energy. A move that costs c happens at
// rate 1/(1+exp(βc)), so those of cost 1 dominate. Each has a slot, proposed at
// exactly that rate. Dearer moves of hidden neurons are proposed for every neuron
// at the rate of cost 2 and thinned. A proposal that does not fit the state is void.
type uphill struct {
	slots    []slot
	slotRate float64 // of all slots together
	rate     float64 // of all proposals together

	fadeRate float64 // at which a neuron with field -1 switches off
}

// slot stands for switching on the neuron at an offset from a node's inputs, or
// for one of the two special moves.
type slot struct {
	owner  int32
	offset uint32
}

const (
	// releaseSlot switches off the active neuron with field 1. A node has at most
	// one: the match beside another neuron, or a lone neuron.
	releaseSlot = 1<<32 - 1 - iota
	// inputSlot flips the input owner, at any positive cost.
	inputSlot
)

func newUphill(net *network.Network, probability *onProbability) uphill {
	if probability.zeroTemperature() {
		return uphill{}
	}
	var u uphill
	g := net.Graph()
	for i := range g.Inputs() {
		u.slots = append(u.slots, slot{int32(i), inputSlot})
	}
	for j := range g.Nodes() {
		add := func(offset uint32) { u.slots = append(u.slots, slot{int32(j), offset}) }
		add(releaseSlot)
		// An inactive neuron has field -1 at distance 2 beside one other, or without
		// lateral inhibition. Only in the smallest nodes can it have it when nearer.
		degree := net.Permitted(j).Degree()
		if degree <= 3 {
			add(0)
		}
		for a := range degree {
			if degree == 2 {
				add(1 << a)
			}
			for b := range a {
				add(1<<a | 1<<b)
			}
		}
	}
	u.slotRate = float64(probability.at(-1) * float64(len(u.slots)))
	u.fadeRate = probability.at(1)
	u.rate = u.slotRate + float64(probability.at(-2)*float64(net.HiddenNeurons()))
	return u
}

// proposeUphill makes one proposal, given a choice uniform below their total rate.
func (e *fast) proposeUphill(choice float64, clamped bool) {
	if choice >= e.uphill.slotRate {
		e.proposeDear()
		return
	}
	s := e.nextSlot
	e.drawSlot()
	switch {
	case s.offset < inputSlot:
		n := &e.nodes[s.owner]
		if n.permitted.Neuron(n.fragment^s.offset) < 0 {
			return
		}
		if n.sparkable && s.offset != 0 {
			e.spark(n, s.offset)
		} else {
			e.proposeNeuron(n, s.offset)
		}
	case s.offset == releaseSlot:
		e.proposeRelease(&e.nodes[s.owner])
	case !clamped:
		e.proposeInput(int(s.owner))
	}
}

// drawSlot chooses the next slot one proposal ahead, which hides the wait for memory.
func (e *fast) drawSlot() {
	index, _ := bits.Mul64(e.random.word(), uint64(len(e.uphill.slots)))
	e.nextSlot = e.uphill.slots[index]
}

func (e *fast) proposeNeuron(n *node, offset uint32) {
	e.relax(n)
	if n.cost(offset, false) == 1 && !n.isOn(offset) {
		n.switchOn(offset)
	}
	e.reclassify(n)
}

// spark proposes a neuron at distance 2 in a satisfied node, which succeeds unless the
// previous one is still active. This is most of what happens in a cold network, so it is
// spelled out: each offset has two bits, and the neuron switches off at a known rate.
func (e *fast) spark(n *node, offset uint32) {
	old, elapsed := n.floor.mask, e.now-n.time
	n.time = e.now
	if old != 0 {
		word := e.random.word()
		life, inside := ziggurat(word)
		if !inside {
			life = e.random.exponentialAtEdge(word)
		}
		if life >= elapsed*e.uphill.fadeRate {
			return
		}
		e.inputs[n.inputs[bits.TrailingZeros32(old)]].floor++
		e.inputs[n.inputs[bits.Len32(old)-1]].floor++
	}
	n.mode, n.floor.mask, n.far = stray, offset, n.far[:1]
	n.far[0] = offset
	a, b := n.inputs[bits.TrailingZeros32(offset)], n.inputs[bits.Len32(offset)-1]
	e.inputs[a].floor--
	e.inputs[b].floor--
	if min(e.inputs[a].floor, e.inputs[b].floor) <= 0 {
		e.issueTickets(a)
		e.issueTickets(b)
	}
}

func (e *fast) proposeRelease(n *node) {
	if n.mode == drifting && n.lateral > 1 {
		return // its neurons have field 0 or z_C - 1
	}
	e.relax(n)
	e.offsets = n.appendActive(e.offsets[:0])
	for _, offset := range e.offsets {
		if n.cost(offset, true) == 1 {
			n.switchOff(offset)
			break
		}
	}
	e.reclassify(n)
}

func (e *fast) proposeDear() {
	h, u := e.random.pick(e.net.HiddenNeurons())
	j := sort.Search(len(e.nodes), func(j int) bool { return e.net.FirstHidden(j+1) > h })
	n := &e.nodes[j]
	offset := n.permitted.Configurations()[h-e.net.FirstHidden(j)] ^ n.fragment
	u *= e.probability.at(-2)
	e.relax(n)
	on := n.isOn(offset)
	if cost := n.cost(offset, on); cost >= 2 && u < e.probability.at(-cost) {
		n.toggle(offset, on)
	}
	e.reclassify(n)
}

func (e *fast) proposeInput(i int) {
	u := e.random.uniform() * e.probability.at(-1)
	floor := e.inputs[i].floor
	if floor > heldFloor/2 || u >= e.probability.at(-int(max(floor, 1))) {
		return
	}
	if support := e.readSupport(&e.inputs[i], heldFloor); support > 0 && u < e.probability.at(-int(support)) {
		e.flip(i)
	}
}
