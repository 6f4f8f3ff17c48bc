//go:build unix

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
)

// copyOf returns a workspace with a folder that a release wrote. Never regenerate those.
func copyOf(t *testing.T, folder string) workspace {
	w := workspace{t, t.TempDir(), binary}
	if err := os.CopyFS(w.dir, os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
	return w
}

// keepsItsPromises checks, plots and reruns a release's folder.
func (w workspace) keepsItsPromises() {
	old := w.outputs()
	w.run("check --full", 0, "ok: 20 results match", "note: figures/fig2.png: drawn by another release")
	if w.run("plot stored fig2", 0, "corruption  final_errors"); !strings.Contains(w.read("figures/stored.svg"), "Final errors") {
		w.Error("the manifest's plot block was lost")
	}
	w.expect(w.command(append([]string{"run"}, must(filepath.Glob(w.path("configs/*.yaml")))...)...), 0)
	w.run("paper fig2", 0)
	w.run("check --same-release", 0)
	for name, content := range old {
		if !strings.HasSuffix(name, ".csv") {
			continue
		}
		// Only columns at the end may be new.
		before, after := strings.Split(content, "\n"), strings.Split(w.read(name), "\n")
		if !slices.EqualFunc(before, after, func(a, b string) bool { return strings.HasPrefix(b+",", a+",") }) {
			w.Errorf("%s was\n%s\nand is now\n%s", name, content, w.read(name))
		}
	}
}

func TestFoldersOfEveryReleaseCheckPlotAndRerun(t *testing.T) {
	t.Parallel()
	for format := 1; format <= store.Format; format++ {
		copyOf(t, fmt.Sprint("testdata/format", format)).keepsItsPromises()
	}
}

func TestAddedParameterColumnAndMeasureBreakNoStoredResult(t *testing.T) {
	t.Parallel()
	w := copyOf(t, "testdata/format1")
	w.binary = buildWithEdit(t, "../../experiments/exp_clique.go",
		"\tdeclareCorruption(s,", "\ts.Count(&p.bonus, \"bonus\", \"0\", 0, 9, \"New.\").Added()\n\tdeclareCorruption(s,",
		"type clique struct {", "type clique struct {\nbonus int",
		"Trials: t.Trials,", "Trials: t.Trials, Extra: 1 + p.bonus,",
		"`\n}\n", "`\nExtra int `csv:\"extra\"`\n}\n",
		"failedMeasure}", "failedMeasure, {Name: \"extra\", Sum: \"extra\"}}")
	w.run("check clique --set bonus=0", 0)
	w.run("check clique --set bonus=2", 1, `bonus was "0" and is now "2"`)
	w.keepsItsPromises()
	w.run("run configs/clique.yaml --set bonus=[0,2]", 0)
	if rows := must(table.Read(w.path("results/clique.csv"))).Rows(); rows.Where("bonus", "2").Mean("extra") != 3 {
		t.Errorf("the new parameter has no effect:\n%s", w.read("results/clique.csv"))
	}
}

func TestCheckoutWithCRLFPasses(t *testing.T) {
	t.Parallel()
	w := copyOf(t, "testdata/format1")
	w.run("plot recall fig2", 0)
	for name, content := range w.outputs() {
		if filepath.Ext(name) != ".png" {
			w.write(name, strings.ReplaceAll(content, "\n", "\r\n"))
		}
	}
	w.run("check", 0)
}
