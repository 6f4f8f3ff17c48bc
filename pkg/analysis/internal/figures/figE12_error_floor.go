package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE12 = Figure{
	Name:  "figE12",
	Title: "Extra 12. The error floor",
	Caption: "Failures far below the threshold, at rate 0.05, with 95% intervals. Rings come from the exact " +
		"engine, and other points from the approximate coarse one. Dashed lines and lone markers have girth 6. " +
		"Failures come from rare graphs, so where none was seen the bound (▽) rests on the number of graphs, and " +
		"may lie far above the truth. Bounds are shifted sideways to stay apart. The winner of Extra 11 has " +
		"inputs of degree 3 and 4. Black lines are theory for the other three ensembles without girth 6, with " +
		"nothing fitted. They count only twins, which are two inputs that share most of their nodes. At degree 3, " +
		"larger traps add to those.",
	Extra: true,
	needs: []need{
		needResult("figE12_floor", "recall", "label", "girth", "n", "engine"),
		needResult("figE12_deep", "recall", "label", "girth", "n"),
		needResult("figE12_winner", "recall", "n").added(),
		needResult("figE12_theory", "theory", "label", "corruption", "n").added(),
	},
	draw: drawFigE12,
}

func drawFigE12(results table.Results) *chart.Page {
	const (
		legendRoom  = 42
		legendLines = 3
	)
	floor := errorFloorPlot(results["figE12_floor"])
	winner := results["figE12_winner"]
	if winner != nil {
		floor.Series = slices.Insert(floor.Series, 0, winnersFloor(winner))
	}
	deepFloor := errorFloorPlot(results["figE12_deep"])
	floor.Series = append(floor.Series, predictedFloors(results["figE12_theory"], results["figE12_floor"])...)
	deepFloor.Series = append(deepFloor.Series, predictedFloors(results["figE12_theory"], results["figE12_deep"])...)

	panels := panelGrid{Page: chart.NewPage(gridRowHeight + legendRoom)}
	panels.Plot(panels.startPanel(0), floor)
	drawLegendBelowPanels(panels.Page, errorFloorLegendEntries(floor.Series), legendLines)
	panels.Plot(panels.startPanel(1), deepFloor)
	return panels.Page
}

// errorFloorPlot shows the error floor, which is the fraction of recalls that fail although the corruption is far
// below the threshold. It has a curve against size for each ensemble and girth, and no legend.
func errorFloorPlot(rows table.Rows) chart.Plot {
	series := sizeCurvesByGirth(rows.Where("engine", coarseEngine), "failed", "label")
	shiftBoundsApart(series)
	exact := rows.Where("engine", exactEngine)
	if len(exact) > 0 {
		series = append(series, exactFailureRings(exact))
	}
	return chart.Plot{
		Title:    coarseTitleOf(rows, "corruption"),
		X:        logSizeAxis(),
		Y:        chart.Axis{Label: "Fraction failed", Log: true, Min: 5e-6, Max: 1},
		Series:   series,
		NoLegend: true,
	}
}

// winnersFloor returns the error floor of the ensemble that has the highest threshold in Extra 11.
func winnersFloor(rows table.Rows) chart.Series {
	const index = 3 // it follows the three ensembles that both panels show
	return styled(measureCurve(rows, "failed", "n"), "winner of Extra 11", index, index+1)
}

// predictedFloors returns, for each ensemble, the failures that twins cause at the corruption of some recalls.
func predictedFloors(predictions, recalls table.Rows) []chart.Series {
	var lines []chart.Series
	sameCorruption := predictions.Where("corruption", recalls.First().Text("corruption"))
	for i, ensemble := range sameCorruption.GroupBy("label") {
		line := predictedCurve(ensemble, "failed", "n")
		line.Name = ""
		if i == 0 { // one entry of the legend serves all
			line.Name = theoryName + ": failures from twins"
		}
		lines = append(lines, line)
	}
	return lines
}

// shiftBoundsApart moves the zeros of each curve a little sideways. They are drawn at their upper bounds, which are
// equal for equal numbers of graphs, and would hide each other.
func shiftBoundsApart(series []chart.Series) {
	const (
		shiftPerCurve  = 0.09 // as a share of x
		unshiftedCurve = 2
	)
	for k, curve := range series {
		factor := 1 + shiftPerCurve*float64(k-unshiftedCurve)
		for i, y := range curve.Y {
			if y == 0 {
				curve.X[i] *= factor
			}
		}
	}
}

// exactFailureRings returns a ring for the fraction that failed at each point which the exact engine ran.
func exactFailureRings(exact table.Rows) chart.Series {
	failed := measured.Of(exact, "failed")
	rings := blackRings("exact")
	for _, point := range exact.GroupBy("label", "girth", "n") {
		addPoint(&rings, point[0].Float("n"), failed.Estimate(point))
	}
	return rings
}

// errorFloorLegendEntries returns the named series, and two entries that tell values from bounds.
func errorFloorLegendEntries(series []chart.Series) []chart.Series {
	isUnnamed := func(curve chart.Series) bool { return curve.Name == "" }
	entries := slices.DeleteFunc(slices.Clone(series), isUnnamed)
	return append(entries,
		markerLegendEntry("filled: a measured value", chart.Disc),
		markerLegendEntry("no failures: 95% upper bound", chart.Bound),
	)
}

// markerLegendEntry returns an empty series that tells the legend what a marker of any colour means.
func markerLegendEntry(name string, marker chart.Marker) chart.Series {
	return chart.Series{Name: name, Color: chart.Grey, Marker: marker, Line: chart.Unjoined}
}
