package chart

import (
	"fmt"
	"io"
	"math"
	"strings"

	"gonum.org/v1/plot/vg"
)

// label is one line of text on a page.
type label struct {
	at    vg.Point
	style Style
	text  string
}

// Text sets one line, with the middle of its capitals level with the point.
func (p *Page) Text(at Point, s Style, text string) {
	if text == "" {
		return
	}
	p.elements = append(p.elements, label{at: p.canvasPoint(at), style: s, text: text})
}

// Letter labels a panel.
func (p *Page) Letter(letter string, x, y float64) {
	p.Text(At(x, y), Style{Size: 11, Bold: true}, letter)
}

// textLines sets a text of any number of lines, each fitted to a width, from the top of its first.
func (p *Page) textLines(top Point, style Style, text string, width float64) {
	for i, line := range strings.Split(text, "\n") {
		at := top.Add(0, style.lineHeight()*(float64(i)+0.5))
		if style.Upright {
			// Upright lines follow each other to the right.
			at = top.Add(at.Y-top.Y, 0)
		}
		fittedStyle, fittedLine := style.Fit(line, width)
		p.Text(at, fittedStyle, fittedLine)
	}
}

// placedSpan is a span with the start of its baseline, relative to the point of its label.
type placedSpan struct {
	span
	offset vg.Point
}

// placedSpans returns the spans of the label that are not blank, each with its place.
func (l label) placedSpans() []placedSpan {
	const halfCapitalHeight = 0.36 // in font sizes
	var placed []placedSpan
	end := vg.Length(-l.style.Align * l.style.Width(l.text))
	for _, s := range l.style.spans(l.text) {
		end += s.width()
		// SVG drops leading spaces, so they become part of the offset.
		s.text = strings.TrimLeft(s.text, " ")
		if s.text == "" {
			continue
		}
		baseline := vg.Length(s.rise - halfCapitalHeight*l.style.size())
		placed = append(placed, placedSpan{span: s, offset: vg.Point{X: end - s.width(), Y: baseline}})
	}
	return placed
}

func (l label) draw(canvas vg.Canvas) {
	canvas.Push()
	defer canvas.Pop()
	canvas.Translate(l.at)
	if l.style.Upright {
		canvas.Rotate(math.Pi / 2)
	}
	canvas.SetColor(l.style.colour())
	for _, s := range l.placedSpans() {
		canvas.FillString(s.face, s.offset, s.text)
	}
}

func (l label) describe(w io.Writer) {
	style := l.style
	lengths := hundredths(float64(l.at.X), float64(l.at.Y), style.size(), style.Align, style.smallestSize)
	fmt.Fprintln(w, l.text, style.Color, style.Bold, style.Upright, lengths)
}
