// Package grid reads tables of numbers as NumPy, SciPy, MATLAB, R and spreadsheets save them: as
// text, or as .npy, .npz or IDX files.
//
// Open takes the content of a file in any of these formats, and returns a Table:
//
//	data, err := textfile.Bytes(path, limit)
//	table, err := grid.Open(data, limit)
//	for row, err := range table.Rows { ... }
//
// Open looks only at a file's header, or at the first rows of a text. Each row becomes numbers when
// it is asked for, so a caller that stops early does not pay for the rest. The Table also has the
// shape of one entry, which tells a stack of images from a matrix, and notes for the user wherever
// the file could have been meant in another way. No error or note names the file, so callers add that.
package grid

import (
	"iter"

	"example.com/acam/internal/base/textfile"
)

// MaxColumns is the greatest number of values in a row.
const MaxColumns = 10_000_000

// Format is a kind of file, by the name that messages give it.
type Format string

// The formats that Open reads.
const (
	TextTable    Format = "table"
	NumPyArray   Format = "NumPy array" // a .npy file, or a .npz file with one array
	SparseMatrix Format = "SciPy sparse matrix"
	IDXArray     Format = "IDX array"
)

// Table is a file of numbers that is ready to be read.
type Table struct {
	Format Format
	Rows   Rows
	// EntryShape is the shape of an array without its first dimension, which counts the rows. So it is
	// [16] for a matrix of 16 columns, and [12 6 3] for colour images that are 6 wide. A row holds the
	// values of one entry, with the last index varying fastest. A text has no EntryShape.
	EntryShape []int
	// Notes are warnings for the user. Each says how something doubtful was read, and how to choose.
	Notes []string
	// Text is the decoded content of a TextTable.
	Text string
	// Sparse holds the entries of a SparseMatrix, for callers that cannot afford its zeros.
	Sparse *Sparse

	layout layout // of a TextTable
}

// Row is one row of a table. Its values are finite, and valid until the next row is read.
type Row struct {
	// Line is the row's line in a text, or its number in a binary file. Both count from 1.
	Line   int
	Values []float64
}

// Rows yields rows until the first error, which comes with its line. It can be read more than once.
type Rows = iter.Seq2[Row, error]

// Open tells the format of a file by its content. An archive may unpack to at most limit bytes.
// The error is about the file as a whole; a fault in one row comes from Rows.
func Open(data []byte, limit int64) (*Table, error) {
	switch {
	case isNPY(data):
		return openNPY(data)
	case isZip(data):
		return openNPZ(data, limit)
	case isIDX(data):
		return openIDX(data)
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, err
	}
	return openText(text), nil
}
