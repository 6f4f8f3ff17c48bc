package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE11 = Figure{
	Name:  "figE11",
	Title: "Extra 11. A million inputs, and hundreds of ensembles",
	Caption: "Rings come from the exact engine, and other points from the approximate coarse one. (a) Recall near the " +
		"threshold, for three time limits; the two longer ones coincide. (b) Where such curves cross one half. " +
		"Theory predicts the long limits, and is a little low; that it meets the short one is chance. " +
		"(c) Every mixture in tenths of the input degrees 3 to 6, at rate 0.05. The winner and the paper's " +
		"ensemble were rerun exactly on a fresh seed. The winner's failures do not vanish with size (Extra 12). " +
		"▽ at the foot of the axis marks an ensemble in which no recall failed. It is not a bound on its rate.",
	Extra: true,
	needs: []need{
		needResult("figE11_million", "recall", "n", "max_sweeps", "corruption"),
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

	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), recallByTimeLimitPlot(million))
	thresholds := thresholdByTimeLimitPlot(million, results["figE8_large"])
	panels.Plot(panels.startPanel(1), withPredictedThreshold(thresholds, results["figE7_theory"]))
	wideArea := panels.acrossBothColumns(panels.startPanel(2))
	panels.Plot(wideArea, ensembleSearchPlot(search, confirmation))
	return panels.Page
}

// recallByTimeLimitPlot shows recall in the largest network, for each time limit.
func recallByTimeLimitPlot(rows table.Rows) chart.Plot {
	sizes := rows.Along("n")
	largest := sizes[len(sizes)-1]
	series := measureCurves(largest, "recovered", "corruption", "max_sweeps")
	return recallPlot(coarseTitleOf(largest, "n"), series)
}

// thresholdByTimeLimitPlot shows the coarse engine's threshold against size for each time limit, and the exact one's.
func thresholdByTimeLimitPlot(coarse, exact table.Rows) chart.Plot {
	var series []chart.Series
	limits := coarse.Along("max_sweeps")
	for i, sameLimit := range limits {
		name := settingsText(sameLimit[0], "max_sweeps")
		series = append(series, styled(halfRecoveredBySize(sameLimit), name, i, len(limits)))
	}
	rings := asRings(halfRecoveredBySize(exact))
	rings.Name = "exact, " + settingsText(exact.First(), "max_sweeps")
	rings.Color = chart.Black
	return chart.Plot{
		Title:  coarseEngineTitle,
		X:      logSizeAxis(),
		Y:      chart.Axis{Label: thresholdLabel, Min: 8.5, Max: 10},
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

// ensembleSearchPlot sets the failures of each ensemble against its threshold. The ensembles that were run again to
// confirm them are in colour, with a ring for the second run.
func ensembleSearchPlot(search, confirmation ensembleRuns) chart.Plot {
	series := []chart.Series{allSearchedEnsembles(search)}
	confirmed := confirmation.thresholds.GroupBy("input_degree")
	for i, ensemble := range confirmed {
		inputDegree := ensemble[0].Text("input_degree")
		name := measured.EnsembleName(ensemble[0])
		firstRun := styled(chart.Series{Line: chart.Unjoined}, name, i, len(confirmed))
		search.addEnsemble(&firstRun, inputDegree)
		secondRun := asRings(chart.Series{Color: firstRun.Color})
		confirmation.addEnsemble(&secondRun, inputDegree)
		series = append(series, firstRun, secondRun)
	}
	series = append(series, blackRings("exact, on a fresh seed"), markerLegendEntry("no failures seen", chart.Bound))
	return chart.Plot{
		Title:  coarseTitleOf(search.thresholds, "n"),
		X:      chart.Axis{Label: thresholdLabel},
		Y:      logAxis("Fraction failed at " + valueText(search.failures.First(), "corruption")),
		Series: series,
	}
}

// allSearchedEnsembles returns a pale point for each ensemble of the search.
func allSearchedEnsembles(search ensembleRuns) chart.Series {
	points := chart.Series{Name: "searched", Color: chart.Silver, Marker: chart.Disc, Line: chart.Unjoined}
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
