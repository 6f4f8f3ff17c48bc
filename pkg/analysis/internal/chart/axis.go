package chart

import "math"

// Axis is one axis of a plot. If Min and Max are equal, the data decide them. An axis is fitted
// once it has a range.
type Axis struct {
	Label    string
	Min, Max float64
	Log      bool
	// LogAboveOne makes the axis linear up to 1 and logarithmic beyond, so that it shows zero as well as large
	// counts. It is an alternative to Log.
	LogAboveOne bool
	// Names labels the positions 0, 1, 2, ... in place of numbers.
	Names []string
	// Ordered marks names that are a scale, of which some may be left out for room.
	Ordered bool
	// Whole keeps ticks from falling between whole numbers.
	Whole bool
	// Step is the spacing of the ticks of a linear axis, if not automatic.
	Step float64
	// Bare omits the numbers, for an axis that a neighbouring panel shares.
	Bare bool

	flush bool // the ends touch the frame, as the cells of a heat map do
}

// axisInset keeps the ends of an axis, and the markers on them, clear of the frame.
const axisInset = 4

// canShow reports whether a value has a place on the axis, within its range or beyond it.
func (a *Axis) canShow(value float64) bool {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return false
	}
	return !a.Log || value > 0
}

// isScale reports whether a reader can tell what lies between two labels, so that some may be left out.
func (a *Axis) isScale() bool { return a.Names == nil || a.Ordered }

// Fit sets the range from the values that the axis must show, unless it has a range already.
func (a *Axis) Fit(values []float64) {
	if a.Min != a.Max {
		return
	}
	if a.Names != nil {
		// This leaves 0.4 before the first name, at 0, and after the last.
		a.Min = -0.4
		a.Max = float64(len(a.Names)) - 0.6
		a.Log = false
		return
	}
	low, high, found := a.extremes(values)
	if !found {
		low, high = 1, 1
		a.Bare = true // any numbers would be made up
	}
	const roundingError = 1e-9
	if high-low <= roundingError*math.Abs(high) {
		low, high = widen(low, high)
	}
	a.Min, a.Max = low, high
}

// extremes returns the least and the greatest of the values that the axis can show, if there are any.
func (a *Axis) extremes(values []float64) (low, high float64, found bool) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, value := range values {
		if a.canShow(value) {
			low = min(low, value)
			high = max(high, value)
		}
	}
	return low, high, low <= high
}

// widen returns a range around values that are all but equal.
func widen(low, high float64) (widerLow, widerHigh float64) {
	margin := math.Abs(high) / 2
	if margin == 0 {
		return 0, 1 // all is zero, and nothing negative
	}
	return low - margin, min(high+margin, math.MaxFloat64)
}

// share returns how far a value lies along the range: 0 at Min, and 1 at Max.
func (a *Axis) share(value float64) float64 {
	if a.Log {
		return (math.Log(value) - math.Log(a.Min)) / (math.Log(a.Max) - math.Log(a.Min))
	}
	if a.LogAboveOne {
		return (logAboveOne(value) - logAboveOne(a.Min)) / (logAboveOne(a.Max) - logAboveOne(a.Min))
	}
	return (value - a.Min) / (a.Max - a.Min)
}

// logAboveOne leaves a value up to 1 as it is, and continues as a logarithm, without a step or a kink.
func logAboveOne(value float64) float64 {
	if value <= 1 {
		return value
	}
	return 1 + math.Log(value)
}

// position returns the distance of a value from the start of an axis of some length.
func (a *Axis) position(value, length float64) float64 {
	share := a.share(value)
	if a.flush {
		return share * length
	}
	const farthest = 1e6 // keeps the line to a far outlier finite, so that it can be cut to the frame
	return axisInset + clamp(share, -farthest, farthest)*(length-2*axisInset)
}

// FitAxes sets the automatic ranges of two axes to hold some series, with their intervals.
func FitAxes(x, y *Axis, series []Series) {
	var xs, ys []float64
	for _, s := range series {
		xs = append(xs, s.X...)
		xs = append(xs, s.Left...)
		xs = append(xs, s.Right...)
		ys = append(ys, s.Y...)
		ys = append(ys, s.Low...)
		ys = append(ys, s.High...)
	}
	x.Fit(xs)
	y.Fit(ys)
}
