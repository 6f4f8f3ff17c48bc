package graph

import (
	"cmp"

	"example.com/acam/internal/base/grid"
)

func isBit(value float64) bool { return value == 0 || value == 1 }

// parseDense reads a table of 0 and 1 with a row per constraint node.
func parseDense(rows grid.Rows, format string) (matrix, *syntaxError) {
	m, line := matrix{lists: adjacency{start: []int32{0}}, format: format, usual: NodesFirst}, 1
	for row, err := range rows {
		if line = row.Line; err != nil {
			return matrix{}, errorAt(line, "%v", err)
		}
		if m.second = cmp.Or(m.second, len(row.Values)); len(row.Values) != m.second {
			return matrix{}, errorAt(line, "this row of the table has %d entries, but the first has %d", len(row.Values), m.second)
		}
		for column, value := range row.Values {
			switch {
			case value == 1:
				m.lists.neighbours = append(m.lists.neighbours, int32(column))
			case value == -1:
				return matrix{}, errorAt(line, "entry -1 is neither 0 nor 1; a quasi-cyclic base matrix needs a first line with its columns, rows and lifting size")
			case value != 0:
				return matrix{}, errorAt(line, "entry %v of the table is neither 0 nor 1; only binary codes can be read", value)
			}
		}
		if len(m.lists.neighbours) > MaxEdges {
			return matrix{}, errorAt(line, "the table has more ones than the limit of %d", MaxEdges)
		}
		m.lists.start = append(m.lists.start, int32(len(m.lists.neighbours)))
	}
	if m.second == 0 {
		return matrix{}, errorAt(1, "the file is empty or has no row of numbers; expected an alist, a Matrix Market file, a quasi-cyclic base matrix or a table of 0 and 1")
	}
	if err := checkSize(m.lists.size(), m.second); err != nil {
		return matrix{}, errorAt(line, "%v", err)
	}
	return m, nil
}
