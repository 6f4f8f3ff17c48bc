package runner

import (
	"strings"
	"testing"

	"example.com/acam/internal/progress"
	"example.com/acam/internal/table"
)

func TestAResultDependsNeitherOnWorkersNorOnShards(t *testing.T) {
	for _, text := range []string{threeByFour, stoppingAtFailures} {
		config := parseConfig(t, text)
		_, want := produce(t, openSweep(t, config, t.TempDir()))

		folder := t.TempDir()
		for _, index := range []int{2, 1} {
			shard := openSweep(t, config, folder)
			shard.Shard = Shard{Index: index, Count: 2}
			shard.Pool.Workers = 3
			mustCompute(t, shard)
		}
		whole := openSweep(t, config, folder)
		if pending, _ := mustPlan(t, whole); len(pending) > 0 {
			t.Errorf("the shards have left out %v", pending)
		}
		if _, got := produce(t, whole); got != want {
			t.Errorf("the shards give\n%s\nwant\n%s", got, want)
		}
	}
}

func TestTheTableIsTheCSVInSweepOrder(t *testing.T) {
	result, csv := produce(t, openSweep(t, parseConfig(t, threeByFour), t.TempDir()))
	lines := strings.Split(strings.TrimSuffix(csv, "\n"), "\n")
	if len(result.Rows()) != 12 || len(lines) != 13 {
		t.Fatalf("the table has %d rows, and the CSV %d lines", len(result.Rows()), len(lines))
	}
	corruptions := []string{"0.1", "0.3", "0.4"}
	for i, row := range result.Rows() {
		if row.Text("corruption") != corruptions[i/4] || row.Int(table.InstanceColumn) != i%4 {
			t.Errorf("row %d is %s", i, row.Describe(result.Header()))
		}
		var cells []string
		for _, column := range result.Header() {
			cells = append(cells, row.Text(column))
		}
		if line := lines[row.Line()-1]; line != strings.Join(cells, ",") {
			t.Errorf("line %d is %s, but its row is %v", row.Line(), line, cells)
		}
	}
}

func TestASecondRunComputesNothingAndSaysSo(t *testing.T) {
	s := openSweep(t, parseConfig(t, threeByFour), t.TempDir())
	mustCompute(t, s)

	var log strings.Builder
	s.Pool.Progress = progress.Start(t.Context(), &log)
	s.Pool.Limit.Bytes = 1 // no task would fit, but none has to
	mustCompute(t, s)
	if want := "my: 0 tasks to compute, 12 cached"; !strings.Contains(log.String(), want) {
		t.Errorf("got %q, want %q", log.String(), want)
	}
}
