package chart

import "image/color"

// Cell is one value of a heat map, at the positions of two names.
type Cell struct {
	Column, Row int
	// Value is NaN if there is none. On a logarithmic scale, a zero is drawn as a Bound in the
	// colour of High, or as a Zero if that is zero too.
	Value, High float64
}

const colourBarWidth = 8

// Cells returns an axis with a cell for each name.
func (a Axis) Cells() Axis {
	a.Min = -0.5
	a.Max = float64(len(a.Names)) - 0.5
	a.Log = false
	a.flush = true
	return a
}

// Heat fills the data area of a plot, whose axes are Cells, with the colours of a fitted scale.
// Call it before the plot itself is drawn.
func (p *Page) Heat(b Box, x, y, scale Axis, cells []Cell) {
	frame := Frame{Box: b, x: x, y: y}
	width := b.W / float64(len(x.Names))
	height := b.H / float64(len(y.Names))
	for _, cell := range cells {
		centre := frame.At(float64(cell.Column), float64(cell.Row))
		p.tile(Rect(centre.X-width/2, centre.Y-height/2, width, height), cell.colour(scale))
		if cell.isBound(scale) {
			radius := min(markerRadius, width/4, height/4)
			if cell.High > 0 {
				p.Mark(centre, Bound, White, radius)
			} else {
				p.Mark(centre, Zero, Grey, radius)
			}
		}
	}
}

// isBound reports whether the cell holds a zero on a logarithmic scale.
func (c Cell) isBound(scale Axis) bool { return scale.Log && c.Value == 0 }

// colour returns the cell's colour on a scale, or a pale grey if it has no value.
func (c Cell) colour(scale Axis) color.RGBA {
	value := c.Value
	if c.isBound(scale) {
		value = c.High
		if value <= 0 {
			value = scale.Min
		}
	}
	if !scale.canShow(value) {
		return Pale(Grey)
	}
	return Ramp(scale.share(clamp(value, scale.Min, scale.Max)))
}

// tile fills a box that touches others. An outline hides the seams that viewers leave between them.
func (p *Page) tile(b Box, fill color.RGBA) {
	p.Rectangle(b, fill, Solid(fill, 0.2))
}

// ColourBar draws a fitted scale from its top left corner.
func (p *Page) ColourBar(top Point, height float64, scale Axis) {
	const steps = 64
	for step := range steps {
		stepTop := top.Y + height*(1-float64(step+1)/steps)
		fill := Ramp((float64(step) + 0.5) / steps)
		p.tile(Rect(top.X, stepTop, colourBarWidth, height/steps), fill)
	}

	scale.flush = true
	r := scale.verticalRuler(p.numberStyle, height)
	for _, t := range r.ticks {
		onBar := top.Add(colourBarWidth, height-scale.position(t.value, height))
		p.Line(axisPen, onBar, onBar.Add(t.length(), 0))
		if !scale.Bare {
			p.Text(onBar.Add(tickLabelGap, 0), p.numberStyle, t.label)
		}
	}

	beside := top.Add(colourBarWidth+r.depth+axisLabelGap, height/2)
	p.textLines(beside, p.labelStyle.centred().upright(), scale.Label, height+axisLabelOverhang)
}

// colourBarRoom returns the width that ColourBar takes, with its numbers and its label.
func (p *Page) colourBarRoom(scale Axis, height float64) float64 {
	scale.flush = true
	r := scale.verticalRuler(p.numberStyle, height)
	return colourBarWidth + r.depth + axisLabelGap + p.labelStyle.height(scale.Label)
}
