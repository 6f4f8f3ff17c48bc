package table

import (
	"bufio"
	"io"
	"strconv"
	"strings"
)

// Writer writes the lines of a CSV file. It differs from that of encoding/csv in that it also quotes
// semicolons and tabs. Many spreadsheets split a line at those, and would find a formula in a;=2+2.
type Writer struct{ out *bufio.Writer }

// NewWriter returns a Writer, which must be flushed at the end.
func NewWriter(w io.Writer) *Writer { return &Writer{out: bufio.NewWriter(w)} }

// Write writes one line.
func (w *Writer) Write(cells []string) error {
	line := w.out.AvailableBuffer()
	for i, cell := range cells {
		if i > 0 {
			line = append(line, ',')
		}
		line = append(line, quotedIfNeeded(cell)...)
	}
	_, err := w.out.Write(append(line, '\n'))
	return err
}

// Flush writes what is still in the buffer. Error says whether that worked.
func (w *Writer) Flush() { _ = w.out.Flush() }

// Error returns the first error of Write or Flush.
func (w *Writer) Error() error {
	_, err := w.out.Write(nil) // a bufio.Writer keeps its first error
	return err
}

func quotedIfNeeded(cell string) string {
	if !strings.ContainsAny(cell, ",;\t\"\r\n") && !strings.HasPrefix(cell, " ") {
		return cell
	}
	return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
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
