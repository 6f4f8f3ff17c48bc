package check

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/sweep"
)

func (w workspace) checkAbsent() Checker {
	checker := Checker{Folder: w.folder}
	checker.CheckAbsent(TakeInventory(w.folder))
	return checker
}

func TestADeletedResultFailsWhileAnyTraceOfItRemains(t *testing.T) {
	const filesRemain = "my.csv: missing, although other files of the result are there"
	for _, s := range []scenario{{
		name:   "nothing",
		change: func(workspace) {},
	}, {
		name:     "its origin",
		change:   func(w workspace) { w.recordOrigin("my", "my.yaml") },
		problems: []string{"my.yaml has been run; delete"},
	}, {
		name:     "its figure",
		change:   func(w workspace) { w.write("figures/my.svg", "") },
		problems: []string{filesRemain},
	}, {
		name:     "its summary",
		change:   func(w workspace) { w.write(mySummary, "") },
		problems: []string{filesRemain},
	}, {
		name: "its manifest, without the config",
		change: func(w workspace) {
			w.write(myManifest, "")
			w.remove("my.yaml")
		},
		problems: []string{filesRemain},
	}} {
		t.Run(s.name, func(t *testing.T) {
			w := newWorkspace(t)
			w.write("my.yaml", twoByFour)
			s.change(w)
			expectMessages(t, w.checkAbsent().Problems, s.problems...)
		})
	}
}

func TestConfigsThatWereNeverRunAreNamedInANote(t *testing.T) {
	w := workspaceWithResult(t, twoByFour)
	expectMessages(t, w.checkAbsent().Notes)

	w.write("a.yaml", twoByFour)
	w.write("one/b.yml", `{"seed": 1, "experiment": "recall"}`)
	w.write("one/two/three/c.yaml", twoByFour)

	w.write("one/two/three/four/too_deep.yaml", twoByFour)
	w.write(".hidden/hidden.yaml", twoByFour)
	w.write("not_yaml.txt", twoByFour)
	w.write("another_programs.yaml", "experiment: titration")
	w.write("other_output/theirs.yaml", twoByFour)
	w.write("other_output/results/theirs.csv", "")

	checker := w.checkAbsent()
	expectMessages(t, checker.Problems)
	files := []string{w.path("a.yaml"), w.path("one/b.yml"), w.path("one/two/three/c.yaml")}
	want := []string{"never run, and so not checked: " + strings.Join(files, ", ")}
	if !slices.Equal(checker.Notes, want) {
		t.Errorf("got %q, want %q", checker.Notes, want)
	}
}

// expectConfigFrom fails the test unless the inventory takes the config of the result "my" from some file.
func (w workspace) expectConfigFrom(file string) {
	w.t.Helper()
	config, err := TakeInventory(w.folder).Config("my", sweep.Loader{})
	w.must(err)
	if config.Name != "my" || filepath.Clean(config.Path) != w.path(file) {
		w.t.Errorf("the config is %q from %s, want that from %s", config.Name, config.Path, file)
	}
}

func TestTheConfigOfAResultComesFromTheBestSource(t *testing.T) {
	const otherSeed = twoByFour + "seed: 99\n"
	w := workspaceWithResult(t, twoByFour)

	// Each step adds a source that is better than all before it.
	w.remove("my.yaml")
	w.expectConfigFrom(myManifest)

	w.write("a/my.yaml", otherSeed)
	w.expectConfigFrom("a/my.yaml")

	w.write("configs/my.yaml", otherSeed)
	w.expectConfigFrom("configs/my.yaml")

	w.write("z/my.yaml", twoByFour) // it agrees with the manifest
	w.expectConfigFrom("z/my.yaml")

	w.write(".elsewhere/my.yaml", otherSeed)
	w.recordOrigin("my", ".elsewhere/my.yaml")
	w.expectConfigFrom(".elsewhere/my.yaml")
}

func TestABrokenFileInConfigsIsNotPassedOver(t *testing.T) {
	w := workspaceWithResult(t, twoByFour)
	w.remove("my.yaml")
	w.write("configs/my.yaml", "trials: 5")
	_, err := TakeInventory(w.folder).Config("my", sweep.Loader{})
	if err == nil || !strings.Contains(err.Error(), w.path("configs/my.yaml")) {
		t.Errorf("got %v, want the mistakes of configs/my.yaml", err)
	}
}

func TestWithoutFileOrManifestOnlyABuiltInConfigIsFound(t *testing.T) {
	inventory := TakeInventory(newWorkspace(t).folder)
	config, err := inventory.Config("fig1d", sweep.Loader{})
	if err != nil || config.Name != "fig1d" {
		t.Errorf("the built-in config was not found: %v", err)
	}
	_, err = inventory.Config("my", sweep.Loader{})
	if err == nil || !strings.Contains(err.Error(), `found no config for the result "my"`) {
		t.Errorf("got %v", err)
	}
}

// checkFolder checks all the results in the folder, and its configs.
func (w workspace) checkFolder(settings Checker) Checker {
	w.t.Helper()
	settings.Folder = w.folder
	settings.Pool = testPool
	inventory := TakeInventory(w.folder)
	settings.CheckAbsent(inventory)
	for _, name := range w.folder.Results() {
		config, err := inventory.Config(name, sweep.Loader{})
		w.must(err)
		w.must(settings.CheckResult(w.t.Context(), config))
	}
	return settings
}

func TestARenamedConfigFailsOnlyAStrictCheck(t *testing.T) {
	w := workspaceWithResult(t, twoByFour)
	w.recordOrigin("my", "my.yaml")
	expectMessages(t, w.checkFolder(Checker{Strict: true}).Problems)
	w.remove("my.yaml")
	w.write("renamed.yaml", twoByFour+"seed: 2\n")

	lenient := w.checkFolder(Checker{})
	expectMessages(t, lenient.Problems)
	expectMessages(t, lenient.Notes, "never run", "my.yaml is gone")
	if lenient.WithoutConfig != 1 {
		t.Errorf("counted %d results without a config", lenient.WithoutConfig)
	}
	strict := w.checkFolder(Checker{Strict: true})
	expectMessages(t, strict.Problems, "renamed.yaml: never run", "my.yaml is gone")
	expectMessages(t, strict.Notes)
}

func TestABuiltInConfigIsPresentOnlyIfItMadeTheResult(t *testing.T) {
	w := newWorkspace(t)
	for seed, isPresent := range map[string]bool{"seed=1": true, "seed=99": false} {
		made, err := sweep.Loader{Overrides: []string{seed}}.BuiltIn("fig1d")
		w.must(err)
		w.write("results/fig1d.manifest.json", string(made.Manifest("").Encode()))
		config, err := TakeInventory(w.folder).Config("fig1d", sweep.Loader{})
		w.must(err)
		if config.isPapers != isPresent || config.isOnlyInManifest == isPresent {
			t.Errorf("%s: got %+v", seed, config)
		}
	}
}
