package chart

import (
	"cmp"
	"fmt"
	"image/color"
	"io"
	"iter"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
)

type label struct {
	at    vg.Point
	style Style
	text  string
}

// Text sets one line, with the middle of its capitals level with the point.
func (p *Page) Text(at Point, s Style, text string) {
	if text != "" {
		p.marks = append(p.marks, label{p.point(at), s, text})
	}
}

// lines sets a text of any number of lines, each fitted to a width, from the top of its first.
func (p *Page) lines(top Point, s Style, text string, width float64) {
	for i, line := range strings.Split(text, "\n") {
		at := top.Add(0, s.leading()*(float64(i)+0.5))
		if s.Upright {
			at = top.Add(at.Y-top.Y, 0)
		}
		fitted, line := s.Fit(line, width)
		p.Text(at, fitted, line)
	}
}

// box returns the rectangle that the letters cover, with y upwards.
func (l label) box() Box {
	width, half := l.style.Width(l.text), 0.5*l.style.size()
	if l.style.Upright {
		return Box{float64(l.at.X) - half, float64(l.at.Y) - l.style.Align*width, 2 * half, width}
	}
	return Box{float64(l.at.X) - l.style.Align*width, float64(l.at.Y) - half, width, 2 * half}
}

// Faults lists the texts that leave the page, overlap another, or are smaller than a size.
func (p *Page) Faults(smallest float64) (faults []string) {
	var earlier []label
	for _, m := range p.marks {
		l, ok := m.(label)
		if !ok {
			continue
		}
		b := l.box()
		if page := (Box{0, 0, p.Width, p.Height}); !page.contains(At(b.X, b.Y), 0) || !page.contains(At(b.X+b.W, b.Y+b.H), 0) {
			faults = append(faults, fmt.Sprintf("%q leaves the page", l.text))
		}
		if slices.ContainsFunc(l.style.spans(l.text), func(s span) bool { return float64(s.face.Font.Size) < smallest }) {
			faults = append(faults, fmt.Sprintf("%q is too small", l.text))
		}
		for _, other := range earlier {
			if o := other.box(); min(b.X+b.W, o.X+o.W) > max(b.X, o.X) && min(b.Y+b.H, o.Y+o.H) > max(b.Y, o.Y) {
				faults = append(faults, fmt.Sprintf("%q overlaps %q", l.text, other.text))
			}
		}
		earlier = append(earlier, l)
	}
	return faults
}

func (l label) draw(c vg.Canvas) {
	s := l.style
	c.Push()
	defer c.Pop()
	c.Translate(l.at)
	if s.Upright {
		c.Rotate(math.Pi / 2)
	}
	c.SetColor(cmp.Or[color.Color](s.Color, Black))
	for offset, span := range l.placed() {
		c.FillString(span.face, offset, span.text)
	}
}

// placed yields the spans with the start of their baselines, relative to the label's point.
func (l label) placed() iter.Seq2[vg.Point, span] {
	return func(yield func(vg.Point, span) bool) {
		x := vg.Length(-l.style.Align * l.style.Width(l.text))
		for _, s := range l.style.spans(l.text) {
			x += s.face.Width(s.text)
			// SVG drops leading spaces, so they become an offset.
			if s.text = strings.TrimLeft(s.text, " "); s.text != "" && !yield(vg.Point{X: x - s.face.Width(s.text), Y: vg.Length(s.rise - 0.36*l.style.size())}, s) {
				return
			}
		}
	}
}

func (l label) describe(w io.Writer) {
	s := l.style
	fmt.Fprintln(w, l.text, s.Color, s.Bold, s.Upright, coarse(float64(l.at.X), float64(l.at.Y), s.size(), s.Align, s.smallest))
}

// Letter labels a panel.
func (p *Page) Letter(letter string, x, y float64) {
	p.Text(Point{x, y}, Style{Size: 11, Bold: true}, letter)
}
