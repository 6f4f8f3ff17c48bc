package param

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// Parse checks a value as typed and returns its canonical text.
func (p *Param) Parse(text string) (string, error) {
	text = strings.TrimSpace(text)
	if p.Default == Auto && strings.ToLower(text) == Auto {
		return Auto, nil
	}
	switch p.Kind {
	case File:
		return parsePath(text)
	case Text:
		return p.parseText(text)
	case Choice:
		return p.parseChoice(text)
	case Degrees:
		canonical, _, err := ParseDegrees(strings.ToLower(text))
		return canonical, err
	default:
		return p.parseNumber(text)
	}
}

// CheckCell checks a value in a result. A result may hold values that a config may not: a graph
// file sets some parameters to "file", or to a size below the usual least, and learning sets
// some to "known".
func (p Param) CheckCell(text string) error {
	if p.Kind == File || p.Kind == Text {
		return nil
	}
	if !p.Numeric() && (text == "file" || text == "known") {
		return nil
	}
	lenient := p
	lenient.Min = min(p.Min, 1)
	_, err := lenient.Parse(text)
	return err
}

// refusal says that a text is not among the parameter's values. The hint may be empty.
func (p *Param) refusal(typed, hint string) error {
	return fmt.Errorf("%.60q is not %s%s", typed, p.Accepts(), hint)
}

// parseText puts free text on one line, with single spaces between its words.
func (p *Param) parseText(text string) (string, error) {
	if utf8.RuneCountInString(text) > maxTextCharacters {
		return "", fmt.Errorf("expected %s", p.Accepts())
	}
	if strings.ContainsRune(text, 0) {
		return "", fmt.Errorf("%.60q holds a zero byte, which a text file cannot", text)
	}
	return strings.Join(strings.Fields(text), " "), nil
}

// parseChoice accepts a word in any case, and with underscores for its hyphens.
func (p *Param) parseChoice(text string) (string, error) {
	word := strings.ReplaceAll(strings.ToLower(text), "_", "-")
	if !slices.Contains(p.Choices, word) {
		return "", p.refusal(text, Suggest(word, p.Choices))
	}
	return word, nil
}

// formulaStarts holds the characters that make a spreadsheet take a cell for a formula.
const formulaStarts = "=+-@"

// parsePath returns a path that means the same file but that no spreadsheet takes
// for a formula.
func parsePath(path string) (string, error) {
	isControl := func(character rune) bool { return character < ' ' }
	if path == "" || strings.ContainsFunc(path, isControl) {
		return "", errors.New("a path must not be empty or hold control characters")
	}
	if strings.ContainsAny(path[:1], formulaStarts) {
		return "./" + path, nil
	}
	return path, nil
}
