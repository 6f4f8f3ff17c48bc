package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE6 = Figure{
	Name:  "figE6",
	Title: "Extra 6. Rate against noise",
	Caption: "What each memory gives up in capacity for the corruption that it corrects. The rate is log₂ of the " +
		"number of memories, divided by the number of input neurons in (a) and of all neurons in (b). Only the " +
		"paper's network has hidden neurons, so only its points move. The threshold is the corruption from which half " +
		"of the trials recover, and bars are its 95% intervals. A long code is a set of patterns of very many bits, " +
		"and none can lie in the shaded region, beyond the Shannon bound. The points of the paper's network are those " +
		"of Extra 7c, and differ in the number of nodes. At input degree 3 it often fails well below its threshold " +
		"(Extra 12). Extra 5 explains clique networks. All their synapses share one weight, and each point has the " +
		"best of the weights that we tried. They grow from the upper left of each curve to the lower right. The " +
		"points of the classic network are labelled with the patterns stored per neuron. Those patterns are " +
		"arbitrary, and the rate gives no credit for their content. The classic network may end with 5% of its " +
		"neurons wrong, while the others must be exact.",
	Extra: true,
	needs: []need{
		needThresholdsByRate,
		needCliqueSizes,
		needResult("figE6_hopfield", "hopfield", "load", "corruption"),
		needTunedCliques.added(),
		needResult("figE6_cliques", "clique", "vertices", "tuned_for", "corruption").
			mustHave("cliques of three quarters of the vertices", hasThreeQuarterCliques).
			added(),
	},
	draw: drawFigE6,
}

func hasThreeQuarterCliques(rows table.Rows) bool {
	return !slices.ContainsFunc(rows, func(row table.Row) bool {
		return 4*row.Float("clique_size") != 3*row.Float("vertices")
	})
}

// tradeoffExtraHeight makes the panels taller than those of other figures, since they span three decades.
const tradeoffExtraHeight = 60

func drawFigE6(results table.Results) *chart.Page {
	const (
		legendLines = 4
		legendRoom  = (legendLines + 1) * legendLineHeight
	)
	hopfields := memoryFamily{
		name:     "classic Hopfield network, " + settingsText(results["figE6_hopfield"].First(), "n"),
		style:    numberedStyle(hopfieldFamilyStyle),
		memories: measured.HopfieldsAtLoad(results["figE6_hopfield"]),
	}
	families := slices.Concat(expandersByRate(results), []memoryFamily{hopfields}, cliquesByRate(results))
	panels := panelGrid{Page: chart.NewPage(gridRowHeight + tradeoffExtraHeight + legendRoom)}
	for panel, counting := range []neuronCounting{countingInputNeurons, countingAllNeurons} {
		plot := rateAgainstNoisePlot(families, counting)
		area := panels.startPanel(panel)
		area.H += tradeoffExtraHeight
		frame := panels.Plot(area, withoutLegend(plot))
		drawLoads(panels.Page, frame, hopfields, counting)
		drawBeyondBoundNotice(panels.Page, frame)
		if panel == 0 { // one legend serves both panels
			drawLegendUnder(panels.Page, panels.acrossBothColumns(area), plot.Series, legendLines)
		}
	}
	return panels.Page
}

// expandersByRate returns expanders at several rates, with a family for each input degree.
func expandersByRate(results table.Results) []memoryFamily {
	var families []memoryFamily
	for _, sameDegree := range results["figE7_rate"].Along("input_degree") {
		families = append(families, memoryFamily{
			name:     papersNetworkName + ", " + settingsText(sameDegree[0], "n", "input_degree"),
			style:    styledByInputDegree(chart.Series{}, sameDegree[0]),
			memories: measured.Expanders(sameDegree, "log2_expected", "constraint_ratio"),
		})
	}
	return families
}

// cliquesByRate returns clique networks of several sizes, with a family for each share of the vertices in a clique.
func cliquesByRate(results table.Results) []memoryFamily {
	const darkening = 0.45
	halves := memoryFamily{
		name:     cliqueFamilyName(results["figE5_clique"]),
		style:    numberedStyle(cliqueFamilyStyle),
		memories: measured.Cliques(results["figE5_clique"], results["figE15_tuned"]),
	}
	large := results["figE6_cliques"]
	if large == nil {
		return []memoryFamily{halves}
	}
	threeQuarters := memoryFamily{
		name:     cliqueFamilyName(large),
		style:    chart.Series{Color: chart.Mix(halves.style.Color, chart.Black, darkening), Marker: chart.Star},
		memories: measured.Cliques(large.Where("tuned_for", param.Auto), large),
	}
	return []memoryFamily{halves, threeQuarters}
}

// cliqueFamilyName names clique networks by their range of sizes, and by the share of the vertices that is in a clique.
func cliqueFamilyName(rows table.Rows) string {
	share := chart.Number(math.Round(100*rows.Sum("clique_size")/rows.Sum("vertices"))) + "%"
	neurons := rows.Floats("neurons")
	sizes := chart.Number(slices.Min(neurons)) + " to " + chart.Number(slices.Max(neurons))
	return "clique network, N = " + sizes + ", " + share + " of vertices in a clique"
}

// rateAgainstNoisePlot shows what each family gives up in rate for the noise that it tolerates.
func rateAgainstNoisePlot(families []memoryFamily, counting neuronCounting) chart.Plot {
	var series []chart.Series
	for _, family := range families {
		series = append(series, rateAgainstNoiseCurve(family, counting))
	}
	return chart.Plot{
		Title:  "Rate against threshold, " + counting.title,
		X:      chart.Axis{Label: thresholdLabel, Max: 50},
		Y:      chart.Axis{Label: "Rate (bits per " + counting.unit + ")", Log: true, Min: leastRate(families), Max: 1},
		Series: append(series, shannonBoundCurve()),
	}
}

// leastRate returns the foot of the axis that both panels share: a little below the least rate of any memory.
func leastRate(families []memoryFamily) float64 {
	const margin = 1.2
	least := 1.0
	for _, family := range families {
		for _, memory := range family.memories {
			if memory.Bits > 0 {
				least = min(least, memory.Bits/memory.Neurons)
			}
		}
	}
	return least / margin
}

// rateAgainstNoiseCurve returns a point for each memory of a family.
func rateAgainstNoiseCurve(family memoryFamily, counting neuronCounting) chart.Series {
	curve := family.emptySeries()
	curve.Width = 0.5
	for _, memory := range family.memories {
		toleratedPercent := memory.Tolerance.Times(100)
		rate := memory.Bits / counting.count(memory)
		addXY(&curve, toleratedPercent.Value, rate)
		addHorizontalInterval(&curve, toleratedPercent)
	}
	return curve
}

// shannonBoundCurve returns the greatest rate that any long code can have, against the noise that it tolerates.
// The rates above it are shaded.
func shannonBoundCurve() chart.Series {
	const stepsPerPercent = 4
	bound := chart.Series{
		Name:  "Shannon bound: an upper limit, not a measurement",
		Color: chart.Grey,
		Line:  chart.Broken,
		Width: 0.8,
		Band:  true,
	}
	for step := range 50 * stepsPerPercent {
		percent := float64(step) / stepsPerPercent
		rate := measured.ShannonRate(percent / 100)
		addPoint(&bound, percent, stats.Estimate{Value: rate, Low: rate, High: 1})
	}
	return bound
}

// drawBeyondBoundNotice says in the shaded corner of a panel what the shade means.
func drawBeyondBoundNotice(page *chart.Page, frame chart.Frame) {
	const percent, rate = 48, 0.6
	page.Text(frame.At(percent, rate), chart.Right.Sized(7), "impossible for long codes")
}

// drawLoads writes the name of each classic network, which is its load, below its point, and says what a load is.
func drawLoads(page *chart.Page, frame chart.Frame, family memoryFamily, counting neuronCounting) {
	const (
		leftward, downward = 6.0, 7.0 // the shift to the left keeps the last name clear of the bound
		explanationDrop    = 14
	)
	curve := rateAgainstNoiseCurve(family, counting)
	style := chart.Centred.Sized(6.5).In(curve.Color)
	var places []chart.Point
	for i, memory := range family.memories {
		if math.IsNaN(curve.X[i]) || math.IsNaN(curve.Y[i]) {
			continue
		}
		place := frame.At(curve.X[i], curve.Y[i]).Add(-leftward, downward)
		page.Text(place, style, memory.Name)
		places = append(places, place)
	}
	if len(places) > 0 {
		middle := places[len(places)/2]
		page.Text(middle.Add(0, explanationDrop), style, "(patterns per neuron)")
	}
}
