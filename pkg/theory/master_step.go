package theory

import (
	"context"
	"fmt"
	"math"

	"example.com/acam/internal/base/portable"
)

const (
	// defaultStepError is the greatest correction that a step may need, as a share of the change that it makes.
	defaultStepError = 0.02
	// firstStep is in sweeps. No input flips faster than once a sweep.
	firstStep = 1. / 16
	// leastCorruption stands for a clean memory. It gives every kind of node some weight to take means over.
	leastCorruption = 1e-12
	// mostSteps ends a recall that would take minutes to follow.
	mostSteps = 200_000
)

// A recall solves the master equation step by step. Model.startRecall makes one, and each call of advance
// takes one step, from the time sweepsBefore to the time sweeps.
type recall struct {
	sweeps float64 // the time since the corruption
	errors float64 // the share of wrong inputs now
	atRest bool    // whether P has stopped changing

	sweepsBefore, errorsBefore float64 // at the start of the last step

	// toggling holds g by degree, as its mean over the last step. It is zero for a degree too rare to be followed.
	toggling []stateRates

	*classes
	stepError float64
	steps     int
	step      float64       // the length of the next step
	factors   []flipFactors // by pair of classes, for such a step

	now, next shares
	// The effects of the neighbours at the two ends of the last step.
	effectsAtStart, effectsAtEnd neighbourEffects
}

// startRecall returns a recall at the moment of its corruption.
func (m *Model) startRecall(ctx context.Context, corruption float64) (*recall, error) {
	c, err := m.listClasses(ctx)
	if err != nil {
		return nil, err
	}
	return newRecall(c, corruption, m.stepError), nil
}

func newRecall(c *classes, corruption, stepError float64) *recall {
	r := &recall{
		errors:         corruption,
		toggling:       make([]stateRates, len(c.toggles)),
		classes:        c,
		stepError:      stepError,
		now:            c.corrupted(max(corruption, leastCorruption)),
		next:           c.newShares(),
		effectsAtStart: c.newNeighbourEffects(),
		effectsAtEnd:   c.newNeighbourEffects(),
	}
	r.setStep(firstStep)
	return r
}

// advanceUntil takes steps until the recall is done or at rest.
func (r *recall) advanceUntil(ctx context.Context, done func() bool) error {
	for !r.atRest && !done() {
		err := r.advance(ctx)
		if err != nil {
			return err
		}
	}
	return nil
}

// advance takes one step. Steps are short while the rates of change are changing, and long otherwise.
func (r *recall) advance(ctx context.Context) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	if r.steps == mostSteps {
		return fmt.Errorf("the master equation has not settled after %d steps and %.3g sweeps", r.steps, r.sweeps)
	}
	r.effectsAtStart.compute(r.classes, r.now)
	change, correction := r.try()
	for correction > r.allowedCorrection(change) {
		r.setStep(r.step / 2)
		change, correction = r.try()
	}

	r.now, r.next = r.next, r.now
	r.steps++
	r.sweepsBefore, r.errorsBefore = r.sweeps, r.errors
	r.sweeps += r.step
	r.errors = r.now.errors()
	// A recall is at rest if, at this pace, waiting as long again would change P by under a millionth of the errors.
	changeIfWaiting := change / r.step * r.sweeps
	r.atRest = r.sweeps > r.loneErrorSweeps && changeIfWaiting <= 1e-6*(r.errors+1e-7)
	r.averageToggling()
	if correction < r.allowedCorrection(change)/3 {
		r.setStep(2 * r.step)
	}
	return nil
}

// averageToggling sets the toggling rates to the mean of those at the two ends of the last step.
func (r *recall) averageToggling() {
	for degree := range r.toggling {
		atStart := r.effectsAtStart.toggling[degree].byState
		atEnd := r.effectsAtEnd.toggling[degree].byState
		for x := range atStart {
			for state := range atStart[x] {
				r.toggling[degree][x][state] = (atStart[x][state] + atEnd[x][state]) / 2
			}
		}
	}
}

func (r *recall) allowedCorrection(change float64) float64 {
	return float64(r.stepError*change) + 1e-14
}

// try computes the shares after one step. It returns how far P moves, and how much of that is correction.
//
// Some inputs flip thousands of times as fast as nodes toggle, so a plain method would need tiny steps.
// But flips only move inputs within a pair, and that can be solved exactly. This is the exponential
// Runge-Kutta method of second order (Cox and Matthews 2002). It predicts the end of the step as if the
// neighbours' effects stayed as they are, and then corrects for their change, which it takes to be linear.
func (r *recall) try() (change, correction float64) {
	r.predict()
	r.effectsAtEnd.compute(r.classes, r.next)
	return r.correct()
}

// predict sets the next shares as if the neighbours' effects stayed as they are at the start of the step.
func (r *recall) predict() {
	for i := range r.pairs {
		pair, factors := &r.pairs[i], &r.factors[i]
		p, inflow, next := &r.now.inputs[i], &r.effectsAtStart.inputs[i], &r.next.inputs[i]
		flipped := float64(factors.present * pair.netFlips(p[rightInput], p[wrongInput]))
		flipped += float64(factors.steadyInflow * pair.netFlips(inflow[rightInput], inflow[wrongInput]))
		next[rightInput] = notNegative(p[rightInput] + float64(r.step*inflow[rightInput]) - flipped)
		next[wrongInput] = notNegative(p[wrongInput] + float64(r.step*inflow[wrongInput]) + flipped)
	}
	for m, q := range r.now.nodes {
		for w := range q {
			r.next.nodes[m][w] = notNegative(q[w] + float64(r.step*r.effectsAtStart.nodes[m][w]))
		}
	}
}

// correct adds to the next shares what the change in the neighbours' effects contributes.
func (r *recall) correct() (change, correction float64) {
	halfStep := r.step / 2
	for i := range r.pairs {
		before, after := &r.effectsAtStart.inputs[i], &r.effectsAtEnd.inputs[i]
		extraRight := after[rightInput] - before[rightInput]
		extraWrong := after[wrongInput] - before[wrongInput]
		flipped := float64(r.factors[i].growingInflow * r.pairs[i].netFlips(extraRight, extraWrong))
		toRight := float64(halfStep*extraRight) - flipped
		toWrong := float64(halfStep*extraWrong) + flipped
		old, p := &r.now.inputs[i], &r.next.inputs[i]
		p[rightInput] = notNegative(p[rightInput] + toRight)
		p[wrongInput] = notNegative(p[wrongInput] + toWrong)
		change += math.Abs(p[rightInput]-old[rightInput]) + math.Abs(p[wrongInput]-old[wrongInput])
		correction += math.Abs(toRight) + math.Abs(toWrong)
	}
	for m, q := range r.next.nodes {
		for w := range q {
			extra := r.effectsAtEnd.nodes[m][w] - r.effectsAtStart.nodes[m][w]
			q[w] = notNegative(q[w] + float64(halfStep*extra))
		}
	}
	return change, correction
}

// notNegative returns 0 for a share that is tiny or negative. A step can take more from a nearly empty class
// than it holds.
func notNegative(share float64) float64 {
	if share < 1e-100 {
		return 0
	}
	return share
}

// flipFactors says how many of a pair's inputs flip during one step. Each factor multiplies a result of netFlips.
//
// Let h be the length of the step, and λ the sum of the pair's two flip rates. Flips bring the pair's right and
// wrong inputs into balance in a time of about 1/λ, and the functions φ allow for that.
type flipFactors struct {
	present       float64 // h φ1(λh), for the inputs that are in the pair at the start
	steadyInflow  float64 // h² φ2(λh), for those that arrive at a steady rate
	growingInflow float64 // h² φ3(λh), for those that arrive at a rate which grows from zero
}

// setStep sets the length of the next step, and the flip factors that go with it.
func (r *recall) setStep(step float64) {
	r.step = step
	r.factors = r.factorsByStep[step]
	if r.factors != nil {
		return
	}
	r.factors = make([]flipFactors, len(r.pairs))
	r.factorsByStep[step] = r.factors
	for i, pair := range r.pairs {
		phi1, phi2, phi3 := phi((pair.flipRate[rightInput] + pair.flipRate[wrongInput]) * step)
		r.factors[i] = flipFactors{
			present:       step * phi1,
			steadyInflow:  step * step * phi2,
			growingInflow: step * step * phi3,
		}
	}
}

// phi returns φ1 = (1 - exp(-z))/z, φ2 = (1 - φ1)/z and φ3 = (1/2 - φ2)/z.
func phi(z float64) (phi1, phi2, phi3 float64) {
	if z < 1e-3 { // the differences would be lost in rounding, so start from the series of φ3
		phi3 = 1./6 - z/24 + z*z/120
		phi2 = 0.5 - float64(z*phi3)
		return 1 - float64(z*phi2), phi2, phi3
	}
	phi1 = (1 - portable.Exp(-z)) / z
	phi2 = (1 - phi1) / z
	return phi1, phi2, (0.5 - phi2) / z
}
