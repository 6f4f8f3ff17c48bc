package patterns

import (
	"fmt"
	"math"
	"slices"
)

// valueRange holds the least and the greatest of some values.
type valueRange struct {
	least, greatest float64
}

// emptyRange returns the range of no values, which any value replaces.
func emptyRange() valueRange {
	return valueRange{least: math.Inf(1), greatest: math.Inf(-1)}
}

// include widens the range to hold one or more values.
func (r *valueRange) include(values []float64) {
	r.least = min(r.least, slices.Min(values))
	r.greatest = max(r.greatest, slices.Max(values))
}

func (r *valueRange) liesWithin(low, high float64) bool {
	return low <= r.least && r.greatest <= high
}

// The thresholds of the two scales that patterns usually have.
const (
	unitThreshold = 0.5 // for bits, signs of -1 and 1, and grey values from 0 to 1
	byteThreshold = 128 // for grey values from 0 to 255
)

// threshold returns the least value that is an on bit: the one requested or, if that is negative,
// the usual one for the range. It must leave some bits on and some off.
func (r *valueRange) threshold(requested float64) (float64, error) {
	var onFrom float64
	switch {
	case requested >= 0:
		onFrom = requested
	case r.liesWithin(-1, 1):
		onFrom = unitThreshold
	case r.liesWithin(0, math.MaxUint8):
		onFrom = byteThreshold
	default:
		return 0, fmt.Errorf("the values run from %v to %v; say with on_from which of them are on",
			r.least, r.greatest)
	}
	allOff := r.greatest < onFrom
	allOn := r.least >= onFrom
	if allOff || allOn {
		return 0, fmt.Errorf("the values run from %v to %v, so that all bits are alike if they are on from %v; "+
			"set on_from", r.least, r.greatest, onFrom)
	}
	return onFrom, nil
}
