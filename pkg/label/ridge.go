package label

import (
	"fmt"

	"gonum.org/v1/gonum/mat"

	"example.com/acam/pkg/gf2"
)

// NewRidge returns the map U = Y(XᵀX + λI)⁻¹Xᵀ, with λ = 4f(1-f)·P/(1-2f)². Up to a factor, no linear
// map has a smaller squared error on cues in which each bit is flipped with probability f, the
// corruption. That must be at least 0 and less than 0.5. At 0 this is NewLeastSquares.
//
// It takes any patterns, but it need not label even clean ones exactly. No linear map can give
// arbitrary labels to patterns that far outnumber their rank, which is the most of them that are
// linearly independent. Building it costs of order K³ + K²N, where K is the lesser of P and M.
func NewRidge(patterns, labels []gf2.Vector, corruption float64) (*Map, error) {
	isBelowChance := corruption >= 0 && corruption < 0.5
	if !isBelowChance {
		return nil, fmt.Errorf("the ridge map needs a corruption of at least 0 and less than 0.5, not %v", corruption)
	}
	if corruption == 0 {
		return NewLeastSquares(patterns, labels)
	}
	if err := checkPairs(patterns, labels); err != nil {
		return nil, err
	}
	signal := 1 - float64(2*corruption)
	noiseVariance := 4 * corruption * (1 - corruption)
	penalty := noiseVariance * float64(len(patterns)) / (signal * signal)

	m := fit(patterns, labels, penalty)
	// The penalty shrinks every sum by about this factor.
	shrinkage := float64(m.patternBits) / (float64(m.patternBits) + penalty)
	m.zeroUpTo = roundingOfSums * shrinkage
	return m, nil
}

// NewLeastSquares returns the map U = Y·X⁺ from inputs X to targets Y, where X⁺ is the Moore-Penrose
// pseudoinverse. Of the maps with the least squared error, it has the smallest weights. The inputs may
// repeat, depend on one another and outnumber their bits. It costs as much as NewRidge.
//
// It is exact if the inputs are linearly independent. If their rank R is less than P, the mean product of
// a random target's bit and the map's is about erf(√(R/(2(P-R)))).
func NewLeastSquares(inputs, targets []gf2.Vector) (*Map, error) {
	if err := checkPairs(inputs, targets); err != nil {
		return nil, err
	}
	m := fit(inputs, targets, 0)
	m.zeroUpTo = roundingOfLeastSquares
	return m, nil
}

// checkPairs returns an error unless there is a label for each pattern, and all have the lengths of the first.
func checkPairs(patterns, labels []gf2.Vector) error {
	if err := checkCounts(patterns, labels); err != nil {
		return err
	}
	empty, err := NewOnline(patterns[0].Len(), labels[0].Len())
	if err != nil {
		return err
	}
	for p := range patterns {
		if err := empty.checkLengths(patterns[p], labels[p]); err != nil {
			return fmt.Errorf("pair %d: %w", p, err)
		}
	}
	return nil
}

// fit returns the map U = Y(XᵀX + λI)⁺Xᵀ for a penalty λ. That has P equations. It equals
// YXᵀ(XXᵀ + λI)⁺, which has M, so fit solves whichever system is smaller.
func fit(patterns, labels []gf2.Vector, penalty float64) *Map {
	if len(patterns) <= patterns[0].Len() {
		return fitByPattern(patterns, labels, penalty)
	}
	return fitByBit(patterns, labels, penalty)
}

func fitByPattern(patterns, labels []gf2.Vector, penalty float64) *Map {
	m := &Map{patternBits: patterns[0].Len(), labelBits: labels[0].Len()}
	targets := mat.NewDense(len(patterns), m.labelBits, nil)
	for p, pattern := range patterns {
		m.patterns = append(m.patterns, pattern.Clone())
		targets.SetRow(p, signs(labels[p]))
	}
	m.columns = newOverlapSystem(patterns).solveLeastNorm(penalty, targets)
	return m
}

func fitByBit(patterns, labels []gf2.Vector, penalty float64) *Map {
	m := &Map{patternBits: patterns[0].Len(), labelBits: labels[0].Len(), weightsOnly: true}
	rowsOfX := transpose(patterns)
	rowsOfY := transpose(labels)
	targets := mat.NewDense(m.patternBits, m.labelBits, nil)
	for i, rowOfX := range rowsOfX {
		for k, rowOfY := range rowsOfY {
			targets.Set(i, k, overlap(rowOfX, rowOfY))
		}
	}
	m.columns = newOverlapSystem(rowsOfX).solveLeastNorm(penalty, targets)
	return m
}

// transpose returns the rows of the matrix that has the given columns.
func transpose(columns []gf2.Vector) []gf2.Vector {
	rows := make([]gf2.Vector, columns[0].Len())
	for i := range rows {
		rows[i] = gf2.NewVector(len(columns))
	}
	for j, column := range columns {
		for i := range column.Ones() {
			rows[i].Flip(j)
		}
	}
	return rows
}
