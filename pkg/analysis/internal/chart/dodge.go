package chart

import "slices"

// Points and error bars of different series can hide each other if they have the same x. To dodge is to draw each
// series a little to one side. The shift is on the page, so it suits any scale, and leaves the values as they are.

const (
	dodgeSpacing = 2
	// widestDodge keeps the outermost series within the inset of the axis.
	widestDodge = 2 * (axisInset - 1)
	// mostDodgedSeries is the number beyond which the shifts would be too small to help.
	mostDodgedSeries = 6
)

// Dodge sets the series that have markers side by side, if on fitted axes a series or a bound would be hidden, or if
// error bars would overprint at more than a few points. It reports whether it did.
func Dodge(x, y Axis, series []Series) bool {
	const (
		usualSide  = 150 // of a frame
		leastShare = 0.2 // of the points
	)
	var marked []*Series
	points := 0
	for i, s := range series {
		if s.Marker != NoMarker && !s.Band && len(s.X) > 0 {
			marked = append(marked, &series[i])
			points += len(s.X)
		}
	}
	if len(marked) < 2 || len(marked) > mostDodgedSeries {
		return false
	}
	frame := Frame{Box: Rect(0, 0, usualSide, usualSide), x: x, y: y}
	barsOverprint := float64(frame.countOverprintedBars(marked)) >= leastShare*float64(points)
	if !barsOverprint && !frame.hidesAny(marked) {
		return false
	}
	gaps := float64(len(marked) - 1)
	spacing := min(dodgeSpacing, widestDodge/gaps)
	for i, s := range marked {
		s.shift = (float64(i) - gaps/2) * spacing
	}
	return true
}

// hidesAny reports whether all the markers of some series lie under those of the series that are drawn after it,
// or a single bound does, since no line leads to a bound.
func (f Frame) hidesAny(series []*Series) bool {
	var drawnLater []Point
	isVisible := func(at Point) bool {
		covers := func(other Point) bool { return at.distanceTo(other) < markerRadius/2 }
		return !slices.ContainsFunc(drawnLater, covers)
	}
	for _, s := range slices.Backward(series) {
		var markers []Point
		for _, i := range f.placeablePoints(s) {
			at := f.point(s, i)
			if f.isBound(s, i) && !isVisible(at) {
				return true
			}
			markers = append(markers, at)
		}
		if len(markers) > 0 && !slices.ContainsFunc(markers, isVisible) {
			return true
		}
		drawnLater = append(drawnLater, markers...)
	}
	return false
}

// countOverprintedBars returns the number of error bars that cover more of an earlier one than a marker would.
func (f Frame) countOverprintedBars(series []*Series) int {
	const leastOverlap = 3 * markerRadius
	type bar struct{ top, bottom float64 }
	barsAtX := map[float64][]bar{}
	count := 0
	for _, s := range series {
		for _, i := range f.placeablePoints(s) {
			low, high, ok := f.interval(s, i)
			if !ok {
				continue
			}
			for _, earlier := range barsAtX[s.X[i]] {
				if min(low.Y, earlier.bottom)-max(high.Y, earlier.top) > leastOverlap {
					count++
					break
				}
			}
			barsAtX[s.X[i]] = append(barsAtX[s.X[i]], bar{top: high.Y, bottom: low.Y})
		}
	}
	return count
}
