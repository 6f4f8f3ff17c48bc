package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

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
	data, err := textfile.Bytes(path, maxCSVBytes)
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	table, err := parse(path, text, knownHeaders...)
	if err != nil {
		return nil, err
	}

	switch {
	case bytes.IndexByte(data, 0) >= 0:
		// Only UTF-16 and UTF-32 have zero bytes, and neither is guessed.
	case !utf8.Valid(data):
		table.Warning = textfile.Garbled(freeText(table))
	default:
		table = withExactFreeText(table, data, text, knownHeaders)
	}
	table.EndsInMidLine = !strings.HasSuffix(text, "\n")
	return table, nil
}

// withExactFreeText reads a UTF-8 file again if decoding has tidied away invisible characters, such as
// a zero-width space. In a label or a file name they belong to the value. If the file has them in other
// places too, the tidy table is kept.
func withExactFreeText(tidy *Table, data []byte, tidyText string, knownHeaders [][]string) *Table {
	const byteOrderMark = "\ufeff"
	text := strings.ReplaceAll(strings.TrimPrefix(string(data), byteOrderMark), "\r\n", "\n")
	if text == tidyText {
		return tidy
	}
	exact, err := parse(tidy.Path, text, knownHeaders...)
	if err != nil || !slices.Equal(exact.header, tidy.header) || !slices.Equal(exact.lines, tidy.lines) {
		return tidy
	}
	return exact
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
