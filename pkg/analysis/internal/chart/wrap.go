package chart

import (
	"regexp"
	"sort"
	"strings"
)

const ellipsis = "…"

const (
	// toleratedExcess is how much wider than its room a text may be before Shorten cuts it.
	toleratedExcess = 0.5
	// wrapMargin is a little more than toleratedExcess. Wrap takes it off the room, and so tolerates none.
	wrapMargin = 0.6
)

var (
	// unclosedScriptPattern matches a subscript or superscript whose end has been cut off.
	unclosedScriptPattern = regexp.MustCompile(`[_^]\{[^{}]*$`)
	// wordPattern matches text up to the next place where a line may break: after a slash or
	// a space. The spaces around an equals sign do not count.
	wordPattern = regexp.MustCompile(`(?: = |[^ /])*[ /]?`)
)

// Fit shrinks the style a little, and then shortens the text, until it fits a width.
func (s Style) Fit(text string, width float64) (Style, string) {
	const leastScale = 0.7
	scale := clamp(width/s.Width(text), leastScale, 1)
	shrunk := s.Sized(s.size() * scale)
	return shrunk, shrunk.Shorten(text, width)
}

// Shorten cuts the end off a text that is wider than a width, and puts an ellipsis in its place.
func (s Style) Shorten(text string, width float64) string {
	if s.Width(text) <= width+toleratedExcess {
		return text
	}
	runes := []rune(text)
	oneMoreIsTooWide := func(length int) bool {
		return s.Width(withEllipsis(runes[:length+1])) > width
	}
	length := sort.Search(len(runes)-1, oneMoreIsTooWide)
	return withEllipsis(runes[:length])
}

// withEllipsis adds an ellipsis to what is left of a shortened text. A subscript or superscript that was
// cut in two is dropped.
func withEllipsis(start []rune) string {
	return unclosedScriptPattern.ReplaceAllString(string(start), "") + ellipsis
}

// widestWord returns the least width to which a text can be wrapped without breaking a word.
func (s Style) widestWord(text string) float64 {
	widest := 0.0
	for _, word := range wordPattern.FindAllString(text, -1) {
		widest = max(widest, s.Width(strings.TrimSpace(word)))
	}
	return widest
}

// Wrap breaks a text into at most some lines of a width, and shortens what is left over.
func (s Style) Wrap(text string, width float64, mostLines int) string {
	var lines []string
	line := ""
	words := wordPattern.FindAllString(text, -1)
	for len(words) > 0 && len(lines) < mostLines-1 {
		word := words[0]
		switch {
		case s.Width(strings.TrimSpace(line+word)) <= width:
			line += word
			words = words[1:]
		case line != "":
			lines = append(lines, strings.TrimSpace(line))
			line = ""
		default:
			// The word is wider than a whole line, so it is broken where it must be.
			start := strings.TrimSuffix(s.Shorten(word, width-wrapMargin), ellipsis)
			lines = append(lines, start)
			words[0] = word[len(start):]
		}
	}
	lastLine := strings.TrimSpace(line + strings.Join(words, ""))
	lines = append(lines, s.Shorten(lastLine, width-wrapMargin))
	return strings.TrimSpace(strings.Join(lines, "\n"))
}
