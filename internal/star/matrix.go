package star

import "slices"

// These are written out, and not taken from gonum, so that they round alike on every processor.

type matrix [][]float64

func newMatrix(size int) matrix { return newJoint(0, 0, size, size).p }

func addScaled(target []float64, factor float64, source []float64) {
	target = target[:len(source)]
	for i, value := range source {
		target[i] += float64(factor * value)
	}
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}

func normalise(values []float64) {
	total := sum(values)
	for i := range values {
		values[i] /= total
	}
}

// squared returns the square of a matrix of transition probabilities.
func (m matrix) squared() matrix {
	square := newMatrix(len(m))
	for i, row := range m {
		for k, p := range row {
			addScaled(square[i], p, m[k])
		}
		normalise(square[i])
	}
	return square
}

// solve returns x with m x = 1, and destroys m. It needs no pivoting, because m is a symmetric,
// positive definite matrix with its columns scaled.
func (m matrix) solve() []float64 {
	x := slices.Repeat([]float64{1}, len(m))
	for i, pivot := range m {
		for j, row := range m {
			if factor := -row[i] / pivot[i]; j != i {
				addScaled(row, factor, pivot)
				x[j] += float64(factor * x[i])
			}
		}
	}
	for i := range x {
		x[i] /= m[i][i]
	}
	return x
}

// joint is the law of two whole numbers: p[i][j] is the probability of first+i and second+j.
type joint struct {
	first, second int
	p             matrix
}

func newJoint(first, second, rows, columns int) joint {
	return joint{first, second, slices.Collect(slices.Chunk(make([]float64, rows*columns), columns))}
}

func (a joint) at(first, second int) float64 {
	if i, j := first-a.first, second-a.second; i >= 0 && i < len(a.p) && j >= 0 && j < len(a.p[0]) {
		return a.p[i][j]
	}
	return 0
}

// plus returns the law of the sum of two independent pairs.
func (a joint) plus(b joint) joint {
	c := newJoint(a.first+b.first, a.second+b.second, len(a.p)+len(b.p)-1, len(a.p[0])+len(b.p[0])-1)
	for k, weights := range b.p {
		for l, weight := range weights {
			for i := 0; i < len(a.p) && weight > 0; i++ {
				addScaled(c.p[i+k][l:], weight, a.p[i])
			}
		}
	}
	return c
}

// trimmed drops entries that are only rounding, and then the empty rows and columns at the edges.
func (a joint) trimmed() joint {
	top, bottom, left, right := len(a.p), 0, len(a.p[0]), 0
	for i, row := range a.p {
		for j, p := range row {
			if p < 1e-13 {
				row[j] = 0
			} else {
				top, bottom, left, right = min(top, i), max(bottom, i+1), min(left, j), max(right, j+1)
			}
		}
	}
	b := joint{a.first + top, a.second + left, a.p[top:bottom]}
	for i := range b.p {
		b.p[i] = b.p[i][left:right]
	}
	return b
}
