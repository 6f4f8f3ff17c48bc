package memory

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestRidgeRecognisesMorePatternsThanBits(t *testing.T) {
	patterns := randomPatterns(72, 64, rand.New(rand.NewPCG(1, 1)))
	_, err := NewLabeller(t.Context(), patterns, Options{})
	if err == nil || !strings.Contains(err.Error(), "not 72; Options{Ridge") {
		t.Errorf("the pseudoinverse gave %v", err)
	}
	_, err = NewLabeller(t.Context(), patterns, Options{Ridge: 0.01})
	if err != nil {
		t.Error(err)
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
