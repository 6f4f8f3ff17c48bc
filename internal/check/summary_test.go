package check

import (
	"strings"
	"testing"
)

const endingTrials = `
experiment: trace
trials: 4
params: {n: 60, corruption: 5%, max_sweeps: 1000, sample_every: 20}
`

func workspaceWithEarlierSummary(t *testing.T) workspace {
	w := workspaceWithResult(t, endingTrials)
	var summary strings.Builder
	w.must(w.config("my.yaml").Result(w.rows("my")).AsEarlierReleases().WriteSummary(&summary))
	w.write(mySummary, summary.String())
	return w
}

func TestTheSummaryOfAnEarlierReleaseIsOnlyANote(t *testing.T) {
	w := workspaceWithEarlierSummary(t)
	checker := w.check(Checker{})
	expectMessages(t, checker.Problems)
	expectMessages(t, checker.Notes, "my.summary.csv: written by an earlier release")
	expectMessages(t, w.check(Checker{SameRelease: true}).Problems, "written by an earlier release")
}

func TestAnEditedSummaryOfAnEarlierReleaseFails(t *testing.T) {
	w := workspaceWithEarlierSummary(t)
	lastLine := strings.Count(w.read(mySummary), "\n")
	w.setCells(mySummary, "distance_mean", "0.123", lastLine)
	checker := w.check(Checker{})
	expectMessages(t, checker.Problems, "my.summary.csv: does not match")
	expectMessages(t, checker.Notes)
}
