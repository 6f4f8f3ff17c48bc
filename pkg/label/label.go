// Package label maps long, arbitrary patterns onto short labels, such as the stable
// states of a network, so that a noisy pattern lands near its label (the paper's
// Figure 6 and supplement section 12).
//
// Bits stand for +1 and -1. With the P patterns as the columns of X and their labels
// as the columns of Y, every map has the form U = A·Xᵀ and labels x by the signs of
// Ux. As a rule it keeps A and the patterns instead of U, so that Xᵀx is a matter of counting
// bits: one label costs P·(M/64 + N) operations for M pattern bits and N label bits.
// Map.WeightsOnly gives a map that keeps U and no patterns.
package label

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/acam/pkg/gf2"
)

// Map is a linear map from patterns to labels. Its methods are safe for concurrent
// use while nothing is being added.
type Map struct {
	patternBits, labelBits int
	patterns               []gf2.Vector
	columns                [][]float64 // of A, or of U if weightsOnly
	weightsOnly            bool        // if so, there are no patterns
	zeroUpTo               float64     // the greatest sum that counts as zero
}

// Gonum rounds differently on each processor, so the last digits of the weights differ. Only the signs
// of sums leave a map. Sums of exactly zero are common, as when two equal inputs have opposite targets,
// and their signs would be those of the rounding. So a sum must exceed a margin that is far above the
// rounding, and far below a typical sum of 1. Processors then disagree only on a sum that is within
// rounding of the margin itself, which nothing favours.
const (
	roundingOfSums = 1e-9
	// Least squares takes inputs that are nearly dependent, and those magnify the rounding.
	roundingOfLeastSquares = 1e-6
)

// Apply overwrites label with the signs of Ux. A sum of zero gives a zero bit.
func (m *Map) Apply(label, pattern gf2.Vector) error {
	if err := m.checkLengths(pattern, label); err != nil {
		return err
	}
	sums := make([]float64, m.labelBits)
	for c, factor := range m.columnFactors(pattern) {
		floats.AddScaled(sums, factor, m.columns[c])
	}
	for k, sum := range sums {
		label.Set(k, sum > m.zeroUpTo)
	}
	return nil
}

// columnFactors returns what each of the map's columns is multiplied by: x for those of U, and Xᵀx for those of A.
func (m *Map) columnFactors(pattern gf2.Vector) []float64 {
	if m.weightsOnly {
		return signs(pattern)
	}
	overlaps := make([]float64, len(m.patterns))
	for p, stored := range m.patterns {
		overlaps[p] = overlap(stored, pattern)
	}
	return overlaps
}

// Weights returns the synapses U, with a row per label bit and a column per pattern
// bit.
func (m *Map) Weights() *mat.Dense {
	u := mat.NewDense(m.labelBits, m.patternBits, nil)
	if m.weightsOnly {
		for i, column := range m.columns {
			u.SetCol(i, column)
		}
		return u
	}
	for p, pattern := range m.patterns {
		u.RankOne(u, 1, mat.NewVecDense(m.labelBits, m.columns[p]), mat.NewVecDense(m.patternBits, signs(pattern)))
	}
	return u
}

// WeightsOnly returns a map that gives the same labels, but holds the synapses U and no copy of
// any pattern. It takes 8·M·N bytes, and one label costs M·N operations.
func (m *Map) WeightsOnly() *Map {
	u := m.Weights()
	columns := make([][]float64, m.patternBits)
	for i := range columns {
		columns[i] = mat.Col(nil, i, u)
	}
	return &Map{
		patternBits: m.patternBits,
		labelBits:   m.labelBits,
		columns:     columns,
		weightsOnly: true,
		zeroUpTo:    m.zeroUpTo,
	}
}

func checkCounts(patterns, labels []gf2.Vector) error {
	if len(patterns) == 0 || len(patterns) != len(labels) {
		return fmt.Errorf("got %d patterns and %d labels; need one label for each of at least one pattern",
			len(patterns), len(labels))
	}
	return nil
}

func (m *Map) checkLengths(pattern, label gf2.Vector) error {
	if pattern.Len() != m.patternBits || label.Len() != m.labelBits {
		return fmt.Errorf("got a pattern of %d bits and a label of %d, but the map takes %d and %d",
			pattern.Len(), label.Len(), m.patternBits, m.labelBits)
	}
	return nil
}

// Hebbian is the map U = Σ y xᵀ, which learns one pair at a time. With a fraction f
// of a pattern flipped, a label bit is wrong with probability Q((1-2f)·√(M/P)),
// where Q is the normal tail. It has no limit on P, and only grows less accurate.
//
// It needs uncorrelated patterns. With text, images or anything else whose patterns share
// many bits, it mislabels even clean ones, and gives no error. Use NewPseudoinverse for those.
type Hebbian struct{ Map }

// NewOnline returns a Hebbian map that has learned nothing.
func NewOnline(patternBits, labelBits int) (*Hebbian, error) {
	if min(patternBits, labelBits) < 1 {
		return nil, errors.New("patterns and labels need at least one bit")
	}
	return &Hebbian{Map{patternBits: patternBits, labelBits: labelBits, zeroUpTo: roundingOfSums}}, nil
}

// NewHebbian returns the Hebbian map that has learned labels[p] for patterns[p].
func NewHebbian(patterns, labels []gf2.Vector) (*Hebbian, error) {
	if err := checkCounts(patterns, labels); err != nil {
		return nil, err
	}
	h, err := NewOnline(patterns[0].Len(), labels[0].Len())
	for p := 0; p < len(patterns) && err == nil; p++ {
		err = h.Add(patterns[p], labels[p])
	}
	if err != nil {
		return nil, err
	}
	return h, nil
}

// Add learns one more pair. It refuses a pattern that the map already holds.
func (h *Hebbian) Add(pattern, label gf2.Vector) error {
	if err := h.checkLengths(pattern, label); err != nil {
		return fmt.Errorf("pair %d: %w", len(h.patterns), err)
	}
	for p, stored := range h.patterns {
		if stored.Equal(pattern) {
			return fmt.Errorf("pattern %d is a duplicate of pattern %d", len(h.patterns), p)
		}
	}
	h.patterns, h.columns = append(h.patterns, pattern.Clone()), append(h.columns, signs(label))
	return nil
}

// NewPseudoinverse returns the map U = Y(XᵀX)⁻¹Xᵀ, which labels every stored pattern
// exactly. With a fraction f flipped, a label bit is wrong with probability
// Q((1-2f)/√(4f(1-f)·P/(M-P))). The patterns must be linearly independent, so there
// can be at most M. Building it solves one Cholesky system, at a cost of order P³.
func NewPseudoinverse(patterns, labels []gf2.Vector) (*Map, error) {
	if len(patterns) > 0 && len(patterns) > patterns[0].Len() {
		return nil, fmt.Errorf("too many patterns: the pseudoinverse holds at most %d of %[1]d bits, not %d; "+
			"label.NewRidge takes more", patterns[0].Len(), len(patterns))
	}
	h, err := NewHebbian(patterns, labels)
	if err != nil {
		return nil, err
	}
	targets := mat.NewDense(len(patterns), h.labelBits, nil)
	for p := range patterns {
		targets.SetRow(p, h.columns[p])
	}
	system := newOverlapSystem(patterns)
	if !system.factorise(len(patterns)) {
		return nil, dependenceError{pattern: system.firstDependent()}
	}
	system.solve(targets)
	for p := range h.columns {
		h.columns[p] = targets.RawRowView(p)
	}
	return &h.Map, nil
}

// FirstDependent returns the index of the first pattern that is a linear combination of those
// before it, or -1 if they are independent. They must have one length. The cost is of order P³.
func FirstDependent(patterns []gf2.Vector) int {
	if len(patterns) == 0 {
		return -1
	}
	system := newOverlapSystem(patterns)
	if system.factorise(len(patterns)) {
		return -1
	}
	return system.firstDependent()
}

// dependenceError reports patterns that have no pseudoinverse.
type dependenceError struct{ pattern int }

func (e dependenceError) Error() string {
	return fmt.Sprintf("the patterns are linearly dependent, so they have no exact pseudoinverse map: "+
		"pattern %d is a sum of multiples of earlier ones, such as the inverse of one; label.NewRidge takes such patterns",
		e.pattern)
}

// FirstDependent returns what the function of that name would, without its cost.
func (e dependenceError) FirstDependent() int { return e.pattern }

func overlap(a, b gf2.Vector) float64 { return float64(a.Len() - 2*a.Distance(b)) }

func signs(v gf2.Vector) []float64 {
	values := make([]float64, v.Len())
	for i := range values {
		values[i] = 2*float64(v.Bit(i)) - 1
	}
	return values
}
