package table

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/base/textfile"
	"example.com/acam/internal/param"
)

// maxCSVBytes is the size of the largest result that can be read back.
const maxCSVBytes = 4 << 30

// Read reads a result as runexp wrote it, or as a spreadsheet saved it again:
// in another encoding, with semicolons or tabs, decimal commas, percentages, a title
// above the header or empty rows. Numbers come back in their canonical spelling.
//
// If headers are known, the table has only columns of the one that fits best, in its order.
func Read(path string, known ...[]string) (*Table, error) {
	text, guessed, err := textfile.ReadGuessing(path, maxCSVBytes)
	if err != nil {
		return nil, err
	}
	table, line, err := parseTable(path, text, known...)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", path, line, err)
	}
	if guessed {
		table.Warning = textfile.Garbled(strings.Join(slices.Concat(table.Values("graph_file"), table.Values("patterns_file"), table.Values(param.LabelName)), ", "))
	}
	return table, nil
}

var headerMark = regexp.MustCompile(`(?i)(?:^|[,;\t|])[" ]*` + InstanceColumn + `[" ]*([,;\t|])|([,;\t|])[" ]*` + InstanceColumn + `[" ]*\n`)

func parseTable(path, text string, known ...[]string) (*Table, int, error) {
	skipped := 0
	for line := range strings.Lines(text) {
		if mark := headerMark.FindStringSubmatch(line); mark != nil {
			reader := csv.NewReader(strings.NewReader(text))
			reader.Comma, reader.FieldsPerRecord, reader.ReuseRecord = rune((mark[1] + mark[2])[0]), -1, true
			reader.TrimLeadingSpace = reader.Comma != '\t'
			p := tableParser{reader: reader, skipped: skipped}
			table, err := p.parse(path, known)
			return table, p.line, err
		}
		text, skipped = text[len(line):], skipped+1
	}
	return nil, 1, fmt.Errorf("no header line has the column %q, so this is not a raw result of runexp", InstanceColumn)
}

type tableParser struct {
	reader        *csv.Reader
	skipped, line int
	// The first numbers seen with each decimal mark. A file that has both is ambiguous.
	withPoint, withComma string
}

// next returns the cells of the next row that has any, or nil at the end.
func (p *tableParser) next() ([]string, error) {
	for {
		cells, err := p.reader.Read()
		if parseErr, ok := errors.AsType[*csv.ParseError](err); ok {
			p.line = p.skipped + parseErr.StartLine
			return nil, parseErr.Err
		}
		if errors.Is(err, io.EOF) {
			return nil, nil
		}
		p.line, _ = p.reader.FieldPos(0)
		p.line += p.skipped
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if len(cells) > 0 {
			return cells, nil
		}
	}
}

func (p *tableParser) parse(path string, known [][]string) (*Table, error) {
	cells, err := p.next()
	if err != nil {
		return nil, err
	}
	names := make([]string, len(cells))
	for i, cell := range cells {
		if names[i] = strings.ReplaceAll(strings.ToLower(cell), " ", "_"); cell != "" && slices.Contains(names[:i], names[i]) {
			return nil, fmt.Errorf("the column name %q is repeated", cell)
		}
	}
	header := chooseHeader(names, known)
	if !slices.Contains(header, InstanceColumn) {
		return nil, fmt.Errorf("the header has no column %q", InstanceColumn)
	}
	sources := make([]int, len(header))
	for i, name := range header {
		sources[i] = slices.Index(names, name)
	}
	table, row := New(path, header), make([]string, len(header))
	for cells, err = p.next(); cells != nil; cells, err = p.next() {
		if len(cells) > len(names) || len(cells) <= slices.Max(sources) {
			return nil, fmt.Errorf("the row has %d cells, but the header has %d", len(cells), len(names))
		}
		for i, source := range sources {
			row[i] = cells[source]
		}
		if err := p.tidy(table, row); err != nil {
			return nil, err
		}
		table.Append(row, p.line)
	}
	if err == nil && len(table.lines) == 0 {
		err = errors.New("there are no rows below the header")
	}
	return table, err
}

// chooseHeader drops columns without a name, such as an index.
func chooseHeader(names []string, known [][]string) []string {
	if len(known) > 0 {
		return common(known[BestFit(names, known)], names)
	}
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
}

// BestFit returns the index of the header with the most of some columns, and among equals
// of the shortest. A result lacks the columns that were added after it was stored.
func BestFit(names []string, headers [][]string) int {
	best := 0
	for i, header := range headers {
		if cmp.Or(len(common(header, names))-len(common(headers[best], names)), len(headers[best])-len(header)) > 0 {
			best = i
		}
	}
	return best
}

func common(header, names []string) []string {
	return slices.DeleteFunc(slices.Clone(header), func(name string) bool { return !slices.Contains(names, name) })
}

// tidy respells the numbers of a row, and demands one wherever it must be.
func (p *tableParser) tidy(table *Table, cells []string) error {
	params := len(table.Params())
	for i, cell := range cells {
		name, column := table.header[i], &table.columns[i]
		if _, seen := column.codeOf[cell]; seen || (strings.HasSuffix(name, param.FileSuffix) || name == param.LabelName) && i < params {
			continue
		}
		number, err := p.number(cell)
		switch {
		case err == nil && (i < params || !math.IsInf(number, 0)):
			cells[i] = param.FormatNumber(number)
		case err != nil && !errors.Is(err, strconv.ErrSyntax):
			return fmt.Errorf("column %s: %w", name, err)
		case i < params && word.MatchString(cell) && !strings.EqualFold(cell, "nan"):
			cells[i] = strings.ToLower(strings.ReplaceAll(cell, ",", "."))
		default:
			return fmt.Errorf("column %s: %.40q is not a number or a value of a parameter; undo the spreadsheet's change, or run the config again", name, cell)
		}
	}
	return nil
}

// word tells the text values of parameters from mangled numbers, such as dates.
var word = regexp.MustCompile(`(?i)^[a-z_-]+(\([-+e\d.,: ]+\))?$`)

var grouped = regexp.MustCompile(`^-?[1-9]\d{0,2},\d{3}$`)

func (p *tableParser) number(cell string) (float64, error) {
	digits, percent := strings.CutSuffix(strings.Replace(cell, "−", "-", 1), "%")
	digits = strings.Replace(strings.TrimSpace(digits), ",", ".", 1)
	if percent && !strings.ContainsAny(digits, "eE") {
		digits += "e-2"
	}
	number, err := strconv.ParseFloat(digits, 64)
	if err != nil || math.IsNaN(number) {
		return 0, strconv.ErrSyntax
	}
	switch {
	case grouped.MatchString(cell) && p.withComma == "":
		return 0, fmt.Errorf("%q may have a decimal comma or a thousands separator; save the numbers without separators", cell)
	case strings.Contains(cell, ","):
		p.withComma = cell
	case strings.Contains(cell, "."):
		p.withPoint = cell
	}
	if p.withComma != "" && p.withPoint != "" {
		return 0, fmt.Errorf("%q and %q use different decimal marks; save the numbers without thousands separators", p.withPoint, p.withComma)
	}
	return number, nil
}

// Inert returns text in a form that a spreadsheet does not take for a formula.
func Inert(text string) string {
	if _, err := strconv.ParseFloat(text, 64); err != nil && text != "" && strings.ContainsRune("=+-@\t\r", rune(text[0])) {
		return "'" + text
	}
	return text
}
