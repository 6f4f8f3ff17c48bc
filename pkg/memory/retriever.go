package memory

import (
	"context"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// Retriever gives a whole pattern back from a noisy copy, out of weights alone. It has the map and the
// network of a Labeller, and a read-out: a second linear map, from the network's state back to the pattern.
// It holds no pattern and no label. Its weights take 7680 bytes for each bit of a pattern's length.
// With the random layer of Options.Ridge they take half of that, and about 4 kB for each of the layer's neurons.
//
// If the network reaches the right label, the output is exact for up to about as many patterns as the
// network has inputs, which is 480. Beyond that it has wrong bits, and no error says so: on random
// patterns about 2% with 600 of them, and 16% with 960.
type Retriever struct {
	recogniser
	readOut *label.Map
}

// NewRetriever returns a Retriever for the patterns of a Labeller, to which it keeps no reference.
func NewRetriever(l *Labeller) (*Retriever, error) {
	readOut, err := label.NewLeastSquares(l.pairs.Labels, l.pairs.Patterns)
	if err != nil {
		return nil, err
	}
	r := &Retriever{recogniser: l.recogniser, readOut: readOut.WeightsOnly()}
	r.mapping = l.mapping.WeightsOnly()
	return r, nil
}

// Retrieve returns the pattern that a cue is a noisy copy of. It returns ErrNotRecognised if the network
// gets stuck, or if the output differs from the cue by more than Options.Tolerance.
//
// That is how a foreign cue nearly always ends. But a Retriever cannot tell a label from another stable
// state, whose output is a mixture of the patterns. A cue within the tolerance of that gets the mixture.
func (r *Retriever) Retrieve(ctx context.Context, cue []bool) ([]bool, error) {
	noisy := gf2.FromBools(cue)
	state, err := r.stableState(ctx, noisy)
	if err != nil {
		return nil, err
	}
	pattern := gf2.NewVector(r.patternBits)
	if err := r.readOut.Apply(pattern, state); err != nil {
		return nil, err
	}
	if r.isTooFar(noisy, pattern) {
		return nil, ErrNotRecognised
	}
	return bools(pattern), nil
}
