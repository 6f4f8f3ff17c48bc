package sim

import (
	"math/bits"
	"math/rand/v2"

	"example.com/acam/internal/base/portable"
)

// random is an engine's own generator: wyrand (Wang Yi; the Go runtime uses it too), with
// a ziggurat for waiting times (Marsaglia and Tsang). Unlike those of math/rand/v2, its
// draws inline into the inner loops, and a copy of it can look ahead.
type random struct{ counter uint64 }

// reseed starts a stream that takes exactly one word from rng, however long the
// run turns out to be.
func (r *random) reseed(rng *rand.Rand) { r.counter = rng.Uint64() }

func (r *random) word() uint64 {
	r.counter += 0xa0761d6478bd642f
	high, low := bits.Mul64(r.counter, r.counter^0xe7037ed1a0b428db)
	return high ^ low
}

// uniform returns a number in [0, 1).
func (r *random) uniform() float64 { return unit(r.word()) }

// pick returns an integer in [0, n) and, from the rest of the same 64 random bits,
// an independent number in [0, 1).
func (r *random) pick(n int) (int, float64) {
	index, rest := bits.Mul64(r.word(), uint64(n))
	return int(index), unit(rest)
}

func unit(word uint64) float64 { return float64(float64(int64(word>>11)) / (1 << 53)) }

// The ziggurat is 256 stacked rectangles of equal area that cover exp(-x), given by their
// widths and the heights of their bases. The lowest includes the tail beyond zigguratTail.
var zigguratEdges, zigguratHeights = func() (edges, heights [257]float64) {
	edges[0], edges[1], heights[1], heights[256] = zigguratTail+1, zigguratTail, portable.Exp(-zigguratTail), 1
	area := edges[0] * heights[1]
	for i := 2; i < 256; i++ {
		heights[i] = heights[i-1] + area/edges[i-1]
		edges[i] = -portable.Log(heights[i])
	}
	return edges, heights
}()

const zigguratTail = 7.69711747013104972

// exponential returns a waiting time of mean 1.
func (r *random) exponential() float64 {
	word := r.word()
	if x, inside := ziggurat(word); inside {
		return x
	}
	return r.exponentialAtEdge(word)
}

// ziggurat turns a word into a waiting time, unless that is one of the 2% that fall at
// the edge of their rectangle. It is separate so that it inlines.
func ziggurat(word uint64) (x float64, inside bool) {
	layer := int(uint8(word))
	x = unit(word) * zigguratEdges[layer]
	return x, x < zigguratEdges[layer+1]
}

func (r *random) exponentialAtEdge(word uint64) float64 {
	layer := int(uint8(word))
	if layer == 0 {
		return zigguratTail + r.exponential()
	}
	x, _ := ziggurat(word)
	if bottom, top := zigguratHeights[layer], zigguratHeights[layer+1]; bottom+float64(r.uniform()*(top-bottom)) < portable.Exp(-x) {
		return x
	}
	return r.exponential()
}
