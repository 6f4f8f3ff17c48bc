// Package grid reads tables of numbers as NumPy, MATLAB, R and spreadsheets save them.
package grid

import (
	"fmt"
	"iter"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Row is one row of a table. Its values are valid until the next row is read.
type Row struct {
	Line   int // in a binary file, the number of the row, from 1
	Values []float64
}

// Rows yields rows until the first error, which comes with its line.
type Rows = iter.Seq2[Row, error]

var fortranExponent = strings.NewReplacer("d", "e", "D", "e")

// Number reads a finite decimal number, with Fortran's exponent (1.0D+00) too, or a truth value.
func Number(text string) (value float64, ok bool) {
	switch {
	case len(text) == 1:
		return float64(text[0] - '0'), text[0]-'0' <= 9
	case strings.EqualFold(text, "true"):
		return 1, true
	case strings.EqualFold(text, "false"):
		return 0, true
	}
	value, err := strconv.ParseFloat(fortranExponent.Replace(text), 64)
	return value, err == nil && !math.IsNaN(value) && !math.IsInf(value, 0) && !strings.ContainsAny(text, "xX")
}

// Text yields the rows of numbers in a text. It passes over comments, empty rows, titles and
// column names above the first row, and the column of row names that pandas and R add.
func Text(text string) Rows {
	return func(yield func(Row, error) bool) {
		var row Row
		started, named := false, false
		for line, content := range records(text) {
			cells := split(content)
			if !started && isHeader(cells) {
				named = len(cells) > 1 && cells[0] == "" && !slices.Contains(cells[1:], "")
				continue
			}
			if named && len(cells) > 0 {
				cells = cells[1:]
			}
			for !named && len(cells) > 0 && cells[0] == "" { // the table starts in a later column
				cells = cells[1:]
			}
			row = Row{line, row.Values[:0]}
			for _, cell := range cells {
				value, ok := Number(cell)
				if !ok {
					yield(row, fmt.Errorf("%.40q in column %d is not a number", cell, len(row.Values)+1))
					return
				}
				row.Values = append(row.Values, value)
			}
			if started = started || len(cells) > 0; len(cells) > 0 && !yield(row, nil) {
				return
			}
		}
	}
}

// records yields the text of each row with its line. In brackets, as MATLAB and NumPy print a
// matrix, one line may hold several.
func records(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number, bracketed := 0, false
		for line := range strings.Lines(text) {
			number++
			line = WithoutComment(line)
			if before, after, found := strings.Cut(line, "["); found && !bracketed && !strings.Contains(before, ",") {
				line, bracketed = after, true
			}
			for record := range strings.FieldsFuncSeq(line, func(r rune) bool { return bracketed && strings.ContainsRune("[];", r) }) {
				if strings.Trim(record, " \t\n,;|)\"") != "" && !yield(number, record) {
					return
				}
			}
		}
	}
}

var spreadsheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])`)

// WithoutComment cuts a line at #, % or //. An error in a cell, such as #N/A, is no comment.
func WithoutComment(line string) string {
	if comment := strings.IndexAny(line, "#%"); comment >= 0 && !spreadsheetError.MatchString(line[comment:]) {
		line = line[:comment]
	}
	line, _, _ = strings.Cut(line, "//")
	return line
}

var toSemicolons = strings.NewReplacer(",", ".", "|", ";", "\t", ";")

// split returns the cells of a record, without empty ones at its end.
func split(record string) []string {
	var cells []string
	switch {
	case strings.ContainsAny(strings.TrimRight(record, "; \n"), ";|") || strings.Contains(record, "\t") && !strings.Contains(record, " "):
		// Here a comma can only be a decimal mark.
		cells = strings.Split(toSemicolons.Replace(record), ";")
	case strings.Contains(record, ","):
		cells = strings.Split(record, ",")
	default:
		cells = strings.Fields(record)
	}
	for i, cell := range cells {
		cells[i] = strings.Trim(cell, " \t\n\"';")
	}
	for len(cells) > 1 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// isHeader recognises a title or column names: cells of which few are numbers, or the
// numbers 0, 1, 2, ... that pandas uses as names.
func isHeader(cells []string) bool {
	numbers, filled, counting := 0, 0, true
	for _, cell := range cells {
		if value, ok := Number(cell); cell != "" {
			counting = counting && ok && value == float64(filled)
			if filled++; ok {
				numbers++
			}
		}
	}
	return 2*numbers <= filled || counting && (filled > 2 || filled == 2 && cells[0] == "")
}
