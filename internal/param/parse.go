package param

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// Parse checks a value as typed and returns its canonical text.
func (p *Param) Parse(text string) (string, error) {
	text = strings.TrimSpace(text)
	word := strings.ToLower(text)
	switch {
	case p.Default == Auto && word == Auto:
		return Auto, nil
	case p.Kind == File:
		return safePath(text)
	case p.Kind == Text && utf8.RuneCountInString(text) > mostCharacters:
		return "", fmt.Errorf("expected %s", p.Accepts())
	case p.Kind == Text:
		return strings.Join(strings.Fields(text), " "), nil
	case p.Kind == Degrees:
		canonical, _, err := ParseDegrees(word)
		return canonical, err
	case p.Kind == Choice:
		if word = strings.ReplaceAll(word, "_", "-"); !slices.Contains(p.Choices, word) {
			return "", fmt.Errorf("%.60q is not %s%s", text, p.Accepts(), Suggest(word, p.Choices))
		}
		return word, nil
	case math.IsInf(p.Max, 1) && slices.Contains([]string{"inf", ".inf", "infinity", "∞"}, strings.TrimPrefix(word, "+")):
		return "inf", nil
	}
	exact, err := p.Exact(text)
	if err != nil {
		return "", err
	}
	return p.Canonical(exact, text)
}

// CheckCell checks a value in a result. There, a graph file may have set it to "file" or to a
// size below the usual least, and learning to "known".
func (p Param) CheckCell(text string) error {
	if p.Kind == File || p.Kind == Text || !p.Numeric() && (text == "file" || text == "known") {
		return nil
	}
	p.Min = min(p.Min, 1)
	_, err := p.Parse(text)
	return err
}

var (
	decimal      = regexp.MustCompile(`^[+-]?(\d+(_\d+)*\.?\d*|\.\d+)([eE][+-]?\d{1,3})?$`)
	withComma    = regexp.MustCompile(`^[+-]?[\d.]*\d, ?\d`)
	plainPathTop = regexp.MustCompile(`^[^=+\-@]`)
)

// Exact reads a decimal number without rounding it or checking its range.
func (p *Param) Exact(text string) (*big.Rat, error) {
	digits, percent := strings.CutSuffix(strings.TrimSpace(text), "%")
	digits = strings.TrimSpace(digits)
	if withComma.MatchString(digits) {
		return nil, fmt.Errorf("%.60q has a comma; write decimals with a point (0.04), thousands without a separator (1000) and lists in brackets ([1, 2])", text)
	}
	if len(digits) > 100 || !decimal.MatchString(digits) || percent && p.Kind != Fraction {
		return nil, fmt.Errorf("%.60q is not %s", text, p.Accepts())
	}
	// The pattern admits only what SetString reads as a decimal.
	exact, _ := new(big.Rat).SetString(strings.ReplaceAll(digits, "_", ""))
	if percent {
		exact.Quo(exact, big.NewRat(100, 1))
	}
	return exact, nil
}

// Canonical checks the range of a number, which the user wrote as typed.
func (p *Param) Canonical(exact *big.Rat, typed string) (string, error) {
	value, _ := exact.Float64()
	if value >= p.Min && value <= p.Max && !math.IsInf(value, 0) && (p.Kind != Count || exact.IsInt()) {
		return FormatNumber(value), nil
	}
	hint := ""
	if p.Kind == Fraction && value > 1 && value <= 100 && !strings.Contains(typed, "%") {
		hint = fmt.Sprintf("; for %[1]s percent write %[1]s%% or %.10[2]g", FormatNumber(value), value/100)
	}
	return "", fmt.Errorf("%.60q is not %s%s", typed, p.Accepts(), hint)
}

// safePath returns a path that means the same file but that no spreadsheet takes
// for a formula.
func safePath(path string) (string, error) {
	if path == "" || strings.ContainsFunc(path, func(r rune) bool { return r < ' ' }) {
		return "", errors.New("a path must not be empty or hold control characters")
	}
	if !plainPathTop.MatchString(path) {
		path = "./" + path
	}
	return path, nil
}

// Suggest returns "; did you mean ...?" for the nearest known word, if one is near.
func Suggest(word string, known []string) string {
	best, bestDistance := "", max(2, utf8.RuneCountInString(word)/2)+1
	for _, candidate := range known {
		if len(word) > 100 {
			break
		}
		distance := levenshtein.ComputeDistance(word, candidate)
		if len(word) > 2 && strings.Contains(candidate, word) {
			distance = min(distance, 2)
		}
		if distance < bestDistance && distance < max(len(word), len(candidate)) {
			best, bestDistance = candidate, distance
		}
	}
	if best == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", best)
}
