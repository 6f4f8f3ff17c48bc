package pipeline

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"strings"
	"testing"
)

// files returns the content of every file in the folder, but for the configs and the cache.
func (b bench) files() map[string]string {
	files := map[string]string{}
	for _, folder := range []string{"results", "figures", ".origins"} {
		_ = fs.WalkDir(os.DirFS(string(b.Folder)), folder, func(name string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				files[name] = b.read(name)
			}
			return nil // the folder need not exist
		})
	}
	return files
}

func (b bench) expectFiles(want map[string]string) {
	b.t.Helper()
	got := b.files()
	all := maps.Clone(got)
	maps.Copy(all, want)
	for name := range all {
		if got[name] != want[name] {
			b.t.Errorf("%s has changed", name)
		}
	}
}

// block puts a folder in the place of a file, which then cannot be replaced.
func (b bench) block(name string) {
	b.t.Helper()
	b.succeed(os.Remove(b.path(name)))
	b.write(name+"/in-the-way", "")
}

func TestIfAnyFileCannotBeReplacedNoneIs(t *testing.T) {
	blocked := []string{"results/my.summary.csv", "figures/my.pdf", "results/my.manifest.json", ".origins/my"}
	if testing.Short() {
		blocked = blocked[:2]
	}
	for _, name := range blocked {
		b := newBench(t)
		b.run("my", quick)
		b.block(name)
		before := b.files()
		err := b.Run(t.Context(), b.config("my", quick, "seed=2"))
		if !IsFailure(err) || !strings.Contains(err.Error(), "cannot write "+b.path(name)) {
			t.Errorf("with %s blocked, got %v", name, err)
		}
		b.expectFiles(before)
	}
}

func TestThePapersResultsStayIfTheirFigureCannotFollow(t *testing.T) {
	slow(t)
	b := newBench(t)
	b.paper("fig2")
	request := PaperRequest{Names: []string{"fig2"}}

	// The figure cannot show this result.
	before := b.files()
	b.write("configs/fig2abcd.yaml", quick)
	b.expectRefusal(b.Paper(t.Context(), request), "no result was replaced")
	b.expectRefusal(b.Run(t.Context(), b.config("configs/fig2abcd", quick)), "no result was replaced")
	b.expectFiles(before)

	// The web page cannot be written.
	b.succeed(os.Remove(b.path("configs/fig2abcd.yaml")))
	b.write("configs/fig2_decoding.yaml", "experiment: hamming\nparams: {checks: [3, 4]}\n")
	b.block("figures/index.html")
	before = b.files()
	if err := b.Paper(t.Context(), request); !IsFailure(err) {
		t.Errorf("got %v, want a failure", err)
	}
	b.expectFiles(before)
}

func TestAResultThatCannotBePlottedIsSavedWithoutTheOldPlot(t *testing.T) {
	b := newBench(t)
	b.run("my", quick)
	err := b.Run(t.Context(), b.config("my", quick, "seed=2", "plot.labels=[one,two,three]"))
	if err == nil || !strings.Contains(err.Error(), "my.csv is saved, but has no plot") {
		t.Errorf("got %v", err)
	}
	if b.Folder.Drawn("my") || !strings.Contains(b.read("results/my.manifest.json"), `"seed": 2`) {
		t.Error("the old plot is still there, or the new result is not")
	}
}

func TestAnInterruptedRunDoesNotBeginToReplaceFiles(t *testing.T) {
	b := newBench(t)
	var update update
	b.succeed(update.batch.Add(b.Folder.CSV("my"), nil))
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if err := b.commit(ctx, &update); err == nil || b.Folder.Has("my") {
		t.Errorf("the commit went ahead: %v", err)
	}
}
