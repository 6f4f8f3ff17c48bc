package chart

import "image/color"

// Marker is the shape of a data point. Series differ in shape as well as in colour.
type Marker int

// The markers. Those from Disc to Ring tell series apart.
const (
	NoMarker Marker = iota
	Disc
	Block
	Triangle
	Diamond
	Star
	Ring
	Cross
	Bound      // a hollow triangle that points down, for an upper bound
	LowerBound // a hollow triangle that points up
	Zero       // a ring with a stroke through it, for a zero that a logarithmic scale cannot show
)

// markerRadius is the size of the markers in plots and legends.
const markerRadius = 1.9

// Shape returns the marker of series i. The markers from Disc to Ring take turns.
func Shape(i int) Marker {
	const shapes = int(Ring-Disc) + 1
	return Disc + Marker(i%shapes)
}

// Mark draws a marker. Each shape is scaled to look as heavy as a disc of the radius.
func (p *Page) Mark(at Point, marker Marker, c color.Color, radius float64) {
	// corner returns the point that lies so many radii to the right of the centre, and so many below it.
	corner := func(right, down float64) Point { return at.Add(right*radius, down*radius) }
	switch marker {
	case NoMarker:
	case Disc:
		p.Circle(at, radius, c, Pen{})
	case Block:
		p.Square(at, 1.8*radius, c, Pen{})
	case Triangle:
		p.Polygon(c, Pen{}, corner(0, -1.35), corner(1.2, 0.8), corner(-1.2, 0.8))
	case Diamond:
		p.Polygon(c, Pen{}, corner(0, -1.3), corner(1.3, 0), corner(0, 1.3), corner(-1.3, 0))
	case Star:
		p.Polygon(c, Pen{},
			corner(0, -1.6), corner(0.47, -0.65), corner(1.52, -0.49), corner(0.76, 0.25), corner(0.94, 1.29),
			corner(0, 0.8), corner(-0.94, 1.29), corner(-0.76, 0.25), corner(-1.52, -0.49), corner(-0.47, -0.65))
	case Ring:
		p.Circle(at, radius, nil, Solid(c, 0.7))
	case Cross:
		p.Line(Solid(c, 1), corner(-1.3, -1.3), corner(1.3, 1.3))
		p.Line(Solid(c, 1), corner(-1.3, 1.3), corner(1.3, -1.3))
	case Bound:
		p.Polygon(White, Solid(c, 0.8), corner(-1.4, -1), corner(1.4, -1), corner(0, 1.5))
	case LowerBound:
		p.Polygon(White, Solid(c, 0.8), corner(-1.4, 1), corner(1.4, 1), corner(0, -1.5))
	case Zero:
		p.Circle(at, 1.2*radius, White, Solid(c, 0.8))
		p.Line(Solid(c, 0.8), corner(-1.3, 1.5), corner(1.3, -1.5))
	}
}
