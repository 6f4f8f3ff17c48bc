package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE6 = Figure{
	Name:  "figE6",
	Title: "Extra 6. Rate against noise",
	Caption: "The rate is log₂ of the number of memories per neuron, and the tolerated noise is the corruption " +
		"that half of the recalls survive, with 95% intervals. Expanders are those of Extra 7c, with input " +
		"degree z; those of degree 3 often fail well below it (Extra 12). " +
		"Clique networks have their best weight, and their vertices double " +
		"from 16 to 256 along each curve. The legend gives the share of the vertices that is in a clique. " +
		"The classic network has 1000 neurons, and (b) gives its loads. The bound holds for long codes.",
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
	hopfields := memoryFamily{
		name:     "classic Hopfield",
		style:    hopfieldFamilyStyle,
		memories: measured.HopfieldsAtLoad(results["figE6_hopfield"]),
	}
	families := slices.Concat(expandersByRate(results), cliquesByRate(results), []memoryFamily{hopfields})
	panels := panelGrid{Page: chart.NewPage(gridRowHeight + tradeoffExtraHeight)}
	for panel, counting := range []neuronCounting{countingInputNeurons, countingAllNeurons} {
		plot := rateAgainstNoisePlot(families, counting)
		plot.NoLegend = panel > 0 // the first legend serves both panels
		area := panels.startPanel(panel)
		area.H += tradeoffExtraHeight
		frame := panels.Plot(area, plot)
		if plot.NoLegend { // a legend leaves no room for the loads
			drawLoads(panels.Page, frame, hopfields, counting)
		}
	}
	return panels.Page
}

// expandersByRate returns expanders at several rates, with a family for each input degree.
func expandersByRate(results table.Results) []memoryFamily {
	// The input degrees take these styles in increasing order. No other family has them.
	expanderStyles := []int{5, 3, expanderFamilyStyle}
	var families []memoryFamily
	for i, sameDegree := range results["figE7_rate"].Along("input_degree") {
		families = append(families, memoryFamily{
			name:     "expander, " + settingsText(sameDegree[0], "input_degree"),
			style:    expanderStyles[i%len(expanderStyles)],
			memories: measured.Expanders(sameDegree, "log2_expected", "constraint_ratio"),
		})
	}
	return families
}

// cliquesByRate returns clique networks of several sizes, with a family for each share of the vertices in a clique.
func cliquesByRate(results table.Results) []memoryFamily {
	const largeCliqueStyle = 4
	halves := memoryFamily{
		name:     "clique, 1/2",
		style:    cliqueFamilyStyle,
		memories: measured.Cliques(results["figE5_clique"], results["figE15_tuned"]),
	}
	large := results["figE6_cliques"]
	if large == nil {
		return []memoryFamily{halves}
	}
	threeQuarters := memoryFamily{
		name:     "clique, 3/4",
		style:    largeCliqueStyle,
		memories: measured.Cliques(large.Where("tuned_for", param.Auto), large),
	}
	return []memoryFamily{halves, threeQuarters}
}

// rateAgainstNoisePlot shows what each family gives up in rate for the noise that it tolerates.
func rateAgainstNoisePlot(families []memoryFamily, counting neuronCounting) chart.Plot {
	series := []chart.Series{shannonBoundCurve()}
	for _, family := range families {
		series = append(series, rateAgainstNoiseCurve(family, counting))
	}
	return chart.Plot{
		Title:  counting.title,
		X:      chart.Axis{Label: "Tolerated noise (% of inputs)", Max: 50},
		Y:      chart.Axis{Label: "Rate (bits per " + counting.unit + ")", Log: true, Min: 1e-3, Max: 1},
		Series: series,
	}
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
func shannonBoundCurve() chart.Series {
	const greatestPercent = 47
	bound := chart.Series{Name: "Shannon bound", Color: chart.Grey, Line: chart.Broken}
	for percent := 0.0; percent <= greatestPercent; percent++ {
		addXY(&bound, percent, measured.ShannonRate(percent/100))
	}
	return bound
}

// drawLoads writes the name of each classic network, which is its load, below its point.
func drawLoads(page *chart.Page, frame chart.Frame, family memoryFamily, counting neuronCounting) {
	const leftward, downward = 3.0, 7.0 // the shift to the left keeps the last name clear of the bound
	curve := rateAgainstNoiseCurve(family, counting)
	style := chart.Centred.Sized(6).In(curve.Color)
	for i, memory := range family.memories {
		x, y := curve.X[i], curve.Y[i]
		if math.IsNaN(x) || math.IsNaN(y) {
			continue
		}
		page.Text(frame.At(x, y).Add(-leftward, downward), style, memory.Name)
	}
}
