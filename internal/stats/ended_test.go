package stats

import (
	"slices"
	"strings"
	"testing"
)

var heldErrors = Measure{Name: "errors", Sum: "errors", Along: "sweep", KeepsLast: true}

// At N = 10, one trial recovers, one sticks with 3 errors, and one goes on. The trial at N = 20 is alone.
func endingTrials() Result {
	return NewResult(tableOf("n instance trial sweep errors",
		"10 0 0 0 9", "10 0 0 5 0",
		"10 0 1 0 9", "10 0 1 5 6", "10 0 1 10 3",
		"10 1 0 0 9", "10 1 0 5 9", "10 1 0 10 6", "10 1 0 15 6",
		"20 0 0 0 1", "20 0 0 5 1", "20 0 0 10 1", "20 0 0 15 1", "20 0 0 20 1",
	), []Measure{heldErrors})
}

func TestATrialThatHasEndedKeepsItsLastValue(t *testing.T) {
	result := endingTrials()
	var means []float64
	for _, estimate := range heldErrors.Curve(result.Rows().Where("n", "10"), "sweep").Y {
		means = append(means, estimate.Value)
	}
	if want := []float64{9, 5, 3, 3}; !slices.Equal(means, want) {
		t.Errorf("got the curve %v, want %v", means, want)
	}

	summary := summaryOf(t, result)
	for _, row := range []string{"\n10,15,2,3,", "\n20,15,1,1,", "\n20,20,1,1,"} {
		if !strings.Contains(summary, row) {
			t.Errorf("no row starts with %q in\n%s", row, summary)
		}
	}
	if line := overviewOf(t, result)[4]; !strings.HasPrefix(line, "10 15 3 [") {
		t.Errorf("the table has %q", line)
	}
}

func TestEarlierReleasesLeftOutTrialsThatHadEnded(t *testing.T) {
	result := endingTrials()
	if summary := summaryOf(t, result.AsEarlierReleases()); !strings.Contains(summary, "\n10,15,1,6,") {
		t.Errorf("got\n%s", summary)
	}
	if !result.Measures[0].KeepsLast {
		t.Error("the result itself was changed")
	}
}

func TestInstancesStayPairedWhenOneEndsSooner(t *testing.T) {
	rows := tableOf("instance sweep errors", "0 0 9", "1 0 8", "1 5 2")
	lastPoint := NewResult(rows, []Measure{heldErrors}).points()[1]
	want := []tally{{sum: 9, count: 1}, {sum: 2, count: 1}}
	if got := heldErrors.tallies(lastPoint); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
