package chart

import (
	"math"
)

// Axis is one axis of a plot. If Min and Max are equal, the data decide them.
type Axis struct {
	Label    string
	Min, Max float64
	Log      bool
	// Names labels the positions 0, 1, 2, ... in place of numbers.
	Names []string
	// Ordered marks names that are a scale, of which some may be left out for room.
	Ordered bool
	// Whole keeps ticks from falling between whole numbers.
	Whole bool
	// Step is the spacing of the ticks of a linear axis, if not automatic.
	Step float64
	// Bare omits the numbers, for an axis that a neighbouring panel shares.
	Bare bool

	flush    bool    // the ends touch the frame, as the cells of a heat map do
	headroom float64 // added to Max for a legend, and left without ticks
}

// shows reports whether a value has a place on the axis.
func (a *Axis) shows(value float64) bool {
	return !math.IsNaN(value) && !math.IsInf(value, 0) && (!a.Log || value > 0)
}

// Fit sets an automatic range from the values that the axis must show.
func (a *Axis) Fit(values []float64) {
	if a.Names != nil && a.Min == a.Max {
		a.Min, a.Max, a.Log = -0.4, float64(len(a.Names))-0.6, false
	}
	if a.Min != a.Max {
		return
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, value := range values {
		if a.shows(value) {
			low, high = min(low, value), max(high, value)
		}
	}
	if low > high {
		low, high, a.Bare = 1, 1, true // any numbers would be made up
	}
	if high-low <= 1e-9*math.Abs(high) {
		margin := math.Abs(high) / 2
		if margin == 0 {
			margin = 1
		}
		low, high = low-margin, min(high+margin, math.MaxFloat64)
		if high == 1 && low == -1 { // all is zero, and nothing negative
			low = 0
		}
	}
	a.Min, a.Max = low, high
}

// inset keeps the ends of an axis, and the markers on them, clear of the frame.
const inset = 4

// place returns the distance of a value along an axis of some length.
func (a *Axis) place(value, length float64) float64 {
	share := (value - a.Min) / (a.Max - a.Min)
	if a.Log {
		share = (math.Log(value) - math.Log(a.Min)) / (math.Log(a.Max) - math.Log(a.Min))
	}
	if a.flush {
		return share * length
	}
	return inset + max(-1e6, min(1e6, share))*(length-2*inset)
}

var axisPen = Solid(Black, 0.6)

func (t tick) length() float64 {
	if t.label == "" {
		return 1.6
	}
	return 3
}

// drawAxes draws the left and bottom axes of a frame. Their labels may have several lines.
func (p *Page) drawAxes(f Frame) {
	b, bottom := f.Box, f.Box.Y+f.Box.H
	p.Line(axisPen, At(b.X, b.Y), At(b.X, bottom), At(b.X+b.W, bottom))
	below := f.x.across(p.numbers, b.W)
	for _, t := range below.ticks {
		x := b.X + f.x.place(t.value, b.W)
		p.Line(axisPen, At(x, bottom), At(x, bottom+t.length()))
		if style := p.numbers; below.upright {
			style.Upright = true
			p.Text(At(x, bottom+5), style.aligned(1), t.label)
		} else if !f.x.Bare {
			p.lines(At(x, bottom+5), style.aligned(0.5), t.label, math.Inf(1))
		}
	}
	beside := f.y.along(p.numbers, b.H)
	for _, t := range beside.ticks {
		y := bottom - f.y.place(t.value, b.H)
		if p.Line(axisPen, At(b.X, y), At(b.X-t.length(), y)); !f.y.Bare {
			p.Text(At(b.X-5, y), p.numbers.aligned(1), t.label)
		}
	}
	style := p.labels.aligned(0.5)
	p.lines(At(b.X+b.W/2, bottom+below.depth+3), style, f.x.Label, b.W+24)
	style.Upright = true
	p.lines(At(b.X-max(25, beside.depth+3)-style.height(f.y.Label), b.Y+b.H/2), style, f.y.Label, b.H+24)
}
