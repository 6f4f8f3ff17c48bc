package sim

import (
	"math"

	"example.com/acam/internal/base/portable"
)

// flipRule is the update rule for real fields: an updated neuron flips with probability
// 1/(1+exp(β·cost)), where the cost is the rise in energy.
type flipRule struct {
	beta      float64
	steepCost float64 // the cost above which the probability is below steepProbability
	isCold    bool
}

// coldestBeta stands for any greater β. Weights lie on a grid of 2^-26, so no positive cost is less than
// that, and even that cost then has a probability of exactly 0. Unlike infinity, it can multiply a cost of zero.
const coldestBeta = 1e15

// Most updates have a high cost and fail at once, since 1/(1+exp(steepExponent)) < steepProbability.
const (
	steepExponent    = 4
	steepProbability = 0.018
)

func newFlipRule(beta float64) flipRule {
	finite := min(beta, coldestBeta)
	return flipRule{beta: finite, steepCost: steepExponent / finite, isCold: math.IsInf(beta, 1)}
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

// flips reports whether u is below the probability of a flip. It hardly ever needs an exponential.
func (r *flipRule) flips(cost, u float64) bool {
	if cost > r.steepCost && u > steepProbability {
		return false
	}
	return r.flipsByTable(cost, u)
}

func (r *flipRule) flipsByTable(cost, u float64) bool {
	exponent := float64(r.beta * cost)
	step := 0
	if place := float64(exponent*logisticSteps) + logisticReach; place >= 2*logisticReach {
		step = 2 * logisticReach
	} else if place > 0 {
		step = int(place)
	}
	return u < logisticBounds[step] && (u < logisticBounds[step+1] || u < logistic(exponent))
}
