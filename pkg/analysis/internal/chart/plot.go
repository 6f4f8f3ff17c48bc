package chart

import (
	"cmp"
	"image/color"
	"slices"
)

// Series is one set of points. NaN is left out. On a logarithmic axis, a zero is drawn as
// a Bound at the top of its interval, or as a Zero on the horizontal axis if it has none.
type Series struct {
	Name        string // empty to stay out of the legend
	X, Y        []float64
	Low, High   []float64 // intervals of Y, or nil
	Left, Right []float64 // intervals of X, or nil
	Color       color.RGBA
	Marker      Marker
	Line        Line
	// Band shades the intervals instead of drawing bars.
	Band bool
	// Width is that of the line, if not the usual.
	Width float64

	shift float64 // to the right on the page, as Dodge sets it
}

// Line is the way that a series' points are joined.
type Line int

// The lines.
const (
	Joined Line = iota // by a solid line
	Broken             // by a dashed line
	Unjoined
)

// pen returns the pen for the line of the series.
func (s *Series) pen() Pen {
	const usualWidth = 1.1
	if s.Line == Unjoined {
		return Pen{}
	}
	return Pen{Color: s.Color, Width: cmp.Or(s.Width, usualWidth), Dashed: s.Line == Broken}
}

// Plot is one panel.
type Plot struct {
	Title  string
	X, Y   Axis
	Series []Series
	// NoLegend leaves the legend to the caller.
	NoLegend bool
}

// Plot draws a panel whose data area is the box. The axes need about 38 points to its
// left and 30 below, and a title 14 above. A legend that finds no clear place takes the top of the box.
func (p *Page) Plot(box Box, plot Plot) Frame {
	frame := Frame{Box: box, x: plot.X, y: plot.Y}
	FitAxes(&frame.x, &frame.y, plot.Series)
	// The legend is drawn last, but placed first, because that may lower the top of the frame.
	var legend legendGrid
	if !plot.NoLegend {
		legend = p.makeRoomForLegend(&frame, plot.Series)
	}

	// All bands lie behind all lines.
	for i := range plot.Series {
		p.drawBand(frame, &plot.Series[i])
	}
	for i := range plot.Series {
		p.drawSeries(frame, &plot.Series[i])
	}
	if len(plot.Series) > 0 && !showsAny(frame.x, frame.y, plot.Series) {
		p.drawNoValuesNotice(box)
	}
	p.drawAxes(frame)
	p.drawPanelTitle(box, plot.Title)
	p.drawLegendGrid(legend)
	return frame
}

func (p *Page) drawNoValuesNotice(box Box) {
	const margins, mostLines = 4, 2
	notice := p.numberStyle.Wrap("No values to show", box.W-margins, mostLines)
	top := At(box.centre().X, box.Y+box.H/4)
	p.textLines(top, p.numberStyle.centred().In(Grey), notice, box.W)
}

func (p *Page) drawPanelTitle(box Box, title string) {
	const gap, overhang = 2, 10
	top := At(box.centre().X, box.Y-gap-p.labelStyle.height(title))
	p.textLines(top, p.labelStyle.centred(), title, box.W+overhang)
}

// drawBand shades the intervals of a series, if it asks for a band.
func (p *Page) drawBand(f Frame, s *Series) {
	const alpha = 52 // of 255, so that bands show through each other
	if !s.Band {
		return
	}
	var lowerEdge, upperEdge []Point
	for _, i := range f.placeablePoints(s) {
		if low, high, ok := f.interval(s, i); ok {
			lowerEdge = append(lowerEdge, low)
			upperEdge = append(upperEdge, high)
		}
	}
	slices.Reverse(upperEdge)
	outline := slices.Concat(lowerEdge, upperEdge)
	fill := color.NRGBA{R: s.Color.R, G: s.Color.G, B: s.Color.B, A: alpha}
	p.Polygon(fill, Pen{}, outline...)
}

// drawSeries draws the line of a series, and then each point with its error bars.
func (p *Page) drawSeries(f Frame, s *Series) {
	for _, piece := range f.linePieces(s) {
		p.Line(s.pen(), piece...)
	}
	for _, i := range f.placeablePoints(s) {
		p.drawPoint(f, s, i)
	}
}

// drawPoint draws point i of a series. Its vertical error bar may show even if it lies outside the frame.
func (p *Page) drawPoint(f Frame, s *Series, i int) {
	barPen := Solid(s.Color, 0.7)
	if low, high, ok := f.interval(s, i); ok && !s.Band {
		p.Line(barPen, low, high)
	}
	at := f.point(s, i)
	if !f.Box.contains(at) {
		return
	}
	if s.Left != nil && s.Left[i] < s.Right[i] {
		left := f.pageX(max(s.Left[i], f.x.Min))
		right := f.pageX(min(s.Right[i], f.x.Max))
		p.Line(barPen, At(left, at.Y), At(right, at.Y))
	}
	p.Mark(at, f.marker(s, i), s.Color, markerRadius)
}
