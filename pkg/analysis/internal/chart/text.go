package chart

import (
	"cmp"
	"image/color"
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

	smallest float64 // the least size of a subscript or superscript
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

func (s Style) aligned(share float64) Style {
	s.Align = share
	return s
}

// leading is the distance between lines.
func (s Style) leading() float64 { return 1.25 * s.size() }

// height is that of a text of any number of lines.
func (s Style) height(text string) float64 {
	if text == "" {
		return 0
	}
	return s.leading() * float64(1+strings.Count(text, "\n"))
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
		face.Font.Size = vg.Length(max(s.size()*scale, s.smallest))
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
	cut := func(length int) string { return unclosedScript.ReplaceAllString(string(runes[:length]), "") + "…" }
	return cut(sort.Search(len(runes)-1, func(length int) bool { return s.Width(cut(length+1)) > width }))
}

var (
	unclosedScript = regexp.MustCompile(`[_^]\{[^{}]*$`)
	// A line may break after a space, unless an equals sign is next to it, or a slash or bracket.
	piece = regexp.MustCompile(`(?: = |[^ /(])*[ /(]?`)
)

// Wrap breaks a text into at most some lines of a width, and shortens what is left over.
func (s Style) Wrap(text string, width float64, most int) string {
	var lines []string
	line := ""
	for pieces := piece.FindAllString(text, -1); len(pieces) > 0; {
		switch next := pieces[0]; {
		case len(lines) == most-1:
			line, pieces = line+strings.Join(pieces, ""), nil
		case s.Width(strings.TrimSpace(line+next)) <= width:
			line, pieces = line+next, pieces[1:]
		case line != "":
			lines, line = append(lines, strings.TrimSpace(line)), ""
		default: // a word that is wider than a line
			head := strings.TrimSuffix(s.Shorten(next, width-0.6), "…")
			lines, pieces[0] = append(lines, head), next[len(head):]
		}
	}
	return strings.TrimSpace(strings.Join(append(lines, s.Shorten(strings.TrimSpace(line), width-0.6)), "\n"))
}
