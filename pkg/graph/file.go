package graph

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/base/grid"
	"example.com/acam/internal/base/textfile"
)

// MaxFileBytes is the size of the largest graph file that ReadFile accepts.
const MaxFileBytes = 256 << 20

// Order says which layer the first dimension of a graph file counts.
type Order int

const (
	// AutoOrder takes the larger dimension of an alist file as the inputs (the
	// first if they are equal, or if WriteAlist wrote it), and the columns of any other.
	AutoOrder Order = iota
	// InputsFirst is the usual order of alist files.
	InputsFirst
	// NodesFirst is the usual order of Matrix Market files: a row per constraint.
	NodesFirst
)

// File is a graph together with the way that it was read.
type File struct {
	Graph *Bipartite
	// Format is "alist", "reduced alist", "Matrix Market", "quasi-cyclic", "table", "NumPy array",
	// "SciPy sparse matrix" or "IDX array".
	Format string
	Order  Order // never AutoOrder
	// Warning, if not empty, says why the graph may not be what the file's author meant: a reason a line.
	Warning string
}

// ReadFile reads a binary parity-check matrix: an alist, a Matrix Market file, a quasi-cyclic base
// matrix, a sparse matrix from SciPy, or a table of 0 and 1 as text, .npy or .npz; any of them gzipped.
// The content decides the format, not the name. Errors give file, line and cause.
func ReadFile(path string, order Order) (File, error) {
	m, err := readMatrix(path)
	if err != nil {
		return File{}, err
	}
	return m.orient(order), nil
}

func readMatrix(path string) (matrix, error) {
	data, err := textfile.Bytes(path, MaxFileBytes)
	if err != nil {
		return matrix{}, err
	}
	table, err := grid.Open(data, MaxFileBytes)
	if err != nil {
		return matrix{}, fmt.Errorf("%s: %w", path, err)
	}
	m, problem := parseAnyFormat(table)
	switch {
	case problem == nil:
		return m, nil
	case table.Format == grid.TextTable:
		return matrix{}, fmt.Errorf("%s:%d: %s", path, problem.line, problem.cause)
	default:
		return matrix{}, fmt.Errorf("%s, row %d: %s", path, problem.line, problem.cause)
	}
}

type syntaxError struct {
	line  int
	cause string
}

func errorAt(line int, format string, args ...any) *syntaxError {
	return &syntaxError{line: max(line, 1), cause: fmt.Sprintf(format, args...)}
}

// matrix is a file's content before its layers are named: for each member of the
// first dimension, its neighbours in the second.
type matrix struct {
	lists  adjacency
	base   *baseMatrix // stands for the lists, until it is lifted
	second int
	format string
	usual  Order
	// guessed marks a usual order that rests only on which dimension is larger.
	guessed bool
	warning string
}

func parseAnyFormat(table *grid.Table) (matrix, *syntaxError) {
	if table.Sparse != nil {
		return parseSparse(table.Sparse)
	}
	if table.Format != grid.TextTable {
		return parseDense(table)
	}
	if banner := findBanner(table.Text); banner != nil {
		return banner.parse(table.Text)
	}

	baseRows := table.RowsWithDashAs(zeroBlock)
	first, second := firstTwoRows(baseRows)
	startsWithBits := !slices.ContainsFunc(first, func(value float64) bool { return !isBit(value) })
	switch {
	case !startsWithBits && announcesBaseMatrix(first, second):
		return parseQuasiCyclic(baseRows)
	case len(first) == 0, startsWithBits && len(first) > 2, slices.Contains(first, zeroBlock):
		return parseDense(table)
	}
	m, problem := parseAlist(table.Text)
	looksLikeTable := startsWithBits || len(first) > 2 && len(first) == len(second)
	if problem != nil && looksLikeTable {
		return parseDense(table)
	}
	return m, problem
}

// firstTwoRows returns the numbers of two rows, as far as they can be read.
func firstTwoRows(rows grid.Rows) (first, second []float64) {
	for row, err := range rows {
		if first != nil {
			return first, slices.Clone(row.Values)
		}
		first = slices.Clone(row.Values)
		if err != nil {
			break
		}
	}
	return first, nil
}

func (m matrix) orient(order Order) File {
	if m.base != nil {
		m.lists = m.base.lift()
	}
	file := File{Graph: fromNodeLists(m.second, m.lists), Format: m.format, Order: cmp.Or(order, m.usual), Warning: m.warning}
	if g := file.Graph; file.Order == InputsFirst {
		g.byNode, g.byInput = g.byInput, g.byNode
	} else if order == AutoOrder && m.guessed {
		file.Warning = bothReadings(g)
	}
	return file
}

// bothReadings describes a graph and its transpose, unless the transpose has only the zero
// state, and so is no code.
func bothReadings(g *Bipartite) string {
	const largestRanked = 20_000 // the cost of the rank is cubic
	states := [2]string{}
	if g.Inputs() <= largestRanked {
		rank := g.ParityChecks().NullSpace().Rank()
		if rank == g.Nodes() {
			return ""
		}
		states = [2]string{fmt.Sprintf(", with 2^%d stable states", g.Inputs()-rank), fmt.Sprintf(", with 2^%d", g.Nodes()-rank)}
	}
	return fmt.Sprintf("its order is ambiguous. It was read constraints first, as %d inputs and %d constraint nodes%s. Inputs first, it is %[2]d inputs and %[1]d constraint nodes%[4]s",
		g.Inputs(), g.Nodes(), states[0], states[1])
}

// lineReader yields the fields of the lines that hold more than a comment.
type lineReader struct {
	rest   string
	number int // of the line last returned
	seen   int
	fields []string // of the line last returned, valid until the next
}

// next returns nil at the end of the text. Of a line that is too long it returns only one field more
// than grid.MaxColumns.
func (r *lineReader) next() []string {
	for r.rest != "" {
		var line string
		line, r.rest, _ = strings.Cut(r.rest, "\n")
		r.seen++
		r.fields = r.fields[:0]
		for field := range strings.FieldsSeq(grid.WithoutComment(line)) {
			r.fields = append(r.fields, field)
			if len(r.fields) > grid.MaxColumns {
				break
			}
		}
		if len(r.fields) > 0 {
			r.number = r.seen
			return r.fields
		}
	}
	return nil
}
