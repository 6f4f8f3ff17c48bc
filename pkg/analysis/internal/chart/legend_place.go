package chart

// Corners names the places of a legend inside a panel, in order of preference.
var Corners = []string{"upper-right", "upper-left", "lower-left", "lower-right"}

// A legend inside a panel keeps these distances from the sides of the frame.
const (
	legendMarginLeft   = 7
	legendMarginRight  = 1
	legendMarginTop    = 1
	legendMarginBottom = 6
)

// legendPlaces returns where a legend of some size could go in a box: the Corners, in their order, and then
// the middles of the sides.
func legendPlaces(box Box, width, height float64) []Box {
	left := box.X + legendMarginLeft
	right := box.right() - width - legendMarginRight
	top := box.Y + legendMarginTop
	bottom := box.bottom() - height - legendMarginBottom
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

// clearLegendPlace returns the first place for a legend in a box that no ink touches, if there is one.
func clearLegendPlace(box Box, legend legendGrid, ink []Point) (place Box, isClear bool) {
	for _, place := range legendPlaces(box, legend.W, legend.H) {
		if !touchesInk(place, ink) {
			return place, true
		}
	}
	return Box{}, false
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

// makeRoomForLegend returns the legend in a place that the data leave clear, in one column or else in several.
// If there is no such place, it lowers the top of the frame, so that the legend stands above the data and the axes
// keep their ranges. If even that fails, the legend covers some data.
func (p *Page) makeRoomForLegend(f *Frame, series []Series) legendGrid {
	const (
		step             = 3
		leastShareOfRoom = 0.4 // is left to the data
	)
	room := f.Box
	shapes := p.legendShapes(namedSeries(series), room.W-(legendMarginLeft+legendMarginRight))
	if shapes[0].H == 0 {
		return legendGrid{}
	}
	for drop := 0.0; drop <= (1-leastShareOfRoom)*room.H; drop += step {
		f.Box = Rect(room.X, room.Y+drop, room.W, room.H-drop)
		ink := f.inkOfAll(series)
		for _, legend := range shapes {
			place, isClear := clearLegendPlace(room, legend, ink)
			if isClear {
				legend.Box = place
				return legend
			}
		}
	}
	legend := shapes[len(shapes)-1]
	legend.Box = legendPlaces(room, legend.W, legend.H)[0]
	return legend
}

// legendShapes returns a legend in one column, and then in each greater number of columns that fits a width.
func (p *Page) legendShapes(entries []Series, width float64) []legendGrid {
	single := p.dealLegend(entries, 1)
	single.W = min(single.W, width) // names that are too long will shrink
	shapes := []legendGrid{single}
	for columns := 2; columns <= len(entries); columns++ {
		shape := p.dealLegend(entries, columns)
		if shape.W <= width && len(shape.columns) == columns {
			shapes = append(shapes, shape)
		}
	}
	return shapes
}

// inkOfAll returns closely spaced points along all that some series draw.
func (f Frame) inkOfAll(series []Series) []Point {
	var ink []Point
	for i := range series {
		ink = append(ink, f.ink(&series[i])...)
	}
	return ink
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
