package grid

import (
	"slices"
	"strings"
)

// Names that tell what a column holds, in lower case.
var (
	indexNames = []string{
		"id", "index", "idx", "level_0", "unnamed: 0", "...1", "row", "rows", "rowname", "rownames", "row.names",
		"row_id", "rowid", "name",
	}
	labelNames = []string{
		"label", "labels", "class", "classes", "target", "targets", "category", "digit", "y",
	}
)

func isIndexName(name string) bool { return slices.Contains(indexNames, strings.ToLower(name)) }

// isLabelName recognises a name such as "Class", "class_label" or "image id".
func isLabelName(name string) bool {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return strings.ContainsRune(" _.-", r) })
	if len(words) == 0 {
		return false
	}
	last := words[len(words)-1]
	isCoordinate := last == "y" && len(words) > 1 // as in "centre_y"
	endsInLabel := slices.Contains(labelNames, last) && !isCoordinate
	return isIndexName(name) || last == "id" || endsInLabel
}

// stem returns the V of V12, and "" for a bare number. It fails for a name that ends in no digit.
func stem(name string) (text string, numbered bool) {
	return strings.TrimRight(name, "0123456789"), endsInDigit(name)
}

// areNumbered reports whether two or more names differ only in a number, as V1 and V2 or 0 and 1 do.
func areNumbered(names []string) bool {
	if len(names) < 2 {
		return false
	}
	first, _ := stem(names[0])
	for _, name := range names {
		text, numbered := stem(name)
		if !numbered || text != first {
			return false
		}
	}
	return true
}

// numbersTheColumns reports whether the first row is a header of numbers, as pandas writes one.
// Columns with names may stand among the numbered ones.
func numbersTheColumns(rows sample) bool {
	first, below := rows[0], rows[1:]
	numbers := slices.DeleteFunc(slices.Clone(first.cells), func(cell string) bool { return cell == "" || isName(cell) })
	last, counts := countsTo(numbers)

	// The corner is the cell above a column of row names. Beside it, the numbers may have gaps.
	hasCorner := first.cells[0] == "" || isIndexName(first.cells[0])
	if hasCorner && len(below) > 0 && !below.column(0).isEmpty() && below.width() == len(first.cells) {
		return counts || len(numbers) > 2 && increase(numbers)
	}
	if !counts || len(numbers) < 3 {
		return false // a row of just 0 and 1 may well be data
	}
	// The numbers 1, 2 and 3 may also be the sizes above a base matrix, whose rows are shorter.
	isOneTwoThree := last == 3 && len(numbers) == 3
	rowsAreAsWide := len(below) > 0 && below.width()+below[0].emptyAtEnd >= 3
	return !isOneTwoThree || rowsAreAsWide
}

// increase reports whether each cell holds a greater number than the one before.
func increase(cells []string) bool {
	for i := 1; i < len(cells); i++ {
		before, _ := Number(cells[i-1])
		value, ok := Number(cells[i])
		if !ok || value <= before {
			return false
		}
	}
	return true
}

// headerAmong returns the last of some titles and headers that fits rows of a given width. It may be
// one name short, as R writes it. If none fits, the last is returned, and if there is none, an empty one.
func headerAmong(above sample, width int) record {
	for _, candidate := range slices.Backward(above) {
		if len(candidate.cells) == width || len(candidate.cells) == width-1 {
			return candidate
		}
	}
	if len(above) == 0 {
		return record{}
	}
	return above[len(above)-1]
}

// commentAbove returns the comment on the line before a given one, which is where numpy.savetxt
// puts a header.
func commentAbove(text string, line int) string {
	number := 0
	for content := range strings.Lines(text) {
		number++
		if number >= line-1 {
			comment, isComment := strings.CutPrefix(content, "#")
			if isComment && number < line {
				return comment
			}
			break
		}
	}
	return ""
}
