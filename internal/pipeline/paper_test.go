package pipeline

import (
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/acam/configs"
	"example.com/acam/pkg/analysis"
)

func TestNamesStandForResults(t *testing.T) {
	for _, test := range []struct{ names, results string }{
		{names: "FIG2", results: "fig2abcd fig2_decoding"},
		{names: "fig_overview", results: "fig3a fig3b fig3c"},
		{names: "fig3b fig2abcd fig3B", results: "fig2abcd fig3b"},
	} {
		names, err := canonicalNames(strings.Fields(test.names))
		if got := strings.Join(resultsAskedFor(names), " "); err != nil || got != test.results {
			t.Errorf("%s: got %s and %v, want %s", test.names, got, err, test.results)
		}
	}

	paper := resultsAskedFor(nil)
	if !slices.Contains(paper, "figS2a") || slices.Contains(paper, "figE1_weak") {
		t.Errorf("no name stands for %v", paper)
	}
	extras := resultsAskedFor([]string{allExtras})
	if slices.Contains(extras, "fig1abc") || !slices.Contains(extras, "figE1_weak") {
		t.Errorf("the extras are %v", extras)
	}
}

func TestEveryBuiltInConfigBelongsToAFigureAndNamesIt(t *testing.T) {
	ofPaper, _ := fs.Glob(configs.Files, "*.yaml") // the patterns are valid
	ofExtras, _ := fs.Glob(configs.Files, "extras/*.yaml")
	files := slices.Concat(ofPaper, ofExtras)

	results := resultsAskedFor(PaperNames())
	for _, file := range files {
		name := strings.TrimSuffix(path.Base(file), ".yaml")
		if !slices.Contains(results, name) {
			t.Errorf("configs/%s is in no figure", file)
		}
		text, err := configs.Files.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		if !opensWithItsFigure(name, text) {
			t.Errorf("configs/%s must open with a comment that names its figure, such as # Extra 4: ...", file)
		}
	}
	if len(results) != len(files) {
		t.Errorf("the figures use %d results, but there are %d configs", len(results), len(files))
	}
}

// openingComment matches the start of a built-in config. Its group is the name of a figure, without the panel.
var openingComment = regexp.MustCompile(`^# ((?:Figure|Extra) S?\d+).* \w+`)

// opensWithItsFigure reports whether the config of a result starts by naming a figure that uses the result.
func opensWithItsFigure(result string, config []byte) bool {
	match := openingComment.FindSubmatch(config)
	if match == nil {
		return false
	}
	return slices.ContainsFunc(analysis.Figures(), func(figure analysis.Figure) bool {
		return strings.HasPrefix(figure.Title, string(match[1])+".") && slices.Contains(figure.Results(), result)
	})
}

func TestPaperHonoursEditedConfigsAndSaysWhatChanges(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.paper("fig2")
	b.paper("fig2")
	if said := b.expectSaid(); strings.Contains(said, "replaced") || strings.Contains(said, "verdict") {
		t.Errorf("nothing has changed, but:\n%s", said)
	}
	if b.Folder.Drawn("fig2_decoding") {
		t.Error("a result got a plot of its own, unasked")
	}

	const edited = "experiment: hamming\nparams: {checks: [3, 4]}\nplot: {title: Mine}\n"
	b.write("configs/fig2_decoding.yaml", edited)
	b.paper("fig2")
	b.expectSaid(
		"configs/fig2_decoding.yaml: using this edited config",
		"the plot block shapes figures/fig2_decoding.png",
		"replaced results/fig2_decoding.csv: instances was 20 and is now 10",
		`a verdict has changed from "holds" to "undecided": Does a network that only goes downhill`,
	)
	if !strings.Contains(b.read("figures/fig2_decoding.svg"), "Mine") {
		t.Error("the plot block was ignored")
	}
	b.expectCheckToPass()

	// A plain run of such a config keeps the verdicts and the web page up to date too.
	b.run("configs/fig2_decoding", edited, "checks=[3,4,5]")
	b.expectSaid(`from "undecided" to "holds"`, "index.html")
	b.expectCheckToPass() // the check remembers the override

	b.write("configs/fig2abcd.yaml", "experiment: codewords\nseeds: 1\n")
	b.expectRefusal(b.Paper(t.Context(), PaperRequest{Names: []string{"fig2"}}), "fig2abcd.yaml:2:")
}

func TestVerdictsAreJudgedOnlyIfOneOfTheirResultsChanges(t *testing.T) {
	b := newBench(t)
	produce := func(name string) (judged bool) {
		jobs := []job{{config: b.config(name, quick)[0]}}
		sweeps, err := b.computeAll(t.Context(), jobs)
		b.succeed(err)
		var update update
		b.succeed(b.stageResults(t.Context(), &update, jobs, sweeps))
		b.succeed(closeCaches(sweeps))
		b.succeed(b.commit(t.Context(), &update))
		return update.mayChangeVerdicts()
	}
	if produce("my") {
		t.Error("they were judged for a user's result")
	}
	if !produce("fig3b") {
		t.Error("they were not judged for a new result of the paper")
	}
	if produce("fig3b") {
		t.Error("they were judged although the rows are the same")
	}
}
