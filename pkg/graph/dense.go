package graph

import (
	"cmp"
	"fmt"
	"strings"

	"example.com/acam/internal/base/grid"
)

func isBit(value float64) bool { return value == 0 || value == 1 }

// parseDense reads a table of 0 and 1 with a row per constraint node.
func parseDense(table *grid.Table) (matrix, *syntaxError) {
	m, problem := readBits(table)
	if problem == nil || table.Format != grid.TextTable {
		return m, problem
	}
	columns, rows, isBase := shapeOfBaseMatrix(table)
	if isBase {
		return matrix{}, errorAt(problem.line, "this looks like a base matrix of %d columns and %d rows whose "+
			"first line is missing; %s, here \"%[1]d %[2]d Z\"", columns, rows, needsSizes)
	}
	return matrix{}, problem
}

func readBits(table *grid.Table) (matrix, *syntaxError) {
	m := matrix{
		lists:   adjacency{start: []int32{0}},
		format:  string(table.Format),
		usual:   NodesFirst,
		warning: strings.Join(append(shapeWarnings(table.EntryShape), table.Notes...), "\n"),
	}
	for row, err := range table.Rows {
		if err == nil {
			err = m.appendRow(row.Values)
		}
		if err != nil {
			return matrix{}, errorAt(row.Line, "%v", err)
		}
	}
	if m.second == 0 {
		return matrix{}, errorAt(1, "the file is empty or has no row of numbers; expected an alist, "+
			"a Matrix Market file, a quasi-cyclic base matrix or a table of 0 and 1")
	}
	return m, nil
}

// shapeWarnings warns of an array that is a stack of matrices.
func shapeWarnings(entryShape []int) []string {
	if len(entryShape) < 2 {
		return nil
	}
	return []string{fmt.Sprintf("the array has %d dimensions, so each entry of shape %v was read as one row; "+
		"to choose the rows, save an array of two dimensions", len(entryShape)+1, entryShape)}
}

func (m *matrix) appendRow(values []float64) error {
	m.second = cmp.Or(m.second, len(values))
	if len(values) != m.second {
		return fmt.Errorf("this row of the table has %d entries, but the first has %d", len(values), m.second)
	}
	for column, value := range values {
		if !isBit(value) {
			return fmt.Errorf("entry %v of the table is neither 0 nor 1; only binary codes can be read, and %s",
				value, needsSizes)
		}
		if value == 1 {
			m.lists.neighbours = append(m.lists.neighbours, int32(column))
		}
	}
	if len(m.lists.neighbours) > MaxEdges {
		return fmt.Errorf("the table has more ones than the limit of %d", MaxEdges)
	}
	m.lists.start = append(m.lists.start, int32(len(m.lists.neighbours)))
	return checkSize(m.lists.size(), m.second)
}

// parseSparse reads a matrix with a row per constraint node, at a cost that follows its ones.
func parseSparse(sparse *grid.Sparse) (matrix, *syntaxError) {
	if err := checkSize(sparse.Columns, sparse.Rows); err != nil {
		return matrix{}, errorAt(1, "%v", err)
	}
	lists := adjacency{start: make([]int32, sparse.Rows+1), neighbours: make([]int32, len(sparse.Entries))}
	for k, entry := range sparse.Entries {
		if entry.Value != 1 {
			return matrix{}, errorAt(int(entry.Row)+1, "entry %v in column %d is neither 0 nor 1; only binary codes "+
				"can be read, and entries that are stored twice add up, as in SciPy", entry.Value, entry.Column+1)
		}
		lists.start[entry.Row+1]++
		lists.neighbours[k] = entry.Column
	}
	for row := range sparse.Rows {
		lists.start[row+1] += lists.start[row]
	}
	return matrix{lists: lists, second: sparse.Columns, format: string(grid.SparseMatrix), usual: NodesFirst}, nil
}
