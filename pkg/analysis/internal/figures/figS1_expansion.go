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
	Caption: "Neighbours per edge of subsets of the inputs, in the graphs of Figure 3b. " +
		"The proof of error correction needs every small subset above the dashed line.",
	needs: []need{
		needResult("figS1", "expansion", "n", "subset_fraction", "subset_size").
			mustHave("at most 12 sizes", func(rows table.Rows) bool { return countDistinct(rows, "n") <= 12 }),
		needResult("figS1_search", "expansion", "n", "subset_size").supporting(),
	},
	draw: drawFigS1,
}

// drawFigS1 gives each size of network a panel. Only the last has a legend.
func drawFigS1(results table.Results) *chart.Page {
	sizes := results["figS1"].Along("n")
	grid := newPanelGrid(divideRoundingUp(len(sizes), gridColumns))
	for panel, rows := range sizes {
		plot := expansionAgainstSubsetSize(rows)
		plot.NoLegend = panel < len(sizes)-1
		grid.Plot(grid.startPanel(panel), plot)
	}
	return grid.Page
}

// expansionAgainstSubsetSize returns the panel of one size: how well random subsets expand, and the worst that a
// search found.
func expansionAgainstSubsetSize(rows table.Rows) chart.Plot {
	const neededByProof = 0.75
	random := chart.Series{Name: "random: mean and range", Color: chart.Blue, Marker: chart.Disc, Band: true}
	worst := chart.Series{Name: "worst found by search", Color: chart.Vermilion, Marker: chart.Triangle}
	for _, subsets := range rows.Along("subset_size") {
		percentOfInputs := 100 * subsets[0].Float("subset_size") / subsets[0].Float("n")
		addPoint(&random, percentOfInputs, stats.Estimate{
			Value: subsets.Sum("expansion_total") / subsets.Sum("trials"),
			Low:   slices.Min(subsets.Floats("expansion_min")),
			High:  slices.Max(subsets.Floats("expansion_max")),
		})
		addXY(&worst, percentOfInputs, slices.Min(subsets.Floats("expansion_worst")))
	}
	needed := horizontalLine(chart.Number(neededByProof), neededByProof, 0, slices.Max(random.X))
	return chart.Plot{
		Title:  settingsText(rows[0], "n"),
		X:      columnAxis("subset_fraction"),
		Y:      chart.Axis{Label: "Neighbours per edge, 1 − ε", Min: 0.4, Max: 1.05},
		Series: []chart.Series{random, worst, needed},
	}
}
