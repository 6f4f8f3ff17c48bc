package patterns

import (
	"fmt"
	"math"
)

// valueRange holds the least and the greatest of some values.
type valueRange struct {
	least, greatest float64
	// hasFaintValues reports a value from 0 up to the unit threshold.
	hasFaintValues bool
}

// emptyRange returns the range of no values, which any value replaces.
func emptyRange() valueRange {
	return valueRange{least: math.Inf(1), greatest: math.Inf(-1)}
}

// include widens the range to hold one or more values.
func (r *valueRange) include(values []float64) {
	for _, value := range values {
		if value < r.least {
			r.least = value
		}
		if value > r.greatest {
			r.greatest = value
		}
		if !r.hasFaintValues && value >= 0 && value < unitThreshold {
			r.hasFaintValues = true
		}
	}
}

func (r *valueRange) span() float64 { return r.greatest - r.least }

// seemsCentredOnZero reports whether the values have both signs, and a cut at 0 would give other
// bits than the automatic one.
func (r *valueRange) seemsCentredOnZero() bool { return r.least < 0 && r.hasFaintValues }

func (r *valueRange) liesWithin(low, high float64) bool {
	return low <= r.least && r.greatest <= high
}

// The thresholds of the two scales that patterns usually have.
const (
	unitThreshold = 0.5 // for bits, signs of -1 and 1, and grey values from 0 to 1
	byteThreshold = 128 // for grey values from 0 to 255
)

// possibleThresholds returns all that threshold may return, whatever the values.
func possibleThresholds(requested float64) []float64 {
	if isAutomatic(requested) {
		return []float64{unitThreshold, byteThreshold}
	}
	return []float64{requested}
}

// threshold returns the least value that is an on bit: the one requested or, if that is NaN,
// the usual one for the range. It must leave some bits on and some off.
func (r *valueRange) threshold(requested float64) (float64, error) {
	var onFrom float64
	switch {
	case !isAutomatic(requested):
		onFrom = requested
	case r.liesWithin(-1, 1):
		onFrom = unitThreshold
	case r.liesWithin(0, math.MaxUint8):
		onFrom = byteThreshold
	default:
		return 0, fmt.Errorf("the values run from %v to %v; say with on_from which of them are on",
			r.least, r.greatest)
	}
	if r.span() == 0 {
		return 0, fmt.Errorf("every value is %v, so the patterns are blank", r.least)
	}
	allOff := r.greatest < onFrom
	allOn := r.least >= onFrom
	if allOff || allOn {
		return 0, fmt.Errorf("the values run from %v to %v, so that all bits are alike if they are on from %v; "+
			"set on_from", r.least, r.greatest, onFrom)
	}
	return onFrom, nil
}
