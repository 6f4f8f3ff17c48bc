package memory

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// numberedItems returns the bits of "item 01", "item 02" and so on.
func numberedItems(count int) [][]bool {
	var patterns [][]bool
	for number := 1; number <= count; number++ {
		patterns = append(patterns, Bits(fmt.Appendf(nil, "item %02d", number)))
	}
	return patterns
}

// checkRecall checks that each cue is identified as the pattern of the same index, and retrieves that pattern.
func checkRecall(t *testing.T, l *Labeller, cues, patterns [][]bool) {
	t.Helper()
	r := must(NewRetriever(l))
	for i, cue := range cues {
		index, err := l.Identify(t.Context(), cue)
		if index != i {
			t.Fatalf("pattern %d: got %d and %v", i, index, err)
		}
		got, err := r.Retrieve(t.Context(), cue)
		if !slices.Equal(got, patterns[i]) {
			t.Fatalf("pattern %d did not come back: %v", i, err)
		}
	}
}

// The fifty strings differ in only seven bits, so at most eight are independent.
func TestNumberedItemsComeBackDespiteNoiseInTheirSharedBits(t *testing.T) {
	patterns := numberedItems(50)
	_, err := NewLabeller(t.Context(), patterns, Options{})
	if err == nil || !strings.Contains(err.Error(), "earlier ones; Options{Ridge") {
		t.Errorf("the pseudoinverse gave %v", err)
	}
	var cues [][]bool
	for number := 1; number <= len(patterns); number++ {
		cues = append(cues, Bits(fmt.Appendf(nil, "ATOM-%02d", number)))
	}
	checkRecall(t, must(NewLabeller(t.Context(), patterns, Options{Ridge: 0.05})), cues, patterns)
}

func TestPatternsAndTheirInversesComeBackFromNoisyCues(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	var patterns, cues [][]bool
	// With an odd length no sum is zero, so only the biases make the responses independent.
	for _, pattern := range randomPatterns(5, 201, rng) {
		inverse := make([]bool, len(pattern))
		for i, on := range pattern {
			inverse[i] = !on
		}
		patterns = append(patterns, pattern, inverse)
		cues = append(cues, noisy(pattern, 0.05, rng), noisy(inverse, 0.05, rng))
	}
	checkRecall(t, must(NewLabeller(t.Context(), patterns, Options{Ridge: 0.05})), cues, patterns)
}

func TestPatternsThatTheRidgeMapRecognisesGetNoLayer(t *testing.T) {
	for _, count := range []int{10, 65} {
		patterns := randomPatterns(count, 64, rand.New(rand.NewPCG(1, 1)))
		l := must(NewLabeller(t.Context(), patterns, Options{Ridge: 0.01}))
		if l.layer != nil {
			t.Errorf("%d patterns of 64 bits got a layer", count)
		}
	}
}

// Both sets get the smallest layer, and vary in the same bits.
func TestRetrieverBehindALayerDoesNotGrowWithItsPatterns(t *testing.T) {
	size := func(count int) int {
		l := must(NewLabeller(t.Context(), numberedItems(count), Options{Ridge: 0.05}))
		return numbersIn(reflect.ValueOf(must(NewRetriever(l))))
	}
	few, many := size(40), size(50)
	if few != many {
		t.Errorf("it holds %d numbers for 40 patterns, and %d for 50", few, many)
	}
}
