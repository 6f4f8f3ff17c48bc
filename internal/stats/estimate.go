package stats

import (
	"fmt"
	"math"
	"strconv"
)

// Estimate is a value with its 95% interval. What cannot be estimated is NaN.
type Estimate struct {
	Value, Low, High float64
	// Eventless is the number of trials behind a mean that was zero in every one. Their lack of
	// scatter does not show that it is always zero.
	Eventless float64
}

// Exact returns an estimate without uncertainty.
func Exact(value float64) Estimate {
	return Estimate{Value: value, Low: value, High: value}
}

// unknown returns the estimate of something that the rows say nothing about.
func unknown() Estimate { return Exact(math.NaN()) }

// plusOrMinus returns an estimate whose interval reaches equally far on both sides.
func plusOrMinus(value, margin float64) Estimate {
	return Estimate{Value: value, Low: value - margin, High: value + margin}
}

// Times scales an estimate by a positive factor.
func (e Estimate) Times(factor float64) Estimate {
	e.Value *= factor
	e.Low *= factor
	e.High *= factor
	return e
}

// Minus returns the difference from an independent estimate, combining the two
// intervals in quadrature (Newcombe).
func (e Estimate) Minus(other Estimate) Estimate {
	difference := e.Value - other.Value
	marginBelow := math.Hypot(e.Value-e.Low, other.High-other.Value)
	marginAbove := math.Hypot(e.High-e.Value, other.Value-other.Low)
	return Estimate{Value: difference, Low: difference - marginBelow, High: difference + marginAbove}
}

// String returns the value and its interval, to about the precision that they have.
func (e Estimate) String() string {
	// An interval narrower than this share of its value comes from rounding alone.
	const negligibleWidth = 1e-9
	width := e.High - e.Low
	hasWidth := width > 0 // false for NaN too
	worthShowing := width > negligibleWidth*math.Abs(e.Value) && !math.IsInf(width, 0)
	switch {
	case math.IsNaN(e.Value) && e.Low > 0:
		return fmt.Sprintf("more than %.2g", e.Low)
	case math.IsNaN(e.Value):
		return "-"
	case e.Eventless > 0 && !hasWidth:
		return fmt.Sprintf("0 in all %.0f trials", e.Eventless)
	case math.IsNaN(e.High) && !math.IsNaN(e.Low):
		return fmt.Sprintf("%.5g [%.5g, unknown]", e.Value, e.Low)
	case !worthShowing:
		return sixDigits(e.Value)
	}
	// Show as many decimals as give the width two significant digits.
	widthExponent := int(math.Floor(math.Log10(width)))
	decimals := max(0, 1-widthExponent)
	return fmt.Sprintf("%.*f [%.*f, %.*f]", decimals, e.Value, decimals, e.Low, decimals, e.High)
}

// sixDigits writes a value to six significant digits.
func sixDigits(value float64) string { return strconv.FormatFloat(value, 'g', 6, 64) }
