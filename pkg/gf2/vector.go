// Package gf2 provides bit vectors and the null space of a sparse matrix over
// the field with two elements.
package gf2

import (
	"iter"
	"math/bits"
	"math/rand/v2"
	"slices"
)

const wordBits = 64

// Vector is a fixed-length string of bits. Like a slice it refers to its
// storage, so copies share bits; use Clone for an independent one. Methods that
// take a second vector require it to have the same length.
type Vector struct {
	words  []uint64
	length int
}

// NewVector returns a vector of length zeros.
func NewVector(length int) Vector {
	return Vector{words: make([]uint64, (length+wordBits-1)/wordBits), length: length}
}

// FromBools returns the vector that has a one wherever values is true.
func FromBools(values []bool) Vector {
	v := NewVector(len(values))
	for i, value := range values {
		v.Set(i, value)
	}
	return v
}

// Len returns the number of bits.
func (v Vector) Len() int { return v.length }

// Get reports whether bit i is one.
func (v Vector) Get(i int) bool { return v.Bit(i) != 0 }

// Bit returns bit i as 0 or 1.
func (v Vector) Bit(i int) uint32 { return uint32(v.words[i>>6]>>(uint(i)&63)) & 1 }

// Set makes bit i one or zero.
func (v Vector) Set(i int, one bool) {
	if v.Get(i) != one {
		v.Flip(i)
	}
}

// Flip inverts bit i.
func (v Vector) Flip(i int) { v.words[i>>6] ^= 1 << (uint(i) & 63) }

// Clear makes every bit zero.
func (v Vector) Clear() { clear(v.words) }

// CopyFrom overwrites v with other.
func (v Vector) CopyFrom(other Vector) { copy(v.words, other.words) }

// Clone returns an independent copy.
func (v Vector) Clone() Vector { return Vector{words: slices.Clone(v.words), length: v.length} }

// Randomize sets every bit by a fair coin.
func (v Vector) Randomize(rng *rand.Rand) {
	for i := range v.words {
		v.words[i] = rng.Uint64()
	}
	if used := v.length % wordBits; used != 0 {
		v.words[len(v.words)-1] &= 1<<used - 1
	}
}

// Xor adds other to v.
func (v Vector) Xor(other Vector) { xorWords(v.words, other.words) }

// Count returns the number of ones.
func (v Vector) Count() int {
	count := 0
	for _, word := range v.words {
		count += bits.OnesCount64(word)
	}
	return count
}

// Distance returns the Hamming distance to other.
func (v Vector) Distance(other Vector) int {
	count := 0
	theirs := other.words[:len(v.words)]
	for i, word := range v.words {
		count += bits.OnesCount64(word ^ theirs[i])
	}
	return count
}

// Equal reports whether two vectors have the same length and bits.
func (v Vector) Equal(other Vector) bool {
	return v.length == other.length && slices.Equal(v.words, other.words)
}

// Ones yields the positions of the ones in increasing order.
func (v Vector) Ones() iter.Seq[int] {
	return func(yield func(int) bool) {
		for w := range v.words {
			// The word is read again each time, because the caller may change later bits.
			for seen := uint64(0); v.words[w]&^seen != 0; {
				bit := bits.TrailingZeros64(v.words[w] &^ seen)
				if seen = 2<<bit - 1; !yield(w*wordBits + bit) {
					return
				}
			}
		}
	}
}

// NextOne returns the position of the first one in [from, to), or to if there
// is none.
func (v Vector) NextOne(from, to int) int {
	for from < to {
		if rest := v.words[from>>6] >> (uint(from) & 63); rest != 0 {
			return min(from+bits.TrailingZeros64(rest), to)
		}
		from = from&^63 + wordBits
	}
	return to
}

// String returns the bits as digits, bit 0 first.
func (v Vector) String() string {
	digits := make([]byte, v.length)
	for i := range digits {
		digits[i] = '0' + byte(v.Bit(i))
	}
	return string(digits)
}

func xorWords(target, source []uint64) {
	source = source[:len(target)]
	for i := range target {
		target[i] ^= source[i]
	}
}
