package sheet

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Spellings says which ways to write a number are accepted, besides the usual ones such as -2, 0.5
// and 1.0E+05. NaN is never a number.
type Spellings struct {
	TruthValues     bool // TRUE and false, for 1 and 0
	FortranExponent bool // 1.0D+00
	DecimalComma    bool // 0,5
	Percentage      bool // 4%, for 0.04
	TypesetMinus    bool // −2, with the sign U+2212
	Hexadecimal     bool // 0x1p-2
	Infinity        bool // inf and -Infinity
}

var fortranExponent = strings.NewReplacer("d", "e", "D", "e")

// Parse returns the number in a trimmed cell, if it holds one.
func (s *Spellings) Parse(cell string) (value float64, ok bool) {
	switch {
	case len(cell) == 1 && isDigit(cell[0]): // a short cut for nearly every cell of a binary matrix
		return float64(cell[0] - '0'), true
	case s.TruthValues && strings.EqualFold(cell, "true"):
		return 1, true
	case s.TruthValues && strings.EqualFold(cell, "false"):
		return 0, true
	case !s.Hexadecimal && strings.ContainsAny(cell, "xX"):
		return 0, false
	}
	value, err := strconv.ParseFloat(s.respell(cell), 64)
	if err != nil || math.IsNaN(value) {
		return 0, false
	}
	if math.IsInf(value, 0) && !s.Infinity {
		return 0, false
	}
	return value, true
}

// respell rewrites the accepted spellings as strconv.ParseFloat expects them.
func (s *Spellings) respell(cell string) string {
	if s.FortranExponent {
		cell = fortranExponent.Replace(cell)
	}
	if s.DecimalComma {
		cell = WithDecimalPoints(cell)
	}
	if s.TypesetMinus {
		cell = strings.Replace(cell, "−", "-", 1)
	}
	if s.Percentage {
		cell = withoutPercentSign(cell)
	}
	return cell
}

// withoutPercentSign rewrites 4% as 4e-2, which reads as exactly the same number as 0.04. A division
// by 100 would round twice. An exponent that is already there is lowered by 2.
func withoutPercentSign(cell string) string {
	digits, isPercentage := strings.CutSuffix(cell, "%")
	if !isPercentage {
		return cell
	}
	digits = strings.TrimSpace(digits)
	mantissa, exponentText, hasExponent := strings.Cut(strings.ToLower(digits), "e")
	if !hasExponent {
		return digits + "e-2"
	}
	exponent, err := strconv.ParseInt(exponentText, 10, 32)
	if err != nil {
		return cell // which is no number
	}
	return fmt.Sprintf("%se%d", mantissa, exponent-2)
}

func isDigit(character byte) bool { return '0' <= character && character <= '9' }

// WithDecimalPoints turns the commas of a text, which must all be decimal marks, into points.
func WithDecimalPoints(text string) string { return strings.ReplaceAll(text, ",", ".") }

// DecimalMarks watches the numbers of one file, so that a thousands separator is not taken for a
// decimal mark. The zero value has seen no numbers.
type DecimalMarks struct {
	// The latest number seen with each mark, or "".
	withPoint, withComma string
}

// maybeThousands matches a number such as 12,125, whose comma may be either kind of mark.
var maybeThousands = regexp.MustCompile(`^-?[1-9]\d{0,2},\d{3}$`)

// Check takes note of a number as the file spells it. It fails if the file has both marks, or if the
// number's comma may separate thousands and no earlier number has shown that commas are decimal.
func (m *DecimalMarks) Check(number string) error {
	switch {
	case strings.Contains(number, ","):
		if m.withComma == "" && maybeThousands.MatchString(number) {
			return fmt.Errorf("%q may have a decimal comma or a thousands separator; "+
				"save the numbers without separators", number)
		}
		m.withComma = number
	case strings.Contains(number, "."):
		m.withPoint = number
	}
	if m.withPoint != "" && m.withComma != "" {
		return fmt.Errorf("%q and %q use different decimal marks; save the numbers without thousands separators",
			m.withPoint, m.withComma)
	}
	return nil
}
