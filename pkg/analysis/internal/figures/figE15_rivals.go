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
	Caption: "The paper's network beside two rivals, each with its best settings. The threshold is the corruption of " +
		"the cue that half of the recalls survive. (a) The network and belief propagation, a standard decoder of " +
		"error-correcting codes, on the same graphs. An input's degree is its number of constraint nodes, and the " +
		"rate is the information stored for each input. (b) The clique network, whose neurons are the edges of a " +
		"graph and whose memories are its cliques. All its synapses share one weight. The untuned weight takes no " +
		"account of the corruption. The best weight is the best of that one and several that are each tuned for one " +
		"corruption. Its cliques have half of the vertices, which gives the most memories; larger ones tolerate more " +
		"noise (Extra 6). (c, d) The number of memories against the cost in neurons, hidden ones included, and in " +
		"synapses. To the right of the upright line, the paper's network has more memories for the same cost. Bars " +
		"are 95% intervals.",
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
	solid, dashed := thresholdsByRate(network), thresholdsByRate(beliefPropagation)
	for i := range dashed {
		dashed[i] = dashedAndUnnamed(dashed[i])
	}
	decoders := []chart.Series{dashedLegendEntry("belief propagation"), {Name: papersNetworkName, Color: chart.Grey}}
	return chart.Plot{
		Title:  "Against belief propagation, " + settingsText(beliefPropagation[0], "n"),
		X:      codeRateAxis,
		Y:      rivalThresholdAxis,
		Series: slices.Concat(solid, dashed, decoders),
	}
}

// tunedCliquesPlot shows the clique network's threshold against size, with its untuned weight and with its best.
func tunedCliquesPlot(usual, tuned table.Rows) chart.Plot {
	const darkening = 0.45
	bestWeight := styled(thresholdByNeuronsCurve(measured.Cliques(usual, tuned)), "best synaptic weight", 1, 2)
	usualWeight := thresholdByNeuronsCurve(measured.Cliques(usual, nil))
	usualWeight.Name = "untuned synaptic weight"
	usualWeight.Color = chart.Mix(bestWeight.Color, chart.Black, darkening)
	usualWeight.Marker = chart.Diamond
	return chart.Plot{
		Title:  "Tuning the clique network",
		X:      logAxis("Neurons"),
		Y:      rivalThresholdAxis,
		Series: []chart.Series{bestWeight, usualWeight},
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
	crossing := dashedVerticalLine(overtakingCost, slices.Min(expanderCurve.Y), slices.Max(cliqueCurve.Y), lineWidth)
	crossing.Name = "where the curves cross"
	crossing.Line = chart.Joined // dashes stand for belief propagation
	crossing.Color = chart.Silver
	return chart.Plot{
		Title: "Memories for the cost in " + costColumn,
		X:     logAxis("All " + costColumn),
		Y:     memoryBitsAxis,
		Series: []chart.Series{
			crossing,
			styled(expanderCurve, papersNetworkName, 0, 2),
			styled(cliqueCurve, "clique network", 1, 2),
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
