package grid

import (
	"fmt"

	"example.com/acam/internal/base/sheet"
)

var spellings = sheet.Spellings{TruthValues: true, FortranExponent: true}

// Number reads a finite decimal number, with Fortran's exponent (1.0D+00) too, or a truth value.
func Number(text string) (value float64, ok bool) { return spellings.Parse(text) }

// Text yields the rows of numbers in a text. It passes over comments, empty rows, titles and
// column names above the first row, and the column of row names that pandas and R add. The row that
// comes with an error has the values before the faulty cell.
func Text(text string) Rows {
	return func(yield func(Row, error) bool) {
		var table layout
		var values []float64
		for line, record := range records(text) {
			cells := table.dataCells(sheet.Split(record))
			if len(cells) == 0 {
				continue
			}
			var err error
			values, err = appendNumbers(values[:0], cells)
			wantsMore := yield(Row{Line: line, Values: values}, err)
			if err != nil || !wantsMore {
				return
			}
		}
	}
}

// appendNumbers appends the numbers in some cells, up to the first cell that holds none.
func appendNumbers(values []float64, cells []string) ([]float64, error) {
	for column, cell := range cells {
		value, ok := Number(cell)
		if !ok {
			return values, fmt.Errorf("%.40q in column %d is not a number", cell, column+1)
		}
		values = append(values, value)
	}
	return values, nil
}
