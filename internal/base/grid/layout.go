package grid

import "slices"

// layout tells the data of a text table from the titles and names around it. It learns where they
// are from the rows, which it must be shown in order.
type layout struct {
	dataHasBegun bool // from then on, no row is taken for a header
	hasRowNames  bool // the first column names or numbers the rows
}

// dataCells returns those cells of the next row that are data. A title or a header has none.
func (l *layout) dataCells(cells []string) []string {
	if !l.dataHasBegun && isHeader(cells) {
		l.hasRowNames = leavesRoomForRowNames(cells)
		return nil
	}
	cells = l.withoutMargin(cells)
	if len(cells) > 0 {
		l.dataHasBegun = true
	}
	return cells
}

// withoutMargin drops what stands to the left of a row's data: its name, or the empty cells of a
// table that starts in a later column.
func (l *layout) withoutMargin(cells []string) []string {
	if l.hasRowNames && len(cells) > 0 {
		return cells[1:]
	}
	for len(cells) > 0 && cells[0] == "" {
		cells = cells[1:]
	}
	return cells
}

// isHeader recognises a title or the names of the columns.
func isHeader(cells []string) bool {
	return !mostlyNumbers(cells) || numbersTheColumns(cells)
}

// mostlyNumbers reports whether more than half of the cells that are not empty hold numbers.
func mostlyNumbers(cells []string) bool {
	filled := 0
	numbers := 0
	for _, cell := range cells {
		if cell != "" {
			filled++
		}
		if _, ok := Number(cell); ok {
			numbers++
		}
	}
	return 2*numbers > filled
}

// numbersTheColumns reports whether the cells are 0, 1, 2 and so on, as pandas names columns. A row
// of just 0 and 1 may well be data, so it counts only after the empty cell above the row names.
func numbersTheColumns(cells []string) bool {
	count := 0
	for _, cell := range cells {
		if cell == "" {
			continue
		}
		value, ok := Number(cell)
		if !ok || value != float64(count) {
			return false
		}
		count++
	}
	if count == 2 {
		return cells[0] == ""
	}
	return count > 2
}

// leavesRoomForRowNames reports whether a header names every column but the first, as pandas and R
// write it above a column of row names.
func leavesRoomForRowNames(header []string) bool {
	return len(header) > 1 && header[0] == "" && !slices.Contains(header[1:], "")
}
