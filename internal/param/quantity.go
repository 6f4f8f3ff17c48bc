package param

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Quantity is how plots and tables show a column: its label on an axis, its symbol in a
// legend, and whether in percent.
type Quantity struct {
	Label, Symbol string
	Percent       bool
}

// PlainNames gives, for each word of a Choice, what a plot calls it: "belief propagation" for bp.
// A plain name stands alone in a legend, without the name of its parameter.
type PlainNames map[string]string

// valueMark stands for the value in a symbol that is a phrase, such as "# patterns".
const valueMark = "#"

// percentDigits is few enough to hide rounding errors: 100 × 0.07 is 7.000000000000001.
const percentDigits = 10

// IsName reports whether the column holds names, such as the labels of cases. A name speaks
// for itself in a legend, so it has no symbol.
func (q Quantity) IsName() bool { return q.Symbol == "" }

// Setting joins the symbol to a value, as a legend or a title does. A letter gives "N = 500", and words give
// "input degree 5". Words that have a # take the value in its place, as in "50 patterns".
func (q Quantity) Setting(value string) string {
	switch {
	case q.IsName():
		return value
	case strings.Contains(q.Symbol, valueMark):
		return strings.Replace(q.Symbol, valueMark, value, 1)
	case utf8.RuneCountInString(q.Symbol) == 1:
		return q.Symbol + " = " + value
	default:
		return q.Symbol + " " + value
	}
}

// Show returns a cell in the quantity's unit.
func (q Quantity) Show(cell string) string {
	if !q.Percent {
		return cell
	}
	fraction, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return cell
	}
	return strconv.FormatFloat(100*fraction, 'g', percentDigits, 64) + "%"
}
