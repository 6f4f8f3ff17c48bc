package grid

import (
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"testing"
)

// idxFile returns an array in the format of the MNIST files.
func idxFile(valueType byte, shape []uint32, values any) []byte {
	data := []byte{0, 0, valueType, byte(len(shape))}
	data = mustAppend(data, binary.BigEndian, shape)
	return mustAppend(data, binary.BigEndian, values)
}

func TestIDXOfEveryType(t *testing.T) {
	shape := []uint32{2, 2}
	for want, data := range map[string][]byte{
		"[1 200][3 4]":    idxFile(idxUint8, shape, []uint8{1, 200, 3, 4}),
		"[1 -2][3 4]":     idxFile(idxInt8, shape, []int8{1, -2, 3, 4}),
		"[1 -300][3 4]":   idxFile(idxInt16, shape, []int16{1, -300, 3, 4}),
		"[1 -70000][3 4]": idxFile(idxInt32, shape, []int32{1, -70000, 3, 4}),
		"[1 -0.5][3 4]":   idxFile(idxFloat32, shape, []float32{1, -0.5, 3, 4}),
		"[1 -0.1][3 4]":   idxFile(idxFloat64, shape, []float64{1, -0.1, 3, 4}),
	} {
		if got := describe(rowsOf(data)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAnArrayKeepsTheShapeOfItsEntries(t *testing.T) {
	for _, data := range [][]byte{
		idxFile(idxUint8, []uint32{2, 3, 4, 1}, make([]uint8, 24)),
		npyFile("|u1", cOrder, "(2, 3, 4, 1)", make([]uint8, 24)),
	} {
		if got := mustOpen(t, data).EntryShape; !slices.Equal(got, []int{3, 4, 1}) {
			t.Errorf("%.20q: got %v", data, got)
		}
	}
}

func TestFaultyIDXIsRefusedWithItsCause(t *testing.T) {
	sound := idxFile(idxInt16, []uint32{1, 2}, []int16{1, 0})
	for want, data := range map[string][]byte{
		"takes 4 bytes, but the file has 3":   sound[:len(sound)-1],
		"the IDX file ends within its header": sound[:11],
		"two or more dimensions, not 1":       idxFile(idxUint8, []uint32{1}, uint8(7)),
		"2: +Inf in column 1 is not a finite": idxFile(idxFloat64, []uint32{2, 1}, []float64{1, math.Inf(1)}),
	} {
		if got := describe(rowsOf(data)); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
