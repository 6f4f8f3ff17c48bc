package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE7 = Figure{
	Name:  "figE7",
	Title: "Extra 7. What moves the threshold",
	Caption: "The corruption that half of the recalls survive, with 95% intervals, against size (a), temperature " +
		"(b), rate (c) and degree distribution (d). Rows of (d) give the degrees of inputs and nodes. A threshold " +
		"hides rare failures: at input degree 3, a fifth of recalls fail even at 4% (Extra 12). " +
		"Theory is for infinitely many inputs and a very long time, with nothing fitted; the points of (b) had " +
		"only 20000 sweeps.",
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

// commonThresholdAxis gives all four panels the same scale.
var commonThresholdAxis = chart.Axis{Label: thresholdLabel, Max: 12, Step: 2}

func drawFigE7(results table.Results) *chart.Page {
	predictions := results["figE7_theory"]
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), withPredictedThreshold(thresholdBySizePlot(results["figE7_size"]), predictions))
	panels.Plot(panels.startPanel(1), thresholdByTemperaturePlot(results["figE7_beta"], predictions))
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

// thresholdBySizePlot shows the threshold against the number of inputs.
func thresholdBySizePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		X:      logSizeAxis(),
		Y:      commonThresholdAxis,
		Series: measureCurves(rows, "threshold", "n"),
	}
}

// thresholdByTemperaturePlot shows the threshold against β. An infinite β has no place on the axis, so it is a line.
func thresholdByTemperaturePlot(rows, predictions table.Rows) chart.Plot {
	warm := rowsAtFiniteBeta(rows)
	series := measureCurves(warm, "threshold", "beta")
	betas := series[0].X
	cold := rows.Where("beta", "inf")
	coldPercent := 100 * measured.Of(rows, "threshold").Estimate(cold).Value
	series = append(series, horizontalLine("β = ∞", coldPercent, slices.Min(betas), slices.Max(betas)))
	if predictions != nil {
		series = append(series, predictedCurve(rowsAtFiniteBeta(predictions), "threshold", "beta"))
	}
	return chart.Plot{
		Title:  settingsText(warm.First(), "n"),
		X:      columnAxis("beta"),
		Y:      commonThresholdAxis,
		Series: series,
	}
}

// thresholdByRatePlot shows the threshold against the rate, for each input degree.
func thresholdByRatePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  settingsText(rows.First(), "n"),
		X:      codeRateAxis,
		Y:      commonThresholdAxis,
		Series: thresholdsByRate(rows),
	}
}

// drawThresholdByEnsemble lists the degree distributions of a search with their thresholds. Those that were run again
// on a fresh seed have a second estimate, a little below the first.
func drawThresholdByEnsemble(page *chart.Page, area chart.Box, search, confirmation table.Rows) {
	const (
		namesWidth         = 84
		secondEstimateDrop = 0.4 // in rows
	)
	ensembles := search.GroupBy("input_degree", "node_degree")
	var names []string
	for _, ensemble := range ensembles {
		names = append(names, measured.EnsembleName(ensemble[0]))
	}
	rowOf := func(ensemble table.Rows) float64 {
		return float64(slices.Index(names, measured.EnsembleName(ensemble[0])))
	}

	plot := forest{
		title: settingsText(search.First(), "n") + ", rate 0.05",
		axis:  commonThresholdAxis,
		rows:  len(names),
	}
	searched := forestSeries("search", 0, 2)
	for _, ensemble := range ensembles {
		plot.addEstimate(&searched, rowOf(ensemble), thresholdInPercent(ensemble))
	}
	confirmed := forestSeries("fresh seed", 1, 2)
	for _, ensemble := range confirmation.GroupBy("input_degree", "node_degree") {
		plot.addEstimate(&confirmed, rowOf(ensemble)+secondEstimateDrop, thresholdInPercent(ensemble))
	}
	plot.series = []chart.Series{searched, confirmed}

	area.X += namesWidth
	area.W -= namesWidth
	frame := plot.draw(page, area)
	plot.drawRowNames(page, frame, names)
	lowerLeft := chart.Box{X: area.X + 2, Y: area.Y + area.H - 24, W: 70}
	page.Legend(lowerLeft, plot.series)
}
