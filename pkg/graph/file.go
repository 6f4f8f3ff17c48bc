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
	Graph  *Bipartite
	Format string // "alist", "reduced alist", "Matrix Market", "quasi-cyclic", "table" or "NumPy array"
	Order  Order  // never AutoOrder
	// Warning, if not empty, says why the graph may not be what the file's author meant.
	Warning string
}

// ReadFile reads a binary parity-check matrix: an alist, a Matrix Market file, a
// quasi-cyclic base matrix, or a table of 0 and 1 as text or .npy; any of them gzipped.
// The content decides the format, not the name. Errors give file, line and cause.
func ReadFile(path string, order Order) (File, error) {
	data, err := textfile.Bytes(path, MaxFileBytes)
	if err != nil {
		return File{}, err
	}
	var file File
	var problem *syntaxError
	if grid.IsNPY(data) {
		var m matrix
		if m, problem = parseDense(grid.NPY(data), "NumPy array"); problem == nil {
			file = m.orient(order)
		}
	} else if text, err := textfile.Decode(data); err != nil {
		return File{}, fmt.Errorf("%s: %w", path, err)
	} else {
		file, problem = parse(text, order)
	}
	if problem != nil {
		return File{}, fmt.Errorf("%s:%d: %s", path, problem.line, problem.cause)
	}
	return file, nil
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
	second int
	format string
	usual  Order
	// guessed marks a usual order that rests only on which dimension is larger.
	guessed bool
	warning string
}

func parse(text string, order Order) (File, *syntaxError) {
	m, problem := parseAnyFormat(text)
	if problem != nil {
		return File{}, problem
	}
	return m.orient(order), nil
}

func parseAnyFormat(text string) (matrix, *syntaxError) {
	if banner := findBanner(text); banner != nil {
		return banner.parse(text)
	}
	var top [][]float64 // the first two rows of numbers
	for row, err := range grid.Text(text) {
		if top = append(top, slices.Clone(row.Values)); err != nil || len(top) == 2 {
			break
		}
	}
	top = append(top, nil, nil)
	bits := !slices.ContainsFunc(top[0], func(value float64) bool { return !isBit(value) })
	switch width := float64(len(top[1])); {
	case len(top[0]) == 3 && !bits && (width == top[0][0] || width == top[0][1] || slices.Contains(top[1], -1)):
		return parseQuasiCyclic(grid.Text(text))
	case len(top[0]) == 0 || bits && len(top[0]) > 2 || slices.Contains(top[0], -1):
		return parseDense(grid.Text(text), "table")
	}
	m, problem := parseAlist(text)
	if problem != nil && bits {
		return parseDense(grid.Text(text), "table")
	}
	return m, problem
}

func (m matrix) orient(order Order) File {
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
}

// next returns nil at the end of the text.
func (r *lineReader) next() []string {
	for r.rest != "" {
		var line string
		line, r.rest, _ = strings.Cut(r.rest, "\n")
		r.seen++
		if fields := strings.Fields(grid.WithoutComment(line)); len(fields) > 0 {
			r.number = r.seen
			return fields
		}
	}
	return nil
}
