package chart

import (
	"iter"
	"math"
	"slices"
)

// tick is a short line across an axis, at a value.
type tick struct {
	value float64
	label string // empty for a minor tick
}

func (t tick) length() float64 {
	const minor, major = 1.6, 3
	if t.label == "" {
		return minor
	}
	return major
}

// tickCandidates yields ever sparser sets of ticks for an axis of some length, for the caller to take
// the first whose labels fit. Numbers start at about gap apart, unless the axis has a Step.
func (a *Axis) tickCandidates(length, gap float64) iter.Seq[[]tick] {
	if a.Names != nil {
		return a.nameTickCandidates(length)
	}
	// A logarithmic axis that spans a factor of 4 or less has too few round values of its own.
	const fewestDecades = 0.61
	automatic := a.linearTickCandidates(length, gap)
	if a.Log && a.decades() > fewestDecades {
		automatic = a.logTickCandidates(length, gap)
	}
	if a.LogAboveOne && a.Max > 1 {
		automatic = a.logAboveOneTickCandidates(length)
	}
	if a.Step == 0 {
		return automatic
	}
	return func(yield func([]tick) bool) {
		wantsMore := yield(a.linearTicks(a.Step, length))
		if wantsMore {
			automatic(yield)
		}
	}
}

// nameTickCandidates yields ticks at every name, then at every second, and so on without end. It skips
// the sets whose ticks would be far too close to read: less than about 1/72 inch apart.
func (a *Axis) nameTickCandidates(length float64) iter.Seq[[]tick] {
	return func(yield func([]tick) bool) {
		namesPerPoint := int(float64(len(a.Names)) / length)
		for stride := max(1, namesPerPoint); ; stride++ {
			wantsMore := yield(a.nameTicks(stride))
			if !wantsMore {
				return
			}
		}
	}
}

func (a *Axis) nameTicks(stride int) []tick {
	var ticks []tick
	for i := 0; i < len(a.Names); i += stride {
		ticks = append(ticks, tick{value: float64(i), label: a.Names[i]})
	}
	return ticks
}

// linearTickCandidates yields evenly spaced ticks, whose steps are 1, 2 or 5 times a power of ten.
func (a *Axis) linearTickCandidates(length, gap float64) iter.Seq[[]tick] {
	const (
		tiniestStep   = 1e-300 // keeps the logarithm finite
		roundingError = 1e-9
	)
	return func(yield func([]tick) bool) {
		leastStep := a.leastLinearStep(length, gap)
		exponent := math.Floor(math.Log10(max(leastStep, tiniestStep)))
		power := math.Pow(10, exponent)
		for _, multiple := range []float64{1, 2, 5, 10, 20, 50, 100, 200} {
			step := multiple * power
			isLongEnough := step >= leastStep*(1-roundingError)
			if !isLongEnough {
				continue
			}
			wantsMore := yield(a.linearTicks(step, length))
			if !wantsMore {
				return
			}
		}
	}
}

// leastLinearStep returns the step that puts ticks about gap apart. It is smaller on a short axis,
// so that this still gets a few.
func (a *Axis) leastLinearStep(length, gap float64) float64 {
	const fewestSteps = 2.5
	extent := a.Max - a.Min
	steps := max(fewestSteps, length/gap)
	step := extent / steps
	if a.Whole {
		return max(step, 1)
	}
	return step
}

// linearTicks returns a labelled tick at each multiple of a step.
func (a *Axis) linearTicks(step, length float64) []tick {
	const mostTicks = 100
	// A tick may lie a little beyond the range, in the inset between the end of the range and the frame.
	// A flush axis has no inset, so its overshoot is only enough to allow for rounding.
	overshoot := (a.Max - a.Min) / length * (axisInset - 1)
	if a.flush {
		overshoot /= 100
	}
	firstMultiple := math.Ceil((a.Min - overshoot) / step)
	var ticks []tick
	for i := range mostTicks {
		value := (firstMultiple + float64(i)) * step
		if a.canShow(value) && value-overshoot <= a.Max {
			ticks = append(ticks, tick{value: value, label: Number(value)})
		}
	}
	return inOneStyle(ticks)
}

// inOneStyle gives every labelled tick but zero a power of ten, if any needs one. It changes the ticks in place.
func inOneStyle(ticks []tick) []tick {
	hasPower := func(t tick) bool { return t.label != "" && needsPowerOfTen(t.value) }
	if !slices.ContainsFunc(ticks, hasPower) {
		return ticks
	}
	for i, t := range ticks {
		if t.label != "" && t.value != 0 {
			ticks[i].label = scientificNumber(t.value)
		}
	}
	return ticks
}
