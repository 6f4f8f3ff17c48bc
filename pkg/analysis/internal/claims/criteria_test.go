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
