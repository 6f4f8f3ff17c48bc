package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE12 = Figure{
	Name:  "figE12",
	Title: "Extra 12. The error floor",
	Caption: "The error floor is the fraction of recalls that fail although the cue has far fewer wrong inputs than " +
		"the network usually corrects. It is shown against the size of the network, for two corruptions of the cue " +
		"(left and right). An ensemble is a recipe for random graphs, and each has a colour. All store 0.05 bits per " +
		"input. An input's degree is its number of constraint nodes, and the winner of Extra 11 mixes degrees 3 and " +
		"4. " +
		enginesExplained +
		"(a, b) Random graphs. Some contain twins: two inputs that share most of their nodes, and so hold each other " +
		"wrong. Theory counts only the failures that twins cause, with nothing fitted. At input degree 3, larger " +
		"traps add to those: a trap is any set of inputs that hold each other wrong. The winner has no line of " +
		"theory. (c, d) Graphs without short cycles (girth 6), in which no two inputs share more than one node. They " +
		"have no twins, but the larger traps remain. An ensemble that a panel lacks was not run there. Bars are 95% " +
		"intervals. Where no failure was seen, a hollow triangle marks an upper bound, and the pale bar shows that " +
		"the truth may lie anywhere below it. Failures come from rare graphs, so that bound rests on the number of " +
		"graphs, and may lie far above the truth. Bounds and rings are shifted sideways to stay apart.",
	Extra: true,
	needs: []need{
		needResult("figE12_floor", "recall", "label", "girth", "n", "engine"),
		needResult("figE12_deep", "recall", "label", "girth", "n"),
		needResult("figE12_winner", "recall", "n").added(),
		needResult("figE12_theory", "theory", "label", "corruption", "n").added(),
	},
	draw: drawFigE12,
}

// drawFigE12 draws a column of panels for each corruption, and a row for each girth. All share their scales.
func drawFigE12(results table.Results) *chart.Page {
	const (
		legendRoom  = 46
		legendLines = 4
	)
	shallow, deep := results["figE12_floor"], results["figE12_deep"]
	predictions := results["figE12_theory"]
	ensembles := slices.Concat(shallow, deep).GroupBy("label")
	plots := []chart.Plot{
		errorFloorPlot(shallow, ensembles, randomGraphs),
		errorFloorPlot(deep, ensembles, randomGraphs),
		errorFloorPlot(shallow, ensembles, graphsWithoutShortCycles),
		errorFloorPlot(deep, ensembles, graphsWithoutShortCycles),
	}
	if results["figE12_winner"] != nil {
		winner := measureCurve(results["figE12_winner"], "failed", "n")
		winner = styledByInputDegree(winner, results["figE12_winner"].First())
		winner.Name = "the winner of Extra 11"
		plots[0].Series = append(plots[0].Series, winner)
	}
	legend := errorFloorLegendEntries(plots[0].Series, predictions)
	plots[0].Series = append(plots[0].Series, predictedFloors(predictions, shallow, ensembles)...)
	plots[1].Series = append(plots[1].Series, predictedFloors(predictions, deep, ensembles)...)

	failedAxis := logAxis("Fraction of recalls that fail")
	allSeries := slices.Concat(plots[0].Series, plots[1].Series, plots[2].Series, plots[3].Series)
	sizeAxis := logSizeAxis()
	chart.FitAxes(&sizeAxis, &failedAxis, allSeries)
	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + legendRoom)}
	for i, plot := range plots {
		plot.X = sizeAxis
		plot.Y = failedAxis
		plot.Series = append(intervalsBelowBounds(plot.Series, failedAxis.Min), plot.Series...)
		panels.Plot(panels.startPanel(i), plot)
	}
	drawLegendBelowPanels(panels.Page, legend, legendLines)
	return panels.Page
}

// errorFloorPlot shows the error floor, which is the fraction of recalls that fail although the corruption is far
// below the threshold. It has a curve against size for each ensemble, on one kind of graph. The caller adds the
// axes and the legend.
func errorFloorPlot(rows table.Rows, ensembles []table.Rows, graphs graphKind) chart.Plot {
	const ringShift = 0.82 // a factor of the size, which uncovers the coarse engine's point
	var curves, rings []chart.Series
	for _, ensemble := range ensembles {
		recalls := rows.Where("girth", graphs.girth).Where("label", ensemble[0].Text("label"))
		coarse, exact := recalls.Where("engine", coarseEngine), recalls.Where("engine", exactEngine)
		if len(coarse) > 0 {
			curve := styledByInputDegree(measureCurve(coarse, "failed", "n"), ensemble[0])
			curve.Name = ensembleLabel(ensemble[0])
			curves = append(curves, curve)
		}
		if len(exact) > 0 {
			spotChecks := asRings(styledByInputDegree(measureCurve(exact, "failed", "n"), ensemble[0]))
			for k := range spotChecks.X {
				spotChecks.X[k] *= ringShift
			}
			rings = append(rings, spotChecks)
		}
	}
	shiftBoundsApart(curves)
	return chart.Plot{
		Title:    graphs.title + ", " + valueText(rows.First(), "corruption") + " corruption",
		Series:   slices.Concat(curves, rings),
		NoLegend: true,
	}
}

// predictedFloors returns the failures that twins cause at the corruption of some recalls, in each ensemble's colour.
func predictedFloors(predictions, recalls table.Rows, ensembles []table.Rows) []chart.Series {
	const darkening = 0.35 // keeps a line visible where it lies on the measured curve
	var lines []chart.Series
	sameCorruption := predictions.Where("corruption", recalls.First().Text("corruption"))
	for _, ensemble := range ensembles {
		matching := sameCorruption.Where("label", ensemble[0].Text("label"))
		if len(matching) == 0 {
			continue
		}
		line := dashedAndUnnamed(predictedCurve(matching, "failed", "n"))
		measuredColour := styledByInputDegree(line, ensemble[0]).Color
		line.Color = chart.Mix(measuredColour, chart.Black, darkening)
		lines = append(lines, line)
	}
	return lines
}

// intervalsBelowBounds returns a pale bar from each bound down to the foot of the axis. The truth may lie anywhere
// along it, so the bound cannot be taken for a value.
func intervalsBelowBounds(curves []chart.Series, foot float64) []chart.Series {
	const width = 3
	var bars []chart.Series
	for _, curve := range curves {
		for i, y := range curve.Y {
			if y != 0 || curve.High == nil {
				continue
			}
			bar := chart.Series{Color: chart.Pale(curve.Color), Width: width}
			addXY(&bar, curve.X[i], curve.High[i])
			addXY(&bar, curve.X[i], foot)
			bars = append(bars, bar)
		}
	}
	return bars
}

// shiftBoundsApart moves the zeros of each curve a little sideways. They are drawn at their upper bounds, which are
// equal for equal numbers of graphs, and would hide each other.
func shiftBoundsApart(series []chart.Series) {
	const (
		shiftPerCurve  = 0.18 // as a share of x
		unshiftedCurve = 0.5  // between the first two
	)
	for k, curve := range series {
		factor := 1 + shiftPerCurve*(float64(k)-unshiftedCurve)
		for i, y := range curve.Y {
			if y == 0 {
				curve.X[i] *= factor
			}
		}
	}
}

func isUnnamed(curve chart.Series) bool { return curve.Name == "" }

// errorFloorLegendEntries returns the named curves, and then what the markers and lines of any colour mean.
func errorFloorLegendEntries(curves []chart.Series, predictions table.Rows) []chart.Series {
	entries := slices.DeleteFunc(slices.Clone(curves), isUnnamed)
	entries = append(entries,
		markerLegendEntry("filled: "+coarseEngineTitle, chart.Disc),
		blackRings(exactEngineName),
		markerLegendEntry(upperBoundMark.meaning, upperBoundMark.marker),
	)
	if predictions == nil {
		return entries
	}
	theory := theoryLine()
	theory.Name += ": failures from twins (pairs of inputs that share most nodes)"
	theory.Line = chart.Broken
	return append(entries, theory)
}
