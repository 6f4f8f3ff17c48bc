package grid

import (
	"iter"
	"regexp"
	"slices"
	"strings"

	"example.com/acam/internal/base/sheet"
)

// records yields the line and the text of each row that is not blank, without comments. A row is
// usually a line. But once a bracket has opened a matrix, as MATLAB and NumPy print one, a line may
// hold several rows.
func records(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		inBrackets := false
		for lineNumber, line := range unwrapped(linesOf(text)) {
			if !inBrackets && !startsBlockOfColumns(line) {
				line, inBrackets = cutOpeningBracket(line)
			}
			rows := slices.Values([]string{line})
			if inBrackets {
				rows = strings.FieldsFuncSeq(line, endsBracketedRow)
			}
			for row := range rows {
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

// WithoutComment cuts a line at #, % or //. Neither an error in a cell, such as #N/A, nor the sign
// of a percentage starts a comment.
func WithoutComment(line string) string {
	line, _, _ = strings.Cut(line, "//")
	hasPercentages := false
	for from := 0; ; {
		offset := strings.IndexAny(line[from:], "#%")
		if offset < 0 {
			return line
		}
		mark := from + offset
		before, after := line[:mark], line[mark+1:]
		switch {
		case line[mark] == '#' && spreadsheetError.MatchString(line[mark:]):
			return line
		case line[mark] == '#':
			return before
		case hasPercentages && endsInDigit(before), isPercentSign(before, after):
			hasPercentages = true
		case hasPercentages && strings.TrimSpace(after) == "": // the last cell of "4 %;5 %"
			return line
		default:
			return before
		}
		from = mark + 1
	}
}

// isPercentSign judges a % by the text on each side. It must follow a number, and end its cell.
func isPercentSign(before, after string) bool {
	endsCell := after != "" && strings.ContainsAny(after[:1], ",;|\t\"")
	if !endsInDigit(before) {
		return endsCell && after[0] != '\t' && endsInDigit(strings.TrimSuffix(before, " "))
	}
	next := strings.TrimLeft(after, " \n")
	return endsCell || next == "" || strings.ContainsAny(next[:1], "0123456789-.")
}

func endsInDigit(text string) bool {
	return text != "" && '0' <= text[len(text)-1] && text[len(text)-1] <= '9'
}
