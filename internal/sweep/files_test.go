package sweep

import (
	"path/filepath"
	"strings"
	"testing"
)

const fourPatterns = "0,1,0,1\n1,1,0,0\n1,0,0,0\n0,0,0,1\n"

// loadWithPatterns loads a config whose patterns file has some content. The rest follows its path.
func loadWithPatterns(t *testing.T, content, rest string) *Config {
	t.Helper()
	folder := t.TempDir()
	writeFile(t, folder, "my.csv", content)
	text := "experiment: labelling\nparams:\n  patterns_file: my.csv\n  corruption: 0\n" + rest
	config, err := Loader{}.Parse(filepath.Join(folder, "my.yaml"), text)
	if err != nil {
		t.Fatal(err)
	}
	return config
}

func TestPatternsAreReadAsFarAsAnyPointUsesThem(t *testing.T) {
	for rest, want := range map[string]string{
		"  patterns: 2":                           "read 2 patterns",
		"  patterns: [3, 2]":                      "read 3 patterns",
		"cases:\n- patterns: 2\n- patterns: 4":    "read 4 patterns",
		"cases:\n- patterns: 2\n- {map: nearest}": "read 4 patterns",
	} {
		notes := loadWithPatterns(t, fourPatterns, rest).Notes()
		if len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("%q: the notes are %q, want %s", rest, notes, want)
		}
	}
}

func TestATaskKeepsItsKeyWhenOtherPointsUseMorePatterns(t *testing.T) {
	alone := loadWithPatterns(t, fourPatterns, "  patterns: 2").Point(0).Key(0)
	if loadWithPatterns(t, fourPatterns, "  patterns: [2, 3]").Point(0).Key(0) != alone {
		t.Error("the key depends on another point")
	}
	if loadWithPatterns(t, "1,1,1,0\n"+fourPatterns, "  patterns: 2").Point(0).Key(0) == alone {
		t.Error("other patterns have the same key")
	}
}

func TestAManifestMayHoldTheHashOfMorePatternsThanAreUsed(t *testing.T) {
	const rest = "  patterns: 2"
	config := loadWithPatterns(t, fourPatterns, rest)
	stored := config.Manifest("")
	stored.PatternFiles = loadWithPatterns(t, fourPatterns, "").Manifest("").PatternFiles
	if got := config.Differences(stored); len(got) > 0 {
		t.Errorf("the same file has the differences %q", got)
	}
	if got := loadWithPatterns(t, "1,1,1,0\n"+fourPatterns, rest).Differences(stored); len(got) != 1 {
		t.Errorf("a changed file has the differences %q", got)
	}
}

func TestUsingMorePatternsIsNoChangeOfTheirFile(t *testing.T) {
	stored := loadWithPatterns(t, fourPatterns, "  patterns: 2").Manifest("")
	got := loadWithPatterns(t, fourPatterns, "  patterns: 3").Differences(stored)
	if len(got) != 1 || !strings.HasPrefix(got[0], "patterns was") {
		t.Errorf("the differences are %q", got)
	}
}
