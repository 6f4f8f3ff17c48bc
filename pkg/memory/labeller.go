package memory

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"

	"example.com/acam/internal/pairing"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// Labeller recognises noisy copies of some patterns, as in the paper's Figure 6. A linear map sends
// each pattern to a stable state of its own, and the network cleans up what the map gives.
type Labeller struct {
	memory    *Memory
	pairs     *pairing.Pairs
	mapping   *label.Map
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
	return fmt.Sprintf("%d of the patterns are not recognised even without noise, of which the first is pattern %d; "+
		"the Hebbian map needs patterns that are long, few and uncorrelated", len(e.Indices), e.Indices[0])
}

const (
	// labelBits gives the network of the paper's Figure 6c.
	labelBits = 24
	// mostPatterns leaves half of the labels free, so that drawing an unused one stays quick.
	mostPatterns = 1 << (labelBits - 1)

	defaultTolerance = 0.25
)

// NewLabeller learns distinct patterns of one length, and then tries each. If some are not recognised, it
// returns an *UnrecalledError, and also a Labeller that works for the others.
func NewLabeller(ctx context.Context, patterns [][]bool, options Options) (*Labeller, error) {
	toleranceIsShare := options.Tolerance >= 0 && options.Tolerance <= 1
	if !toleranceIsShare || len(patterns) > mostPatterns {
		return nil, fmt.Errorf("need a tolerance from 0 to 1 and up to %d patterns, not %v and %d",
			mostPatterns, options.Tolerance, len(patterns))
	}
	m, err := New(labelBits, options.Seed)
	if err != nil {
		return nil, err
	}
	l := &Labeller{memory: m, tolerance: cmp.Or(options.Tolerance, defaultTolerance)}
	if err := l.learn(patterns, options); err != nil {
		return nil, err
	}
	unrecalled, err := l.findUnrecalled(ctx, patterns)
	if err != nil {
		return nil, err
	}
	if len(unrecalled) > 0 {
		return l, &UnrecalledError{Indices: unrecalled}
	}
	return l, nil
}

// learn gives each pattern a stable state as its label, and builds the map between them.
func (l *Labeller) learn(patterns [][]bool, options Options) (err error) {
	rng := rand.New(rand.NewPCG(options.Seed, labelStream))
	l.pairs = pairing.Draw(pairing.Request{
		Count:     len(patterns),
		States:    l.memory.space,
		LabelBits: leastInputs,
		Pattern:   func(index int) gf2.Vector { return gf2.FromBools(patterns[index]) },
	}, rng)

	if options.Hebbian {
		l.mapping, err = l.pairs.HebbianMap()
	} else {
		l.mapping, err = l.pairs.PseudoinverseMap()
	}
	return err
}

// findUnrecalled returns the indices of the patterns that are not identified as themselves.
func (l *Labeller) findUnrecalled(ctx context.Context, patterns [][]bool) ([]int, error) {
	var unrecalled []int
	for i, pattern := range patterns {
		identified, err := l.Identify(ctx, pattern)
		if err != nil && !errors.Is(err, ErrNotRecognised) {
			return nil, err
		}
		if identified != i {
			unrecalled = append(unrecalled, i)
		}
	}
	return unrecalled, nil
}

// Identify returns the index of the pattern that a cue is a noisy copy of, or -1 and ErrNotRecognised.
func (l *Labeller) Identify(ctx context.Context, cue []bool) (int, error) {
	patternBits := l.pairs.Patterns[0].Len()
	if len(cue) != patternBits {
		return -1, fmt.Errorf("the cue has %d bits, but the patterns have %d", len(cue), patternBits)
	}
	noisy := gf2.FromBools(cue)
	guess := gf2.NewVector(leastInputs)
	if err := l.mapping.Apply(guess, noisy); err != nil {
		return -1, err
	}
	state, err := l.memory.settle(ctx, guess, gf2.Vector{})
	if err != nil {
		return -1, err
	}
	index, found := l.pairs.IndexOf(state)
	if !found {
		return -1, ErrNotRecognised
	}
	differences := noisy.Distance(l.pairs.Patterns[index])
	if float64(differences) > l.tolerance*float64(patternBits) {
		return -1, ErrNotRecognised
	}
	return index, nil
}
