package sheet

import (
	"encoding/csv"
	"errors"
	"regexp"
	"strings"
)

// Reader reads a table from its header onwards. All rows have the header's separator, and a cell in
// quotation marks may hold separators and line ends.
type Reader struct {
	records    *csv.Reader
	linesAbove int // the lines above the header, which records does not see
	line       int
}

// FindHeader looks for the first line that has the given name as one of several cells, in any case.
// It returns a Reader whose first row is that line, so titles above it are passed over.
func FindHeader(text, columnName string) (reader *Reader, found bool) {
	pattern := headerPattern(columnName)
	linesAbove := 0
	for line := range strings.Lines(text) {
		if match := pattern.FindStringSubmatch(line); match != nil {
			separator := match[1] + match[2] // only one of the two is there
			return &Reader{records: newCSVReader(text, rune(separator[0])), linesAbove: linesAbove}, true
		}
		text = text[len(line):]
		linesAbove++
	}
	return nil, false
}

// headerPattern matches a column's name in a line. It captures the separator after the name or,
// if the name ends the line, the one before it.
func headerPattern(columnName string) *regexp.Regexp {
	const separator = "[" + separators + "]"
	cell := `[" ]*` + regexp.QuoteMeta(columnName) + `[" ]*`
	beforeAnother := `(?:^|` + separator + `)` + cell + `(` + separator + `)`
	lastInLine := `(` + separator + `)` + cell + `\n`
	return regexp.MustCompile(`(?i)` + beforeAnother + `|` + lastInLine)
}

func newCSVReader(text string, separator rune) *csv.Reader {
	const anyNumber = -1
	records := csv.NewReader(strings.NewReader(text))
	records.Comma = separator
	records.FieldsPerRecord = anyNumber
	records.ReuseRecord = true
	// This allows spaces before a quotation mark. Among tabs it would swallow the empty cells.
	records.TrimLeadingSpace = separator != '\t'
	return records
}

// Next returns the trimmed cells of the next row that is not empty, without the empty ones at its
// end. The slice is valid until the next call. After the last row the error is io.EOF.
func (r *Reader) Next() ([]string, error) {
	for {
		cells, err := r.records.Read()
		if parseErr, ok := errors.AsType[*csv.ParseError](err); ok {
			r.line = r.linesAbove + parseErr.StartLine
			return nil, parseErr.Err
		}
		if err != nil {
			return nil, err
		}
		line, _ := r.records.FieldPos(0)
		r.line = r.linesAbove + line

		cells = trimCells(cells, strings.TrimSpace)
		if len(cells) > 0 {
			return cells, nil
		}
	}
}

// Line returns the line of the text, counted from 1, on which the latest row or faulty row began.
func (r *Reader) Line() int { return r.line }
