package table

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// asWritten is a result as runexp writes it.
const asWritten = `graph,corruption,beta,instance,trials,time
irregular,0.04,inf,0,100000,12.125
irregular,0.125,inf,1,100000,7
`

// edited returns asWritten with each old text of the pairs replaced by the new one that follows it.
func edited(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(asWritten) }

func mustParse(t *testing.T, text string, knownHeaders ...[]string) *Table {
	t.Helper()
	table, err := parse("a.csv", text, knownHeaders...)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return table
}

// describe shows every cell of a table with the name of its column.
func describe(table *Table) string {
	text := ""
	for _, row := range table.Rows() {
		text += row.Describe(table.Header()) + "\n"
	}
	return text
}

func TestSpreadsheetFormsReadAlike(t *testing.T) {
	want := mustParse(t, asWritten)
	for name, text := range map[string]string{
		"semicolons":           edited(",", ";", ".", ","),
		"separator announced":  "sep=;\n" + edited(",", ";", ".", ","),
		"tabs":                 edited(",", "\t"),
		"spaces":               edited(",", " , "),
		"title and empty rows": "My results,,\n,,\n" + edited("\n", ",,\n,,,\n"),
		"capitals":             edited("instance", "Instance", "inf", "Inf"),
		"formatted numbers":    edited("100000", "1.00E+05", "0.04", "4.00%", ",7", ",7.0"),
		"quoted commas":        edited("0.04", `"0,04"`, "0.125", `"0,125"`, "12.125", `"12,125"`),
		"index of pandas":      edited("graph", ",graph", "irregular,0.04", "0,irregular,0.04", "irr", "1,irr"),
	} {
		got := mustParse(t, text)
		if describe(got) != describe(want) || got.Digest() != want.Digest() {
			t.Errorf("%s: got\n%s", name, describe(got))
		}
	}
}

func TestAmbiguousOrBrokenFilesAreRefusedByLine(t *testing.T) {
	for want, text := range map[string]string{
		`2: column trials: "100,000" may have a decimal comma or a thousands`: edited("100000", `"100,000"`),

		`2: column time: "12-Dec" is not a number`:                      edited("12.125", "12-Dec"),
		`2: column time: "inf" is not a number`:                         edited("12.125", "inf"),
		`2: column instance: "first" is not a number`:                   edited("inf,0", "inf,first"),
		`2: column beta: "NaN" is not a number`:                         edited("inf", "NaN"),
		`3: column corruption: "1/2/2024" is not a number`:              edited("0.125", "1/2/2024"),
		`3: column time: "0.125" and "7,5" use different decimal marks`: edited(",7", `,"7,5"`),

		"3: the row has 5 cells, but the header has 6": edited(",7", ""),
		"3: the row has 7 cells, but the header has 6": edited(",7", ",7,8"),
		"5: the row has 5 cells":                       "title\n\n" + edited(",7", ""),
		`1: the column name "beta" is repeated`:        edited("time", "beta"),
		"1: there are no rows":                         "a,instance,b\n",
		`1: no header line has the column "instance"`:  "a,b\n1,2\n",
	} {
		_, err := parse("a.csv", text)
		if err == nil || !strings.HasPrefix(err.Error(), "a.csv:"+want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestWordsAreRespeltButLabelsAndFileNamesAreKept(t *testing.T) {
	table := mustParse(t, "Node degree;graph_file;label;instance\nGeometric(0,85 5..10);H 1,5.txt;1.0;0\n")
	const want = "node_degree=geometric(0.85 5..10) graph_file=H 1,5.txt label=1.0 instance=0\n"
	if got := describe(table); got != want {
		t.Errorf("got %s", got)
	}
}

func TestKnownHeaderRestoresMovedColumnsAndDropsAddedOnes(t *testing.T) {
	const moved = `time,trials,remarks,graph,corruption,beta,instance
12.125,100000,fine!,Irregular,0.04,inf,0
7,100000,,irregular,0.125,inf,1
`
	want := mustParse(t, asWritten)
	got := mustParse(t, moved, []string{"n", "instance"}, want.Header())
	if describe(got) != describe(want) {
		t.Errorf("got\n%s", describe(got))
	}
}

func TestBestFitHasTheMostNamesAndThenTheFewestOthers(t *testing.T) {
	headers := [][]string{{"a", "b", "c", "d"}, {"a", "b", "x"}, {"a", "y"}, {"a", "z"}}
	for names, want := range map[string]int{
		"c b a": 0,
		"a b":   1,
		"a":     2,
		"a z":   3,
	} {
		if got := BestFit(strings.Fields(names), headers); got != want {
			t.Errorf("%s: got %d, want %d", names, got, want)
		}
	}
}

func TestReadWarnsOfLabelsInAGuessedEncoding(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.csv")
	for text, wantWarning := range map[string]bool{
		"label,instance\ncafé,0\n":         false,
		"label,instance\ncaf\xe9,0\n":      true,
		"caf\xe9\nlabel,instance\ntea,0\n": false,
	} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		table, err := Read(path)
		if err != nil {
			t.Fatal(err)
		}
		if warned := table.Warning != ""; warned != wantWarning {
			t.Errorf("%q: got the warning %q", text, table.Warning)
		}
	}
}

func TestRowsKnowTheirLinesInTheFile(t *testing.T) {
	rows := mustParse(t, "title\nn,instance\n5,0\n,\n5,1\n").Rows()
	lines := []int{rows.First().Line(), rows.Last().Line()}
	if !slices.Equal(lines, []int{3, 5}) {
		t.Errorf("got the lines %v", lines)
	}
}

func TestInertDisarmsFormulasAndKeepsNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "'=1+1",
		"@a":   "'@a",
		"-a":   "'-a",
		"-2":   "-2",
		"a=b":  "a=b",
		"":     "",
	} {
		if got := Inert(text); got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}

// Every result cell of an accepted file must be a finite number.
func FuzzParseTable(f *testing.F) {
	f.Add(asWritten)
	f.Add("title\n;n;Instance;x\n;\"1,5\";0;4%\n")
	f.Fuzz(func(t *testing.T, text string) {
		table, err := parse("a.csv", text)
		if err != nil {
			return
		}
		for _, name := range table.Results() {
			for _, value := range table.Rows().Floats(name) {
				if math.IsNaN(value) || math.IsInf(value, 0) {
					t.Errorf("column %s holds %v", name, value)
				}
			}
		}
	})
}
