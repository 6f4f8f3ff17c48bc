package experiments

import (
	"os"
	"testing"
)

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestAGraphHasOneHashHoweverItIsWritten(t *testing.T) {
	hashOf := func(file string) string { return bind(t, &capacityKind, 1, "graph_file="+file).GraphHash }
	if hashOf("hamming.alist") != hashOf("hamming-rows-first.alist") {
		t.Error("two spellings of one graph have different hashes")
	}
	if hashOf("hamming.alist") == hashOf("irregular-100.alist") {
		t.Error("two graphs have one hash")
	}
}

func TestFilesAreReadOnceAndNotedOnce(t *testing.T) {
	folder := t.TempDir()
	writeFile(t, folder+"/graph.alist", string(must(os.ReadFile("../testdata/irregular-100.alist"))))
	writeFile(t, folder+"/patterns.csv", "0,1,1,0\n1,1,0,0\n")
	files := &GraphFiles{Folders: []string{t.TempDir(), folder}}
	bindWithFiles := func(settings string) (*Point, error) {
		return labellingKind.Bind(valuesOf(&labellingKind, settings), Setting{Trials: 1, Files: files})
	}

	const settings = "graph_file=graph.alist patterns_file=patterns.csv"
	first := must(bindWithFiles(settings))
	if first.GraphHash == "" || first.PatternsHash == "" || first.GraphHash == first.PatternsHash {
		t.Fatalf("the hashes are %q and %q", first.GraphHash, first.PatternsHash)
	}
	writeFile(t, folder+"/graph.alist", "no longer a graph")
	writeFile(t, folder+"/patterns.csv", "1,1,1,0\n1,0,0,0\n")
	second, err := bindWithFiles(settings)
	if err != nil || second.GraphHash != first.GraphHash || second.PatternsHash != first.PatternsHash {
		t.Errorf("a later point saw the changed files: %v", err)
	}

	if _, err := bindWithFiles("graph_file=absent.alist"); err == nil {
		t.Error("an absent file was accepted")
	}
	if notes := files.Notes(); len(notes) != 2 {
		t.Errorf("two files have the notes %q", notes)
	}
}

func TestOwnPatternsMustBeDistinctAndForThePseudoinverseIndependent(t *testing.T) {
	path := t.TempDir() + "/patterns.csv"
	// The third is the inverse of the first, and the fourth repeats the second.
	writeFile(t, path, "0,1,1,0\n1,1,0,0\n1,0,0,1\n1,1,0,0\n")
	for settings, wantAccepted := range map[string]bool{
		"map=pseudoinverse patterns=2": true,
		"map=pseudoinverse patterns=3": false,
		"map=hebbian patterns=3":       true,
		"map=hebbian patterns=4":       false,
	} {
		_, err := tryBind(&labellingKind, 1, "patterns_file="+path+" "+settings)
		if accepted := err == nil; accepted != wantAccepted {
			t.Errorf("%s: got %v", settings, err)
		}
	}
}
