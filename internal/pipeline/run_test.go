package pipeline

import (
	"os"
	"strings"
	"testing"

	"example.com/acam/internal/runner"
)

func TestRunStoresDrawsAndReports(t *testing.T) {
	b := newBench(t)
	b.run("my", quick)
	b.expectSaid("12 tasks to compute", "recovered",
		"wrote results/my.csv, results/my.summary.csv and figures/my.{png,svg,pdf}")
	if origin := b.read(".origins/my"); origin != "my.yaml\n" {
		t.Errorf("the origin is %q", origin)
	}
	if !b.Folder.Drawn("my") {
		t.Error("there is no plot")
	}
	b.expectCheckToPass()
}

func TestGrowingASweepComputesOnlyWhatIsNewAndChangesNoRow(t *testing.T) {
	b := newBench(t)
	b.run("my", quick)
	before := b.read("results/my.csv")

	grown := []string{"n=[60,50,40]", "instances=4"}
	b.run("my", quick, grown...)
	b.expectSaid("12 tasks to compute, 12 cached", "replaced results/my.csv: instances was 3 and is now 4")
	b.run("my", quick, append(grown, "plot.log_x=true")...)
	if said := b.expectSaid("0 tasks to compute"); strings.Contains(said, "replaced") {
		t.Errorf("the rows are the same, but:\n%s", said)
	}

	fresh := newBench(t)
	fresh.run("my", quick, grown...)
	for row := range strings.Lines(before) {
		if !strings.Contains(fresh.read("results/my.csv"), row) {
			t.Errorf("this row changed: %s", row)
		}
	}
}

func TestShardStoresNoResultAndTheEstimateCountsItsTasks(t *testing.T) {
	b := newBench(t)
	configs := b.config("my", quick)
	b.succeed(b.RunShard(t.Context(), configs, runner.Shard{Index: 1, Count: 3}))
	if b.Folder.Has("my") {
		t.Error("a shard stored a result")
	}
	estimate, err := b.Estimate(t.Context(), configs[0], runner.Shard{})
	b.succeed(err)
	if estimate.CachedTasks != 4 || estimate.PendingTasks != 8 || estimate.Refusal != nil {
		t.Errorf("got %+v, want 4 tasks cached and 8 pending", estimate)
	}
}

func TestOneConfigThatIsTooLargeStopsAllBeforeAnyWork(t *testing.T) {
	b := newBench(t)
	configs := b.config("my", quick)
	configs = append(configs, b.config("huge", "experiment: labelling\nparams: {pattern_bits: 1e6, patterns: 20000}\n")...)
	b.expectRefusal(b.Run(t.Context(), configs), "huge.yaml: a task")
	if _, err := os.Stat(b.Folder.Cache()); err == nil {
		t.Error("work has started")
	}
}

func TestConfigsWhoseNamesDifferOnlyInCaseAreRefused(t *testing.T) {
	b := newBench(t)
	b.write("a/my.yaml", quick)
	b.write("b/MY.yaml", quick)
	_, err := b.Load([]string{b.path("a/my.yaml"), b.path("b/MY.yaml")}, nil)
	b.expectRefusal(err, "same name")
}

func TestAFolderThatCannotBeWrittenIsNotTheInputsFault(t *testing.T) {
	b := newBench(t)
	b.write("results", "a file in the way")
	if err := b.Run(t.Context(), b.config("my", quick)); !IsFailure(err) {
		t.Errorf("got %v, want a failure", err)
	}
}

func TestAResultThatSharesANameWithThePapersAddsNoFigure(t *testing.T) {
	b := newBench(t)
	b.run("fig3b", quick)
	if b.Folder.HasFigure("index", "html") {
		t.Error("the run made a web page")
	}
}
