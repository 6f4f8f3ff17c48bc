package retrieval

import (
	"context"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
)

// Dense is the dense associative memory (Krotov and Hopfield 2016; Ramsauer and others 2021). It has a
// hidden neuron for each pattern, whose weights are that pattern. A step takes the state s to
// sign(S softmax(b Sᵀs)), where b is the inverse temperature.
//
// Here b is infinite, so the softmax is shared equally by the patterns nearest to the cue. Under random
// flips the nearest pattern is the likeliest, so no other b gives more exact recalls. On 200
// Fashion-MNIST images a smaller b gains less than 0.01 in overlap, and b = 0.01 blends the images.
// One step is enough, since a stored pattern is its own nearest.
type Dense struct {
	patternBits int
	patterns    []gf2.Vector
}

// NewDense stores patterns of one length.
func NewDense(patterns []gf2.Vector) (*Dense, error) {
	patternBits, err := lengthOf(patterns)
	if err != nil {
		return nil, err
	}
	dense := &Dense{patternBits: patternBits}
	for _, pattern := range patterns {
		dense.patterns = append(dense.patterns, pattern.Clone())
	}
	return dense, nil
}

// Recall takes one step from the cue. A field of zero takes its bit from the first of the nearest patterns.
// So a cue midway between two patterns gives one of them, where any other rule would give a blend.
func (d *Dense) Recall(ctx context.Context, output, cue gf2.Vector, _ *rand.Rand) error {
	if err := checkRecall(ctx, d.patternBits, output, cue); err != nil {
		return err
	}
	nearest := d.nearestTo(cue)
	output.CopyFrom(nearest[0])
	for i := range d.patternBits {
		field := 0
		for _, pattern := range nearest {
			field += sign(pattern, i)
		}
		if field != 0 {
			output.Set(i, field > 0)
		}
	}
	return nil
}

// nearestTo returns the patterns that differ from the cue in the fewest bits.
func (d *Dense) nearestTo(cue gf2.Vector) []gf2.Vector {
	var nearest []gf2.Vector
	least := d.patternBits
	for _, pattern := range d.patterns {
		distance := pattern.Distance(cue)
		if distance < least {
			least = distance
			nearest = nearest[:0]
		}
		if distance == least {
			nearest = append(nearest, pattern)
		}
	}
	return nearest
}

// Synapses returns 2FP.
func (d *Dense) Synapses() int { return DenseSynapses(d.patternBits, len(d.patterns)) }

// DenseSynapses returns the synapses of a dense memory. It has no size to choose.
func DenseSynapses(patternBits, patterns int) int { return 2 * patternBits * patterns }

// DenseBytes estimates the most memory that NewDense holds at once.
func DenseBytes(patternBits, patterns int) float64 { return vectorBytes(patterns, patternBits) }
