package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE8 = Figure{
	Name:  "figE8",
	Title: "Extra 8. Large networks",
	Caption: "Recall in networks far larger than the paper's. (a) The mean time of the trials that recover grows " +
		"slowly with size. In one sweep, each neuron is updated once on average. (b) The larger the network, the " +
		"more sharply recall fails as the corruption grows. (c) The share of the inputs that are wrong at the end " +
		"of the trials of (b). (d) The threshold is the corruption at which a curve of (b) crosses one half; note " +
		"the magnified scale. Recall slows near the threshold, so in the largest network the time limit lowers it " +
		"by more than its interval. Extra 11 lifts the limit. Bars are 95% intervals, which in (a) are worked out " +
		"for the logarithm of the mean.",
	Extra: true,
	needs: []need{
		needResult("figE8_time", "recall", "n", "corruption"),
		needResult("figE8_thousand", "recall", "n", "corruption").added(),
		needResult("figE8_large", "recall", "n", "corruption"),
	},
	draw: drawFigE8,
}

func drawFigE8(results table.Results) *chart.Page {
	large := exactRecallsBySize(results)
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), recallTimeBySizePlot(results["figE8_time"]))
	panels.Plot(panels.startPanel(1), largeNetworkRecallPlot(large))
	panels.Plot(panels.startPanel(2), largeNetworkErrorsPlot(large))
	panels.Plot(panels.startPanel(3), largeNetworkThresholdPlot(large))
	return panels.Page
}

// exactRecallsBySize returns the rows of the exact engine's recall curves, from the smallest network to the largest.
func exactRecallsBySize(results table.Results) table.Rows {
	return slices.Concat(results["figE8_thousand"], results["figE8_large"])
}

// recallTimeBySizePlot shows how long a recall takes against the number of inputs, for each corruption. Its colours are
// none of those that stand for a size in the other panels.
func recallTimeBySizePlot(rows table.Rows) chart.Plot {
	series := recallTimeCurves(rows, "n", "corruption")
	shadeInOrder(series, deepPurple)
	return chart.Plot{
		Title:  "How long a successful recall takes",
		X:      logSizeAxis(),
		Y:      recallTimeAxis,
		Series: series,
	}
}

// largeNetworkRecallPlot shows the fraction recovered, for each size.
func largeNetworkRecallPlot(rows table.Rows) chart.Plot {
	return recallPlot("Recall near the threshold", measureCurves(rows, "recovered", "corruption", "n"))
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
		Title:  "What stays wrong",
		X:      columnAxis("corruption"),
		Y:      chart.Axis{Label: "Wrong inputs at the end (%)"},
		Series: series,
	}
}

// largeNetworkThresholdPlot shows where the recall curve of each size crosses one half, in the style of that curve.
func largeNetworkThresholdPlot(rows table.Rows) chart.Plot {
	const sizeMargin = 1.5 // a factor that keeps the outer points off the ends of the axis
	plot := chart.Plot{
		Title: "Threshold within " + valueText(rows.First(), "max_sweeps") + " sweeps (magnified)",
		X:     logSizeAxis(),
		Y:     chart.Axis{Label: thresholdLabel},
	}
	sizes := rows.GroupBy("n")
	for i, size := range sizes {
		plot.Series = append(plot.Series, styled(halfRecoveredBySize(size), "", i, len(sizes)))
	}
	chart.FitAxes(&plot.X, &plot.Y, plot.Series)
	plot.X.Min /= sizeMargin
	plot.X.Max *= sizeMargin
	plot.Y = roundedOutwards(plot.Y, 0.5)
	return plot
}
