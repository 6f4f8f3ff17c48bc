package retrieval

import (
	"context"
	"math/rand/v2"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
)

// denseBeta is the inverse temperature b.
const denseBeta = 8

// Dense is the dense associative memory (Krotov and Hopfield 2016; Ramsauer and others 2021). It has a
// hidden neuron for each pattern, whose weights are that pattern. Its output is sign(S softmax(b Sᵀs)).
type Dense struct {
	patternBits int
	patterns    []gf2.Vector
	beta        float64
}

// NewDense stores patterns of one length.
func NewDense(patterns []gf2.Vector) (*Dense, error) {
	patternBits, err := lengthOf(patterns)
	if err != nil {
		return nil, err
	}
	dense := &Dense{patternBits: patternBits, beta: denseBeta}
	for _, pattern := range patterns {
		dense.patterns = append(dense.patterns, pattern.Clone())
	}
	return dense, nil
}

// Recall takes one step from the cue.
func (d *Dense) Recall(ctx context.Context, output, cue gf2.Vector, _ *rand.Rand) error {
	if err := checkRecall(ctx, d.patternBits, output, cue); err != nil {
		return err
	}
	overlaps := make([]int, len(d.patterns))
	for p, pattern := range d.patterns {
		overlaps[p] = d.patternBits - 2*pattern.Distance(cue)
	}
	greatest := slices.Max(overlaps)
	fields := make([]float64, d.patternBits)
	for p, pattern := range d.patterns {
		// The softmax would divide every activity by their sum, which changes no sign.
		activity := portable.Exp(d.beta * float64(overlaps[p]-greatest))
		if activity < zeroField {
			continue
		}
		for i := range fields {
			fields[i] += float64(activity * float64(sign(pattern, i)))
		}
	}
	output.CopyFrom(d.patterns[slices.Index(overlaps, greatest)])
	for i, field := range fields {
		if field > zeroField || field < -zeroField {
			output.Set(i, field > 0)
		}
	}
	return nil
}

// Synapses returns 2FP.
func (d *Dense) Synapses() int { return DenseSynapses(d.patternBits, len(d.patterns)) }

// DenseSynapses returns the synapses of a dense memory. It has no size to choose.
func DenseSynapses(patternBits, patterns int) int { return 2 * patternBits * patterns }

// DenseBytes estimates the most memory that NewDense holds at once.
func DenseBytes(patternBits, patterns int) float64 { return vectorBytes(patterns, patternBits) }
