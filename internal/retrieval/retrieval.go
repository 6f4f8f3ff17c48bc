// Package retrieval holds the associative memories that the paper's network is compared with
// when a whole pattern must come back from a damaged copy, which is called the cue.
//
// Bits stand for +1 and -1. The matrix S has the P stored patterns, of F bits each, as its
// columns, and S⁺ is its pseudoinverse. No memory is told which bits of a cue are damaged, so
// a blanked block is to all of them a run of bits that are off.
//
// Each memory has a function that estimates its bytes, and one that counts its synapses, so that
// both are known before it is built.
package retrieval

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
)

// Memory gives stored patterns back. Every Memory of this package is safe for concurrent use, if
// each caller has its own output and rng. What a recall gives never depends on other recalls.
type Memory interface {
	// Recall overwrites output with the pattern that the cue leads to, and leaves the cue as it
	// is. Memories that update their neurons in random order draw that order from rng.
	Recall(ctx context.Context, output, cue gf2.Vector, rng *rand.Rand) error
	// Synapses returns the number of weights. A connection that runs both ways counts twice.
	Synapses() int
}

// mostSweeps ends a recall that has not come to rest. In a sweep, each neuron is updated once on average.
// An overloaded Hopfield network of 784 neurons needs about 80, unless a tie keeps a neuron flipping.
const mostSweeps = 1000

// lengthOf returns the number of bits that every pattern has.
func lengthOf(patterns []gf2.Vector) (int, error) {
	if len(patterns) == 0 || patterns[0].Len() == 0 {
		return 0, errors.New("a memory needs at least one pattern of at least one bit")
	}
	patternBits := patterns[0].Len()
	for p, pattern := range patterns {
		if pattern.Len() != patternBits {
			return 0, fmt.Errorf("pattern %d has %d bits, but pattern 0 has %d", p, pattern.Len(), patternBits)
		}
	}
	return patternBits, nil
}

// checkRecall returns an error if a recall should not start.
func checkRecall(ctx context.Context, patternBits int, output, cue gf2.Vector) error {
	if output.Len() != patternBits || cue.Len() != patternBits {
		return fmt.Errorf("got a cue of %d bits and an output of %d, but the patterns have %d",
			cue.Len(), output.Len(), patternBits)
	}
	return ctx.Err()
}

// sign returns bit i of a vector as +1 or -1.
func sign(v gf2.Vector, i int) int { return 2*int(v.Bit(i)) - 1 }

// vectorBytes estimates the bytes of some bit vectors, with their headers and the growth of their list.
func vectorBytes(count, bits int) float64 {
	const overhead = 112
	return float64(float64(count) * float64(bits/8+overhead))
}

// matrixBytes returns the bytes of a matrix of float64.
func matrixBytes(rows, columns int) float64 {
	return float64(8 * float64(rows) * float64(columns))
}
