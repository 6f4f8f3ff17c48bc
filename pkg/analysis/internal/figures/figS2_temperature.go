package figures

import (
	"image/color"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figS2 = Figure{
	Name: "figS2", Title: "Figure S2. Finite temperature", draw: drawFigS2,
	Caption: "N = 500, with every neuron noisy. (a) Recall after 20000 sweeps, with 95% intervals. A trial counts if its errors are within two standard deviations of the equilibrium mean, so even a perfect cue sometimes fails. (b) Those equilibria. (c) The first four trials at each temperature.",
	needs:   []need{needResult("figS2a", "recall", "beta", "corruption"), needResult("figS2b", "equilibrium", "beta"), needResult("figS2c", "trace", "beta")},
}

func drawFigS2(r table.Results) *chart.Page {
	g := newGrid(2)
	g.Plot(g.cell(0), recallPlot("", curves(r["figS2a"], "recovered", "corruption", "beta")))
	var bins []string
	for _, bin := range r["figS2b"].Along("errors") {
		bins = append(bins, bin[0].Text("errors"))
	}
	bins[len(bins)-1] += "+"
	g.Plot(g.cell(1), chart.Plot{
		X: chart.Axis{Label: "Wrong inputs at equilibrium", Names: bins}, Y: chart.Axis{Label: "Fraction of the time", Max: 1},
		Series: curves(r["figS2b"], "occupancy", "errors", "beta"),
	})

	g.Letter("c", 3, gridRow+10)
	temperatures := r["figS2c"].GroupBy("beta")
	for k, rows := range temperatures[:min(len(temperatures), 2)] {
		plot := chart.Plot{Title: caption(rows[0], "beta", "corruption"), X: axisOf("sweep"), Y: axisOf("errors")}
		for trial, path := range rows.GroupBy("instance", "trial") {
			shade := chart.Mix(chart.Hue(k, 2), []color.RGBA{chart.White, chart.Black}[trial%2], 0.22*float64(min(trial, 3)))
			plot.Series = append(plot.Series, chart.Series{X: path.Floats("sweep"), Y: path.Floats("distance"), Color: shade, Width: 0.7})
		}
		g.Plot(g.area(2+k), plot)
	}
	return g.Page
}
