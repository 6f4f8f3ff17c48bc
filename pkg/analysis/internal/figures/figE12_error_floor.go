package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE12 = Figure{
	Name:  "figE12",
	Title: "Extra 12. The error floor",
	Caption: "Failures far below the threshold, at rate 0.05, with 95% intervals. Rings come from the exact " +
		"engine, and all else from the approximate coarse one. Dashed lines have girth 6. ▽ is the upper bound " +
		"where no recall failed, if the graphs tried are typical; those are shifted sideways to stay apart.",
	Extra: true,
	needs: []need{
		needResult("figE12_floor", "recall", "label", "girth", "n", "engine"),
		needResult("figE12_deep", "recall", "label", "girth", "n"),
	},
	draw: drawFigE12,
}

func drawFigE12(results table.Results) *chart.Page {
	const legendRoom = 34
	floor := errorFloorPlot(results["figE12_floor"])
	deepFloor := errorFloorPlot(results["figE12_deep"])

	panels := panelGrid{Page: chart.NewPage(gridRowHeight + legendRoom)}
	panels.Plot(panels.startPanel(0), floor)
	drawErrorFloorLegend(panels.Page, floor.Series)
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
		Y:        chart.Axis{Label: "Fraction failed", Log: true, Min: 1e-6, Max: 1},
		Series:   series,
		NoLegend: true,
	}
}

// shiftBoundsApart moves the zeros of each curve a little sideways. They are drawn at their upper bounds, which are
// equal for equal numbers of trials, and would hide each other.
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

// drawErrorFloorLegend lists the named series side by side, below the panels.
func drawErrorFloorLegend(page *chart.Page, series []chart.Series) {
	const (
		gapAbove   = 12
		entryWidth = 90
		entryPitch = 92
	)
	entry := chart.Box{X: panelLeftMargin, Y: gridRowHeight + gapAbove, W: entryWidth}
	for _, curve := range series {
		if curve.Name == "" {
			continue
		}
		page.Legend(entry, []chart.Series{curve})
		entry.X += entryPitch
	}
}
