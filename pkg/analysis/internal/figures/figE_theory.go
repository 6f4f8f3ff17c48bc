package figures

import (
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// This file holds what the extras share to draw predictions. A folder of an earlier release has none, and then
// their rows are nil.

// needPredictionsByTemperature is the theory of the paper's ensemble.
var needPredictionsByTemperature = needResult("figE7_theory", "theory", "beta").added()

// predictedCurve returns a prediction along a numeric column, as a thin black line without markers. It leaves
// out the points at which the prediction does not apply.
func predictedCurve(predictions table.Rows, measureName, xColumn string) chart.Series {
	line := theoryLine()
	points := measureCurve(predictions, measureName, xColumn)
	for i, y := range points.Y {
		if !math.IsNaN(y) {
			addXY(&line, points.X[i], y)
		}
	}
	return line
}

// theoryLine returns an empty series in the style of every prediction.
func theoryLine() chart.Series {
	return chart.Series{Name: theoryName, Color: chart.Black, Width: 0.6}
}

// withPredictedThreshold adds the threshold that theory gives at zero temperature to a plot against size. It is a
// level line across the sizes that the plot has.
func withPredictedThreshold(plot chart.Plot, predictions table.Rows) chart.Plot {
	cold := predictions.Where("beta", "inf")
	if len(cold) == 0 {
		return plot
	}
	smallest, largest := math.Inf(1), math.Inf(-1)
	for _, curve := range plot.Series {
		for _, size := range curve.X {
			smallest = min(smallest, size)
			largest = max(largest, size)
		}
	}
	line := theoryLine()
	line.Name = theoryName + ", N → ∞"
	level := thresholdInPercent(cold).Value
	addXY(&line, smallest, level)
	addXY(&line, largest, level)
	plot.Series = append(plot.Series, line)
	return plot
}

// unnamedTheoryLine is theoryLine for one of several lines that share an entry of the legend.
func unnamedTheoryLine() chart.Series {
	line := theoryLine()
	line.Name = ""
	return line
}
