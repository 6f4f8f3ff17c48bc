package table

import (
	"fmt"
	"math"
	"regexp"
	"strings"

	"example.com/acam/internal/base/sheet"
	"example.com/acam/internal/param"
)

// columnKind says what the cells of a column may hold.
type columnKind int

const (
	freeTextColumn  columnKind = iota // a label or the name of a file, which is kept as it is
	parameterColumn                   // a number, which may be infinite, or a word
	resultColumn                      // a finite number; the instance is one too
)

var spellings = sheet.Spellings{
	DecimalComma: true,
	Percentage:   true,
	TypesetMinus: true,
	Hexadecimal:  true,
	Infinity:     true,
}

// respeller undoes what a spreadsheet did to the cells of one table, such as 4.00% for 0.04, so that
// equal values have equal texts. It refuses what cannot be undone, such as a number turned into a date.
type respeller struct {
	table *Table
	kinds []columnKind // by column
	marks sheet.DecimalMarks
}

func newRespeller(table *Table) *respeller {
	parameters := len(table.Params())
	kinds := make([]columnKind, len(table.header))
	for i, name := range table.header {
		switch {
		case i >= parameters:
			kinds[i] = resultColumn
		case name == param.LabelName, strings.HasSuffix(name, param.FileSuffix):
			kinds[i] = freeTextColumn
		default:
			kinds[i] = parameterColumn
		}
	}
	return &respeller{table: table, kinds: kinds}
}

// respellRow gives each cell of a row its canonical spelling, in place.
func (r *respeller) respellRow(row []string) error {
	for i, cell := range row {
		// A text that the column already holds is canonical, and most cells are such.
		if r.kinds[i] == freeTextColumn || r.table.columns[i].holds(cell) {
			continue
		}
		canonical, err := r.respell(cell, r.kinds[i])
		if err != nil {
			return fmt.Errorf("column %s: %w", r.table.header[i], err)
		}
		row[i] = canonical
	}
	return nil
}

func (r *respeller) respell(cell string, kind columnKind) (string, error) {
	if number, ok := spellings.Parse(cell); ok {
		if err := r.marks.Check(cell); err != nil {
			return "", err
		}
		if kind == parameterColumn || !math.IsInf(number, 0) {
			return param.FormatNumber(number), nil
		}
	}
	if kind == parameterColumn && isWord(cell) {
		return strings.ToLower(sheet.WithDecimalPoints(cell)), nil
	}
	return "", fmt.Errorf("%.40q is not a number or a value of a parameter; "+
		"undo the spreadsheet's change, or run the config again", cell)
}

// wordPattern matches a name, which may have numbers in brackets: irregular, or geometric(0.85 5..10).
var wordPattern = regexp.MustCompile(`(?i)^[a-z_-]+(\([-+e\d.,: ]+\))?$`)

// isWord tells the text values of parameters from mangled numbers, such as dates.
func isWord(cell string) bool {
	return wordPattern.MatchString(cell) && !strings.EqualFold(cell, "nan")
}
