package figures

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
)

func TestForestListsEstimatesFromTheTopDown(t *testing.T) {
	plot := forest{rows: 3}
	series := forestSeries("", 0, 1)
	plot.addEstimate(&series, 0, stats.Estimate{Value: 5, Low: 4, High: 7})
	plot.addEstimate(&series, 2, stats.Exact(1))
	if !slices.Equal(series.X, []float64{5, 1}) || !slices.Equal(series.Y, []float64{2, 0}) {
		t.Errorf("the estimates are at x = %v, y = %v", series.X, series.Y)
	}
	if series.Left[0] != 4 || series.Right[0] != 7 {
		t.Errorf("the first interval is %v to %v, want 4 to 7", series.Left[0], series.Right[0])
	}
}

func TestCodeRateIsWhatTheNodesLeave(t *testing.T) {
	rows := readStored(t, "figE7_rate")["figE7_rate"]
	for _, point := range rows.GroupBy("constraint_ratio") {
		rate, err := strconv.ParseFloat(strings.TrimPrefix(codeRateText(point[0]), "rate "), 64)
		if err != nil || math.Abs(rate+point[0].Float("constraint_ratio")-1) > 1e-9 {
			t.Errorf("%s nodes per input give %q", point[0].Text("constraint_ratio"), codeRateText(point[0]))
		}
	}
}

func TestCliqueRecallEndsWithOneLevelAtWhichNoneRecover(t *testing.T) {
	rows := readStored(t, "figE5_clique")["figE5_clique"]
	shown := rowsUntilNoneRecover(rows)
	if shown.Sum("recovered") != rows.Sum("recovered") {
		t.Errorf("%v of %v recoveries are shown", shown.Sum("recovered"), rows.Sum("recovered"))
	}
	levels := shown.Along("corruption")
	last := levels[len(levels)-1].Sum("recovered")
	beforeLast := levels[len(levels)-2].Sum("recovered")
	if last != 0 || beforeLast == 0 {
		t.Errorf("the last two levels have %v and %v recoveries", beforeLast, last)
	}
}

func TestRoundedAxisStillHoldsItsData(t *testing.T) {
	axis := roundedOutwards(chart.Axis{Min: 8.4, Max: 9.1}, 0.5)
	if axis.Min != 8 || axis.Max != 9.5 {
		t.Errorf("the axis runs from %v to %v, want 8 to 9.5", axis.Min, axis.Max)
	}
}

func TestErrorFloorShiftsOnlyItsBounds(t *testing.T) {
	series := []chart.Series{
		{X: []float64{100, 1000}, Y: []float64{0.1, 0}},
		{X: []float64{100, 1000}, Y: []float64{0.2, 0}},
	}
	shiftBoundsApart(series)
	if series[0].X[0] != 100 || series[1].X[0] != 100 {
		t.Errorf("measured points moved to %v and %v", series[0].X[0], series[1].X[0])
	}
	if series[0].X[1] == series[1].X[1] {
		t.Errorf("both bounds are at %v", series[0].X[1])
	}
}

func TestOnlyBoundsOfTheErrorFloorGetABarBelowThem(t *testing.T) {
	const foot = 1e-5
	curve := chart.Series{X: []float64{100, 1000}, Y: []float64{0.1, 0}, High: []float64{0.2, 0.005}}
	bars := intervalsBelowBounds([]chart.Series{curve}, foot)
	if len(bars) != 1 || bars[0].X[0] != 1000 || !slices.Equal(bars[0].Y, []float64{0.005, foot}) {
		t.Errorf("got %+v, want one bar at 1000, from the bound to the foot", bars)
	}
}

func TestOverlapOfCueLosesTwoForEachFlippedShare(t *testing.T) {
	rows := readStored(t, "figE17_retrieval")["figE17_retrieval"].Where("corruption", "0.05")
	// 95% of the bits agree with the pattern, and 5% disagree.
	if got := overlapOfCue(rows).Y[0]; math.Abs(got-(0.95-0.05)) > 1e-9 {
		t.Errorf("the cue has the overlap %v, want 0.9", got)
	}
}
