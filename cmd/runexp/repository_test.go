//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"strings"
	"testing"
)

func (w workspace) remove(patterns ...string) {
	for _, pattern := range patterns {
		for _, path := range must(filepath.Glob(w.path(pattern))) {
			if err := os.RemoveAll(path); err != nil {
				w.Fatal(err)
			}
		}
	}
}

func TestCheckFailsOnADeletedResultAndNamesAConfigThatWasNeverRun(t *testing.T) {
	t.Parallel()
	for _, deleted := range [][]string{
		{"results/gone.csv"}, {"results/gone.*", "figures/gone.*"}, {"results/gone.*", ".origins"}, {"results/gone.csv", "results/gone.m*", "sweeps"},
	} {
		w := newWorkspace(t, small)
		w.write("sweeps/gone.yaml", "experiment: codewords\n")
		w.write("drafts/later.yml", small)
		w.write("other.yaml", "name: not a config\n")
		w.run("run my.yaml sweeps/gone.yaml", 0)
		w.run("check", 0, "note: never run, and so not checked: drafts/later.yml\n")
		w.remove(deleted...)
		w.run("check", 1, "results/gone.csv: missing")
		w.remove("sweeps", "results/gone.*")
		w.run("check", 0)
	}
}

func TestCheckFindsAnEditedConfigWhereverItLies(t *testing.T) {
	t.Parallel()
	// Release 3b57f6a recorded no origins.
	for out, forget := range map[string]string{"out/deep": "nothing", ".": ".origins"} {
		w := newWorkspace(t, "")
		w.write("sweeps/2026/a.yaml", small)
		w.run("run sweeps/2026/a.yaml --out "+out, 0)
		w.remove(forget)
		w.run("check --out "+out, 0)
		w.write("sweeps/2026/a.yaml", small+"seed: 2\n")
		w.run("check --out "+out, 1, "no longer matches", "sweeps/2026/a.yaml: seed was 1 and is now 2")
	}
}

func TestGitIgnoresTheCache(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("needs git")
	}
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	status := exec.CommandContext(t.Context(), "sh", "-c", "git init -q . && git status --short")
	if status.Dir = w.dir; strings.Contains(w.expect(status, 0, "results/"), ".cache") {
		t.Error("git would add the cache")
	}
}

func TestPaperHonoursEditedConfigsAndSaysWhatChanges(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "")
	if output := w.run("paper fig2", 0) + w.run("paper fig2", 0); strings.Contains(output, "replaced") || strings.Contains(output, "verdict") {
		t.Errorf("nothing has changed, but:\n%s", output)
	}
	w.write("configs/fig2_decoding.yaml", "experiment: hamming\nparams: {checks: [3, 4]}\nplot: {title: Mine}\n")
	w.run("paper fig2", 0, "configs/fig2_decoding.yaml: using this edited config", "the plot block shapes figures/fig2_decoding.png",
		"replaced results/fig2_decoding.csv: instances was 20 and is now 10", `a verdict has changed from "holds" to "undecided": Downhill`)
	if !strings.Contains(w.read("figures/fig2_decoding.svg"), "Mine") {
		t.Error("the plot block was ignored")
	}
	w.run("check --same-release", 0)
	w.run("run configs/fig2_decoding.yaml --set checks=[3,4,5]", 0, `from "undecided" to "holds"`, "index.html")
	w.run("check --same-release", 1, "checks was")
	w.write("configs/fig2abcd.yaml", "experiment: codewords\nseeds: 1\n")
	w.run("paper fig2", 2, "configs/fig2abcd.yaml:2:")
}

func TestVersionNamesTheCommit(t *testing.T) {
	for want, info := range map[string]debug.BuildInfo{
		"unknown":                      {},
		"3b57f6a01234":                 {Main: debug.Module{Version: "v0.0.0-20261220010203-3b57f6a01234"}},
		"abc with uncommitted changes": {Settings: []debug.BuildSetting{{Key: "vcs.revision", Value: "abc"}, {Key: "vcs.modified", Value: "true"}}},
	} {
		if got := commit(&info); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
