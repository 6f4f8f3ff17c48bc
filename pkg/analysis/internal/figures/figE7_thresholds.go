package figures

import (
	"cmp"
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE7 = Figure{
	Name:  "figE7",
	Title: "Extra 7. What moves the threshold",
	Caption: "What moves the threshold, which is the corruption from which half of the trials recover. (a) Size hardly " +
		"does; note the magnified scale. (b) Thermal noise grows as the inverse temperature β falls, and β = ∞, " +
		"at the right, has none. Theory is for infinitely many inputs and a very long time, with nothing fitted, " +
		"while the simulations have the time limit in the title. (c) A network with fewer nodes has a higher " +
		"rate: it stores more bits per input. The input degree is the number of nodes that watch an input. (d) A " +
		"search over graphs at one rate. The node degree is the number of inputs that a node watches, and " +
		"percentages are shares of the inputs. A winner may have been lucky, so rings show it and the paper's " +
		"graph run again on fresh random numbers. A threshold hides rarer failures: at input degree 3, many " +
		"trials fail far below it (Extra 12). Bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE7_size", "threshold", "n"),
		needResult("figE7_beta", "threshold", "beta").mustHave("a finite beta", hasFiniteBeta),
		needThresholdsByRate,
		needResult("figE7_search", "threshold", "input_degree", "node_degree"),
		needResult("figE7_confirm", "threshold", "input_degree", "node_degree"),
		needPredictionsByTemperature,
	},
	draw: drawFigE7,
}

// commonThresholdAxis gives the panels of temperature and of rate the same scale.
var commonThresholdAxis = chart.Axis{Label: thresholdLabel, Max: 12, Step: 2}

func drawFigE7(results table.Results) *chart.Page {
	predictions := results["figE7_theory"]
	panels := newPanelGrid(2)
	plotWithLowLegend(panels.Page, panels.startPanel(0), thresholdBySizePlot(results["figE7_size"], predictions))
	drawThresholdByTemperature(panels.Page, panels.startPanel(1), results["figE7_beta"], predictions)
	panels.Plot(panels.startPanel(2), thresholdByRatePlot(results["figE7_rate"]))
	drawThresholdByEnsemble(panels.Page, panels.startPanel(3), results["figE7_search"], results["figE7_confirm"])
	return panels.Page
}

func rowsAtFiniteBeta(rows table.Rows) table.Rows {
	return rowsUpTo(rows, "beta", math.MaxFloat64)
}

func hasFiniteBeta(rows table.Rows) bool {
	return len(rowsAtFiniteBeta(rows)) > 0
}

// plotWithLowLegend draws a plot with its legend in the lower right corner. There the legend is far from the simulated
// points, so that its marker cannot pass for one of them.
func plotWithLowLegend(page *chart.Page, area chart.Box, plot chart.Plot) {
	const legendRise = 4
	page.Plot(area, withoutLegend(plot))
	drawLegendInLowerRight(page, area, plot.Series, legendRise)
}

// simulatedThresholds returns the threshold along a column, as points that no line joins.
func simulatedThresholds(rows table.Rows, xColumn string) chart.Series {
	points := styled(measureCurve(rows, "threshold", xColumn), "simulation", 0, 1)
	points.Line = chart.Unjoined
	return points
}

// thresholdBySizePlot shows the threshold against the number of inputs, on a scale of its own.
func thresholdBySizePlot(rows, predictions table.Rows) chart.Plot {
	plot := chart.Plot{
		Title:  "Threshold against size (magnified)",
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: thresholdLabel},
		Series: []chart.Series{simulatedThresholds(rows, "n")},
	}
	plot = withPredictedThreshold(plot, predictions)
	chart.FitAxes(&plot.X, &plot.Y, plot.Series)
	plot.Y = roundedOutwards(plot.Y, 0.5)
	return plot
}

// drawThresholdByTemperature shows the threshold against β. An infinite β has no place on that axis, so it has
// a narrow one of its own at the right.
func drawThresholdByTemperature(page *chart.Page, area chart.Box, rows, predictions table.Rows) {
	const coldWidth, gap, tickLabelDrop = 18, 8, 9
	warm := rowsAtFiniteBeta(rows)
	series := []chart.Series{simulatedThresholds(warm, "beta")}
	if predictions != nil {
		theory := predictedCurve(rowsAtFiniteBeta(predictions), "threshold", "beta")
		theory.Name += ", N → ∞"
		series = append(series, theory)
	}
	area.W -= coldWidth + gap
	timeLimit := valueText(warm.First(), "max_sweeps") + " sweeps"
	plotWithLowLegend(page, area, chart.Plot{
		Title:  "Temperature, " + settingsText(warm.First(), "n") + ", " + timeLimit,
		X:      columnAxis("beta"),
		Y:      commonThresholdAxis,
		Series: series,
	})

	coldArea := chart.Rect(area.X+area.W+gap, area.Y, coldWidth, area.H)
	page.Plot(coldArea, coldThresholdPlot(rows.Where("beta", "inf"), predictions.Where("beta", "inf")))
	page.Text(chart.At(coldArea.X+coldWidth/2, area.Y+area.H+tickLabelDrop), chart.Centred.Sized(9), "∞")
}

// coldThresholdPlot shows the threshold at infinite β, and its prediction as a level line. Either may have no rows.
func coldThresholdPlot(rows, predictions table.Rows) chart.Plot {
	plot := chart.Plot{X: chart.Axis{Names: make([]string, 1), Bare: true}, Y: commonThresholdAxis, NoLegend: true}
	plot.Y.Label = ""
	plot.Y.Bare = true
	if len(rows) > 0 {
		point := styled(chart.Series{}, "", 0, 1)
		addPoint(&point, 0, thresholdInPercent(rows))
		plot.Series = append(plot.Series, point)
	}
	if len(predictions) > 0 {
		line := theoryLine()
		level := thresholdInPercent(predictions).Value
		addXY(&line, -1, level)
		addXY(&line, 1, level)
		plot.Series = append(plot.Series, line)
	}
	return plot
}

// thresholdByRatePlot shows the threshold against the rate, for each input degree.
func thresholdByRatePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  "Threshold against rate, " + settingsText(rows.First(), "n"),
		X:      codeRateAxis,
		Y:      commonThresholdAxis,
		Series: thresholdsByRate(rows),
	}
}

// drawThresholdByEnsemble lists the degree distributions of a search, from the highest threshold down. One that was run
// again on a fresh seed has a second row.
func drawThresholdByEnsemble(page *chart.Page, area chart.Box, search, confirmation table.Rows) {
	const (
		tableOverhang   = 32 // into the margin, which has no axis to hold
		inputsWidth     = 74
		nodesWidth      = 32
		plotIndentation = inputsWidth + nodesWidth - tableOverhang
	)
	ensembles := search.GroupBy("input_degree", "node_degree")
	slices.SortStableFunc(ensembles, func(a, b table.Rows) int {
		return cmp.Compare(thresholdInPercent(b).Value, thresholdInPercent(a).Value)
	})
	plot := forest{
		title: "Search: " + settingsText(search.First(), "n") + ", " + codeRateText(search.First()),
		axis:  chart.Axis{Label: thresholdLabel},
	}
	for _, ensemble := range ensembles {
		plot.rows++
		if len(sameEnsemble(confirmation, ensemble[0])) > 0 {
			plot.rows++
		}
	}

	searched := forestSeries("", 0, 1)
	confirmed := asRings(forestSeries("", 0, 1))
	var inputDegrees, nodeDegrees []string
	for _, ensemble := range ensembles {
		plot.addEstimate(&searched, float64(len(inputDegrees)), thresholdInPercent(ensemble))
		inputDegrees = append(inputDegrees, inputDegreesText(ensemble[0]))
		nodeDegrees = append(nodeDegrees, valueText(ensemble[0], "node_degree"))
		rerun := sameEnsemble(confirmation, ensemble[0])
		if len(rerun) > 0 {
			plot.addEstimate(&confirmed, float64(len(inputDegrees)), thresholdInPercent(rerun))
			inputDegrees = append(inputDegrees, "    run again")
			nodeDegrees = append(nodeDegrees, "")
		}
	}
	plot.series = []chart.Series{searched, confirmed}

	tableLeft := area.X - tableOverhang
	area.X += plotIndentation
	area.W -= plotIndentation
	frame := plot.draw(page, area)
	plot.shadeAlternateRows(page, frame, tableLeft)
	plot.drawColumn(page, frame, tableLeft, "Input\ndegree", inputDegrees)
	plot.drawColumn(page, frame, tableLeft+inputsWidth, "Node\ndegree", nodeDegrees)
}

// sameEnsemble returns the rows that have the input and node degrees of another row.
func sameEnsemble(rows table.Rows, other table.Row) table.Rows {
	return rows.Where("input_degree", other.Text("input_degree")).Where("node_degree", other.Text("node_degree"))
}

// inputDegreesText returns the input degrees of a row in words.
func inputDegreesText(row table.Row) string {
	if hasPapersDegrees(row) {
		return "as in the paper"
	}
	return valueText(row, "input_degree")
}
