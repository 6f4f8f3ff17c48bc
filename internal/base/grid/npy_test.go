package grid

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"testing"
)

// The values of fortran_order in a header.
const (
	cOrder       = "False"
	fortranOrder = "True"
)

// npyFile returns an array as numpy.save writes it.
func npyFile(typeName, order, shape string, values any) []byte {
	const start = "\x93NUMPY\x01\x00\x76\x00" // version 1.0, and a header of 118 bytes
	dictionary := fmt.Sprintf("{'descr': '%s', 'fortran_order': %s, 'shape': %s, }", typeName, order, shape)
	data := fmt.Appendf(nil, "%s%-117s\n", start, dictionary)
	if strings.HasPrefix(typeName, ">") {
		return mustAppend(data, binary.BigEndian, values)
	}
	return mustAppend(data, binary.LittleEndian, values)
}

func TestNPYOfEveryTypeAndOrder(t *testing.T) {
	for _, data := range [][]byte{
		npyFile("|b1", cOrder, "(2, 3)", []bool{true, false, true, false, true, true}),
		npyFile("|i1", cOrder, "(2, 3)", []int8{1, 0, 1, 0, 1, 1}),
		npyFile(">i2", fortranOrder, "(2, 3, 1)", []int16{1, 0, 0, 1, 1, 1}),
		npyFile("<i4", cOrder, "(2, 3)", []int32{1, 0, 1, 0, 1, 1}),
		npyFile("<i8", fortranOrder, "(2, 3)", []int64{1, 0, 0, 1, 1, 1}),
		npyFile("|u1", cOrder, "(2, 1, 3)", []uint8{1, 0, 1, 0, 1, 1}),
		npyFile("<u2", cOrder, "(2, 3)", []uint16{1, 0, 1, 0, 1, 1}),
		npyFile("<u4", cOrder, "(2, 3)", []uint32{1, 0, 1, 0, 1, 1}),
		npyFile(">u8", cOrder, "(2, 3)", []uint64{1, 0, 1, 0, 1, 1}),
		npyFile(">f4", cOrder, "(2, 3)", []float32{1, 0, 1, 0, 1, 1}),
		npyFile("<f8", cOrder, "(2, 3)", []float64{1, 0, 1, 0, 1, 1}),
	} {
		if got := describe(NPY(data)); got != exampleRows {
			t.Errorf("%.70q: got %s", data, got)
		}
	}
}

func TestImagesInFortranOrderComeRowByRow(t *testing.T) {
	// Each value spells its own three indices, counted from 1.
	data := npyFile("|u1", fortranOrder, "(2, 2, 2)", []uint8{111, 211, 121, 221, 112, 212, 122, 222})
	if got := describe(NPY(data)); got != "[111 112 121 122][211 212 221 222]" {
		t.Errorf("got %s", got)
	}
}

func TestFaultyNPYIsRefusedWithItsCause(t *testing.T) {
	for want, data := range map[string][]byte{
		"takes 48 bytes, but the file has 8":   npyFile("<f8", cOrder, "(2, 3)", 1.0),
		"takes 1 bytes, but the file has 8":    npyFile("|u1", cOrder, "(1, 1)", 1.0),
		"takes 0 bytes":                        npyFile("<f8", cOrder, "(0, 3)", []float64{}),
		"two or more dimensions":               npyFile("<f8", cOrder, "(1,)", 1.0),
		"booleans, integers":                   npyFile("|O", cOrder, "(1, 1)", 1.0),
		"but its header is":                    npyFile("<c8", cOrder, "(1, 1)", 1.0),
		"1: NaN in column 1 is not a finite":   npyFile("<f8", cOrder, "(1, 1)", math.NaN()),
		"the .npy file ends within its header": npyFile("<f8", cOrder, "(1, 1)", 1.0)[:50],
	} {
		if got := describe(NPY(data)); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
