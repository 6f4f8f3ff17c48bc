package claims

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"example.com/acam/internal/stats"
)

// This file writes numbers for a reader. Verdicts never use the rounded ones.

// NotMeasured stands in the evidence for a number that the results do not give.
const NotMeasured = "[not measured]"

// mostDigits is the most significant digits that a measurement is given.
const mostDigits = 3

// leastWithCommas is the least number whose thousands are parted by commas.
const leastWithCommas = 10000

// number writes an estimate and its interval, such as "1400 (800 to 1900)".
func number(estimate stats.Estimate) string { return rounded(estimate, "") }

// percentage writes an estimate that is in percent, such as "8.7% (8.6 to 8.8)".
func percentage(estimate stats.Estimate) string { return rounded(estimate, "%") }

// share writes a fraction as a percentage.
func share(fraction stats.Estimate) string { return percentage(fraction.Times(percent)) }

// points writes a difference between two percentages.
func points(difference stats.Estimate) string { return rounded(difference, " percentage points") }

// bare writes a number that has no interval.
func bare(value float64) string { return number(stats.Exact(value)) }

// bareShare writes a fraction that has no interval as a percentage.
func bareShare(fraction float64) string { return share(stats.Exact(fraction)) }

// roughly writes a number to two significant digits.
func roughly(value float64) string { return digitsTo(firstPlace(value)-1, value) }

// rounded writes a value, its unit and its interval, to the digits that the interval supports.
// It leaves out an interval that is too narrow to show in those digits. Of an estimate that has
// a lower bound but no value, it writes the bound.
func rounded(estimate stats.Estimate, unit string) string {
	hasWidth := estimate.High > estimate.Low // false for NaN too
	switch {
	case math.IsNaN(estimate.Value) && estimate.Low > 0:
		return "more than " + rounded(stats.Exact(estimate.Low), unit)
	case math.IsNaN(estimate.Value):
		return NotMeasured
	case estimate.Eventless > 0 && !hasWidth:
		return fmt.Sprintf("0%s (in all %s trials)", unit, bare(estimate.Eventless))
	case estimate.Low == estimate.High:
		return exactDigits(estimate.Value) + unit
	}
	place := lastPlace(estimate)
	value := digitsTo(place, estimate.Value) + unit
	low := digitsTo(place, estimate.Low)
	high := digitsTo(place, estimate.High)
	if low == high {
		return value
	}
	return fmt.Sprintf("%s (%s to %s)", value, low, high)
}

// WithoutInterval writes only the value of an estimate, to the same digits as the evidence for a claim has it.
func WithoutInterval(estimate stats.Estimate) string {
	if estimate.Low == estimate.High {
		return exactDigits(estimate.Value)
	}
	return digitsTo(lastPlace(estimate), estimate.Value)
}

// lastPlace returns the power of ten of the last digit that is worth showing. That is the first digit of
// the distance from the value to the nearer end of its interval, unless that would show more than mostDigits.
func lastPlace(estimate stats.Estimate) int {
	const roundingError = 1e-12

	margin := math.Inf(1)
	for _, distance := range []float64{estimate.Value - estimate.Low, estimate.High - estimate.Value} {
		if distance > roundingError {
			margin = min(margin, distance)
		}
	}
	finest := firstPlace(estimate.Value) - (mostDigits - 1)
	switch {
	case math.IsInf(margin, 1):
		return finest
	case estimate.Value == 0:
		return firstPlace(margin)
	}
	return max(firstPlace(margin), finest)
}

// firstPlace returns the power of ten of a number's first digit, or 0 if it has none.
func firstPlace(value float64) int {
	// Rounding to these decimals makes 0.09999999999, which stands for 0.1, count as 0.1.
	const decimals = 6

	scientific := strconv.FormatFloat(value, 'e', decimals, 64) // such as "1.400000e+03"
	_, power, _ := strings.Cut(scientific, "e")
	place, err := strconv.Atoi(power)
	if err != nil {
		return 0 // infinity and NaN have no power
	}
	return place
}

// exactDigits writes a whole number in full, and any other to mostDigits without zeros after the last.
func exactDigits(value float64) string {
	if value == math.Trunc(value) {
		return digitsTo(0, value)
	}
	digits := digitsTo(firstPlace(value)-(mostDigits-1), value)
	if strings.Contains(digits, ".") {
		return strings.TrimSuffix(strings.TrimRight(digits, "0"), ".")
	}
	return digits
}

// digitsTo writes a value rounded to a multiple of 10 to the power of place. So place -1 gives one decimal.
func digitsTo(place int, value float64) string {
	switch {
	case math.IsNaN(value):
		return "unknown"
	case math.IsInf(value, 1):
		return "infinity"
	case math.IsInf(value, -1):
		return "minus infinity"
	}
	step := math.Pow10(place)
	size := math.Round(math.Abs(value)/step) * step
	digits := strconv.FormatFloat(size, 'f', max(0, -place), 64)
	if size >= leastWithCommas && place >= 0 {
		digits = withCommas(digits)
	}
	if value < 0 && size > 0 {
		return "-" + digits
	}
	return digits
}

// withCommas parts the digits of a whole number into groups of three.
func withCommas(digits string) string {
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
