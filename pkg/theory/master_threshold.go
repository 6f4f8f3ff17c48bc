package theory

import (
	"context"
	"slices"
)

const (
	// thresholdUnits is the number of units, from 0 to 1, in which Threshold counts corruption.
	thresholdUnits = 10_000
	// patience is the time that a recall is given, as a multiple of the time that a lone error lasts.
	patience = 10_000
	// meltedErrors is the share of wrong inputs at which a memory has been lost. Chance gives one half.
	meltedErrors = 0.45
	// fewErrors is a share of wrong inputs so small that they no longer meet, and vanish one by one.
	fewErrors = 2e-5
)

// Threshold returns the greatest corruption that a large network corrects, rounded to a multiple of
// 0.0001, which is 0.01 percentage points. It is 0 if even a clean memory melts.
//
// A corruption is corrected if the errors fall to zero or, in a warm network, to their equilibrium level.
// Recall is ever slower towards the threshold, so it is given 10000 times as long as a lone error lasts.
// For the paper's ensemble that is two million sweeps.
//
// For the paper's ensemble at zero temperature, the result is about 0.001 below the threshold of a million
// simulated inputs. Shorter steps in time would move it by at most its last digit.
//
// The theory is known to be poorer in two cases. If nearly all inputs have degree 3, the network has no sharp
// threshold. And if beta is from about 5.5 to 9, heat makes the errors creep for ever, so the result depends
// on the time allowed, and by up to 0.001 on the steps.
func (m *Model) Threshold(ctx context.Context) (float64, error) {
	// A rough model finds the place, so that the full one needs only a few recalls.
	guess, err := m.roughened().searchThreshold(ctx, thresholdUnits/16, thresholdUnits/32)
	if err != nil {
		return 0, err
	}
	units, err := m.searchThreshold(ctx, guess, 2)
	return float64(units) / thresholdUnits, err
}

// searchThreshold returns the threshold in units. It starts at a guess, with a first stride.
func (m *Model) searchThreshold(ctx context.Context, guess, stride int) (int, error) {
	clean, err := m.startRecall(ctx, 0)
	if err != nil {
		return 0, err
	}
	err = clean.advanceUntil(ctx, func() bool { return clean.errors >= meltedErrors })
	if err != nil || clean.errors >= meltedErrors {
		return 0, err
	}
	// The errors only ever approach their equilibrium level, so the goal lies a little above it.
	goal := float64(1.01*clean.errors) + fewErrors
	// Near the threshold a recall magnifies small errors, so the search takes shorter steps.
	search := thresholdSearch{classes: clean.classes, stepError: m.stepError / 2, goal: goal}
	return search.from(ctx, guess, stride)
}

// roughened returns a model with fewer classes and longer steps.
func (m *Model) roughened() *Model {
	rough := *m
	rough.stepError *= 4
	mixes, err := chooseMixes(m.inputs, m.nodes, 10*defaultGrain)
	mixes = slices.DeleteFunc(mixes, func(x mix) bool { return x.share < defaultGrain/10*x.pairs() })
	if err == nil && len(mixes) > 0 {
		rough.mixes = mixes
	}
	return &rough
}

// A thresholdSearch looks for the greatest corruption whose errors fall to a goal.
type thresholdSearch struct {
	classes         *classes
	stepError, goal float64
}

// from returns the threshold in units. It walks from a guess in ever longer strides until it has passed
// the threshold, and then bisects.
func (s thresholdSearch) from(ctx context.Context, guess, stride int) (int, error) {
	corrected, lost := 0, thresholdUnits/2
	for units := guess; lost-corrected > 1; stride *= 2 {
		if units <= corrected || units >= lost {
			units = (corrected + lost) / 2
		}
		corrects, err := s.corrects(ctx, (float64(units)-0.5)/thresholdUnits) // the least that rounds to units
		if err != nil {
			return 0, err
		}
		if corrects {
			corrected = units
			units += stride
		} else {
			lost = units
			units -= stride
		}
	}
	return corrected, nil
}

// corrects reports whether the errors of a corruption fall to the goal in the time allowed.
func (s thresholdSearch) corrects(ctx context.Context, corruption float64) (bool, error) {
	r := newRecall(s.classes, corruption, s.stepError)
	hopeless := (corruption + 0.5) / 2 // halfway to chance
	deadline := patience * s.classes.loneErrorSweeps
	err := r.advanceUntil(ctx, func() bool {
		return r.errors <= s.goal || r.errors >= hopeless || r.sweeps >= deadline
	})
	if r.errors > s.goal {
		return false, err
	}
	return r.sweeps <= deadline, err
}
