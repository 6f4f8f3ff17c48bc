package check

import (
	"slices"
	"strings"
	"testing"
)

const (
	myCSV      = "results/my.csv"
	mySummary  = "results/my.summary.csv"
	myManifest = "results/my.manifest.json"
)

// A scenario is something that happens to a stored result, and the problems that a check then finds.
type scenario struct {
	name     string
	change   func(w workspace)
	problems []string
}

func runScenarios(t *testing.T, config string, scenarios []scenario) {
	for _, s := range scenarios {
		t.Run(s.name, func(t *testing.T) {
			w := workspaceWithResult(t, config)
			s.change(w)
			checker := w.check(Checker{})
			expectMessages(t, checker.Problems, s.problems...)
			expectMessages(t, checker.Notes)
		})
	}
}

func TestSoundResultsPass(t *testing.T) {
	runScenarios(t, twoByFour, []scenario{{
		name:   "as it was written",
		change: func(workspace) {},
	}, {
		name: "with the line ends of Windows",
		change: func(w workspace) {
			for _, file := range []string{"my.yaml", myCSV, mySummary, myManifest} {
				w.replace(file, "\n", "\r\n")
			}
		},
	}, {
		name: "older than a result column",
		change: func(w workspace) {
			w.keepColumns(myCSV, len(w.rows("my").Header())-1)
			w.seal("my.yaml")
		},
	}, {
		name: "older than a parameter",
		change: func(w workspace) {
			w.replace(myCSV, ",max_sweeps,", ",")
			w.replace(myCSV, ",200,", ",")
			w.seal("my.yaml")
		},
	}, {
		name:   "older than all measures but the first",
		change: func(w workspace) { w.keepColumns(mySummary, 10) },
	}})
}

func TestARecomputedValueThatDiffersFails(t *testing.T) {
	runScenarios(t, twoByFour, []scenario{{
		name: "a cell",
		change: func(w workspace) {
			w.setCells(myCSV, "neurons", "41", 7)
			w.seal("my.yaml")
		},
		problems: []string{"my.csv:7: corruption=0.3 instance=1: neurons: stored 41, new 40"},
	}})
}

func TestATaskWithAnotherNumberOfRowsDiffers(t *testing.T) {
	stored := workspaceWithResult(t, twoByFour).rows("my").Rows()[:2]
	line, difference := firstDifference(stored, [][]string{{"5"}}, []string{"trials"})
	if line != 3 || difference != "rows: stored 2, new 1" {
		t.Errorf("got line %d: %s", line, difference)
	}
}

func TestAChangedConfigIsOneProblem(t *testing.T) {
	const remedy = "; to bring it up to date:\n  runexp run "
	runScenarios(t, twoByFour, []scenario{{
		name:     "more instances",
		change:   func(w workspace) { w.replace("my.yaml", "instances: 4", "instances: 5") },
		problems: []string{"my.yaml: instances was 4 and is now 5" + remedy},
	}, {
		name:     "another point",
		change:   func(w workspace) { w.replace("my.yaml", "0.3", "0.2") },
		problems: []string{`my.yaml: corruption was ["0.1","0.3"] and is now ["0.1","0.2"]` + remedy},
	}, {
		name:     "another seed and plot block",
		change:   func(w workspace) { w.write("my.yaml", twoByFour+"seed: 2\nplot: {title: New}") },
		problems: []string{`my.yaml: seed was 1 and is now 2; plot.title was not set and is now "New"` + remedy},
	}, {
		name:     "another experiment",
		change:   func(w workspace) { w.replace("my.yaml", "hopfield", "recall") },
		problems: []string{`my.yaml: experiment was "hopfield" and is now "recall"` + remedy},
	}})
}

// editAndSeal changes my.yaml, and makes the manifest claim that the stored rows are its result.
func editAndSeal(old, replacement string) func(workspace) {
	return func(w workspace) {
		w.replace("my.yaml", old, replacement)
		w.seal("my.yaml")
	}
}

func TestACSVThatLacksTheTasksOfItsConfigFails(t *testing.T) {
	runScenarios(t, twoByFour, []scenario{{
		name:   "more instances",
		change: editAndSeal("instances: 4", "instances: 5"),
		problems: []string{
			"0.1 instance=4: the row is missing",
			"0.3 instance=4: the row is missing",
		},
	}, {
		name:   "fewer instances",
		change: editAndSeal("instances: 4", "instances: 2"),
		problems: []string{
			"my.csv:4: corruption=0.1 instance=2: the task is not in",
			"my.csv:8: corruption=0.3 instance=2: the task is not in",
		},
	}, {
		name:   "another point",
		change: editAndSeal("0.3", "0.2"),
		problems: []string{
			"corruption=0.2 instance=0: the row is missing",
			"my.csv:6: corruption=0.3: the point is not in",
		},
	}, {
		name:     "a column of another experiment",
		change:   func(w workspace) { w.replace(myCSV, "patterns", "vertices") },
		problems: []string{"changed since it was computed", "gives no columns vertices"},
	}})
}

func TestACSVThatNoLongerMatchesItsManifestOrSummaryFails(t *testing.T) {
	runScenarios(t, twoByFour, []scenario{{
		name:     "no CSV",
		change:   func(w workspace) { w.remove(myCSV) },
		problems: []string{"my.csv"},
	}, {
		name:     "no manifest",
		change:   func(w workspace) { w.remove(myManifest) },
		problems: []string{"my.manifest.json"},
	}, {
		name:     "the same values in other bytes",
		change:   func(w workspace) { w.replace(myCSV, ",0.3,", ",0.30,") },
		problems: []string{"changed since it was computed"},
	}, {
		name:     "no summary",
		change:   func(w workspace) { w.remove(mySummary) },
		problems: []string{"my.summary.csv: missing or unreadable"},
	}, {
		name:     "an edited summary",
		change:   func(w workspace) { w.setCells(mySummary, "recovered_rate", "0.123", 3) },
		problems: []string{"my.summary.csv: does not match"},
	}, {
		name: "a summary without its last point",
		change: func(w workspace) {
			w.editRecords(mySummary, func(records [][]string) [][]string { return records[:2] })
		},
		problems: []string{"my.summary.csv: does not match"},
	}, {
		name:     "a summary without measures",
		change:   func(w workspace) { w.keepColumns(mySummary, 7) },
		problems: []string{"my.summary.csv: does not match"},
	}})
}

func TestAResultMustStopWhereItsRuleSays(t *testing.T) {
	// Every trial fails, so the point stops at 4 of its 12 instances.
	const stopping = `
experiment: hopfield
instances: 12
trials: 5
params: {n: 100, load: 0.02, corruption: 0.5}
stop: {failures: 18, min_instances: 3}
`
	runScenarios(t, stopping, []scenario{{
		name:   "there",
		change: func(workspace) {},
	}, {
		name:     "too early",
		change:   editAndSeal("failures: 18", "failures: 23"),
		problems: []string{"instance=4: the row is missing"},
	}, {
		name:     "too late",
		change:   editAndSeal("failures: 18", "failures: 13"),
		problems: []string{"instance=3: the task is not in"},
	}})
}

func TestEachResultReportsAtMostTenProblems(t *testing.T) {
	w := workspaceWithResult(t, strings.Replace(twoByFour, "instances: 4", "instances: 6", 1))
	w.replace(myCSV, ",40,4\n", ",41,4\n")
	w.seal("my.yaml")

	checker := w.check(Checker{Problems: []string{"of an earlier result"}})
	want := []string{"of an earlier result"}
	want = append(want, slices.Repeat([]string{"neurons: stored 41"}, 10)...)
	want = append(want, "and 2 more problems")
	expectMessages(t, checker.Problems, want...)
}

func TestAnEmptyManifestIsNotBlamedOnTheConfig(t *testing.T) {
	runScenarios(t, twoByFour, []scenario{{
		name:     "an empty object",
		change:   func(w workspace) { w.write(myManifest, "{}") },
		problems: []string{"my.manifest.json: damaged"},
	}})
}
