package figures

import (
	"fmt"
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figS2 = Figure{
	Name:  "figS2",
	Title: "Figure S2. Finite temperature",
	Caption: "Recall when the neurons are unreliable. Temperature is the randomness of their updates: the warmer " +
		"the network, the more often a neuron goes against its input. β is the inverse of the temperature, so a " +
		"lower β is warmer. Corruption, in contrast, is the share of inputs that start wrong. A sweep updates each " +
		"neuron once on average. " +
		"(a) The fraction of recalls that recover the memory. Temperature keeps a few inputs wrong, so a recall " +
		"counts if it ends at most two standard deviations above their mean number at equilibrium. Even a perfect " +
		"cue therefore sometimes fails. A recall that strays far from the memory is given up early, and counts as a " +
		"failure. Networks are added to a point until its interval is narrow enough, or all have been tried. " +
		"(b) That equilibrium: the share of the time spent with each number of wrong inputs, in runs that began in " +
		"the memory and kept it. Error bars in (a) and (b) are 95% intervals. " +
		"(c) Single recalls in time, with a plot for each temperature. They are the first that were run, not chosen " +
		"ones, and none is given up. A recall that nears the dashed line has lost the memory. The vertical scale is " +
		"linear up to 1 and logarithmic above.",
	needs: []need{
		needResult("figS2a", "recall", "beta", "corruption"),
		needResult("figS2b", "equilibrium", "beta"),
		needResult("figS2c", "trace", "beta"),
	},
	draw: drawFigS2,
}

func drawFigS2(results table.Results) *chart.Page {
	const keyRoom = 18
	grid := panelGrid{Page: chart.NewPage(2*gridRowHeight + keyRoom)}
	drawRecallAtEachTemperature(grid.Page, grid.startPanel(0), results["figS2a"])
	drawErrorsAtEquilibrium(grid.Page, grid.startPanel(1), results["figS2b"])
	drawWarmTrialsInTime(grid.Page, []chart.Box{grid.startPanel(2), grid.area(3)}, results["figS2c"])
	return grid.Page
}

// temperatureCurves returns a measure along a column, with a curve for each temperature. If there are several, their
// names say which is the warmest and which the coolest.
func temperatureCurves(rows table.Rows, measureName, xColumn string) []chart.Series {
	var curves []chart.Series
	temperatures := rows.Along("beta")
	for k, alike := range temperatures {
		curve := measureCurve(alike, measureName, xColumn)
		curve.Name = temperatureName(temperatures, k)
		curve.Color = temperatureColour(temperatures, k)
		curve.Marker = chart.Shape(k)
		curves = append(curves, curve)
	}
	return curves
}

// temperatureColour counts the hues from the coldest of some groups of rows, which is the last, so that it is blue.
func temperatureColour(temperatures []table.Rows, k int) color.RGBA {
	return chart.Hue(len(temperatures)-1-k, len(temperatures))
}

// temperatureName names one of some groups of rows, which are in the order of their inverse temperatures.
func temperatureName(temperatures []table.Rows, k int) string {
	name := settingsText(temperatures[k][0], "beta")
	switch {
	case len(temperatures) == 1:
		return name
	case k == 0:
		return "warmer, " + name
	case k == len(temperatures)-1:
		return "cooler, " + name
	default:
		return name
	}
}

// drawRecallAtEachTemperature draws panel (a): the fraction recovered against the corruption.
func drawRecallAtEachTemperature(page *chart.Page, area chart.Box, rows table.Rows) {
	title := fmt.Sprintf("Recall after %d sweeps, %s", rows[0].Int("max_sweeps"), settingsText(rows[0], "n"))
	page.Plot(area, recallPlot(title, temperatureCurves(rows, "recovered", "corruption")))
}

// drawErrorsAtEquilibrium draws panel (b): how much of the time the network has each number of wrong inputs. The
// bars of the temperatures stand side by side.
func drawErrorsAtEquilibrium(page *chart.Page, area chart.Box, rows table.Rows) {
	const (
		groupWidth = 0.8  // of the bars at one number, as a share of the step to the next
		keyIndent  = 0.55 // as a share of the panel
		keyTop     = 6
	)
	var bins []string
	for _, bin := range rows.Along("errors") {
		bins = append(bins, bin[0].Text("errors"))
	}
	bins[len(bins)-1] += "+" // the last bin also holds all greater numbers
	frame := page.Plot(area, chart.Plot{
		Title: "The memory at equilibrium, " + settingsText(rows[0], "n"),
		X:     chart.Axis{Label: "Wrong inputs", Names: bins, Ordered: true},
		Y:     chart.Axis{Label: "Fraction of the time", Max: 1},
	})

	curves := temperatureCurves(rows, "occupancy", "errors")
	barWidth := groupWidth / float64(len(curves))
	var key []keyEntry
	for k, curve := range curves {
		for i, errors := range curve.X {
			left := errors - groupWidth/2 + barWidth*float64(k)
			middle := left + barWidth/2
			bar := boxBetween(frame.At(left, curve.Y[i]), frame.At(left+barWidth, 0))
			page.Rectangle(bar, curve.Color, noOutline)
			if curve.Low[i] < curve.High[i] {
				page.Line(outlinePen, frame.At(middle, curve.Low[i]), frame.At(middle, curve.High[i]))
			}
		}
		key = append(key, squareKey(curve.Name, curve.Color))
	}
	drawKeyInColumn(page, chart.At(area.X+area.W*keyIndent, area.Y+keyTop), key...)
}

// drawWarmTrialsInTime draws panel (c): the wrong inputs of a few trials, with one temperature in each area.
func drawWarmTrialsInTime(page *chart.Page, areas []chart.Box, rows table.Rows) {
	const (
		legendDrop = 33
		headroom   = 1.5 // a factor, for the name of the line at chance
		nameRise   = 5.5
	)
	chance := rows[0].Float("n") / 2
	highest := max(chance, slices.Max(rows.Floats("distance")))
	errorsAxis := chart.Axis{Label: "Wrong inputs", Max: headroom * highest, LogAboveOne: true}
	timeAxis := columnAxis("sweep")
	timeAxis.Fit(rows.Floats("sweep"))
	chanceLine := horizontalLine("", chance, timeAxis.Min, timeAxis.Max)
	corruption := valueText(rows[0], "corruption")

	temperatures := rows.Along("beta")
	for k := range min(len(temperatures), len(areas)) {
		trials := trialsInTime(temperatures[k])
		frame := page.Plot(areas[k], chart.Plot{
			Title:    fmt.Sprintf("Recalls from %s corruption: %s", corruption, temperatureName(temperatures, k)),
			X:        timeAxis,
			Y:        errorsAxis,
			Series:   append([]chart.Series{chanceLine}, trials...),
			NoLegend: true,
		})
		namePlace := frame.At(timeAxis.Min, chance).Add(0, -nameRise)
		page.Text(namePlace, leftNote.In(chart.Grey), "chance: half of the inputs are wrong")
		drawCentredLegend(page, beneath(areas[k], legendDrop), trials, 1)
	}
}

// trialsInTime returns the wrong inputs of the first trials, as many as can be told apart by colour. The colours
// are not those of the two temperatures.
func trialsInTime(rows table.Rows) []chart.Series {
	colours := []color.RGBA{chart.Orange, chart.Green, chart.Purple, chart.Black}
	trials := rows.GroupBy(table.InstanceColumn, "trial")
	var series []chart.Series
	for k, steps := range trials[:min(len(trials), len(colours))] {
		series = append(series, chart.Series{
			Name:  fmt.Sprintf("recall %d", k+1),
			X:     steps.Floats("sweep"),
			Y:     steps.Floats("distance"),
			Color: colours[k],
			Width: 0.7,
		})
	}
	return series
}
