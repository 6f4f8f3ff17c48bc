package grid

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"codeberg.org/sbinet/npyio/npy"
)

// IsNPY reports whether data is in the format of numpy.save.
func IsNPY(data []byte) bool { return bytes.HasPrefix(data, npy.Magic[:]) }

// NPY yields the rows of an array of booleans, integers or floats. Dimensions after the
// first are laid end to end, so a stack of images gives a row for each.
func NPY(data []byte) Rows {
	decoded, err := decodeNPY(data)
	if err != nil {
		return failure(err)
	}
	return decoded.rows()
}

func decodeNPY(data []byte) (array, error) {
	header, body, err := splitNPY(data)
	if err != nil {
		return array{}, err
	}
	valueType, err := npyTypeOf(header)
	if err != nil {
		return array{}, err
	}
	reader, err := npy.NewReader(bytes.NewReader(data))
	if err != nil {
		return array{}, err
	}
	shape := reader.Header.Descr.Shape
	if err := checkArraySize(shape, valueType.bytesPerValue, len(body)); err != nil {
		return array{}, err
	}
	storedAt, err := valueType.read(reader)
	if err != nil {
		return array{}, err
	}
	inFortranOrder := reader.Header.Descr.Fortran
	fill := func(values []float64, start int) {
		for i := range values {
			position := start + i
			if inFortranOrder {
				position = fortranPosition(position, shape)
			}
			values[i] = storedAt(position)
		}
	}
	return array{shape: shape, fill: fill}, nil
}

// A .npy file starts with a magic word, its version and the length of its header. The length takes
// two bytes in version 1, and four in later versions. The header is a Python dictionary, as text.
const (
	npyVersionAt      = 6
	npyHeaderLengthAt = 8
	npyFirstHeaderAt  = 10 // in version 1
	npyLaterHeaderAt  = 12
)

var errNPYCutShort = errors.New("the .npy file ends within its header")

// splitNPY returns the text of a file's header, and the bytes after it.
func splitNPY(data []byte) (header, body []byte, err error) {
	if len(data) < npyLaterHeaderAt {
		return nil, nil, errNPYCutShort
	}
	rest := data[npyFirstHeaderAt:]
	length := uint64(binary.LittleEndian.Uint16(data[npyHeaderLengthAt:]))
	if data[npyVersionAt] > 1 {
		rest = data[npyLaterHeaderAt:]
		length = uint64(binary.LittleEndian.Uint32(data[npyHeaderLengthAt:]))
	}
	if length > uint64(len(rest)) {
		return nil, nil, errNPYCutShort
	}
	return rest[:length], rest[length:], nil
}

// safeNPYHeader admits only headers that package npy reads without panicking. It captures the name
// of the type, which follows the mark of the byte order.
var safeNPYHeader = regexp.MustCompile(`^\{` +
	`'descr': '[<>|]([a-z]\d)', ` +
	`'fortran_order': (?:True|False), ` +
	`'shape': \((?:\d{1,9}, ?)+\d{1,9}\), ` +
	`\} *\n$`)

// npyTypeOf returns the type of value that a header names. It fails for any header that cannot be read.
func npyTypeOf(header []byte) (npyType, error) {
	if match := safeNPYHeader.FindSubmatch(header); match != nil {
		if valueType, known := npyTypes[string(match[1])]; known {
			return valueType, nil
		}
	}
	return npyType{}, fmt.Errorf("a .npy file needs two or more dimensions of booleans, integers, "+
		"float32 or float64, but its header is %.100q", bytes.TrimSpace(header))
}

// npyType is a type of value that an array may have.
type npyType struct {
	bytesPerValue int
	// read reads all values, and returns a function that gives each by its position in the file.
	read func(*npy.Reader) (storedAt func(position int) float64, err error)
}

// npyTypes holds the types by NumPy's names for them.
var npyTypes = map[string]npyType{
	"b1": {bytesPerValue: 1, read: readBooleans},
	"i1": {bytesPerValue: 1, read: readNumbers[int8]},
	"i2": {bytesPerValue: 2, read: readNumbers[int16]},
	"i4": {bytesPerValue: 4, read: readNumbers[int32]},
	"i8": {bytesPerValue: 8, read: readNumbers[int64]},
	"u1": {bytesPerValue: 1, read: readNumbers[uint8]},
	"u2": {bytesPerValue: 2, read: readNumbers[uint16]},
	"u4": {bytesPerValue: 4, read: readNumbers[uint32]},
	"u8": {bytesPerValue: 8, read: readNumbers[uint64]},
	"f4": {bytesPerValue: 4, read: readNumbers[float32]},
	"f8": {bytesPerValue: 8, read: readNumbers[float64]},
}

type npyNumber interface {
	int8 | int16 | int32 | int64 | uint8 | uint16 | uint32 | uint64 | float32 | float64
}

func readNumbers[T npyNumber](reader *npy.Reader) (func(position int) float64, error) {
	var values []T
	if err := reader.Read(&values); err != nil {
		return nil, err
	}
	return func(position int) float64 { return float64(values[position]) }, nil
}

func readBooleans(reader *npy.Reader) (func(position int) float64, error) {
	var values []bool
	if err := reader.Read(&values); err != nil {
		return nil, err
	}
	storedAt := func(position int) float64 {
		if values[position] {
			return 1
		}
		return 0
	}
	return storedAt, nil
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
