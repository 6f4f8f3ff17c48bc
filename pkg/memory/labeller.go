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
	recogniser
	pairs *pairing.Pairs
}

// recogniser is the part that a Labeller and a Retriever share. It takes a cue to a stable state.
type recogniser struct {
	memory      *Memory
	layer       *randomLayer // nil if the map reads the cue itself
	mapping     *label.Map
	patternBits int
	tolerance   float64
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
	// Ridge, if above zero, chooses the ridge map. It is the share of wrong bits to expect in a cue, such as
	// 0.05, and must be less than 0.5. That map tolerates more noise than the pseudoinverse on correlated
	// patterns, such as images, and it takes linearly dependent ones.
	//
	// If up to 2000 patterns are dependent and that map leaves some unrecognised, they are learned again
	// behind a layer of random threshold neurons: 8 for each pattern, and at least 1024. That layer is our
	// addition to the paper's scheme. The map behind it is plain least squares, whatever the value of Ridge.
	Ridge float64
}

// UnrecalledError lists the patterns that a Labeller does not recognise even without noise.
type UnrecalledError struct{ Indices []int }

func (e *UnrecalledError) Error() string {
	return fmt.Sprintf("%d of the patterns are not recognised even without noise, of which the first is pattern %d; "+
		"the Hebbian map needs patterns that are long, few and uncorrelated, "+
		"and the ridge map may need a lower Ridge; with more than %d patterns, most must be linearly independent",
		len(e.Indices), e.Indices[0], mostPatternsForLayer)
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
	if options.Hebbian && options.Ridge != 0 {
		return nil, errors.New("the options Hebbian and Ridge each choose a map, so set only one")
	}
	m, err := New(labelBits, options.Seed)
	if err != nil {
		return nil, err
	}
	l := &Labeller{recogniser: recogniser{memory: m, tolerance: cmp.Or(options.Tolerance, defaultTolerance)}}
	if err := l.learn(patterns, options); err != nil {
		return nil, err
	}
	if options.Ridge != 0 {
		if err := l.addLayerIfNeeded(ctx, patterns); err != nil {
			return nil, err
		}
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

	switch {
	case options.Hebbian:
		l.mapping, err = l.pairs.HebbianMap()
	case options.Ridge != 0:
		l.mapping, err = ridgeMap(l.pairs, options.Ridge)
	default:
		l.mapping, err = pseudoinverseMap(l.pairs)
	}
	if err != nil {
		return err
	}
	l.patternBits = len(patterns[0])
	return nil
}

// addLayerIfNeeded learns again behind a random layer if the patterns are linearly dependent and the map
// fails on one. It stops at the first failure, because a recall that fails is slow.
func (l *Labeller) addLayerIfNeeded(ctx context.Context, patterns [][]bool) error {
	if len(patterns) > mostPatternsForLayer {
		return nil
	}
	areIndependent := len(patterns) <= l.patternBits && label.FirstDependent(l.pairs.Patterns) < 0
	if areIndependent {
		return nil
	}
	for i, pattern := range patterns {
		identified, err := l.Identify(ctx, pattern)
		if err != nil && !errors.Is(err, ErrNotRecognised) {
			return err
		}
		if identified != i {
			return l.learnBehindLayer()
		}
	}
	return nil
}

// learnBehindLayer replaces the map by a random layer and a map from its responses to the same labels.
// That map has no ridge penalty, which would blur patterns that differ in a single bit.
func (l *Labeller) learnBehindLayer() (err error) {
	l.layer = newRandomLayer(l.pairs.Patterns, rand.New(rand.NewPCG(l.memory.seed, layerStream)))
	responses := make([]gf2.Vector, len(l.pairs.Patterns))
	for i, pattern := range l.pairs.Patterns {
		responses[i] = l.layer.respond(pattern)
	}
	l.mapping, err = label.NewLeastSquares(responses, l.pairs.Labels)
	return err
}

// ridgeMap refuses a repeated pattern, which the map would take but could not give two labels.
func ridgeMap(pairs *pairing.Pairs, corruption float64) (*label.Map, error) {
	indexByBits := map[string]int{}
	for i, pattern := range pairs.Patterns {
		bits := pattern.String()
		earlier, isRepeated := indexByBits[bits]
		if isRepeated {
			return nil, fmt.Errorf("pattern %d is a duplicate of pattern %d", i, earlier)
		}
		indexByBits[bits] = i
	}
	return pairs.RidgeMap(corruption)
}

// pseudoinverseMap words the pseudoinverse's refusals in terms of Options.
func pseudoinverseMap(pairs *pairing.Pairs) (*label.Map, error) {
	const advice = "Options{Ridge: 0.05} takes such patterns"
	count := len(pairs.Patterns)
	if count > 0 && count > pairs.Patterns[0].Len() {
		return nil, fmt.Errorf("too many patterns: the pseudoinverse holds at most %d of %[1]d bits, not %d; %s",
			pairs.Patterns[0].Len(), count, advice)
	}
	mapping, err := pairs.PseudoinverseMap()
	var dependence interface{ FirstDependent() int }
	if errors.As(err, &dependence) {
		return nil, fmt.Errorf("the patterns are linearly dependent: pattern %d is a sum of multiples of earlier ones; %s",
			dependence.FirstDependent(), advice)
	}
	return mapping, err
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
	noisy := gf2.FromBools(cue)
	state, err := l.stableState(ctx, noisy)
	if err != nil {
		return -1, err
	}
	index, found := l.pairs.IndexOf(state)
	if !found || l.isTooFar(noisy, l.pairs.Patterns[index]) {
		return -1, ErrNotRecognised
	}
	return index, nil
}

// stableState returns the state in which the network comes to rest from the map's guess, or ErrNotRecognised.
func (r *recogniser) stableState(ctx context.Context, cue gf2.Vector) (gf2.Vector, error) {
	if cue.Len() != r.patternBits {
		return gf2.Vector{}, fmt.Errorf("the cue has %d bits, but the patterns have %d", cue.Len(), r.patternBits)
	}
	input := cue
	if r.layer != nil {
		input = r.layer.respond(cue)
	}
	guess := gf2.NewVector(leastInputs)
	if err := r.mapping.Apply(guess, input); err != nil {
		return gf2.Vector{}, err
	}
	return r.memory.settle(ctx, guess, gf2.Vector{})
}

// isTooFar reports whether a cue differs from a pattern by more than the tolerance.
func (r *recogniser) isTooFar(cue, pattern gf2.Vector) bool {
	return float64(cue.Distance(pattern)) > r.tolerance*float64(r.patternBits)
}
