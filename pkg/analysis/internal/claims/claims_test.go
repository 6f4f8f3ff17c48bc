package claims

import (
	"slices"
	"strings"
	"testing"

	"example.com/acam/internal/store"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/measured"
)

const checkout = store.Folder("../../../..")

func TestReadingsThatDisagreeAreAmbiguous(t *testing.T) {
	claim := Claim{Readings: []string{"So", "Or so"}}
	whole, readings := claim.InWords(verdicts(Holds, Fails))
	if whole != Ambiguous || readings != "So: holds. Or so: does not hold." {
		t.Errorf("got %q and %q", whole, readings)
	}
	whole, _ = claim.InWords(verdicts(Fails, Fails))
	if whole != "does not hold" {
		t.Errorf("readings that both fail gave %q", whole)
	}
}

func TestClaimWithOneReadingNamesNone(t *testing.T) {
	whole, readings := Claim{}.InWords(verdicts(Undecided))
	if whole != "undecided" || readings != "" {
		t.Errorf("got %q and %q", whole, readings)
	}
}

func TestEveryClaimIsCompleteAndListedOnce(t *testing.T) {
	seen := map[string]bool{}
	for _, claim := range All() {
		if claim.Where == "" || claim.Criterion == "" || len(claim.Needs) == 0 || claim.Judge == nil {
			t.Errorf("%q is incomplete", claim.Statement)
		}
		if !strings.HasSuffix(claim.Question, "?") || claim.Background == "" {
			t.Errorf("%q lacks its question or its background", claim.Statement)
		}
		if claim.List == Papers && claim.Scope == "" {
			t.Errorf("%q is the paper's, but has no scope", claim.Statement)
		}
		if seen[claim.Statement] {
			t.Errorf("%q is listed twice", claim.Statement)
		}
		seen[claim.Statement] = true
	}
}

// A criterion that cannot fail shows nothing. So each reading of each claim must both hold and
// fail, among the stored results and the made-up ones of otherWorlds.
func TestEveryCriterionCanGoBothWays(t *testing.T) {
	if testing.Short() {
		t.Skip("it judges every claim several times")
	}
	stored := readStoredResults(t)
	for _, claim := range All() {
		// The claim gets only what it says that it needs.
		needed := table.Results{}
		for _, name := range claim.Needs {
			needed[name] = stored[name]
		}
		_, storedVerdicts := claim.Judge(needed)
		outcomes := [][]Verdict{storedVerdicts}

		for _, world := range otherWorlds[claim.Statement] {
			evidence, got := claim.Judge(world.apply(needed))
			if !slices.Equal(got, world.want) {
				t.Errorf("%s\nwith %v: got %q, want %q: %s", claim.Statement, world.edits, got, world.want, evidence)
			}
			isGarbled := strings.Contains(evidence, "%!") || strings.Contains(evidence, "NaN")
			if isGarbled || !strings.HasSuffix(evidence, ".") {
				t.Errorf("%s\nwith %v: the evidence is garbled: %s", claim.Statement, world.edits, evidence)
			}
			outcomes = append(outcomes, got)
		}
		expectBothWays(t, claim, outcomes)
	}
}

// expectBothWays demands that each reading holds in one of the outcomes, and fails in another.
func expectBothWays(t *testing.T, claim Claim, outcomes [][]Verdict) {
	t.Helper()
	for reading := range max(1, len(claim.Readings)) {
		var seen []Verdict
		for _, byReading := range outcomes {
			seen = append(seen, byReading[reading])
		}
		if !slices.Contains(seen, Holds) || !slices.Contains(seen, Fails) {
			t.Errorf("%s\nreading %d only went %q", claim.Statement, reading+1, seen)
		}
	}
}

// readStoredResults reads every result that a claim needs from the repository.
func readStoredResults(t *testing.T) table.Results {
	t.Helper()
	results := table.Results{}
	for _, claim := range All() {
		for _, name := range claim.Needs {
			if results[name] != nil {
				continue
			}
			stored, err := measured.Read(checkout.CSV(name))
			if err != nil {
				t.Fatal(err)
			}
			results[name] = stored.Rows()
		}
	}
	return results
}
