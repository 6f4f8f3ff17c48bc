package gf2

import "math/bits"

// basis gives the same solutions as substitution does, by adding whole vectors.
type basis struct {
	independent Vector // the columns that may be chosen freely
	// effects holds, for each of those in order, the other bits that it flips.
	effects []uint64
}

func (s *NullSpace) newBasis() *basis {
	b, x := &basis{independent: s.independent}, NewVector(s.matrix.Columns)
	b.effects = make([]uint64, 0, s.Dimension()*len(x.words))
	for column := range b.independent.Ones() {
		x.Clear()
		x.Flip(column)
		s.complete(x)
		x.Flip(column)
		b.effects = append(b.effects, x.words...)
	}
	return b
}

func (b *basis) complete(x Vector) {
	for w, independent := range b.independent.words {
		x.words[w] &= independent
	}
	before := 0 // independent columns in earlier words
	for w, independent := range b.independent.words {
		for chosen := x.words[w] & independent; chosen != 0; chosen &= chosen - 1 {
			rank := before + bits.OnesCount64(independent&(chosen&-chosen-1))
			xorWords(x.words, b.effects[rank*len(x.words):])
		}
		before += bits.OnesCount64(independent)
	}
}
