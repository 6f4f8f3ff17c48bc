package table

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// Rows is a selection from a table.
type Rows []Row

// Filter returns the rows that keep accepts.
func (rows Rows) Filter(keep func(Row) bool) Rows {
	var kept Rows
	for _, row := range rows {
		if keep(row) {
			kept = append(kept, row)
		}
	}
	return kept
}

// Where returns the rows with the given text in a column.
func (rows Rows) Where(name, text string) Rows {
	return rows.Filter(func(row Row) bool { return row.Text(name) == text })
}

// GroupBy splits the rows by their values in some columns, in order of appearance.
func (rows Rows) GroupBy(names ...string) []Rows {
	var groups []Rows
	groupOf := map[string]int{}
	var values []byte // of one row; reused, because large results are grouped many times
	for _, row := range rows {
		values = values[:0]
		for _, name := range names {
			values = append(values, row.Text(name)...)
			values = append(values, 0)
		}
		group, known := groupOf[string(values)]
		if !known {
			group = len(groups)
			groupOf[string(values)] = group
			groups = append(groups, nil)
		}
		groups[group] = append(groups[group], row)
	}
	return groups
}

// Along groups the rows by a numeric column, in increasing order.
func (rows Rows) Along(name string) []Rows {
	groups := rows.GroupBy(name)
	slices.SortStableFunc(groups, func(a, b Rows) int {
		return cmp.Compare(a[0].Float(name), b[0].Float(name))
	})
	return groups
}

// First returns the first row, or the zero Row.
func (rows Rows) First() Row {
	if len(rows) == 0 {
		return Row{}
	}
	return rows[0]
}

// Last returns the last row, or the zero Row.
func (rows Rows) Last() Row {
	if len(rows) == 0 {
		return Row{}
	}
	return rows[len(rows)-1]
}

// Table returns the table that the rows come from, or nil if there are none.
func (rows Rows) Table() *Table { return rows.First().table }

// Floats returns a column as numbers.
func (rows Rows) Floats(name string) []float64 {
	values := make([]float64, len(rows))
	for i, row := range rows {
		values[i] = row.Float(name)
	}
	return values
}

// Sum returns the sum of a column.
func (rows Rows) Sum(name string) float64 {
	sum := 0.0
	for _, row := range rows {
		sum += row.Float(name)
	}
	return sum
}

// Mean returns the mean of a column, which is NaN without rows.
func (rows Rows) Mean(name string) float64 { return rows.Sum(name) / float64(len(rows)) }

// Results holds the rows of several results, by name.
type Results map[string]Rows

// Err names a column that was read from one of the results, but is not in it. So a figure
// or a claim can read its cells without checking each, and ask once at the end.
func (results Results) Err() error {
	for _, name := range slices.Sorted(maps.Keys(results)) {
		table := results[name].Table()
		if table == nil {
			continue
		}
		if missing := table.missingColumn.Load(); missing != nil {
			return fmt.Errorf("%s: there is no column %q", table.Path, *missing)
		}
	}
	return nil
}
