package chart

// Error bars of different series hide each other if they have the same x. To dodge is to draw each series a little to
// one side. The shift is on the page, so it suits any scale, and leaves the values as they are.

const (
	dodgeSpacing = 2
	// mostDodgedSeries keeps the outermost within the inset of the axis.
	mostDodgedSeries = 2 * axisInset / dodgeSpacing
)

// Dodge sets the series that have error bars side by side, if bars that are long enough to be seen overprint at more
// than a few points on fitted axes. It reports whether it did.
func Dodge(x, y Axis, series []Series) bool {
	const (
		usualSide  = 150 // of a frame
		leastShare = 0.2 // of the points
	)
	var withBars []*Series
	points := 0
	for i := range series {
		if series[i].hasBars() {
			withBars = append(withBars, &series[i])
			points += len(series[i].X)
		}
	}
	if len(withBars) < 2 || len(withBars) > mostDodgedSeries {
		return false
	}
	frame := Frame{Box: Rect(0, 0, usualSide, usualSide), x: x, y: y}
	if float64(frame.countOverprintedBars(withBars)) < leastShare*float64(points) {
		return false
	}
	middle := float64(len(withBars)-1) / 2
	for i, s := range withBars {
		s.shift = (float64(i) - middle) * dodgeSpacing
	}
	return true
}

// hasBars reports whether some point of the series is drawn with a vertical error bar.
func (s *Series) hasBars() bool {
	for i := range s.Low {
		if !s.Band && s.Low[i] < s.High[i] {
			return true
		}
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
