package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE16 = Figure{
	Name:  "figE16",
	Title: "Extra 16. Damaged networks",
	Caption: "Our own question: the paper claims nothing about damage. Every cue has 4% of its inputs wrong. " +
		"(a to c) Recall against noise in the weights, lost synapses and lost hidden neurons, on logarithmic axes " +
		"with the undamaged networks at the left. Cold is zero temperature, and in (a) all three cold curves lie at " +
		"zero. Where inhibition is spared, only the synapses of the inputs are damaged. A recall has 5000 sweeps, " +
		"or 100000 with the slower background inhibition. (d) Recall against weight noise and temperature, which " +
		"falls upwards. (e) The errors that remain in networks of two sizes, after 30000 sweeps and after 10000. " +
		"Below the grey line, recall has improved on the cue. In (d) and (e), inhibition is within nodes and is not " +
		"spared. Bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE16_noise", "recall", "inhibition", "damage", "beta", "weight_noise"),
		needResult("figE16_synapses", "recall", "inhibition", "damage", "beta", "synapse_loss"),
		needResult("figE16_neurons", "recall", "inhibition", "beta", "neuron_loss"),
		needResult("figE16_window", "recall", "beta", "weight_noise"),
		needResult("figE16_small", "recall", "n", "max_sweeps", "weight_noise"),
		needResult("figE16_large", "recall", "n", "max_sweeps", "weight_noise"),
	},
	draw: drawFigE16,
}

const weightNoiseLabel = "Noise in the weights (%)"

func drawFigE16(results table.Results) *chart.Page {
	noise := recallByDamagePlot(results["figE16_noise"], "weight_noise", weightNoiseLabel)
	synapses := recallByDamagePlot(results["figE16_synapses"], "synapse_loss", "Synapses lost (%)")
	neurons := recallByDamagePlot(results["figE16_neurons"], "neuron_loss", "Hidden neurons lost (%)")

	panels := newPanelGrid(3)
	panels.Plot(panels.startPanel(0), noise)
	panels.Plot(panels.startPanel(1), synapses)
	panels.Plot(panels.startPanel(2), neurons)
	heading := chart.Series{Name: "In (a) to (c):", Line: chart.Unjoined}
	panels.Legend(panels.area(3), slices.Concat([]chart.Series{heading}, noise.Series))
	// The legend has no letter, so the panels after it take the letter of the cell before their own.
	window, size := panels.area(4), panels.area(5)
	writePanelLetter(panels.Page, "d", window.X-panelLeftMargin, window.Y-panelTopMargin)
	writePanelLetter(panels.Page, "e", size.X-panelLeftMargin, size.Y-panelTopMargin)
	drawWorkingWindow(panels.Page, window, results["figE16_window"])
	panels.Plot(size, errorsBySizePlot(slices.Concat(results["figE16_small"], results["figE16_large"])))
	return panels.Page
}

// damageTicks names the whole places on the axis of damage. Place 0 is no damage, and from place 1 on the axis is
// logarithmic. It is the same for every kind of damage, so that they can be compared.
var damageTicks = []string{"none", "0.001", "0.01", "0.1", "1", "10"}

const (
	firstDamagePlace  = -0.2
	placeOfOnePercent = 4
	lastDamagePlace   = 5.5
)

// damagePlace returns where a damage above zero, in percent, lies on the axis of damage.
func damagePlace(percent float64) float64 { return placeOfOnePercent + math.Log10(percent) }

// recallByDamagePlot shows the fraction recovered against one kind of damage, for each network and temperature.
func recallByDamagePlot(rows table.Rows, column, label string) chart.Plot {
	var series []chart.Series
	for _, sameNetwork := range rows.GroupBy("inhibition", "damage") {
		for _, sameBeta := range sameNetwork.GroupBy("beta") {
			series = append(series, damageCurve(sameBeta, column)...)
		}
	}
	return chart.Plot{
		Title:    settingsText(rows.First(), "n"),
		X:        chart.Axis{Label: label, Names: damageTicks, Min: firstDamagePlace, Max: lastDamagePlace},
		Y:        measureAxis(measured.Of(rows, "recovered")),
		Series:   series,
		NoLegend: true,
	}
}

// damageCurve returns the fraction recovered by one network at one temperature, as two series. The first is the
// curve. The second is the point without damage, which no line joins to the rest. It is left out where
// inhibition is spared, because it is the very same point as where it is not.
func damageCurve(rows table.Rows, column string) []chart.Series {
	recovered := measured.Of(rows, "recovered")
	curve := damageStyle(rows.First())
	intact := curve
	intact.Name = ""
	for _, point := range rows.Along(column) {
		size := point[0].Float(column)
		switch {
		case size > 0:
			addPoint(&curve, damagePlace(100*size), recovered.Estimate(point))
		case !sparesInhibition(point[0]):
			addPoint(&intact, intactPlace(point[0]), recovered.Estimate(point))
		}
	}
	return []chart.Series{curve, intact}
}

func sparesInhibition(row table.Row) bool { return row.Text("damage") == "inputs" }

func hasBackgroundInhibition(row table.Row) bool { return row.Text("inhibition") == "background" }

func isAtZeroTemperature(row table.Row) bool { return math.IsInf(row.Float("beta"), 1) }

// intactPlace returns where an undamaged network lies on the axis of damage. Those of each inhibition and temperature
// stand side by side, because they recall about equally well and would hide each other.
func intactPlace(row table.Row) float64 {
	const gap = 0.12
	place := -1.5 * gap
	if hasBackgroundInhibition(row) {
		place += 2 * gap
	}
	if !isAtZeroTemperature(row) {
		place += gap
	}
	return place
}

// damageStyle returns an empty series for a row's network and temperature. The colour and the marker tell the
// network, and the line is dashed at zero temperature.
func damageStyle(row table.Row) chart.Series {
	var series chart.Series
	switch {
	case hasBackgroundInhibition(row):
		series = chart.Series{Name: "background inhibition", Color: chart.Green}
	case sparesInhibition(row):
		series = chart.Series{Name: "inhibition within nodes, spared", Color: chart.Vermilion}
	default:
		series = chart.Series{Name: "inhibition within nodes", Color: chart.Blue}
	}
	if isAtZeroTemperature(row) {
		series.Name += ", cold"
		series.Line = chart.Broken
		series.Marker = chart.Ring
	} else {
		series.Name += ", warm (" + settingsText(row, "beta") + ")"
		series.Marker = chart.Disc
	}
	return series
}

// drawWorkingWindow draws the fraction recovered as a heat map over weight noise and β.
func drawWorkingWindow(page *chart.Page, area chart.Box, rows table.Rows) {
	noises := newPhaseAxis(rows, "weight_noise")
	noises.axis.Label = weightNoiseLabel
	drawRecallMap(page, area, rows, settingsText(rows.First(), "n"), noises, newPhaseAxis(rows, "beta"))
}

// errorsBySizePlot shows the share of inputs that end wrong against weight noise, with a colour for each size. Curves
// with less than the longest time limit are dashed.
func errorsBySizePlot(rows table.Rows) chart.Plot {
	const takenHues = 3 // the other panels have given these a meaning
	var series []chart.Series
	sizes := rows.Along("n")
	for i, size := range sizes {
		byLimit := size.Along("max_sweeps")
		for k, sameLimit := range byLimit {
			curve := measureCurve(sameLimit, "bit_errors", "weight_noise")
			curve = styled(curve, settingsText(size[0], "n"), takenHues+i, takenHues+len(sizes))
			if k < len(byLimit)-1 {
				curve = dashedAndUnnamed(curve)
			}
			series = append(series, curve)
		}
	}
	noises := rows.Floats("weight_noise")
	cue := horizontalLine("the cue", rows.First().Float("corruption"), 0, 100*slices.Max(noises))
	cue.Line = chart.Joined
	limits := rows.Along("max_sweeps")
	shortestLimit := valueText(limits[0].First(), "max_sweeps")
	longestLimit := valueText(limits[len(limits)-1].First(), "max_sweeps")
	series = append(series, dashedLegendEntry("after "+shortestLimit+" sweeps"), cue)
	return chart.Plot{
		Title:  settingsText(rows.First(), "beta") + ", after " + longestLimit + " sweeps",
		X:      chart.Axis{Label: weightNoiseLabel},
		Y:      chart.Axis{Label: "Fraction of inputs wrong"},
		Series: series,
	}
}
