package table

import (
	"math"
	"slices"
	"strings"
)

// Row is one row of a table. A column that it lacks reads as "" or NaN, and Results.Err
// then reports it. The zero Row lacks all.
type Row struct {
	table *Table
	index int
}

// cell returns the row's value in a column, as text and as a number.
func (r Row) cell(name string) (string, float64) {
	if r.table == nil {
		return "", math.NaN()
	}
	i := slices.Index(r.table.header, name)
	if i < 0 {
		r.table.missingColumn.Store(new(name))
		return "", math.NaN()
	}
	return r.table.columns[i].cell(r.index)
}

// Text returns a cell.
func (r Row) Text(name string) string {
	text, _ := r.cell(name)
	return text
}

// Float returns a cell as a number, or NaN.
func (r Row) Float(name string) float64 {
	_, number := r.cell(name)
	return number
}

// exactIntegerLimit is the size from which a float64 no longer holds every whole number.
const exactIntegerLimit = 1 << 53

// Int returns a cell as a whole number, or 0 if it is no number or too large to be exact.
func (r Row) Int(name string) int {
	number := r.Float(name)
	if math.IsNaN(number) || math.Abs(number) >= exactIntegerLimit {
		return 0
	}
	return int(number)
}

// Line returns the row's line in its file.
func (r Row) Line() int { return int(r.table.lines[r.index]) }

// Describe returns "name=value" for some columns.
func (r Row) Describe(names []string) string {
	parts := make([]string, len(names))
	for i, name := range names {
		parts[i] = name + "=" + r.Text(name)
	}
	return strings.Join(parts, " ")
}
