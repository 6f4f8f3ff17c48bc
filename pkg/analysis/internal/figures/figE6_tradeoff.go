package figures

import (
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE6 = Figure{
	Name:  "figE6",
	Title: "Extra 6. Rate against noise",
	Caption: "The rate is log₂ of the number of memories per neuron, and the tolerated noise is the corruption " +
		"that half of the recalls survive, with 95% intervals. Expanders are those of Extra 7c; those of degree 3 " +
		"often fail well below it (Extra 12). Cliques have their best weight, and are marked with their vertices. " +
		"The classic network has 1000 neurons, and is marked with its load. The bound holds for long codes.",
	Extra: true,
	needs: []need{
		needThresholdsByRate,
		needCliqueSizes,
		needResult("figE6_hopfield", "hopfield", "load", "corruption"),
		needTunedCliques.added(),
	},
	draw: drawFigE6,
}

// tradeoffExtraHeight makes the panels taller than those of other figures, since they span four decades.
const tradeoffExtraHeight = 60

func drawFigE6(results table.Results) *chart.Page {
	families := familiesByRate(results)
	panels := panelGrid{Page: chart.NewPage(gridRowHeight + tradeoffExtraHeight)}
	for panel, counting := range []neuronCounting{countingInputNeurons, countingAllNeurons} {
		plot := rateAgainstNoisePlot(families, counting)
		plot.NoLegend = panel > 0 // the first legend serves both panels
		area := panels.startPanel(panel)
		area.H += tradeoffExtraHeight
		frame := panels.Plot(area, plot)
		for _, family := range families {
			drawMemoryNames(panels.Page, frame, family, counting)
		}
	}
	return panels.Page
}

// familiesByRate returns each kind of memory at several rates. Expanders have a family for each input degree.
func familiesByRate(results table.Results) []memoryFamily {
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
	cliques := memoryFamily{
		name:     "clique",
		style:    cliqueFamilyStyle,
		memories: measured.Cliques(results["figE5_clique"], results["figE15_tuned"]),
	}
	hopfields := memoryFamily{
		name:     "classic Hopfield",
		style:    hopfieldFamilyStyle,
		memories: measured.HopfieldsAtLoad(results["figE6_hopfield"]),
	}
	return append(families, cliques, hopfields)
}

// rateAgainstNoisePlot shows what each family gives up in rate for the noise that it tolerates.
func rateAgainstNoisePlot(families []memoryFamily, counting neuronCounting) chart.Plot {
	series := []chart.Series{shannonBoundCurve()}
	for _, family := range families {
		series = append(series, rateAgainstNoiseCurve(family, counting))
	}
	return chart.Plot{
		Title:  counting.title,
		X:      chart.Axis{Label: "Tolerated noise (% of inputs)", Max: 52},
		Y:      chart.Axis{Label: "Rate (bits per " + counting.unit + ")", Log: true, Min: 1e-4, Max: 1},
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

// drawMemoryNames writes the name of each memory that has one beside its point: above for cliques, and otherwise below.
func drawMemoryNames(page *chart.Page, frame chart.Frame, family memoryFamily, counting neuronCounting) {
	const offsetAbove, offsetBelow = -6.0, 7.0
	offset := offsetBelow
	if family.style == cliqueFamilyStyle {
		offset = offsetAbove
	}
	curve := rateAgainstNoiseCurve(family, counting)
	style := chart.Centred.Sized(6).In(curve.Color)
	for i, memory := range family.memories {
		x, y := curve.X[i], curve.Y[i]
		if memory.Name == "" || math.IsNaN(x) || math.IsNaN(y) {
			continue
		}
		page.Text(frame.At(x, y).Add(0, offset), style, memory.Name)
	}
}
