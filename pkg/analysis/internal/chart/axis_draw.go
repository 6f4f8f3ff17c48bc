package chart

import (
	"math"
	"strings"
)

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

	p.drawHorizontalLabel(f, box.bottom()+horizontal.depth+axisLabelGap)
	p.drawVerticalLabel(f, box.X-verticalLabelOffset(vertical))
}

// drawHorizontalLabel writes the label of the horizontal axis downwards from a height.
func (p *Page) drawHorizontalLabel(f Frame, top float64) {
	style := p.labelStyle.centred()
	label := wrapAxisLabel(style, f.x.Label, f.Box.W+axisLabelOverhang, p.Height-top)
	p.textLines(At(f.Box.centre().X, top), style, label, f.Box.W+axisLabelOverhang)
}

// drawVerticalLabel writes the label of the vertical axis, to the left of a line.
func (p *Page) drawVerticalLabel(f Frame, right float64) {
	const unnoticedOverhang = 6
	style := p.labelStyle.centred().upright()
	label := wrapAxisLabel(style, f.y.Label, f.Box.H+unnoticedOverhang, right)
	p.textLines(At(right-style.height(label), f.Box.centre().Y), style, label, f.Box.H+axisLabelOverhang)
}

// wrapAxisLabel breaks a label that is longer than a length into two lines that are about equally long. It leaves
// alone one that has been broken already, or whose second line would not fit in the room up to the edge of the page.
func wrapAxisLabel(style Style, label string, length, room float64) string {
	if strings.Contains(label, "\n") || style.Width(label) <= length || room < 2*style.lineHeight() {
		return label
	}
	best := label
	for i, letter := range label {
		if letter != ' ' {
			continue
		}
		broken := label[:i] + "\n" + label[i+1:]
		if style.widestLine(broken) < style.widestLine(best) {
			best = broken
		}
	}
	return best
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
			firstLine := labelTop.Add(-p.numberStyle.height(t.label)/2, 0)
			p.textLines(firstLine, p.numberStyle.upright().rightAligned(), t.label, math.Inf(1))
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
			labelTop := onAxis.Add(-tickLabelGap, -p.numberStyle.height(t.label)/2)
			p.textLines(labelTop, p.numberStyle.rightAligned(), t.label, math.Inf(1))
		}
	}
}
