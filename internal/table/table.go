// Package table holds the rows of a result in memory, and reads them from CSV.
//
// The columns of a result are its parameters, then the number of the instance, and then the counts
// and sums that were measured.
package table

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"sync/atomic"
)

// InstanceColumn separates the parameters of a result from its counts and sums.
const InstanceColumn = "instance"

// Table is a result in memory. Columns keep each distinct value once, so the many
// constant parameters of a large sweep cost nothing.
type Table struct {
	// Path names the file in messages.
	Path string
	// Warning, if not empty, says why the file may have been misread.
	Warning string
	// EndsInMidLine says that the file's last line has no line end, so its last number may be cut short.
	EndsInMidLine bool

	header  []string
	columns []column
	lines   []int32 // for each row, its line in the file
	// missingColumn is the latest name that a Row was asked for in vain. Results.Err reports it.
	missingColumn atomic.Pointer[string]
}

// New returns a table without rows. The header must include InstanceColumn.
func New(path string, header []string) *Table {
	return &Table{Path: path, header: header, columns: make([]column, len(header))}
}

// NoLine is the line of a row that is in no file.
const NoLine = 0

// Append adds a row, which has a cell for each column and stands on the given line of its file.
func (t *Table) Append(cells []string, line int) {
	for i := range t.columns {
		t.columns[i].appendCell(cells[i], len(t.lines))
	}
	t.lines = append(t.lines, int32(line))
}

// Header returns the names of all columns.
func (t *Table) Header() []string { return t.header }

// Has reports whether the table has a column.
func (t *Table) Has(name string) bool { return slices.Contains(t.header, name) }

// Params returns the names of the parameter columns. Appending to them does not change the table.
func (t *Table) Params() []string {
	instance := slices.Index(t.header, InstanceColumn)
	return slices.Clip(t.header[:instance])
}

// Results returns the names of the columns of counts and sums.
func (t *Table) Results() []string {
	instance := slices.Index(t.header, InstanceColumn)
	return t.header[instance+1:]
}

// Values returns the distinct values of a column, in order of appearance, or nil if there is no such column.
func (t *Table) Values(name string) []string {
	i := slices.Index(t.header, name)
	if i < 0 {
		return nil
	}
	return t.columns[i].texts
}

// Swept returns the names of the parameters that take more than one value.
func (t *Table) Swept() []string {
	swept := []string{}
	for _, name := range t.Params() {
		if len(t.Values(name)) > 1 {
			swept = append(swept, name)
		}
	}
	return swept
}

// digestBytes is how much of a SHA-256 a digest keeps.
const digestBytes = 8

// Digest identifies the table's columns and values, however its file spelled them. Stored figures
// are stamped with digests, so what is hashed here must never change.
func (t *Table) Digest() string {
	hash := sha256.New()
	for i, column := range t.columns {
		fmt.Fprintf(hash, "%s %q %d %d\n", t.header[i], column.texts, len(t.lines), column.codes)
	}
	return hex.EncodeToString(hash.Sum(nil)[:digestBytes])
}

// Rows returns all rows.
func (t *Table) Rows() Rows {
	rows := make(Rows, len(t.lines))
	for i := range rows {
		rows[i] = Row{table: t, index: i}
	}
	return rows
}
