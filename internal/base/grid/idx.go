package grid

import (
	"encoding/binary"
	"fmt"
	"math"
)

// idxSizes holds the bytes of a value, by the third byte of an IDX file.
var idxSizes = map[byte]int{0x08: 1, 0x09: 1, 0x0b: 2, 0x0c: 4, 0x0d: 4, 0x0e: 8}

// IsIDX reports whether data is in the format of the MNIST files.
func IsIDX(data []byte) bool { return len(data) >= 4 && data[0]|data[1] == 0 && idxSizes[data[2]] > 0 }

// IDX yields the rows of such an array, as NPY does. It also returns the length of the last
// dimension, if there are three or more.
func IDX(data []byte) (rows Rows, width int) {
	fail := func(format string, args ...any) (Rows, int) {
		return func(yield func(Row, error) bool) { yield(Row{Line: 1}, fmt.Errorf(format, args...)) }, 0
	}
	kind, size, shape := data[2], idxSizes[data[2]], make([]uint32, data[3])
	header, err := binary.Decode(data[4:], binary.BigEndian, shape)
	if len(shape) < 2 {
		return fail("an IDX file needs two or more dimensions, not %d; one of labels has no patterns", len(shape))
	} else if err != nil {
		return fail("the IDX file ends within its header")
	}
	data = data[4+header:]
	want := float64(size)
	for _, length := range shape {
		want *= float64(length)
	}
	if want == 0 || want != float64(len(data)) {
		return fail("an array of shape %v takes %.0f bytes, but the file has %d, and it must not be empty", shape, want, len(data))
	}
	if len(shape) > 2 {
		width = int(shape[len(shape)-1])
	}
	return func(yield func(Row, error) bool) {
		values := make([]float64, len(data)/size/int(shape[0]))
		for i := range int(shape[0]) {
			for k := range values {
				if values[k] = idxValue(kind, data[(i*len(values)+k)*size:]); math.IsNaN(values[k] - values[k]) {
					yield(Row{Line: i + 1}, fmt.Errorf("%v in column %d is not a finite number", values[k], k+1))
					return
				}
			}
			if !yield(Row{i + 1, values}, nil) {
				return
			}
		}
	}, width
}

func idxValue(kind byte, data []byte) float64 {
	switch kind {
	case 0x08:
		return float64(data[0])
	case 0x09:
		return float64(int8(data[0]))
	case 0x0b:
		return float64(int16(binary.BigEndian.Uint16(data)))
	case 0x0c:
		return float64(int32(binary.BigEndian.Uint32(data)))
	case 0x0d:
		return float64(math.Float32frombits(binary.BigEndian.Uint32(data)))
	}
	return math.Float64frombits(binary.BigEndian.Uint64(data))
}
