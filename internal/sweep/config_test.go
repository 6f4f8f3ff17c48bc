package sweep

import (
	"slices"
	"testing"

	"example.com/acam/internal/store"
)

func TestCasesAreCrossedWithParamsAndOverrideThem(t *testing.T) {
	config := parse(t, twoCases)
	expectValues(t, config, "n", "60|60|80|80")
	expectValues(t, config, "corruption", "0|0.1|0|0.1")
	expectValues(t, config, "beta", "4|4|5|5")
}

func TestTheLastColumnVariesFastest(t *testing.T) {
	config := parse(t, "experiment: hopfield\nparams: {load: [0.1, 0.2, 0.3], n: [20, 30]}")
	expectValues(t, config, "n", "20|20|20|30|30|30")
	expectValues(t, config, "load", "0.1|0.2|0.3|0.1|0.2|0.3")
}

func TestOverridesReplaceParamsCasesAndTopLevelKeys(t *testing.T) {
	config := parse(t, twoCases,
		"beta=inf", "params.corruption=[2%]", "Trials=1e2", "plot.title=a: b # c", "stop.interval_width=5%")
	expectValues(t, config, "beta", "inf|inf")
	expectValues(t, config, "corruption", "0.02|0.02")
	if config.Trials != 100 {
		t.Errorf("trials is %d", config.Trials)
	}
	if config.Plot.Title != "a: b # c" {
		t.Errorf("the title is %q", config.Plot.Title)
	}
	want := store.Stop{IntervalWidth: 0.05, Measure: "recovered", MinInstances: 10}
	if *config.Stop != want {
		t.Errorf("got %+v, want %+v", *config.Stop, want)
	}
}

func TestAPointIsDescribedByWhatTellsItApart(t *testing.T) {
	config := parse(t, twoCases)
	wantedByPoint := map[int]string{
		1: "n=60 input_degree=3 corruption=0.1",
		2: "n=80 corruption=0 beta=5",
	}
	for point, want := range wantedByPoint {
		if got := config.Describe(point); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnOptionalParameterHasAColumnOnlyIfNamed(t *testing.T) {
	if header := parse(t, twoCases).Header(); slices.Contains(header, "label") {
		t.Errorf("a config without labels has the columns %v", header)
	}
	config := parse(t, twoCases+"- {n: 100, label: last}")
	header := config.Header()
	results := make([]string, len(config.Kind.Columns))
	row := config.Point(config.Points()-1).Row(7, results)
	if len(row) != len(header) {
		t.Fatalf("the row %v does not fit the header %v", row, header)
	}
	for column, want := range map[string]string{"n": "100", "label": "last", "instance": "7"} {
		if i := slices.Index(header, column); i < 0 || row[i] != want {
			t.Errorf("%s is not %s in %v under %v", column, want, row, header)
		}
	}
}

func TestAKeyDependsOnJustWhatDecidesTheRows(t *testing.T) {
	const text = "experiment: recall\nparams: {n: 60}"
	point := parse(t, text).Point(0)
	if point.Key(0) == point.Key(1) {
		t.Error("two instances share a key")
	}
	for _, override := range []string{"seed=2", "trials=7", "n=61"} {
		if parse(t, text, override).Point(0).Key(0) == point.Key(0) {
			t.Errorf("%s keeps the key", override)
		}
	}
	for _, override := range []string{"instances=7", "label=A", "plot.title=A", "stop.failures=3", "n=[60, 70]"} {
		if parse(t, text, override).Point(0).Key(0) != point.Key(0) {
			t.Errorf("%s changes the key", override)
		}
	}
}

func TestMemoryIsThatOfTheLargestPoint(t *testing.T) {
	config := parse(t, "experiment: recall\nparams: {n: [60, 6000, 600]}")
	if config.Largest != 1 || config.Memory != config.Point(1).Memory {
		t.Errorf("point %d is taken for the largest, with %v bytes", config.Largest, config.Memory)
	}
}

func TestTheExactEngineReplacesOnlyTheCoarseOne(t *testing.T) {
	config := parse(t, `experiment: recall
cases:
- {n: 6000, engine: reference}
- {n: [60, 120], engine: coarse}
`)
	exact, points := config.WithExactEngine()
	if !slices.Equal(points, []int{1, 2}) || exact.Largest != 2 {
		t.Errorf("it changes the points %v, of which %d is the largest", points, exact.Largest)
	}
	expectValues(t, exact, "engine", "reference|auto|auto")
	expectValues(t, config, "engine", "reference|coarse|coarse")

	_, points = parse(t, "experiment: hopfield").WithExactEngine()
	if len(points) > 0 {
		t.Errorf("it changes the points %v of an experiment without engines", points)
	}
}
