package experiments

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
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
		"map=ridge patterns=3":         true,
		"map=hebbian patterns=3":       true,
		"map=hebbian patterns=4":       false,
	} {
		_, err := tryBind(&labellingKind, 1, "patterns_file="+path+" "+settings)
		if accepted := err == nil; accepted != wantAccepted {
			t.Errorf("%s: got %v", settings, err)
		}
	}
}

// patternsEndingInAnInverse returns a table of random patterns, of which the last is the inverse of the first.
func patternsEndingInAnInverse(count, bits int) string {
	rng := rand.New(rand.NewPCG(1, 2))
	var rows []string
	for range count - 1 {
		digits := strings.Split(randomVector(bits, rng).String(), "")
		rows = append(rows, strings.Join(digits, " "))
	}
	inverse := strings.NewReplacer("0", "1", "1", "0").Replace(rows[0])
	return strings.Join(append(rows, inverse), "\n")
}

func TestManyPatternsAreNotFactorisedBeforeTheirMemoryIsKnown(t *testing.T) {
	skipIfShort(t)
	path := t.TempDir() + "/patterns.txt"
	writeFile(t, path, patternsEndingInAnInverse(2001, 2100))
	point := bind(t, &labellingKind, 1, "map=pseudoinverse patterns=2001 patterns_file="+path)
	if point.Memory < pseudoinverseBytes(2001, 480) {
		t.Errorf("the estimate is %v bytes", point.Memory)
	}
}

func TestATaskNamesTheLineOfADependentPattern(t *testing.T) {
	path := t.TempDir() + "/patterns.txt"
	writeFile(t, path, patternsEndingInAnInverse(7, 40))
	point := bind(t, &labellingKind, 1, "patterns_file="+path)
	point.experiment.(*labelling).mapRule = pseudoinverseRule // as if the check had been too costly
	_, err := point.Run(t.Context(), Task{Trials: 1, Shared: NewShared(1)})
	if err == nil || !strings.HasPrefix(err.Error(), path+":7: this pattern is linearly dependent") {
		t.Errorf("got %v", err)
	}
}

func TestAWarningAboutPatternsIsNotedOnce(t *testing.T) {
	folder := t.TempDir()
	var file bytes.Buffer
	picture := &image.Gray{Pix: []byte{0, 255}, Stride: 2, Rect: image.Rect(0, 0, 2, 1)}
	if err := png.Encode(&file, picture); err != nil {
		t.Fatal(err)
	}
	writeFile(t, folder+"/a.png", file.String())
	writeFile(t, folder+"/b.pgm", "")
	files := &GraphFiles{}
	for _, onFrom := range []string{"100", "200"} {
		values := valuesOf(&labellingKind, "patterns_file="+folder+" on_from="+onFrom)
		must(labellingKind.Bind(values, Setting{Trials: 1, Files: files}))
	}
	notes := strings.Join(files.Notes(), "\n")
	if strings.Count(notes, folder+`: warning: passed over "b.pgm"`) != 1 {
		t.Errorf("the notes are %s", notes)
	}
}

func TestOnFromMinusOneIsNotTheAutomaticValue(t *testing.T) {
	path := t.TempDir() + "/patterns.csv"
	writeFile(t, path, "-3,-1,2\n0,-2,-1.5\n")
	point := bind(t, &labellingKind, 1, "on_from=-1 patterns_file="+path)
	if got := fmt.Sprint(point.experiment.(*labelling).ownPatterns.Patterns); got != "[011 100]" {
		t.Errorf("the patterns are %s", got)
	}
	column := slices.Index(labellingKind.Params().Names(), "on_from")
	automatic := bind(t, &labellingKind, 1, "")
	if point.Cells[column] != "-1" || automatic.Cells[column] != "auto" {
		t.Errorf("the cells are %s and %s", point.Cells[column], automatic.Cells[column])
	}
	if _, err := tryBind(&labellingKind, 1, "on_from=-1"); err == nil {
		t.Error("on_from was accepted without a file")
	}
}
