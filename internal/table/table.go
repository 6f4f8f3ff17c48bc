// Package table holds the rows of a result in memory, and reads them from CSV.
package table

import (
	"crypto/sha256"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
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

	header  []string
	columns []column
	lines   []int32                // by row
	missed  atomic.Pointer[string] // a column that was asked for in vain
}

type column struct {
	texts   []string
	numbers []float64 // NaN for what is not a number
	codeOf  map[string]uint32
	codes   []uint32 // by row; nil while the column is constant
}

// New returns a table without rows. The header must include InstanceColumn.
func New(path string, header []string) *Table {
	return &Table{Path: path, header: header, columns: make([]column, len(header))}
}

// Append adds a row with a cell for each column, which stands on the given line.
func (t *Table) Append(cells []string, line int) {
	for i := range t.columns {
		c := &t.columns[i]
		code, known := c.codeOf[cells[i]]
		if !known {
			code = c.add(strings.Clone(cells[i]))
		}
		if code != 0 && c.codes == nil {
			c.codes = make([]uint32, len(t.lines))
		}
		if c.codes != nil {
			c.codes = append(c.codes, code)
		}
	}
	t.lines = append(t.lines, int32(line))
}

func (c *column) add(text string) uint32 {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		number = math.NaN()
	}
	if c.codeOf == nil {
		c.codeOf = map[string]uint32{}
	}
	c.codeOf[text] = uint32(len(c.texts))
	c.texts, c.numbers = append(c.texts, text), append(c.numbers, number)
	return c.codeOf[text]
}

// Header returns the names of all columns.
func (t *Table) Header() []string { return t.header }

// Has reports whether the table has a column.
func (t *Table) Has(name string) bool { return slices.Contains(t.header, name) }

// Params returns the names of the parameter columns.
func (t *Table) Params() []string {
	return slices.Clip(t.header[:slices.Index(t.header, InstanceColumn)])
}

// Results returns the names of the columns of counts and sums.
func (t *Table) Results() []string { return t.header[len(t.Params())+1:] }

// Values returns the distinct values of a column, in order of appearance.
func (t *Table) Values(name string) []string {
	if i := slices.Index(t.header, name); i >= 0 {
		return t.columns[i].texts
	}
	return nil
}

// Swept returns the names of the parameters that take more than one value.
func (t *Table) Swept() []string {
	return slices.DeleteFunc(slices.Clone(t.Params()), func(name string) bool { return len(t.Values(name)) < 2 })
}

// Digest identifies the table's columns and values, however its file spelled them.
func (t *Table) Digest() string {
	hash := sha256.New()
	for i, c := range t.columns {
		fmt.Fprintf(hash, "%s %q %d %d\n", t.header[i], c.texts, len(t.lines), c.codes)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:8])
}

// Rows returns all rows.
func (t *Table) Rows() Rows {
	rows := make(Rows, len(t.lines))
	for i := range rows {
		rows[i] = Row{t, i}
	}
	return rows
}

// Row is one row of a table. A column that it lacks reads as "" or NaN, and Results.Err
// then reports it. The zero Row lacks all.
type Row struct {
	table *Table
	index int
}

func (r Row) cell(name string) (string, float64) {
	if r.table == nil {
		return "", math.NaN()
	}
	i := slices.Index(r.table.header, name)
	if i < 0 {
		r.table.missed.Store(new(name))
		return "", math.NaN()
	}
	c, code := &r.table.columns[i], uint32(0)
	if c.codes != nil {
		code = c.codes[r.index]
	}
	return c.texts[code], c.numbers[code]
}

// Text returns a cell.
func (r Row) Text(name string) string {
	text, _ := r.cell(name)
	return text
}

// Float returns a cell as a number, or NaN.
func (r Row) Float(name string) float64 {
	_, number := r.cell(name)
	return number
}

// Int returns a cell as a whole number, or 0.
func (r Row) Int(name string) int {
	if number := r.Float(name); math.Abs(number) < 1<<53 {
		return int(number)
	}
	return 0
}

// Line returns the row's line in its file.
func (r Row) Line() int { return int(r.table.lines[r.index]) }

// Describe returns "name=value" for some columns.
func (r Row) Describe(names []string) string {
	parts := make([]string, len(names))
	for i, name := range names {
		parts[i] = name + "=" + r.Text(name)
	}
	return strings.Join(parts, " ")
}
