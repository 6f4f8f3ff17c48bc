package figures

import (
	"slices"
	"testing"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// overlaidPrediction returns the curve of some predicted thresholds, in a plot with simulated ones at two sizes.
func overlaidPrediction(t *testing.T, rows ...string) chart.Series {
	t.Helper()
	results := []stats.Result{
		resultFromLines("threshold", "n instance trials successes corruption_total", "250 0 10 5 0.8", "1000 0 10 5 0.9"),
		resultFromLines("theory", "n instance threshold twins", rows...),
	}
	joined, err := measured.Overlay([]string{"simulated", "large"}, results)
	if err != nil {
		t.Fatal(err)
	}
	sheet, err := automaticSheet(joined, plotblock.Plot{})
	if err != nil {
		t.Fatal(err)
	}
	return sheet.Panels[0].Series[1]
}

func TestAPredictionIsANamedLineWithoutMarkersOrBars(t *testing.T) {
	curve := overlaidPrediction(t, "100 0 0.125 1", "2000 0 0.125 1")
	if curve.Name != "large, theory" || curve.Marker != chart.NoMarker || curve.Line != chart.Broken {
		t.Errorf("got the style %+v", curve)
	}
	if !slices.Equal(curve.Y, []float64{12.5, 12.5}) || !slices.Equal(curve.Low, curve.High) {
		t.Errorf("got %v, from %v to %v", curve.Y, curve.Low, curve.High)
	}
}

func TestALimitOfLargeNetworksSpansTheSimulatedSizes(t *testing.T) {
	curve := overlaidPrediction(t, "500 0 0.125 1")
	if !slices.Equal(curve.X, []float64{250, 1000}) || !slices.Equal(curve.Y, []float64{12.5, 12.5}) {
		t.Errorf("got %v at %v", curve.Y, curve.X)
	}
}

func TestOnlyAPlotOfErrorsNearTheThresholdHasItsCaveat(t *testing.T) {
	tests := []struct {
		measure, nearThreshold string
		notes                  int
	}{
		{measure: "bit_errors", nearThreshold: "1", notes: 1},
		{measure: "bit_errors", nearThreshold: "0"},
		{measure: "threshold", nearThreshold: "1"},
	}
	for _, test := range tests {
		header := "n instance threshold errors_left near_threshold"
		result := resultFromLines("theory", header, "500 0 0.09 0.05 "+test.nearThreshold)
		sheet, err := automaticSheet(result, plotblock.Plot{Y: test.measure})
		if err != nil {
			t.Fatal(err)
		}
		if len(sheet.Notes) != test.notes {
			t.Errorf("%+v: got the notes %q", test, sheet.Notes)
		}
	}
}
