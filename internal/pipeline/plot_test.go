package pipeline

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
)

func TestPlotRefusesNamesThatWouldReplaceSomething(t *testing.T) {
	b := newBench(t)
	b.write("results/taken.csv", "")
	for _, name := range []string{"taken", "Taken", "fig3", "FIG3", "../up", ".hidden"} {
		b.expectRefusal(b.Plot(PlotRequest{Sources: []string{"taken"}, Name: name}), "cannot name the plot")
	}
	b.expectRefusal(b.Plot(PlotRequest{Sources: []string{"a", "b"}, Name: "both"}), "--name is for one plot")
	b.expectRefusal(b.Plot(PlotRequest{Sources: []string{"taken.summary.csv"}}), "give taken.csv")
	b.expectRefusal(b.Plot(PlotRequest{Sources: []string{"fig3"}, Overrides: []string{"log_x=true"}}), "fixed layout")
}

func TestPlotTakesItsChoicesFromTheConfigOrElseTheManifest(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.run("my", quick, "plot.title=Stored")
	titleAfter := func(request PlotRequest, title string) {
		t.Helper()
		b.succeed(os.RemoveAll(b.path("figures")))
		b.succeed(b.Plot(request))
		if !strings.Contains(b.read("figures/my.svg"), ">"+title+"<") {
			t.Errorf("%+v: the title is not %s", request, title)
		}
	}
	b.write("my.yaml", strings.Replace(quick, "plot: {", "plot: {title: Edited, ", 1))
	titleAfter(PlotRequest{Sources: []string{b.path("my.yaml")}}, "Edited")
	titleAfter(PlotRequest{Sources: []string{"my"}}, "Stored")
	titleAfter(PlotRequest{}, "Stored")
}

// withoutLastLines cuts a text at a line end.
func withoutLastLines(text string, count int) string {
	lines := slices.Collect(strings.Lines(text))
	return strings.Join(lines[:len(lines)-count], "")
}

func TestEditedResultIsPlottedBesideItsStoredFigure(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.run("my", quick)
	figure := b.read("figures/my.svg")
	b.write("results/my.csv", withoutLastLines(b.read("results/my.csv"), 4))

	for _, sources := range [][]string{{"my"}, {b.path("my.yaml")}, {b.path("results/my.csv")}, nil} {
		b.succeed(b.Plot(PlotRequest{Sources: sources}))
		b.expectSaid("4 rows missing, of 12", "wrote figures/my-edited.{")
	}
	b.succeed(os.RemoveAll(b.path(".cache")))
	b.succeed(b.Plot(PlotRequest{Sources: []string{"my"}, Name: "both", Overlay: true}))
	b.expectSaid("4 rows missing, of 12", "wrote figures/both.{")
	b.succeed(os.Remove(b.path("results/my.manifest.json")))
	b.succeed(b.Plot(PlotRequest{Sources: []string{"my"}}))
	b.expectSaid("its manifest is missing", "wrote figures/my-edited.{")

	if b.read("figures/my.svg") != figure {
		t.Error("the figure of the stored result was replaced")
	}
}

func TestCacheShowsWhichValueWasChangedOrCut(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.run("my", quick)
	rows := b.read("results/my.csv")
	request := PlotRequest{Sources: []string{"my"}}

	b.write("results/my.csv", strings.TrimSpace(rows)+".5\n")
	b.succeed(b.Plot(request))
	b.expectSaid("1 value changed (on line 13, equilibrium_sd was 0 and is now 0.5)")

	b.write("results/my.csv", strings.TrimSpace(rows)+".5")
	b.expectRefusal(b.Plot(request), "my.csv:13: column equilibrium_sd: the file seems cut short")

	b.write("results/my.csv", strings.TrimSpace(withoutLastLines(rows, 1)))
	b.succeed(b.Plot(request))
	b.expectSaid("1 row missing")
}

func TestResultFromElsewhereNeverReplacesAStoredFigure(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.run("my", quick)
	other := newBench(t)
	for name, want := range map[string]string{"my": "my-other", "MY": "MY-other", "figS1": "figS1-other", "new": "new"} {
		other.run(name, quick, "seed=2")
		b.succeed(b.Plot(PlotRequest{Sources: []string{other.Folder.CSV(name)}}))
		b.expectSaid("wrote figures/" + want + ".{")
	}

	b.succeed(os.Symlink(b.path("results"), other.path("link")))
	b.succeed(b.Plot(PlotRequest{Sources: []string{other.path("link/my.csv")}}))
	b.expectSaid("wrote figures/my.{")
	b.expectCheckToPass()
}

func TestDamagedResultOfAFigureIsRefusedBeforeAnythingIsWritten(t *testing.T) {
	b := newBench(t)
	repository := store.Folder("../..")
	for _, path := range []string{repository.CSV("figS1"), repository.Manifest("figS1")} {
		content, err := os.ReadFile(path)
		b.succeed(err)
		b.write("results/"+filepath.Base(path), string(content))
	}
	b.write("results/figS1.csv", withoutLastLines(b.read("results/figS1.csv"), 1))

	for _, sources := range [][]string{{"figS1"}, {"fig3"}, nil} {
		b.expectRefusal(b.Plot(PlotRequest{Sources: sources}), "runexp paper figS1")
	}
	if _, err := os.Stat(b.path("figures")); err == nil {
		t.Error("something was drawn")
	}
}

func TestAwkwardLabelsPassTheCheck(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.run("my", `experiment: recall
instances: 2
trials: 2
params: {n: 40, decoder: bitflip}
cases: [{label: "a\u200bb"}, {n: 42, label: "a;=2+2"}, {n: 44, label: " \t=1\n2"}, {n: 46, label: "007"}]
`)
	b.expectCheckToPass()
	for _, file := range []string{"results/my.csv", "results/my.summary.csv"} {
		if !strings.Contains(b.read(file), `,"a;=2+2",`) {
			t.Errorf("%s does not quote the label", file)
		}
	}
}
