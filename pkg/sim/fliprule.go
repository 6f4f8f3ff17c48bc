package sim

import (
	"math"

	"example.com/acam/internal/base/portable"
)

// flipRule is the update rule for real fields: an updated neuron flips with probability
// 1/(1+exp(β·cost)), where the cost is the rise in energy.
type flipRule struct {
	beta   float64
	isCold bool
}

// coldestBeta stands for zero temperature. At the least cost that the grid of weights allows, it gives
// a probability of exactly 0. Unlike infinity, it can multiply a cost of zero.
const coldestBeta = 1e15

func newFlipRule(beta float64) flipRule {
	return flipRule{beta: min(beta, coldestBeta), isCold: math.IsInf(beta, 1)}
}

// The probability is tabulated in steps of β·cost, as far as logisticReach steps on each side of zero.
const (
	logisticSteps = 32 // in each unit
	logisticReach = 24 * logisticSteps
)

// logisticBounds[i] and logisticBounds[i+1] enclose the probability in step i. The outermost steps
// have no end.
var logisticBounds = func() (bounds [2*logisticReach + 2]float64) {
	bounds[0] = 1
	for i := 1; i <= 2*logisticReach; i++ {
		bounds[i] = logistic(float64(i-logisticReach) / logisticSteps)
	}
	return bounds
}()

func logistic(exponent float64) float64 { return 1 / (1 + portable.Exp(exponent)) }

// flips reports whether u is below the probability of a flip. The table nearly always decides that.
func (r flipRule) flips(cost, u float64) bool {
	exponent := float64(r.beta * cost)
	place := float64(exponent*logisticSteps) + logisticReach
	step := int(min(max(place, 0), 2*logisticReach))
	if u >= logisticBounds[step] {
		return false
	}
	return u < logisticBounds[step+1] || u < logistic(exponent)
}
