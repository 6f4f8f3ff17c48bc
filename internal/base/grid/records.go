package grid

import (
	"iter"
	"regexp"
	"strings"

	"example.com/acam/internal/base/sheet"
)

// records yields the line and the text of each row that is not blank, without comments. A row is
// usually a line. But once a bracket has opened a matrix, as MATLAB and NumPy print one, a line may
// hold several rows.
func records(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		lineNumber := 0
		inBrackets := false
		for line := range strings.Lines(text) {
			lineNumber++
			line = WithoutComment(line)
			if !inBrackets {
				line, inBrackets = cutOpeningBracket(line)
			}
			rows := []string{line}
			if inBrackets {
				rows = strings.FieldsFunc(line, endsBracketedRow)
			}
			for _, row := range rows {
				if sheet.IsBlank(row) {
					continue
				}
				if !yield(lineNumber, row) {
					return
				}
			}
		}
	}
}

// cutOpeningBracket returns what follows the bracket in a line such as "H = [1 0 1", or else the
// whole line. A bracket after a comma opens no matrix: it is part of a name, as in "a,b [mm]".
func cutOpeningBracket(line string) (rest string, found bool) {
	before, after, found := strings.Cut(line, "[")
	if !found || strings.Contains(before, ",") {
		return line, false
	}
	return after, true
}

func endsBracketedRow(character rune) bool {
	return character == '[' || character == ']' || character == ';'
}

// spreadsheetError matches what a spreadsheet leaves of a failed formula, such as #N/A or #DIV/0!.
var spreadsheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])`)

// WithoutComment cuts a line at #, % or //. An error in a cell, such as #N/A, is no comment.
func WithoutComment(line string) string {
	mark := strings.IndexAny(line, "#%")
	if mark >= 0 && !spreadsheetError.MatchString(line[mark:]) {
		line = line[:mark]
	}
	line, _, _ = strings.Cut(line, "//")
	return line
}
