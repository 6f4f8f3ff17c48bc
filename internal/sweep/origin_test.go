package sweep

import (
	"os"
	"slices"
	"testing"
)

func TestNewOverridesGoOnTopOfEarlierOnes(t *testing.T) {
	loader := Loader{EarlierOverrides: []string{"seed=2", "trials=3", "instances=4"}}
	loader.Overrides = []string{"seed=5", "trials=3"}
	config, err := loader.Parse("my.yaml", "experiment: recall")
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"seed=2", "instances=4", "seed=5", "trials=3"}
	if config.Seed != 5 || config.Instances != 4 || !slices.Equal(config.Origin.Overrides, want) {
		t.Errorf("got seed %d and %d instances from %q", config.Seed, config.Instances, config.Origin.Overrides)
	}
}

func TestTheWorkingFolderIsPartOfAnOriginOnlyIfAFileWasFoundThere(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("code.txt", []byte("1 1 0 1\n0 1 1 1\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{"my.yaml": "", "configs/my.yaml": "."} {
		config, err := Loader{Overrides: []string{"graph_file=code.txt"}}.Parse(path, "experiment: recall")
		if err != nil {
			t.Fatal(err)
		}
		if config.Origin.WorkingFolder != want {
			t.Errorf("%s: got %q, want %q", path, config.Origin.WorkingFolder, want)
		}
	}
}

func TestALongSettingIsShownWhereItDiffers(t *testing.T) {
	before, err := Loader{}.Parse("my.yaml", "experiment: recall\nparams: {n: {from: 100, to: 900, step: 10}}")
	if err != nil {
		t.Fatal(err)
	}
	now, err := Loader{}.Parse("my.yaml", "experiment: recall\nparams: {n: {from: 100, to: 910, step: 10}}")
	if err != nil {
		t.Fatal(err)
	}
	const common = `...,"860","870","880","890","900"`
	want := []string{"n was " + common + "] and is now " + common + `,"910"]`}
	if got := now.Differences(before.Manifest("")); !slices.Equal(got, want) {
		t.Errorf("got %s, want %s", got, want)
	}
}
