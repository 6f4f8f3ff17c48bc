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

// factorise factorises the overlaps of the first count patterns, and reports whether those are
// independent. Rounding can let a singular matrix factorise, but not with a modest condition.
func (s *overlapSystem) factorise(count int) bool {
	const worstCondition = 1e12
	for p := range count {
		s.cells[p*s.size+p] = float64(s.patternBits)
		for q := range p {
			s.cells[q*s.size+p] = s.cells[p*s.size+q]
		}
	}
	upper := blas64.Symmetric{Uplo: blas.Upper, N: count, Stride: s.size, Data: s.cells}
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

// firstDependent is FirstDependent for patterns that are known to be dependent.
func (s *overlapSystem) firstDependent() int {
	return sort.Search(s.size-1, func(p int) bool { return !s.factorise(p + 1) })
}
