package figures

import (
	"image/color"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figS2 = Figure{
	Name:  "figS2",
	Title: "Figure S2. Finite temperature",
	Caption: "N = 500, with every neuron noisy. " +
		"(a) Recall after 20000 sweeps, with 95% intervals. A trial counts if its errors are within two standard " +
		"deviations of the equilibrium mean, so even a perfect cue sometimes fails. " +
		"(b) Those equilibria, from runs that kept the memory. " +
		"(c) The first four trials at each temperature.",
	needs: []need{
		needResult("figS2a", "recall", "beta", "corruption"),
		needResult("figS2b", "equilibrium", "beta"),
		needResult("figS2c", "trace", "beta"),
	},
	draw: drawFigS2,
}

func drawFigS2(results table.Results) *chart.Page {
	grid := newPanelGrid(2)
	drawRecallAtEachTemperature(grid.Page, grid.startPanel(0), results["figS2a"])
	drawErrorsAtEquilibrium(grid.Page, grid.startPanel(1), results["figS2b"])
	drawWarmTrialsInTime(grid.Page, []chart.Box{grid.startPanel(2), grid.area(3)}, results["figS2c"])
	return grid.Page
}

// drawRecallAtEachTemperature draws panel (a): the fraction recovered against the corruption.
func drawRecallAtEachTemperature(page *chart.Page, area chart.Box, rows table.Rows) {
	curves := measureCurves(rows, "recovered", "corruption", "beta")
	page.Plot(area, recallPlot("", curves))
}

// drawErrorsAtEquilibrium draws panel (b): how much of the time the network has each number of wrong inputs.
func drawErrorsAtEquilibrium(page *chart.Page, area chart.Box, rows table.Rows) {
	var bins []string
	for _, bin := range rows.Along("errors") {
		bins = append(bins, bin[0].Text("errors"))
	}
	bins[len(bins)-1] += "+" // the last bin also holds all greater numbers
	page.Plot(area, chart.Plot{
		X:      chart.Axis{Label: "Wrong inputs at equilibrium", Names: bins},
		Y:      chart.Axis{Label: "Fraction of the time", Max: 1},
		Series: measureCurves(rows, "occupancy", "errors", "beta"),
	})
}

// drawWarmTrialsInTime draws panel (c): the wrong inputs of a few trials, with one temperature in each area.
func drawWarmTrialsInTime(page *chart.Page, areas []chart.Box, rows table.Rows) {
	temperatures := rows.GroupBy("beta")
	for k := range min(len(temperatures), len(areas)) {
		plot := chart.Plot{
			Title: settingsText(temperatures[k][0], "beta", "corruption"),
			X:     columnAxis("sweep"),
			Y:     columnAxis("errors"),
		}
		for trial, steps := range temperatures[k].GroupBy(table.InstanceColumn, "trial") {
			plot.Series = append(plot.Series, chart.Series{
				X:     steps.Floats("sweep"),
				Y:     steps.Floats("distance"),
				Color: shadeOfTrial(chart.Hue(k, len(areas)), trial),
				Width: 0.7,
			})
		}
		page.Plot(areas[k], plot)
	}
}

// shadeOfTrial tells the trials of one temperature apart. They are lighter and darker by turns, and ever more so.
func shadeOfTrial(hue color.RGBA, trial int) color.RGBA {
	const (
		sharePerTrial = 0.22
		mostSteps     = 3
	)
	share := sharePerTrial * float64(min(trial, mostSteps))
	if trial%2 == 0 {
		return chart.Mix(hue, chart.White, share)
	}
	return chart.Mix(hue, chart.Black, share)
}
