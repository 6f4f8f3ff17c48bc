package sim

import "math/bits"

// crossPlateau runs the zero-temperature event loop for as long as nothing happens: a ticket
// is drawn, and drifting nodes object. That is nearly all of a recall. The function makes no
// calls, so the compiler keeps it in registers.
//
// It hands anything else back to the event loop, without having used the random numbers for
// it. If it has drawn a ticket, it returns that for redeem to finish, and otherwise -1.
func (e *fast) crossPlateau(end float64) int {
	const longestStay = 1 << 12 // so that cancellation is noticed
	meanWait, r := 2/float64(len(e.tickets)), e.random
	for range longestStay {
		e.random = r
		wait, inside := ziggurat(r.word())
		now := e.now + float64(wait*meanWait)
		if !inside || now >= end {
			return -1
		}
		e.now = now
		index, _ := bits.Mul64(r.word(), uint64(len(e.tickets)))
		t := e.tickets[index]
		in := &e.inputs[t>>1]
		slack := -int32(t&1) - in.floor
		for k := in.first; ; k++ {
			e.random = r
			if slack < 0 && k > in.first {
				break
			}
			if slack < 0 || k == in.end || e.edges[k].node.mode != drifting {
				return int(index)
			}
			n, word := e.edges[k].node, r.word()
			class, sure := n.drift.law.bracketAt(now - n.time).classOf(word)
			if !sure {
				return int(index)
			}
			n.drift, n.time = n.drift.target(class, word), now
			slack -= int32(n.drift.excess[n.ranks[e.edges[k].position]&noRank])
		}
	}
	return -1
}
