package memory

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/acam/pkg/gf2"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func random(bits int, rng *rand.Rand) []bool {
	v := gf2.NewVector(bits)
	v.Randomize(rng)
	return bools(v)
}

func noisy(bits []bool, share float64, rng *rand.Rand) []bool {
	bits = slices.Clone(bits)
	for _, i := range rng.Perm(len(bits))[:int(share*float64(len(bits)))] {
		bits[i] = !bits[i]
	}
	return bits
}

func TestMessagesComeBackFromNoisyAndPartialCues(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for seed := range uint64(30) {
		bits := 1 + rng.IntN(70)
		m, message := must(New(bits, seed)), random(1+rng.IntN(bits), rng)
		state := must(m.Encode(message))
		cue, known := random(len(state), rng), noisy(make([]bool, len(state)), 0.75, rng)
		for i := range cue {
			cue[i] = known[i] && state[i] || !known[i] && cue[i]
		}
		for _, recalled := range [][]bool{must(m.Recall(t.Context(), noisy(state, 0.05, rng))), must(m.Complete(t.Context(), cue, known))} {
			if got := must(m.Decode(recalled)); !slices.Equal(got, append(message, make([]bool, bits-len(message))...)) {
				t.Fatalf("got %v, want %v", got, message)
			}
		}
		if _, err := m.Decode(noisy(state, 0.01, rng)); !errors.Is(err, ErrNotRecognised) {
			t.Errorf("a noisy state was decoded: %v", err)
		}
	}
}

// Memories of up to 24 bits have the same network, so a longer message gives a state that is
// stable in the shorter memory but is none of its messages.
func TestDecodeRefusesAStableStateThatEncodeNeverGives(t *testing.T) {
	const shortBits, longBits = 8, 24
	short := must(New(shortBits, 1))
	long := must(New(longBits, 1))
	for bit := range longBits {
		message := make([]bool, longBits)
		message[bit] = true
		state := must(long.Encode(message))
		if short.Network().Unsatisfied(gf2.FromBools(state)) > 0 {
			t.Fatal("the two memories have different networks")
		}
		var want error
		if bit >= shortBits {
			want = ErrNotRecognised
		}
		if _, err := short.Decode(state); !errors.Is(err, want) {
			t.Errorf("with bit %d on: got %v, want %v", bit, err, want)
		}
	}
}

func TestDecodeRefusesEverySingleError(t *testing.T) {
	m := must(New(8, 1))
	state := must(m.Encode(Bits([]byte("a"))))
	for input := range state {
		damaged := slices.Clone(state)
		damaged[input] = !damaged[input]
		if _, err := m.Decode(damaged); !errors.Is(err, ErrNotRecognised) {
			t.Fatalf("with input %d wrong: got %v", input, err)
		}
	}
}

func TestCompleteTrustsAKnownInputEvenIfItIsWrong(t *testing.T) {
	m := must(New(8, 1))
	state := must(m.Encode(Bits([]byte("a"))))
	cue := slices.Clone(state)
	cue[0] = !cue[0]
	known := slices.Repeat([]bool{true}, len(cue))
	if _, err := m.Complete(t.Context(), cue, known); !errors.Is(err, ErrNotRecognised) {
		t.Errorf("with the wrong input known: got %v", err)
	}
	known[0] = false
	if got, err := m.Complete(t.Context(), cue, known); !slices.Equal(got, state) {
		t.Errorf("with the wrong input unknown, the state was not restored: %v", err)
	}
}

// Users keep states, so a seed must mean the same network in every release.
func TestStatesAreFrozen(t *testing.T) {
	if got := fmt.Sprintf("%.8x", Bytes(must(must(New(40, 1)).Encode(Bits([]byte("hello")))))); got != "73b1d2ec119a5d13" {
		t.Errorf("the state starts with %s", got)
	}
}

func TestBadArgumentsAreErrors(t *testing.T) {
	m, rng := must(New(8, 1)), rand.New(rand.NewPCG(1, 1))
	failure := func(_ any, err error) error { return err }
	learn := func(patterns ...[]bool) error { return failure(NewLabeller(t.Context(), patterns, Options{})) }
	a, b := random(64, rng), random(64, rng)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for want, err := range map[string]error{
		"1 to 10000": failure(New(0, 1)), "holds 8": failure(m.Encode(a)), "480 inputs": failure(m.Recall(t.Context(), a)),
		"not recognised": failure(m.Recall(t.Context(), random(480, rng))), "canceled": failure(m.Recall(cancelled, random(480, rng))),
		"at least one pattern": learn(), "of 0 bits": learn(nil), "pair 1": learn(a, b[1:]), "pattern 2 is a duplicate": learn(a, b, a),
		"pattern 2 is a sum": learn(a, b, noisy(a, 1, rng), random(64, rng)),
		"patterns have 64":   failure(must(NewLabeller(t.Context(), [][]bool{a}, Options{})).Identify(t.Context(), nil)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestFiftyStringsAreLabelledOrReported(t *testing.T) {
	if testing.Short() {
		t.Skip("fifty recalls that fail take a long time")
	}
	rng := rand.New(rand.NewPCG(1, 1))
	patterns := make([][]bool, 50)
	for i := range patterns {
		text := make([]byte, 32)
		for k := range text {
			text[k] = 'a' + byte(rng.IntN(26))
		}
		patterns[i] = Bits(text)
	}
	l := must(NewLabeller(t.Context(), patterns, Options{}))
	for i, pattern := range patterns {
		if got, err := l.Identify(t.Context(), noisy(pattern, 0.03, rng)); got != i {
			t.Errorf("pattern %d: got %d and %v", i, got, err)
		}
	}
	_, err := NewLabeller(t.Context(), patterns, Options{Hebbian: true})
	if report, ok := errors.AsType[*UnrecalledError](err); !ok || len(report.Indices) != 50 {
		t.Errorf("the Hebbian map gave %v", err)
	}
}

func TestForeignCuesAreNotRecognised(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, count := range []int{1, 2, 20} {
		var patterns [][]bool
		for range count {
			patterns = append(patterns, random(1000, rng))
		}
		for _, hebbian := range []bool{false, true} {
			l := must(NewLabeller(t.Context(), patterns, Options{Hebbian: hebbian}))
			for range 8 {
				if got, err := l.Identify(t.Context(), random(1000, rng)); got != -1 || !errors.Is(err, ErrNotRecognised) {
					t.Fatalf("among %d patterns: got %d and %v", count, got, err)
				}
			}
		}
	}
}

// With one pattern the map leads nearly every cue to its label, so only the tolerance refuses any.
func TestToleranceIsTheGreatestShareOfWrongBits(t *testing.T) {
	const length = 400
	pattern := random(length, rand.New(rand.NewPCG(1, 1)))
	withWrongBits := func(count int) []bool {
		cue := slices.Clone(pattern)
		for i := range count {
			cue[i] = !cue[i]
		}
		return cue
	}
	for tolerance, mostWrong := range map[float64]int{0: 100, 0.125: 50, 0.375: 150} {
		l := must(NewLabeller(t.Context(), [][]bool{pattern}, Options{Tolerance: tolerance}))
		if got, err := l.Identify(t.Context(), withWrongBits(mostWrong)); got != 0 || err != nil {
			t.Errorf("tolerance %v, %d wrong bits: got %d and %v", tolerance, mostWrong, got, err)
		}
		if got, err := l.Identify(t.Context(), withWrongBits(mostWrong+1)); got != -1 || !errors.Is(err, ErrNotRecognised) {
			t.Errorf("tolerance %v, %d wrong bits: got %d and %v", tolerance, mostWrong+1, got, err)
		}
	}
}

func TestAToleranceMustBeAShare(t *testing.T) {
	patterns := [][]bool{random(64, rand.New(rand.NewPCG(1, 1)))}
	for _, tolerance := range []float64{-0.1, 1.1, math.NaN()} {
		_, err := NewLabeller(t.Context(), patterns, Options{Tolerance: tolerance})
		if err == nil || !strings.Contains(err.Error(), "tolerance from 0 to 1") {
			t.Errorf("tolerance %v: got %v", tolerance, err)
		}
	}
}
