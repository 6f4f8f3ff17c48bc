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
		if got := describe(rowsOf(data)); got != exampleRows {
			t.Errorf("%.70q: got %s", data, got)
		}
	}
}

// npyWithHeader returns a file of version 2 with the example's values as bytes.
func npyWithHeader(header string) []byte {
	data := mustAppend([]byte("\x93NUMPY\x02\x00"), binary.LittleEndian, uint32(len(header)))
	return append(append(data, header...), 1, 0, 1, 0, 1, 1)
}

func TestAHeaderMayBeSpeltInAnyWay(t *testing.T) {
	for _, header := range []string{
		"{'descr': '|u1', 'fortran_order': False, 'shape': (2, 3)}",
		"{u'descr': u'|u1', u'fortran_order': False, u'shape': (2L, 3L), }\n",
		`{"shape":(2,3,),"fortran_order":False,"descr":"uint8"}`,
		"{ 'fortran_order' : False , # by rows\n\t'shape' : ( 0x2 , 3 ) , 'descr' : '?' }",
	} {
		if got := describe(rowsOf(npyWithHeader(header))); got != exampleRows {
			t.Errorf("%q: got %s", header, got)
		}
	}
}

func TestNPYKeepsSignsAndFractions(t *testing.T) {
	for want, data := range map[string][]byte{
		"[-2 0.5 5.960464477539063e-08]": npyFile("<f2", cOrder, "(1, 3)", []uint16{0xc000, 0x3800, 1}),
		"[-300 7]":                       npyFile(">i2", cOrder, "(1, 2)", []int16{-300, 7}),
		"[-1.5]":                         npyFile("<f16", cOrder, "(1, 1)", []uint64{3 << 62, 0xbfff}),
	} {
		if got := describe(rowsOf(data)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAnUnusualArrayIsReadWithANote(t *testing.T) {
	for want, data := range map[string][]byte{
		"one dimension":           npyFile("|u1", cOrder, "(2,)", []uint8{1, 0}),
		"1 bytes after the first": npyFile("|u1", cOrder, "(1, 2)", []uint8{1, 0, 9}),
	} {
		table := mustOpen(t, data)
		if got := describe(table.Rows); got != "[1 0]" || !strings.Contains(fmt.Sprint(table.Notes), want) {
			t.Errorf("got %s with the notes %q, want %q", got, table.Notes, want)
		}
	}
}

func TestImagesInFortranOrderComeRowByRow(t *testing.T) {
	// Each value spells its own three indices, counted from 1.
	data := npyFile("|u1", fortranOrder, "(2, 2, 2)", []uint8{111, 211, 121, 221, 112, 212, 122, 222})
	if got := describe(rowsOf(data)); got != "[111 112 121 122][211 212 221 222]" {
		t.Errorf("got %s", got)
	}
}

func TestFaultyNPYIsRefusedWithItsCause(t *testing.T) {
	for want, data := range map[string][]byte{
		"takes 48 bytes, but the file has 8":   npyFile("<f8", cOrder, "(2, 3)", 1.0),
		"the array is empty":                   npyFile("<f8", cOrder, "(0, 3)", []float64{}),
		"a single number":                      npyFile("<f8", cOrder, "()", 1.0),
		"pickled Python objects":               npyFile("|O", cOrder, "(1, 1)", 1.0),
		"holds strings":                        npyFile("<U2", cOrder, "(1, 1)", 1.0),
		"imaginary parts":                      npyFile("<c8", cOrder, "(1, 1)", []float32{1, 1}),
		"depends on the processor":             npyFile("<f16", cOrder, "(1, 1)", []uint64{0, 0x3fff << 48}),
		"is damaged":                           npyFile("<f8", cOrder, "(1, -1)", 1.0),
		"named fields":                         npyWithHeader("{'descr': [('a', '<f8')], 'fortran_order': False, 'shape': (1,)}"),
		"+Inf in column 1":                     npyFile("<f2", cOrder, "(1, 1)", uint16(0x7c00)),
		"1: NaN in column 1 is not a finite":   npyFile("<f8", cOrder, "(1, 1)", math.NaN()),
		"the .npy file ends within its header": npyFile("<f8", cOrder, "(1, 1)", 1.0)[:50],
	} {
		if got := describe(rowsOf(data)); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
