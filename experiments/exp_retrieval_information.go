package experiments

// This file measures how much the outputs of a memory say about the patterns that it stored.

import (
	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
)

// jointCounts says how often each value of a stored bit, the first index, came with each value of an output bit.
type jointCounts [2][2]int

// information returns the mutual information of the two bits: how many bits the one tells about the other.
func (c jointCounts) information() float64 {
	total := float64(c[0][0] + c[0][1] + c[1][0] + c[1][1])
	bits := 0.0
	for stored := range 2 {
		for output := range 2 {
			together := float64(c[stored][output])
			if together == 0 {
				continue
			}
			withStored := float64(c[stored][0] + c[stored][1])
			withOutput := float64(c[0][output] + c[1][output])
			overChance := together * total / (withStored * withOutput)
			bits += float64(together / total * portable.Log2(overChance))
		}
	}
	return max(0, bits) // rounding can leave it just below
}

// bitTally holds the joint counts at each position of a pattern.
type bitTally []jointCounts

func (t bitTally) add(stored, output gf2.Vector) {
	for position := range t {
		t[position][stored.Bit(position)][output.Bit(position)]++
	}
}

// informationByPosition returns the bits that an output tells about its pattern, position by position. It gives no
// credit for knowing the average pattern. But what several positions share is counted at each of them.
func (t bitTally) informationByPosition() float64 {
	bits := 0.0
	for _, counts := range t {
		bits += counts.information()
	}
	return bits
}

// pooledInformation returns the same for random patterns. Their positions are all alike, so their counts can be
// added, and a few trials are enough.
func (t bitTally) pooledInformation() float64 {
	var pooled jointCounts
	for _, counts := range t {
		for stored := range 2 {
			pooled[stored][0] += counts[stored][0]
			pooled[stored][1] += counts[stored][1]
		}
	}
	return float64(len(t)) * pooled.information()
}
