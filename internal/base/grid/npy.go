package grid

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
)

func isNPY(data []byte) bool { return bytes.HasPrefix(data, []byte(npyMagic)) }

// npyArray is the content of a .npy file of numbers.
type npyArray struct {
	npyHeader
	valueType npyType
	body      []byte
	surplus   int // bytes after the array
}

func openNPY(data []byte) (*Table, error) {
	stored, err := decodeNPY(data)
	if err != nil {
		return nil, err
	}
	shape := stored.shape
	var notes []string
	switch len(shape) {
	case 0:
		return nil, errors.New("the array is a single number, and not a table")
	case 1:
		shape = []int{1, shape[0]}
		notes = append(notes, "the array has one dimension, so it was read as one row; "+
			"for more rows, reshape it before you save it")
	}
	if stored.surplus > 0 {
		notes = append(notes, fmt.Sprintf("the %d bytes after the first array were ignored, as numpy.load does; "+
			"if you saved several arrays to this file, stack them and save them as one", stored.surplus))
	}
	table, err := array{shape: shape, fill: stored.fill}.table(NumPyArray)
	if err != nil {
		return nil, err
	}
	table.Notes = notes
	return table, nil
}

func decodeNPY(data []byte) (*npyArray, error) {
	header, body, err := splitNPY(data)
	if err != nil {
		return nil, err
	}
	valueType, err := npyTypeOf(header.descr)
	if err != nil {
		return nil, err
	}
	promised := arrayBytes(header.shape, valueType.size)
	if promised > float64(len(body)) {
		return nil, wrongSizeError(header.shape, promised, len(body))
	}
	size := int(promised)
	if err := valueType.check(body[:size]); err != nil {
		return nil, err
	}
	return &npyArray{npyHeader: header, valueType: valueType, body: body[:size], surplus: len(body) - size}, nil
}

// count returns the number of values.
func (a *npyArray) count() int { return len(a.body) / a.valueType.size }

// at returns a value by its position in the order in which the last index varies fastest.
func (a *npyArray) at(position int) float64 {
	if a.fortranOrder {
		position = fortranPosition(position, a.shape)
	}
	return a.valueType.value(a.body[position*a.valueType.size:])
}

func (a *npyArray) fill(values []float64, start int) {
	for i := range values {
		values[i] = a.at(start + i)
	}
}

// fortranPosition turns a position in the order in which the last index varies fastest into one in
// Fortran's order, in which the first does.
func fortranPosition(position int, shape []int) int {
	stored := 0
	for _, length := range slices.Backward(shape) {
		index := position % length
		position /= length
		stored = stored*length + index
	}
	return stored
}
