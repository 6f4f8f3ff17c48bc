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

// semicolonLike turns the separators that behave as semicolons do into semicolons.
var semicolonLike = strings.NewReplacer("|", ";", "\t", ";")

// Split returns the cells of a row of numbers or names, without the empty ones at its end. Decimal
// commas become points. Quotation marks are removed, and do not protect a separator.
func Split(row string) []string {
	var cells []string
	switch {
	case hasSemicolonLikeSeparator(row):
		// Commas do not separate these cells, so they can only be decimal marks.
		row = WithDecimalPoints(row)
		cells = strings.Split(semicolonLike.Replace(row), ";")
	case strings.Contains(row, ","):
		cells = strings.Split(row, ",")
	default:
		cells = strings.Fields(row)
	}
	return trimCells(cells, trimSpacesAndQuotes)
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
