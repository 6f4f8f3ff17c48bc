package chart

import (
	"cmp"
	"image/color"
)

// Cell is one value of a heat map, at the positions of two names.
type Cell struct {
	Column, Row int
	// Value is NaN if there is none. On a logarithmic scale, a zero is drawn as a Bound in the
	// colour of High.
	Value, High float64
}

// Cells returns an axis with a cell for each name.
func (a Axis) Cells() Axis {
	a.Min, a.Max, a.flush, a.Log = -0.5, float64(len(a.Names))-0.5, true, false
	return a
}

func (a *Axis) colour(value float64) color.RGBA {
	scale := *a
	scale.flush = true
	return Ramp(scale.place(max(a.Min, min(a.Max, value)), 1))
}

// Heat fills the data area of a plot, whose axes are Cells, on a fitted scale. It comes before
// the plot itself is drawn.
func (p *Page) Heat(b Box, x, y, scale Axis, cells []Cell) {
	f := Frame{b, x, y}
	width, height := b.W/float64(len(x.Names)), b.H/float64(len(y.Names))
	for _, c := range cells {
		at, fill, bound := f.At(float64(c.Column), float64(c.Row)), Pale(Grey), scale.Log && c.Value == 0
		if bound {
			c.Value = cmp.Or(max(0, c.High), scale.Min)
		}
		if scale.shows(c.Value) {
			fill = scale.colour(c.Value)
		}
		// The outline hides the seams that viewers leave between neighbours.
		if p.Rectangle(Box{at.X - width/2, at.Y - height/2, width, height}, fill, Solid(fill, 0.2)); bound {
			p.Mark(at, Bound, White, min(markerRadius, width/4, height/4))
		}
	}
}

const barWidth = 8

// barRoom returns the width that ColourBar takes.
func (p *Page) barRoom(scale Axis, height float64) float64 {
	scale.flush = true
	return barWidth + scale.along(p.numbers, height).depth + 3 + p.labels.height(scale.Label)
}

// ColourBar draws a fitted scale from its top left corner.
func (p *Page) ColourBar(top Point, height float64, scale Axis) {
	const steps = 64
	for i := range steps {
		fill := Ramp((float64(i) + 0.5) / steps)
		p.Rectangle(Box{top.X, top.Y + height*(1-float64(i+1)/steps), barWidth, height / steps}, fill, Solid(fill, 0.2))
	}
	scale.flush = true
	r, style := scale.along(p.numbers, height), p.labels.aligned(0.5)
	for _, t := range r.ticks {
		at := top.Add(barWidth, height-scale.place(t.value, height))
		p.Line(axisPen, at, at.Add(t.length(), 0))
		if !scale.Bare {
			p.Text(at.Add(5, 0), p.numbers, t.label)
		}
	}
	style.Upright = true
	p.lines(top.Add(barWidth+r.depth+3, height/2), style, scale.Label, height+24)
}
