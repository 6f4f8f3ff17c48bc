package experiments

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"
)

// tryBind makes a point from the defaults and some settings. Those are words such as "n=60", in
// which + stands for a space. Of two settings of one parameter, the later counts.
func tryBind(kind *Kind, trials int, settings string) (*Point, error) {
	files := &GraphFiles{Folders: []string{"../testdata"}}
	return kind.Bind(valuesOf(kind, settings), Setting{Trials: trials, Files: files})
}

func valuesOf(kind *Kind, settings string) []string {
	params := kind.Params()
	values := make([]string, len(params))
	for i, parameter := range params {
		values[i] = parameter.Default
	}
	for setting := range strings.FieldsSeq(settings) {
		name, value, _ := strings.Cut(setting, "=")
		values[slices.Index(params.Names(), name)] = strings.ReplaceAll(value, "+", " ")
	}
	return values
}

// bind is tryBind for settings that must be accepted.
func bind(t *testing.T, kind *Kind, trials int, settings string) *Point {
	t.Helper()
	point, err := tryBind(kind, trials, settings)
	if err != nil {
		t.Fatalf("%s %s: %v", kind.Name, settings, err)
	}
	return point
}

// cellOf returns the value that a point shows for a parameter.
func cellOf(point *Point, name string) string {
	return point.Cells[slices.Index(point.kind.Params().Names(), name)]
}

// sample is the amount of work that a test asks for.
type sample struct{ instances, trials int }

var oneTrial = sample{instances: 1, trials: 1}

// columns holds the result columns of some rows, by name.
type columns map[string][]float64

// first returns a cell of the first row.
func (c columns) first(name string) float64 { return c[name][0] }

// results runs some instances, and returns each column over all their rows.
func results(t *testing.T, kind *Kind, size sample, settings string) columns {
	t.Helper()
	point := bind(t, kind, size.trials, settings)
	all := columns{}
	for instance := range size.instances {
		for _, row := range runTask(t, point, Task{Seed: 1, Instance: instance, Trials: size.trials}) {
			for i, column := range kind.Columns {
				all[column.Name] = append(all[column.Name], row[i])
			}
		}
	}
	return all
}

// runTask runs a task that shares nothing with any other, and checks that its rows could be stored.
func runTask(t *testing.T, point *Point, task Task) []Row {
	t.Helper()
	task.Shared = NewShared(1)
	rows, err := point.Run(t.Context(), task)
	if err != nil {
		t.Fatal(err)
	}
	notFinite := func(value float64) bool { return math.IsNaN(value) || math.IsInf(value, 0) }
	for _, row := range rows {
		if len(row) != len(point.kind.Columns) || slices.ContainsFunc(row, notFinite) {
			t.Fatalf("%s %v: bad row %v", point.kind.Name, point.Cells, row)
		}
	}
	return rows
}

// expectation is a value that a mean should have, and the standard error with which that is known.
type expectation struct{ mean, standardError float64 }

// rateOf1000 is the expectation of a rate that was measured in 1000 trials.
func rateOf1000(rate float64) expectation {
	return expectation{mean: rate, standardError: math.Sqrt(rate * (1 - rate) / 1000)}
}

// per divides sums by the number of things that each is a sum over.
func per(count int, sums []float64) []float64 {
	means := make([]float64, len(sums))
	for i, sum := range sums {
		means[i] = sum / float64(count)
	}
	return means
}

// checkMean demands that the mean of independent values is within five standard errors of an expectation.
func checkMean(t *testing.T, what string, values []float64, want expectation) {
	t.Helper()
	mean, deviation := stat.MeanStdDev(values, nil)
	standardError := math.Hypot(deviation/math.Sqrt(float64(len(values))), want.standardError)
	if math.Abs(mean-want.mean) > 5*standardError {
		t.Errorf("%s: %.4g, want %.4g with standard error %.2g", what, mean, want.mean, standardError)
	}
}

func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it needs many trials")
	}
}

// must returns a value that a test builds from arguments which are known to be good.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
