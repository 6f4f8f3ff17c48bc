package chart

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Axis is one axis of a plot. If Min and Max are equal, the data decide them.
type Axis struct {
	Label    string
	Min, Max float64
	Log      bool
	// Names labels the positions 0, 1, 2, ... in place of numbers.
	Names []string
	// Step is the spacing of the ticks of a linear axis, if not automatic.
	Step float64
	// Bare omits the numbers, for an axis that a neighbouring panel shares.
	Bare bool

	headroom float64 // added to Max for a legend, and left without ticks
}

// shows reports whether a value has a place on the axis.
func (a *Axis) shows(value float64) bool {
	return !math.IsNaN(value) && !math.IsInf(value, 0) && (!a.Log || value > 0)
}

// Fit sets an automatic range from the values that the axis must show.
func (a *Axis) Fit(values []float64) {
	if a.Names != nil {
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
		low, high = 1, 1
	}
	if high-low <= 1e-9*math.Abs(high) {
		margin := math.Abs(high) / 2
		if high == 0 {
			margin = 1
		}
		low, high = low-margin, high+margin
	}
	a.Min, a.Max = low, high
}

// inset keeps the ends of an axis, and the markers on them, clear of the frame.
const inset = 4

// place returns the distance of a value along an axis of some length.
func (a *Axis) place(value, length float64) float64 {
	share := (value - a.Min) / (a.Max - a.Min)
	if a.Log {
		share = math.Log(value/a.Min) / math.Log(a.Max/a.Min)
	}
	return inset + share*(length-2*inset)
}

type tick struct {
	value float64
	label string // empty for a minor tick
}

// ticks returns round values, at least gap points apart.
func (a *Axis) ticks(length, gap float64) []tick {
	var ticks []tick
	for i, name := range a.Names {
		ticks = append(ticks, tick{float64(i), name})
	}
	if a.Names != nil {
		return ticks
	}
	if a.Log && a.Max/a.Min > 4 {
		return a.logTicks(length, gap)
	}
	step := a.Step
	if step == 0 {
		least := (a.Max - a.Min) / max(2.5, length/gap) * (1 - a.headroom/(a.Max-a.Min)/2)
		decade := math.Pow(10, math.Floor(math.Log10(least)))
		for _, multiple := range []float64{10, 5, 2, 1} {
			if multiple*decade >= least*(1-1e-9) {
				step = multiple * decade
			}
		}
	}
	reach := (a.Max - a.Min) / length * (inset - 1)
	for k := math.Ceil((a.Min - reach) / step); k*step <= a.Max-a.headroom+reach && len(ticks) < 100; k++ {
		if a.shows(k * step) {
			ticks = append(ticks, tick{k * step, Number(k * step)})
		}
	}
	return ticks
}

func (a *Axis) logTicks(length, gap float64) []tick {
	var ticks []tick
	perDecade := length / math.Log10(a.Max/a.Min)
	every := int(math.Ceil(gap * 0.6 / perDecade))
	for exponent := int(math.Floor(math.Log10(a.Min))); exponent <= int(math.Ceil(math.Log10(a.Max))); exponent++ {
		for multiple := 1; multiple < 10; multiple++ {
			t := tick{value: float64(multiple) * math.Pow10(exponent)}
			switch at := a.place(t.value, length); {
			case at < 1 || at > length-1, multiple > 1 && perDecade < 25:
				continue
			case perDecade > 2.9*gap && (multiple == 1 || multiple == 2 || multiple == 5):
				t.label = Number(t.value)
			case multiple == 1 && exponent%every == 0:
				t.label = minus.Replace(fmt.Sprintf("10^{%d}", exponent))
			}
			ticks = append(ticks, t)
		}
	}
	return ticks
}

var minus = strings.NewReplacer("-", "−")

// Number formats a value for a label.
func Number(value float64) string {
	if size := math.Abs(value); size != 0 && (size < 1e-4 || size >= 1e7) {
		return minus.Replace(strconv.FormatFloat(value, 'g', 4, 64))
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 10, 64), 64)
	return minus.Replace(strconv.FormatFloat(rounded+0, 'f', -1, 64))
}

var axisPen = Solid(Black, 0.6)

// drawAxes draws the left and bottom axes of a frame.
func (p *Page) drawAxes(f Frame) {
	b, numbers := f.Box, Style{Size: 7}
	bottom := b.Y + b.H
	p.Line(axisPen, At(b.X, b.Y), At(b.X, bottom), At(b.X+b.W, bottom))
	length := func(t tick) float64 {
		if t.label == "" {
			return 1.6
		}
		return 3
	}
	labelDrop := 22.0
	for _, t := range f.x.ticks(b.W, 14+max(numbers.Width(Number(math.Round(f.x.Max))), 14)) {
		x := b.X + f.x.place(t.value, b.W)
		p.Line(axisPen, At(x, bottom), At(x, bottom+length(t)))
		if f.x.Bare {
			continue
		}
		lines, room := []string{t.label}, math.Inf(1)
		if f.x.Names != nil {
			room = b.W/float64(len(f.x.Names)) - 2
			lines = breakInTwo(t.label, numbers.Width(t.label) > room)
		}
		for row, line := range lines {
			style, label := Centred.Sized(7).Fit(line, room)
			p.Text(At(x, bottom+9+8*float64(row)), style, label)
			labelDrop = max(labelDrop, 22+7*float64(row))
		}
	}
	widest := 0.0
	for _, t := range f.y.ticks(b.H, 22) {
		y := bottom - f.y.place(t.value, b.H)
		p.Line(axisPen, At(b.X, y), At(b.X-length(t), y))
		if !f.y.Bare {
			p.Text(At(b.X-5, y), Right.Sized(7), t.label)
			widest = max(widest, numbers.Width(t.label))
		}
	}
	style, label := Centred.Sized(8).Fit(f.x.Label, b.W+24)
	p.Text(At(b.X+b.W/2, bottom+labelDrop), style, label)
	style, label = Style{Size: 8, Align: 0.5, Upright: true}.Fit(f.y.Label, b.H+24)
	p.Text(At(b.X-max(30, widest+13), b.Y+b.H/2), style, label)
}

// breakInTwo breaks text, if it is too long, at the space or bracket nearest its middle.
func breakInTwo(text string, tooLong bool) []string {
	for offset := 0; tooLong && offset < len(text)/2; offset++ {
		for _, at := range []int{len(text)/2 - offset, len(text)/2 + offset} {
			if strings.IndexByte(" (/", text[at]) >= 0 {
				return []string{text[:at], strings.TrimSpace(text[at:])}
			}
		}
	}
	return []string{text}
}
