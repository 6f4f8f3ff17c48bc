package gf2

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"sync/atomic"
)

// Sparse is a binary matrix given by the positions of the ones in each row.
// A row must not list a column twice.
type Sparse struct {
	Columns int
	Rows    [][]int32
}

// NullSpace is the set of vectors x with Hx = 0. It is safe for concurrent use.
type NullSpace struct {
	matrix Sparse
	triangulation
	core        echelon
	independent Vector // the columns that may be chosen freely

	samples atomic.Int64
	basis   atomic.Pointer[basis]
}

// NullSpace solves Hx = 0 by structured elimination: most unknowns follow from
// the others by substitution, and only the remaining core is eliminated densely.
// The cost is cubic in the size of the core, which for a random sparse
// matrix is a fixed fraction of the columns.
func (h Sparse) NullSpace() *NullSpace {
	space := &NullSpace{matrix: h, triangulation: triangulate(h)}
	space.core = eliminate(space.coreRows(), len(space.free))
	space.independent = NewVector(h.Columns)
	for _, column := range space.free {
		space.independent.Flip(int(column))
	}
	for _, pivot := range space.core.pivots {
		space.independent.Flip(int(space.free[pivot]))
	}
	return space
}

// Rank returns the rank of the matrix.
func (s *NullSpace) Rank() int { return len(s.pivots) + len(s.core.rows) }

// Dimension returns log2 of the number of solutions.
func (s *NullSpace) Dimension() int { return s.matrix.Columns - s.Rank() }

// Sample overwrites x, which has one bit per column, with a uniformly random
// solution. With up to 65536 columns it allocates at most once, however often it is called.
func (s *NullSpace) Sample(x Vector, rng *rand.Rand) {
	x.Randomize(rng)
	if b := s.basis.Load(); b != nil {
		b.complete(x)
		return
	}
	s.complete(x)
	// A basis costs a solution for each dimension, and pays only if it is small.
	if int(s.samples.Add(1)) == s.Dimension() && s.Dimension()*len(x.words) <= 1<<17 {
		s.basis.Store(s.newBasis())
	}
}

// Encode overwrites x with the solution that stands for a message of Dimension bits. Every
// solution stands for one message, and the sum of two for the sum of theirs.
func (s *NullSpace) Encode(x, message Vector) {
	x.Clear()
	bit := 0
	for column := range s.independent.Ones() {
		x.Set(column, message.Get(bit))
		bit++
	}
	s.complete(x)
}

// Decode overwrites a message of Dimension bits with the one that a solution stands for.
func (s *NullSpace) Decode(message, x Vector) {
	bit := 0
	for column := range s.independent.Ones() {
		message.Set(bit, x.Get(column))
		bit++
	}
}

// complete turns x into the solution that has the same bits in the independent columns.
func (s *NullSpace) complete(x Vector) {
	s.solveCore(x)
	for _, p := range s.pivots {
		var sum uint32
		for _, column := range s.matrix.Rows[p.row] {
			sum ^= x.Bit(int(column))
		}
		if sum != 0 {
			x.Flip(int(p.column))
		}
	}
}

// solveCore sets those free columns of x that the core determines. It copies the free columns side
// by side, as the core's rows have them, so that a row is checked a word at a time.
func (s *NullSpace) solveCore(x Vector) {
	// Up to this size the copy lies on the stack, so that Sample does not allocate.
	const wordsOnStack = 1024
	if len(s.core.rows) == 0 {
		return
	}
	var room [wordsOnStack]uint64
	words := len(s.core.rows[0].words)
	free := slices.Grow(room[:0], words)[:words]
	for i, column := range s.free {
		free[i/wordBits] |= uint64(x.Bit(int(column))) << (i % wordBits)
	}

	// The core's rows are zero before their pivot, so the last is solved first.
	for r, row := range slices.Backward(s.core.rows) {
		pivot := s.core.pivots[r]
		var products uint64
		for w := pivot / wordBits; w < words; w++ {
			products ^= row.words[w] & free[w]
		}
		if bits.OnesCount64(products)%2 == 1 {
			free[pivot/wordBits] ^= 1 << (pivot % wordBits)
			x.Flip(int(s.free[pivot]))
		}
	}
}

// coreRows rewrites the leftover rows in terms of the free columns, by running
// the substitution on 64 unit vectors at a time.
func (s *NullSpace) coreRows() []Vector {
	rows := make([]Vector, len(s.leftover))
	if len(rows) == 0 {
		return nil
	}
	for r := range rows {
		rows[r] = NewVector(len(s.free))
	}
	values := make([]uint64, s.matrix.Columns)
	sum := func(row int32) (total uint64) {
		for _, column := range s.matrix.Rows[row] {
			total ^= values[column]
		}
		return total
	}
	for first := 0; first < len(s.free); first += wordBits {
		clear(values)
		for bit, column := range s.free[first:min(first+wordBits, len(s.free))] {
			values[column] = 1 << bit
		}
		for _, p := range s.pivots {
			values[p.column] = sum(p.row)
		}
		for r, row := range s.leftover {
			rows[r].words[first/wordBits] = sum(row)
		}
	}
	return rows
}

// echelon holds independent rows, each zero before its pivot column.
type echelon struct {
	rows   []Vector
	pivots []int
}

// eliminate brings rows to echelon form in place by Gaussian elimination.
func eliminate(rows []Vector, columns int) echelon {
	var pivots []int
	for column := 0; column < columns && len(pivots) < len(rows); column++ {
		rest := rows[len(pivots):]
		found := false
		for r, row := range rest {
			switch {
			case !row.Get(column):
			case found:
				xorWords(row.words[column/wordBits:], rest[0].words[column/wordBits:])
			default:
				rest[0], rest[r] = rest[r], rest[0]
				found = true
			}
		}
		if found {
			pivots = append(pivots, column)
		}
	}
	return echelon{rows: rows[:len(pivots)], pivots: pivots}
}
