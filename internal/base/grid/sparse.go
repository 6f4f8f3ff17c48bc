package grid

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// maxSparseValues bounds the values that a sparse matrix stores, zeros and duplicates included.
const maxSparseValues = 50_000_000

// Sparse is a matrix without its zeros.
type Sparse struct {
	Rows, Columns int
	// Entries are in order of row and then of column. No two have the same place.
	Entries []Entry
}

// Entry is a value with its place, counted from 0.
type Entry struct {
	Row, Column int32
	Value       float64
}

var errSparseArraysDisagree = errors.New("the sparse matrix is damaged: its arrays do not fit together")

// openSparse reads what scipy.sparse.save_npz wrote, and gives the values that toarray would.
func openSparse(file npzFile) (*Table, error) {
	reader, err := newSparseReader(file)
	if err != nil {
		return nil, err
	}
	format, err := file.word("format")
	if err != nil {
		return nil, err
	}
	switch format {
	case "csr", "bsr":
		err = reader.readCompressed(reader.Rows, reader.add)
	case "csc":
		addTransposed := func(column, row float64, position int) error { return reader.add(row, column, position) }
		err = reader.readCompressed(reader.Columns, addTransposed)
	case "coo":
		err = reader.readCoordinates()
	case "dia":
		err = reader.readDiagonals()
	default:
		err = fmt.Errorf("the sparse format %.20q is not csr, csc, coo, bsr or dia", format)
	}
	if err != nil {
		return nil, err
	}
	reader.sumDuplicates()
	matrix := reader.Sparse
	return &Table{Format: SparseMatrix, Rows: matrix.rows, EntryShape: []int{matrix.Columns}, Sparse: &matrix}, nil
}

// sparseReader collects the entries of a matrix from the arrays of its file.
type sparseReader struct {
	Sparse
	file npzFile
	data *npyArray
}

func newSparseReader(file npzFile) (*sparseReader, error) {
	shape, err := file.numbers("shape")
	if err != nil {
		return nil, err
	}
	if shape.count() != 2 {
		return nil, fmt.Errorf("a sparse matrix needs two dimensions, not %d", shape.count())
	}
	rows, columns := shape.at(0), shape.at(1)
	if !isIndex(rows-1, MaxColumns) || !isIndex(columns-1, MaxColumns) {
		return nil, fmt.Errorf("a sparse matrix of %.0f by %.0f is outside the limits of 1 to %d each way",
			rows, columns, MaxColumns)
	}
	data, err := file.numbers("data")
	if err != nil {
		return nil, err
	}
	if data.count() > maxSparseValues {
		return nil, fmt.Errorf("the sparse matrix stores %d values; the limit is %d", data.count(), maxSparseValues)
	}
	matrix := Sparse{Rows: int(rows), Columns: int(columns), Entries: make([]Entry, 0, data.count())}
	return &sparseReader{Sparse: matrix, file: file, data: data}, nil
}

// isIndex reports whether a value is a whole number from 0 to just below a length.
func isIndex(value float64, length int) bool {
	return value >= 0 && value < float64(length) && value == math.Trunc(value)
}

// add puts the value at a position of the data into a row and a column.
func (r *sparseReader) add(row, column float64, position int) error {
	if !isIndex(row, r.Rows) || !isIndex(column, r.Columns) {
		return fmt.Errorf("the sparse matrix is damaged: it has an entry at (%v, %v), outside its %d by %d",
			row, column, r.Rows, r.Columns)
	}
	r.Entries = append(r.Entries, Entry{Row: int32(row), Column: int32(column), Value: r.data.at(position)})
	return nil
}

// readCompressed reads a matrix by lines, which are its rows or its columns. The array indptr says
// where each line starts in indices and data. An item of the data is a value, or in bsr a block of them.
func (r *sparseReader) readCompressed(lines int, add func(line, across float64, position int) error) error {
	starts, err := r.file.numbers("indptr")
	if err != nil {
		return err
	}
	indices, err := r.file.numbers("indices")
	if err != nil {
		return err
	}
	height, width := 1, 1
	if len(r.data.shape) == 3 && r.data.count() > 0 {
		height, width = r.data.shape[1], r.data.shape[2]
	}
	if indices.count()*height*width != r.data.count() {
		return errSparseArraysDisagree
	}
	if r.data.count() == 0 {
		return nil
	}
	if (starts.count()-1)*height != lines || starts.at(0) != 0 {
		return errSparseArraysDisagree
	}
	for line := range starts.count() - 1 {
		start, end := starts.at(line), starts.at(line+1)
		if end < start || !isIndex(end, indices.count()+1) {
			return errSparseArraysDisagree
		}
		for position := int(start) * height * width; position < int(end)*height*width; position++ {
			item, inBlock := position/(height*width), position%(height*width)
			along := float64(line*height + inBlock/width)
			across := float64(indices.at(item)*float64(width)) + float64(inBlock%width)
			if err := add(along, across, position); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *sparseReader) readCoordinates() error {
	// SciPy writes either the arrays row and col, or one array with both.
	rowsName, columnsName, firstColumnAt := "row", "col", 0
	if r.file["coords"] != nil {
		rowsName, columnsName, firstColumnAt = "coords", "coords", r.data.count()
	}
	rows, err := r.file.numbers(rowsName)
	if err != nil {
		return err
	}
	columns, err := r.file.numbers(columnsName)
	if err != nil {
		return err
	}
	if rows.count() != columns.count() || columns.count() != firstColumnAt+r.data.count() {
		return errSparseArraysDisagree
	}
	for position := range r.data.count() {
		if err := r.add(rows.at(position), columns.at(firstColumnAt+position), position); err != nil {
			return err
		}
	}
	return nil
}

// readDiagonals reads data that has a row for each diagonal, with each value in its own column.
// Values that fall outside the matrix are padding.
func (r *sparseReader) readDiagonals() error {
	offsets, err := r.file.numbers("offsets")
	if err != nil {
		return err
	}
	if len(r.data.shape) != 2 || r.data.shape[0] != offsets.count() {
		return errSparseArraysDisagree
	}
	length := r.data.shape[1]
	for position := range r.data.count() {
		column := float64(position % length)
		row := column - offsets.at(position/length)
		if row < 0 || row >= float64(r.Rows) || column >= float64(r.Columns) {
			continue
		}
		if err := r.add(row, column, position); err != nil {
			return err
		}
	}
	return nil
}

// sumDuplicates sorts the entries, adds up those in one place, and drops the zeros.
func (r *sparseReader) sumDuplicates() {
	byPlace := func(a, b Entry) int { return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Column, b.Column)) }
	slices.SortFunc(r.Entries, byPlace)
	sums := r.Entries[:0]
	for _, entry := range r.Entries {
		if len(sums) == 0 || byPlace(sums[len(sums)-1], entry) != 0 {
			sums = append(sums, entry)
			continue
		}
		sum := &sums[len(sums)-1]
		sum.Value += entry.Value
		if r.data.valueType.kind == npyBoolean {
			sum.Value = min(sum.Value, 1)
		}
	}
	r.Entries = slices.DeleteFunc(sums, func(entry Entry) bool { return entry.Value == 0 })
}

// rows yields the rows with their zeros.
func (s *Sparse) rows(yield func(Row, error) bool) {
	rest := s.Entries
	fill := func(values []float64, start int) {
		clear(values)
		for len(rest) > 0 && int(rest[0].Row) == start/s.Columns {
			values[rest[0].Column] = rest[0].Value
			rest = rest[1:]
		}
	}
	array{shape: []int{s.Rows, s.Columns}, fill: fill}.rows()(yield)
}
