package chart

import (
	"fmt"
	"image/color"
	"io"

	"gonum.org/v1/plot/vg"
)

// Pen is a way to draw lines. The zero Pen draws nothing.
type Pen struct {
	Color  color.Color
	Width  float64
	Dashed bool
}

// Solid returns a pen for unbroken lines.
func Solid(c color.Color, width float64) Pen { return Pen{Color: c, Width: width} }

// Dashed returns a pen for broken lines.
func Dashed(c color.Color, width float64) Pen { return Pen{Color: c, Width: width, Dashed: true} }

// dashPattern returns the lengths of a dash and of the gap after it, or nil for a solid pen.
func (p Pen) dashPattern() []float64 {
	const dash, gap = 3.2, 2.2
	if p.Dashed {
		return []float64{dash, gap}
	}
	return nil
}

// shape is a path that is filled, outlined or both.
type shape struct {
	path vg.Path
	fill color.Color // nil for none
	pen  Pen
}

func (s shape) draw(canvas vg.Canvas) {
	if s.fill != nil {
		canvas.SetColor(s.fill)
		canvas.Fill(s.path)
	}
	if s.pen.Color == nil {
		return
	}
	var dashes []vg.Length
	for _, length := range s.pen.dashPattern() {
		dashes = append(dashes, vg.Length(length))
	}
	canvas.SetColor(s.pen.Color)
	canvas.SetLineWidth(vg.Length(s.pen.Width))
	canvas.SetLineDash(dashes, 0)
	canvas.Stroke(s.path)
}

func (s shape) describe(w io.Writer) {
	fmt.Fprintln(w, s.fill, s.pen.Color, s.pen.Dashed, hundredths(s.pen.Width))
	for _, step := range s.path {
		fmt.Fprintln(w, step.Type, hundredths(float64(step.Pos.X), float64(step.Pos.Y)))
	}
}

func (p *Page) addShape(path vg.Path, fill color.Color, pen Pen) {
	p.elements = append(p.elements, shape{path: path, fill: fill, pen: pen})
}

// pathThrough joins one or more points by straight lines.
func (p *Page) pathThrough(points []Point) vg.Path {
	var path vg.Path
	path.Move(p.canvasPoint(points[0]))
	for _, at := range points[1:] {
		path.Line(p.canvasPoint(at))
	}
	return path
}

// Line joins points. It draws nothing if there are fewer than two.
func (p *Page) Line(pen Pen, points ...Point) {
	if len(points) < 2 {
		return
	}
	p.addShape(p.pathThrough(points), nil, pen)
}

// Polygon draws a closed shape, or nothing if there are fewer than three points. A nil fill leaves
// it open to what lies behind.
func (p *Page) Polygon(fill color.Color, pen Pen, points ...Point) {
	if len(points) < 3 {
		return
	}
	path := p.pathThrough(points)
	path.Close()
	p.addShape(path, fill, pen)
}

// Rectangle draws a box.
func (p *Page) Rectangle(b Box, fill color.Color, pen Pen) {
	p.Polygon(fill, pen, b.corners()...)
}

// Square draws a square around a centre.
func (p *Page) Square(centre Point, side float64, fill color.Color, pen Pen) {
	p.Rectangle(Rect(centre.X-side/2, centre.Y-side/2, side, side), fill, pen)
}

// Circle draws a circle. It is made of four Bézier curves, which come out the same in every format,
// as arcs do not.
func (p *Page) Circle(centre Point, radius float64, fill color.Color, pen Pen) {
	// A quarter's control points lie this many radii from its ends, along the tangents.
	const reach = 0.5523
	var path vg.Path
	x, y := radius, 0.0 // from the centre to the start of the next quarter
	path.Move(p.canvasPoint(centre.Add(x, y)))
	for range 4 {
		firstControl := centre.Add(x-y*reach, y+x*reach)
		secondControl := centre.Add(x*reach-y, y*reach+x)
		x, y = -y, x // a quarter turn
		end := centre.Add(x, y)
		path.CubeTo(p.canvasPoint(firstControl), p.canvasPoint(secondControl), p.canvasPoint(end))
	}
	path.Close()
	p.addShape(path, fill, pen)
}

// Arrow draws a line with a head at to.
func (p *Page) Arrow(pen Pen, from, to Point) {
	const flare = 0.42 // half the width of the head, as a share of its length
	headLength := 3 + 1.6*pen.Width
	base := to.Towards(from, headLength)
	dx := (to.X - base.X) * flare
	dy := (to.Y - base.Y) * flare
	p.Line(pen, from, base)
	p.Polygon(pen.Color, Pen{}, to, base.Add(-dy, dx), base.Add(dy, -dx))
}
