package experiments

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/param"
)

// fewClasses is an ensemble whose theory is quick to solve.
const fewClasses = "input_degree=5 node_degree=6 n=600 "

func TestTheoryRefusesWhatLiesOutsideIt(t *testing.T) {
	tests := []struct{ settings, blamed, words string }{
		{settings: "constraints=learned", blamed: "constraints", words: "only parity"},
		{settings: "constraints=weak", blamed: "constraints", words: "only parity"},
		{settings: "graph_file=irregular-100.alist", blamed: "graph_file", words: "ensemble"},
		{settings: "inhibition=background", blamed: "inhibition", words: "only lateral"},
		{settings: "input_degree=2 node_degree=4", blamed: "input_degree", words: "at least 3"},
		{settings: "input_degree=3 node_degree=100 n=1000", blamed: "input_degree", words: "up to 60"},
		{settings: "input_degree=40 node_degree=fill(2..60)", blamed: "input_degree", words: "classes"},
	}
	for _, test := range tests {
		_, err := tryBind(&theoryKind, 1, test.settings)
		conflict, ok := errors.AsType[*param.Conflict](err)
		if !ok || conflict.Names[0] != test.blamed || !strings.Contains(err.Error(), test.words) {
			t.Errorf("%s: got %v", test.settings, err)
		}
	}
}

func TestTheoryChoosesASizeThatItsDegreesAllow(t *testing.T) {
	if n := cellOf(bind(t, &theoryKind, 1, "input_degree=5 node_degree=6"), "n"); n != "504" {
		t.Errorf("n is %s, want 504", n)
	}
	if _, err := tryBind(&theoryKind, 1, "input_degree=5 node_degree=6 n=500"); err == nil {
		t.Error("a size that the user gave was changed")
	}
}

func TestTheoryWarnsWhereItIsPoor(t *testing.T) {
	tests := map[string]bool{
		"input_degree=4": false,
		"input_degree=3": true,
		"beta=5":         false,
		"beta=6":         true,
		"girth=6":        true,
	}
	for settings, warns := range tests {
		warning := bind(t, &theoryKind, 1, fewClasses+settings).Warning
		if (warning != "") != warns {
			t.Errorf("%q: got the warning %q", settings, warning)
		}
	}
}

func TestTheoryStoresOnlyThePredictionsThatApply(t *testing.T) {
	tests := []struct {
		settings string
		absent   []string
	}{
		{settings: "", absent: []string{"melting_barrier", "melting_time"}},
		{settings: "corruption=0.2", absent: []string{"melting_barrier", "melting_time", "twin_failures"}},
		{settings: "corruption=0.073", absent: []string{"melting_barrier", "melting_time", "twin_failures"}},
		{settings: "girth=6", absent: []string{"melting_barrier", "melting_time", "twin_failures"}},
		{settings: "beta=5", absent: []string{"melting_time", "twin_failures"}},
		{settings: "beta=3", absent: []string{"equilibrium_errors", "melting_barrier", "twin_failures"}},
	}
	shared := NewShared(len(tests))
	for _, test := range tests {
		point := bind(t, &theoryKind, 1, fewClasses+"max_sweeps=10 "+test.settings)
		row := must(point.Run(t.Context(), Task{Trials: 1, Shared: shared}))[0]
		var absent []string
		for i, column := range theoryKind.ResultNames() {
			if math.IsNaN(row[i]) || math.IsInf(row[i], 0) {
				t.Errorf("%q: %s is %v", test.settings, column, row[i])
			}
			if row[i] == noPrediction {
				absent = append(absent, column)
			}
		}
		if !slices.Equal(absent, test.absent) {
			t.Errorf("%q: there is no prediction of %v, want none of %v", test.settings, absent, test.absent)
		}
	}
}

func TestTheoryDependsOnNeitherTheSeedNorThePointsBefore(t *testing.T) {
	shared := NewShared(1)
	for _, before := range []string{"beta=6 max_sweeps=100", "max_sweeps=10", "max_sweeps=100 corruption=0.01"} {
		must(bind(t, &theoryKind, 1, fewClasses+before).Run(t.Context(), Task{Seed: 1, Trials: 1, Shared: shared}))
	}
	point := bind(t, &theoryKind, 1, fewClasses+"max_sweeps=100")
	afterOthers := must(point.Run(t.Context(), Task{Seed: 1, Trials: 1, Shared: shared}))[0]
	alone := runTask(t, point, Task{Seed: 2, Instance: 3, Trials: 1})[0]
	if !slices.Equal(afterOthers, alone) {
		t.Errorf("got %v after other points, and %v alone", afterOthers, alone)
	}
}
