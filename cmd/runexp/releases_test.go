//go:build unix

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// storedFolder is an output folder in testdata that a release wrote. Never regenerate one.
type storedFolder struct {
	name    string
	results int
	// corrected lists the summaries that hold wrong values, which a rerun replaces.
	corrected []string
}

var (
	firstRelease = storedFolder{ // 3b57f6a
		name:      "format1",
		results:   20,
		corrected: []string{"results/recall.summary.csv"}, // it gives 0 for the warm trials that are stuck
	}
	secondRelease = storedFolder{
		name:    "release-d236d3e",
		results: 14,
		corrected: []string{ // their intervals of failures do not allow for rare networks
			"results/coarse.summary.csv",
			"results/heat.summary.csv",
			"results/own.summary.csv",
			"results/timing.summary.csv",
		},
	}
)

func (w workspace) copyIn(folder storedFolder) {
	w.remove("my.yaml")
	w.succeed(os.CopyFS(w.dir, os.DirFS(filepath.Join(checkout, "cmd/runexp/testdata", folder.name))))
}

// expectPromisesKept checks, plots and reruns a release's folder.
func (w workspace) expectPromisesKept(folder storedFolder) {
	old := w.outputs()
	messages := []string{fmt.Sprintf("ok: %d results match", folder.results)}
	for _, summary := range folder.corrected {
		messages = append(messages, "note: "+summary+": written by an earlier release")
	}
	w.run("check --full", 0, messages...)

	configs := must(filepath.Glob(w.path("configs/*.yaml")))
	w.runArgs(append([]string{"plot"}, configs...), 0)
	w.runArgs(append([]string{"run"}, configs...), 0)
	w.run("paper fig2", 0)
	w.run("check --same-release", 0)

	for name, before := range old {
		mustStay := filepath.Ext(name) == ".csv" && !slices.Contains(folder.corrected, name)
		if mustStay && !onlyGainedColumns(before, w.read(name)) {
			w.Errorf("%s was\n%s\nand is now\n%s", name, before, w.read(name))
		}
	}
}

// onlyGainedColumns reports whether a CSV is as it was, but for new columns at its end.
func onlyGainedColumns(before, after string) bool {
	extends := func(oldLine, newLine string) bool { return strings.HasPrefix(newLine+",", oldLine+",") }
	return slices.EqualFunc(strings.Split(before, "\n"), strings.Split(after, "\n"), extends)
}

func TestFoldersOfEveryReleaseCheckPlotAndRerun(t *testing.T) {
	slow(t)
	for _, folder := range []storedFolder{firstRelease, secondRelease} {
		w := newWorkspace(t, "")
		w.copyIn(folder)
		w.expectPromisesKept(folder)
	}
}

func TestFiguresWithoutStampsAndPlotBlocksWithoutConfigsStillServe(t *testing.T) {
	slow(t)
	w := newWorkspace(t, "")
	w.copyIn(firstRelease)
	w.run("check --tasks 1", 0, "note: figures/fig2.png: drawn by another release")
	w.run("plot stored fig2", 0, "corruption  final_errors")
	w.expectText("figures/stored.svg", "Wrong inputs at the end") // as the plot block in its manifest asks
}

func TestAddedParameterColumnAndMeasureBreakNoStoredResult(t *testing.T) {
	w := newProcessWorkspace(t, "")
	w.copyIn(firstRelease)
	w.binary = buildWithEdits(t, "experiments/exp_clique.go",
		sourceEdit{from: "type clique struct {", to: "type clique struct {\nbonus int"},
		sourceEdit{from: "\tdeclareCorruption(s,", to: `s.Count(&p.bonus, "bonus", "0", 0, 9, "New.").Added()` + "\ndeclareCorruption(s,"},
		sourceEdit{from: "`\n}\n", to: "`\nExtra int `csv:\"extra\"`\n}\n"},
		sourceEdit{from: "Trials: t.Trials,", to: "Trials: t.Trials, Extra: 1 + p.bonus,"},
		sourceEdit{from: "failedMeasure}", to: `failedMeasure, {Name: "extra", Sum: "extra"}}`},
	)
	w.run("check clique --set bonus=0", 0)
	w.run("check clique --set bonus=2", 1, `bonus was "0" and is now "2"`)
	w.expectPromisesKept(firstRelease)

	w.run("run configs/clique.yaml --set bonus=[0,2]", 0)
	if w.rows("clique").Where("bonus", "2").Mean("extra") != 3 {
		t.Errorf("the new parameter has no effect:\n%s", w.read("results/clique.csv"))
	}
}

func TestCheckoutWithCRLFPasses(t *testing.T) {
	slow(t)
	w := newWorkspace(t, "")
	w.copyIn(firstRelease)
	w.run("plot recall fig2", 0)
	for name, content := range w.outputs() {
		if filepath.Ext(name) != ".png" {
			w.write(name, strings.ReplaceAll(content, "\n", "\r\n"))
		}
	}
	w.run("check", 0)
}
