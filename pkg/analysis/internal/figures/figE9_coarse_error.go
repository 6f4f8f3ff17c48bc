package figures

import (
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE9 = Figure{
	Name:  "figE9",
	Title: "Extra 9. The error of the coarse engine",
	Caption: "The approximate coarse engine minus the exact one, on the same graphs and cues, with 95% intervals. " +
		"Dashed lines mark 1 point in rate, and 3% otherwise. Rows name the ensemble by its input and node degree, " +
		"then N and the corruption. The warm rows have the paper's ensemble at N = 100 and 5%, and no recall time.",
	Extra: true,
	needs: []need{
		needResult("figE9_cold", "recall", "label", "engine"),
		needResult("figE9_warm", "recall", "label", "engine"),
	},
	draw: drawFigE9,
}

// engineComparison is a measure in which the two engines are compared. Each has a panel.
type engineComparison struct {
	measureName string
	axisLabel   string
	aim         float64 // the error that the coarse engine should stay within, in the units of the axis
}

var engineComparisons = []engineComparison{
	{measureName: "recovered", axisLabel: "Recovered (points)", aim: 1},
	{measureName: "recall_time", axisLabel: "Time if recovered (%)", aim: 3},
	{measureName: "final_errors", axisLabel: "Final errors (%)", aim: 3},
}

// drawFigE9 draws three forest plots side by side. They share their rows, one for each case that both engines ran.
func drawFigE9(results table.Results) *chart.Page {
	const (
		namesWidth    = 104
		areaWidth     = 122
		panelPitch    = 136
		topMargin     = 24
		heightPerCase = 12
		spareHeight   = 2
		letterOffset  = 9 // from the top of the page, and to the left of the data area
	)
	coldCases := results["figE9_cold"].GroupBy("label")
	warmCases := results["figE9_warm"].GroupBy("label")
	var names []string
	for _, rows := range slices.Concat(coldCases, warmCases) {
		names = append(names, valueText(rows[0], "label"))
	}

	areaHeight := heightPerCase*float64(len(names)) + spareHeight
	page := chart.NewPage(topMargin + areaHeight + panelBottomMargin)
	for panel, comparison := range engineComparisons {
		area := chart.Rect(namesWidth+panelPitch*float64(panel), topMargin, areaWidth, areaHeight)
		page.Letter(panelLetter(panel), area.X-letterOffset, letterOffset)
		plot := coarseErrorForest(comparison, coldCases, warmCases)
		frame := plot.draw(page, area)
		if panel == 0 {
			plot.drawRowNames(page, frame, names)
		}
	}
	return page
}

// coarseErrorForest lists the coarse engine's error in the cold cases and then, in another colour, in the warm ones.
func coarseErrorForest(comparison engineComparison, coldCases, warmCases []table.Rows) forest {
	plot := forest{
		title: "Coarse (approximate) − exact",
		axis:  chart.Axis{Label: comparison.axisLabel},
		rows:  len(coldCases) + len(warmCases),
	}
	cold := forestSeries("", 0, 2)
	for i, rows := range coldCases {
		plot.addEstimate(&cold, float64(i), coarseEngineError(rows, comparison.measureName))
	}
	warm := forestSeries("", 1, 2)
	for i, rows := range warmCases {
		plot.addEstimate(&warm, float64(len(coldCases)+i), coarseEngineError(rows, comparison.measureName))
	}

	// The lines reach beyond the first row and the last, and are cut at the frame.
	const lineWidth = 0.6
	lowerAim := dashedVerticalLine(-comparison.aim, -1, float64(plot.rows), lineWidth)
	upperAim := dashedVerticalLine(comparison.aim, -1, float64(plot.rows), lineWidth)
	plot.series = []chart.Series{cold, warm, lowerAim, upperAim}
	return plot
}

// coarseEngineError returns by how much the coarse engine's value of a measure exceeds the exact one. That is in
// percentage points for a rate, and otherwise in percent of the exact value.
func coarseEngineError(rows table.Rows, measureName string) stats.Estimate {
	measure := measured.Of(rows, measureName)
	errorOf := func(sample table.Rows) float64 {
		coarse := measure.Estimate(sample.Where("engine", coarseEngine)).Value
		exact := measure.Estimate(sample.Where("engine", exactEngine)).Value
		if measure.Rate {
			return coarse - exact
		}
		return coarse/exact - 1
	}
	return stats.Jackknife(rows, errorOf).Times(100)
}
