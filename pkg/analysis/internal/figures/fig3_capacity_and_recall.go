package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig3 = Figure{
	Name:  "fig3",
	Title: "Figure 3. Exponential capacity and error correction",
	Caption: "The paper's network has exponentially many stable states, its memories, and returns to one from a " +
		"corrupted copy. " +
		"(a) The exact number of stable states in random networks of N inputs. In theory each input doubles it, and " +
		"each constraint node halves it. The inset enlarges the small networks, where a redundant node sometimes " +
		"leaves more. " +
		"(b) The fraction of recalls that end exactly in the memory, against the share of inputs that start wrong. " +
		"Bands are 95% intervals. Fewer networks are tried where nearly every recall fails. " +
		"(c) One recall in time. A sweep updates each neuron once on average. The energy never rises, but the " +
		"number of wrong inputs can. " +
		"(d) A network so small that its paths can be drawn. On the left are chosen recalls, not typical ones, set " +
		"slightly apart where they share a step. The horizontal axis counts the wrong inputs in which the nearest " +
		"other memory differs too, and the vertical axis counts the rest. On the right is how all recalls ended. " +
		"Those that end in another memory are too few to see in the bars, so the key counts them. A recall is stuck " +
		"if no input can flip, although it is in no memory. So small a network corrects far less than those of (b), " +
		"and a single wrong input is already a large corruption.",
	needs: []need{
		needResult("fig3a", "capacity", "n"),
		needResult("fig3b", "recall", "n", "corruption"),
		needResult("fig3c", "trace"),
		needResult("fig3d", "paths", "corruption"),
		needResult("fig3a_small", "capacity", "n").supporting(),
	},
	draw: drawFig3,
}

// drawFig3 puts panels (a) and (b) side by side, with most of the width for (b), and gives (c) and (d) a row each.
func drawFig3(results table.Results) *chart.Page {
	const (
		recallLeft  = 176
		traceHeight = 62
		traceRow    = panelTopMargin + traceHeight + panelBottomMargin + 4
		pathsTop    = gridRowHeight + traceRow
	)
	grid := panelGrid{Page: chart.NewPage(pathsTop + pathsPanelHeight)}
	capacityArea := grid.startPanel(0)
	capacityArea.W = recallLeft - panelLeftMargin - panelRightMargin
	drawStableStatesAgainstSize(grid.Page, capacityArea, results["fig3a"])

	writePanelLetter(grid.Page, "b", recallLeft, 0)
	recallWidth := grid.Width - recallLeft - panelLeftMargin - panelRightMargin
	recallArea := chart.Rect(recallLeft+panelLeftMargin, panelTopMargin, recallWidth, panelHeight)
	drawRecallAtEachSize(grid.Page, recallArea, results["fig3b"])

	energyArea, errorsArea := grid.startPanel(2), grid.area(3)
	energyArea.H, errorsArea.H = traceHeight, traceHeight
	drawOneRecallInTime(grid.Page, energyArea, errorsArea, results["fig3c"])

	writePanelLetter(grid.Page, "d", 0, pathsTop)
	drawRecallsOfTinyNetwork(grid.Page, pathsTop, results["fig3d"])
	return grid.Page
}

// drawStableStatesAgainstSize draws panel (a): the capacity of parity networks, and of the small ones in an inset.
func drawStableStatesAgainstSize(page *chart.Page, area chart.Box, rows table.Rows) {
	const (
		legendRise     = 4 // above the horizontal axis
		largestInInset = 120
		insetLeft      = 17
		insetTop       = 11
		// These are shares of the panel.
		insetWidth  = 0.38
		insetHeight = 0.28
	)
	series := theoryAndExactCounts(rows)
	page.Plot(area, chart.Plot{
		Title:    "The number of memories",
		X:        columnAxis("n"),
		Y:        chart.Axis{Label: "Stable states (log₂)"},
		Series:   series,
		NoLegend: true,
	})

	// The inset takes the upper left corner, so the legend goes in the lower right.
	drawLegendInLowerRight(page, area, series, legendRise)

	inset := chart.Rect(area.X+insetLeft, area.Y+insetTop, area.W*insetWidth, area.H*insetHeight)
	smallNetworks := rowsUpTo(rows, "n", largestInInset)
	page.Plot(inset, chart.Plot{Series: theoryAndExactCounts(smallNetworks), NoLegend: true})
	page.Text(chart.At(inset.X-8, inset.Y-7), leftNote, "small networks")
}

// theoryAndExactCounts returns a line for the expected number of stable states, and a ring for each distinct count.
func theoryAndExactCounts(rows table.Rows) []chart.Series {
	theory := styledAsEquation2(measureCurve(rows, "log2_expected", "n"))
	theory.Name = "theory"

	counts := blackRings("counted")
	for _, alike := range rows.Where("exact", "1").GroupBy("n", "log2_states") {
		addXY(&counts, alike[0].Float("n"), alike[0].Float("log2_states"))
	}
	return []chart.Series{theory, counts}
}

// styledAsEquation2 returns the paper's prediction of the number of stable states as a broad, pale line without
// intervals, on which the counts stay visible.
func styledAsEquation2(expected chart.Series) chart.Series {
	expected.Name = "theory (the paper's Eq. 2)"
	expected.Color = chart.Silver
	expected.Width = 2
	expected.Low = nil
	return expected
}

// drawRecallAtEachSize draws panel (b): the fraction recovered against the corruption. A larger network is darker.
func drawRecallAtEachSize(page *chart.Page, area chart.Box, rows table.Rows) {
	curves := measureCurves(rows, "recovered", "corruption", "n")
	for k := range curves {
		curves[k].Color = chart.Ramp(1 - float64(k)/float64(max(1, len(curves)-1)))
		curves[k].Marker = chart.NoMarker // markers would hide the crossing
		curves[k].Band = true
	}
	page.Plot(area, recallPlot("Recall from a corrupted memory", curves))
}

// drawOneRecallInTime draws panel (c): the energy of the first trial, and its number of wrong inputs.
func drawOneRecallInTime(page *chart.Page, energyArea, errorsArea chart.Box, rows table.Rows) {
	trial := rows.Where(table.InstanceColumn, "0").Where("trial", "0")
	sweeps := trial.Floats("sweep")
	page.Plot(energyArea, chart.Plot{
		Title:  "One recall: " + settingsText(trial.First(), "n", "corruption"),
		X:      columnAxis("sweep"),
		Y:      chart.Axis{Label: "Energy"},
		Series: []chart.Series{{X: sweeps, Y: trial.Floats("energy"), Color: chart.Black}},
	})
	page.Plot(errorsArea, chart.Plot{
		Title:  "The same recall",
		X:      columnAxis("sweep"),
		Y:      chart.Axis{Label: "Wrong inputs"},
		Series: []chart.Series{{X: sweeps, Y: trial.Floats("distance"), Color: chart.Black}},
	})
}
