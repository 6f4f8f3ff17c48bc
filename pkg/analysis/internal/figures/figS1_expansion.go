package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figS1 = Figure{
	Name: "figS1", Title: "Figure S1. Expansion", draw: drawFigS1,
	Caption: "Neighbours per edge of subsets of the inputs, in the graphs of Figure 3b. The proof of error correction needs every small subset above the dashed line.",
	needs: []need{
		needResult("figS1", "expansion", "n", "subset_fraction", "subset_size").with("at most 12 sizes", func(rows table.Rows) bool { return len(rows.GroupBy("n")) <= 12 }),
		needResult("figS1_search", "expansion", "n", "subset_size").supporting(),
	},
}

func drawFigS1(r table.Results) *chart.Page {
	sizes := r["figS1"].Along("n")
	g := newGrid((len(sizes) + 1) / 2)
	for i, rows := range sizes {
		random := chart.Series{Name: "random: mean and range", Color: chart.Blue, Marker: chart.Disc, Band: true}
		worst := chart.Series{Name: "worst found by search", Color: chart.Vermilion, Marker: chart.Triangle}
		for _, point := range rows.Along("subset_size") {
			x := 100 * point[0].Float("subset_size") / point[0].Float("n")
			random.X, random.Y = append(random.X, x), append(random.Y, point.Sum("expansion_total")/point.Sum("trials"))
			random.Low = append(random.Low, slices.Min(point.Floats("expansion_min")))
			random.High = append(random.High, slices.Max(point.Floats("expansion_max")))
			worst.X, worst.Y = append(worst.X, x), append(worst.Y, slices.Min(point.Floats("expansion_worst")))
		}
		g.Plot(g.cell(i), chart.Plot{
			Title: caption(rows[0], "n"), NoLegend: i < len(sizes)-1,
			X: axisOf("subset_fraction"), Y: chart.Axis{Label: "Neighbours per edge, 1 − ε", Min: 0.4, Max: 1.05},
			Series: []chart.Series{random, worst, level("0.75", 0.75, 0, slices.Max(random.X))},
		})
	}
	return g.Page
}
