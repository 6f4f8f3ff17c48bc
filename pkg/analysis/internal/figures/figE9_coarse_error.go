package figures

import (
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// enginesExplained is the part of a caption that says what the engines are.
const enginesExplained = "An engine is a way to simulate the network. The exact engine follows every neuron. The " +
	"coarse engine follows only the inputs, which is much faster but approximate. "

var figE9 = Figure{
	Name:  "figE9",
	Title: "Extra 9. The error of the coarse engine",
	Caption: "How far the coarse engine lies from the exact one, on the same graphs and cues. " +
		enginesExplained +
		"Each row is one case, with its settings at the left. An input's degree is its number of constraint nodes, " +
		"and a node's degree is its number of inputs. Corruption is the share of wrong inputs in the cue, β is the " +
		"inverse temperature, and a sweep updates every neuron once on average. (a) The difference in the fraction of " +
		"recalls that recover the memory. (b) The difference in the time that those recalls take. A warm network " +
		"never comes to rest, so it has no such time. (c) The difference in the number of inputs that end wrong, on " +
		"the scale of (b). Bars are 95% intervals. The shaded band is the accuracy that we aim for.",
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
	title       string
	unit        string
	tickStep    float64
	aim         float64 // the error that the coarse engine should stay within, in that unit
}

var engineComparisons = []engineComparison{
	{measureName: "recovered", title: "Fraction\nrecovered", unit: "percentage points", tickStep: 5, aim: 1},
	{measureName: "recall_time", title: "Time to\nrecover", unit: "% of exact", tickStep: 20, aim: 3},
	{measureName: "final_errors", title: "Wrong inputs\nat the end", unit: "% of exact", tickStep: 20, aim: 3},
}

// drawFigE9 draws a table of the cases that both engines ran, and beside it three forest plots that share its rows.
func drawFigE9(results table.Results) *chart.Page {
	const (
		tableWidth    = 222
		areaWidth     = 88
		panelPitch    = 97
		topMargin     = 28
		heightPerCase = 12
		spareHeight   = 2
		letterOffset  = 2
		legendRoom    = 18
		unitRoom      = 14 // for the second line of the labels
	)
	coldCases := results["figE9_cold"].GroupBy("label")
	warmCases := results["figE9_warm"].GroupBy("label")
	cases := slices.Concat(coldCases, warmCases)

	areaHeight := heightPerCase*float64(len(cases)) + spareHeight
	panelsHeight := topMargin + areaHeight + panelBottomMargin + unitRoom
	page := chart.NewPage(panelsHeight + legendRoom)
	var legend []chart.Series
	for panel, comparison := range engineComparisons {
		area := chart.Rect(tableWidth+panelPitch*float64(panel), topMargin, areaWidth, areaHeight)
		page.Letter(panelLetter(panel), area.X-letterOffset, letterTop)
		plot := coarseErrorForest(comparison, coldCases, warmCases)
		plot.axis = sharedErrorAxis(plot.axis, comparison.unit, coldCases, warmCases)
		frame := plot.draw(page, area)
		if panel == 0 {
			drawCaseTable(page, frame, plot, cases)
			legend = plot.series
		}
	}
	drawCentredLegend(page, chart.At(page.Width/2, panelsHeight), legend, 1)
	return page
}

// sharedErrorAxis fits an axis to the errors of every comparison that has some unit.
func sharedErrorAxis(axis chart.Axis, unit string, coldCases, warmCases []table.Rows) chart.Axis {
	var series []chart.Series
	for _, comparison := range engineComparisons {
		if comparison.unit == unit {
			series = append(series, coarseErrorForest(comparison, coldCases, warmCases).series...)
		}
	}
	chart.FitAxes(&axis, &chart.Axis{}, series)
	return axis
}

// caseColumns are the settings that the table of cases shows, with the left edge of each on the page.
var caseColumns = []struct {
	name, heading string
	left          float64
}{
	{name: "input_degree", heading: "Input\ndegree", left: tableLeft},
	{name: "node_degree", heading: "Node\ndegree", left: 76},
	{name: "n", heading: "N", left: 107},
	{name: "corruption", heading: "Corruption", left: 131},
	{name: "beta", heading: "β", left: 174},
	{name: "max_sweeps", heading: "Sweeps\nallowed", left: 186},
}

const tableLeft = 2

// drawCaseTable writes the settings of each case level with its row of a forest plot.
func drawCaseTable(page *chart.Page, frame chart.Frame, plot forest, cases []table.Rows) {
	for _, column := range caseColumns {
		var cells []string
		for _, rows := range cases {
			cells = append(cells, caseCell(rows[0], column.name))
		}
		plot.drawColumn(page, frame, column.left, column.heading, cells)
	}
}

// caseCell returns a cell of the table of cases. The name of the paper's network runs across both of its degrees.
func caseCell(row table.Row, column string) string {
	switch {
	case hasPapersDegrees(row) && column == "input_degree":
		return "as in " + papersNetworkName
	case hasPapersDegrees(row) && column == "node_degree":
		return ""
	default:
		return valueText(row, column)
	}
}

// coarseErrorForest lists the coarse engine's error in the cold cases and then, in another colour, in the warm ones.
func coarseErrorForest(comparison engineComparison, coldCases, warmCases []table.Rows) forest {
	plot := forest{
		title: comparison.title,
		axis:  chart.Axis{Label: "Coarse − exact\n(" + comparison.unit + ")", Step: comparison.tickStep},
		rows:  len(coldCases) + len(warmCases),
	}
	cold := forestSeries("cold (zero temperature)", 0, 2)
	for i, rows := range coldCases {
		plot.addEstimate(&cold, float64(i), coarseEngineError(rows, comparison.measureName))
	}
	warm := forestSeries("warm", 1, 2)
	for i, rows := range warmCases {
		plot.addEstimate(&warm, float64(len(coldCases)+i), coarseEngineError(rows, comparison.measureName))
	}

	// The line and the band reach beyond the first row and the last, and are cut at the frame.
	bottom, top := -1.0, float64(plot.rows)
	agreement := chart.Series{Name: "the engines agree", Color: chart.Grey, Width: 0.5}
	addXY(&agreement, 0, bottom)
	addXY(&agreement, 0, top)
	aim := chart.Series{Name: "the accuracy that we aim for", Color: chart.Grey, Line: chart.Unjoined, Band: true}
	allRows := stats.Estimate{Low: bottom, High: top}
	addPoint(&aim, -comparison.aim, allRows)
	addPoint(&aim, comparison.aim, allRows)
	plot.series = []chart.Series{agreement, aim, cold, warm}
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
