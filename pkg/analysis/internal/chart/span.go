package chart

import (
	"regexp"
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

// The faces are those of DejaVu, which has the Greek letters and the superscripts that gonum's own
// fonts drop. Each is parsed when it is first needed.
var (
	regularFace = sync.OnceValue(func() font.Face { return parseFace(dejavusans.TTF, xfont.WeightNormal) })
	boldFace    = sync.OnceValue(func() font.Face { return parseFace(dejavusansbold.TTF, xfont.WeightBold) })
)

func parseFace(fontFile []byte, weight xfont.Weight) font.Face {
	parsed, _ := opentype.Parse(fontFile) // the embedded fonts are valid
	return font.Face{
		Font: font.Font{Typeface: "DejaVu Sans", Weight: weight},
		Face: parsed,
	}
}

// span is a stretch of text in one size and on one baseline.
type span struct {
	text string
	face font.Face
	rise float64 // above the baseline of ordinary text
}

func (s span) width() vg.Length { return s.face.Width(s.text) }

// scriptPattern matches a script: a subscript, written _{...}, or a superscript, written ^{...}.
var scriptPattern = regexp.MustCompile(`[_^]\{[^{}]*\}`)

// spans splits a line into its ordinary text and its scripts.
func (s Style) spans(line string) []span {
	line = strings.Map(spaceIfUnprintable, line)
	var spans []span
	done := 0
	for _, match := range scriptPattern.FindAllStringIndex(line, -1) {
		start, end := match[0], match[1]
		spans = append(spans, s.ordinarySpan(line[done:start]), s.scriptSpan(line[start:end]))
		done = end
	}
	return append(spans, s.ordinarySpan(line[done:]))
}

// spaceIfUnprintable replaces a character that would make an SVG invalid.
func spaceIfUnprintable(r rune) rune {
	if unicode.IsGraphic(r) {
		return r
	}
	return ' '
}

func (s Style) ordinarySpan(text string) span {
	return span{text: text, face: s.face(s.size())}
}

// scriptSpan returns the span of a script, which is given with its markup.
func (s Style) scriptSpan(script string) span {
	// These are in font sizes.
	const (
		scriptSize      = 0.75
		subscriptRise   = -0.2
		superscriptRise = 0.4
	)
	rise := subscriptRise
	if strings.HasPrefix(script, "^") {
		rise = superscriptRise
	}
	_, text, _ := strings.Cut(script, "{")
	return span{
		text: strings.TrimSuffix(text, "}"),
		face: s.face(s.size() * scriptSize),
		rise: rise * s.size(),
	}
}

// face returns the style's font in a size, or in the smallest size that the style allows.
func (s Style) face(size float64) font.Face {
	face := regularFace()
	if s.Bold {
		face = boldFace()
	}
	face.Font.Size = vg.Length(max(size, s.smallestSize))
	return face
}
