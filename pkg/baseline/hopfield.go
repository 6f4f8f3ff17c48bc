package baseline

import (
	"context"
	"errors"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
)

// Hopfield is the classic network: N neurons with states ±1, fully connected by the
// Hebbian weights W_ij = Σ ξ_i ξ_j over the stored patterns ξ.
type Hopfield struct {
	patterns []gf2.Vector
	weights  [][]int32
	fields   []int32
	state    gf2.Vector
}

// NewHopfield stores patterns of one length, in time and memory of order N².
func NewHopfield(patterns []gf2.Vector) (*Hopfield, error) {
	if len(patterns) == 0 {
		return nil, errors.New("baseline: a Hopfield network needs a pattern")
	}
	n := patterns[0].Len()
	byNeuron := make([]gf2.Vector, n)
	for i := range byNeuron {
		byNeuron[i] = gf2.NewVector(len(patterns))
	}
	for p, pattern := range patterns {
		if pattern.Len() != n {
			return nil, errors.New("baseline: the patterns differ in length")
		}
		for i := range pattern.Ones() {
			byNeuron[i].Flip(p)
		}
	}
	h := &Hopfield{weights: make([][]int32, n), fields: make([]int32, n)}
	for _, pattern := range patterns {
		h.patterns = append(h.patterns, pattern.Clone())
	}
	for i := range h.weights {
		h.weights[i] = make([]int32, n)
		for j := range i {
			weight := int32(len(patterns) - 2*byNeuron[i].Distance(byNeuron[j]))
			h.weights[i][j], h.weights[j][i] = weight, weight
		}
	}
	return h, nil
}

// Energy returns E = -Σ W_ij s_i s_j over pairs, for a state of N bits.
func (h *Hopfield) Energy(state gf2.Vector) int {
	h.load(state)
	twice := 0
	for i := range h.fields {
		twice += h.gain(i)
	}
	return twice / 2
}

// Run evolves state at zero temperature for at most the given time. Several runs may go on at once.
func (h *Hopfield) Run(ctx context.Context, state gf2.Vector, sweeps float64, rng *rand.Rand) (Result, error) {
	if state.Len() != h.size() {
		return Result{}, errors.New("baseline: the state needs one bit per neuron")
	}
	run := &Hopfield{patterns: h.patterns, weights: h.weights, fields: make([]int32, h.size())}
	run.load(state)
	return descend(ctx, run, sweeps, rng)
}

// load sums the fields by pattern, which is cheaper than by weight: with the overlaps m, neuron i
// has the field Σ ξ_i m, less its own part in those.
func (h *Hopfield) load(state gf2.Vector) {
	h.state = state
	clear(h.fields)
	var overlaps int32
	for _, pattern := range h.patterns {
		overlap := int32(h.size() - 2*pattern.Distance(state))
		overlaps += overlap
		for i := range pattern.Ones() {
			h.fields[i] += 2 * overlap
		}
	}
	for i := range h.fields {
		h.fields[i] -= overlaps + int32(len(h.patterns))*h.sign(i)
	}
}

func (h *Hopfield) sign(i int) int32 { return 2*int32(h.state.Bit(i)) - 1 }

func (h *Hopfield) size() int { return len(h.fields) }

func (h *Hopfield) gain(i int) int { return int(-h.sign(i) * h.fields[i]) }

func (h *Hopfield) flip(i int) {
	h.state.Flip(i)
	change, fields := 2*h.sign(i), h.fields[:len(h.weights[i])]
	for j, weight := range h.weights[i] {
		fields[j] += change * weight
	}
}
