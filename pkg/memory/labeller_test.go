package memory

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestRidgeRecognisesMostOfMorePatternsThanBits(t *testing.T) {
	patterns := randomPatterns(72, 64, rand.New(rand.NewPCG(1, 1)))
	_, err := NewLabeller(t.Context(), patterns, Options{})
	if err == nil || !strings.Contains(err.Error(), "not 72; Options{Ridge") {
		t.Errorf("the pseudoinverse gave %v", err)
	}
	l, err := NewLabeller(t.Context(), patterns, Options{Ridge: 0.01})
	if l == nil {
		t.Fatal(err)
	}
	// No map is exact here, so a few labels may be more than the network can correct.
	report, someFail := errors.AsType[*UnrecalledError](err)
	if someFail && len(report.Indices) > len(patterns)/10 {
		t.Error(err)
	}
}

// The fifty strings differ in only seven bits, so at most eight are independent.
func TestNumberedItemsNeedAHashToBeRecognised(t *testing.T) {
	if testing.Short() {
		t.Skip("fifty recalls that fail take a long time")
	}
	var plain, hashed [][]bool
	for number := 1; number <= 50; number++ {
		text := fmt.Appendf(nil, "item %02d", number)
		hash := sha256.Sum256(text)
		plain = append(plain, Bits(text))
		hashed = append(hashed, Bits(append(text, hash[:]...)))
	}
	_, err := NewLabeller(t.Context(), plain, Options{})
	if err == nil || !strings.Contains(err.Error(), "earlier ones; Options{Ridge") {
		t.Errorf("the pseudoinverse gave %v", err)
	}
	l, err := NewLabeller(t.Context(), plain, Options{Ridge: 0.05})
	if _, isReported := errors.AsType[*UnrecalledError](err); l == nil || !isReported {
		t.Errorf("the ridge map gave %v", err)
	}

	rng := rand.New(rand.NewPCG(1, 1))
	l = must(NewLabeller(t.Context(), hashed, Options{Ridge: 0.05}))
	for i, pattern := range hashed {
		got, err := l.Identify(t.Context(), noisy(pattern, 0.05, rng))
		if got != i {
			t.Errorf("pattern %d: got %d and %v", i, got, err)
		}
	}
}

func TestBadUsesOfRidgeAreErrors(t *testing.T) {
	a := Bits([]byte("a"))
	b := Bits([]byte("b"))
	for _, test := range []struct {
		patterns [][]bool
		options  Options
		want     string
	}{
		{[][]bool{a, b}, Options{Ridge: 0.5}, "less than 0.5, not 0.5"},
		{[][]bool{a, b}, Options{Ridge: -1}, "not -1"},
		{[][]bool{a, b}, Options{Ridge: 0.1, Hebbian: true}, "set only one"},
		{[][]bool{a, b, a}, Options{Ridge: 0.1}, "pattern 2 is a duplicate of pattern 0"},
		{nil, Options{Ridge: 0.1}, "at least one pattern"},
	} {
		_, err := NewLabeller(t.Context(), test.patterns, test.options)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %q", err, test.want)
		}
	}
}
