package figures

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

func stored(t *testing.T, f Figure) table.Results {
	t.Helper()
	results := table.Results{}
	for _, name := range f.Results() {
		data, err := measured.Read(store.Folder("../../../..").CSV(name))
		if err != nil {
			t.Fatal(err)
		}
		results[name] = data.Rows()
	}
	return results
}

func TestStoredResultsMeetTheNeedsAndHaveEveryColumnThatIsRead(t *testing.T) {
	for _, f := range Catalogue() {
		results := stored(t, f)
		if page, err := f.Draw(results); err != nil {
			t.Error(err)
		} else if faults := page.Faults(0); faults != nil {
			t.Errorf("%s: %s", f.Name, strings.Join(faults, "; "))
		}
		for name, rows := range results {
			if !Fits(name, rows) {
				t.Errorf("%s does not fit %s", name, f.Name)
			}
		}
	}
}

func TestMisspeltColumnOrMeasureIsAnError(t *testing.T) {
	for _, names := range [][2]string{{"recovered", "coruption"}, {"recoverd", "corruption"}} {
		f := Figure{draw: func(r table.Results) *chart.Page {
			curve(r["fig3b"], names[0], names[1])
			return nil
		}}
		if _, err := f.Draw(stored(t, Figure{Drawn: []string{"fig3b"}})); err == nil || !strings.Contains(err.Error(), "fig3b.csv: there is no column") {
			t.Errorf("%v: got %v", names, err)
		}
	}
}

func TestUnmetNeedsAreNamed(t *testing.T) {
	rows := stored(t, Figure{Drawn: []string{"fig3a", "figS2a"}})
	for other, want := range map[string]string{"fig3a": "a result of capacity, not of recall", "figS2a": "sweeps beta", "": "no rows"} {
		if err := fig3.needs[1].check(rows[other]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s in place of fig3b: got %v, want %s", other, err, want)
		}
	}
}

// Whatever rows are lost, a figure is drawn or refused. A panic fails the test.
func TestFiguresOfPartialResultsAreDrawnOrRefused(t *testing.T) {
	rng, refused, drawn := rand.New(rand.NewPCG(1, 1)), 0, 0
	for _, f := range Catalogue() {
		whole := stored(t, f)
		for range 12 {
			results, name := maps.Clone(whole), f.Drawn[rng.IntN(len(f.Drawn))]
			header, share := whole[name].Table().Header(), rng.Float64()
			column := append(whole[name].Table().Swept(), header[len(header)-1-rng.IntN(3)])
			results[name] = slices.Concat(slices.DeleteFunc(whole[name].GroupBy(column[rng.IntN(len(column))]), func(table.Rows) bool { return rng.Float64() < share })...)
			if _, err := f.Draw(results); err != nil {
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
