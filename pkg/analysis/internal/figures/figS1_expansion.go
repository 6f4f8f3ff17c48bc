package figures

import (
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figS1 = Figure{
	Name:  "figS1",
	Title: "Figure S1. Expansion",
	Caption: "How well the graphs of Figure 3b expand, with a panel for each number of inputs, N. " +
		"Take a subset of the inputs, and count the constraint nodes that it reaches. Its expansion is that count " +
		"divided by the number of its connections, which the paper writes as 1 − ε. It is 1 if no two of the " +
		"inputs share a node. The paper's proof of error correction needs every small subset to lie above the " +
		"dashed line. The band runs from the least to the greatest expansion of the random subsets. A search " +
		"finds subsets that expand less, and still worse ones may exist.",
	needs: []need{
		needResult("figS1", "expansion", "n", "subset_fraction", "subset_size").
			mustHave("at most 12 sizes", func(rows table.Rows) bool { return countDistinct(rows, "n") <= 12 }),
		needResult("figS1_search", "expansion", "n", "subset_size").supporting(),
	},
	draw: drawFigS1,
}

// drawFigS1 gives each size of network a panel. They share their axes, and one key beneath them.
func drawFigS1(results table.Results) *chart.Page {
	const keyRoom = 20
	sizes := results["figS1"].Along("n")
	panelsHeight := float64(divideRoundingUp(len(sizes), gridColumns)) * gridRowHeight
	grid := panelGrid{Page: chart.NewPage(panelsHeight + keyRoom)}

	plot := chart.Plot{
		X:        columnAxis("subset_fraction"),
		Y:        chart.Axis{Label: "Nodes per connection"},
		NoLegend: true,
	}
	var allSeries []chart.Series
	for _, rows := range sizes {
		allSeries = append(allSeries, expansionAgainstSubsetSize(rows)...)
	}
	chart.FitAxes(&plot.X, &plot.Y, allSeries)

	for panel, rows := range sizes {
		plot.Title = "Expansion at " + settingsText(rows[0], "n")
		plot.Series = expansionAgainstSubsetSize(rows)
		grid.Plot(grid.startPanel(panel), plot)
	}
	drawCentredLegend(grid.Page, chart.At(grid.Width/2, panelsHeight+keyRoom/4), plot.Series, 1)
	return grid.Page
}

// expansionAgainstSubsetSize returns the curves of one size: how well random subsets expand, and the worst that a
// search found.
func expansionAgainstSubsetSize(rows table.Rows) []chart.Series {
	const neededByProof = 0.75
	random := chart.Series{Name: "random subsets: mean and range", Color: chart.Blue, Marker: chart.Disc, Band: true}
	worst := chart.Series{Name: "worst subset found by search", Color: chart.Vermilion, Marker: chart.Triangle}
	for _, subsets := range rows.Along("subset_size") {
		percentOfInputs := 100 * subsets[0].Float("subset_size") / subsets[0].Float("n")
		addPoint(&random, percentOfInputs, stats.Estimate{
			Value: subsets.Sum("expansion_total") / subsets.Sum("trials"),
			Low:   slices.Min(subsets.Floats("expansion_min")),
			High:  slices.Max(subsets.Floats("expansion_max")),
		})
		addXY(&worst, percentOfInputs, slices.Min(subsets.Floats("expansion_worst")))
	}
	neededName := "the proof needs more than " + chart.Number(neededByProof)
	needed := horizontalLine(neededName, neededByProof, 0, slices.Max(random.X))
	return []chart.Series{random, worst, needed}
}
