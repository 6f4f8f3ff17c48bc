package figures

import (
	"slices"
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
