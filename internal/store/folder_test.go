package store

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestEachFileOfAResultHasItsPlace(t *testing.T) {
	const folder = Folder("out")
	for want, path := range map[string]string{
		"out/results/a.b.csv":           folder.CSV("a.b"),
		"out/results/a.b.summary.csv":   folder.Summary("a.b"),
		"out/results/a.b.manifest.json": folder.Manifest("a.b"),
		"out/figures/a.b.svg":           folder.Figure("a.b", "svg"),
		"out/.origins/a.b":              folder.OriginRecord("a.b"),
		"out/.cache":                    folder.Cache(),
		"link/../results/a.csv":         Folder("link/..").CSV("a"),
	} {
		if got := filepath.ToSlash(path); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestResultsAreListedOnceByAnyOfTheirFiles(t *testing.T) {
	folder := Folder(t.TempDir())
	if names := folder.Results(); len(names) != 0 {
		t.Errorf("an empty folder has the results %v", names)
	}
	for _, path := range []string{
		folder.CSV("a"),
		folder.Summary("a"),
		folder.CSV("a-b"), // its file sorts before those of a
		folder.Summary("only-summary"),
		folder.Manifest("only-manifest"),
		folder.CSV(".hidden"),
		folder.CSV("backup") + "~",
	} {
		writeFile(t, path, "")
	}
	want := []string{"a", "a-b", "only-manifest", "only-summary"}
	if got := folder.Results(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if !folder.Has("a-b") || folder.Has("only-manifest") {
		t.Error("a result is stored if, and only if, its rows are")
	}
}

func TestAFigureInAnyFormatIsDrawn(t *testing.T) {
	for _, format := range []string{"svg", "png", "pdf"} {
		folder := Folder(t.TempDir())
		writeFile(t, folder.Figure("a", format), "")
		if !folder.Drawn("a") || !folder.HasFigure("a", format) {
			t.Errorf("the %s figure is not found", format)
		}
		if folder.Drawn("b") || folder.HasFigure("a", "jpg") {
			t.Errorf("the %s figure is taken for another", format)
		}
	}
}

func TestHideCacheKeepsAUsersOwnRules(t *testing.T) {
	folder := Folder(t.TempDir())
	ignoreFile := filepath.Join(folder.Cache(), ".gitignore")
	folder.HideCache()
	if got := contentOf(ignoreFile); got != "*\n" {
		t.Errorf("got %q", got)
	}
	writeFile(t, ignoreFile, "mine\n")
	folder.HideCache()
	if got := contentOf(ignoreFile); got != "mine\n" {
		t.Errorf("the user's rules became %q", got)
	}
}

func TestCheckWritableLeavesNoFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	mustSucceed(t, Folder(".").CheckWritable())
	if left := slices.Concat(namesIn("results"), namesIn("figures")); len(left) != 0 {
		t.Errorf("it left %v", left)
	}
}

func TestCheckWritableNamesTheFolderThatIsBlocked(t *testing.T) {
	for _, blocked := range []string{"results", "figures"} {
		t.Chdir(t.TempDir())
		writeFile(t, blocked, "a file in place of the folder")
		err := Folder(".").CheckWritable()
		if err == nil {
			t.Fatalf("%s seems writable", blocked)
		}
		if !strings.HasPrefix(err.Error(), "cannot write to "+blocked+": ") || strings.Contains(err.Error(), "probe") {
			t.Errorf("got %v", err)
		}
	}
}
