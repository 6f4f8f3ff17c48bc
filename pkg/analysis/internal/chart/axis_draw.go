package chart

import "math"

const (
	// tickLabelGap lies between an axis and the labels of its ticks.
	tickLabelGap = 5
	// axisLabelGap lies between the labels of the ticks and the label of the axis.
	axisLabelGap = 3
	// axisLabelOverhang is how much longer than its axis a label may be.
	axisLabelOverhang = 24
	// leastVerticalLabelOffset keeps the labels of vertical axes in line, unless their numbers are long.
	leastVerticalLabelOffset = 25
)

var axisPen = Solid(Black, 0.6)

// drawAxes draws the left and bottom axes of a frame. Their labels may have several lines.
func (p *Page) drawAxes(f Frame) {
	box := f.Box
	p.Line(axisPen, At(box.X, box.Y), At(box.X, box.bottom()), At(box.right(), box.bottom()))

	horizontal := f.x.horizontalRuler(p.numberStyle, box.W)
	vertical := f.y.verticalRuler(p.numberStyle, box.H)
	p.drawHorizontalTicks(f, horizontal)
	p.drawVerticalTicks(f, vertical)

	style := p.labelStyle.centred()
	below := At(box.centre().X, box.bottom()+horizontal.depth+axisLabelGap)
	p.textLines(below, style, f.x.Label, box.W+axisLabelOverhang)
	beside := At(box.X-verticalLabelOffset(vertical)-style.height(f.y.Label), box.centre().Y)
	p.textLines(beside, style.upright(), f.y.Label, box.H+axisLabelOverhang)
}

// verticalLabelOffset returns the distance between a vertical axis and its label.
func verticalLabelOffset(r ruler) float64 {
	return max(leastVerticalLabelOffset, r.depth+axisLabelGap)
}

func (p *Page) drawHorizontalTicks(f Frame, r ruler) {
	for _, t := range r.ticks {
		onAxis := At(f.pageX(t.value), f.Box.bottom())
		p.Line(axisPen, onAxis, onAxis.Add(0, t.length()))
		labelTop := onAxis.Add(0, tickLabelGap)
		switch {
		case r.upright:
			p.Text(labelTop, p.numberStyle.upright().rightAligned(), t.label)
		case !f.x.Bare:
			p.textLines(labelTop, p.numberStyle.centred(), t.label, math.Inf(1))
		}
	}
}

func (p *Page) drawVerticalTicks(f Frame, r ruler) {
	for _, t := range r.ticks {
		onAxis := At(f.Box.X, f.pageY(t.value))
		p.Line(axisPen, onAxis, onAxis.Add(-t.length(), 0))
		if !f.y.Bare {
			p.Text(onAxis.Add(-tickLabelGap, 0), p.numberStyle.rightAligned(), t.label)
		}
	}
}
