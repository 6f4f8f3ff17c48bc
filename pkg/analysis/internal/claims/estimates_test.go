package claims

import (
	"math"
	"strings"
	"testing"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
)

// rowsOf makes rows from lines of CSV, of which the first is the header.
func rowsOf(lines ...string) table.Rows {
	made := table.New("made-up.csv", strings.Split(lines[0], ","))
	for i, line := range lines[1:] {
		made.Append(strings.Split(line, ","), i+2)
	}
	return made.Rows()
}

func expectClose(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.IsNaN(got) || math.Abs(got-want) > 1e-9 {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestSelectionsCompareNumbersAndNotText(t *testing.T) {
	rows := rowsOf("n,corruption,instance", "250,0.1,0", "1000,0,0", "40,0.02,0")
	expectClose(t, "the least N", withLeast(rows, "n").Mean("n"), 40)
	expectClose(t, "the greatest N", withGreatest(rows, "n").Mean("n"), 1000)
	expectClose(t, "the fewest errors", withFewestErrors(rows).Mean("corruption"), 0.02)
}

func TestThresholdIsWhereHalfRecover(t *testing.T) {
	rows := rowsOf(
		"decoder,corruption,instance,trials,recovered",
		"bp,0.1,0,10,10",
		"bp,0.2,0,10,0",
		"network,0,0,10,8",
		"network,0.1,0,10,4",
	)
	expectClose(t, "one threshold", InterpolatedThreshold(rows.Where("decoder", "bp")).Value, 15)
	expectClose(t, "the other", InterpolatedThreshold(rows.Where("decoder", "network")).Value, 7.5)
	expectClose(t, "their difference", thresholdDifference(rows, "decoder", "bp", "network").Value, 7.5)
}

func TestExponentSpansTheIntervalsOfBothEnds(t *testing.T) {
	sizes := rowsOf(
		"n,instance,value,low,high",
		"10,0,10,1,100",
		"100,0,5,5,5",
		"1000,0,1000,100,100000",
	).Along("n")
	got := exponent(sizes, "n", func(size table.Rows) stats.Estimate {
		return stats.Estimate{Value: size.Mean("value"), Low: size.Mean("low"), High: size.Mean("high")}
	})
	expectClose(t, "from value to value", got.Value, 1)
	expectClose(t, "from high to low", got.Low, 0)
	expectClose(t, "from low to high", got.High, 2.5)
}

func TestFailuresThatFallToNoneVanish(t *testing.T) {
	rows := rowsOf(
		"n,instance,trials,recovered",
		"100,0,1000,500",
		"10000,0,1000,1000",
	)
	expectVerdict(t, "from a half to none", vanishes(exponentInN(rows, "failed")), Holds)
	expectVerdict(t, "at one size", vanishes(exponentInN(rows[:1], "failed")), Undecided)
}

func TestBitsPerInputIsTheSlopeOfTheMeanCount(t *testing.T) {
	networks := rowsOf("n,instance,new_states", "10,0,1", "10,1,3", "30,0,60", "30,1,4")
	expectClose(t, "from 2 to 32 states", bitsPerInput(networks, newStates).Value, 0.2)
}

func TestExtremes(t *testing.T) {
	estimates := []stats.Estimate{stats.Exact(2), stats.Exact(1), stats.Exact(3), stats.Exact(2)}
	expectClose(t, "lowest", lowest(estimates).Value, 1)
	expectClose(t, "highest", highest(estimates).Value, 3)

	networks := rowsOf("instance,new_states", "0,5", "1,2", "2,7")
	expectClose(t, "least over rows", leastOver(networks, newStates).Value, 2)
	expectClose(t, "greatest step of a fall", greatestStep([]float64{9, 5, 4, 1}).Value, -1)
	expectClose(t, "greatest step with a rise", greatestStep([]float64{9, 5, 4, 6}).Value, 2)
}

func TestNothingIsMeasuredWithoutRows(t *testing.T) {
	estimates := map[string]stats.Estimate{
		"estimate":              estimate(withLeast(nil, "n"), "recovered"),
		"InterpolatedThreshold": InterpolatedThreshold(withGreatest(nil, "n")),
		"exponentInN":           exponentInN(nil, "failed"),
		"leastOver":             leastOver(nil, newStates),
		"lowest":                lowest(nil),
		"highest":               highest(nil),
		"greatestStep":          greatestStep(nil),
	}
	for name, got := range estimates {
		if !math.IsNaN(got.Value) {
			t.Errorf("%s gave %v", name, got)
		}
	}
}
