//go:build unix

package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
)

var bothModes = []string{"check", "check --statistical"}

func TestCheckFailsOnEditedAndMissingRows(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	rows := strings.SplitAfter(w.read("results/my.csv"), "\n")
	for _, mode := range bothModes {
		w.write("results/my.csv", strings.Join(rows, ""))
		w.run(mode, 0, "ok: 1 results")
		w.write("results/my.csv", strings.Replace(strings.Join(rows, ""), rows[7], "", 1))
		w.run(mode, 1, "results/my.csv: n=40 corruption=0.06 instance=2: the row is missing")
		w.write("results/my.csv", strings.Replace(strings.Join(rows, ""), rows[7], strings.Replace(rows[7], ",2,5,", ",2,50,", 1), 1))
		w.run(mode, 1, "results/my.csv: changed since it was computed")
	}
	// The edit is found although it lies outside the spread of one task.
	w.run("check --tasks 1", 1, "results/my.csv:8: n=40 corruption=0.06 instance=2: trials: stored 50, new 5")
}

func TestCheckFailsOnAChangedConfigOrFigure(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	w.write("my.yaml", small+"seed: 2\n")
	w.run("check", 1, "no longer matches my.yaml: seed was 1 and is now 2")
	w.run("plot my.yaml", 0, "warning: the stored result is from another config: seed")
	w.write("my.yaml", strings.Replace(small, "10%", "12%", 1))
	w.run("check", 1, "corruption=0.1: the point is not in my.yaml")
	if err := os.Remove(w.path("my.yaml")); err != nil {
		t.Fatal(err)
	}
	w.run("check", 0) // by the manifest's copy of the config
	w.run("plot my --y stuck", 0)
	w.run("check", 0)
	w.write("figures/my.svg", w.read("figures/my-view.svg"))
	w.run("check", 1, "figures/my.svg: does not match its result")
}

const timed = "experiment: recall\ninstances: 40\ntrials: 20\nparams: {n: 250, corruption: [1%, 2%, 3%, 4%], max_sweeps: 20000}\n"

func TestOnlyTheStatisticalCheckAcceptsOtherRandomStreams(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, timed)
	w.run("run my.yaml --set seed=2", 0)
	w.write("results/my.manifest.json", strings.Replace(w.read("results/my.manifest.json"), `"seed": 2`, `"seed": 1`, 1))
	w.run("check", 1, "sweeps_total: stored")
	w.run("check --statistical", 0, "false-alarm rate of 1%")
}

// buildWithEdit compiles the program with some pairs of old and new text changed in one file.
func buildWithEdit(t *testing.T, file string, changes ...string) string {
	t.Helper()
	w, source := newWorkspace(t, ""), must(filepath.Abs(file))
	text := string(must(os.ReadFile(source)))
	for change := range slices.Chunk(changes, 2) {
		if !strings.Contains(text, change[0]) {
			t.Fatalf("%s no longer has %q", file, change[0])
		}
		text = strings.Replace(text, change[0], change[1], 1)
	}
	w.write("edited.go", text)
	w.write("overlay.json", string(must(json.Marshal(map[string]map[string]string{"Replace": {source: w.path("edited.go")}}))))
	w.expect(exec.CommandContext(t.Context(), "go", "build", "-overlay", w.path("overlay.json"), "-o", w.path("runexp"), "."), 0)
	return w.path("runexp")
}

// This engine recovers as often as the right one, and only waits a quarter longer.
func TestSubtlyWrongEngineIsCaughtAndReusesNothing(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, timed)
	w.run("run my.yaml", 0)
	w.binary = buildWithEdit(t, "../../pkg/sim/plateau.go", "2/float64(len(e.tickets))", "2.5/float64(len(e.tickets))")
	w.run("check my", 1, "results/my.csv:", "corruption=0.01 instance=", "sweeps_total: stored")
	w.run("check my --statistical", 1, "results/my.csv: recall_time has shifted across the sweep")
	w.run("run my.yaml --dry-run --set instances=1", 0, "0 cached")
}

func TestPaperKeepsAStoredResultThatItContradicts(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "")
	w.run("paper fig2", 0, "figures/index.html")
	w.run("verify", 0, "Downhill dynamics fails to decode Hamming codes.")
	w.run("check", 0)
	want := w.outputs()

	// Store a sound-looking result in which decoding is cut short.
	w.write("fig2_decoding.yaml", string(must(os.ReadFile("../../configs/fig2_decoding.yaml"))))
	w.run("run fig2_decoding.yaml --set max_sweeps=0", 0)
	w.write("results/fig2_decoding.csv", strings.NewReplacer("\n3,0,", "\n3,1000,", "\n4,0,", "\n4,1000,", "\n5,0,", "\n5,1000,").Replace(w.read("results/fig2_decoding.csv")))
	w.reseal("fig2_decoding", want["results/fig2_decoding.manifest.json"])
	contradicted := w.read("results/fig2_decoding.csv")
	if w.run("paper fig2", 1, "kept, because the new result differs", "--replace"); w.read("results/fig2_decoding.csv") != contradicted {
		t.Error("the stored result was replaced")
	}
	if w.run("paper fig2 --replace", 0); w.read("results/fig2_decoding.csv") != want["results/fig2_decoding.csv"] {
		t.Error("--replace did not restore the result")
	}
}

// reseal writes a manifest with the checksum that a result now has.
func (w workspace) reseal(name, manifest string) {
	var m store.Manifest
	if err := json.Unmarshal([]byte(manifest), &m); err != nil {
		w.Fatal(err)
	}
	m.SHA256 = must(store.Checksum(w.path("results/" + name + ".csv")))
	w.write("results/"+name+".manifest.json", string(m.Encode()))
}
