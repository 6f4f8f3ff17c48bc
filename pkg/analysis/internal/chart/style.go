package chart

import (
	"cmp"
	"image/color"
	"strings"
)

// Style is a way to set text. The zero Style is black, 7.5 points and left-aligned.
// In any text, _{...} marks a subscript and ^{...} a superscript.
type Style struct {
	Size    float64
	Color   color.Color
	Align   float64 // the share of the width that lies before the point
	Bold    bool
	Upright bool // reading from bottom to top

	smallestSize float64 // the least size of a subscript or superscript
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

func (s Style) centred() Style {
	s.Align = Centred.Align
	return s
}

func (s Style) rightAligned() Style {
	s.Align = Right.Align
	return s
}

func (s Style) upright() Style {
	s.Upright = true
	return s
}

func (s Style) bold() Style {
	s.Bold = true
	return s
}

// size returns the size of the font, in points.
func (s Style) size() float64 {
	const usualSize = 7.5
	return cmp.Or(s.Size, usualSize)
}

func (s Style) colour() color.Color {
	if s.Color == nil {
		return Black
	}
	return s.Color
}

// lineHeight returns the distance from one line to the next.
func (s Style) lineHeight() float64 { return 1.25 * s.size() }

// height returns the height of a text of any number of lines.
func (s Style) height(text string) float64 {
	if text == "" {
		return 0
	}
	lines := 1 + strings.Count(text, "\n")
	return s.lineHeight() * float64(lines)
}

// Width returns the width of a line of text.
func (s Style) Width(text string) float64 {
	width := 0.0
	for _, span := range s.spans(text) {
		width += float64(span.width())
	}
	return width
}

// widestLine returns the width of a text of any number of lines.
func (s Style) widestLine(text string) float64 {
	widest := 0.0
	for line := range strings.SplitSeq(text, "\n") {
		widest = max(widest, s.Width(line))
	}
	return widest
}

// Legible returns the style with subscripts and superscripts of at least 7 points, or of its own size if that is less.
func (s Style) Legible() Style {
	const smallestLegibleSize = 7
	s.smallestSize = min(smallestLegibleSize, s.size())
	return s
}
