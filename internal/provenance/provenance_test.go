package provenance

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

const (
	header   = "n,instance,trials\n"
	original = header + "40,0,5\n40,1,5\n60,0,5\n"
)

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, text string) *table.Table {
	t.Helper()
	path := filepath.Join(t.TempDir(), "a.csv")
	write(t, path, text)
	rows, err := table.Read(path)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestRespeltRowsAreProvedWhicheverReleaseWroteThem(t *testing.T) {
	for _, stored := range []string{"label,instance\n\"a;b\",0\n", "label,instance\na;b,0\n"} {
		manifest := store.Manifest{SHA256: fmt.Sprintf("%x", sha256.Sum256([]byte(stored)))}
		for text, want := range map[string]Standing{
			stored:                        AsWritten,
			"Label\tInstance\na;b\t0.0\n": Respelt,
			"label,instance\na;b,1\n":     Changed,
		} {
			if got := Judge(read(t, text), manifest); got != want {
				t.Errorf("%q against %q: got %v, want %v", text, stored, got, want)
			}
		}
	}
}

func TestDifferencesAreNamedWithAndWithoutTheOriginal(t *testing.T) {
	cases := []struct{ text, exactly, inOutline string }{
		{header + "40,0,5\n", "2 rows missing, of 3", "2 rows missing, of 3"},
		{original + "60,1,5\n", "1 row added", "1 row added"},
		{header + "40,0,5\n40,1,5\n61,0,5\n", "1 row missing, of 3; 1 row added", "1 row missing, of 3; 1 row added"},
		{header + "40,1,5\n40,0,5\n60,0,5\n", inAnotherOrder, inAnotherOrder},
		{
			header + "40,0,5\n40,1,6\n60,0,7\n",
			"2 values changed (on line 3, trials was 5 and is now 6)", "values were changed",
		},
	}
	// Under a stopping rule, only the summary knows how many tasks there were.
	manifest := store.Manifest{Config: store.Config{Experiment: "recall", Instances: 9, Stop: &store.Stop{}}}
	folder := t.TempDir()
	write(t, filepath.Join(folder, "a.summary.csv"), "n,instances,trials\n40,2,10\n60,1,5\n")
	for _, c := range cases {
		rows := read(t, c.text)
		if got := Compare(rows, read(t, original), "recall").String(); got != c.exactly {
			t.Errorf("got %q, want %q", got, c.exactly)
		}
		if got := Outline(rows, filepath.Join(folder, "a.csv"), manifest); got != c.inOutline {
			t.Errorf("in outline: got %q, want %q", got, c.inOutline)
		}
	}
}

func TestACaseReplacesTheCommonValuesInTheCountOfPoints(t *testing.T) {
	config := store.Config{
		Params: map[string]store.Values{"n": {"40", "60"}, "beta": {"1", "2", "3"}},
		Cases:  []map[string]store.Values{{"n": {"80"}}, {"label": {"a"}}},
	}
	if got := countPoints(config); got != 9 {
		t.Errorf("got %d points, want 9", got)
	}
}
