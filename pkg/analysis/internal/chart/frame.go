package chart

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Frame is a drawn plot's data area. It turns data into places on the page.
type Frame struct {
	Box  Box
	x, y Axis
}

// At returns the place of a data point on the page.
func (f Frame) At(x, y float64) Point { return At(f.pageX(x), f.pageY(y)) }

func (f Frame) pageX(x float64) float64 { return f.Box.X + f.x.position(x, f.Box.W) }

func (f Frame) pageY(y float64) float64 { return f.Box.bottom() - f.y.position(y, f.Box.H) }

// Shows reports whether fitted axes show any point of a series, or a line between two.
func Shows(x, y Axis, s Series) bool {
	const side = 100 // the size of the frame hardly matters
	frame := Frame{Box: Rect(0, 0, side, side), x: x, y: y}
	if len(frame.linePieces(&s)) > 0 {
		return true
	}
	for _, i := range frame.placeablePoints(&s) {
		if frame.Box.contains(frame.point(&s, i)) {
			return true
		}
	}
	return false
}

// showsAny reports whether fitted axes show anything of some series.
func showsAny(x, y Axis, series []Series) bool {
	for _, s := range series {
		if Shows(x, y, s) {
			return true
		}
	}
	return false
}

// placeablePoints returns the indices of the points that have a place, inside the frame or outside it.
// NaN and infinity have none, and nor has a negative value on a logarithmic axis.
func (f Frame) placeablePoints(s *Series) []int {
	var indices []int
	for i, x := range s.X {
		if f.x.canShow(x) && (f.y.canShow(s.Y[i]) || f.isBound(s, i)) {
			indices = append(indices, i)
		}
	}
	return indices
}

// isBound reports whether a point is a bound: a zero on a logarithmic axis. Zero has no place there, so
// the point is drawn at the top of its interval, as an upper bound on the true value.
func (f Frame) isBound(s *Series, i int) bool { return f.y.Log && s.Y[i] == 0 }

// marker returns the marker of a placeable point.
func (f Frame) marker(s *Series, i int) Marker {
	switch {
	case !f.isBound(s, i):
		return s.Marker
	case s.High != nil && s.High[i] > 0:
		return Bound
	default:
		return Zero
	}
}

// point returns the place of a placeable point.
func (f Frame) point(s *Series, i int) Point { return f.unshiftedPoint(s, i).Add(s.shift, 0) }

func (f Frame) unshiftedPoint(s *Series, i int) Point {
	switch {
	case !f.isBound(s, i):
		return f.At(s.X[i], s.Y[i])
	case f.marker(s, i) == Zero:
		return At(f.pageX(s.X[i]), f.Box.bottom()) // below every value
	default:
		return f.At(s.X[i], max(s.High[i], f.y.Min))
	}
}

// interval returns the ends of a point's interval of Y, cut to the frame. It reports false if the point
// has no interval, is drawn as a bound, or lies beside the frame.
func (f Frame) interval(s *Series, i int) (low, high Point, ok bool) {
	const roundingError = 0.01
	if s.Low == nil || f.isBound(s, i) || math.IsNaN(s.Low[i]+s.High[i]) {
		return Point{}, Point{}, false
	}
	low = f.intervalEnd(s.X[i], s.Low[i]).Add(s.shift, 0)
	high = f.intervalEnd(s.X[i], s.High[i]).Add(s.shift, 0)
	return low, high, f.Box.isNear(low, roundingError)
}

// intervalEnd returns the place of a data point, moved up or down into the frame.
func (f Frame) intervalEnd(x, y float64) Point {
	if f.y.Log {
		y = max(y, f.y.Min/2) // an interval may reach zero, which has no logarithm
	}
	return At(f.pageX(x), clamp(f.pageY(y), f.Box.Y, f.Box.bottom()))
}

// linePieces returns the line of a series, cut to the frame. The line is interrupted at each bound.
func (f Frame) linePieces(s *Series) [][]Point {
	if s.Line == Unjoined {
		return nil
	}
	var pieces [][]Point
	var stretch []Point // since the last bound
	for _, i := range f.placeablePoints(s) {
		if f.isBound(s, i) {
			pieces = append(pieces, clipLine(stretch, f.Box)...)
			stretch = nil
			continue
		}
		stretch = append(stretch, f.point(s, i))
	}
	return append(pieces, clipLine(stretch, f.Box)...)
}

// clipLine returns the pieces of a line that lie in a box.
func clipLine(line []Point, box Box) [][]Point {
	gonumLine := make([]vg.Point, len(line))
	for i, at := range line {
		gonumLine[i] = vg.Point{X: vg.Length(at.X), Y: vg.Length(at.Y)}
	}
	area := draw.Canvas{Rectangle: vg.Rectangle{
		Min: vg.Point{X: vg.Length(box.X), Y: vg.Length(box.Y)},
		Max: vg.Point{X: vg.Length(box.right()), Y: vg.Length(box.bottom())},
	}}
	var pieces [][]Point
	for _, gonumPiece := range area.ClipLinesXY(gonumLine) {
		piece := make([]Point, len(gonumPiece))
		for i, at := range gonumPiece {
			piece[i] = At(float64(at.X), float64(at.Y))
		}
		pieces = append(pieces, piece)
	}
	return pieces
}
