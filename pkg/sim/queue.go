package sim

import "math/bits"

// queue keeps the inputs in their bins. The engine for damaged networks keeps every neuron in it.
type queue struct {
	inputs   []coarseInput
	bins     [bins][]int32
	occupied uint64 // a bit for each bin that is not empty
	total    uint64 // the sum of the bounds, in units of the lowest, and so exact
}

type coarseInput struct {
	class class
	place int32 // in its bin
	bin   uint8
}

// bins is their number, and stands for no bin. Bin b holds rates up to 2^-b, and the last all that
// are lower too. Thirty million inputs in the first keep the total within 64 bits.
const (
	bins   = 40
	lowest = 1. / (1 << (bins - 1))
)

func (q *queue) copyFrom(other *queue) {
	q.inputs, q.occupied, q.total = append(q.inputs[:0], other.inputs...), other.occupied, other.total
	for b, bin := range &other.bins {
		q.bins[b] = append(q.bins[b][:0], bin...)
	}
}

// draw picks an input in proportion to its bound, and returns it and its bin.
func (q *queue) draw(word uint64) (input int32, bin int) {
	choice, _ := bits.Mul64(word, q.total)
	for rest := q.occupied; ; rest &= rest - 1 {
		bin = bits.TrailingZeros64(rest)
		members, shift := q.bins[bin], (bins-1-bin)&63
		if choice>>shift < uint64(len(members)) {
			return members[choice>>shift], bin
		}
		choice -= uint64(len(members)) << shift
	}
}

func (q *queue) move(i int32, bin uint8) {
	in := &q.inputs[i]
	if in.bin < bins {
		from := q.bins[in.bin]
		last := from[len(from)-1]
		from[in.place], q.inputs[last].place = last, in.place
		q.total -= 1 << (bins - 1 - in.bin)
		if q.bins[in.bin] = from[:len(from)-1]; len(from) == 1 {
			q.occupied &^= 1 << in.bin
		}
	}
	if in.bin = bin; bin < bins {
		in.place, q.bins[bin] = int32(len(q.bins[bin])), append(q.bins[bin], i)
		q.occupied, q.total = q.occupied|1<<bin, q.total+1<<(bins-1-bin)
	}
}

// clear empties every bin.
func (q *queue) clear() {
	for i := range q.inputs {
		q.inputs[i].bin = bins
	}
	for b := range q.bins {
		q.bins[b] = q.bins[b][:0]
	}
	q.occupied, q.total = 0, 0
}
