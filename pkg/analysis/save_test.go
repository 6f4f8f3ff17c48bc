package analysis

import (
	"os"
	"testing"
)

func TestSaveReplacesOnlyTheFilesThatDiffer(t *testing.T) {
	folder := emptyFolder(t)
	unchanged := folder.Figure("unchanged", "svg")
	changed := folder.Figure("changed", "svg")
	save(t, textFile(unchanged, "same"), textFile(changed, "old"))
	before := must(os.Stat(unchanged))

	save(t, textFile(unchanged, "same"), textFile(changed, "new"))
	if !os.SameFile(before, must(os.Stat(unchanged))) {
		t.Error("a file was replaced by one with the same content")
	}
	if got := string(must(os.ReadFile(changed))); got != "new" {
		t.Errorf("a file of the same size still holds %q", got)
	}
}

func TestSaveReplacesNothingUnlessAllCanBeWritten(t *testing.T) {
	path := emptyFolder(t).Figure("first", "svg")
	save(t, textFile(path, "old"))

	belowAFile := path + "/second.svg"
	err := Save([]File{textFile(path, "new"), textFile(belowAFile, "new")})
	expectError(t, err, "cannot write")
	if got := string(must(os.ReadFile(path))); got != "old" {
		t.Errorf("the first file holds %q", got)
	}
}
