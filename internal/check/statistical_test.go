package check

import (
	"strings"
	"testing"

	"example.com/acam/internal/store"
)

// manyTrials is a config whose rates are known well enough for a statistical comparison.
const manyTrials = `
experiment: hopfield
instances: 10
trials: 20
params: {n: 40, corruption: 0.3}
`

// reseed makes the result that of other random streams, under an unchanged config.
func reseed(w workspace) {
	w.write("my.yaml", manyTrials+"seed: 99\n")
	w.run("my.yaml")
	w.write("my.yaml", manyTrials)
	w.seal("my.yaml")
}

// failEveryTrial makes the result that of code in which recall never succeeds.
func failEveryTrial(w workspace) {
	w.setCells(myCSV, "recovered", "0", 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
	w.seal("my.yaml")
}

func TestAStatisticalCheckPassesOtherRandomStreams(t *testing.T) {
	w := workspaceWithResult(t, manyTrials)
	reseed(w)
	if len(w.check(Checker{}).Problems) == 0 {
		t.Fatal("the other seed gave the same rows")
	}
	checker := w.check(Checker{FalseAlarmShare: FalseAlarm})
	expectMessages(t, checker.Problems)
	if checker.Uncompared != 0 {
		t.Error("the result was not compared")
	}
}

func TestAStatisticalCheckFailsAnotherRate(t *testing.T) {
	w := workspaceWithResult(t, manyTrials)
	failEveryTrial(w)
	problems := w.check(Checker{FalseAlarmShare: FalseAlarm}).Problems
	if !strings.Contains(strings.Join(problems, "\n"), "recovered") {
		t.Errorf("got the problems %q", problems)
	}
}

func TestTwoInstancesCannotBeComparedStatistically(t *testing.T) {
	w := workspaceWithResult(t, strings.Replace(manyTrials, "instances: 10", "instances: 2", 1))
	checker := w.check(Checker{FalseAlarmShare: FalseAlarm})
	expectMessages(t, checker.Problems)
	if checker.Uncompared != 1 {
		t.Errorf("%d results are counted as uncompared, want 1", checker.Uncompared)
	}
}

func TestOnlyASoundResultThatIsContradictedIsKept(t *testing.T) {
	fresh := workspaceWithResult(t, manyTrials)
	freshChecksum, err := store.Checksum(fresh.path(myCSV))
	fresh.must(err)

	for _, s := range []scenario{{
		name:   "the same rows",
		change: func(workspace) {},
	}, {
		name:   "other random streams",
		change: reseed,
	}, {
		name:     "contradicted",
		change:   failEveryTrial,
		problems: []string{"my.csv: kept, because the new result differs by more than chance"},
	}, {
		name: "contradicted, but edited",
		change: func(w workspace) {
			failEveryTrial(w)
			w.setCells(myCSV, "patterns", "9", 2)
		},
	}, {
		name: "contradicted, but of another config",
		change: func(w workspace) {
			w.replace("my.yaml", "trials: 20", "trials: 21")
			failEveryTrial(w)
		},
	}, {
		name: "contradicted, but without a manifest",
		change: func(w workspace) {
			failEveryTrial(w)
			w.remove(myManifest)
		},
	}, {
		name:   "deleted",
		change: func(w workspace) { w.remove(myCSV) },
	}} {
		t.Run(s.name, func(t *testing.T) {
			w := workspaceWithResult(t, manyTrials)
			s.change(w)
			var refusals []string
			err := Replaceable(w.folder, fresh.config("my.yaml"), fresh.rows("my"), freshChecksum, FalseAlarm)
			if err != nil {
				refusals = append(refusals, err.Error())
			}
			expectMessages(t, refusals, s.problems...)
		})
	}
}
