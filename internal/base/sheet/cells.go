// Package sheet reads the cells and numbers of a table that a spreadsheet or a program saved as
// text. It knows how tables are written, and leaves what their rows mean to its callers.
//
// There are two ways to find the cells. If the name of one column is known, a Reader learns the
// separator from the header. If nothing is known, Split guesses it from each row alone.
package sheet

import "strings"

// separators are the characters that may stand between the cells of a row.
const separators = ",;\t|"

// IsBlank reports whether the text of a row holds only separators, spaces and punctuation. A
// spreadsheet saves an empty row as ",,,", and NumPy closes a printed array with ")".
func IsBlank(row string) bool {
	return strings.Trim(row, separators+" \n\")") == ""
}

// Split returns the cells of a row of numbers or names, without the empty ones at its end, of which
// it returns the number. Quotation marks protect a separator, and are removed. Among semicolons,
// bars or tabs, commas can only be decimal marks, and become points.
func Split(row string) (cells []string, emptyAtEnd int) {
	row = withoutOuterQuotes(row)
	unquoted := maskQuoted(row)
	switch {
	case hasSemicolonLikeSeparator(unquoted):
		cells = cutAtAny(WithDecimalPoints(row), unquoted, ";|\t")
	case strings.Contains(unquoted, ","):
		cells = cutAtAny(row, unquoted, ",")
	default:
		cells = cutAtSpaces(row, unquoted)
	}
	filled := trimCells(cells, trimSpacesAndQuotes)
	return filled, len(cells) - len(filled)
}

// HasMoreCellsThan reports whether Split could give more than so many cells. It needs no memory.
func HasMoreCellsThan(row string, most int) bool {
	if len(row) < most {
		return false
	}
	marks := 0
	for _, separator := range separators {
		marks += strings.Count(row, string(separator))
	}
	if marks >= most {
		return true
	}
	words := 0
	for range strings.FieldsSeq(row) {
		words++
		if words > most {
			return true
		}
	}
	return false
}

// withoutOuterQuotes unwraps a row that a spreadsheet held in one cell, and so saved in quotation marks.
func withoutOuterQuotes(row string) string {
	inner, opens := strings.CutPrefix(strings.TrimSpace(row), `"`)
	inner, closes := strings.CutSuffix(inner, `"`)
	if opens && closes && !strings.Contains(inner, `"`) {
		return inner
	}
	return row
}

// maskQuoted returns a row of the same length, with a letter for each byte between quotation marks.
func maskQuoted(row string) string {
	quotes := strings.Count(row, `"`)
	if quotes == 0 || quotes%2 == 1 {
		return row
	}
	masked := []byte(row)
	inQuotes := false
	for i, character := range masked {
		if character == '"' {
			inQuotes = !inQuotes
		} else if inQuotes {
			masked[i] = 'q'
		}
	}
	return string(masked)
}

// cutAtAny cuts a row wherever its masked form has one of some marks.
func cutAtAny(row, masked, marks string) []string {
	var isMark [256]bool
	count := 1
	for _, mark := range marks {
		isMark[mark] = true
		count += strings.Count(masked, string(mark))
	}
	cells := make([]string, 0, count)
	start := 0
	for i := range len(masked) {
		if isMark[masked[i]] {
			cells = append(cells, row[start:i])
			start = i + 1
		}
	}
	return append(cells, row[start:])
}

// cutAtSpaces cuts a row wherever its masked form has white space.
func cutAtSpaces(row, masked string) []string {
	cells := strings.Fields(masked)
	if masked == row {
		return cells
	}
	end := 0
	for i, cell := range cells {
		start := end + strings.Index(masked[end:], cell)
		end = start + len(cell)
		cells[i] = row[start:end]
	}
	return cells
}

// hasSemicolonLikeSeparator reports whether semicolons, bars or tabs separate the cells of a row.
// A semicolon at the end only closes the row, as in MATLAB. Tabs among spaces are only white space.
func hasSemicolonLikeSeparator(row string) bool {
	if strings.ContainsAny(strings.TrimRight(row, "; \n"), ";|") {
		return true
	}
	return strings.Contains(row, "\t") && !strings.Contains(row, " ")
}

func trimSpacesAndQuotes(cell string) string {
	if cell != "" && isDigit(cell[0]) && isDigit(cell[len(cell)-1]) {
		return cell // a short cut for nearly every cell of a large table
	}
	return strings.Trim(cell, " \t\n\"';")
}

// trimCells trims each cell in place. It then drops the empty cells at the end, with which a
// spreadsheet pads every row to the width of the widest. Nothing is left of an empty row.
func trimCells(cells []string, trim func(cell string) string) []string {
	for i, cell := range cells {
		cells[i] = trim(cell)
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}
