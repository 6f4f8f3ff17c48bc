package pipeline

import (
	"os"
	"strings"
	"testing"
)

func TestPlotRefusesNamesThatWouldReplaceSomething(t *testing.T) {
	b := newBench(t)
	b.write("results/taken.csv", "")
	for _, name := range []string{"taken", "fig3", "../up", ".hidden"} {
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
