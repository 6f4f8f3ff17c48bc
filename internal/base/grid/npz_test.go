package grid

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// savedByPython returns the files that testdata/make.py wrote, by their paths.
func savedByPython(t testing.TB) map[string][]byte {
	t.Helper()
	paths, _ := filepath.Glob("testdata/*.np[yz]")
	if len(paths) == 0 {
		t.Fatal("testdata has no arrays")
	}
	files := map[string][]byte{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files[path] = data
	}
	return files
}

func TestWhatNumPyAndSciPySaveGivesItsNumbers(t *testing.T) {
	for path, data := range savedByPython(t) {
		rows := rowsOf(data)
		if got := describe(rows) + describe(rows); got != exampleRows+exampleRows {
			t.Errorf("%s, read twice: got %s", path, got)
		}
	}
}

type zipMembers = map[string][]byte

func zipFile(members zipMembers) []byte {
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	for name, content := range members {
		member, _ := writer.CreateHeader(&zip.FileHeader{Name: name}) // a Buffer never fails
		_, _ = member.Write(content)
	}
	_ = writer.Close()
	return archive.Bytes()
}

func vector(values ...int32) []byte {
	return npyFile("<i4", cOrder, fmt.Sprintf("(%d,)", len(values)), values)
}

// csrWith returns a small sparse matrix in which some arrays are replaced.
func csrWith(changes zipMembers) []byte {
	members := zipMembers{
		"format.npy":  npyFile("|S3", cOrder, "()", []byte("csr")),
		"shape.npy":   vector(2, 3),
		"data.npy":    vector(1, 1),
		"indices.npy": vector(0, 2),
		"indptr.npy":  vector(0, 1, 2),
	}
	maps.Copy(members, changes)
	return zipFile(members)
}

func TestFaultyNPZIsRefusedWithItsCause(t *testing.T) {
	for want, data := range map[string][]byte{
		"holds 2 arrays (x, y)":     zipFile(zipMembers{"x.npy": vector(1), "y.npy": vector(1)}),
		"without a NumPy array":     zipFile(zipMembers{"sheet.xml": nil}),
		"is not a NumPy array":      zipFile(zipMembers{"x.npy": []byte("1 0")}),
		"larger than the limit":     zipFile(zipMembers{"x.npy": make([]byte, testLimit+1)}),
		"damaged or cut short":      csrWith(nil)[:100],
		"pickled":                   csrWith(zipMembers{"data.npy": npyFile("|O", cOrder, "(2,)", 1.0)}),
		"at (1, 3), outside":        csrWith(zipMembers{"indices.npy": vector(0, 3)}),
		"do not fit together":       csrWith(zipMembers{"indptr.npy": vector(0, 1, 3)}),
		"is outside the limits":     csrWith(zipMembers{"shape.npy": vector(2, MaxColumns+1)}),
		"two dimensions, not 1":     csrWith(zipMembers{"shape.npy": vector(2)}),
		`lacks the array "offsets"`: csrWith(zipMembers{"format.npy": npyFile("|S3", cOrder, "()", []byte("dia"))}),
	} {
		if got := describe(rowsOf(data)); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// A change to an archive's bytes spoils its checksums, so this fuzzer changes the arrays within.
func FuzzSparse(f *testing.F) {
	for _, format := range []string{"csr", "csc", "coo", "dia"} {
		f.Add(format, vector(1, 1), vector(0, 2), vector(0, 1, 2))
	}
	f.Add("bsr", npyFile("|u1", cOrder, "(1, 2, 1)", []uint8{1, 1}), vector(2), vector(0, 1))
	f.Add("dia", npyFile("|u1", cOrder, "(1, 2)", []uint8{1, 1}), vector(-1), vector(0))
	f.Fuzz(func(t *testing.T, format string, data, first, second []byte) {
		file := csrWith(zipMembers{
			"format.npy": npyFile("|S3", cOrder, "()", []byte(format)), "data.npy": data,
			"indices.npy": first, "col.npy": first, "offsets.npy": first,
			"indptr.npy": second, "row.npy": second,
		})
		for row, err := range rowsOf(file) {
			if err == nil && len(row.Values) != 3 {
				t.Errorf("row %d has %d values", row.Line, len(row.Values))
			}
		}
	})
}
