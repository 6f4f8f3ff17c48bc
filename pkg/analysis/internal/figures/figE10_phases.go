package figures

import (
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE10 = Figure{
	Name:  "figE10",
	Title: "Extra 10. Temperature",
	Caption: "How heat limits the paper's network. β is the inverse temperature, so a higher β is colder. " +
		enginesExplained +
		"Cells and thick lines come from the coarse engine, and rings from the exact one. Theory is for infinitely " +
		"many inputs, with nothing fitted. (a) The fraction of recalls that recover the memory, against β and the " +
		"share of wrong inputs in the cue. Each ring is filled with the exact engine's result, so it matches its cell " +
		"where the engines agree. The white line is the predicted threshold, at which the recall of a large network " +
		"falls from all to none. (b) The rows of (a) that have rings. The upright lines are their predicted " +
		"thresholds. (c, d) The mean time until an undisturbed memory is lost, against β and against size. It is lost " +
		"once more than a tenth of its inputs are wrong. A sweep updates every neuron once on average. In (d), theory " +
		"is the short black lines at the right. The melting point is the β below which even a very large network " +
		"cannot hold a memory. Below it, the lifetime does not grow with size. Above it, theory says only how fast it " +
		"grows, and so has no line. Bands and bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE10_phases", "recall", "beta", "corruption"),
		needResult("figS2a", "recall", "beta", "corruption"),
		needResult("figE10_lifetime", "lifetime", "engine", "n", "beta"),
		needPredictionsByTemperature,
	},
	draw: drawFigE10,
}

func drawFigE10(results table.Results) *chart.Page {
	const (
		legendRoom, legendLines = 18, 1
		extraHeight             = 46 // of the lower panels, which keeps the names of their curves apart
	)
	coarseRecalls := results["figE10_phases"]
	exactRecalls := results["figS2a"]
	coarseLifetimes := results["figE10_lifetime"].Where("engine", coarseEngine)
	exactLifetimes := results["figE10_lifetime"].Where("engine", exactEngine)
	predictions := rowsAtFiniteBeta(results["figE7_theory"])

	cuts := phaseDiagramCutsPlot(coarseRecalls, exactRecalls, predictions)
	byTemperature := lifetimeByTemperaturePlot(coarseLifetimes, exactLifetimes)
	bySize := lifetimeBySizePlot(coarseLifetimes, exactLifetimes)
	if len(predictions) > 0 {
		byTemperature.Series = append(byTemperature.Series, predictedMelting(predictions, byTemperature.Series)...)
		bySize.Series = append(predictedLifetimeLevels(predictions, coarseLifetimes), bySize.Series...)
	}
	lifetimeAxis := logAxis(measured.Of(results["figE10_lifetime"], "lifetime").Label)
	chart.FitAxes(&chart.Axis{}, &lifetimeAxis, slices.Concat(byTemperature.Series, bySize.Series))
	byTemperature.Y = lifetimeAxis
	bySize.Y = lifetimeAxis

	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + extraHeight + legendRoom)}
	diagram := drawPhaseDiagram(panels.Page, panels.startPanel(0), coarseRecalls, exactRecalls)
	drawPredictedBoundary(panels.Page, diagram, coarseRecalls, predictions)
	panels.Plot(panels.startPanel(1), cuts)
	lowerLeft, lowerRight := panels.startPanel(2), panels.startPanel(3)
	lowerLeft.H += extraHeight
	lowerRight.H += extraHeight
	panels.Plot(lowerLeft, byTemperature)
	plotWithNamesAtEnds(panels.Page, lowerRight, bySize)

	legend := []chart.Series{{Name: coarseEngineTitle, Color: chart.Grey, Band: true}, blackRings(exactEngineName)}
	if len(predictions) > 0 {
		theory := theoryLine()
		theory.Name += ", N → ∞"
		legend = append(legend, theory)
	}
	drawLegendUnder(panels.Page, panels.acrossBothColumns(lowerLeft), legend, legendLines)
	return panels.Page
}

// plotWithNamesAtEnds draws a plot without a legend. Each curve's name stands at the right, level with its last point.
func plotWithNamesAtEnds(page *chart.Page, area chart.Box, plot chart.Plot) {
	const nameRoom = 22
	area.W -= nameRoom
	frame := page.Plot(area, withoutLegend(plot))
	for _, curve := range plot.Series {
		last := len(curve.Y) - 1
		if last >= 0 && curve.Y[last] > 0 {
			end := frame.At(curve.X[last], curve.Y[last])
			page.Text(chart.At(area.X+area.W, end.Y), chart.Left.Sized(7).In(curve.Color), curve.Name)
		}
	}
}

// drawPhaseDiagram draws the fraction recovered as a heat map over corruption and β. The cells are the coarse engine's.
// Where the exact engine ran too, a ring in the cell is filled with its result.
func drawPhaseDiagram(page *chart.Page, area chart.Box, coarse, exact table.Rows) chart.Frame {
	const ringRadius = 3
	corruptions := newPhaseAxis(coarse, "corruption")
	betas := newPhaseAxis(coarse, "beta")
	title := "Recall after " + valueText(coarse.First(), "max_sweeps") + " sweeps, " + settingsText(coarse.First(), "n")
	frame := drawRecallMap(page, area, coarse, title, corruptions, betas)

	recovered := measured.Of(coarse, "recovered")
	for _, point := range exact.GroupBy("beta", "corruption") {
		cellColumn := corruptions.cellOf(point[0])
		cellRow := betas.cellOf(point[0])
		if cellColumn < 0 || cellRow < 0 {
			continue
		}
		centre := frame.At(float64(cellColumn), float64(cellRow))
		fill := chart.Ramp(recovered.Estimate(point).Value)
		page.Circle(centre, ringRadius, fill, chart.Solid(chart.White, 0.7))
	}
	return frame
}

// phaseDiagramCutsPlot shows recall at those temperatures of the phase diagram at which the exact engine ran too.
func phaseDiagramCutsPlot(coarse, exact, predictions table.Rows) chart.Plot {
	const takenHues = 4 // these stand for the sizes, or are too like the shades of the last panel
	hasExactResults := func(row table.Row) bool {
		return len(exact.Where("beta", row.Text("beta"))) > 0
	}
	var series, steps []chart.Series
	cuts := coarse.Filter(hasExactResults).Along("beta")
	for i, cut := range cuts {
		colour := chart.Hue(takenHues+i, takenHues+len(cuts))
		series = append(series, spotCheckedCurve(cut, exact, "recovered", "corruption", "beta", colour)...)
		prediction := predictions.Where("beta", cut[0].Text("beta"))
		if len(prediction) > 0 {
			steps = append(steps, predictedStep(prediction, colour))
		}
	}
	if len(steps) > 0 {
		steps = append(steps, dashedLegendEntry("threshold,\nby theory"))
	}
	return recallPlot("Recall along rows of (a)", append(series, steps...))
}

// lifetimeByTemperaturePlot shows how long a memory lasts against β, for each size. It has no vertical axis yet.
func lifetimeByTemperaturePlot(coarse, exact table.Rows) chart.Plot {
	var series []chart.Series
	sizes := coarse.Along("n")
	for i, size := range sizes {
		series = append(series, spotCheckedCurve(size, exact, "lifetime", "beta", "n", chart.Hue(i, len(sizes)))...)
	}
	return chart.Plot{Title: "Lifetime of a memory against temperature", X: columnAxis("beta"), Series: series}
}

// lifetimeBySizePlot shows how long a memory lasts against size, for each β at which every size was run. The coldest
// is the darkest. The plot has no vertical axis yet.
func lifetimeBySizePlot(coarse, exact table.Rows) chart.Plot {
	sizes := countDistinct(coarse, "n")
	hasEverySize := func(row table.Row) bool {
		sameBeta := coarse.Where("beta", row.Text("beta"))
		return countDistinct(sameBeta, "n") == sizes
	}
	var series []chart.Series
	betas := coarse.Filter(hasEverySize).Along("beta")
	shades := make([]chart.Series, len(betas))
	shadeInOrder(shades, deepPurple)
	for i, sameBeta := range betas {
		series = append(series, spotCheckedCurve(sameBeta, exact, "lifetime", "n", "beta", shades[i].Color)...)
	}
	return chart.Plot{Title: "Lifetime of a memory against size", X: logSizeAxis(), Series: series}
}

// spotCheckedCurve returns a line with a band for some coarse rows, which have one value of curveColumn. The exact
// rows of that value follow as rings.
func spotCheckedCurve(
	coarse, exact table.Rows, measureName, xColumn, curveColumn string, colour color.RGBA,
) []chart.Series {
	line := measureCurve(coarse, measureName, xColumn)
	line.Name = settingsText(coarse[0], curveColumn)
	line.Color = colour
	line.Band = true

	matching := exact.Where(curveColumn, coarse[0].Text(curveColumn))
	rings := asRings(measureCurve(matching, measureName, xColumn))
	rings.Color = colour
	return []chart.Series{line, rings}
}
