package sweep

import (
	"path/filepath"
	"slices"
	"testing"
)

func TestManifestHoldsAnEquivalentConfig(t *testing.T) {
	config := parse(t, twoCases,
		"seed=7", "label==A", "stop.interval_width=0.1", "stop.failures=5",
		"plot.log_y=yes", "plot.x_range=[auto, 9%]", "plot.colors=[red]", "plot.width_mm=85")
	again := parse(t, config.Manifest("").Config.YAML())
	if again.YAML() != config.YAML() {
		t.Fatalf("%s\nbecame\n%s", config.YAML(), again.YAML())
	}
	for point := range config.Points() {
		if again.Point(point).Key(0) != config.Point(point).Key(0) {
			t.Errorf("point %d has another key", point)
		}
	}
}

func TestDifferencesNameWhatChangesTheRows(t *testing.T) {
	const text = "experiment: recall\nparams: {n: 60}"
	stored := parse(t, text).Manifest("")
	wantedByOverride := map[string][]string{
		"plot.title=A": nil,
		"seed=2":       {"seed was 1 and is now 2"},
		"n=[60, 70]":   {`n was "60" and is now ["60","70"]`},
		"label=A":      {`label was "" and is now "A"`},
	}
	for override, want := range wantedByOverride {
		if got := parse(t, text, override).Differences(stored); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", override, got, want)
		}
	}
}

func TestManifestHoldsTheHashOfEachGraphFile(t *testing.T) {
	config := parse(t, "experiment: recall\nparams: {graph_file: [hamming.alist, irregular-100.alist]}")
	manifest := config.Manifest("")
	for point, path := range []string{"hamming.alist", "irregular-100.alist"} {
		if hash := manifest.GraphFiles[path]; hash == "" || hash != config.Point(point).GraphHash {
			t.Errorf("%s has the hash %q", path, hash)
		}
	}
	if manifest.PatternFiles != nil {
		t.Errorf("the manifest has the pattern files %v", manifest.PatternFiles)
	}
}

func TestAnEditedPatternsFileIsADifference(t *testing.T) {
	folder := t.TempDir()
	loadWith := func(patterns string) *Config {
		writeFile(t, folder, "my.csv", patterns)
		config, err := Loader{}.Parse(filepath.Join(folder, "my.yaml"),
			"experiment: labelling\nparams: {patterns_file: my.csv, patterns: 2}")
		if err != nil {
			t.Fatal(err)
		}
		return config
	}
	stored := loadWith("0,1,0,1\n1,1,0,0\n").Manifest("")
	if stored.PatternFiles["my.csv"] == "" || stored.GraphFiles != nil {
		t.Errorf("the manifest has the pattern files %v and the graph files %v", stored.PatternFiles, stored.GraphFiles)
	}
	got := loadWith("0,1,0,1\n1,1,0,1\n").Differences(stored)
	if len(got) != 1 || got[0] != "the content of patterns_file my.csv has changed" {
		t.Errorf("the differences are %q", got)
	}
}
