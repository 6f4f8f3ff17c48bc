package claims

import (
	"fmt"
	"maps"
	"slices"

	"example.com/acam/internal/table"
)

// world is a set of made-up results, and the verdict that they must get on each reading of a claim.
type world struct {
	edits []edit // to the stored results, in order
	want  []Verdict
}

// after starts a world from its edits.
func after(edits ...edit) world { return world{edits: edits} }

// expect completes a world with its verdicts.
func (w world) expect(byReading ...Verdict) world {
	w.want = byReading
	return w
}

// apply returns the world's results, and leaves the stored ones as they are.
func (w world) apply(stored table.Results) table.Results {
	results := maps.Clone(stored)
	for _, e := range w.edits {
		results[e.result] = e.apply(results[e.result])
	}
	return results
}

// edit changes one column of a result, in the rows that meet all its conditions.
type edit struct {
	result, column string
	newValue       func(table.Row) string
	conditions     map[string]string // the text that a row must have in some columns
	description    string
}

func (e edit) String() string { return e.description }

// set gives a column a fixed value.
func set(result, column, value string) edit {
	return edit{
		result:      result,
		column:      column,
		newValue:    func(table.Row) string { return value },
		description: fmt.Sprintf("%s: %s = %s", result, column, value),
	}
}

// equate gives a column the values of another column.
func equate(result, column, source string) edit {
	return edit{
		result:      result,
		column:      column,
		newValue:    func(row table.Row) string { return row.Text(source) },
		description: fmt.Sprintf("%s: %s = %s", result, column, source),
	}
}

// exchange makes two values of a column change places.
func exchange(result, column, one, other string) edit {
	exchanged := func(row table.Row) string {
		switch row.Text(column) {
		case one:
			return other
		case other:
			return one
		}
		return row.Text(column)
	}
	return edit{
		result:      result,
		column:      column,
		newValue:    exchanged,
		description: fmt.Sprintf("%s: %s %s and %s exchanged", result, column, one, other),
	}
}

// where limits an edit to the rows that have a value in a column.
func (e edit) where(column, value string) edit {
	conditions := map[string]string{column: value}
	maps.Copy(conditions, e.conditions)
	e.conditions = conditions
	e.description += fmt.Sprintf(" where %s is %s", column, value)
	return e
}

func (e edit) appliesTo(row table.Row) bool {
	for column, value := range e.conditions {
		if row.Text(column) != value {
			return false
		}
	}
	return true
}

// apply returns an edited copy of a result's rows.
func (e edit) apply(rows table.Rows) table.Rows {
	header := rows.Table().Header()
	place := slices.Index(header, e.column)
	edited := table.New(e.result, header)
	cells := make([]string, len(header))
	for _, row := range rows {
		for i, column := range header {
			cells[i] = row.Text(column)
		}
		if e.appliesTo(row) {
			cells[place] = e.newValue(row)
		}
		edited.Append(cells, row.Line())
	}
	return edited.Rows()
}
