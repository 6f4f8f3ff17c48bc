package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE15 = Figure{
	Name:  "figE15",
	Title: "Extra 15. Rivals at their best",
	Caption: "(a) The network (solid) and belief propagation (dashed) on the same graphs, of input degree z. " +
		"(b) The clique network " +
		"with its usual weight, and with the best of that and several tuned ones. Its cliques have half of the " +
		"vertices, which gives the most memories; larger ones tolerate more noise (Extra 6). (c, d) Memories for " +
		"the cost, in the paper's ensemble and in cliques. The dashed line marks where the expander overtakes.",
	Extra: true,
	needs: []need{
		needThresholdsByRate,
		needResult("figE15_bp", "threshold", "input_degree", "constraint_ratio"),
		needCliqueSizes,
		needTunedCliques,
		needResult("figE15_expander", "capacity", "n"),
		needResult("figE15_clique", "clique", "vertices"),
	},
	draw: drawFigE15,
}

// rivalThresholdAxis gives the first two panels the same scale.
var rivalThresholdAxis = chart.Axis{Label: thresholdLabel, Max: 30}

func drawFigE15(results table.Results) *chart.Page {
	expanders := results["figE15_expander"]
	cliques := results["figE15_clique"]
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), beliefPropagationPlot(results["figE7_rate"], results["figE15_bp"]))
	panels.Plot(panels.startPanel(1), tunedCliquesPlot(results["figE5_clique"], results["figE15_tuned"]))
	panels.Plot(panels.startPanel(2), memoriesByCostPlot(expanders, cliques, "neurons"))
	panels.Plot(panels.startPanel(3), memoriesByCostPlot(expanders, cliques, "synapses"))
	return panels.Page
}

// beliefPropagationPlot shows the threshold against the rate, for the network and, dashed, for belief propagation.
func beliefPropagationPlot(network, beliefPropagation table.Rows) chart.Plot {
	series := thresholdsByRate(network)
	for _, curve := range thresholdsByRate(beliefPropagation) {
		series = append(series, dashedAndUnnamed(curve))
	}
	return chart.Plot{
		Title:  settingsText(beliefPropagation[0], "n"),
		X:      codeRateAxis,
		Y:      rivalThresholdAxis,
		Series: append(series, dashedLegendEntry("belief propagation")),
	}
}

// tunedCliquesPlot shows the clique network's threshold against size, with its usual weight and with its best.
func tunedCliquesPlot(usual, tuned table.Rows) chart.Plot {
	usualWeight := thresholdByNeuronsCurve(measured.Cliques(usual, nil))
	bestWeight := thresholdByNeuronsCurve(measured.Cliques(usual, tuned))
	return chart.Plot{
		Title: "Clique network",
		X:     logAxis("Neurons"),
		Y:     rivalThresholdAxis,
		Series: []chart.Series{
			styled(usualWeight, "usual weight", 0, 2),
			styled(bestWeight, "best weight", 1, 2),
		},
	}
}

func thresholdByNeuronsCurve(memories []measured.Memory) chart.Series {
	var curve chart.Series
	for _, memory := range memories {
		addPoint(&curve, memory.Neurons, memory.Tolerance.Times(100))
	}
	return curve
}

// memoriesByCostPlot shows the memories of expanders and of cliques against a cost, which is the column "neurons" or
// "synapses". A line marks the cost from which the expander has more.
func memoriesByCostPlot(expanders, cliques table.Rows, costColumn string) chart.Plot {
	const lineWidth = 0.8
	expanderCurve := memoriesByCostCurve(expanders.Along("n"), costColumn)
	cliqueCurve := memoriesByCostCurve(cliques.Along("vertices"), costColumn)
	overtakingCost := measured.Overtakes(expanders, cliques, costColumn)
	return chart.Plot{
		X: logAxis("All " + costColumn),
		Y: memoryBitsAxis,
		Series: []chart.Series{
			styled(expanderCurve, "expander", 0, 2),
			styled(cliqueCurve, "clique", 1, 2),
			dashedVerticalLine(overtakingCost, slices.Min(expanderCurve.Y), slices.Max(cliqueCurve.Y), lineWidth),
		},
	}
}

func memoriesByCostCurve(sizes []table.Rows, costColumn string) chart.Series {
	var curve chart.Series
	for _, size := range sizes {
		addXY(&curve, size.Mean(costColumn), size.Mean("log2_states"))
	}
	return curve
}
