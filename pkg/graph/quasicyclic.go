package graph

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/base/grid"
)

// A quasi-cyclic file starts with the columns and rows of a base matrix, and a lifting size Z.
// Each entry then stands for a block of Z by Z: -1 or a dash for zeros, and s for the identity with its
// ones moved s places to the right. A last line of 0 and 1 may mark the block columns that
// are transmitted.

const zeroBlock = -1

const needsSizes = "a quasi-cyclic base matrix needs a first line with its columns, rows and lifting size Z"

// announcesBaseMatrix reports whether the first row of a file gives the sizes of a base matrix that
// starts in the second.
func announcesBaseMatrix(first, second []float64) bool {
	width := float64(len(second))
	return len(first) == 3 && (width == first[0] || width == first[1] || slices.Contains(second, zeroBlock))
}

// shapeOfBaseMatrix returns the size of a table that can only be a base matrix without its first line.
func shapeOfBaseMatrix(table *grid.Table) (columns, rows int, ok bool) {
	hasZeroBlock := false
	hasNonSign := false // so it is no matrix of -1 and 1
	for row, err := range table.RowsWithDashAs(zeroBlock) {
		if err != nil || rows > 0 && len(row.Values) != columns {
			return 0, 0, false
		}
		for _, value := range row.Values {
			if value < zeroBlock || value != math.Trunc(value) {
				return 0, 0, false
			}
			hasZeroBlock = hasZeroBlock || value == zeroBlock
			hasNonSign = hasNonSign || math.Abs(value) != 1
		}
		columns = len(row.Values)
		rows++
	}
	return columns, rows, hasZeroBlock && hasNonSign
}

type block struct{ column, shift int32 }

type baseMatrix struct {
	columns, rows, lifting int
	shifts                 [][]block // by row
	edges                  int
	punctured              int // block columns, or -1 without such a line
}

func parseQuasiCyclic(rows grid.Rows) (matrix, *syntaxError) {
	b, line := baseMatrix{punctured: -1}, 1
	for row, err := range rows {
		if line = row.Line; err == nil {
			err = b.add(row.Values)
		}
		if err != nil {
			return matrix{}, errorAt(line, "%v", err)
		}
	}
	if len(b.shifts) < b.rows {
		return matrix{}, errorAt(line, "the file is truncated: it ends after %d of the base matrix's %d rows", len(b.shifts), b.rows)
	}
	m := matrix{base: &b, second: b.columns * b.lifting, format: "quasi-cyclic", usual: NodesFirst}
	if b.punctured > 0 {
		m.warning = fmt.Sprintf("its puncturing line is ignored, so the %d punctured inputs are inputs like any other", b.punctured*b.lifting)
	}
	return m, nil
}

func (b *baseMatrix) add(values []float64) error {
	if i := slices.IndexFunc(values, func(v float64) bool { return v != math.Trunc(v) || v < -1 || v > MaxInputs }); i >= 0 {
		return fmt.Errorf("%v is not a whole number from -1 to %d, as a quasi-cyclic base matrix needs", values[i], MaxInputs)
	}
	if b.lifting == 0 {
		if slices.Min(values) < 1 {
			return errors.New(needsSizes + ", each at least 1")
		}
		b.columns, b.rows, b.lifting = int(values[0]), int(values[1]), int(values[2])
		return checkSize(b.columns*b.lifting, b.rows*b.lifting)
	}
	if len(b.shifts) == 0 && len(values) == b.rows { // the header gave the rows first
		b.columns, b.rows = b.rows, b.columns
	}
	switch {
	case len(values) != b.columns:
		return fmt.Errorf("this row of the base matrix has %d entries, but the header announces %d; %s",
			len(values), b.columns, needsSizes)
	case len(b.shifts) < b.rows:
		return b.addShifts(values)
	case b.punctured >= 0 || slices.ContainsFunc(values, func(v float64) bool { return !isBit(v) }):
		return fmt.Errorf("only one puncturing line of 0 and 1 may follow the %d rows that the header announces", b.rows)
	}
	b.punctured = len(slices.DeleteFunc(values, func(v float64) bool { return v == 1 }))
	return nil
}

func (b *baseMatrix) addShifts(values []float64) error {
	var shifts []block
	for i, value := range values {
		if value >= 0 {
			shifts, b.edges = append(shifts, block{int32(i), int32(value)}), b.edges+b.lifting
		}
		// Standards differ in how they reduce a shift: some take a remainder, and some scale it.
		if int(value) >= b.lifting {
			return fmt.Errorf("the shift %v is not below the lifting size, %d; reduce the shifts as the code's standard says", value, b.lifting)
		}
	}
	if b.shifts = append(b.shifts, shifts); b.edges > MaxEdges {
		return fmt.Errorf("the lifted matrix has more ones than the limit of %d", MaxEdges)
	}
	return nil
}

func (b *baseMatrix) lift() adjacency {
	lists := adjacency{start: make([]int32, 1, b.rows*b.lifting+1), neighbours: make([]int32, 0, b.edges)}
	for _, shifts := range b.shifts {
		for row := range b.lifting {
			for _, s := range shifts {
				lists.neighbours = append(lists.neighbours, int32(int(s.column)*b.lifting+(row+int(s.shift))%b.lifting))
			}
			lists.start = append(lists.start, int32(len(lists.neighbours)))
		}
	}
	return lists
}
