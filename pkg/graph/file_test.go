package graph

import (
	"crypto/sha256"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/acam/internal/base/grid"
)

const testdata = "../../testdata/"

// parse reads the content of a file.
func parse(content string, order Order) (File, *syntaxError) {
	table, err := grid.Open([]byte(content), 1<<20)
	if err != nil {
		return File{}, errorAt(1, "%v", err)
	}
	m, problem := parseAnyFormat(table)
	if problem != nil {
		return File{}, problem
	}
	return m.orient(order), nil
}

// lists prints the nodes that have inputs.
func lists(g *Bipartite) string {
	text := fmt.Sprint(g.Inputs())
	for node := range g.Nodes() {
		if len(g.InputsOf(node)) > 0 {
			text += fmt.Sprint(g.InputsOf(node))
		}
	}
	return text
}

func TestEveryFormOfTheHammingCodeIsTheSameGraph(t *testing.T) {
	for name, want := range map[string]File{
		"hamming.alist":               {Format: "alist", Order: InputsFirst},
		"hamming-comments-crlf.alist": {Format: "alist", Order: InputsFirst},
		"hamming-reduced.alist":       {Format: "reduced alist", Order: InputsFirst},
		"hamming-rows-first.alist":    {Format: "alist", Order: NodesFirst},
		"hamming.mtx":                 {Format: "Matrix Market", Order: NodesFirst},
	} {
		got := must(ReadFile(testdata+name, AutoOrder))
		if lists(got.Graph) != "7[0 1 2 4][1 2 3 5][0 2 3 6]" || got.Format != want.Format || got.Order != want.Order {
			t.Errorf("%s: read %s as %s in order %v", name, lists(got.Graph), got.Format, got.Order)
		}
	}
	if g := must(ReadFile(testdata+"hamming.alist", NodesFirst)).Graph; g.Inputs() != 3 || g.Nodes() != 7 {
		t.Errorf("overriding the order gave %s", lists(g))
	}
}

const sparseCode = "testdata/sparse-code.npz"

func TestASparseMatrixFromSciPyIsACode(t *testing.T) {
	file := must(ReadFile(sparseCode, AutoOrder))
	if got := lists(file.Graph); got != "7[0 1 3 4][0 2 3 5][1 2 3 6]" || file.Format != "SciPy sparse matrix" {
		t.Errorf("read %s as %s", got, file.Format)
	}
	_, problem := parseSparse(&grid.Sparse{Rows: 2, Columns: 2, Entries: []grid.Entry{{Row: 1, Value: 2}}})
	if problem == nil || problem.line != 2 {
		t.Errorf("an entry of 2 in row 2 gave %v", problem)
	}
}

func TestDoubtsAboutATableBecomeItsWarning(t *testing.T) {
	for text, want := range map[string]string{
		"1,1,0,\n0,1,0,\n":           "every row ends in an empty cell",
		"0,1,1\n1,0,1\n2,1,0\n":      "column 1 counts the rows",
		"a,b,target\n1,1,0\n0,1,1\n": `column 3 is called "target"`,
	} {
		if file, problem := parse(text, AutoOrder); problem != nil || !strings.Contains(file.Warning, want) {
			t.Errorf("%q: %v, warning %q", text, problem, file.Warning)
		}
	}
}

func TestUnusualButValidFiles(t *testing.T) {
	const want = "3[0 1][1]"
	for _, text := range []string{
		"3 2\n2 2\n1 2 0\n2 1\n1\n1 2\n\n1 2\n2\n",    // an unpadded empty list
		"3 2 2 2 1 2 0 2 1 1 0 1 2 0 0 1 2 2 0",       // one line
		"3 2\n2 2\n1 2 0\n2 1\n1 0\n2 1\n0 0\n",       // no second set of lists
		"3\t2 // size\n2 2\n1 0\n1 2\n0 0 % unused\n", // reduced, with comments
		"%%MatrixMarket matrix array real general\n2 3\n1.0\n0\n1e0\n1\n0\n0\n",
		"%%MatrixMarket matrix coordinate real general\n2 3 3\n1 1 1.0D+00\n1 2 0.1d1\n2 2 1\n",
		"1,1,0\n0,1,0\n", "1.000000000000000000e+00 1.0 0.0\n0 1 0\n", "3 2 1\n0 0 -1\n-1 0 -1\n",
		"3 2 1\n0 0 -\n– 0 —\n", "V1 V2 V3\n1 1 1 0\n2 0 1 0\n", "1,2,3\n1,1,0\n0,1,0\n",
		"id,a,b,c\n0,1,1,0\n1,0,1,0\n", "Base matrix\n3 2 1\n0 0 -1\n-1 0 -1\n",
		"3\t2\t1\n\t0\t0\t-1\n\t-1\t0\t-1\n", "\t3\t2\n2\t2\n1\t0\n1\t2\n0\t0\n",
		"%%matrixmarket Matrix Coordinate Pattern General\n2 3 3\n2 2\n1 1\n1 2\n",
		"%%MatrixMarket matrix coordinate integer general\n2 3 4\n2 2 1\n1 1 1\n1 2 1\n2 3 0\n",
	} {
		if file, problem := parse(text, AutoOrder); problem != nil || lists(file.Graph) != want {
			t.Errorf("%q: %v", text, problem)
		}
	}
	for _, text := range []string{"coordinate pattern symmetric\n2 2 2\n1 1\n2 1\n", "array integer symmetric\n2 2\n1\n1\n0\n"} {
		if file, problem := parse("%%MatrixMarket matrix "+text, AutoOrder); problem != nil || lists(file.Graph) != "2[0 1][0]" {
			t.Errorf("%q: %v", text, problem)
		}
	}
}

func TestBrokenFilesAreRefusedByLineAndCause(t *testing.T) {
	for name, want := range map[string]string{
		"bad-index.alist":          ":5: index 9 is outside 1 to 3",
		"bad-lists-disagree.alist": ":14: the two sets of lists disagree",
		"bad-truncated.alist":      ":8: the file is truncated",
		"missing":                  ": no such file",
	} {
		if _, err := ReadFile(testdata+name, AutoOrder); err == nil || !strings.Contains(err.Error(), name+want) {
			t.Errorf("got %v, want %s%s", err, name, want)
		}
	}
	const market = "%%MatrixMarket matrix coordinate integer general\n"
	for text, want := range map[string]string{
		"":                            "1 the file is empty",
		"1 1 0 1\n0 1 1\n":            "2 this row of the table has 3 entries, but the first has 4",
		"1,1,0\n0,2,1\n":              "2 entry 2 of the table is neither 0 nor 1",
		"0 -1 1 2\n2 1 -1 0\n":        "1 this looks like a base matrix of 4 columns and 2 rows whose first line is missing",
		"3 1 2 0\n2 - 0 -\n":          "1 this looks like a base matrix of 4 columns",
		"0 - - -\n- 0 1 -\n":          "1 this looks like a base matrix of 4 columns",
		"3 1 2 0 4\n2 4 0 1 1\n":      "1 entry 3 of the table is neither 0 nor 1; only binary codes can be read, and a quasi",
		"1 -1 1 1\n-1 1 1 1\n":        "1 entry -1 of the table is neither 0 nor 1",
		"a,b,c,d\n1,1,0,\n0,1,1,\n":   `2 column 4, which the header calls "d", is empty`,
		"4 2 3\n0 -1 1 3\n":           "2 the shift 3 is not below the lifting size",
		"4 2 3\n0 -1 1 2\n":           "2 the file is truncated",
		"4 1 3\n0 -1 1 2\n0 -1 1 2\n": "3 only one puncturing line",
		"2 1 9000000\n0 0\n":          "1 a graph of 18000000 by 9000000 is outside the limits",
		"16 8 64\n2 4\n":              "1 a header of three numbers marks a non-binary code",
		"2000000000 3\n1 1\n1\n":      "1 a graph of 2000000000 by 3 is outside the limits",
		"3 2\n2 2\n1 2 0\n2 1\n1\n1 2\n1 2\n2\n3 3\n":        "9 unexpected number 3 after the last list",
		"3 2\n2 2\n1 2 x\n":                                  `3 "x" is not a whole number`,
		"3 2\n2 2\n1 2 0\n2 1\n1\n2 2\n":                     "6 index 2 appears twice",
		"3 2\n2 2\n1 2 0\n2 1\n1\n2\n1 2\n2":                 "6 list 2 does not have the 2 entries",
		"3 2\n2 2\n1 0\n1 2\n":                               "4 the header announces 3 lists, but the file has 2",
		market + "2 3 1\n1 1 3\n":                            `3 entry "3" is neither 0 nor 1`,
		market + "2 3 2\n1 1 1\n":                            "3 the file is truncated",
		market + "2 3 2\n1 1 1\n1 1 1\n":                     "4 row 1, column 1 was already given on line 3",
		market + "2 3 1\n0 1 1\n":                            "3 \"0 1 1\" does not start with a row",
		market + "2 3 1\n1 1 1\n2 2 1\n":                     "4 more than the 1 entries",
		market + "2 3 900000000\n":                           "2 900000000 entries are above the limit",
		"%%MatrixMarket matrix coordinate complex general\n": "1 cannot read Matrix Market type",
	} {
		if _, problem := parse(text, AutoOrder); problem == nil || !strings.HasPrefix(fmt.Sprint(problem.line, " ", problem.cause), want) {
			t.Errorf("%q: got %v, want %s", text, problem, want)
		}
	}
}

// ACAM_MATRICES names a folder of published matrices with a SOURCES.tsv.
func TestPublishedMatrices(t *testing.T) {
	folder := os.Getenv("ACAM_MATRICES")
	if folder == "" {
		t.Skip("ACAM_MATRICES is not set")
	}
	checkSources(t, folder)
	checkSources(t, filepath.Join(folder, "quasi-cyclic"))
}

func checkSources(t *testing.T, folder string) {
	sources := csv.NewReader(strings.NewReader(string(must(os.ReadFile(filepath.Join(folder, "SOURCES.tsv"))))))
	sources.Comma = '\t'
	for _, row := range must(sources.ReadAll())[1:] {
		file, err := ReadFile(filepath.Join(folder, row[0]), AutoOrder)
		if err != nil {
			if row[3] != "refuse" || !strings.Contains(err.Error(), "non-binary") {
				t.Error(err)
			}
			continue
		}
		g := file.Graph
		if got, want := fmt.Sprint(g.Inputs(), g.Nodes(), g.ParityChecks().NullSpace().Dimension()), strings.Join(row[1:4], " "); got != want {
			t.Errorf("%s: inputs, constraints and log2 states are %s, want %s", row[0], got, want)
		}
	}
}

// Whatever is accepted must be a sound graph that survives both writers.
func FuzzParse(f *testing.F) {
	for _, path := range must(filepath.Glob(testdata + "*")) {
		f.Add(string(must(os.ReadFile(path))))
	}
	f.Add("%%MatrixMarket matrix array real symmetric\n2 2\n1\n0\n1\n")
	f.Add("4 2 3\n0 1 -1 0\n2 -1 0 1\n1 1 0 1\n")
	f.Add("1,0\n1,1\n0,1\n")
	f.Add("4 2 3\n0 1 - 0\n2 - 0 1\n")
	f.Add("\"V1\" \"V2\"\n\"1\" 1 0\n\"2\" 1 1\n")
	f.Add("id,0,1,2\n0,1,0,1,\n1,1,1,0,\n")
	f.Add(string(must(os.ReadFile(sparseCode))))
	f.Fuzz(func(t *testing.T, text string) {
		file, problem := parse(text, AutoOrder)
		if problem != nil || file.Graph.Inputs()+file.Graph.Nodes() > 2000 {
			return
		}
		checkWellFormed(t, file.Graph)
		var alist, market strings.Builder
		if file.Graph.WriteAlist(&alist) != nil || file.Graph.WriteMatrixMarket(&market) != nil {
			t.Fatal("cannot write")
		}
		for _, written := range []string{alist.String(), market.String()} {
			if again, problem := parse(written, AutoOrder); problem != nil || lists(again.Graph) != lists(file.Graph) {
				t.Fatalf("%q does not read back: %v", written, problem)
			}
		}
	})
}

// MATLAB's manual lifts this base matrix in its page on ldpcQuasiCyclicMatrix.
func TestQuasiCyclicBlocksShiftToTheRight(t *testing.T) {
	const base, want = "0 -1 1 2\n2 1 -1 0\n", "12[0 7 11][1 8 9][2 6 10][2 4 9][0 5 10][1 3 11]"
	for text, warning := range map[string]string{"4 2 3\n\n" + base: "", "2,4,3\n" + base: "", "4 2 3\n" + base + "\n1 0 1 1\n": "the 3 punctured inputs"} {
		if file, problem := parse(text, AutoOrder); problem != nil || lists(file.Graph) != want || !strings.Contains(file.Warning, warning) || (warning == "") != (file.Warning == "") {
			t.Errorf("%q: %v, warning %q", text, problem, file.Warning)
		}
	}
}

func TestMoreConstraintsThanInputs(t *testing.T) {
	g := must(New(3, [][]int{{0, 1}, {1, 2}, {0, 2}, {0, 1}}))
	var ours strings.Builder
	if err := g.WriteAlist(&ours); err != nil {
		t.Fatal(err)
	}
	if file, _ := parse(ours.String(), AutoOrder); lists(file.Graph) != lists(g) || file.Warning != "" {
		t.Errorf("our own file came back as %s, with the warning %q", lists(file.Graph), file.Warning)
	}
	foreign := strings.ReplaceAll(ours.String(), "\t", "")
	if file, _ := parse(foreign, AutoOrder); !strings.Contains(file.Warning, "4 inputs and 3 constraint nodes, with 2^2 stable states. Inputs first, it is 3 inputs and 4 constraint nodes, with 2^1") {
		t.Errorf("an ambiguous file gave the warning %q", file.Warning)
	}
	if file, _ := parse(foreign, NodesFirst); file.Warning+must(ReadFile(testdata+"hamming-rows-first.alist", AutoOrder)).Warning != "" {
		t.Error("an order that was given, or that is the only one to make a code, got a warning")
	}
	if g.Digest() != fmt.Sprintf("%x", sha256.Sum256([]byte("3 4\n3 2\n3 3 2\n2 2 2 2\n1 3 4\n1 2 4\n2 3 0\n1 2\n2 3\n1 3\n1 2\n"))) {
		t.Error("the digest has changed, and with it every stored result of a graph file")
	}
}
