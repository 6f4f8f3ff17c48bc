package graph

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/base/grid"
)

// banner is the first line of a Matrix Market file.
type banner struct {
	line  int
	words []string // object, format, field, symmetry
}

// findBanner looks for a banner among the comments that open the text.
func findBanner(text string) *banner {
	number := 0
	for line := range strings.Lines(text) {
		number++
		line = strings.TrimSpace(line)
		if line != "" && line[0] != '%' && line[0] != '#' {
			break
		}
		words := strings.Fields(strings.ToLower(strings.TrimLeft(line, "%")))
		if len(words) > 0 && words[0] == "matrixmarket" {
			return &banner{line: number, words: words[1:]}
		}
	}
	return nil
}

// marketEntry is a one in the matrix, counted from 1.
type marketEntry struct {
	row    int32
	column number
}

// marketReader reads what follows the banner.
type marketReader struct {
	lineReader
	dense, pattern, symmetric bool
	rows, columns, announced  int
	ones                      []marketEntry
}

func (b *banner) parse(text string) (matrix, *syntaxError) {
	w := b.words
	if len(w) != 4 || w[0] != "matrix" ||
		!slices.Contains([]string{"coordinate", "array"}, w[1]) ||
		!slices.Contains([]string{"pattern", "integer", "unsigned-integer", "real", "double"}, w[2]) ||
		!slices.Contains([]string{"general", "symmetric"}, w[3]) {
		return matrix{}, errorAt(b.line, "cannot read Matrix Market type %.80q; a binary matrix is \"matrix\", coordinate or array, pattern, integer or real, and general or symmetric",
			strings.Join(w, " "))
	}
	r := marketReader{
		lineReader: lineReader{rest: text},
		dense:      w[1] == "array", pattern: w[2] == "pattern", symmetric: w[3] == "symmetric",
	}
	if problem := r.readSize(); problem != nil {
		return matrix{}, problem
	}
	if problem := r.readEntries(); problem != nil {
		return matrix{}, problem
	}
	lists, problem := r.rowLists()
	return matrix{lists: lists, second: r.columns, format: "Matrix Market", usual: NodesFirst}, problem
}

func (r *marketReader) readSize() *syntaxError {
	targets, names := []*int{&r.rows, &r.columns, &r.announced}, "rows, columns and entries"
	if r.dense {
		targets, names = targets[:2], "rows and columns"
	}
	fields := r.next()
	if len(fields) != len(targets) {
		return errorAt(r.number, "expected the numbers of %s, found %.60q", names, strings.Join(fields, " "))
	}
	for k, field := range fields {
		value, err := strconv.Atoi(field)
		if err != nil || value < 0 {
			return errorAt(r.number, "%.40q is not a count", field)
		}
		*targets[k] = value
	}
	if err := checkSize(r.rows, r.columns); err != nil {
		return errorAt(r.number, "%v", err)
	}
	switch {
	case r.symmetric && r.rows != r.columns:
		return errorAt(r.number, "a symmetric matrix cannot be %d by %d", r.rows, r.columns)
	case r.dense && r.symmetric:
		r.announced = r.rows * (r.rows + 1) / 2
	case r.dense:
		r.announced = r.rows * r.columns
	}
	if r.announced > MaxEdges {
		return errorAt(r.number, "%d entries are above the limit of %d", r.announced, MaxEdges)
	}
	return nil
}

func (r *marketReader) readEntries() *syntaxError {
	row, column := 0, 1 // a dense file runs down each column in turn
	for read := range r.announced {
		fields := r.next()
		if fields == nil {
			return errorAt(r.number, "the file is truncated: it ends after %d of %d entries", read, r.announced)
		}
		var problem *syntaxError
		if !r.dense {
			row, column, problem = r.position(fields)
		} else if row++; row > r.rows {
			row, column = 1, column+1
			if r.symmetric {
				row = column
			}
		}
		if problem = cmp.Or(problem, r.add(row, column, fields)); problem != nil {
			return problem
		}
	}
	if r.next() != nil {
		return errorAt(r.number, "more than the %d entries that the header announces", r.announced)
	}
	return nil
}

func (r *marketReader) position(fields []string) (row, column int, problem *syntaxError) {
	if len(fields) >= 2 {
		row, _ = strconv.Atoi(fields[0])
		column, _ = strconv.Atoi(fields[1])
	}
	if row < 1 || row > r.rows || column < 1 || column > r.columns {
		problem = errorAt(r.number, "%.60q does not start with a row from 1 to %d and a column from 1 to %d", strings.Join(fields, " "), r.rows, r.columns)
	}
	return row, column, problem
}

func (r *marketReader) add(row, column int, fields []string) *syntaxError {
	width := 3
	if r.dense {
		width = 1
	} else if r.pattern && len(fields) == 2 {
		fields = append(fields, "1")
	}
	if len(fields) != width {
		return errorAt(r.number, "expected %d numbers, found %.60q", width, strings.Join(fields, " "))
	}
	value, ok := grid.Number(fields[width-1])
	if !ok || !isBit(value) {
		return errorAt(r.number, "entry %.40q is neither 0 nor 1; only binary codes can be read", fields[width-1])
	}
	if value == 1 {
		r.ones = append(r.ones, marketEntry{int32(row), number{int32(column), int32(r.number)}})
		if r.symmetric && row != column {
			r.ones = append(r.ones, marketEntry{int32(column), number{int32(row), int32(r.number)}})
		}
	}
	return nil
}

func (r *marketReader) rowLists() (adjacency, *syntaxError) {
	slices.SortFunc(r.ones, func(a, b marketEntry) int {
		return cmp.Or(cmp.Compare(a.row, b.row), cmp.Compare(a.column.value, b.column.value), cmp.Compare(a.column.line, b.column.line))
	})
	lists := adjacency{start: make([]int32, r.rows+1)}
	for k, one := range r.ones {
		if k > 0 && r.ones[k-1].row == one.row && r.ones[k-1].column.value == one.column.value {
			return adjacency{}, errorAt(int(one.column.line), "row %d, column %d was already given on line %d", one.row, one.column.value, r.ones[k-1].column.line)
		}
		lists.start[one.row]++
		lists.neighbours = append(lists.neighbours, one.column.value-1)
	}
	for row := range r.rows {
		lists.start[row+1] += lists.start[row]
	}
	return lists, nil
}
