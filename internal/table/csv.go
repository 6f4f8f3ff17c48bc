package table

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/base/sheet"
	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/param"
)

// maxCSVBytes is the size of the largest result that can be read back.
const maxCSVBytes = 4 << 30

// Read reads a result as runexp wrote it, or as a spreadsheet saved it again:
// in another encoding, with semicolons or tabs, decimal commas, percentages, a title
// above the header or empty rows. Numbers come back in their canonical spelling.
//
// If headers are known, the table has only columns of the one that fits best, in its order.
func Read(path string, knownHeaders ...[]string) (*Table, error) {
	text, encodingGuessed, err := textfile.ReadGuessing(path, maxCSVBytes)
	if err != nil {
		return nil, err
	}
	table, err := parse(path, text, knownHeaders...)
	if err != nil {
		return nil, err
	}
	if encodingGuessed {
		table.Warning = textfile.Garbled(freeText(table))
	}
	return table, nil
}

// freeText lists the file names and labels in a table, which alone can hold more than ASCII.
func freeText(table *Table) string {
	texts := slices.Concat(table.Values("graph_file"), table.Values("patterns_file"), table.Values(param.LabelName))
	return strings.Join(texts, ", ")
}

// parse reads the text of a result. An error begins with the path and the line.
func parse(path, text string, knownHeaders ...[]string) (*Table, error) {
	reader, found := sheet.FindHeader(text, InstanceColumn)
	if !found {
		return nil, fmt.Errorf("%s:1: no header line has the column %q, so this is not a raw result of runexp",
			path, InstanceColumn)
	}
	table, err := readTable(path, reader, knownHeaders)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", path, reader.Line(), err)
	}
	return table, nil
}

func readTable(path string, reader *sheet.Reader, knownHeaders [][]string) (*Table, error) {
	headerCells, err := reader.Next()
	if err != nil {
		return nil, err
	}
	chosen, err := selectColumns(headerCells, knownHeaders)
	if err != nil {
		return nil, err
	}
	table := New(path, chosen.header)
	if err := readRows(table, reader, chosen); err != nil {
		return nil, err
	}
	if len(table.lines) == 0 {
		return nil, errors.New("there are no rows below the header")
	}
	return table, nil
}

// readRows appends to a table the chosen columns of all the rows that are left.
func readRows(table *Table, reader *sheet.Reader, chosen selection) error {
	speller := newRespeller(table)
	row := make([]string, len(chosen.header))
	for {
		cells, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		if err := chosen.copyCells(row, cells); err != nil {
			return err
		}
		if err := speller.respellRow(row); err != nil {
			return err
		}
		table.Append(row, reader.Line())
	}
}

// formulaStarts are the characters that make a spreadsheet take a cell for a formula.
const formulaStarts = "=+-@\t\r"

// Inert returns text in a form that a spreadsheet does not take for a formula.
func Inert(text string) string {
	if text == "" || !strings.ContainsRune(formulaStarts, rune(text[0])) {
		return text
	}
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		return text // a number with a sign
	}
	return "'" + text
}
