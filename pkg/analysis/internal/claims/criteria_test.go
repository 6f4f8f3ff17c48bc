package claims

import (
	"testing"

	"example.com/acam/internal/stats"
)

var oneToThree = stats.Estimate{Value: 2, Low: 1, High: 3}

func expectVerdict(t *testing.T, what string, got, want Verdict) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %q, want %q", what, got, want)
	}
}

func TestVerdictNeedsTheWholeInterval(t *testing.T) {
	cases := []struct {
		place                           string
		bound                           float64
		above, below, reaches, includes Verdict
	}{
		{place: "under", bound: 0.5, above: Holds, below: Fails, reaches: Holds, includes: Fails},
		{place: "at the low end of", bound: 1, above: Undecided, below: Fails, reaches: Holds, includes: Holds},
		{place: "low in", bound: 1.5, above: Undecided, below: Undecided, reaches: Holds, includes: Holds},
		{place: "high in", bound: 2.5, above: Undecided, below: Undecided, reaches: Holds, includes: Holds},
		{place: "at the high end of", bound: 3, above: Fails, below: Undecided, reaches: Holds, includes: Holds},
		{place: "over", bound: 3.5, above: Fails, below: Holds, reaches: Fails, includes: Fails},
	}
	for _, c := range cases {
		bound := " a bound " + c.place + " the interval"
		expectVerdict(t, "above"+bound, above(oneToThree, c.bound), c.above)
		expectVerdict(t, "below"+bound, below(oneToThree, c.bound), c.below)
		expectVerdict(t, "reaches"+bound, reaches(oneToThree, c.bound), c.reaches)
		expectVerdict(t, "includes"+bound, includes(oneToThree, c.bound), c.includes)
	}
}

func TestWithinNeedsBothEnds(t *testing.T) {
	expectVerdict(t, "bounds around the interval", within(oneToThree, 0, 4), Holds)
	expectVerdict(t, "bounds around its low end", within(oneToThree, 0, 2), Undecided)
	expectVerdict(t, "bounds around its high end", within(oneToThree, 2, 4), Undecided)
	expectVerdict(t, "bounds beyond it", within(oneToThree, 4, 5), Fails)
}

func TestExceedsAllowsForBothIntervals(t *testing.T) {
	// Each interval reaches 1 to either side, so that of a difference reaches √2.
	farHigher := stats.Estimate{Value: 3.5, Low: 2.5, High: 4.5}
	slightlyHigher := stats.Estimate{Value: 3.25, Low: 2.25, High: 4.25}
	expectVerdict(t, "far higher", exceeds(farHigher, oneToThree), Holds)
	expectVerdict(t, "slightly higher", exceeds(slightlyHigher, oneToThree), Undecided)
	expectVerdict(t, "far lower", exceeds(oneToThree, farHigher), Fails)
}

func TestWhatWasNotMeasuredIsUndecided(t *testing.T) {
	expectVerdict(t, "above", above(unmeasured(), 0), Undecided)
	expectVerdict(t, "below", below(unmeasured(), 0), Undecided)
	expectVerdict(t, "within", within(unmeasured(), -1, 1), Undecided)
	expectVerdict(t, "exceeds", exceeds(oneToThree, unmeasured()), Undecided)
	expectVerdict(t, "reaches", reaches(unmeasured(), 0), Undecided)
	expectVerdict(t, "includes", includes(unmeasured(), 0), Undecided)
}

func TestVerdictGoesToTheNearerAlternative(t *testing.T) {
	expectVerdict(t, "a share of 0.51", overHalf(stats.Exact(0.51)), Holds)
	expectVerdict(t, "a share of 0.5", overHalf(stats.Exact(0.5)), Fails)
	expectVerdict(t, "vanishes at -0.51", vanishes(stats.Exact(-0.51)), Holds)
	expectVerdict(t, "vanishes at -0.49", vanishes(stats.Exact(-0.49)), Fails)
	expectVerdict(t, "persists at -0.49", persists(stats.Exact(-0.49)), Holds)
	expectVerdict(t, "persists at -0.51", persists(stats.Exact(-0.51)), Fails)
	expectVerdict(t, "proportional at 0.76", proportional(stats.Exact(0.76)), Holds)
	expectVerdict(t, "proportional at 0.74", proportional(stats.Exact(0.74)), Fails)
}

func TestAllOfTakesTheWorst(t *testing.T) {
	expectVerdict(t, "all hold", allOf(Holds, Holds), Holds)
	expectVerdict(t, "one is undecided", allOf(Holds, Undecided, Holds), Undecided)
	expectVerdict(t, "the first fails", allOf(Fails, Undecided, Holds), Fails)
}

func TestOnlyAControlThatFailsLetsAVerdictStand(t *testing.T) {
	for _, verdict := range []Verdict{Holds, InTheLimit, Undecided, Fails} {
		expectVerdict(t, "with a control that fails", controlled(verdict, Fails), verdict)
	}
	for _, control := range []Verdict{Holds, InTheLimit, Undecided} {
		given := ", with the control " + control.String()
		expectVerdict(t, "what holds"+given, controlled(Holds, control), Undecided)
		expectVerdict(t, "what holds in the limit"+given, controlled(InTheLimit, control), Undecided)
		expectVerdict(t, "what is undecided"+given, controlled(Undecided, control), Undecided)
		expectVerdict(t, "what fails"+given, controlled(Fails, control), Fails)
	}
}

func TestOnlyExceptionsThatVanishMakeAClaimTrueInTheLimit(t *testing.T) {
	cases := []struct{ atSimulatedSizes, exceptionsVanish, want Verdict }{
		{atSimulatedSizes: Holds, exceptionsVanish: Holds, want: Holds},
		{atSimulatedSizes: Holds, exceptionsVanish: Undecided, want: Holds},
		{atSimulatedSizes: Holds, exceptionsVanish: Fails, want: Holds},
		{atSimulatedSizes: Undecided, exceptionsVanish: Holds, want: Undecided},
		{atSimulatedSizes: Undecided, exceptionsVanish: Undecided, want: Undecided},
		{atSimulatedSizes: Undecided, exceptionsVanish: Fails, want: Fails},
		{atSimulatedSizes: Fails, exceptionsVanish: Holds, want: InTheLimit},
		{atSimulatedSizes: Fails, exceptionsVanish: Undecided, want: Undecided},
		{atSimulatedSizes: Fails, exceptionsVanish: Fails, want: Fails},
	}
	for _, c := range cases {
		what := c.atSimulatedSizes.String() + ", and then " + c.exceptionsVanish.String()
		expectVerdict(t, what, eventually(c.atSimulatedSizes, c.exceptionsVanish), c.want)
	}
}
