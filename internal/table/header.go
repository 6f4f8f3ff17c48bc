package table

import (
	"fmt"
	"slices"
	"strings"
)

// selection says which columns of a file go into its table. A user may have moved some and added others.
type selection struct {
	header    []string // of the table
	positions []int    // where each column of the table is in the file

	// A row of the file must reach the last chosen column, and must end within the file's header.
	fewestCells, mostCells int
}

// selectColumns chooses among the columns that a file's header names.
func selectColumns(headerCells []string, knownHeaders [][]string) (selection, error) {
	names, err := columnNames(headerCells)
	if err != nil {
		return selection{}, err
	}
	header := chooseHeader(names, knownHeaders)
	if !slices.Contains(header, InstanceColumn) {
		return selection{}, fmt.Errorf("the header has no column %q", InstanceColumn)
	}
	positions := make([]int, len(header))
	for i, name := range header {
		positions[i] = slices.Index(names, name)
	}
	return selection{
		header:      header,
		positions:   positions,
		fewestCells: slices.Max(positions) + 1,
		mostCells:   len(names),
	}, nil
}

// copyCells fills a row of the table from the cells of a row of the file.
func (s selection) copyCells(row, cells []string) error {
	if len(cells) < s.fewestCells || len(cells) > s.mostCells {
		return fmt.Errorf("the row has %d cells, but the header has %d", len(cells), s.mostCells)
	}
	for i, position := range s.positions {
		row[i] = cells[position]
	}
	return nil
}

// columnNames spells the cells of a header as runexp does, so "Max sweeps" becomes max_sweeps.
func columnNames(headerCells []string) ([]string, error) {
	var names []string
	for _, cell := range headerCells {
		name := strings.ReplaceAll(strings.ToLower(cell), " ", "_")
		if name != "" && slices.Contains(names, name) {
			return nil, fmt.Errorf("the column name %q is repeated", cell)
		}
		names = append(names, name)
	}
	return names, nil
}

// chooseHeader keeps the names that are in the known header that fits best, in its order. If no header
// is known, it drops only the columns without a name, such as the index that pandas adds.
func chooseHeader(names []string, knownHeaders [][]string) []string {
	if len(knownHeaders) > 0 {
		best := knownHeaders[BestFit(names, knownHeaders)]
		return sharedNames(best, names)
	}
	var header []string
	for _, name := range names {
		if name != "" {
			header = append(header, name)
		}
	}
	return header
}

// BestFit returns the index of the header that has the most of the given names, and among equals that
// of the shortest. The fit need not be exact, since a result lacks the columns that were added after
// it was stored.
func BestFit(names []string, headers [][]string) int {
	best := 0
	mostShared := 0
	for i, header := range headers {
		shared := len(sharedNames(header, names))
		isShorter := len(header) < len(headers[best])
		if shared > mostShared || (shared == mostShared && isShorter) {
			best = i
			mostShared = shared
		}
	}
	return best
}

// sharedNames returns the columns of a header that are among the names, in the header's order.
func sharedNames(header, names []string) []string {
	var shared []string
	for _, name := range header {
		if slices.Contains(names, name) {
			shared = append(shared, name)
		}
	}
	return shared
}
