package provenance

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/table"
)

// Difference is how some rows differ from their original, which is at hand.
type Difference struct {
	// Shared counts the rows that both have, whatever their values.
	Shared int

	missing, added int
	changed        int    // values
	firstChange    string // the place and the two values
	reordered      bool
	lostColumns    []string
	// endChanged says that the last value of the last row is not known to be the original's.
	endChanged bool
}

// Compare pairs the rows of a result with those of its original, by their task and their place in it.
func Compare(rows, original *table.Table, experiment string) Difference {
	var found Difference
	for _, column := range original.Header() {
		if !rows.Has(column) {
			found.lostColumns = append(found.lostColumns, column)
		}
	}
	key := sharedColumns(rows, original,
		slices.Concat(original.Params(), []string{table.InstanceColumn}, table.KeyWithinTask(experiment)))
	values := sharedColumns(rows, original, original.Results())

	originalRows := original.Rows()
	placeOf := map[string]int{}
	for place, row := range originalRows {
		placeOf[keyOf(row, key)] = place
	}
	previousPlace := -1
	for _, row := range rows.Rows() {
		place, isShared := placeOf[keyOf(row, key)]
		if !isShared {
			found.added++
			found.endChanged = true
			continue
		}
		found.Shared++
		found.reordered = found.reordered || place < previousPlace
		previousPlace = place
		found.compareValues(row, originalRows[place], values)
	}
	found.missing = max(0, len(originalRows)-found.Shared)
	return found
}

func (d *Difference) compareValues(row, original table.Row, columns []string) {
	for _, column := range columns {
		d.endChanged = row.Text(column) != original.Text(column)
		if !d.endChanged {
			continue
		}
		d.changed++
		if d.changed == 1 {
			d.firstChange = fmt.Sprintf("on line %d, %s was %s and is now %s",
				row.Line(), column, original.Text(column), row.Text(column))
		}
	}
}

func sharedColumns(a, b *table.Table, columns []string) []string {
	var shared []string
	for _, column := range columns {
		if a.Has(column) && b.Has(column) {
			shared = append(shared, column)
		}
	}
	return shared
}

func keyOf(row table.Row, columns []string) string {
	cells := make([]string, len(columns))
	for i, column := range columns {
		cells[i] = row.Text(column)
	}
	return strings.Join(cells, "\x00")
}

// EndsAlike reports whether the last value of the last row is the original's, and so was not cut short.
func (d Difference) EndsAlike() bool { return !d.endChanged }

// OnlySpelling is how a file differs that has all the rows and values of its original.
const OnlySpelling = "only the spelling differs; the rows and values are the same"

// String says what differs.
func (d Difference) String() string {
	parts := describeCounts(d.missing, d.added, d.missing+d.Shared, "row")
	if d.changed > 0 {
		parts = append(parts, fmt.Sprintf("%s changed (%s)", counted(d.changed, "value"), d.firstChange))
	}
	if d.reordered {
		parts = append(parts, inAnotherOrder)
	}
	if len(d.lostColumns) > 0 {
		parts = append(parts, "columns missing: "+strings.Join(d.lostColumns, ", "))
	}
	if len(parts) == 0 {
		return OnlySpelling
	}
	return strings.Join(parts, "; ")
}

const inAnotherOrder = "the rows are in another order"

// describeCounts says how many rows or tasks are missing and added. The total is that of the original.
func describeCounts(missing, added, total int, unit string) []string {
	var parts []string
	if missing > 0 {
		parts = append(parts, fmt.Sprintf("%s missing, of %d", counted(missing, unit), total))
	}
	if added > 0 {
		parts = append(parts, counted(added, unit)+" added")
	}
	return parts
}

func counted(number int, unit string) string {
	if number == 1 {
		return "1 " + unit
	}
	return fmt.Sprintf("%d %ss", number, unit)
}
