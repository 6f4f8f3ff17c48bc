package retrieval

import (
	"context"
	"math/rand/v2"
	"sync"

	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

// Hopfield is the classic network, with the weights SSᵀ and no self-coupling. Its neurons are updated
// one at a time until none can flip. A neuron whose field is zero tosses a coin.
type Hopfield struct {
	patternBits int
	turn        sync.Mutex // the network holds the fields of one recall, so recalls take turns
	network     *baseline.Hopfield
}

// NewHopfield stores patterns of one length.
func NewHopfield(patterns []gf2.Vector) (*Hopfield, error) {
	patternBits, err := lengthOf(patterns)
	if err != nil {
		return nil, err
	}
	network, err := baseline.NewHopfield(patterns)
	if err != nil {
		return nil, err
	}
	return &Hopfield{patternBits: patternBits, network: network}, nil
}

// Recall runs the network from the cue.
func (h *Hopfield) Recall(ctx context.Context, output, cue gf2.Vector, rng *rand.Rand) error {
	if err := checkRecall(ctx, h.patternBits, output, cue); err != nil {
		return err
	}
	output.CopyFrom(cue)
	h.turn.Lock()
	defer h.turn.Unlock()
	_, err := h.network.Run(ctx, output, mostSweeps, rng)
	return err
}

// Synapses returns F(F - 1).
func (h *Hopfield) Synapses() int { return HopfieldSynapses(h.patternBits) }

// HopfieldSynapses returns the synapses of a Hopfield network, which are also those of the projection rule.
func HopfieldSynapses(patternBits int) int { return patternBits * (patternBits - 1) }

// HopfieldBytes estimates the most memory that NewHopfield holds at once.
func HopfieldBytes(patternBits, patterns int) float64 {
	weights := float64(matrixBytes(patternBits, patternBits) / 2) // they have 32 bits
	return weights + vectorBytes(patterns, patternBits) + vectorBytes(patternBits, patterns)
}
