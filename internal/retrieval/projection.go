package retrieval

import (
	"context"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/acam/pkg/gf2"
)

// zeroField is the size below which a field counts as zero. Rounding differs
// between processors, but by far less than this.
const zeroField = 1e-9

// Projection is a Hopfield network with the projection rule (Personnaz, Guyon and Dreyfus 1985), without
// self-coupling (Kanter and Sompolinsky 1987). Its weights SS⁺ project onto the span of the patterns,
// which is the set of all sums of their multiples. So a pattern that depends on others adds nothing.
//
// Self-coupling is the weight of a neuron onto itself, and a little of it helps near the limit of the rule.
// At F = 784, P = 500 and 5% flips, 0.15 times the mean diagonal of SS⁺ raises exact recall from 0.6 to 0.9.
// It hardly matters at P = 400, or on 200 images.
//
// A neuron whose field is zero keeps its state. That matters when two patterns differ in one bit, for that
// neuron then has no weights, and a coin would spoil even a clean cue.
//
// F independent patterns span everything, and then no weight is left at all. Such a network holds nothing,
// and gives random bits. To hand the cue back would pass for perfect recall of any number of patterns.
type Projection struct {
	patternBits int
	weights     *mat.Dense // nil if the patterns span everything
}

// NewProjection stores any patterns of one length, in time of order F·min(F, P)·(F + P).
func NewProjection(patterns []gf2.Vector) (*Projection, error) {
	patternBits, err := lengthOf(patterns)
	if err != nil {
		return nil, err
	}
	basis := orthonormalBasis(patterns)
	rank, _ := basis.Dims()
	if rank == patternBits {
		return &Projection{patternBits: patternBits}, nil
	}
	weights := mat.NewDense(patternBits, patternBits, nil)
	weights.Mul(basis.T(), basis)
	for i := range patternBits {
		weights.Set(i, i, 0)
	}
	return &Projection{patternBits: patternBits, weights: weights}, nil
}

// orthonormalBasis returns perpendicular rows of length 1 that span the patterns, by the method of Gram and Schmidt.
func orthonormalBasis(patterns []gf2.Vector) *mat.Dense {
	// Rounding leaves about 1e-14 of a dependent pattern.
	const leastRemainder = 1e-7
	patternBits := patterns[0].Len()
	basis := mat.NewDense(min(len(patterns), patternBits), patternBits, nil)
	rank := 0
	for _, pattern := range patterns {
		if rank == patternBits {
			break
		}
		remainder := basis.RawRowView(rank)
		for i := range remainder {
			remainder[i] = float64(sign(pattern, i))
		}
		removeSpan(remainder, basis, rank)
		if floats.Norm(remainder, 2) < leastRemainder {
			continue
		}
		removeSpan(remainder, basis, rank) // a second pass removes the rounding errors of the first
		floats.Scale(1/floats.Norm(remainder, 2), remainder)
		rank++
	}
	return mat.NewDense(rank, patternBits, basis.RawMatrix().Data[:rank*patternBits])
}

// removeSpan makes a vector perpendicular to the first rows of an orthonormal basis.
func removeSpan(vector []float64, basis *mat.Dense, rows int) {
	for r := range rows {
		row := basis.RawRowView(r)
		floats.AddScaled(vector, -floats.Dot(row, vector), row)
	}
}

// Recall runs the network from the cue. Each sweep updates every neuron once, in a new random order.
func (p *Projection) Recall(ctx context.Context, output, cue gf2.Vector, rng *rand.Rand) error {
	if err := checkRecall(ctx, p.patternBits, output, cue); err != nil {
		return err
	}
	if p.weights == nil {
		output.Randomize(rng)
		return nil
	}
	output.CopyFrom(cue)
	fields := make([]float64, p.patternBits)
	for i := range fields {
		floats.AddScaled(fields, float64(sign(output, i)), p.weights.RawRowView(i))
	}
	for range mostSweeps {
		flips := p.sweep(output, fields, rng)
		if flips == 0 || ctx.Err() != nil {
			break
		}
	}
	return ctx.Err()
}

// sweep flips the neurons that oppose their fields, keeps the fields up to date, and counts the flips.
func (p *Projection) sweep(state gf2.Vector, fields []float64, rng *rand.Rand) int {
	flips := 0
	for _, i := range rng.Perm(p.patternBits) {
		support := float64(sign(state, i)) * fields[i]
		if support < -zeroField {
			state.Flip(i)
			floats.AddScaled(fields, float64(2*sign(state, i)), p.weights.RawRowView(i))
			flips++
		}
	}
	return flips
}

// Synapses returns F(F - 1).
func (p *Projection) Synapses() int { return HopfieldSynapses(p.patternBits) }

// ProjectionBytes estimates the most memory that NewProjection holds at once.
func ProjectionBytes(patternBits, patterns int) float64 {
	weights := matrixBytes(patternBits, patternBits)
	basis := matrixBytes(min(patterns, patternBits), patternBits)
	return weights + basis
}
