//go:build unix

package main

import (
	"os/exec"
	"strings"
	"testing"
)

// followRemedy demands that a check fails with some texts, and prints one command. It runs that
// command as a shell reads it, and demands that the check then passes.
func (w workspace) followRemedy(check string, texts ...string) {
	w.Helper()
	output := w.run(check, 1, texts...)
	var commands []string
	for line := range strings.Lines(output) {
		if strings.HasPrefix(line, "  ") {
			commands = append(commands, line)
		}
	}
	if len(commands) != 1 {
		w.Fatalf("%s: want one command in\n%s", check, output)
	}

	// In place of runexp, a function tells the folder and the arguments that it would get.
	shell := exec.CommandContext(w.Context(), "sh", "-c", `runexp() { printf '%s\0' "$PWD" "$@"; };`+commands[0])
	shell.Dir = w.dir
	words := strings.Split(strings.TrimSuffix(string(must(shell.Output())), "\x00"), "\x00")
	workspace{T: w.T, dir: words[0]}.runArgs(words[1:], 0)

	w.run(check, 0)
}

const oneProblem = "found 1 problems"

func TestCheckRemembersTheOverridesOfEachResult(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small)
	w.write("-other.yaml", small)
	const title = `plot.title=It's "$HOME" & β`
	w.runArgs([]string{"run", "my.yaml", "--out", "it's", "--set", "n=[40, 50]", "--set", title}, 0)
	w.run("run ./-other.yaml --out it's --set seed=7", 0)
	w.run("check --strict --out it's", 0, "ok: 2 results match\n")
	w.run("check my.yaml --out it's --set n=[40,50]", 0)
	w.run("check my --out it's --set n=40", 1, `n was ["40","50"] and is now "40"`, oneProblem)

	w.edit("my.yaml", "instances: 4", "instances: 3")
	w.followRemedy("check --out it's", "instances was 4 and is now 3", oneProblem)
	w.write("my.yaml", w.read("my.yaml")+"plot: {log_x: true}\n")
	w.followRemedy("check --out it's", "plot.log_x was not set and is now true", oneProblem)
	w.expectText("it's/results/my.manifest.json", `"50"`, "$HOME")
	w.remove("it's/figures/-other.pdf")
	w.followRemedy("check --out it's", "-other.pdf: missing", oneProblem)
	w.remove("it's/results/-other.*")
	w.followRemedy("check --out it's", "-other.csv: missing", "--set seed=7", oneProblem)

	w.run("run my.yaml --out it's", 0) // which forgets the overrides
	w.run("check --out it's", 0)
}

func TestCheckFindsAFileThatWasNamedFromAnotherFolder(t *testing.T) {
	slow(t)
	w := newWorkspace(t, "experiment: recall\ninstances: 2\ntrials: 2\nparams: {corruption: 0}\n")
	w.write("my codes/code.txt", "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n")
	codes := workspace{T: t, dir: w.path("my codes")}
	codes.run("run ../my.yaml --out .. --set graph_file=code.txt", 0)
	w.run("check --strict", 0)

	w.edit("my codes/code.txt", "1 1 0 1 1 0 0", "1 1 0 0 1 0 0")
	w.followRemedy("check", "the graph in graph_file code.txt has changed", oneProblem)
	w.remove("my.yaml")
	w.run("check", 0, "ok: 1 results match; 1 without a config file")
}

func TestTheRemediesForAPlotBlockAndForDamageWork(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small)
	w.followRemedy("check --strict", "my.yaml: never run", oneProblem)

	w.write("my.yaml", small+"plot: {title: New}\n")
	w.followRemedy("check", `plot.title was not set and is now "New"`, "runexp plot my.yaml\n", oneProblem)
	w.edit("figures/my.svg", "</svg>", "<g/></svg>")
	w.followRemedy("check", oneProblem)
	w.edit("results/my.csv", ",2,5,", ",2,50,")
	w.followRemedy("check", "changed since it was computed")
	w.remove("results/my.manifest.json")
	w.followRemedy("check", "my.manifest.json", oneProblem)

	w.remove("my.yaml")
	w.run("check --strict", 1, "its config my.yaml is gone", oneProblem)
}

func TestTheRemediesForTheResultsOfThePaperWork(t *testing.T) {
	slow(t)
	const check = "check --strict --out out"
	const paper = "runexp paper fig2_decoding --out out\n"
	w := newWorkspace(t, "")
	w.run("paper fig2 --out out", 0)
	w.run(check, 0, "results match\n")

	w.write("out/results/fig2_decoding.csv", w.read("out/results/fig2_decoding.csv")+"\n")
	w.followRemedy(check, "changed since it was computed", paper, oneProblem)
	w.remove("out/figures/fig2.pdf")
	w.followRemedy(check, "fig2.pdf: missing", oneProblem)
	w.edit("out/figures/index.html", "<h1", "<p></p><h1")
	w.followRemedy(check, "index.html", oneProblem)

	w.write("out/configs/fig2_decoding.yaml", fromCheckout("configs/fig2_decoding.yaml")+"seed: 5\n")
	w.followRemedy(check, "seed was 1 and is now 5", paper, oneProblem)
	w.remove("out/configs")
	w.followRemedy(check, "the built-in config of its name differs", paper, oneProblem)
}
