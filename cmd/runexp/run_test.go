//go:build unix

package main

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"example.com/acam/experiments"
	"example.com/acam/internal/table"
)

func TestOutputsDoNotDependOnWorkersOrSpelling(t *testing.T) {
	t.Parallel()
	want := plainOutputs(t, small)
	if len(want) != 6 {
		t.Errorf("a run made %d files", len(want))
	}
	typed := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune("# Größe\r\nTrials: 5.0\r\nParams:\r\n  max-sweeps: 2e3\r\n  Corruption: {from: .02, to: 10 %, step: 4%}\r\n  N: [40, 6e1]\r\ninstances: 4\r\nEXPERIMENT: Recall\r\n")) {
		typed = append(typed, byte(unit), byte(unit>>8))
	}
	w := newWorkspace(t, string(typed))
	w.run("run my.yaml --workers 5", 0, "recovered", "24 tasks to compute")
	w.expectOutputs(want)
}

func TestGrowingASweepComputesOnlyWhatIsNewAndChangesNoRow(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml --dry-run", 0, "24 tasks: 0 cached, 24 to compute", "estimated time")
	if entries := must(os.ReadDir(w.dir)); len(entries) != 1 {
		t.Errorf("a dry run left %v", entries)
	}
	w.run("run my.yaml", 0)
	before := w.read("results/my.csv")
	const grown = "run my.yaml --set n=[60,50,40] --set instances=5"
	w.run(grown, 0, "21 tasks to compute, 24 cached")
	w.run(grown+" --set plot.log_x=true", 0, "0 tasks to compute")

	fresh := newWorkspace(t, small)
	fresh.run(grown, 0)
	for row := range strings.Lines(before) {
		if !strings.Contains(fresh.read("results/my.csv"), row) {
			t.Errorf("this row changed: %s", row)
		}
	}
}

func TestGraphFilesAreKnownByTheirContent(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "")
	w.write("sub/code.yaml", "experiment: capacity\ninstances: 1\nparams: {graph_file: code}\n")
	states := func(file string, texts ...string) float64 {
		w.write("sub/code", string(must(os.ReadFile("../../testdata/"+file))))
		w.run("run sub/code.yaml", 0, texts...)
		return must(table.Read(w.path("results/code.csv"))).Rows().Sum("log2_states")
	}
	if states("hamming-rows-first.alist", "constraints (rows) first: 7 inputs") != 4 || states("irregular-100.alist", "1 tasks to compute") != 5 {
		t.Error("an edited graph file gave a stale or wrong result")
	}
	w.run("run sub/code.yaml --set graph_order=constraints-first", 0, "95 inputs and 100 constraint nodes")
}

func TestShardsAssembleToTheBytesOfOneRun(t *testing.T) {
	t.Parallel()
	w, apart := newWorkspace(t, small), newWorkspace(t, small)
	w.run("run my.yaml --shard 1/5", 0, "5 tasks to compute")
	w.run("run my.yaml --shard 5/5", 0, "4 tasks to compute")
	apart.run("run my.yaml --shard 2/5", 0, "5 tasks to compute")
	w.expectOutputs(nil)
	w.expect(exec.CommandContext(t.Context(), "cp", "-R", apart.path(".cache"), w.dir), 0)
	w.run("run my.yaml", 0, "10 tasks to compute, 14 cached")
	w.expectOutputs(plainOutputs(t, small))
}

func TestStoppingRuleIsIndependentOfWorkersAndShards(t *testing.T) {
	t.Parallel()
	const config = "experiment: recall\ninstances: 60\ntrials: 5\nparams: {n: 60, corruption: [0, 6%], decoder: bitflip}\nstop: {interval_width: 0.18, min_instances: 4}\n"
	w := newWorkspace(t, config)
	w.run("run my.yaml --shard 1/2 --workers 3", 0)
	w.run("run my.yaml --shard 2/2 --workers 3", 0)
	w.run("run my.yaml", 0, "0 tasks to compute")
	w.expectOutputs(plainOutputs(t, config))
	points := must(table.Read(w.path("results/my.csv"))).Rows().GroupBy("corruption")
	if len(points[0]) != 4 || len(points[1]) <= 4 || len(points[1]) >= 60 {
		t.Errorf("the points got %d and %d instances", len(points[0]), len(points[1]))
	}
	w.run("check --full", 0)
	w.run("run my.yaml --set instances=5", 0, "1 of 2 points need more than 5 instances")
}

func TestPointsStopOnceEnoughTrialsHaveFailed(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "experiment: recall\ninstances: 80\nparams: {n: 100, corruption: [0, 2%, 9%], decoder: bitflip}\nstop: {failures: 15, min_instances: 2}\n")
	w.run("run my.yaml", 0, "1 of 3 points need more than 80 instances")
	w.run("check --full", 0)
	points := must(table.Read(w.path("results/my.csv"))).Rows().Along("corruption")
	if rare := points[1]; len(points[0]) != 80 || len(rare) <= len(points[2]) || len(rare) == 80 || rare.Sum("trials")-rare.Sum("recovered") < 15 {
		t.Errorf("the points got %d, %d and %d instances", len(points[0]), len(points[1]), len(points[2]))
	}
	if header, _, _ := strings.Cut(w.read("results/my.summary.csv"), "\n"); !strings.HasSuffix(header, "failed_rate,failed_low,failed_high,bit_errors_mean,bit_errors_low,bit_errors_high") {
		t.Error(header)
	}
}

func TestViewsOverlaysAndLabels(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small+"cases: [{decoder: bitflip, label: '=1, or so'}]\n")
	w.run("run my.yaml", 0, "6%")
	w.run("check", 0)
	w.run("plot my --y stuck", 0, "my-view.{")
	w.run("plot my --y failed --log-y --width-mm 85 --x-range 0,12% --y-label FER", 0, "my-view-2.{")
	w.run("plot my --y stuck", 0, "my-view.{")
	w.run("plot my --x-range 0,12", 2, "write 12%")
	w.run("plot my --name my", 2, "cannot name the plot")
	if svg := w.read("figures/my-view-2.svg"); !strings.Contains(svg, `width="240.9`) || !strings.Contains(svg, ">FER<") {
		t.Errorf("the flags had no effect: %.300s", svg)
	}
	w.run("run my.yaml --set label=Other --out b", 0)
	w.run("run my.yaml --set label=Third --out b", 0, "0 tasks to compute")
	w.write("classic.yaml", "experiment: hopfield\nparams: {n: 40, corruption: [2%, 6%]}\n")
	w.run("run classic.yaml", 0)
	w.run("plot results/my.csv b/results/my.csv classic --overlay all --panels n", 0)
	for _, name := range []string{"results/my.csv", "b/results/my.csv", "classic"} {
		if !strings.Contains(w.read("figures/all.svg"), ">"+name+"<") {
			t.Errorf("the overlay does not name %s", name)
		}
	}
}

func TestBadInputExitsWithTwoBeforeAnyWork(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.write("bad.yaml", "experiment: recall\nparams:\n  n: 100.5\n")
	w.write("other/my.yaml", small)
	for args, want := range map[string]string{
		"run my.yaml bad.yaml": "bad.yaml:3:", "run absent.yaml": "absent.yaml: no such file", "run my.yaml other/my.yaml": "same name",
		"run my.yaml --set coruption=1": "did you mean", "run my.yaml --workers 0": "--workers 0", "run my.yaml --shard 0/2": "--shard",
		"run": "needs at least one config", "run my.yaml --outt x": "unknown flag", "rnu": "Did you mean", "paper fig9": "no built-in",
		"init recal": `did you mean "recall"`, "plot my.yaml": "runexp run makes it", "check": "no results", "verify": "runexp paper",
		"run my.yaml --out my.yaml": "not a folder", "run my.yaml --seed 2": "--set seed=VALUE",
		"submit my.yaml --time soon": "--time", "export my.yaml --point 7": "points 1 to 6",
	} {
		w.run(args, 2, want)
	}
	if entries := must(os.ReadDir(w.dir)); len(entries) != 3 {
		t.Errorf("refused commands left %v", entries)
	}
}

func TestTextFromConfigsStaysText(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "experiment: capacity\ninstances: 1\nparams: {graph_file: ['=1+1', '<b>&']}\nplot: {title: \"</text><script>\\x01&\"}\n")
	for _, name := range []string{"=1+1", "<b>&"} {
		w.write(name, string(must(os.ReadFile("../../testdata/hamming.alist"))))
	}
	w.run("run my.yaml", 0)
	for _, name := range []string{"results/my.csv", "results/my.summary.csv"} {
		if text := w.read(name); strings.Contains(text, ",=") || !strings.Contains(text, ",./=1+1,") {
			t.Errorf("%s:\n%s", name, text)
		}
	}
	decoder := xml.NewDecoder(strings.NewReader(w.read("figures/my.svg")))
	for token, err := decoder.Token(); !errors.Is(err, io.EOF); token, err = decoder.Token() {
		if start, ok := token.(xml.StartElement); err != nil || ok && !slices.Contains([]string{"svg", "g", "path", "text"}, start.Name.Local) {
			t.Fatalf("the SVG has %v, %v", token, err)
		}
	}
}

func TestEveryStartingConfigAndExampleRunsAndPlots(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "")
	paths := must(filepath.Glob(filepath.Join(must(filepath.Abs("../../configs/examples")), "*.yaml")))
	for _, name := range experiments.Names() {
		w.write(name+".yaml", w.run("init "+name, 0))
		paths = append(paths, name+".yaml")
	}
	output := w.expect(w.command(append([]string{"run", "--set", "instances=1", "--set", "trials=1"}, paths...)...), 0)
	if got := len(w.outputs()); got != 6*len(paths) || len(paths) == len(experiments.Names()) {
		t.Errorf("%d configs made %d files:\n%s", len(paths), got, output)
	}
}

func TestAwkwardSweepsStillPlot(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	for _, settings := range []string{
		"n=40 corruption=0 plot.log_x=true plot.log_y=true plot.y=final_errors", // nothing has a place
		"corruption=50% plot.y=recall_time",                                     // nothing is recovered
		"n=40 corruption=2% beta=[4,inf] max_sweeps=20",
		"n=40 corruption=2% beta=[4,1e308] max_sweeps=5",
		"noise=[random,partial] decoder=[bp,bitflip] plot.series=n",
	} {
		w.run("run my.yaml --set instances=1 --set "+strings.ReplaceAll(settings, " ", " --set "), 0)
		if svg := w.read("figures/my.svg"); strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") {
			t.Errorf("%s: the plot has a point without a place", settings)
		}
	}
}

func TestOutputsDoNotMislead(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small+"cases: [{input_degree: 3, node_degree: 6}, {input_degree: 4, node_degree: 8}]\n")
	w.run("run my.yaml --set n=40 --set corruption=[1%,5%,9%] --set beta=6 --set max_sweeps=50", 0, "rounds to no errors")
	if svg := w.read("figures/my.svg"); !strings.Contains(svg, ">z = 3, z<") || !strings.Contains(svg, ">= 6<") {
		t.Error("the legend hides the paired node degree")
	}
	header, rows, _ := strings.Cut(w.read("results/my.summary.csv"), "\n")
	if time := strings.Split(rows, ",")[slices.Index(strings.Split(header, ","), "recall_time_mean")]; time != "" {
		t.Errorf("a warm network, which never comes to rest, has the recall time %s", time)
	}
}

func TestPlotReadsASpreadsheetsCopy(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	w.write("saved.csv", "\xef\xbb\xbfResults;;\r\n"+strings.NewReplacer(",", ";", ".", ",", "\n", "\r\n").Replace(w.read("results/my.csv")))
	w.run("plot saved.csv", 0)
	if w.read("figures/saved.svg") != w.read("figures/my.svg") {
		t.Error("the copy gives another figure")
	}
	w.write("saved.csv", strings.Replace(w.read("results/my.csv"), "irregular", "regular", 1))
	w.run("plot saved.csv", 0, "saved.csv:3: warning:")
	for cell, cause := range map[string]string{"NaN": `"NaN" is not a number`, "NA": `"na" is not a fraction`, "6": `"6" is not a fraction`} {
		w.write("broken.csv", strings.Replace(w.read("results/my.csv"), ",0.06,", ","+cell+",", 1))
		w.run("plot broken.csv", 2, "broken.csv:6: column corruption: "+cause)
	}
	w.run("plot saved.csv --y energy", 2, `y: "energy" is not one of recovered`)
}

func TestExportedNetworkIsTheTasks(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, small)
	w.run("run my.yaml", 0)
	w.run("export my.yaml --point 4 --instance 2", 0, "n=60")
	neurons := must(table.Read(w.path("results/my.csv"))).Rows().Where("n", "60").Where("instance", "2")[0].Int("neurons")
	if !strings.Contains(w.read("export/my.weights.mtx"), fmt.Sprintf("\n%d %[1]d ", neurons)) || strings.Count(w.read("export/my.biases.mtx"), "\n") != neurons+2 {
		t.Errorf("the export does not have the task's %d neurons", neurons)
	}
	w.run("run my.yaml --set n=60 --set graph_file=[export/my.alist,export/my.graph.mtx] --set instances=1", 0)
	rows := must(table.Read(w.path("results/my.csv"))).Rows()
	if rows[0].Int("neurons") != neurons || rows[2].Text("sweeps_total") != rows[5].Text("sweeps_total") {
		t.Error("the two exported graphs differ from the task's, or from each other")
	}
}

func TestGuessedEncodingIsReportedWhereItMatters(t *testing.T) {
	t.Parallel()
	w := newWorkspace(t, "experiment: codewords\nplot: {title: \xcc\xee\xff}\n")
	w.run("run my.yaml --dry-run", 0, "my.yaml:2: warning: the file's encoding is not UTF-8")
	w.write("my.yaml", "experiment: capacity\nparams: {graph_file: \xcc\xee\xff.alist}\n")
	w.run("run my.yaml", 2, "no such file", "encoding is not UTF-8")
	if w.write("my.yaml", "experiment: codewords # \xcc\xee\xff\n"); strings.Contains(w.run("run my.yaml --dry-run", 0), "warning") {
		t.Error("a comment got a warning")
	}
}

func TestCoarseResultsSaySoAndCanBeComparedWithExactOnes(t *testing.T) {
	t.Parallel()
	const config = small + "  engine: coarse\n"
	w := newWorkspace(t, small)
	w.run("run my.yaml --against-exact", 2, "needs a point with engine: coarse")
	w.run("run my.yaml", 0)
	exact := must(table.Read(w.path("results/my.csv"))).Rows()
	w.write("my.yaml", config)
	w.run("run my.yaml --shard 2/3 --workers 3", 0)
	output := w.run("run my.yaml --against-exact", 0, "The coarse engine is approximate.", "on 24 tasks")
	if want := fmt.Sprintf(`all of these +recovered +\S+ +%.4g `, exact.Sum("recovered")/exact.Sum("trials")); !regexp.MustCompile(want).MatchString(output) {
		t.Errorf("the output lacks %s:\n%s", want, output)
	}
	if w.expectOutputs(plainOutputs(t, config)); !strings.Contains(w.read("figures/my.svg"), "approximate") {
		t.Error("the plot does not say that it is approximate")
	}
}
