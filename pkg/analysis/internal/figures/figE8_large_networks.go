package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE8 = Figure{
	Name:  "figE8",
	Title: "Extra 8. Large networks",
	Caption: "(a) Recall time against size. (b, c) Recall and the errors left, near the threshold. (d) Where the " +
		"curves of (b) cross one half. At N = 100000 the time limit lowers that by more than its interval; Extra " +
		"11 lifts the limit.",
	Extra: true,
	needs: []need{
		needResult("figE8_time", "recall", "n", "corruption"),
		needResult("figE8_large", "recall", "n", "corruption"),
	},
	draw: drawFigE8,
}

func drawFigE8(results table.Results) *chart.Page {
	large := results["figE8_large"]
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), recallTimeBySizePlot(results["figE8_time"]))
	panels.Plot(panels.startPanel(1), largeNetworkRecallPlot(large))
	panels.Plot(panels.startPanel(2), largeNetworkErrorsPlot(large))
	panels.Plot(panels.startPanel(3), largeNetworkThresholdPlot(large))
	return panels.Page
}

// recallTimeBySizePlot shows how long a recall takes against the number of inputs, for each corruption.
func recallTimeBySizePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		X:      logSizeAxis(),
		Y:      logAxis(measured.Of(rows, "recall_time").Label),
		Series: measureCurves(rows, "recall_time", "n", "corruption"),
	}
}

// largeNetworkRecallPlot shows the fraction recovered, for each size.
func largeNetworkRecallPlot(rows table.Rows) chart.Plot {
	return recallPlot("", measureCurves(rows, "recovered", "corruption", "n"))
}

// largeNetworkErrorsPlot shows the errors that remain. They are in percent of the inputs, so that sizes can be compared.
func largeNetworkErrorsPlot(rows table.Rows) chart.Plot {
	series := measureCurves(rows, "final_errors", "corruption", "n")
	for k, size := range rows.GroupBy("n") {
		percentPerError := 100 / size[0].Float("n")
		curve := &series[k]
		for i := range curve.Y {
			curve.Y[i] *= percentPerError
			curve.Low[i] *= percentPerError
			curve.High[i] *= percentPerError
		}
	}
	return chart.Plot{
		X:      columnAxis("corruption"),
		Y:      chart.Axis{Label: "Final errors (% of inputs)"},
		Series: series,
	}
}

// largeNetworkThresholdPlot shows where the recall curve of each size crosses one half.
func largeNetworkThresholdPlot(rows table.Rows) chart.Plot {
	thresholds := styled(halfRecoveredBySize(rows), "", 0, 1)
	return chart.Plot{
		Title:  settingsText(rows.First(), "max_sweeps") + " sweeps",
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: thresholdLabel, Min: 8, Max: 10},
		Series: []chart.Series{thresholds},
	}
}
