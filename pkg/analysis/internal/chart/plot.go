package chart

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Series is one set of points. NaN is left out. On a logarithmic axis, a zero is drawn as
// a Bound at the top of its interval, or at the foot of the axis if it has none.
type Series struct {
	Name        string // empty to stay out of the legend
	X, Y        []float64
	Low, High   []float64 // intervals, or nil
	Left, Right []float64 // intervals of X, or nil
	Color       color.RGBA
	Marker      Marker
	Line        Line
	// Band shades the intervals instead of drawing bars.
	Band bool
	// Width is that of the line, if not the usual.
	Width float64
}

// Line is the way that a series' points are joined.
type Line int

// The lines.
const (
	Joined Line = iota
	Broken
	Unjoined
)

func (s *Series) pen() Pen {
	if s.Line == Unjoined {
		return Pen{}
	}
	return Pen{Color: s.Color, Width: cmp.Or(s.Width, 1.1), Dashed: s.Line == Broken}
}

// Plot is one panel.
type Plot struct {
	Title  string
	X, Y   Axis
	Series []Series
	// NoLegend leaves the legend to the caller.
	NoLegend bool
}

// Frame is a drawn plot's data area.
type Frame struct {
	Box  Box
	x, y Axis
}

// At returns the place of a data point on the page.
func (f Frame) At(x, y float64) Point {
	return Point{f.Box.X + f.x.place(x, f.Box.W), f.Box.Y + f.Box.H - f.y.place(y, f.Box.H)}
}

// FitAxes sets the automatic ranges of two axes to hold some series.
func FitAxes(x, y *Axis, series []Series) {
	var xs, ys []float64
	for _, s := range series {
		xs, ys = append(xs, slices.Concat(s.X, s.Left, s.Right)...), append(ys, slices.Concat(s.Y, s.Low, s.High)...)
	}
	x.Fit(xs)
	y.Fit(ys)
}

// Plot draws a panel whose data area is the box. The axes need about 38 points to its
// left and 30 below, and a title 14 above.
func (p *Page) Plot(box Box, plot Plot) Frame {
	f := Frame{Box: box, x: plot.X, y: plot.Y}
	FitAxes(&f.x, &f.y, plot.Series)
	var legend Box
	if !plot.NoLegend {
		legend = p.makeRoomForLegend(&f, plot.Series)
	}
	for i := range plot.Series {
		p.drawBand(f, &plot.Series[i])
	}
	for i := range plot.Series {
		p.drawSeries(f, &plot.Series[i])
	}
	if len(plot.Series) > 0 && !slices.ContainsFunc(plot.Series, func(s Series) bool { return Shows(f.x, f.y, s) }) {
		p.lines(At(box.X+box.W/2, box.Y+box.H/4), p.numbers.aligned(0.5).In(Grey), p.numbers.Wrap("No values to show", box.W-4, 2), box.W)
	}
	p.drawAxes(f)
	p.lines(At(box.X+box.W/2, box.Y-2-p.labels.height(plot.Title)), p.labels.aligned(0.5), plot.Title, box.W+10)
	if !plot.NoLegend {
		p.Legend(legend, plot.Series)
	}
	return f
}

// visible returns the indices of the points that have a place.
func (f Frame) visible(s *Series) []int {
	var indices []int
	for i := range s.X {
		if f.x.shows(s.X[i]) && (f.y.shows(s.Y[i]) || s.Y[i] == 0) {
			indices = append(indices, i)
		}
	}
	return indices
}

// bound reports that a point is a zero on a logarithmic axis.
func (f Frame) bound(s *Series, i int) bool { return f.y.Log && s.Y[i] == 0 }

// point returns the place of a visible point.
func (f Frame) point(s *Series, i int) Point {
	switch {
	case !f.bound(s, i):
		return f.At(s.X[i], s.Y[i])
	case s.High != nil && s.High[i] > f.y.Min:
		return f.At(s.X[i], s.High[i])
	}
	return f.At(s.X[i], f.y.Min)
}

// Shows reports whether fitted axes show any point of a series, or a line between two.
func Shows(x, y Axis, s Series) bool {
	f := Frame{Box{0, 0, 100, 100}, x, y}
	return len(f.pieces(&s)) > 0 || slices.ContainsFunc(f.visible(&s), func(i int) bool { return f.Box.contains(f.point(&s, i), 0) })
}

// interval returns the ends of a point's interval, cut to the frame.
func (f Frame) interval(s *Series, i int) (low, high Point, ok bool) {
	if s.Low == nil || f.bound(s, i) || math.IsNaN(s.Low[i]+s.High[i]) {
		return low, high, false
	}
	end := func(value float64) Point {
		if f.y.Log {
			value = max(value, f.y.Min/2)
		}
		at := f.At(s.X[i], value)
		at.Y = max(f.Box.Y, min(f.Box.Y+f.Box.H, at.Y))
		return at
	}
	low, high = end(s.Low[i]), end(s.High[i])
	return low, high, f.Box.contains(low, 0.01)
}

func (p *Page) drawBand(f Frame, s *Series) {
	var lows, highs []Point
	for _, i := range f.visible(s) {
		if low, high, ok := f.interval(s, i); ok && s.Band {
			lows, highs = append(lows, low), append(highs, high)
		}
	}
	slices.Reverse(highs)
	p.Polygon(color.NRGBA{s.Color.R, s.Color.G, s.Color.B, 52}, Pen{}, append(lows, highs...)...)
}

// pieces returns the line of a series, cut to the frame. It does not pass through bounds.
func (f Frame) pieces(s *Series) (pieces [][]Point) {
	lines := [][]vg.Point{nil}
	for _, i := range f.visible(s) {
		if at := f.point(s, i); f.bound(s, i) || s.Line == Unjoined {
			lines = append(lines, nil)
		} else {
			lines[len(lines)-1] = append(lines[len(lines)-1], vg.Point{X: vg.Length(at.X), Y: vg.Length(at.Y)})
		}
	}
	b := f.Box
	area := draw.Canvas{Rectangle: vg.Rectangle{Min: vg.Point{X: vg.Length(b.X), Y: vg.Length(b.Y)}, Max: vg.Point{X: vg.Length(b.X + b.W), Y: vg.Length(b.Y + b.H)}}}
	for _, piece := range area.ClipLinesXY(lines...) {
		points := make([]Point, len(piece))
		for i, at := range piece {
			points[i] = Point{float64(at.X), float64(at.Y)}
		}
		pieces = append(pieces, points)
	}
	return pieces
}

func (p *Page) drawSeries(f Frame, s *Series) {
	for _, piece := range f.pieces(s) {
		p.Line(s.pen(), piece...)
	}
	for _, i := range f.visible(s) {
		if low, high, ok := f.interval(s, i); ok && !s.Band {
			p.Line(Solid(s.Color, 0.7), low, high)
		}
		at, marker := f.point(s, i), s.Marker
		if !f.Box.contains(at, 0) {
			continue
		}
		if s.Left != nil && s.Left[i] < s.Right[i] {
			p.Line(Solid(s.Color, 0.7), At(f.At(max(s.Left[i], f.x.Min), 1).X, at.Y), At(f.At(min(s.Right[i], f.x.Max), 1).X, at.Y))
		}
		if f.bound(s, i) {
			marker = Bound
		}
		p.Mark(at, marker, s.Color, markerRadius)
	}
}

const markerRadius = 1.9
