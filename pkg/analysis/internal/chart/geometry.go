package chart

import "math"

// Point is a position on a page.
type Point struct{ X, Y float64 }

// At returns a Point.
func At(x, y float64) Point { return Point{X: x, Y: y} }

// Add returns the point moved by dx and dy.
func (p Point) Add(dx, dy float64) Point { return At(p.X+dx, p.Y+dy) }

// Towards returns the point at a distance from p in the direction of q.
func (p Point) Towards(q Point, distance float64) Point {
	const leastSeparation = 1e-9 // avoids a division by zero if p is q
	share := distance / max(p.distanceTo(q), leastSeparation)
	return p.Add((q.X-p.X)*share, (q.Y-p.Y)*share)
}

func (p Point) distanceTo(q Point) float64 { return math.Hypot(q.X-p.X, q.Y-p.Y) }

// Box is a rectangle on a page: its top left corner, its width and its height.
type Box struct{ X, Y, W, H float64 }

// Rect returns a Box.
func Rect(x, y, w, h float64) Box { return Box{X: x, Y: y, W: w, H: h} }

func (b Box) right() float64 { return b.X + b.W }

func (b Box) bottom() float64 { return b.Y + b.H }

func (b Box) centre() Point { return At(b.X+b.W/2, b.Y+b.H/2) }

// corners returns the corners clockwise from the top left.
func (b Box) corners() []Point {
	return []Point{
		At(b.X, b.Y),
		At(b.right(), b.Y),
		At(b.right(), b.bottom()),
		At(b.X, b.bottom()),
	}
}

// contains reports whether a point lies in the box or on its edge.
func (b Box) contains(p Point) bool { return b.isNear(p, 0) }

// isNear reports whether a point lies in the box, or within a margin around it.
func (b Box) isNear(p Point, margin float64) bool {
	withinWidth := p.X >= b.X-margin && p.X <= b.right()+margin
	withinHeight := p.Y >= b.Y-margin && p.Y <= b.bottom()+margin
	return withinWidth && withinHeight
}

// encloses reports whether all of another box lies in the box.
func (b Box) encloses(other Box) bool {
	return b.contains(At(other.X, other.Y)) && b.contains(At(other.right(), other.bottom()))
}

// overlaps reports whether two boxes share more than an edge.
func (b Box) overlaps(other Box) bool {
	shareWidth := min(b.right(), other.right()) > max(b.X, other.X)
	shareHeight := min(b.bottom(), other.bottom()) > max(b.Y, other.Y)
	return shareWidth && shareHeight
}

// clamp returns the number from low to high that is nearest to a value.
func clamp(value, low, high float64) float64 { return max(low, min(high, value)) }
