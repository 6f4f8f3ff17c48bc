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

// A recall solves the master equation step by step. To follow one:
//
//	r, err := m.startRecall(ctx, corruption)
//	for !r.atRest && r.errors > few {
//
// //		err = r.advance(ctx)
//
//		// From r.sweepsBefore to r.sweeps, nodes toggled at the rates r.toggling[degree][x][state].
//	}
type recall struct {
	sweeps float64 // the time since the corruption
	errors float64 // the share of wrong inputs now
	atRest bool    // whether P has stopped changing

	sweepsBefore, errorsBefore float64 // at the start of the last step

	// toggling holds g by degree, as its mean over the last step. It is zero for a degree too rare to be followed.
	toggling []kindRates

	*classes
	stepError float64
	steps     int
	step      float64      // the length of the next step
	memories  [][3]float64 // for each pair, over such a step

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
		toggling:       make([]kindRates, len(c.toggles)),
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
	// At this pace, waiting as long again would change P by less than a millionth of the errors.
	r.atRest = r.sweeps > r.loneErrorSweeps && change/r.step*r.sweeps <= 1e-6*(r.errors+1e-7)
	r.averageToggling()
	if correction < r.allowedCorrection(change)/3 {
		r.setStep(2 * r.step)
	}
	return nil
}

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

func (r *recall) predict() {
	for i := range r.pairs {
		pair, memory := &r.pairs[i], &r.memories[i]
		p, inflow, next := &r.now.inputs[i], &r.effectsAtStart.inputs[i], &r.next.inputs[i]
		flipped := float64(memory[0] * pair.netFlips(p[rightInput], p[wrongInput]))
		flipped += float64(memory[1] * pair.netFlips(inflow[rightInput], inflow[wrongInput]))
		next[rightInput] = notNegative(p[rightInput] + float64(r.step*inflow[rightInput]) - flipped)
		next[wrongInput] = notNegative(p[wrongInput] + float64(r.step*inflow[wrongInput]) + flipped)
	}
	for m, q := range r.now.nodes {
		for w := range q {
			r.next.nodes[m][w] = notNegative(q[w] + float64(r.step*r.effectsAtStart.nodes[m][w]))
		}
	}
}

func (r *recall) correct() (change, correction float64) {
	halfStep := r.step / 2
	for i := range r.pairs {
		before, after := &r.effectsAtStart.inputs[i], &r.effectsAtEnd.inputs[i]
		extraRight := after[rightInput] - before[rightInput]
		extraWrong := after[wrongInput] - before[wrongInput]
		flipped := float64(r.memories[i][2] * r.pairs[i].netFlips(extraRight, extraWrong))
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

// notNegative keeps a nearly empty class from being overdrawn.
func notNegative(share float64) float64 {
	if share < 1e-100 {
		return 0
	}
	return share
}

// setStep sets the length h of a step. A pair forgets its past at the sum λ of its two flip rates. So a net
// rate of flips at the start of the step moves h φ1(λh) times as many inputs during it. The like factors for a
// steady inflow and for a growing one are h² φ2(λh) and h² φ3(λh).
func (r *recall) setStep(step float64) {
	r.step = step
	r.memories = r.memoriesByStep[step]
	if r.memories != nil {
		return
	}
	r.memories = make([][3]float64, len(r.pairs))
	r.memoriesByStep[step] = r.memories
	for i, pair := range r.pairs {
		phi1, phi2, phi3 := phi((pair.flipRate[rightInput] + pair.flipRate[wrongInput]) * step)
		r.memories[i] = [3]float64{step * phi1, step * step * phi2, step * step * phi3}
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
