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
	Caption: "How much damage recall survives. The question is our own: the paper claims nothing about damage. (a to " +
		"c) The fraction of recalls that recover the memory, against noise in the weights, lost synapses and lost " +
		"hidden neurons. Noise multiplies each weight, once and for all, by its own Gaussian factor with mean 1; the " +
		"axis gives the standard deviation. The upper panels are cold, at zero temperature, and the lower ones warm. " +
		"Any noise at all stops a cold recall. Errors are corrected only while the activity in unsatisfied nodes " +
		"drifts, and in the cold it drifts only through exact ties, at which a neuron tosses a coin. Noise breaks the " +
		"ties, so the nodes freeze; heat sets them moving again. The axes are logarithmic, with the undamaged " +
		"networks at the left. Points are shifted sideways to stay apart, as the three cold curves of (a) coincide. " +
		"The hidden neurons of a node either inhibit each other, or all get a steady background inhibition, which " +
		"recalls more slowly and so gets more time. Where inhibition is spared, only the synapses of the inputs are " +
		"damaged. A lost neuron takes all its synapses with it, so there is no inhibition to spare, and (c) has no " +
		"orange curve. (d) Recall against weight noise and the inverse temperature β, so that colder is higher. (e) " +
		"The wrong inputs that remain after two time limits, in networks of two sizes. Below the grey line, recall " +
		"has improved on the cue. In (d) and (e), inhibition is within nodes and is not spared. A sweep updates every " +
		"neuron once on average. Bars are 95% intervals.",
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

const weightNoiseLabel = "Noise (% of each weight)"

// damageKind is a column of panels: one kind of damage, and the recalls that suffered it.
type damageKind struct {
	rows   table.Rows
	column string
	title  string
	label  string
}

// The heights of the parts of the page, from the top down. The last part is a row of the usual grid.
const (
	damagePanelHeight = 84
	damageRowPitch    = damagePanelHeight + 22
	damagePanelsDepth = panelTopMargin + damageRowPitch + damagePanelHeight + panelBottomMargin
	damageLegendDepth = 44
)

func drawFigE16(results table.Results) *chart.Page {
	kinds := []damageKind{
		{rows: results["figE16_noise"], column: "weight_noise", title: "Noisy weights", label: weightNoiseLabel},
		{rows: results["figE16_synapses"], column: "synapse_loss", title: "Lost synapses", label: "Synapses lost (%)"},
		{rows: results["figE16_neurons"], column: "neuron_loss", title: "Lost neurons", label: "Hidden neurons lost (%)"},
	}
	const sizeLegendLines = 3
	const lastRowTop = damagePanelsDepth + damageLegendDepth
	panels := panelGrid{Page: chart.NewPage(lastRowTop + gridRowHeight + (sizeLegendLines+1)*legendLineHeight)}
	drawDamagePanels(panels.Page, kinds)
	legend := chart.Rect(panelLeftMargin, damagePanelsDepth, panels.Width-panelLeftMargin, damageLegendDepth)
	panels.Legend(legend, damageLegendEntries(kinds[0].rows))

	window := panels.area(0)
	size := panels.area(1)
	window.Y += lastRowTop
	size.Y += lastRowTop
	writePanelLetter(panels.Page, "d", window.X-panelLeftMargin, lastRowTop)
	writePanelLetter(panels.Page, "e", size.X-panelLeftMargin, lastRowTop)
	drawWorkingWindow(panels.Page, window, results["figE16_window"])
	bothSizes := slices.Concat(results["figE16_small"], results["figE16_large"])
	bySize := dodged(errorsBySizePlot(bothSizes))
	panels.Plot(size, withoutLegend(bySize))
	named := slices.DeleteFunc(slices.Clone(bySize.Series), isUnnamed)
	drawLegendUnder(panels.Page, size, named, sizeLegendLines)
	return panels.Page
}

// drawDamagePanels draws a cold panel above a warm one for each kind of damage. A panel's width follows the range of
// its damage, so that a factor of ten is equally long in all.
func drawDamagePanels(page *chart.Page, kinds []damageKind) {
	const gap, letterShift = 16, 12
	places := 0.0
	for _, kind := range kinds {
		places += newDamageAxis(kind).length()
	}
	room := page.Width - panelLeftMargin - panelRightMargin - gap*float64(len(kinds)-1)
	isWarm := func(row table.Row) bool { return !isAtZeroTemperature(row) }
	left := float64(panelLeftMargin)
	for i, kind := range kinds {
		cold := recallByDamagePlot(kind, kind.rows.Filter(isAtZeroTemperature))
		cold.Title += ", cold"
		cold.X.Label = ""
		cold.X.Bare = true
		warm := recallByDamagePlot(kind, kind.rows.Filter(isWarm))
		warm.Title += ", warm"
		if i == 0 {
			writePanelLetter(page, panelLetter(i), 0, 0)
		} else {
			writePanelLetter(page, panelLetter(i), left-letterShift, 0)
			cold.Y = chart.Axis{Max: 1, Bare: true}
			warm.Y = cold.Y
		}

		width := room * newDamageAxis(kind).length() / places
		page.Plot(chart.Rect(left, panelTopMargin, width, damagePanelHeight), cold)
		page.Plot(chart.Rect(left, panelTopMargin+damageRowPitch, width, damagePanelHeight), warm)
		left += width + gap
	}
}

// damageAxis is an axis with no damage at place 0. From place 1 on it is logarithmic, with a place for each power of ten.
type damageAxis struct {
	firstExponent int // of the damage at place 1, in percent
	lastPlace     float64
}

const firstDamagePlace = -0.25

// newDamageAxis returns the shortest axis that holds every damage of a kind.
func newDamageAxis(kind damageKind) damageAxis {
	const margin, roundingError = 0.15, 1e-9
	least, most := 1.0, 1.0 // in percent
	for _, damage := range kind.rows.Floats(kind.column) {
		if damage > 0 {
			least = min(least, 100*damage)
			most = max(most, 100*damage)
		}
	}
	axis := damageAxis{firstExponent: int(math.Floor(math.Log10(least) + roundingError))}
	axis.lastPlace = axis.placeOf(most) + margin
	return axis
}

// placeOf returns where a damage above zero, in percent, lies on the axis.
func (a damageAxis) placeOf(percent float64) float64 {
	return 1 + math.Log10(percent) - float64(a.firstExponent)
}

func (a damageAxis) length() float64 { return a.lastPlace - firstDamagePlace }

// ticks names the whole places.
func (a damageAxis) ticks() []string {
	names := []string{"none"}
	for place := 1; place <= int(a.lastPlace); place++ {
		names = append(names, chart.Number(math.Pow10(a.firstExponent+place-1)))
	}
	return names
}

// recallByDamagePlot shows the fraction recovered against one kind of damage, for each network in some of its rows.
func recallByDamagePlot(kind damageKind, rows table.Rows) chart.Plot {
	axis := newDamageAxis(kind)
	var curves, intactPoints []chart.Series
	for _, sameNetwork := range rows.GroupBy("inhibition", "damage", "beta") {
		curve, intact := damageCurve(sameNetwork, kind.column, axis)
		curves = append(curves, curve)
		intactPoints = append(intactPoints, intact)
	}
	plot := chart.Plot{
		Title:    kind.title,
		X:        chart.Axis{Label: kind.label, Names: axis.ticks(), Min: firstDamagePlace, Max: axis.lastPlace},
		Y:        measureAxis(measured.Of(kind.rows, "recovered")),
		NoLegend: true,
	}
	dodgeWithin(plot, curves)
	dodgeWithin(plot, intactPoints)
	plot.Series = slices.Concat(curves, intactPoints)
	return plot
}

// damageCurve returns the fraction recovered by one network at one temperature. The point without damage is a series
// of its own, so that no line joins it to the rest.
func damageCurve(rows table.Rows, column string, axis damageAxis) (curve, intact chart.Series) {
	recovered := measured.Of(rows, "recovered")
	curve = damageStyle(rows.First())
	intact = curve
	for _, point := range rows.Along(column) {
		size := point[0].Float(column)
		if size > 0 {
			addPoint(&curve, axis.placeOf(100*size), recovered.Estimate(point))
		} else {
			addPoint(&intact, 0, recovered.Estimate(point))
		}
	}
	return curve, intact
}

func sparesInhibition(row table.Row) bool { return row.Text("damage") == "inputs" }

func hasBackgroundInhibition(row table.Row) bool { return row.Text("inhibition") == "background" }

func isAtZeroTemperature(row table.Row) bool { return math.IsInf(row.Float("beta"), 1) }

// damageStyle returns an empty series for a row's network.
func damageStyle(row table.Row) chart.Series {
	const networks = 3
	switch {
	case hasBackgroundInhibition(row):
		return styled(chart.Series{}, "background inhibition", 2, networks)
	case sparesInhibition(row):
		return styled(chart.Series{}, "inhibition within nodes, spared from damage", 1, networks)
	default:
		return styled(chart.Series{}, "inhibition within nodes", 0, networks)
	}
}

// damageLegendEntries returns a heading with the settings that all networks share, and then each with its own.
func damageLegendEntries(rows table.Rows) []chart.Series {
	heading := "In (a) to (c), with " + settingsText(rows.First(), "n", "corruption") + ":"
	entries := []chart.Series{{Name: heading, Line: chart.Unjoined}}
	for _, sameNetwork := range rows.GroupBy("inhibition", "damage") {
		warmest := sameNetwork.Along("beta")[0].First()
		entry := damageStyle(warmest)
		entry.Name += " (up to " + timeLimitText(warmest) + "; warm is " + settingsText(warmest, "beta") + ")"
		entries = append(entries, entry)
	}
	return entries
}

// drawWorkingWindow draws the fraction recovered as a heat map over weight noise and β.
func drawWorkingWindow(page *chart.Page, area chart.Box, rows table.Rows) {
	noises := newPhaseAxis(rows, "weight_noise")
	noises.axis.Label = weightNoiseLabel
	title := "Recall after " + timeLimitText(rows.First()) + ", " + settingsText(rows.First(), "n")
	drawRecallMap(page, area, rows, title, noises, newPhaseAxis(rows, "beta"))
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
	hasBound := func(curve chart.Series) bool { return slices.Contains(curve.Y, 0) }
	if slices.ContainsFunc(series, hasBound) {
		series = append(series, markerLegendEntry("none seen: upper bound", upperBoundMark.marker))
	}
	const marginShare = 0.04 // keeps shifted points off the vertical axis
	mostNoise := 100 * slices.Max(rows.Floats("weight_noise"))
	margin := marginShare * mostNoise
	cue := horizontalLine("the cue", rows.First().Float("corruption"), 0, mostNoise)
	cue.Line = chart.Joined
	cue.Color = chart.Silver
	limits := rows.Along("max_sweeps")
	longest := chart.Series{Name: timeLimitText(limits[len(limits)-1].First()), Color: chart.Black}
	shortest := dashedLegendEntry(timeLimitText(limits[0].First()))
	shortest.Color = chart.Black
	return chart.Plot{
		Title:  "Wrong inputs that remain, " + settingsText(rows.First(), "beta"),
		X:      chart.Axis{Label: weightNoiseLabel, Min: -margin, Max: mostNoise + margin},
		Y:      logAxis("Fraction of inputs wrong"),
		Series: slices.Concat([]chart.Series{cue}, series, []chart.Series{longest, shortest}),
	}
}
