//go:build unix

package main

import (
	"encoding/binary"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"example.com/acam/experiments"
)

// asUTF16 encodes a text as Windows saves "Unicode".
func asUTF16(text string) string {
	encoded := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = binary.LittleEndian.AppendUint16(encoded, unit)
	}
	return string(encoded)
}

func TestOutputsDoNotDependOnWorkersOrSpelling(t *testing.T) {
	const respelt = `# Größe
Trials: 5.0
Params:
  max-sweeps: 2e3
  Corruption: {from: .02, to: 10 %, step: 4%}
  N: [40, 6e1]
instances: 4
EXPERIMENT: Recall
`
	w := newWorkspace(t, asUTF16(strings.ReplaceAll(respelt, "\n", "\r\n")))
	w.run("run my.yaml --workers 5", 0, "recovered", "24 tasks to compute")
	want := w.plainOutputs(small)
	if len(want) != 6 {
		t.Errorf("a run made %d files", len(want))
	}
	w.expectOutputs(want)
}

func TestDryRunWritesNothing(t *testing.T) {
	w := newWorkspace(t, small)
	w.run("run my.yaml --dry-run", 0, "24 tasks: 0 cached, 24 to compute", "estimated time")
	w.run("run my.yaml --dry-run --shard 1/5", 0, "5 tasks: 0 cached")
	if entries := must(os.ReadDir(w.dir)); len(entries) != 1 {
		t.Errorf("a dry run left %v", entries)
	}
}

func TestGraphFilesAreKnownByTheirContent(t *testing.T) {
	slow(t)
	w := newWorkspace(t, "")
	w.write("sub/code.yaml", "experiment: capacity\ninstances: 1\nparams: {graph_file: code}\n")
	log2States := func(file, message string) float64 {
		w.write("sub/code", fromCheckout("testdata/"+file))
		w.run("run sub/code.yaml", 0, message)
		return w.rows("code").Sum("log2_states")
	}
	if got := log2States("hamming-rows-first.alist", "constraints (rows) first: 7 inputs"); got != 4 {
		t.Errorf("the Hamming code has 2^%v states", got)
	}
	if got := log2States("irregular-100.alist", "1 tasks to compute"); got != 5 {
		t.Errorf("after the file was replaced, it has 2^%v states", got)
	}
	w.run("run sub/code.yaml --set graph_order=constraints-first", 0, "95 inputs and 100 constraint nodes")
}

func TestResultsFollowTheContentOfAPatternsFile(t *testing.T) {
	slow(t)
	w := newWorkspace(t, `experiment: labelling
instances: 2
trials: 3
params:
  patterns_file: own.csv
  map: [pseudoinverse, nearest]
  corruption: 0
`)
	const twoPatterns = "1,0,0,1,1,0\n0,1,0,1,0,0\n"
	w.write("own.csv", twoPatterns)
	w.run("run my.yaml", 0, "own.csv: read 2 patterns of 6 bits, which are on from the value 0.5", "4 tasks to compute")

	w.write("own.csv", "# the same\n"+strings.ReplaceAll(twoPatterns, ",", " "))
	w.run("run my.yaml", 0, "0 tasks to compute")
	w.run("check --full", 0)

	w.edit("own.csv", "1 0", "1 1")
	w.run("check", 1, "patterns_file")
	w.run("run my.yaml", 0, "4 tasks to compute")

	causeOfThird := map[string]string{
		"0,1,1,0,0,1": "linearly dependent",
		"1,0,0,1,1,0": "same as own.csv:1",
		"1,0":         "has 2 values",
	}
	for third, cause := range causeOfThird {
		w.write("own.csv", twoPatterns+third)
		w.run("run my.yaml", 2, "my.yaml:5: patterns_file: own.csv:3: ", cause)
	}
}

func TestShardsAssembleToTheBytesOfOneRun(t *testing.T) {
	w := newWorkspace(t, small)
	w.run("run my.yaml --shard 1/5", 0, "5 tasks to compute")
	w.run("run my.yaml --shard 5/5", 0, "4 tasks to compute")
	w.expectOutputs(nil)

	elsewhere := newWorkspace(t, small)
	elsewhere.run("run my.yaml --shard 2/5", 0, "5 tasks to compute")
	w.expect(exec.CommandContext(t.Context(), "cp", "-R", elsewhere.path(".cache"), w.dir), 0)

	w.run("run my.yaml", 0, "10 tasks to compute, 14 cached")
	w.expectOutputs(w.plainOutputs(small))
}

func TestStoppingRuleIsIndependentOfWorkersAndShards(t *testing.T) {
	slow(t)
	const config = `experiment: recall
instances: 60
trials: 5
params: {n: 60, corruption: [0, 6%], decoder: bitflip}
stop: {interval_width: 0.18, min_instances: 4}
`
	w := newWorkspace(t, config)
	w.run("run my.yaml --shard 1/2 --workers 3", 0)
	w.run("run my.yaml --shard 2/2 --workers 3", 0)
	w.run("run my.yaml", 0, "0 tasks to compute")
	w.expectOutputs(w.plainOutputs(config))

	clean := len(w.rows("my").Where("corruption", "0"))
	noisy := len(w.rows("my").Where("corruption", "0.06"))
	if clean != 4 || noisy <= 4 || noisy >= 60 {
		t.Errorf("the points got %d and %d instances", clean, noisy)
	}
	w.run("check --full", 0)
	w.run("run my.yaml --set instances=5", 0, "1 of 2 points need more than 5 instances")
}

func TestPointsStopOnceEnoughTrialsHaveFailed(t *testing.T) {
	slow(t)
	w := newWorkspace(t, `experiment: recall
instances: 80
params: {n: 100, corruption: [0, 2%, 9%], decoder: bitflip}
stop: {failures: 15, min_instances: 2}
`)
	w.run("run my.yaml", 0, "1 of 3 points need more than 80 instances")
	w.run("check --full", 0)

	points := w.rows("my").Along("corruption")
	never, rarely, often := points[0], points[1], points[2]
	if len(never) != 80 || len(rarely) == 80 || len(rarely) <= len(often) {
		t.Errorf("the points got %d, %d and %d instances", len(never), len(rarely), len(often))
	}
	if failures := rarely.Sum("trials") - rarely.Sum("recovered"); failures < 15 {
		t.Errorf("a point stopped after %v failures", failures)
	}
	w.expectText("results/my.summary.csv",
		",failed_rate,failed_low,failed_high,bit_errors_mean,bit_errors_low,bit_errors_high\n")
}

func TestEveryStartingConfigAndExampleRunsAndPlots(t *testing.T) {
	slow(t)
	w := newWorkspace(t, "")
	configs := must(filepath.Glob(filepath.Join(checkout, "configs/examples/*.yaml")))
	if len(configs) == 0 {
		t.Fatal("found no examples")
	}
	for _, name := range experiments.Names() {
		starter := w.run("init "+name, 0)
		if name == "theory" { // a regular graph takes a thirtieth of the time of the paper's ensemble
			starter = strings.Replace(starter, "params:\n", "params:\n  input_degree: 5\n  node_degree: 6\n", 1)
		}
		w.write(name+".yaml", starter)
		configs = append(configs, name+".yaml")
	}
	output := w.runArgs(append([]string{"run", "--set", "instances=1", "--set", "trials=1"}, configs...), 0)
	const filesPerResult = 6
	if got := len(w.outputs()); got != filesPerResult*len(configs) {
		t.Errorf("%d configs made %d files:\n%s", len(configs), got, output)
	}
}

func TestOutputsDoNotMislead(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small+"cases: [{input_degree: 3, node_degree: 6}, {input_degree: 4, node_degree: 8}]\n")
	w.run("run my.yaml --set n=40 --set corruption=[1%,5%,9%] --set beta=6 --set max_sweeps=50", 0, "rounds to no errors")
	w.expectText("figures/my.svg", ">input degree 3, node degree 6<") // the legend gives the paired node degree too

	summary := strings.Split(w.read("results/my.summary.csv"), "\n")
	column := slices.Index(strings.Split(summary[0], ","), "recall_time_mean")
	if time := strings.Split(summary[1], ",")[column]; time != "" {
		t.Errorf("a warm network, which never comes to rest, has the recall time %s", time)
	}
}

func TestCoarseResultsSaySoAndCanBeComparedWithExactOnes(t *testing.T) {
	slow(t)
	w := newWorkspace(t, small)
	w.run("run my.yaml --against-exact", 2, "needs a point with engine: coarse")
	w.run("run my.yaml", 0)
	exactRate := w.rows("my").Sum("recovered") / w.rows("my").Sum("trials")

	const coarse = small + "  engine: coarse\n"
	w.write("my.yaml", coarse)
	w.run("run my.yaml --shard 2/3 --workers 3", 0)
	output := w.run("run my.yaml --against-exact", 0, "The coarse engine is approximate.", "on 24 tasks")
	pooledRow := regexp.MustCompile(fmt.Sprintf(`all of these +recovered +\S+ +%.4g `, exactRate))
	if !pooledRow.MatchString(output) {
		t.Errorf("the output lacks %s:\n%s", pooledRow, output)
	}
	w.expectOutputs(w.plainOutputs(coarse))
	w.expectText("figures/my.svg", "approximate")
}

func TestDamagedCacheIsRecomputed(t *testing.T) {
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	want := w.outputs()

	// Change two entries, and tear the last.
	log := must(filepath.Rel(w.dir, w.cacheLogs()[0]))
	damaged := strings.Replace(w.read(log), " 5,", " 6,", 2)
	w.write(log, damaged[:len(damaged)-3])

	w.run("run my.yaml", 0, "skipping 2 damaged", "3 tasks to compute")
	w.expectOutputs(want)
}

func TestGitIgnoresTheCache(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("needs git")
	}
	w := newWorkspace(t, small)
	w.run("run my.yaml --shard 1/8", 0)
	status := w.expect(w.shell("git init -q . && git status --short"), 0, "my.yaml")
	if len(w.cacheLogs()) == 0 || strings.Contains(status, ".cache") {
		t.Errorf("there is no cache, or git would add it:\n%s", status)
	}
}
