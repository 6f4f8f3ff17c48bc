// Package chart draws journal figures on the vector canvases of gonum/plot. Callers
// place each panel's data area themselves, so panels align exactly. Coordinates are
// in points from the top left.
package chart

import (
	"crypto/sha256"
	"fmt"
	"image/color"
	"io"
	"math"

	"gonum.org/v1/plot/vg"
)

// FullWidth is the width of a two-column figure: 180 mm.
const FullWidth = 510

// Page is a drawing that can be rendered in several formats.
type Page struct {
	Width, Height float64
	marks         []mark
	// The styles of ticks and legends, and of the labels of axes.
	numbers, labels Style
}

// mark is a shape or a line of text.
type mark interface {
	draw(vg.Canvas)
	drawPDF(*pdf)
	// describe writes all that decides its look, to the precision of coarse.
	describe(io.Writer)
}

// Digest identifies what the page shows. Unlike its files, it is the same on every processor.
func (p *Page) Digest() string {
	hash := sha256.New()
	fmt.Fprintln(hash, renderer, coarse(p.Width, p.Height))
	for _, m := range p.marks {
		m.describe(hash)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// coarse rounds lengths to hundredths of a point. The odd offset keeps round lengths, whose
// last bit may depend on the processor, away from the boundaries.
func coarse(lengths ...float64) []int {
	rounded := make([]int, len(lengths))
	for i, length := range lengths {
		rounded[i] = int(math.Floor(100*length + 1/math.Pi))
	}
	return rounded
}

// NewPage returns a blank page of full width.
func NewPage(height float64) *Page {
	return &Page{Width: FullWidth, Height: height, numbers: Style{Size: 7}, labels: Style{Size: 8}}
}

// Point is a position on a page.
type Point struct{ X, Y float64 }

// At returns a Point.
func At(x, y float64) Point { return Point{x, y} }

// Add returns the point moved by dx and dy.
func (p Point) Add(dx, dy float64) Point { return Point{p.X + dx, p.Y + dy} }

// Towards returns the point at a distance from p in the direction of q.
func (p Point) Towards(q Point, distance float64) Point {
	share := distance / max(math.Hypot(q.X-p.X, q.Y-p.Y), 1e-9)
	return p.Add((q.X-p.X)*share, (q.Y-p.Y)*share)
}

// Box is a rectangle on a page.
type Box struct{ X, Y, W, H float64 }

// Rect returns a Box.
func Rect(x, y, w, h float64) Box { return Box{x, y, w, h} }

func (b Box) corners() []Point {
	return []Point{{b.X, b.Y}, {b.X + b.W, b.Y}, {b.X + b.W, b.Y + b.H}, {b.X, b.Y + b.H}}
}

func (b Box) contains(p Point, margin float64) bool {
	return p.X >= b.X-margin && p.X <= b.X+b.W+margin && p.Y >= b.Y-margin && p.Y <= b.Y+b.H+margin
}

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

func (p Pen) dashes() []float64 {
	if p.Dashed {
		return []float64{3.2, 2.2}
	}
	return nil
}

func (p *Page) point(at Point) vg.Point {
	return vg.Point{X: vg.Length(at.X), Y: vg.Length(p.Height - at.Y)}
}

func (p *Page) path(points []Point) vg.Path {
	var path vg.Path
	for i, at := range points {
		if i == 0 {
			path.Move(p.point(at))
		} else {
			path.Line(p.point(at))
		}
	}
	return path
}

type shape struct {
	path vg.Path
	fill color.Color
	pen  Pen
}

func (p *Page) paint(path vg.Path, fill color.Color, pen Pen) {
	p.marks = append(p.marks, shape{path, fill, pen})
}

func (s shape) draw(c vg.Canvas) {
	if s.fill != nil {
		c.SetColor(s.fill)
		c.Fill(s.path)
	}
	if s.pen.Color == nil {
		return
	}
	var dashes []vg.Length
	for _, length := range s.pen.dashes() {
		dashes = append(dashes, vg.Length(length))
	}
	c.SetColor(s.pen.Color)
	c.SetLineWidth(vg.Length(s.pen.Width))
	c.SetLineDash(dashes, 0)
	c.Stroke(s.path)
}

func (s shape) describe(w io.Writer) {
	fmt.Fprintln(w, s.fill, s.pen.Color, s.pen.Dashed, coarse(s.pen.Width))
	for _, step := range s.path {
		fmt.Fprintln(w, step.Type, coarse(float64(step.Pos.X), float64(step.Pos.Y)))
	}
}

// Line joins points.
func (p *Page) Line(pen Pen, points ...Point) {
	if len(points) > 1 {
		p.paint(p.path(points), nil, pen)
	}
}

// Polygon draws a closed shape. A nil fill leaves it open to what lies behind.
func (p *Page) Polygon(fill color.Color, pen Pen, points ...Point) {
	if len(points) > 2 {
		path := p.path(points)
		path.Close()
		p.paint(path, fill, pen)
	}
}

// Rectangle draws a box.
func (p *Page) Rectangle(b Box, fill color.Color, pen Pen) { p.Polygon(fill, pen, b.corners()...) }

// Square draws a square around a centre.
func (p *Page) Square(centre Point, side float64, fill color.Color, pen Pen) {
	p.Rectangle(Box{centre.X - side/2, centre.Y - side/2, side, side}, fill, pen)
}

// Circle draws a circle.
func (p *Page) Circle(centre Point, radius float64, fill color.Color, pen Pen) {
	// Bézier quarters come out the same in every format, which arcs do not.
	const reach = 0.5523
	var path vg.Path
	x, y := radius, 0.0
	path.Move(p.point(centre.Add(x, y)))
	for range 4 {
		path.CubeTo(p.point(centre.Add(x-y*reach, y+x*reach)), p.point(centre.Add(x*reach-y, y*reach+x)), p.point(centre.Add(-y, x)))
		x, y = -y, x
	}
	path.Close()
	p.paint(path, fill, pen)
}

// Arrow draws a line with a head at to.
func (p *Page) Arrow(pen Pen, from, to Point) {
	base := to.Towards(from, 3+1.6*pen.Width)
	dx, dy := (to.X-base.X)*0.42, (to.Y-base.Y)*0.42
	p.Line(pen, from, base)
	p.Polygon(pen.Color, Pen{}, to, base.Add(-dy, dx), base.Add(dy, -dx))
}
