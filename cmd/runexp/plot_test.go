//go:build unix

package main

import (
	"strings"
	"testing"
)

func TestFlagsDrawViewsBesideTheResultsOwnPlot(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small+"cases: [{decoder: bitflip, label: '=1, or so'}]\n")
	w.run("run my.yaml", 0, "6%")
	w.run("check", 0)
	w.run("plot my --y stuck", 0, "my-view.{")
	w.run("plot my --y failed --log-y --width-mm 85 --x-range 0,12% --y-label FER", 0, "my-view-2.{")
	w.expectText("figures/my-view-2.svg", `width="240.9`, ">FER<")
	w.run("plot my --y stuck", 0, "my-view.{")
	w.run("plot my --x-range 0,12", 2, "write 12%")
	w.run("plot my --name my", 2, "cannot name the plot")
}

func TestOverlayNamesItsResults(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small+"cases: [{decoder: bitflip, label: First}]\n")
	w.write("classic.yaml", "experiment: hopfield\nparams: {n: 40, corruption: [2%, 6%]}\n")
	w.run("run my.yaml classic.yaml", 0)
	w.run("run my.yaml --set label=Other --out b", 0)
	w.run("run my.yaml --set label=Third --out b", 0, "0 tasks to compute") // a label changes no task
	w.run("plot results/my.csv b/results/my.csv classic --overlay all --panels n", 0)
	w.expectText("figures/all.svg", ">results/my.csv<", ">b/results/my.csv<", ">classic<")
}

func TestAwkwardSweepsStillPlot(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small)
	for _, settings := range []string{
		"n=40 corruption=0 plot.log_x=true plot.log_y=true plot.y=final_errors", // nothing has a place
		"corruption=50% plot.y=recall_time",                                     // nothing is recovered
		"n=40 corruption=2% beta=[4,inf] max_sweeps=20",
		"n=40 corruption=2% beta=[4,1e308] max_sweeps=5",
		"noise=[random,partial] decoder=[bp,bitflip] plot.series=n",
	} {
		w.run("run my.yaml --set instances=1 --set "+strings.ReplaceAll(settings, " ", " --set "), 0)
		svg := w.read("figures/my.svg")
		if strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
			t.Errorf("%s: the plot has a point without a place", settings)
		}
	}
}

func TestPlotReadsASpreadsheetsCopy(t *testing.T) {
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	original := w.read("results/my.csv")

	const byteOrderMark = "\xef\xbb\xbf"
	asGerman := strings.NewReplacer(",", ";", ".", ",", "\n", "\r\n")
	w.write("saved.csv", byteOrderMark+"Results;;\r\n"+asGerman.Replace(original))
	w.run("plot saved.csv", 0)
	if w.read("figures/saved.svg") != w.read("figures/my.svg") {
		t.Error("the copy gives another figure")
	}

	w.write("saved.csv", strings.Replace(original, "irregular", "regular", 1))
	w.run("plot saved.csv", 0, "saved.csv:3: warning:", "1 row missing, of 24; 1 row added")
	w.run("plot saved.csv --y energy", 2, `y: "energy" is not one of recovered`)

	causeOf := map[string]string{
		"NaN": `"NaN" is not a number`,
		"NA":  `"na" is not a fraction`,
		"6":   `"6" is not a fraction`,
	}
	for cell, cause := range causeOf {
		w.write("broken.csv", strings.Replace(original, ",0.06,", ","+cell+",", 1))
		w.run("plot broken.csv", 2, "broken.csv:6: column corruption: "+cause)
	}
}
