package grid

import (
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

func dump(rows Rows) string {
	text := ""
	for row, err := range rows {
		if err != nil {
			return fmt.Sprint(row.Line, ": ", err)
		}
		text += fmt.Sprint(row.Values)
	}
	return text
}

const want = "[1 0 1][0 1 1]"

var forms = []string{
	"1 0 1\n0 1 1", "1,0,1\n0,1,1\n", "1;0;1\n0;1;1\n", "1\t0\t1\n0\t1\t1\n", "1,0;0,0;1,0\n0,0;1,0;1,0\n", "1|0|1\n0|1|1\n",
	"1.000000000000000000e+00 0.0e+00 1.\n  0 1.0D+00 1d0\n", "TRUE,FALSE,True\nfalse,TRUE,TRUE\n", "\"1\",\"0\",\"1\"\n\"0\",\"1\",\"1\"\n",
	"# name: H\n# type: matrix\n 1 0 1\n 0 1 1\n\n", "My matrix 2,,\n,,\n1,0,1,,\n,,,\n0,1,1,,\n", "sep=;\n;1;0;1\n;0;1;1\n",
	",0,1,2\n0,1,0,1\n1,0,1,1\n", "0,1,2\n1,0,1\n0,1,1\n", "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,1\n\"2\",0,1,1\n", "Var1,Var2,Var3\n1,0,1\n0,1,1\n",
	"[[1 0 1]\n [0 1 1]]\n", "H = [1 0 1; 0 1 1];\n", "array([[1, 0, 1],\n       [0, 1, 1]])\n", "[[1,0,1],[0,1,1]]",
}

func TestEveryWayToWriteATableGivesItsNumbers(t *testing.T) {
	for _, text := range forms {
		if got := dump(Text(text)); got != want {
			t.Errorf("%q: got %s", text, got)
		}
	}
	for text, want := range map[string]string{
		"#DIV/0!,0,1\n0,1,1\n": `1: "#DIV/0!" in column 1 is not a number`,
		"1,0,1\n0,,1\n":        `2: "" in column 2 is not a number`, "1 0 1\n\n0 nan 1\n": `3: "nan" in column 2 is not a number`, "1 x 1\n0 1 1\n": `1: "x" in column 2 is not a number`,
	} {
		if got := dump(Text(text)); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

// saved returns an array as numpy.save writes it.
func saved(descr, fortran, shape string, order binary.ByteOrder, values any) []byte {
	header := fmt.Sprintf("%-117s\n", fmt.Sprintf("{'descr': '%s', 'fortran_order': %s, 'shape': %s, }", descr, fortran, shape))
	data, _ := binary.Append([]byte("\x93NUMPY\x01\x00\x76\x00"+header), order, values)
	return data
}

func TestNPYOfEveryTypeAndOrder(t *testing.T) {
	little, big := binary.LittleEndian, binary.BigEndian
	for _, data := range [][]byte{
		saved("|b1", "False", "(2, 3)", little, []bool{true, false, true, false, true, true}),
		saved("|u1", "False", "(2, 1, 3)", little, []uint8{1, 0, 1, 0, 1, 1}),
		saved("<i8", "True", "(2, 3)", little, []int64{1, 0, 0, 1, 1, 1}),
		saved(">f4", "False", "(2, 3)", big, []float32{1, 0, 1, 0, 1, 1}),
		saved(">i2", "True", "(2, 3, 1)", big, []int16{1, 0, 0, 1, 1, 1}),
	} {
		if got := dump(NPY(data)); got != want {
			t.Errorf("%.70q: got %s", data, got)
		}
	}
	for want, data := range map[string][]byte{
		"takes 48 bytes, but the file has 8":   saved("<f8", "False", "(2, 3)", little, 1.0),
		"two or more dimensions":               saved("<f8", "False", "(1,)", little, 1.0),
		"booleans, integers":                   saved("|O", "False", "(1, 1)", little, 1.0),
		"1: NaN in column 1 is not a finite":   saved("<f8", "False", "(1, 1)", little, math.NaN()),
		"the .npy file ends within its header": saved("<f8", "False", "(1, 1)", little, 1.0)[:50],
	} {
		if got := dump(NPY(data)); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// Whatever is read must be rows of finite numbers.
func FuzzRows(f *testing.F) {
	for _, text := range forms {
		f.Add([]byte(text))
	}
	f.Add(saved("<i2", "True", "(2, 1, 2)", binary.LittleEndian, []int16{1, 0, 0, 1}))
	f.Fuzz(func(t *testing.T, data []byte) {
		rows := Text(string(data))
		if IsNPY(data) {
			rows = NPY(data)
		}
		for row, err := range rows {
			if row.Line < 1 || err == nil && (len(row.Values) == 0 || slices.ContainsFunc(row.Values, func(v float64) bool { return math.IsNaN(v) || math.IsInf(v, 0) })) {
				t.Errorf("got %v, %v", row, err)
			}
		}
	})
}
