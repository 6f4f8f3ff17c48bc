package param

import "strconv"

// Quantity is how plots and tables show a column: its label on an axis, its symbol in a
// legend, and whether in percent.
type Quantity struct {
	Label, Symbol string
	Percent       bool
}

// percentDigits is few enough to hide rounding errors: 100 × 0.07 is 7.000000000000001.
const percentDigits = 10

// IsName reports whether the column holds names, such as the labels of cases. A name speaks
// for itself in a legend, so it has no symbol.
func (q Quantity) IsName() bool { return q.Symbol == "" }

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
