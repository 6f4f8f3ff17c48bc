// Package grid reads tables of numbers as NumPy, MATLAB, R and spreadsheets save them: as text, as
// .npy files, or as IDX files. Every format gives the same thing, a sequence of Rows.
package grid

import "iter"

// Row is one row of a table. Its values are finite, and valid until the next row is read.
type Row struct {
	// Line is the row's line in a text, or its number in a binary file. Both count from 1.
	Line   int
	Values []float64
}

// Rows yields rows until the first error, which comes with its line. It can be read more than once.
type Rows = iter.Seq2[Row, error]

// failure returns the Rows of a file that cannot be read at all.
func failure(err error) Rows {
	return func(yield func(Row, error) bool) {
		yield(Row{Line: 1}, err)
	}
}
