package figures

import (
	"maps"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// readStored reads some of the repository's results afresh, so that no test sees the columns that another has missed.
func readStored(t *testing.T, names ...string) table.Results {
	t.Helper()
	const repository = store.Folder("../../../..")
	results := table.Results{}
	for _, name := range names {
		stored, err := measured.Read(repository.CSV(name))
		if err != nil {
			t.Fatal(err)
		}
		results[name] = stored.Rows()
	}
	return results
}

func TestStoredResultsMeetTheNeedsAndHaveEveryColumnThatIsRead(t *testing.T) {
	for _, figure := range Catalogue() {
		t.Run(figure.Name, func(t *testing.T) {
			if figure.Extra && testing.Short() {
				t.Skip("the results of the extras are large")
			}
			results := readStored(t, figure.Results()...)
			for name, rows := range results {
				if !Fits(name, rows) {
					t.Errorf("%s does not fit", name)
				}
			}
			page, err := figure.Draw(results)
			if err != nil {
				t.Fatal(err)
			}
			if faults := page.Faults(0); faults != nil {
				t.Error(strings.Join(faults, "; "))
			}
		})
	}
}

func TestMisspeltColumnOrMeasureIsAnError(t *testing.T) {
	tests := []struct{ measure, column string }{
		{measure: "recovered", column: "coruption"},
		{measure: "recoverd", column: "corruption"},
	}
	for _, test := range tests {
		figure := Figure{draw: func(results table.Results) *chart.Page {
			measureCurve(results["fig3b"], test.measure, test.column)
			return nil
		}}
		_, err := figure.Draw(readStored(t, "fig3b"))
		if err == nil || !strings.Contains(err.Error(), "fig3b.csv: there is no column") {
			t.Errorf("%s along %s: got %v", test.measure, test.column, err)
		}
	}
}

func TestUnmetNeedsAreNamed(t *testing.T) {
	stored := readStored(t, "fig3a", "fig3b", "figS2a")
	recallBySize := needResult("fig3b", "recall", "n", "corruption").mustHave("one size", hasDistinct(1, "n"))
	tests := []struct {
		rows table.Rows
		want string
	}{
		{rows: nil, want: "no rows"},
		{rows: stored["fig3a"], want: "a result of capacity, not of recall"},
		{rows: stored["figS2a"], want: "sweeps beta"},
		{rows: stored["fig3b"], want: "must have one size"},
	}
	for _, test := range tests {
		err := recallBySize.check(test.rows)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
	if Fits("fig3b", stored["figS2a"]) {
		t.Error("a sweep of beta fits in place of fig3b")
	}
}

func TestOnlyTheResultsThatAreDrawnMustMeetTheirNeeds(t *testing.T) {
	fitting := readStored(t, "fig3b")["fig3b"]
	unfitting := fitting.Where(table.InstanceColumn, "1")
	recallBySize := needResult("result", "recall", "n", "corruption")
	tests := []struct {
		name    string
		need    need
		rows    table.Rows
		refused bool
	}{
		{name: "drawn and fitting", need: recallBySize, rows: fitting},
		{name: "drawn and missing", need: recallBySize, refused: true},
		{name: "added and missing", need: recallBySize.added()},
		{name: "added and unfitting", need: recallBySize.added(), rows: unfitting, refused: true},
		{name: "supporting and unfitting", need: recallBySize.supporting(), rows: unfitting},
	}
	for _, test := range tests {
		figure := Figure{needs: []need{test.need}, draw: func(table.Results) *chart.Page { return nil }}
		_, err := figure.Draw(table.Results{"result": test.rows})
		if refused := err != nil; refused != test.refused {
			t.Errorf("%s: got the error %v", test.name, err)
		}
	}
}

// Whatever rows are lost, a figure is drawn or refused. A panic fails the test.
func TestFiguresOfPartialResultsAreDrawnOrRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("it draws every figure many times")
	}
	const attemptsPerFigure = 12
	rng := rand.New(rand.NewPCG(1, 1))
	var refused, drawn int
	for _, figure := range Catalogue() {
		whole := readStored(t, figure.Results()...)
		for range attemptsPerFigure {
			partial := maps.Clone(whole)
			damaged := pick(rng, figure.Drawn...)
			partial[damaged] = loseSomeRows(rng, whole[damaged])
			if _, err := figure.Draw(partial); err != nil {
				refused++
			} else {
				drawn++
			}
		}
	}
	if min(refused, drawn) < 20 {
		t.Errorf("%d were refused and %d drawn", refused, drawn)
	}
}

// loseSomeRows drops the rows with some of the values of a swept parameter, or of one of the last three columns.
func loseSomeRows(rng *rand.Rand, rows table.Rows) table.Rows {
	lostShare := rng.Float64()
	header := rows.Table().Header()
	lateColumn := header[len(header)-1-rng.IntN(3)]
	columns := append(rows.Table().Swept(), lateColumn)

	var kept table.Rows
	for _, group := range rows.GroupBy(pick(rng, columns...)) {
		if rng.Float64() >= lostShare {
			kept = append(kept, group...)
		}
	}
	return kept
}
