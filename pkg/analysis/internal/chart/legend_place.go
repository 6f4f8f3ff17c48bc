package chart

import "math"

// Corners names the places of a legend inside a panel, in order of preference.
var Corners = []string{"upper-right", "upper-left", "lower-left", "lower-right"}

// A legend inside a panel keeps these distances from the sides of the frame.
const (
	legendMarginLeft   = 7
	legendMarginRight  = 1
	legendMarginTop    = 1
	legendMarginBottom = 6
)

// legendPlaces returns where a legend of some size could go: the Corners, in their order, and then
// the middles of the sides.
func (f Frame) legendPlaces(width, height float64) []Box {
	left := f.Box.X + legendMarginLeft
	right := f.Box.right() - width - legendMarginRight
	top := f.Box.Y + legendMarginTop
	bottom := f.Box.bottom() - height - legendMarginBottom
	centre := (left + right) / 2
	middle := (top + bottom) / 2
	return []Box{
		Rect(right, top, width, height),
		Rect(left, top, width, height),
		Rect(left, bottom, width, height),
		Rect(right, bottom, width, height),
		Rect(right, middle, width, height),
		Rect(left, middle, width, height),
		Rect(centre, top, width, height),
		Rect(centre, bottom, width, height),
	}
}

// clearLegendPlace returns the first place for a legend that no data touch. If there is none, it
// returns the first of all.
func (f Frame) clearLegendPlace(width, height float64, series []Series) (place Box, isClear bool) {
	var ink []Point // points along all that the series draw
	for i := range series {
		ink = append(ink, f.ink(&series[i])...)
	}
	places := f.legendPlaces(width, height)
	for _, place := range places {
		if !touchesInk(place, ink) {
			return place, true
		}
	}
	return places[0], false
}

func touchesInk(place Box, ink []Point) bool {
	const clearance = 3
	for _, at := range ink {
		if place.isNear(at, clearance) {
			return true
		}
	}
	return false
}

// makeRoomForLegend returns a clear place for the legend. If there is none, it extends the frame's
// vertical axis until there is, or gives up and lets the legend cover some data.
func (p *Page) makeRoomForLegend(f *Frame, series []Series) Box {
	const mostExtensions = 30
	width, height := p.LegendSize(series)
	width = min(width, f.Box.W-(legendMarginLeft+legendMarginRight))
	isEmpty := height == 0
	for extensions := 0; ; extensions++ {
		place, isClear := f.clearLegendPlace(width, height, series)
		if isClear || isEmpty || extensions == mostExtensions {
			return place
		}
		f.y.extendUpwards()
	}
}

// extendUpwards raises Max by a twentieth of the axis.
func (a *Axis) extendUpwards() {
	const share = 0.05
	if a.Log {
		a.Max *= math.Pow(a.Max/a.Min, share)
		return
	}
	more := share * (a.Max - a.Min)
	a.Max += more
	a.headroom += more
}

// ink returns closely spaced points along what a series draws: its markers, its line, its intervals
// and the upper edge of its band.
func (f Frame) ink(s *Series) []Point {
	var ink []Point
	var previous, previousHigh Point
	for n, i := range f.placeablePoints(s) {
		isFirst := n == 0
		at := f.point(s, i)
		ink = append(ink, at)
		if !isFirst && s.Line != Unjoined {
			ink = appendPointsAlong(ink, previous, at)
		}
		previous = at

		low, high, ok := f.interval(s, i)
		if !ok {
			continue
		}
		ink = appendPointsAlong(ink, low, high)
		if !isFirst && s.Band {
			ink = appendPointsAlong(ink, previousHigh, high)
		}
		previousHigh = high
	}
	return ink
}

// appendPointsAlong appends closely spaced points of a straight line.
func appendPointsAlong(points []Point, from, to Point) []Point {
	const (
		spacing = 2
		longest = 2000 // a line to an outlier has left the page by then
	)
	length := min(from.distanceTo(to), longest)
	for distance := 0.0; distance < length; distance += spacing {
		points = append(points, from.Towards(to, distance))
	}
	return points
}
