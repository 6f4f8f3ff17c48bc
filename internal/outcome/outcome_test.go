package outcome

import (
	"testing"

	"example.com/acam/pkg/gf2"
)

func TestClassifyTellsTheFourEndsApart(t *testing.T) {
	// One node demands that the two inputs are equal.
	unsatisfied := func(pattern gf2.Vector) int { return pattern.Count() % 2 }
	stored := gf2.FromBools([]bool{false, false})
	otherStable := gf2.FromBools([]bool{true, true})
	unstable := gf2.FromBools([]bool{true, false})

	for want, recall := range map[int]Recall{
		Recovered:  {AtRest: true, Final: stored, Stored: stored},
		WrongState: {AtRest: true, Final: otherStable, Stored: stored},
		Stuck:      {AtRest: true, Final: unstable, Stored: stored},
		TimedOut:   {AtRest: false, Final: stored, Stored: stored},
	} {
		if got := recall.Classify(unsatisfied); got != want {
			t.Errorf("%+v ends in way %d, want %d", recall, got, want)
		}
	}
}
