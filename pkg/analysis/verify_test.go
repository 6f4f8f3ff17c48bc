package analysis

import (
	"strings"
	"testing"

	"example.com/acam/pkg/analysis/internal/claims"
)

// findingOn returns the finding whose claim starts with some words, or the zero Finding.
func findingOn(findings []Finding, start string) Finding {
	for _, finding := range findings {
		if strings.HasPrefix(finding.Claim, start) {
			return finding
		}
	}
	return Finding{}
}

func TestEveryClaimIsJudgedFromTheStoredResults(t *testing.T) {
	if testing.Short() {
		t.Skip("it judges every claim")
	}
	all := claims.All()
	findings, untested, err := Verify(checkout)
	if err != nil || untested > 0 || len(findings) != len(all) {
		t.Fatalf("%d findings, %d untested: %v", len(findings), untested, err)
	}
	for i, finding := range findings {
		if finding.Claim != all[i].Statement {
			t.Errorf("finding %d is on %q, want %q", i, finding.Claim, all[i].Statement)
		}
		if strings.Contains(finding.Measured, "NaN") || strings.Contains(finding.Measured, claims.NotMeasured) {
			t.Errorf("%s was not measured: %s", finding.Claim, finding.Measured)
		}
	}
}

func TestVerdictsFollowTheData(t *testing.T) {
	cases := []struct {
		change      change
		claim, want string
	}{
		{
			change: change{result: "fig3c", column: "energy", value: "0", whereColumn: "sweep", whereValue: "50"},
			claim:  "The energy never rises.",
			want:   "does not hold",
		},
		{
			change: change{result: "fig3a", column: "log2_states", value: "1", whereColumn: "n", whereValue: "40"},
			claim:  "No parity network has fewer",
			want:   "does not hold",
		},
		{
			change: change{result: "fig3b", column: "n", value: "1400", whereColumn: "n", whereValue: "1500"},
			claim:  "The probability of recall is like a step",
			want:   "undecided",
		},
	}
	for _, c := range cases {
		folder := emptyFolder(t)
		c.change.saveIn(t, folder)
		findings, _, err := Verify(folder)
		expectError(t, err, "")
		if got := findingOn(findings, c.claim).Verdict; got != c.want {
			t.Errorf("%s with %+v: got %q, want %q", c.claim, c.change, got, c.want)
		}
	}
}

func TestClaimsWithoutTheirResultsAreUntested(t *testing.T) {
	folder := emptyFolder(t)
	copyResult(t, folder, "fig3c")
	// Each claim that needs this result needs another one too, so it is never read.
	save(t, textFile(folder.CSV("figE15_bp"), "not a result"))

	findings, untested, err := Verify(folder)
	if err != nil || len(findings) != 1 || untested != len(claims.All())-1 {
		t.Errorf("%d findings, %d untested: %v", len(findings), untested, err)
	}
}

func TestResultThatDoesNotFitIsNotJudged(t *testing.T) {
	folder := emptyFolder(t)
	// The claims on this result do not tell apart ratios of constraints.
	sweepsTooMuch := change{
		result:      "fig3a",
		column:      "constraint_ratio",
		value:       "0.5",
		whereColumn: "instance",
		whereValue:  "1",
	}
	sweepsTooMuch.saveIn(t, folder)

	findings, untested, err := Verify(folder)
	if err != nil || len(findings) != 0 || untested != len(claims.All()) {
		t.Errorf("%d findings, %d untested: %v", len(findings), untested, err)
	}
}

func TestEveryUnreadableResultIsReported(t *testing.T) {
	folder := emptyFolder(t)
	save(t, textFile(folder.CSV("fig3b"), "not a result"), textFile(folder.CSV("fig3c"), "nor this"))
	_, _, err := Verify(folder)
	expectError(t, err, "fig3b.csv")
	expectError(t, err, "fig3c.csv")
	expectError(t, err, "runexp paper fig3b fig3c --out ")
}

func TestColumnThatAClaimLacksIsReported(t *testing.T) {
	folder := emptyFolder(t)
	original := string(must(readFile(checkout.CSV("fig3a"))).Content)
	saveResult(t, folder, "fig3a", strings.Replace(original, "max_node_degree", "renamed", 1))
	_, _, err := Verify(folder)
	expectError(t, err, `there is no column "max_node_degree"`)
}

func TestListsKeepTheirOrderAndTallyFromBestToWorst(t *testing.T) {
	lists := Lists([]Finding{
		{List: "first", Verdict: "does not hold"},
		{List: "first", Verdict: "holds"},
		{List: "first", Verdict: "depends on the reading"},
		{List: "first", Verdict: "holds"},
		{List: "second", Verdict: "undecided"},
	})
	if len(lists) != 2 || lists[0].Title != "first" || lists[1].Title != "second" {
		t.Fatalf("got %+v", lists)
	}
	if got := lists[0].Tally(); got != "holds: 2; depends on the reading: 1; does not hold: 1" {
		t.Errorf("got %q", got)
	}
}
