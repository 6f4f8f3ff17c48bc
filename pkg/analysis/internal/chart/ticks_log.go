package chart

import (
	"iter"
	"math"
	"slices"
)

// decades returns how many factors of ten a logarithmic axis spans.
func (a *Axis) decades() float64 { return math.Log10(a.Max) - math.Log10(a.Min) }

// logTickCandidates yields ever sparser ticks for a logarithmic axis. If there is room, or the range holds few
// powers of ten, the first sets have several labels in a decade. The others have labels only at the powers.
func (a *Axis) logTickCandidates(length, gap float64) iter.Seq[[]tick] {
	const (
		longestStride = 700 // more decades than a float64 spans
		fewestLabels  = 3
	)
	return func(yield func([]tick) bool) {
		decadeLength := length / a.decades()
		hasRoomForThreeLabels := decadeLength > 2.9*gap
		hasFewPowers := countLabels(a.ticksAtDigits(length, 1)) < fewestLabels
		var digitSets [][]int
		if countLabels(a.ticksAtDigits(length, 1, 2, 5)) < fewestLabels {
			digitSets = append(digitSets, []int{1, 2, 3, 5, 7})
		}
		if hasRoomForThreeLabels || hasFewPowers {
			digitSets = append(digitSets, []int{1, 2, 5}, []int{1, 3})
		}
		for _, digits := range digitSets {
			wantsMore := yield(a.ticksAtDigits(length, digits...))
			if !wantsMore {
				return
			}
		}
		// The labels of powers are short, so they may be closer than other numbers.
		shortestStride := int(math.Ceil(gap * 0.6 / decadeLength))
		for stride := shortestStride; ; stride++ {
			wantsMore := yield(a.powerTicks(stride, length))
			if !wantsMore || stride >= longestStride {
				return
			}
		}
	}
}

// ticksAtDigits returns a tick at each round value, with labels at some digits times each power of ten.
func (a *Axis) ticksAtDigits(length float64, digits ...int) []tick {
	var ticks []tick
	for _, round := range a.roundValues(length) {
		t := tick{value: round.value()}
		if slices.Contains(digits, round.digit) {
			t.label = Number(t.value)
		}
		ticks = append(ticks, t)
	}
	return inOneStyle(ticks)
}

func countLabels(ticks []tick) int {
	count := 0
	for _, t := range ticks {
		if t.label != "" {
			count++
		}
	}
	return count
}

// powerTicks returns ticks with a label at every so many powers of ten. The round values between them
// get minor ticks, as far as there is room.
func (a *Axis) powerTicks(stride int, length float64) []tick {
	decadeLength := length / a.decades()
	hasRoomForAllDigits := decadeLength >= 25
	hasRoomForAllPowers := decadeLength >= 2
	// Near 1, decimals are as short as powers, and easier to read.
	isNearOne := a.Min > 2e-4 && a.Max < 8e4
	var ticks []tick
	for _, round := range a.roundValues(length) {
		isPower := round.digit == 1
		switch {
		case isPower && round.exponent%stride == 0:
			label := powerOfTen(round.exponent)
			if isNearOne {
				label = Number(round.value())
			}
			ticks = append(ticks, tick{value: round.value(), label: label})
		case hasRoomForAllDigits, isPower && hasRoomForAllPowers:
			ticks = append(ticks, tick{value: round.value()})
		}
	}
	return ticks
}

// logAboveOneTickCandidates yields ticks at zero and at each round value from 1 on. The first set has labels at
// 1 and 3 times each power of ten, and the second only at the powers.
func (a *Axis) logAboveOneTickCandidates(length float64) iter.Seq[[]tick] {
	ticksLabelledAt := func(digits ...int) []tick {
		ticks := []tick{{value: 0, label: "0"}}
		logarithmicPart := Axis{Min: 1, Max: a.Max, Log: true}
		for _, t := range logarithmicPart.ticksAtDigits(length, digits...) {
			if t.value >= 1 && t.value <= a.Max {
				ticks = append(ticks, t)
			}
		}
		return ticks
	}
	return slices.Values([][]tick{ticksLabelledAt(1, 3), ticksLabelledAt(1)})
}

// roundValue is a digit from 1 to 9 times a power of ten.
type roundValue struct {
	digit, exponent int
}

func (r roundValue) value() float64 { return float64(r.digit) * math.Pow10(r.exponent) }

// roundValues returns the round values that lie on a logarithmic axis of some length, in increasing order.
func (a *Axis) roundValues(length float64) []roundValue {
	const roundingError = 0.01
	firstExponent := int(math.Floor(math.Log10(a.Min)))
	lastExponent := int(math.Ceil(math.Log10(a.Max)))
	var values []roundValue
	for exponent := firstExponent; exponent <= lastExponent; exponent++ {
		for digit := 1; digit <= 9; digit++ {
			round := roundValue{digit: digit, exponent: exponent}
			position := a.position(round.value(), length)
			isBeyondEnds := position < -roundingError || position > length+roundingError
			if a.canShow(round.value()) && !isBeyondEnds {
				values = append(values, round)
			}
		}
	}
	return values
}
