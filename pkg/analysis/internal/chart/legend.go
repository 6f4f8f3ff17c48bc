package chart

import (
	"math"
	"slices"
	"strings"
)

const legendSample = 17

func named(series []Series) []Series {
	return slices.DeleteFunc(slices.Clone(series), func(s Series) bool { return s.Name == "" })
}

func (p *Page) entryHeight(s Series) float64 { return p.numbers.height(s.Name) + 0.75 }

// LegendSize returns the room that the legend of some series takes.
func (p *Page) LegendSize(series []Series) (width, height float64) {
	for _, s := range named(series) {
		for line := range strings.SplitSeq(s.Name, "\n") {
			width = max(width, legendSample+3+p.numbers.Width(line))
		}
		height += p.entryHeight(s)
	}
	return width, height
}

// Legend lists the named series from the top of a box.
func (p *Page) Legend(b Box, series []Series) {
	for _, s := range named(series) {
		left := At(b.X, b.Y+p.numbers.leading()/2)
		if s.Band {
			p.Rectangle(Box{left.X, left.Y - 3, legendSample - 1, 6}, Pale(s.Color), Pen{})
		}
		p.Line(s.pen(), left, left.Add(legendSample-1, 0))
		p.Mark(left.Add(legendSample/2, 0), s.Marker, s.Color, markerRadius)
		p.lines(At(b.X+legendSample+3, b.Y), p.numbers, s.Name, b.W-legendSample-3+1e-6)
		b.Y += p.entryHeight(s)
	}
}

// Corners names the places of a legend inside a panel, in order of preference.
var Corners = []string{"upper-right", "upper-left", "lower-left", "lower-right"}

// places returns where a legend could go: the Corners, and then the middles of the sides.
func (f Frame) places(width, height float64) (places []Box) {
	b := f.Box
	left, right, top, bottom := b.X+7, b.X+b.W-width-1, b.Y+1, b.Y+b.H-height-6
	middle, centre := (top+bottom)/2, (left+right)/2
	for _, at := range []Point{{right, top}, {left, top}, {left, bottom}, {right, bottom}, {right, middle}, {left, middle}, {centre, top}, {centre, bottom}} {
		places = append(places, Box{at.X, at.Y, width, height})
	}
	return places
}

// clearPlace returns the first place that no data touch.
func (f Frame) clearPlace(width, height float64, series []Series) (Box, bool) {
	ink := f.ink(series)
	for _, place := range f.places(width, height) {
		if !slices.ContainsFunc(ink, func(at Point) bool { return place.contains(at, 3) }) {
			return place, true
		}
	}
	return f.places(width, height)[0], false
}

// makeRoomForLegend returns a clear place. If there is none, it extends the vertical axis
// until there is.
func (p *Page) makeRoomForLegend(f *Frame, series []Series) Box {
	width, height := p.LegendSize(series)
	for attempt := 0; ; attempt++ {
		if place, found := f.clearPlace(min(width, f.Box.W-8), height, series); found || height == 0 || attempt == 30 {
			return place
		}
		if f.y.Log {
			f.y.Max *= math.Pow(f.y.Max/f.y.Min, 0.05)
		} else {
			more := 0.05 * (f.y.Max - f.y.Min)
			f.y.Max, f.y.headroom = f.y.Max+more, f.y.headroom+more
		}
	}
}

// ink returns points along everything that the series draw.
func (f Frame) ink(series []Series) []Point {
	var ink []Point
	trace := func(from, to Point) {
		for step := 0.0; step < min(math.Hypot(to.X-from.X, to.Y-from.Y), 2000); step += 2 {
			ink = append(ink, from.Towards(to, step))
		}
	}
	for k := range series {
		s, top := &series[k], Point{}
		for n, i := range f.visible(s) {
			at := f.point(s, i)
			if n > 0 && s.Line != Unjoined {
				trace(ink[len(ink)-1], at)
			}
			if low, high, ok := f.interval(s, i); ok {
				trace(low, high)
				if s.Band && n > 0 {
					trace(top, high)
				}
				top = high
			}
			ink = append(ink, at)
		}
	}
	return ink
}
