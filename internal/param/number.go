package param

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// infinity is the canonical text of the only infinite value.
const infinity = "inf"

// Canonical text has an exponent only for numbers whose size is outside these limits.
const (
	smallestWithoutExponent = 1e-9
	largestWithoutExponent  = 1e15
)

// FormatNumber returns the canonical text of a number: the shortest that reads back the same.
func FormatNumber(value float64) string {
	size := math.Abs(value)
	switch {
	case math.IsInf(value, 1):
		return infinity
	case size == 0: // of either sign
		return "0"
	case size < smallestWithoutExponent || size > largestWithoutExponent:
		return strconv.FormatFloat(value, 'e', -1, 64)
	default:
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
}

func (p *Param) parseNumber(text string) (string, error) {
	if math.IsInf(p.Max, 1) && meansInfinity(text) {
		return infinity, nil
	}
	exact, err := p.Exact(text)
	if err != nil {
		return "", err
	}
	return p.Canonical(exact, text)
}

func meansInfinity(text string) bool {
	word := strings.TrimPrefix(strings.ToLower(text), "+")
	return slices.Contains([]string{infinity, ".inf", "infinity", "∞"}, word)
}

// maxNumberLength, like the three digits that an exponent may have, keeps exact arithmetic cheap.
const maxNumberLength = 100

var (
	// decimalNumber matches 12, -1_000.5, .5 and 1e-3.
	decimalNumber = regexp.MustCompile(`^[+-]?(\d+(_\d+)*\.?\d*|\.\d+)([eE][+-]?\d{1,3})?$`)
	// numberWithComma matches the start of 0,04, of 1,000 and of "1, 2".
	numberWithComma = regexp.MustCompile(`^[+-]?[\d.]*\d, ?\d`)
)

// Exact reads a decimal number without rounding it or checking its range. Only a Fraction may
// be a percentage.
func (p *Param) Exact(text string) (*big.Rat, error) {
	digits, isPercentage := strings.CutSuffix(strings.TrimSpace(text), "%")
	digits = strings.TrimSpace(digits)
	if numberWithComma.MatchString(digits) {
		return nil, fmt.Errorf("%.60q has a comma; write decimals with a point (0.04), "+
			"thousands without a separator (1000) and lists in brackets ([1, 2])", text)
	}
	if len(digits) > maxNumberLength || !decimalNumber.MatchString(digits) {
		return nil, p.refusal(text, "")
	}
	if isPercentage && p.Kind != Fraction {
		return nil, p.refusal(text, "")
	}

	// The pattern admits only what SetString reads as a decimal.
	exact, _ := new(big.Rat).SetString(strings.ReplaceAll(digits, "_", ""))
	if isPercentage {
		exact.Quo(exact, big.NewRat(100, 1))
	}
	return exact, nil
}

// Canonical checks that the parameter takes a number, and returns its canonical text. An error
// quotes the number as it was typed.
func (p *Param) Canonical(exact *big.Rat, typed string) (string, error) {
	value, _ := exact.Float64()
	inRange := value >= p.Min && value <= p.Max && !math.IsInf(value, 0)
	if !inRange {
		return "", p.refusal(typed, p.percentHint(value, typed))
	}
	if p.Kind == Count && !exact.IsInt() {
		return "", p.refusal(typed, "")
	}
	return FormatNumber(value), nil
}

// percentHint returns advice for a fraction that looks like a percentage without its sign, or "".
func (p *Param) percentHint(value float64, typed string) string {
	lacksItsSign := value > 1 && value <= 100 && !strings.Contains(typed, "%")
	if p.Kind != Fraction || !lacksItsSign {
		return ""
	}
	percent := FormatNumber(value)
	return fmt.Sprintf("; for %s percent write %s%% or %.10g", percent, percent, value/100)
}
