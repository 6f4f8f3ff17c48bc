package memory

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestBitsComeHighestFirst(t *testing.T) {
	want := []bool{true, true, false, false, false, false, true, false}
	if got := Bits([]byte{0b1100_0010}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBytesPadsOnlyTheLastByte(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for length := range 26 {
		bits := random(length, rng)
		padded := slices.Clone(bits)
		for len(padded)%8 != 0 {
			padded = append(padded, false)
		}
		if got := Bits(Bytes(bits)); !slices.Equal(got, padded) {
			t.Errorf("%d bits came back as %v, want %v", length, got, padded)
		}
	}
}
