package grid

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
)

// An IDX file, the format of the MNIST images, starts with two zero bytes, a byte for the type of
// its values and a byte for the number of its dimensions. Then come the length of each dimension and
// the values, all big-endian.
const (
	idxTypeAt       = 2
	idxDimensionsAt = 3
	idxLengthsAt    = 4
	idxLengthBytes  = 4
)

// The types of value in an IDX file.
const (
	idxUint8   = 0x08
	idxInt8    = 0x09
	idxInt16   = 0x0b
	idxInt32   = 0x0c
	idxFloat32 = 0x0d
	idxFloat64 = 0x0e
)

var idxBytesPerValue = map[byte]int{
	idxUint8:   1,
	idxInt8:    1,
	idxInt16:   2,
	idxInt32:   4,
	idxFloat32: 4,
	idxFloat64: 8,
}

// isIDX reports whether data is in the format of the MNIST files.
func isIDX(data []byte) bool {
	if len(data) < idxLengthsAt || data[0] != 0 || data[1] != 0 {
		return false
	}
	_, knownType := idxBytesPerValue[data[idxTypeAt]]
	return knownType
}

func openIDX(data []byte) (*Table, error) {
	shape, body, err := splitIDX(data)
	if err != nil {
		return nil, err
	}
	valueType := data[idxTypeAt]
	bytesPerValue := idxBytesPerValue[valueType]
	if promised := arrayBytes(shape, bytesPerValue); promised != float64(len(body)) {
		return nil, wrongSizeError(shape, promised, len(body))
	}
	fill := func(values []float64, start int) {
		decodeIDXValues(values, valueType, body[start*bytesPerValue:])
	}
	return array{shape: shape, fill: fill}.table(IDXArray)
}

// splitIDX returns the shape that a file's header gives, and the bytes after the header.
func splitIDX(data []byte) (shape []int, body []byte, err error) {
	dimensions := int(data[idxDimensionsAt])
	if dimensions < 2 {
		return nil, nil, fmt.Errorf("an IDX file needs two or more dimensions, not %d; one of labels has no patterns",
			dimensions)
	}
	rest := data[idxLengthsAt:]
	if len(rest) < dimensions*idxLengthBytes {
		return nil, nil, errors.New("the IDX file ends within its header")
	}
	for range dimensions {
		shape = append(shape, int(binary.BigEndian.Uint32(rest)))
		rest = rest[idxLengthBytes:]
	}
	return shape, rest, nil
}

// decodeIDXValues fills values from the start of data.
func decodeIDXValues(values []float64, valueType byte, data []byte) {
	for i := range values {
		switch valueType {
		case idxUint8:
			values[i] = float64(data[i])
		case idxInt8:
			values[i] = float64(int8(data[i]))
		case idxInt16:
			values[i] = float64(int16(binary.BigEndian.Uint16(data[2*i:])))
		case idxInt32:
			values[i] = float64(int32(binary.BigEndian.Uint32(data[4*i:])))
		case idxFloat32:
			values[i] = float64(math.Float32frombits(binary.BigEndian.Uint32(data[4*i:])))
		case idxFloat64:
			values[i] = math.Float64frombits(binary.BigEndian.Uint64(data[8*i:]))
		}
	}
}
