package measured

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/experiments"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// tableOf makes a table from lines of CSV, of which the first is the header.
func tableOf(lines ...string) *table.Table {
	made := table.New("made-up.csv", strings.Split(lines[0], ","))
	for i, line := range lines[1:] {
		made.Append(strings.Split(line, ","), i+2)
	}
	return made
}

// blankRows returns one row of zeros, with every column of an experiment.
func blankRows(kind *experiments.Kind) table.Rows {
	header := kind.Header()
	blank := table.New(kind.Name+".csv", header)
	blank.Append(slices.Repeat([]string{"0"}, len(header)), 2)
	return blank.Rows()
}

// writeCSV stores some lines in a temporary file, and returns its path.
func writeCSV(t *testing.T, lines ...string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "result.csv")
	if err := os.WriteFile(path, []byte(strings.Join(lines, "\n")+"\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestKindIsFoundFromTheColumns(t *testing.T) {
	for range 2 { // the second answers are remembered ones
		for _, kind := range experiments.Kinds() {
			if got := Kind(blankRows(kind).Table()); got != kind {
				t.Errorf("the columns of %s were taken for those of %s", kind.Name, got.Name)
			}
		}
	}
}

func TestOfGivesEachExperimentItsOwnMeasures(t *testing.T) {
	for _, kind := range experiments.Kinds() {
		rows := blankRows(kind)
		for _, want := range kind.Measures {
			if got := Of(rows, want.Name); got != want {
				t.Errorf("%s of %s is %+v, want %+v", want.Name, kind.Name, got, want)
			}
		}
	}
}

func TestOfTellsApartMeasuresThatShareAName(t *testing.T) {
	measureOf := func(experiment, name string) stats.Measure {
		return Of(blankRows(experiments.Find(experiment)), name)
	}
	energyIsAlong := map[string]string{
		"trace":     "sweep",
		"node":      "sweep",
		"landscape": "overlap_a",
		"codewords": "violated",
		"flip":      "stage",
	}
	for experiment, want := range energyIsAlong {
		if got := measureOf(experiment, "energy").Along; got != want {
			t.Errorf("the energy of %s is along %q, want %q", experiment, got, want)
		}
	}
	if got := measureOf("node", "energy").AlongLabel; got != "Time (sweeps)" {
		t.Errorf("the energy of a node is along an axis called %q", got)
	}
	if got := measureOf("capacity", "log2_states").Exact; got != "exact" {
		t.Errorf("a capacity says in the column %q whether it is exact", got)
	}
	if got := measureOf("clique", "log2_states").Exact; got != "" {
		t.Errorf("a clique's count is always exact, but its measure asks the column %q", got)
	}
}

func TestMeasureOfAnotherExperimentIsReportedWhenRead(t *testing.T) {
	rows := blankRows(experiments.Find("capacity"))
	got := Of(rows, "recovered").Estimate(rows)
	if !math.IsNaN(got.Value) {
		t.Errorf("got the estimate %v", got)
	}
	err := table.Results{"capacity": rows}.Err()
	if err == nil || !strings.Contains(err.Error(), "measure recovered") {
		t.Errorf("got the error %v", err)
	}
}

func TestMeasureOfNoRowsIsUnmeasured(t *testing.T) {
	if got := Of(nil, "recovered").Estimate(nil); !math.IsNaN(got.Value) {
		t.Errorf("got %v", got)
	}
}

func TestRowsAreLabelledAsTheirOwnExperimentDeclares(t *testing.T) {
	for _, kind := range experiments.Kinds() {
		stored := table.New("", kind.Header())
		stored.Append(make([]string, len(kind.Header())), table.NoLine)
		labels := Labels(stored.Rows())
		for _, parameter := range kind.Params() {
			if got := labels.Quantities[parameter.Name]; got != parameter.Quantity {
				t.Errorf("%s: %s is shown as %+v, want %+v", kind.Name, parameter.Name, got, parameter.Quantity)
			}
		}
	}
}

func TestQuantityTakesNoSideWhereOtherExperimentsThanRecallDisagree(t *testing.T) {
	for column, want := range map[string]string{
		"corruption":     "Corruption (% of inputs)",
		"load":           "Patterns per neuron",
		"tuned_for":      "Tuned for",
		"no_such_column": "No such column",
	} {
		if got := Quantity(column).Label; got != want {
			t.Errorf("%s is called %q, want %q", column, got, want)
		}
	}
}

func TestReadKeepsTheExperimentsColumnsInTheirOrder(t *testing.T) {
	path := writeCSV(t,
		"load,notes,n,instance,retrieved,trials",
		"0.1,fine,100,0,3,4",
	)
	stored, err := Read(path)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"n", "load", "instance", "trials", "retrieved"}
	if !slices.Equal(stored.Header(), want) {
		t.Errorf("got the columns %v, want %v", stored.Header(), want)
	}
}

func TestReadNamesTheLineOfAnImpossibleValue(t *testing.T) {
	path := writeCSV(t,
		"n,load,instance,trials,retrieved",
		"100,0.1,0,4,3",
		"-5,0.1,0,4,3",
	)
	_, err := Read(path)
	if err == nil || !strings.HasPrefix(err.Error(), path+":3: column n: ") {
		t.Errorf("got %v", err)
	}
}

func TestMeanOfAveragesAValueOverTheRows(t *testing.T) {
	rows := tableOf("instance,x", "0,1", "1,2", "2,6").Rows()
	got := MeanOf(rows, func(row table.Row) float64 { return 2 * row.Float("x") })
	if want := stats.Mean([]float64{2, 4, 12}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
