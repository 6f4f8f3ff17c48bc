package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE2 = Figure{
	Name:  "figE2",
	Title: "Extra 2. Background inhibition",
	Caption: "Recall with two kinds of inhibition, on the same graphs and cues. The paper's network has lateral " +
		"inhibition, in which the hidden neurons of a node inhibit each other. Background inhibition replaces " +
		"those connections with a constant negative bias. (a) The fraction of trials that recover the stored " +
		"state, against the share of inputs that the cue has wrong. (b) The mean time that the successful trials " +
		"take. In one sweep, each neuron is updated once on average. Bars are 95% intervals, which in (b) are " +
		"worked out for the logarithm of the mean, because a few long recalls skew it.",
	Extra: true,
	needs: []need{
		needResult("figE2_background", "recall", "inhibition", "corruption"),
	},
	draw: drawFigE2,
}

func drawFigE2(results table.Results) *chart.Page {
	const legendLines = 1
	rows := results["figE2_background"]
	size := settingsText(rows.First(), "n")
	recall := recallPlot("How often recall succeeds, "+size, measureCurves(rows, "recovered", "corruption", "inhibition"))
	duration := chart.Plot{
		Title:  "How long a successful recall takes, " + size,
		X:      columnAxis("corruption"),
		Y:      recallTimeAxis,
		Series: recallTimeCurves(rows, "corruption", "inhibition"),
	}

	panels := panelGrid{Page: chart.NewPage(gridRowHeight + (legendLines+1)*legendLineHeight)}
	panels.Plot(panels.startPanel(0), withoutLegend(recall))
	panels.Plot(panels.startPanel(1), withoutLegend(duration))
	drawLegendBelowPanels(panels.Page, recall.Series, legendLines)
	return panels.Page
}
