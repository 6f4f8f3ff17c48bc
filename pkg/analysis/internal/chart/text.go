package chart

import (
	"cmp"
	"fmt"
	"image/color"
	"io"
	"math"
	"regexp"
	"sort"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// Style is a way to set text. The zero Style is black, 7.5 points and left-aligned.
type Style struct {
	Size    float64
	Color   color.Color
	Align   float64 // the share of the width that lies before the point
	Bold    bool
	Upright bool // reading from bottom to top
}

// Common styles.
var (
	Left    = Style{}
	Centred = Style{Align: 0.5}
	Right   = Style{Align: 1}
)

// In returns the style in another colour.
func (s Style) In(c color.Color) Style {
	s.Color = c
	return s
}

// Sized returns the style in another size.
func (s Style) Sized(size float64) Style {
	s.Size = size
	return s
}

func (s Style) size() float64 { return cmp.Or(s.Size, 7.5) }

// DejaVu has the Greek letters and the superscripts that gonum's own fonts drop.
var faces = sync.OnceValue(func() (faces [2]font.Face) {
	for i, data := range [][]byte{dejavusans.TTF, dejavusansbold.TTF} {
		faces[i].Face, _ = opentype.Parse(data) // the embedded fonts are valid
		faces[i].Font.Typeface = "DejaVu Sans"
	}
	faces[1].Font.Weight = xfont.WeightBold
	return faces
})

// span is a stretch of text on one baseline.
type span struct {
	text string
	face font.Face
	rise float64
}

// script marks a subscript as _{...} or a superscript as ^{...}.
var script = regexp.MustCompile(`[_^]\{[^{}]*\}`)

func (s Style) spans(text string) []span {
	text = strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) { // it would make an SVG invalid
			return ' '
		}
		return r
	}, text)
	var spans []span
	add := func(text string, scale, rise float64) {
		face := faces()[0]
		if s.Bold {
			face = faces()[1]
		}
		face.Font.Size = vg.Length(s.size() * scale)
		spans = append(spans, span{text, face, rise * s.size()})
	}
	done := 0
	for _, at := range script.FindAllStringIndex(text, -1) {
		add(text[done:at[0]], 1, 0)
		add(text[at[0]+2:at[1]-1], 0.75, map[byte]float64{'^': 0.4, '_': -0.2}[text[at[0]]])
		done = at[1]
	}
	add(text[done:], 1, 0)
	return spans
}

// Width returns the width of a line of text.
func (s Style) Width(text string) float64 {
	width := 0.0
	for _, span := range s.spans(text) {
		width += float64(span.face.Width(span.text))
	}
	return width
}

// Fit shrinks the style a little, and then shortens the text, until it fits a width.
func (s Style) Fit(text string, width float64) (Style, string) {
	s.Size = s.size() * max(0.7, min(1, width/s.Width(text)))
	return s, s.Shorten(text, width)
}

// Shorten cuts the end off a text that is wider than a width.
func (s Style) Shorten(text string, width float64) string {
	if s.Width(text) <= width+0.5 {
		return text
	}
	runes := []rune(text)
	cut := func(length int) string { return string(runes[:length]) + "…" }
	return cut(sort.Search(len(runes)-1, func(length int) bool { return s.Width(cut(length+1)) > width+0.5 }))
}

type label struct {
	at    vg.Point
	style Style
	text  string
}

// Text sets one line, with the middle of its capitals level with the point.
func (p *Page) Text(at Point, s Style, text string) {
	p.marks = append(p.marks, label{p.point(at), s, text})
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
	x := vg.Length(-s.Align * s.Width(l.text))
	for _, span := range s.spans(l.text) {
		// SVG drops leading spaces, so they become an offset.
		if visible := strings.TrimLeft(span.text, " "); visible != "" {
			indent := span.face.Width(span.text[:len(span.text)-len(visible)])
			c.FillString(span.face, vg.Point{X: x + indent, Y: vg.Length(span.rise - 0.36*s.size())}, visible)
		}
		x += span.face.Width(span.text)
	}
}

func (l label) describe(w io.Writer) {
	s := l.style
	fmt.Fprintln(w, l.text, s.Color, s.Bold, s.Upright, coarse(float64(l.at.X), float64(l.at.Y), s.size(), s.Align))
}

// Letter labels a panel.
func (p *Page) Letter(letter string, x, y float64) {
	p.Text(Point{x, y}, Style{Size: 11, Bold: true}, letter)
}
