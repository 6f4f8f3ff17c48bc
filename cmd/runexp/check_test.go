//go:build unix

package main

import (
	"strings"
	"testing"
)

func TestCheckFailsOnEditedAndMissingRows(t *testing.T) {
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	original := w.read("results/my.csv")
	eighthLine := strings.SplitAfter(original, "\n")[7]
	withMoreTrials := strings.Replace(eighthLine, ",2,5,", ",2,50,", 1)

	for _, command := range []string{"check", "check --statistical"} {
		w.write("results/my.csv", original)
		w.run(command, 0, "ok: 1 results")
		w.write("results/my.csv", strings.Replace(original, eighthLine, "", 1))
		w.run(command, 1, "results/my.csv: n=40 corruption=0.06 instance=2: the row is missing")
		w.write("results/my.csv", strings.Replace(original, eighthLine, withMoreTrials, 1))
		w.run(command, 1, "results/my.csv: changed since it was computed")
	}
	// The edit is found although it lies outside the spread of one task.
	w.run("check --tasks 1", 1, "results/my.csv:8: n=40 corruption=0.06 instance=2: trials: stored 50, new 5")
}

func TestCheckFailsOnAChangedConfigOrFigure(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)

	w.write("my.yaml", small+"seed: 2\n")
	w.run("check", 1, "no longer matches my.yaml: seed was 1 and is now 2")
	w.run("plot my.yaml", 0, "warning: the stored result is from another config: seed")
	w.write("my.yaml", strings.Replace(small, "10%", "12%", 1))
	w.run("check", 1, `corruption was ["0.02","0.06","0.1"] and is now ["0.02","0.06","0.12"]`)

	w.remove("my.yaml")
	w.run("check", 0) // by the manifest's copy of the config
	w.run("plot my --y stuck", 0)
	w.run("check", 0)
	w.write("figures/my.svg", w.read("figures/my-view.svg"))
	w.run("check", 1, "figures/my.svg: does not match its result")
}

func TestCheckFailsOnADeletedResultAndNamesAConfigThatWasNeverRun(t *testing.T) {
	slow(t)
	for _, deleted := range [][]string{
		{"results/gone.csv"},
		{"results/gone.*", "figures/gone.*"},
		{"results/gone.*", ".origins"},
		{"results/gone.csv", "results/gone.manifest.json", "sweeps"},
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
	slow(t)
	for _, test := range []struct {
		out        string
		hasOrigins bool
	}{
		{out: "out/deep", hasOrigins: true},
		{out: "."}, // release 3b57f6a recorded no origins
	} {
		w := newWorkspace(t, "")
		w.write("sweeps/2026/a.yaml", small)
		w.run("run sweeps/2026/a.yaml --out "+test.out, 0)
		if !test.hasOrigins {
			w.remove(".origins")
		}
		w.run("check --out "+test.out, 0)
		w.write("sweeps/2026/a.yaml", small+"seed: 2\n")
		w.run("check --out "+test.out, 1, "no longer matches", "sweeps/2026/a.yaml: seed was 1 and is now 2")
	}
}

// preciseTimes is a sweep with enough trials to show a small shift in the recall time.
const preciseTimes = `experiment: recall
instances: 40
trials: 20
params: {n: 250, corruption: [1%, 2%, 3%, 4%], max_sweeps: 20000}
`

func TestOnlyTheStatisticalCheckAcceptsOtherRandomStreams(t *testing.T) {
	slow(t)
	w := newWorkspace(t, preciseTimes)
	w.run("run my.yaml --set seed=2", 0)
	w.remove(".origins")
	w.edit("results/my.manifest.json", `"seed": 2`, `"seed": 1`)
	w.run("check", 1, "sweeps_total: stored")
	w.run("check --statistical", 0, "false-alarm rate of 1%")
}

// This engine recovers as often as the right one, and only waits a quarter longer.
func TestSubtlyWrongEngineIsCaughtAndReusesNothing(t *testing.T) {
	w := newProcessWorkspace(t, preciseTimes)
	w.run("run my.yaml", 0)
	w.binary = buildWithEdits(t, "pkg/sim/plateau.go",
		sourceEdit{from: "2/float64(len(e.tickets))", to: "2.5/float64(len(e.tickets))"})
	w.run("check my", 1, "results/my.csv:", "corruption=0.01 instance=", "sweeps_total: stored")
	w.run("check my --statistical", 1, "results/my.csv: recall_time has shifted across the sweep")
	w.run("run my.yaml --dry-run --set instances=1", 0, "0 cached")
}
