package grid

import (
	"slices"
	"strings"

	"example.com/acam/internal/base/sheet"
)

// A layout is judged from the top of a text, so that its cost does not grow with the file.
const (
	sampleRows  = 100
	sampleCells = 1_000_000 // once there are leastRows
	leastRows   = 3
)

// record is a row of a text, cut into cells.
type record struct {
	line       int
	cells      []string
	emptyAtEnd int
	quoted     bool // it starts with a quotation mark
	quotes     int  // the number of such marks
}

// sample is some records of a text, none of them empty.
type sample []record

// sampleOf returns the first records that look like data, and the last few titles and headers above
// them. It also counts all the records above them.
func sampleOf(text string) (above, rows sample, recordsAbove int) {
	const headersKept = 3
	cellCount := 0
	for line, content := range records(text) {
		if sheet.HasMoreCellsThan(content, MaxColumns) {
			break
		}
		next := record{line: line, quoted: strings.HasPrefix(strings.TrimSpace(content), `"`)}
		next.quotes = strings.Count(content, `"`)
		next.cells, next.emptyAtEnd = sheet.Split(content)
		switch {
		case len(rows) == 0 && len(next.cells) == 0:
			recordsAbove++
		case len(rows) == 0 && holdsNames(next.cells):
			recordsAbove++
			above = append(above, next)
			above = above[max(0, len(above)-headersKept):]
		case len(next.cells) > 0:
			rows = append(rows, next)
			cellCount += len(next.cells)
		}
		if len(rows) == sampleRows || len(rows) > leastRows && cellCount > sampleCells {
			break
		}
	}
	return above, rows, recordsAbove
}

// holdsNames reports whether a row has words, and at least as many of them as of numbers.
func holdsNames(cells []string) bool {
	names := 0
	numbers := 0
	for _, cell := range cells {
		if isNumber(cell) {
			numbers++
		} else if isName(cell) {
			names++
		}
	}
	return names > 0 && names >= numbers
}

func isNumber(cell string) bool {
	_, ok := cellSpellings.Parse(cell)
	return ok
}

// missingValues are what programs write in a cell of data that has no finite number.
var missingValues = []string{"", "na", "nan", "<na>", "n/a", "null", "none", "inf", "-inf"}

// isName reports whether a cell holds a word that is neither a number nor the mark of a missing one.
func isName(cell string) bool {
	isMissing := slices.Contains(missingValues, strings.ToLower(cell)) || isDash(cell)
	return !isMissing && !isNumber(cell) && !spreadsheetError.MatchString(cell)
}

// width returns the number of cells in the first row.
func (s sample) width() int { return len(s[0].cells) }

// areEven reports whether all rows have one width, as those of an alist or a base matrix seldom do.
func (s sample) areEven() bool {
	return s.all(func(row record) bool { return len(row.cells) == s.width() })
}

// all reports whether a test holds for every row.
func (s sample) all(test func(record) bool) bool {
	return !slices.ContainsFunc(s, func(row record) bool { return !test(row) })
}

// onlyBitsFrom reports whether every cell from a column onwards holds 0 or 1.
func (s sample) onlyBitsFrom(first int) bool {
	for _, row := range s {
		for _, cell := range row.cells[min(first, len(row.cells)):] {
			value, ok := cellSpellings.Parse(cell)
			if !ok || value != 0 && value != 1 {
				return false
			}
		}
	}
	return true
}

// column is the cells of a sample that stand above one another.
type column []string

func (s sample) column(index int) column {
	cells := make(column, len(s))
	for i, row := range s {
		if index < len(row.cells) {
			cells[i] = row.cells[index]
		}
	}
	return cells
}

func (c column) isEmpty() bool { return strings.Join(c, "") == "" }

func (c column) isDistinct() bool {
	return len(slices.Compact(slices.Sorted(slices.Values(c)))) == len(c)
}

func (c column) isAllNames() bool {
	return !slices.ContainsFunc(c, func(cell string) bool { return !isName(cell) })
}

// countsPastOne reports whether the cells count upwards to 2 or more, which bits cannot do by chance.
func (c column) countsPastOne() bool {
	last, ok := countsTo(c)
	return ok && len(c) > 1 && last > 1
}

// countsTo reports whether some cells count upwards from 0 or from 1, and where they end.
func countsTo(cells []string) (last float64, ok bool) {
	for i, cell := range cells {
		value, isNumber := Number(cell)
		startsCount := i == 0 && (value == 0 || value == 1)
		continuesCount := i > 0 && value == last+1
		if !isNumber || !startsCount && !continuesCount {
			return 0, false
		}
		last = value
	}
	return last, len(cells) > 0
}
