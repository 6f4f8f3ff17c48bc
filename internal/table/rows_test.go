package table

import (
	"fmt"
	"math"
	"testing"
)

// sweptRows returns rows whose instances number them. As text, n would be in the order 10, 100, 9.
func sweptRows(t *testing.T) Rows {
	t.Helper()
	const text = `graph,n,instance,errors
regular,100,0,1
irregular,9,1,2
regular,10,2,4
regular,9,3,8
irregular,9,4,0.5
`
	return mustParse(t, text).Rows()
}

// instancesIn shows which rows are in each group.
func instancesIn(groups ...Rows) string {
	text := ""
	for _, group := range groups {
		text += fmt.Sprint(group.Floats(InstanceColumn))
	}
	return text
}

func TestRowsAreSelectedAndGroupedInOrder(t *testing.T) {
	rows := sweptRows(t)
	hasManyErrors := func(row Row) bool { return row.Float("errors") > 3 }
	for want, groups := range map[string][]Rows{
		"[2 3]":          {rows.Filter(hasManyErrors)},
		"[2]":            {rows.Where("n", "10")},
		"[]":             {rows.Where("n", "11")},
		"[0 1 2 3 4]":    rows.GroupBy(),
		"[0 2 3][1 4]":   rows.GroupBy("graph"),
		"[0][1 4][2][3]": rows.GroupBy("graph", "n"),
	} {
		if got := instancesIn(groups...); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAlongSortsAsNumbers(t *testing.T) {
	if got := instancesIn(sweptRows(t).Along("n")...); got != "[1 3 4][2][0]" {
		t.Errorf("got %s", got)
	}
}

func TestSumAndMeanCoverOnlyTheSelectedRows(t *testing.T) {
	rows := sweptRows(t).Where("graph", "irregular")
	if sum := rows.Sum("errors"); sum != 2.5 {
		t.Errorf("got the sum %v", sum)
	}
	if mean := rows.Mean("errors"); mean != 1.25 {
		t.Errorf("got the mean %v", mean)
	}
	if got := instancesIn(Rows{rows.First(), rows.Last()}); got != "[1 4]" {
		t.Errorf("the first and last are %s", got)
	}
}

func TestNoRowsReadAsNothing(t *testing.T) {
	var none Rows
	if none.Table() != nil || none.Sum("n") != 0 || !math.IsNaN(none.Mean("n")) {
		t.Errorf("got the table %v, sum %v and mean %v", none.Table(), none.Sum("n"), none.Mean("n"))
	}
	for _, row := range []Row{none.First(), none.Last()} {
		if row.Text("n") != "" || !math.IsNaN(row.Float("n")) {
			t.Errorf("got %q and %v", row.Text("n"), row.Float("n"))
		}
	}
}

func TestIntIsZeroWhereItWouldBeWrong(t *testing.T) {
	for cell, want := range map[string]int{
		"-12":     -12,
		"1e9":     1_000_000_000,
		"1e16":    0,
		"inf":     0,
		"regular": 0,
	} {
		row := mustParse(t, "n,instance\n"+cell+",0\n").Rows().First()
		if got := row.Int("n"); got != want {
			t.Errorf("%s: got %d, want %d", cell, got, want)
		}
	}
}

func TestReadingAMissingColumnIsReported(t *testing.T) {
	results := Results{"empty": nil, "swept": sweptRows(t)}
	results["swept"].Sum("errors")
	if err := results.Err(); err != nil {
		t.Fatal(err)
	}
	if sum := results["swept"].Sum("failures"); !math.IsNaN(sum) {
		t.Errorf("got the sum %v", sum)
	}
	err := results.Err()
	if err == nil || err.Error() != `a.csv: there is no column "failures"` {
		t.Errorf("got %v", err)
	}
}
