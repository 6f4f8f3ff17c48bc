package memory

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// Labeller recognises noisy copies of some patterns, as in the paper's Figure 6. A linear map sends
// each pattern to a stable state of its own, and the network cleans up what the map gives.
type Labeller struct {
	memory    *Memory
	mapping   *label.Map
	patterns  []gf2.Vector
	indices   map[string]int // by label
	tolerance float64
}

// Options chooses a Labeller. The zero value suits most patterns.
type Options struct {
	Seed uint64
	// Hebbian chooses the paper's Hebbian map, which works only for uncorrelated patterns. The
	// default, its pseudoinverse, works for any that are linearly independent.
	Hebbian bool
	// Tolerance is the greatest share of bits in which a cue may differ from the pattern that it is
	// taken for. Zero stands for 0.25. Without such a test, a map of few patterns takes nearly any
	// cue for one of them. Lower it if foreign cues can be that similar to the patterns.
	Tolerance float64
}

// UnrecalledError lists the patterns that a Labeller does not recognise even without noise.
type UnrecalledError struct{ Indices []int }

func (e *UnrecalledError) Error() string {
	return fmt.Sprintf("%d of the patterns are not recognised even without noise, of which the first is pattern %d; the Hebbian map needs patterns that are long, few and uncorrelated",
		len(e.Indices), e.Indices[0])
}

// labelBits gives the network of the paper's Figure 6c.
const labelBits = 24

// NewLabeller learns distinct patterns of one length, and then tries each. If some are not recognised, it
// returns an *UnrecalledError, and also a Labeller that works for the others.
func NewLabeller(ctx context.Context, patterns [][]bool, options Options) (*Labeller, error) {
	if !(options.Tolerance >= 0 && options.Tolerance <= 1) || len(patterns) > 1<<(labelBits-1) {
		return nil, fmt.Errorf("need a tolerance from 0 to 1 and up to %d patterns, not %v and %d", 1<<(labelBits-1), options.Tolerance, len(patterns))
	}
	m, err := New(labelBits, options.Seed)
	if err != nil {
		return nil, err
	}
	l := &Labeller{memory: m, indices: map[string]int{}, tolerance: cmp.Or(options.Tolerance, 0.25)}
	if err := l.learn(patterns, options); err != nil {
		return nil, err
	}
	var unrecalled []int
	for i, pattern := range patterns {
		if index, err := l.Identify(ctx, pattern); err != nil && !errors.Is(err, ErrNotRecognised) {
			return nil, err
		} else if index != i {
			unrecalled = append(unrecalled, i)
		}
	}
	if unrecalled != nil {
		return l, &UnrecalledError{unrecalled}
	}
	return l, nil
}

func (l *Labeller) learn(patterns [][]bool, options Options) (err error) {
	var labels []gf2.Vector
	for rng := rand.New(rand.NewPCG(options.Seed, labelStream)); len(labels) < len(patterns); {
		state := gf2.NewVector(leastInputs)
		l.memory.space.Sample(state, rng)
		if _, used := l.indices[state.String()]; !used {
			l.indices[state.String()] = len(labels)
			l.patterns, labels = append(l.patterns, gf2.FromBools(patterns[len(labels)])), append(labels, state)
		}
	}
	if !options.Hebbian {
		l.mapping, err = label.NewPseudoinverse(l.patterns, labels)
		return err
	}
	hebbian, err := label.NewHebbian(l.patterns, labels)
	if err == nil {
		l.mapping = &hebbian.Map
	}
	return err
}

// Identify returns the index of the pattern that a cue is a noisy copy of, or -1 and ErrNotRecognised.
func (l *Labeller) Identify(ctx context.Context, cue []bool) (int, error) {
	if length := l.patterns[0].Len(); len(cue) != length {
		return -1, fmt.Errorf("the cue has %d bits, but the patterns have %d", len(cue), length)
	}
	pattern, state := gf2.FromBools(cue), gf2.NewVector(leastInputs)
	err := l.mapping.Apply(state, pattern)
	if err == nil {
		state, err = l.memory.settle(ctx, state, gf2.Vector{})
	}
	if err != nil {
		return -1, err
	}
	index, known := l.indices[state.String()]
	if !known || float64(pattern.Distance(l.patterns[index])) > l.tolerance*float64(len(cue)) {
		return -1, ErrNotRecognised
	}
	return index, nil
}
