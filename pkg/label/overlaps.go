package label

import (
	"sort"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/mat"

	"example.com/acam/pkg/gf2"
)

// overlapSystem holds XᵀX and its Cholesky factor in one matrix of 8·P² bytes, which is half of what
// mat.Cholesky would need. The overlaps lie below the diagonal, and the factor on and above it.
type overlapSystem struct {
	size        int
	patternBits int // the overlap of each pattern with itself
	cells       []float64
}

func newOverlapSystem(patterns []gf2.Vector) *overlapSystem {
	size := len(patterns)
	s := &overlapSystem{size: size, patternBits: patterns[0].Len(), cells: make([]float64, size*size)}
	for p, pattern := range patterns {
		for q, earlier := range patterns[:p] {
			s.cells[p*size+q] = overlap(pattern, earlier)
		}
	}
	return s
}

// fillUpper copies the overlaps of the first count patterns above the diagonal, and sets the diagonal.
func (s *overlapSystem) fillUpper(count int, diagonal float64) blas64.Symmetric {
	for p := range count {
		s.cells[p*s.size+p] = diagonal
		for q := range p {
			s.cells[q*s.size+p] = s.cells[p*s.size+q]
		}
	}
	return blas64.Symmetric{Uplo: blas.Upper, N: count, Stride: s.size, Data: s.cells}
}

// factorise factorises the overlaps of the first count patterns, and reports whether those are
// independent. Rounding can let a singular matrix factorise, but not with a modest condition.
func (s *overlapSystem) factorise(count int) bool {
	const worstCondition = 1e12
	upper := s.fillUpper(count, float64(s.patternBits))
	work := make([]float64, 3*count) // as much as Pocon asks for
	norm := lapack64.Lansy(mat.CondNorm, upper, work)
	_, succeeded := lapack64.Potrf(upper)
	if !succeeded {
		return false
	}
	condition := 1 / lapack64.Pocon(upper, norm, work, make([]int, count))
	return condition <= worstCondition
}

// solve overwrites B with (XᵀX)⁻¹B. All the patterns must have been factorised.
func (s *overlapSystem) solve(b *mat.Dense) {
	factor := blas64.Triangular{Uplo: blas.Upper, Diag: blas.NonUnit, N: s.size, Stride: s.size, Data: s.cells}
	lapack64.Potrs(factor, b.RawMatrix())
}

// solveLeastNorm returns the rows of (XᵀX + λI)⁺B, where λ is the penalty. The patterns may be
// dependent. It uses up the system.
func (s *overlapSystem) solveLeastNorm(penalty float64, b *mat.Dense) [][]float64 {
	factor, order := s.factoriseWithPivots(penalty)
	_, width := b.Dims()
	reordered := mat.NewDense(s.size, width, nil)
	for position, p := range order {
		reordered.SetRow(position, b.RawRowView(p))
	}
	rank, _ := factor.Dims()
	if rank == s.size {
		s.solve(reordered)
	} else {
		// The pseudoinverse of RᵀR is that of R times that of Rᵀ.
		applyPseudoinverse(blas.Trans, factor, reordered)
		applyPseudoinverse(blas.NoTrans, factor, reordered)
	}
	rows := make([][]float64, s.size)
	for position, p := range order {
		rows[p] = reordered.RawRowView(position)
	}
	return rows
}

// factoriseWithPivots returns an order of the patterns, and the Cholesky factor R for which RᵀR is
// XᵀX + λI in that order. R has as many rows as that matrix has rank.
//
// Each step takes the pattern that is farthest from the span of those already taken, until none is
// farther than a cut-off. The overlaps are whole numbers, and so the same on every processor. A dependent
// pattern's squared distance is only rounding, some 1e-14 of its squared length. That of an independent
// pattern of ±1 is seldom under 1e-7 of it. The cut-off lies far from both, so processors agree on the rank.
func (s *overlapSystem) factoriseWithPivots(penalty float64) (factor *mat.Dense, order []int) {
	const cutOff = 1e-11
	diagonal := float64(s.patternBits) + penalty
	upper := s.fillUpper(s.size, diagonal)
	order = make([]int, s.size)
	_, rank, _ := lapack64.Pstrf(upper, order, cutOff*diagonal, make([]float64, 2*s.size))
	factor = mat.NewDense(rank, s.size, s.cells[:rank*s.size])
	for p := range rank {
		clear(factor.RawRowView(p)[:p])
	}
	return factor, order
}

// applyPseudoinverse multiplies B by the pseudoinverse of R or of Rᵀ. B has a row for each column of R,
// and an operand or product with fewer rows lies at its top. The rows of R must be independent.
func applyPseudoinverse(transposed blas.Transpose, r, b *mat.Dense) {
	scratch := mat.DenseCopyOf(r).RawMatrix()
	workSize := []float64{0}
	lapack64.Gels(transposed, scratch, b.RawMatrix(), workSize, -1) // only asks for the size
	work := make([]float64, int(workSize[0]))
	lapack64.Gels(transposed, scratch, b.RawMatrix(), work, len(work))
}

// firstDependent is FirstDependent for patterns that are known to be dependent.
func (s *overlapSystem) firstDependent() int {
	return sort.Search(s.size-1, func(p int) bool { return !s.factorise(p + 1) })
}
