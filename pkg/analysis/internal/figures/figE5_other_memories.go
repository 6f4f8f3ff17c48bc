package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE5 = Figure{
	Name:  "figE5",
	Title: "Extra 5. Capacity of three memories",
	Caption: "(a, b) Memories against size. Only the expander networks have hidden neurons; the learned one shows " +
		"its expectation. (c) The classic network's capacity is the load at which half of its patterns survive. " +
		"(d) Recall in the clique network with its usual weight; Extra 15 tunes it.",
	Extra: true,
	needs: []need{
		needResult("figE5_expander", "capacity", "constraints", "n"),
		needCliqueSizes,
		needResult("figE5_hopfield", "hopfield", "n", "load"),
	},
	draw: drawFigE5,
}

func drawFigE5(results table.Results) *chart.Page {
	families := familiesBySize(results)
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), memoriesBySizePlot(families, countingInputNeurons))
	panels.Plot(panels.startPanel(1), memoriesBySizePlot(families, countingAllNeurons))
	panels.Plot(panels.startPanel(2), hopfieldRetrievalPlot(results["figE5_hopfield"]))
	panels.Plot(panels.startPanel(3), cliqueRecallPlot(results["figE5_clique"]))
	return panels.Page
}

// familiesBySize returns each kind of memory at several sizes.
func familiesBySize(results table.Results) []memoryFamily {
	const learnedStyle = 3
	parity := results["figE5_expander"].Where("constraints", "parity")
	learned := results["figE5_expander"].Where("constraints", "learned")
	return []memoryFamily{
		{
			name:     "expander, parity",
			style:    expanderFamilyStyle,
			memories: measured.Expanders(parity, "log2_states", "n"),
		},
		{
			name:     "expander, learned",
			style:    learnedStyle,
			memories: measured.Expanders(learned, "log2_states", "n"),
		},
		{
			name:     "clique",
			style:    cliqueFamilyStyle,
			memories: measured.Cliques(results["figE5_clique"], nil),
		},
		{
			name:     "classic Hopfield",
			style:    hopfieldFamilyStyle,
			memories: measured.HopfieldsAtCapacity(results["figE5_hopfield"]),
		},
	}
}

// memoriesBySizePlot shows how the number of memories grows with the number of neurons, in each family.
func memoriesBySizePlot(families []memoryFamily, counting neuronCounting) chart.Plot {
	var series []chart.Series
	for _, family := range families {
		curve := family.emptySeries()
		for _, memory := range family.memories {
			addXY(&curve, counting.count(memory), memory.Bits)
		}
		series = append(series, curve)
	}
	return chart.Plot{
		Title:  counting.title,
		X:      logAxis("Size (" + counting.unit + "s)"),
		Y:      memoryBitsAxis,
		Series: series,
	}
}

// hopfieldRetrievalPlot shows the share of the classic network's patterns that survive, against its load.
func hopfieldRetrievalPlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  "Classic Hopfield network",
		X:      columnAxis("load"),
		Y:      measureAxis(measured.Of(rows, "retrieved")),
		Series: measureCurves(rows, "retrieved", "load", "n"),
	}
}

// cliqueRecallPlot shows recall in clique networks of each size.
func cliqueRecallPlot(rows table.Rows) chart.Plot {
	return recallPlot("Clique network", measureCurves(rows, "recovered", "corruption", "vertices"))
}
