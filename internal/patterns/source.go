package patterns

import (
	"bytes"
	"fmt"
	"iter"
	"os"
	"strings"

	"example.com/acam/internal/base/grid"
	"example.com/acam/internal/base/textfile"
)

// source is a file or folder of patterns, whatever its format.
type source struct {
	path string
	// entries yields the numbers of each pattern until the first error, which comes with its line.
	entries iter.Seq2[entry, error]
	// count is the number of entries, or 0 if only reading them tells.
	count int
	// placeLine says, for a message, where the entry with a given line is. A Set keeps this function,
	// so it must not refer to the file's content.
	placeLine func(line int) string
	// width is that of the images, or 0. A folder knows it only once an entry has been read.
	width int
	// warnings says what is doubtful about the source as a whole, once its entries have been read.
	warnings func() []string
}

// entry is the numbers of one pattern. They are valid until the next entry is read.
type entry struct {
	line int // in a text, or else the entry's number; both count from 1
	view
	// fallback is another view of an image with 16 bits or transparency, and otherwise nil. It is
	// used only if the usual views would make all bits alike.
	fallback *view
}

// view is one way to take an entry as numbers.
type view struct {
	values   []float64
	warnings []string
}

// These begin files that are easily mistaken for a source.
const (
	pngMagic           = "\x89PNG"
	matrixMarketBanner = "%%MatrixMarket"
)

// openSource opens a source of which at most so many entries are needed. It tells the format of a
// file by its content, and not by its name.
func openSource(path string, most int) (*source, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return openImages(path)
	}
	data, err := textfile.Bytes(path, maxFileBytes)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte(pngMagic)) {
		return nil, fmt.Errorf("%s: this is one image; name the folder that holds them all", path)
	}
	table, err := grid.Open(data, maxFileBytes)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}

	if strings.HasPrefix(table.Text, matrixMarketBanner) {
		return nil, fmt.Errorf("%s: a Matrix Market file can hold a code, but not patterns; "+
			"save them as a table, or with numpy.save or scipy.sparse.save_npz", path)
	}

	layout := layoutOf(table.EntryShape)
	if layout.pixels > maxBits {
		return nil, fmt.Errorf("%s: an entry of shape %v has more than the limit of %d pixels",
			path, table.EntryShape, maxBits)
	}
	file := &source{
		path:      path,
		entries:   plainEntries(table.Rows),
		placeLine: placeInArray(path),
		width:     layout.width,
		warnings:  func() []string { return append(layout.warnings, table.Notes...) },
	}
	if table.Format == grid.TextTable {
		file.placeLine = placeInText(path)
	}
	if layout.channels > 1 {
		file.entries = layout.greyEntries(table.Rows, fullScale(table.Rows, most))
	}
	return file, nil
}

// plainEntries takes each row as it is.
func plainEntries(rows grid.Rows) iter.Seq2[entry, error] {
	return func(yield func(entry, error) bool) {
		for row, err := range rows {
			if !yield(entry{line: row.Line, view: view{values: row.Values}}, err) {
				return
			}
		}
	}
}

func placeInArray(path string) func(row int) string {
	return func(row int) string { return fmt.Sprintf("%s, row %d", path, row) }
}

func placeInText(path string) func(line int) string {
	return func(line int) string { return fmt.Sprintf("%s:%d", path, line) }
}

// errorAt says where in the source an error is.
func (s *source) errorAt(line int, err error) error {
	return fmt.Errorf("%s: %w", s.placeLine(line), err)
}
