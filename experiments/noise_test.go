package experiments

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

const (
	noiseInputs     = 250
	noiseCorruption = 0.05 // 12.5 inputs
	roundedErrors   = 13
)

// corruptions describes 100 cues that were made from the zero state.
type corruptions struct {
	errors         []float64 // of each cue
	totalExpansion float64   // of the sets of inputs that were chosen
	lastCue        gf2.Vector
	corrupter      *corrupter
}

func corruptZeroStates(noise string) corruptions {
	rng := rand.New(rand.NewPCG(1, 1))
	g := must(graph.Irregular().Draw(noiseInputs, rng))
	made := corruptions{lastCue: gf2.NewVector(noiseInputs), corrupter: newCorrupter(noise, g, rng)}
	for range 100 {
		made.lastCue.Clear()
		made.corrupter.corrupt(made.lastCue, noiseCorruption)
		made.errors = append(made.errors, float64(made.lastCue.Count()))
		made.totalExpansion += made.corrupter.subset.Expansion()
	}
	return made
}

func TestExactKindsOfNoiseFlipAsManyInputsButExpandEverWorse(t *testing.T) {
	lastExpansion := math.Inf(1)
	for _, noise := range []string{randomNoise, clusteredNoise, adversarialNoise} {
		made := corruptZeroStates(noise)
		if slices.Min(made.errors) != roundedErrors || slices.Max(made.errors) != roundedErrors {
			t.Errorf("%s: flipped %v", noise, made.errors)
		}
		if made.totalExpansion >= lastExpansion {
			t.Errorf("%s: the expansion is %v, and that of the kind before %v", noise, made.totalExpansion, lastExpansion)
		}
		lastExpansion = made.totalExpansion
	}
}

// Half of the erased inputs are guessed right.
func TestOtherKindsOfNoiseGiveTheirMeanNumberOfErrors(t *testing.T) {
	for noise, want := range map[string]float64{
		independentNoise: 12.5,
		partialCue:       6.5,
		partialHeldCue:   6.5,
		erasureNoise:     6.25,
	} {
		checkMean(t, noise, corruptZeroStates(noise).errors, expectation{mean: want})
	}
}

func TestAPartialCueHoldsTheKnownInputsAndNoWrongOne(t *testing.T) {
	made := corruptZeroStates(partialHeldCue)
	held := made.corrupter.held
	if held.Count() != noiseInputs-roundedErrors {
		t.Errorf("%d inputs are held", held.Count())
	}
	for wrong := range made.lastCue.Ones() {
		if held.Get(wrong) {
			t.Errorf("the wrong input %d is held", wrong)
		}
	}
}

func TestPortionRoundsEveryDecimalHalfUp(t *testing.T) {
	for percent := range 101 {
		for n := range 200 {
			want := (percent*n + 50) / 100
			if got := portion(float64(percent)/100, n); got != want {
				t.Fatalf("%d%% of %d is %d, want %d", percent, n, got, want)
			}
		}
	}
}

func TestFlipExactlyFlipsSoManyBitsAndFavoursNone(t *testing.T) {
	const length = 8
	rng := rand.New(rand.NewPCG(1, 1))
	var flips [length][]float64
	for range 2000 {
		bits := gf2.NewVector(length)
		flipExactly(bits, 0.25, rng)
		if bits.Count() != 2 {
			t.Fatalf("a quarter of the bits is %v", bits)
		}
		for i := range length {
			flips[i] = append(flips[i], float64(bits.Bit(i)))
		}
	}
	for i := range length {
		checkMean(t, fmt.Sprint("bit ", i), flips[i], expectation{mean: 0.25})
	}
}
