package pipeline

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/runner"
)

func (b bench) plotPartial(settings ...string) error {
	return b.PlotPartial(b.t.Context(), PlotRequest{Sources: []string{b.path("my.yaml")}}, settings)
}

func TestPartialPlotShowsTheFinishedTasksAndIsNoResult(t *testing.T) {
	b := newBench(t)
	configs := b.config("my", quick, "seed=2")
	b.succeed(b.RunShard(t.Context(), configs, runner.Shard{Index: 2, Count: 3}))
	b.expectRefusal(b.plotPartial(), "no finished task of this config")

	b.succeed(b.plotPartial("seed=2"))
	const mark = "Partial: 4 of 12 tasks are finished."
	b.expectSaid("wrote figures/my-partial.", mark)
	if !strings.Contains(b.read("figures/my-partial.svg"), "Partial: 4 of 12") {
		t.Error("the plot is not marked")
	}
	want := []string{"figures/my-partial.pdf", "figures/my-partial.png", "figures/my-partial.svg"}
	if got := slices.Sorted(maps.Keys(b.files())); !slices.Equal(got, want) {
		t.Errorf("it wrote %v", got)
	}
	_, err := b.Check(t.Context(), CheckRequest{})
	b.expectRefusal(err, "no results to check")
}

func TestPartialPlotLeavesTheStoredResultOfASmallerRunAlone(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.run("my", quick)
	stored := b.expectSaid()
	before := b.read("figures/my.svg")

	b.succeed(b.plotPartial("instances=5"))
	_, table, _ := strings.Cut(b.expectSaid("Partial: 12 of 20 tasks"), "{png,svg,pdf}\n")
	if values, _, _ := strings.Cut(table, "Partial"); !strings.Contains(stored, values) {
		t.Errorf("the same tasks give another table:\n%s\nagainst\n%s", values, stored)
	}
	if b.read("figures/my.svg") != before {
		t.Error("the result's own plot has changed")
	}
	b.expectCheckToPass()
}

func TestPartialPlotNeedsAConfigAndANameOfItsOwn(t *testing.T) {
	b := newBench(t)
	b.write("my.yaml", quick)
	b.expectRefusal(b.PlotPartial(t.Context(), PlotRequest{}, nil), "needs the config")
	b.expectRefusal(b.PlotPartial(t.Context(), PlotRequest{Sources: []string{"my"}}, nil), "needs a config file")
	asResult := PlotRequest{Sources: []string{b.path("my.yaml")}, Name: "my"}
	b.expectRefusal(b.PlotPartial(t.Context(), asResult, nil), "name of a result")
	b.write("results/my-partial.csv", "")
	b.expectRefusal(b.plotPartial(), "name of a result")
}
