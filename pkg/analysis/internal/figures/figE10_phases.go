package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE10 = Figure{
	Name:  "figE10",
	Title: "Extra 10. Temperature",
	Caption: "Cells and coloured lines come from the approximate coarse engine, and rings from the exact one. " +
		"(a) Recall after 20000 sweeps; rings are filled on the same scale. (b) Two rows of (a), with 95% " +
		"intervals. (c, d) The mean time until an undisturbed memory is lost. Theory is for infinitely many " +
		"inputs, with nothing fitted: the threshold in (a, b), and the lifetime in (c, d). The upright line in (c) " +
		"is the predicted melting point. Beyond it, theory says only how fast the lifetime grows with N.",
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
	coarseRecalls := results["figE10_phases"]
	exactRecalls := results["figS2a"]
	coarseLifetimes := results["figE10_lifetime"].Where("engine", coarseEngine)
	exactLifetimes := results["figE10_lifetime"].Where("engine", exactEngine)
	lifetimeAxis := logAxis(measured.Of(results["figE10_lifetime"], "lifetime").Label)
	predictions := rowsAtFiniteBeta(results["figE7_theory"])

	cuts := phaseDiagramCutsPlot(coarseRecalls, exactRecalls)
	byTemperature := lifetimeByTemperaturePlot(coarseLifetimes, exactLifetimes, lifetimeAxis)
	bySize := lifetimeBySizePlot(coarseLifetimes, exactLifetimes, lifetimeAxis)
	if len(predictions) > 0 {
		cuts.Series = append(cuts.Series, predictedSteps(predictions, exactRecalls)...)
		byTemperature.Series = append(byTemperature.Series, predictedMelting(predictions, byTemperature.Series)...)
		bySize.Series = append(bySize.Series, predictedLifetimeLevels(predictions, coarseLifetimes)...)
	}

	panels := newPanelGrid(2)
	diagram := drawPhaseDiagram(panels.Page, panels.startPanel(0), coarseRecalls, exactRecalls)
	drawPredictedBoundary(panels.Page, diagram, coarseRecalls, predictions)
	panels.Plot(panels.startPanel(1), cuts)
	panels.Plot(panels.startPanel(2), byTemperature)
	panels.Plot(panels.startPanel(3), bySize)
	return panels.Page
}

// drawPhaseDiagram draws the fraction recovered as a heat map over corruption and β. The cells are the coarse engine's.
// Where the exact engine ran too, a ring in the cell is filled with its result.
func drawPhaseDiagram(page *chart.Page, area chart.Box, coarse, exact table.Rows) chart.Frame {
	const ringRadius = 3
	corruptions := newPhaseAxis(coarse, "corruption")
	betas := newPhaseAxis(coarse, "beta")
	frame := drawRecallMap(page, area, coarse, coarseTitleOf(coarse, "n"), corruptions, betas)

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
func phaseDiagramCutsPlot(coarse, exact table.Rows) chart.Plot {
	hasExactResults := func(row table.Row) bool {
		return len(exact.Where("beta", row.Text("beta"))) > 0
	}
	cuts := coarse.Filter(hasExactResults)
	return recallPlot(coarseEngineTitle, spotCheckedCurves(cuts, exact, "recovered", "corruption", "beta"))
}

// lifetimeByTemperaturePlot shows how long a memory lasts against β, for each size.
func lifetimeByTemperaturePlot(coarse, exact table.Rows, lifetimeAxis chart.Axis) chart.Plot {
	return chart.Plot{
		Title:  coarseEngineTitle,
		X:      columnAxis("beta"),
		Y:      lifetimeAxis,
		Series: spotCheckedCurves(coarse, exact, "lifetime", "beta", "n"),
	}
}

// lifetimeBySizePlot shows how long a memory lasts against size, for each β at which every size was run.
func lifetimeBySizePlot(coarse, exact table.Rows, lifetimeAxis chart.Axis) chart.Plot {
	sizes := countDistinct(coarse, "n")
	hasEverySize := func(row table.Row) bool {
		sameBeta := coarse.Where("beta", row.Text("beta"))
		return countDistinct(sameBeta, "n") == sizes
	}
	return chart.Plot{
		Title:  coarseEngineTitle,
		X:      logSizeAxis(),
		Y:      lifetimeAxis,
		Series: spotCheckedCurves(coarse.Filter(hasEverySize), exact, "lifetime", "n", "beta"),
	}
}

// spotCheckedCurves returns a line with a band for each value of curveColumn among the coarse rows. The exact rows of
// that value are rings in the same colour.
func spotCheckedCurves(coarse, exact table.Rows, measureName, xColumn, curveColumn string) []chart.Series {
	lines := measureCurves(coarse, measureName, xColumn, curveColumn)
	var spotChecks []chart.Series
	for i, group := range coarse.GroupBy(curveColumn) {
		lines[i].Marker = chart.NoMarker
		lines[i].Band = true

		matching := exact.Where(curveColumn, group[0].Text(curveColumn))
		rings := asRings(measureCurve(matching, measureName, xColumn))
		rings.Color = lines[i].Color
		spotChecks = append(spotChecks, rings)
	}
	series := slices.Concat(lines, spotChecks)
	return append(series, blackRings("exact"))
}
