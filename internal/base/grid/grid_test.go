package grid

import (
	"encoding/binary"
	"fmt"
	"math"
	"testing"
)

// exampleRows is how describe shows the table that most tests write in their own ways.
const exampleRows = "[1 0 1][0 1 1]"

// describe shows the values of all rows, or else the first error with its line.
func describe(rows Rows) string {
	text := ""
	for row, err := range rows {
		if err != nil {
			return fmt.Sprint(row.Line, ": ", err)
		}
		text += fmt.Sprint(row.Values)
	}
	return text
}

const testLimit = 1 << 20

// rowsOf reads data in whichever format it has. An error about the whole file comes on line 1.
func rowsOf(data []byte) Rows {
	table, err := Open(data, testLimit)
	if err != nil {
		return func(yield func(Row, error) bool) { yield(Row{Line: 1}, err) }
	}
	return table.Rows
}

func mustOpen(t *testing.T, data []byte) *Table {
	t.Helper()
	table, err := Open(data, testLimit)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestRowsCanBeLeftAndReadAgain(t *testing.T) {
	values := []uint8{1, 0, 1, 0, 1, 1}
	for _, data := range [][]byte{
		[]byte(",a,b,c\nx,1,0,1\ny,0,1,1\n"),
		npyFile("|u1", cOrder, "(2, 3)", values),
		idxFile(idxUint8, []uint32{2, 3}, values),
	} {
		rows := rowsOf(data)
		for _, err := range rows {
			if err != nil {
				t.Fatal(err)
			}
			break
		}
		if got := describe(rows); got != exampleRows {
			t.Errorf("%.20q: got %s", data, got)
		}
	}
}

// mustAppend appends fixed-size values to the start of a binary file.
func mustAppend(data []byte, order binary.ByteOrder, values any) []byte {
	data, err := binary.Append(data, order, values)
	if err != nil {
		panic(err)
	}
	return data
}

// Whatever is read must be rows of finite numbers.
func FuzzRows(f *testing.F) {
	for _, text := range exampleTexts {
		f.Add([]byte(text))
	}
	f.Add(npyFile("<i2", fortranOrder, "(2, 1, 2)", []int16{1, 0, 0, 1}))
	f.Add(idxFile(idxFloat32, []uint32{2, 1, 2}, []float32{1, 0, 0, 1}))
	f.Add(npyFile("<f2", cOrder, "(2L,)", []uint16{0x3c00, 1}))
	f.Add(npyFile("<c32", cOrder, "(1, 1)", []uint64{1 << 63, 0x3fff, 0, 0}))
	for text := range doubtfulTexts {
		f.Add([]byte(text))
	}
	for _, data := range savedByPython(f) {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		valuesRead := 0 // a small sparse file may stand for very many
		for row, err := range rowsOf(data) {
			valuesRead += len(row.Values)
			if valuesRead > testLimit {
				break
			}
			if row.Line < 1 {
				t.Errorf("a row is on line %d", row.Line)
			}
			if err != nil {
				continue
			}
			if len(row.Values) == 0 {
				t.Errorf("line %d has no values", row.Line)
			}
			for _, value := range row.Values {
				if math.IsNaN(value) || math.IsInf(value, 0) {
					t.Errorf("line %d holds %v", row.Line, value)
				}
			}
		}
	})
}
