package figures

import (
	"math"
	"slices"
	"strconv"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE11 = Figure{
	Name:  "figE11",
	Title: "Extra 11. A million inputs, and hundreds of ensembles",
	Caption: "Sizes and numbers of networks that only the coarse engine can reach. " +
		enginesExplained +
		"Rings are results of the exact engine. (a) The fraction of recalls that recover the memory in the paper's " +
		"network, against the share of wrong inputs in the cue, for each time limit. A sweep updates every neuron " +
		"once on average. (b) The threshold, which is the corruption at which such curves cross one half. Theory is " +
		"for infinitely many inputs and a very long time, so compare it with the longest time limits. It lies a " +
		"little below them. The shortest limit cuts off slow recalls, which lowers the threshold and only happens to " +
		"bring it near the theory. (c) An ensemble is a recipe for random graphs. The search tries every mixture in " +
		"tenths of the input degrees 3 to 6, at 0.05 bits stored per input. An input's degree is its number of " +
		"constraint nodes. The best ensembles lie to the right and low down. The winner, which has the highest " +
		"threshold, and the paper's network were run again by the exact engine. The winner's failures do not vanish " +
		"with size (Extra 12). Ensembles in which no recall failed have a row of their own at the foot, where they " +
		"are staggered to stay apart. Their failure rate is unknown, and need not be zero. Bars are 95% intervals, " +
		"set side by side where they would overprint.",
	Extra: true,
	needs: []need{
		needResult("figE11_million", "recall", "n", "max_sweeps", "corruption"),
		needResult("figE8_thousand", "recall", "n", "corruption").added(),
		needResult("figE8_large", "recall", "n", "corruption"),
		needResult("figE11_search", "threshold", "input_degree"),
		needResult("figE11_failures", "recall", "input_degree"),
		needResult("figE11_confirm", "threshold", "input_degree"),
		needResult("figE11_confirm_failures", "recall", "input_degree"),
		needPredictionsByTemperature,
	},
	draw: drawFigE11,
}

func drawFigE11(results table.Results) *chart.Page {
	million := results["figE11_million"]
	search := ensembleRuns{thresholds: results["figE11_search"], failures: results["figE11_failures"]}
	confirmation := ensembleRuns{thresholds: results["figE11_confirm"], failures: results["figE11_confirm_failures"]}

	thresholds := thresholdByTimeLimitPlot(million, exactRecallsBySize(results))
	thresholds = withPredictedThreshold(thresholds, results["figE7_theory"])

	const legendLines = 3
	const legendRoom = legendLines * legendLineHeight
	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + legendRoom + noFailureRowRoom)}
	panels.Plot(panels.startPanel(0), withoutLegend(dodged(recallByTimeLimitPlot(million))))
	panels.Plot(panels.startPanel(1), withoutLegend(dodged(thresholds)))
	drawLegendUnder(panels.Page, panels.acrossBothColumns(panels.area(0)), thresholds.Series, legendLines)
	wideArea := panels.acrossBothColumns(panels.startLoweredPanel(2, legendRoom))
	drawEnsembleSearch(panels.Page, wideArea, ensembleSearchPlot(search, confirmation))
	return panels.Page
}

// recallByTimeLimitPlot shows recall in the largest network, for each time limit.
func recallByTimeLimitPlot(rows table.Rows) chart.Plot {
	sizes := rows.Along("n")
	largest := sizes[len(sizes)-1]
	var series []chart.Series
	for _, sameLimit := range largest.Along("max_sweeps") {
		curve := measureCurve(sameLimit, "recovered", "corruption")
		series = append(series, styledByTimeLimit(curve, sameLimit[0], rows))
	}
	return recallPlot("Recall near the threshold, "+settingsText(largest[0], "n"), series)
}

// styledByTimeLimit styles a curve of the coarse engine after the place of a row's time limit among those of all rows.
// Limits after the second are dashed and dark, because they may make no difference, and would then hide the second.
func styledByTimeLimit(curve chart.Series, row table.Row, all table.Rows) chart.Series {
	const (
		takenHues = 2 // these stand for the ensembles that were run again
		darkening = 0.5
	)
	isShorter := func(other table.Row) bool { return other.Float("max_sweeps") < row.Float("max_sweeps") }
	place := countDistinct(all.Filter(isShorter), "max_sweeps")
	curve.Name = coarseEngineTitle + ", up to " + roundTimeLimitText(row)
	curve.Color = chart.Hue(takenHues+place, takenHues+countDistinct(all, "max_sweeps"))
	curve.Marker = chart.Shape(place)
	if place >= 2 {
		curve.Line = chart.Broken
		curve.Color = chart.Mix(curve.Color, chart.Black, darkening)
	}
	return curve
}

func timeLimitText(row table.Row) string {
	return valueText(row, "max_sweeps") + " sweeps"
}

// roundTimeLimitText is timeLimitText, but writes every power of ten as one, however small.
func roundTimeLimitText(row table.Row) string {
	sweeps := row.Float("max_sweeps")
	exponent := int(math.Round(math.Log10(sweeps)))
	if sweeps != math.Pow10(exponent) {
		return timeLimitText(row)
	}
	return "10^{" + strconv.Itoa(exponent) + "} sweeps"
}

// thresholdByTimeLimitPlot shows the coarse engine's threshold against size for each time limit, and the exact one's.
func thresholdByTimeLimitPlot(coarse, exact table.Rows) chart.Plot {
	var series []chart.Series
	for _, sameLimit := range coarse.Along("max_sweeps") {
		series = append(series, styledByTimeLimit(halfRecoveredBySize(sameLimit), sameLimit[0], coarse))
	}
	rings := asRings(halfRecoveredBySize(exact))
	rings.Name = exactEngineName + ", up to " + roundTimeLimitText(exact.First())
	rings.Color = chart.Black
	return chart.Plot{
		Title:  "Threshold against size",
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: thresholdLabel},
		Series: append(series, rings),
	}
}

// ensembleRuns holds two results about the same ensembles, which differ in their input degrees.
type ensembleRuns struct {
	thresholds table.Rows
	failures   table.Rows // recalls far below the threshold
}

// addEnsemble adds a point to a series: the fraction that failed in one ensemble, against its threshold.
func (runs ensembleRuns) addEnsemble(series *chart.Series, inputDegree string) {
	thresholdRows := runs.thresholds.Where("input_degree", inputDegree)
	failureRows := runs.failures.Where("input_degree", inputDegree)
	threshold := measured.Of(runs.thresholds, "threshold").Estimate(thresholdRows).Times(100)
	failed := measured.Of(runs.failures, "failed").Estimate(failureRows)
	addPoint(series, threshold.Value, failed)
	addHorizontalInterval(series, threshold)
}

// noFailureRowRoom is the height that the row of ensembles without failures takes, with the gap above it.
const noFailureRowRoom = 30

// drawEnsembleSearch draws an ensembleSearchPlot. A logarithmic axis has no place for the ensembles in which no recall
// failed, so they move to a row below the area.
func drawEnsembleSearch(page *chart.Page, area chart.Box, plot chart.Plot) {
	const gap, lanes = 6, 5
	chart.FitAxes(&plot.X, &plot.Y, plot.Series)
	ensembles := plot.Series[0]
	noFailures := chart.Series{Color: ensembles.Color, Marker: ensembles.Marker, Line: chart.Unjoined}
	for i, failed := range ensembles.Y {
		if failed == 0 {
			noFailures.X = append(noFailures.X, ensembles.X[i])
			ensembles.Y[i] = math.NaN()
		}
	}
	slices.Sort(noFailures.X)
	for i := range noFailures.X {
		noFailures.Y = append(noFailures.Y, float64(i%lanes-lanes/2))
	}
	rowAxis := chart.Axis{Names: []string{"none seen"}, Min: -lanes / 2, Max: lanes / 2}
	rowArea := chart.Rect(area.X, area.Y+area.H+gap, area.W, noFailureRowRoom-gap)
	page.Plot(rowArea, chart.Plot{X: plot.X, Y: rowAxis, Series: []chart.Series{noFailures}})

	plot.X.Label = ""
	plot.X.Bare = true
	page.Plot(area, plot)
}

// ensembleSearchPlot sets the failures of each ensemble against its threshold. The ensembles that were run again to
// confirm them are in colour, with a ring for the second run. The first series has every ensemble.
func ensembleSearchPlot(search, confirmation ensembleRuns) chart.Plot {
	series := []chart.Series{allSearchedEnsembles(search)}
	confirmed := confirmation.thresholds.GroupBy("input_degree")
	for i, ensemble := range confirmed {
		inputDegree := ensemble[0].Text("input_degree")
		name := "the winner, with\n" + settingsText(ensemble[0], "input_degree")
		if hasPapersDegrees(ensemble[0]) {
			name = papersNetworkName
		}
		firstRun := styled(chart.Series{Line: chart.Unjoined}, name, i, len(confirmed))
		search.addEnsemble(&firstRun, inputDegree)
		secondRun := asRings(chart.Series{Color: firstRun.Color})
		confirmation.addEnsemble(&secondRun, inputDegree)
		series = append(series, firstRun, secondRun)
	}
	series = append(series, blackRings(exactEngineName+", on new graphs"))
	corruption := valueText(search.failures.First(), "corruption")
	failedAxis := logAxis("Fraction failed, " + corruption + " corruption")
	size := settingsText(search.thresholds.First(), "n")
	ensembles := strconv.Itoa(countDistinct(search.thresholds, "input_degree"))
	return chart.Plot{
		Title:  "A search of " + ensembles + " ensembles, " + size + ", " + coarseEngineTitle,
		X:      chart.Axis{Label: thresholdLabel},
		Y:      failedAxis,
		Series: series,
	}
}

// allSearchedEnsembles returns a pale point for each ensemble of the search.
func allSearchedEnsembles(search ensembleRuns) chart.Series {
	points := chart.Series{Name: "one ensemble", Color: chart.Silver, Marker: chart.Disc, Line: chart.Unjoined}
	for _, ensemble := range search.thresholds.GroupBy("input_degree") {
		search.addEnsemble(&points, ensemble[0].Text("input_degree"))
	}
	// Hundreds of bars would hide the points. So would the bounds where no recall failed, which a few dozen
	// graphs leave among the highest rates.
	points.Left = nil
	points.Right = nil
	points.Low = nil
	points.High = nil
	return points
}
