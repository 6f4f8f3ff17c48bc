package sim

import (
	"math/bits"

	"example.com/acam/internal/base/portable"
)

// relax brings a node up to the present. Between flips of its inputs and uphill
// moves, a node is a Markov chain of its own, so this can wait until it is read.
// The caller must then renew the node's mode and floor.
func (e *fast) relax(n *node) {
	if n.mode == unsettled {
		e.replay(n)
	}
	elapsed := e.now - n.time
	n.time = e.now
	switch n.mode {
	case drifting:
		n.drift = n.drift.after(elapsed, &e.random)
		n.near = spread(n.drift.members, n.neighbours)
	case stray:
		// Beside the match, a neuron at distance d has field 1 - d.
		if e.random.exponential() < elapsed*e.probability.at(bits.OnesCount32(n.far[0])-1) {
			n.far = n.far[:0]
		}
	case attended:
		n.near = e.attendant(n, elapsed)
	case flickering:
		changed := (1 - portable.Exp(-elapsed)) / 2
		for rest := n.neighbours; rest != 0; rest &= rest - 1 {
			n.near ^= rest & -rest * uint32(asInt(e.random.uniform() < changed))
		}
	case still, unsettled:
	}
}

// replay updates the neurons of an unsettled node one by one, until it settles or
// reaches the present. It skips the inactive far neurons, whose fields are negative
// unless the node is silent.
func (e *fast) replay(n *node) {
	for n.mode == unsettled {
		far, near := len(n.far), bits.OnesCount32(n.neighbours)
		candidates := far + near + asInt(n.satisfied)
		silent := n.lateral > 0 && n.active() == 0
		if silent {
			candidates = len(n.permitted.Configurations())
		}
		if n.time += e.random.exponential() / float64(candidates); n.time >= e.now {
			return
		}
		index, u := e.random.pick(candidates)
		var offset uint32
		switch {
		case silent:
			offset = n.permitted.Configurations()[index] ^ n.fragment
		case index < far:
			offset = n.far[index]
		case index < far+near:
			offset = spread(1<<(index-far), n.neighbours)
		}
		on := index < far || n.isOn(offset)
		if cost := n.cost(offset, on); cost > 0 || u >= e.probability.at(-cost) {
			continue
		}
		if index < far {
			n.dropFar(index)
		} else {
			n.toggle(offset, on)
		}
		mode, _ := n.classify()
		e.enter(n, mode)
	}
}

// enter sets a node's mode, and finds its state in the drift chain if need be.
func (e *fast) enter(n *node, mode mode) {
	n.mode = mode
	n.sparkable = n.lateral > 0 && (mode == still && n.matchOn || mode == stray && bits.OnesCount32(n.far[0]) == 2)
	if mode != drifting {
		return
	}
	m := 0
	for position := range n.inputs {
		n.ranks[position] = noRank
		if n.neighbours>>position&1 == 1 {
			n.ranks[position] = uint8(m)
			m++
		}
	}
	low, high := int(n.ranks[bits.TrailingZeros32(n.near)]), int(n.ranks[bits.Len32(n.near)-1])
	if high > low {
		low += m + high*(high-1)/2
	}
	n.drift = &driftChains[m]().states[low]
}

// attendant draws which of the m neighbours, if any, is active beside the match.
// Each joins a lone match at rate 1/2 and leaves at rate 1/2.
func (e *fast) attendant(n *node, elapsed float64) uint32 {
	m, attended := bits.OnesCount32(n.neighbours), float64(asInt(n.near != 0))
	index, u := e.random.pick(m)
	// past counts the outcomes that u lies beyond: no attendant, and the same one throughout.
	past := func(memory, stayed float64) int {
		none := (1-memory)/float64(m+1) + float64(memory*(1-attended))
		return asInt(u >= none) + asInt(u >= none+float64(stayed*attended))
	}
	// Both limits move one way with each decay, so bounds on those nearly always decide.
	fast, slow := elapsed*float64(m+1)/2, elapsed/2
	leastMemory, mostMemory := decayBounds(fast)
	leastStayed, mostStayed := decayBounds(slow)
	outcome := past(mostMemory, leastStayed)
	if outcome != past(leastMemory, mostStayed) {
		outcome = past(portable.Exp(-fast), portable.Exp(-slow))
	}
	switch outcome {
	case 0:
		return 0
	case 1:
		return n.near
	}
	return spread(1<<index, n.neighbours)
}

const decaySteps = 64 // in a unit

var decays = func() (table [16*decaySteps + 2]float64) {
	for i := range len(table) - 1 {
		table[i] = portable.Exp(-float64(i) / decaySteps)
	}
	return table
}()

// decayBounds brackets exp(-x), with room for rounding.
func decayBounds(x float64) (least, most float64) {
	i := int(min(x*decaySteps, float64(len(decays)-2)))
	return decays[i+1] - 1e-9, decays[i] + 1e-9
}
