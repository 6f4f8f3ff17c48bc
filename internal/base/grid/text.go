package grid

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/base/sheet"
)

var spellings = sheet.Spellings{TruthValues: true, FortranExponent: true}

// Number reads a finite decimal number, with Fortran's exponent (1.0D+00) too, or a truth value.
func Number(text string) (value float64, ok bool) { return spellings.Parse(text) }

// cellSpellings adds what spreadsheets and typeset tables put in a cell.
var cellSpellings = sheet.Spellings{
	TruthValues:     true,
	FortranExponent: true,
	DecimalComma:    true,
	Percentage:      true,
	TypesetMinus:    true,
}

var errRowTooLong = fmt.Errorf("this row has more than %d values, which is the limit; "+
	"put each row on a line of its own", MaxColumns)

func openText(text string) *Table {
	found := findLayout(text)
	table := &Table{Format: TextTable, Text: text, Notes: found.notes, layout: found}
	table.Rows = table.textRows(cellSpellings.Parse)
	return table
}

// RowsWithDashAs yields the rows of a table in whose text a dash stands for a value.
func (t *Table) RowsWithDashAs(value float64) Rows {
	if t.Format != TextTable {
		return t.Rows
	}
	return t.textRows(func(cell string) (float64, bool) {
		if isDash(cell) {
			return value, true
		}
		return cellSpellings.Parse(cell)
	})
}

func isDash(cell string) bool { return slices.Contains([]string{"-", "–", "—", "−"}, cell) }

// cellParser returns the number in a cell, if it holds one.
type cellParser func(cell string) (value float64, ok bool)

// textRows yields the rows below the titles and the header, without their names. The row that comes
// with an error has the values before the faulty cell.
func (t *Table) textRows(parse cellParser) Rows {
	return func(yield func(Row, error) bool) {
		reader := rowReader{layout: t.layout, parse: parse}
		passedOver := 0
		for line, record := range records(t.Text) {
			if passedOver < t.layout.recordsAbove {
				passedOver++
				continue
			}
			err := reader.read(record)
			if err == nil && len(reader.values) == 0 {
				continue
			}
			wantsMore := yield(Row{Line: line, Values: reader.values}, err)
			if err != nil || !wantsMore {
				return
			}
		}
	}
}

// rowReader turns the records of one text into numbers.
type rowReader struct {
	layout layout
	parse  cellParser
	marks  sheet.DecimalMarks
	values []float64 // of the latest record
}

func (r *rowReader) read(record string) error {
	r.values = r.values[:0]
	if sheet.HasMoreCellsThan(record, MaxColumns) {
		return errRowTooLong
	}
	if startsBlockOfColumns(record) {
		return errBlocksOfColumns
	}
	cells, _ := sheet.Split(record)
	if len(cells) == 0 {
		return nil
	}
	if len(cells) <= r.layout.margin {
		return fmt.Errorf("this row has no numbers after %.40q", cells[len(cells)-1])
	}
	first := r.layout.margin
	for r.layout.margin == 0 && r.layout.columnNames == nil && cells[first] == "" {
		first++ // the row is indented
	}
	for column := first; column < len(cells); column++ {
		cell := cells[column]
		value, ok := r.parse(cell)
		if !ok {
			return fmt.Errorf("%.40q in column %d is not a number", cell, column+1)
		}
		if len(cell) > 1 && strings.ContainsAny(cell, ".,") {
			if err := r.marks.Check(cell); err != nil {
				return err
			}
		}
		r.values = append(r.values, value)
	}
	if len(cells) < len(r.layout.columnNames) {
		return fmt.Errorf("column %d, which the header calls %.40q, is empty in this row; "+
			"fill it in, or remove the column with its name", len(cells)+1, r.layout.columnNames[len(cells)])
	}
	return nil
}
