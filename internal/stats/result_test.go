package stats

import (
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/param"
)

func TestAResultHasOnlyTheMeasuresThatItsColumnsGive(t *testing.T) {
	result := NewResult(tableOf("instance trials recovered"), []Measure{
		recallTime,
		recovered,
		{Name: "no_count", Sum: "recovered", Count: "absent"},
		{Name: "no_divisor", Sum: "recovered", Per: "absent"},
		{Name: "no_position", Sum: "recovered", Along: "absent"},
	})
	if got := Names(result.Measures); !slices.Equal(got, []string{"recovered"}) {
		t.Errorf("got %v", got)
	}
}

func TestAColumnWithoutALabelIsShownByItsName(t *testing.T) {
	declared := param.Quantity{Label: "Inputs", Symbol: "N"}
	result := Result{Quantities: map[string]param.Quantity{"n": declared}}
	for column, want := range map[string]param.Quantity{
		"n":          declared,
		"max_sweeps": {Label: "Max sweeps", Symbol: "max sweeps"},
	} {
		if got := result.Quantity(column); got != want {
			t.Errorf("%s: got %+v, want %+v", column, got, want)
		}
	}
}

func summaryOf(t *testing.T, result Result) string {
	t.Helper()
	var text strings.Builder
	if err := result.WriteSummary(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestSummaryHasARowForEachPoint(t *testing.T) {
	rows := tableOf("label n instance trials recovered sweeps_recovered",
		"=a 10 0 50 25 100",
		"=a 10 1 50 25 100",
		"=a 20 0 100 0 0",
	)
	want := "label,n,instances,trials,recovered_rate,recovered_low,recovered_high," +
		"recall_time_mean,recall_time_low,recall_time_high\n" +
		"'=a,10,2,100,0.5,0.403832,0.596168,4,4,4\n" +
		"'=a,20,1,100,0,0,0.0369935,,,\n"
	if got := summaryOf(t, NewResult(rows, recallMeasures)); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestSummaryHasARowForEachPositionWithinATask(t *testing.T) {
	rows := tableOf("instance sweep energy", "0 0 8", "0 5 3", "1 0 8", "1 5 3")
	energy := Measure{Name: "energy", Sum: "energy", Along: "sweep"}
	want := "sweep,instances,energy_mean,energy_low,energy_high\n0,2,8,8,8\n5,2,3,3,3\n"
	if got := summaryOf(t, NewResult(rows, []Measure{energy})); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

// overviewOf returns the lines of an overview, with single spaces between their words.
func overviewOf(t *testing.T, result Result, chosen ...string) []string {
	t.Helper()
	var text strings.Builder
	if err := result.WriteOverview(&text, chosen...); err != nil {
		t.Fatal(err)
	}
	var lines []string
	for line := range strings.Lines(text.String()) {
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return lines
}

func TestOverviewShowsTheChosenMeasuresFirst(t *testing.T) {
	result := NewResult(tableOf("instance value exact", "0 0.25 0"), []Measure{
		{Name: "plain", Sum: "value"},
		{Name: "fourth", Sum: "value"},
		{Name: "guess", Sum: "value", Exact: "exact"},
		{Name: "share", Sum: "value", Percent: true},
	})
	result.Caveats = []string{"A caveat."}
	want := []string{"share guess plain", "25% 0.25 (expected) 0.25", "A caveat."}
	if got := overviewOf(t, result, "share", "", "guess", "share"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOverviewOfALongSweepKeepsBothEnds(t *testing.T) {
	rows := tableOf("n instance value")
	for n := range 200 {
		appendRow(rows, n, 0, 7)
	}
	lines := overviewOf(t, NewResult(rows, []Measure{{Name: "value", Sum: "value"}}))
	if len(lines) != 62 {
		t.Fatalf("got %d lines, want a header, 60 points and a note", len(lines))
	}
	if lines[1] != "0 7" || lines[60] != "199 7" || !strings.HasPrefix(lines[61], "(60 of 200 points") {
		t.Errorf("got %q", lines)
	}
}

func TestOverviewExplainsBracketsOnlyIfItHasSome(t *testing.T) {
	const note = "Brackets give 95% intervals."
	value := []Measure{{Name: "value", Sum: "value"}}
	scattered := NewResult(tableOf("instance value", "0 1", "1 2"), value)
	if lines := overviewOf(t, scattered); !slices.Contains(lines, note) {
		t.Errorf("got %q", lines)
	}
	labelled := NewResult(tableOf("label instance value", "[a] 0 1", "[b] 0 2"), value)
	if lines := overviewOf(t, labelled); slices.Contains(lines, note) {
		t.Errorf("got %q", lines)
	}
}
