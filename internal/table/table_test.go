package table

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

func TestColumnsAreParametersInstanceAndResults(t *testing.T) {
	table := mustParse(t, asWritten)
	expect := func(what string, got []string, want ...string) {
		t.Helper()
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", what, got, want)
		}
	}
	expect("parameters", table.Params(), "graph", "corruption", "beta")
	expect("results", table.Results(), "trials", "time")
	expect("swept", table.Swept(), "corruption")
	expect("values", table.Values("time"), "12.125", "7")
	expect("values of a constant", table.Values("beta"), "inf")
	expect("values of no column", table.Values("n"))

	_ = append(table.Params(), "other")
	if !table.Has(InstanceColumn) || table.Has("other") {
		t.Errorf("appending to the parameters made the header %q", table.Header())
	}
}

func TestEveryCellComesBackAsItWasAppended(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	header := []string{"often", "seldom", "never", InstanceColumn}
	table := New("a.csv", header)
	var appended [][]string
	for i := range 200 {
		cells := []string{strconv.Itoa(rng.IntN(5)), strconv.Itoa(i / 70), "same", strconv.Itoa(i)}
		table.Append(cells, i)
		appended = append(appended, cells)
	}
	for i, row := range table.Rows() {
		for column, name := range header {
			if got, want := row.Text(name), appended[i][column]; got != want {
				t.Fatalf("row %d, column %s: got %s, want %s", i, name, got, want)
			}
		}
	}
}

// Stored figures are stamped with digests. If this one changed, they would all seem out of date.
func TestDigestIsFrozen(t *testing.T) {
	if got := mustParse(t, asWritten).Digest(); got != "ed987f3b9c5f54c6" {
		t.Errorf("got %s", got)
	}
}

func TestDigestTellsTablesApart(t *testing.T) {
	textOf := map[string]string{}
	for _, text := range []string{
		"n,instance\n1,0\n",
		"m,instance\n1,0\n",
		"n,instance\n2,0\n",
		"n,instance\n1,0\n1,0\n",
		"n,instance\n1,0\n2,0\n1,0\n",
		"n,instance\n1,0\n2,0\n2,0\n",
	} {
		digest := mustParse(t, text).Digest()
		if other, seen := textOf[digest]; seen {
			t.Errorf("%q and %q have one digest", text, other)
		}
		textOf[digest] = text
	}
}
