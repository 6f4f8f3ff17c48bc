package claims

import (
	"math"
	"testing"

	"example.com/acam/internal/stats"
)

func TestVerdictNeedsTheWholeInterval(t *testing.T) {
	e := stats.Estimate{Value: 2, Low: 1, High: 3}
	for bound, want := range map[float64][2]Verdict{0.5: {Holds, Fails}, 1.5: {Undecided, Undecided}, 2.5: {Undecided, Undecided}, 3.5: {Fails, Holds}} {
		if got := [2]Verdict{above(e, bound), below(e, bound)}; got != want {
			t.Errorf("%v above and below %v: %v, want %v", e, bound, got, want)
		}
	}
	for limits, want := range map[[2]float64]Verdict{{0, 4}: Holds, {0, 2}: Undecided, {2, 4}: Undecided, {4, 5}: Fails} {
		if got := within(e, limits[0], limits[1]); got != want {
			t.Errorf("%v within %v: %v, want %v", e, limits, got, want)
		}
	}
	if got := above(stats.Exact(math.NaN()), 0); got != Undecided {
		t.Errorf("what was not measured %v", got)
	}
}

func TestVerdictsCombine(t *testing.T) {
	for _, c := range [][4]Verdict{ // two verdicts, then controlled and eventually of them
		{Holds, Fails, Holds, Holds}, {Holds, Holds, Undecided, Holds}, {Fails, Holds, Fails, InTheLimit},
		{Fails, Fails, Fails, Fails}, {Fails, Undecided, Fails, Undecided}, {Undecided, Holds, Undecided, Undecided},
	} {
		if got := [4]Verdict{c[0], c[1], controlled(c[0], c[1]), eventually(c[0], c[1])}; got != c {
			t.Errorf("got %v, want %v", got, c)
		}
	}
	c := Claim{Readings: []string{"So", "Or so"}}
	if whole, readings := c.InWords(as(Holds, Fails)); whole != Ambiguous || readings != "So: holds. Or so: does not hold." {
		t.Errorf("got %q and %q", whole, readings)
	}
}
