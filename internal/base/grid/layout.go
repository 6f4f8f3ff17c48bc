package grid

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/base/sheet"
)

// layout tells the data of a text table from the titles and names around it.
type layout struct {
	recordsAbove int      // titles and headers
	margin       int      // columns on the left that name the rows, or are empty
	columnNames  []string // for every column, the margin's too; nil if they are not known
	notes        []string
}

// howToKeep is the advice for a row or column that was left out in doubt. Below such a header,
// nothing is guessed.
const howToKeep = "if it is data, add a first line that names every column, as c1, c2, c3 and so on"

func (l *layout) note(format string, args ...any) {
	l.notes = append(l.notes, fmt.Sprintf(format, args...))
}

func findLayout(text string) layout {
	above, rows, recordsAbove := sampleOf(text)
	found := layout{recordsAbove: recordsAbove}
	if len(rows) == 0 {
		return found
	}
	header := headerAmong(above, rows.width())
	hasNames := len(header.cells) == rows.width() || areNumbered(header.cells)
	if !hasNames && numbersTheColumns(rows) {
		header, rows = rows[0], rows[1:]
		found.recordsAbove++
		if len(rows) == 0 {
			return found
		}
		found.noteNumberedHeader(header, rows)
	}

	found.findMargin(header, rows)
	found.findEmptyColumns(header, rows)
	names := found.columnNames
	if names == nil {
		names = namesInComment(text, rows)
	}
	found.noteLabels(names)
	return found
}

// noteNumberedHeader warns of a header that could as well be the first row of data.
func (l *layout) noteNumberedHeader(header record, rows sample) {
	looksLikeTheRest := len(header.cells) == rows.width() && header.quoted == rows[0].quoted &&
		!slices.ContainsFunc(header.cells, func(cell string) bool { return !isNumber(cell) })
	if looksLikeTheRest && !rows.onlyBitsFrom(0) {
		l.note("line %d counts the columns, so it was read as their header; %s", header.line, howToKeep)
	}
}

// findMargin finds the columns on the left that are not data.
func (l *layout) findMargin(header record, rows sample) {
	for l.margin < rows.width()-1 && rows.column(l.margin).isEmpty() {
		l.margin++
	}
	if len(header.cells) == rows.width() && l.margin > 0 && areNumbered(header.cells) {
		l.margin = 0 // these empty columns have names, so their values are missing
	}
	names := header.cells[min(l.margin, len(header.cells)):]
	columns := rows.width() - l.margin
	switch {
	case columns < 2:
	case len(names) == columns && (rows.areEven() || names[0] == ""):
		l.findMarginBelowHeader(header, rows)
	case len(names) == columns-1 && isShortHeader(header, rows.column(l.margin)):
		l.takeShortHeader(header)
	case rows.areEven():
		l.findMarginWithoutHeader(rows)
		if len(names) == columns-1 && len(names) > 2 && l.margin == 0 && !rows.onlyBitsFrom(0) {
			l.note("line %d has a name for all columns but one, so it was read as a title and every column as data; "+
				"if the first column names the rows, add the name id at the start of that line", header.line)
		}
	}
}

// findMarginBelowHeader judges the first columns by a header that is as wide as the rows.
func (l *layout) findMarginBelowHeader(header record, rows sample) {
	// R leaves out the name above the row names. So if its last column is empty, the widths agree.
	endsEmpty := rows[0].emptyAtEnd > header.emptyAtEnd
	hasQuotedNames := rows.all(func(row record) bool { return row.quoted && row.quotes == 2 })
	if areNumbered(header.cells) && (endsEmpty || hasQuotedNames) && rows.column(l.margin).countsPastOne() {
		l.takeShortHeader(header)
		return
	}
	l.columnNames = header.cells
	for l.margin < rows.width()-1 && namesTheRows(header.cells[l.margin:], rows.column(l.margin)) {
		cells := rows.column(l.margin)
		if !cells.isDistinct() && !cells.isAllNames() {
			l.note("column %d has no name, so it was left out as row names, though its values repeat; "+
				"if it is data, name it like the others", l.margin+1)
		}
		l.margin++
	}
	l.noteNamedCounter(rows)
}

func (l *layout) takeShortHeader(header record) {
	l.columnNames = slices.Insert(slices.Clone(header.cells), l.margin, "")
	l.margin++
}

// namesTheRows judges a column by its cells, and by the names from its own onwards.
func namesTheRows(names []string, cells column) bool {
	name := names[0]
	switch {
	case name == "":
		return names[1] != "" || areNumbered(names[2:]) // the second is an index of two levels
	case areNumbered(names[:2]):
		return false
	case cells.isAllNames():
		return true
	case isIndexName(name):
		return cells.isDistinct()
	case slices.Contains(labelNames, strings.ToLower(name)):
		return false
	default:
		return cells.countsPastOne() && areNumbered(names[1:])
	}
}

// noteNamedCounter warns of a first column of data that counts the rows, or stands out from the others.
func (l *layout) noteNamedCounter(rows sample) {
	names := l.columnNames[l.margin:]
	if len(names) < 2 || areNumbered(names[:2]) || isLabelName(names[0]) {
		return
	}
	if rows.column(l.margin).countsPastOne() || areNumbered(names[1:]) {
		l.note("column %d, %.40q, was read as data; if it names the rows, call it id, and if it is data, "+
			"call the columns c1, c2, c3 and so on", l.margin+1, names[0])
	}
}

// isShortHeader tells a header that has no name above the row names, as R writes it, from a title
// that happens to have so many words.
func isShortHeader(header record, first column) bool {
	isQuoted := header.quoted && len(header.cells) > 1
	return isQuoted || areNumbered(header.cells) || first.countsPastOne() || first.isAllNames()
}

// findMarginWithoutHeader judges the first column by its cells alone.
func (l *layout) findMarginWithoutHeader(rows sample) {
	first := rows.column(l.margin)
	_, counts := countsTo(first)
	restAreBits := rows.onlyBitsFrom(l.margin + 1)
	switch {
	case len(rows) < 2:
	case first.isAllNames() && first.isDistinct():
		l.margin++
	case first.countsPastOne() && (len(rows) > 2 || restAreBits):
		l.margin++
		l.note("column %d counts the rows, so it was left out; %s", l.margin, howToKeep)
	case counts && !restAreBits:
		l.note("column %d may count the rows, but was read as data; if it is not, remove it from the file", l.margin+1)
	}
}

// findEmptyColumns looks for columns on the right that have no values. Those with a name are an
// error, which reading the rows reports. Others may be only a spreadsheet's padding.
func (l *layout) findEmptyColumns(header record, rows sample) {
	missing := len(header.cells) - rows.width()
	noneReachesThem := rows.all(func(row record) bool { return len(row.cells) < len(header.cells) })
	if noneReachesThem && (rows[0].emptyAtEnd >= missing || areNumbered(header.cells[1:])) {
		l.columnNames = header.cells
	}
	isPadded := rows.all(func(row record) bool { return row.emptyAtEnd > 0 })
	if isPadded && len(l.columnNames) <= rows.width() {
		l.note("every row ends in an empty cell, which was not counted as a column; "+
			"if column %d is data, fill it in, and otherwise remove the separators at the ends of the lines",
			rows.width()+1)
	}
}

// namesInComment returns the names in a comment just above the rows, if it has one for each column.
func namesInComment(text string, rows sample) []string {
	comment := commentAbove(text, rows[0].line)
	if sheet.HasMoreCellsThan(comment, MaxColumns) {
		return nil
	}
	names, _ := sheet.Split(comment)
	if len(names) != rows.width() {
		return nil
	}
	return names
}

// noteLabels warns of columns of data whose names say that they are something else.
func (l *layout) noteLabels(names []string) {
	const mostNotes = 5
	for index := l.margin; index < len(names) && len(l.notes) < mostNotes; index++ {
		name := names[index]
		isCoordinate := name == "y" && slices.Contains(names, "x")
		if isLabelName(name) && !isCoordinate {
			l.note("column %d is called %.40q, but was read as data like the rest; to drop it, delete it from "+
				"the file (in pandas, df.drop(columns=%.40[2]q)), and if it is data, rename it", index+1, name)
		}
	}
}
