package check

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

func TestTheExactEngineRerunsManyInstancesOfAFewCoarsePoints(t *testing.T) {
	stored := emptyTasks(10, 50)
	coarsePoints := []int{1, 3, 5, 7, 9}
	for wanted, want := range map[int]map[int]int{ // the number of instances, by point
		1:    {5: 2},
		30:   {5: 30},
		40:   {3: 20, 7: 20},
		1000: {1: 50, 3: 50, 5: 50, 7: 50, 9: 50},
	} {
		got := map[int]int{}
		for _, task := range sampleCoarseTasks(stored, coarsePoints, 50, wanted) {
			got[task.Point]++
		}
		if !maps.Equal(got, want) {
			t.Errorf("%d tasks: got %v, want %v", wanted, got, want)
		}
	}
}

func TestTheApproximationIsReportedAsCoarseMinusExact(t *testing.T) {
	// Without corruption both engines always succeed. The edit makes the coarse one fail at one point.
	w := workspaceWithResult(t, `
experiment: recall
instances: 3
trials: 2
params: {n: [60, 80], corruption: 0, engine: coarse, max_sweeps: 5}
`)
	w.setCells(myCSV, "recovered", "0", 2, 3, 4)

	var report strings.Builder
	checker := Checker{Folder: w.folder, Pool: testPool}
	w.must(checker.Approximation(t.Context(), &report, w.config("my.yaml"), 6))

	var lines []string
	for line := range strings.Lines(report.String()) {
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	for _, want := range []string{
		"The coarse engine against the exact one, on 6 tasks:",
		"n=60 recovered 0 1 -1",
		"n=80 recovered 1 1 0",
		"all of these recovered 0.5 1 -0.5",
	} {
		if !slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, want) }) {
			t.Errorf("no line begins with %q in\n%s", want, report.String())
		}
	}
}

func TestTheApproximationRefusesAResultThatLacksRows(t *testing.T) {
	w := workspaceWithResult(t, "experiment: recall\ninstances: 3\ntrials: 1\nparams: {n: 60, engine: coarse}")
	w.editRecords(myCSV, func(records [][]string) [][]string { return records[:3] })

	var report strings.Builder
	checker := Checker{Folder: w.folder, Pool: testPool}
	err := checker.Approximation(t.Context(), &report, w.config("my.yaml"), 6)
	if err == nil || !strings.Contains(err.Error(), "instance=2: the row is missing") || report.Len() > 0 {
		t.Errorf("got %v and the report %q", err, report.String())
	}
}
