package grid

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"slices"

	"codeberg.org/sbinet/npyio/npy"
)

// IsNPY reports whether data is in the format of numpy.save.
func IsNPY(data []byte) bool { return bytes.HasPrefix(data, npy.Magic[:]) }

// npyHeader admits only headers that the library reads without panicking.
var npyHeader = regexp.MustCompile(`^\{'descr': '([<>|](?:b1|[iu][1248]|f[48]))', 'fortran_order': (?:True|False), 'shape': \((?:\d{1,9}, ?)+\d{1,9}\), \} *\n$`)

// NPY yields the rows of an array of booleans, integers or floats. Dimensions after the
// first are laid end to end, so a stack of images gives a row for each.
func NPY(data []byte) Rows {
	return func(yield func(Row, error) bool) {
		values, shape, fortran, err := decodeNPY(data)
		if err != nil {
			yield(Row{Line: 1}, err)
			return
		}
		row := make([]float64, values.Len()/shape[0])
		for i := range shape[0] {
			for k := range row {
				at := i*len(row) + k
				if fortran {
					at = reversed(at, shape)
				}
				if row[k] = asFloat(values.Index(at)); math.IsNaN(row[k]) || math.IsInf(row[k], 0) {
					yield(Row{Line: i + 1}, fmt.Errorf("%v in column %d is not a finite number", row[k], k+1))
					return
				}
			}
			if !yield(Row{i + 1, row}, nil) {
				return
			}
		}
	}
}

func decodeNPY(data []byte) (values reflect.Value, shape []int, fortran bool, err error) {
	start, end := 10, 0
	if len(data) >= 12 {
		if end = start + int(binary.LittleEndian.Uint16(data[8:])); data[6] > 1 {
			start, end = 12, 12+int(binary.LittleEndian.Uint32(data[8:]))
		}
	}
	if end < start || end > len(data) {
		return values, nil, false, errors.New("the .npy file ends within its header")
	}
	match := npyHeader.FindSubmatch(data[start:end])
	if match == nil {
		return values, nil, false, fmt.Errorf("a .npy file needs two or more dimensions of booleans, integers, float32 or float64, but its header is %.100q", bytes.TrimSpace(data[start:end]))
	}
	reader, err := npy.NewReader(bytes.NewReader(data))
	if err != nil {
		return values, nil, false, err
	}
	shape, size := reader.Header.Descr.Shape, float64(match[1][2]-'0')
	for _, length := range shape {
		size *= float64(length)
	}
	if size == 0 || size != float64(len(data)-end) {
		return values, nil, false, fmt.Errorf("an array of shape %v takes %.0f bytes, but the file has %d, and it must not be empty", shape, size, len(data)-end)
	}
	slice := reflect.New(reflect.SliceOf(npyTypes[string(match[1][1:])]))
	err = reader.Read(slice.Interface())
	return slice.Elem(), shape, reader.Header.Descr.Fortran, err
}

var npyTypes = map[string]reflect.Type{
	"b1": reflect.TypeFor[bool](), "f4": reflect.TypeFor[float32](), "f8": reflect.TypeFor[float64](),
	"i1": reflect.TypeFor[int8](), "i2": reflect.TypeFor[int16](), "i4": reflect.TypeFor[int32](), "i8": reflect.TypeFor[int64](),
	"u1": reflect.TypeFor[uint8](), "u2": reflect.TypeFor[uint16](), "u4": reflect.TypeFor[uint32](), "u8": reflect.TypeFor[uint64](),
}

// reversed turns a position with the last index varying fastest into one with the first.
func reversed(position int, shape []int) int {
	result := 0
	for _, length := range slices.Backward(shape) {
		result, position = result*length+position%length, position/length
	}
	return result
}

func asFloat(value reflect.Value) float64 {
	switch {
	case value.CanInt():
		return float64(value.Int())
	case value.CanUint():
		return float64(value.Uint())
	case value.CanFloat():
		return value.Float()
	case value.Bool():
		return 1
	}
	return 0
}
