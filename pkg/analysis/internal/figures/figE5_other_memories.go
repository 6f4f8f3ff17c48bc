package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE5 = Figure{
	Name:  "figE5",
	Title: "Extra 5. Capacity of three memories",
	Caption: "How many memories three kinds of network hold. Each further bit doubles the number of memories. (a) " +
		"Bits against the number of input neurons, N, which hold the pattern. (b) The same, with the hidden neurons " +
		"counted too; only the paper's network has any. Its constraints are either set to parity or learned, and for " +
		"learned ones we show the expected number of memories. (c) The classic Hopfield network starts in a stored " +
		"pattern, and retrieves it if at most 5% of the neurons go wrong. Its capacity in (a) and (b) is the number " +
		"of patterns at which half are retrieved. (d) The clique network has a neuron for each pair of vertices of a " +
		"graph. A memory is a clique, a set of half of the vertices that are all joined. Recall must be exact. All " +
		"its synapses have the same weight, and join pairs that share a vertex. Here that weight takes no account of " +
		"the corruption, and Extra 15 tunes it. Bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE5_expander", "capacity", "constraints", "n"),
		needCliqueSizes,
		needResult("figE5_hopfield", "hopfield", "n", "load"),
	},
	draw: drawFigE5,
}

func drawFigE5(results table.Results) *chart.Page {
	const (
		legendLines = 2
		legendRoom  = (legendLines + 1) * legendLineHeight
	)
	families := familiesBySize(results)
	byInputs := memoriesBySizePlot(families, countingInputNeurons)
	byNeurons := memoriesBySizePlot(families, countingAllNeurons)
	chart.FitAxes(&byNeurons.X, &byNeurons.Y, slices.Concat(byInputs.Series, byNeurons.Series))
	byInputs.X.Min = byNeurons.X.Min
	byInputs.X.Max = byNeurons.X.Max

	panels := panelGrid{Page: chart.NewPage(2 * (gridRowHeight + legendRoom))}
	panels.Plot(panels.startPanel(0), withoutLegend(byInputs))
	panels.Plot(panels.startPanel(1), withoutLegend(byNeurons))
	drawLegendUnder(panels.Page, panels.acrossBothColumns(panels.area(0)), byInputs.Series, legendLines)

	for column, plot := range []chart.Plot{
		hopfieldRetrievalPlot(results["figE5_hopfield"]),
		cliqueRecallPlot(results["figE5_clique"]),
	} {
		area := panels.startLoweredPanel(gridColumns+column, legendRoom)
		panels.Plot(area, withoutLegend(plot))
		drawLegendUnder(panels.Page, area, plot.Series, legendLines)
	}
	return panels.Page
}

// familiesBySize returns each kind of memory at several sizes.
func familiesBySize(results table.Results) []memoryFamily {
	const learnedStyle = 3
	parity := results["figE5_expander"].Where("constraints", "parity")
	learned := results["figE5_expander"].Where("constraints", "learned")
	return []memoryFamily{
		{
			name:     "the paper's network, parity constraints",
			style:    numberedStyle(expanderFamilyStyle),
			memories: measured.Expanders(parity, "log2_states", "n"),
		},
		{
			name:     "the paper's network, learned constraints",
			style:    numberedStyle(learnedStyle),
			memories: measured.Expanders(learned, "log2_states", "n"),
		},
		{
			name:     "clique network",
			style:    numberedStyle(cliqueFamilyStyle),
			memories: measured.Cliques(results["figE5_clique"], nil),
		},
		{
			name:     "classic Hopfield network",
			style:    numberedStyle(hopfieldFamilyStyle),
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
		Title:  "Capacity, " + counting.title,
		X:      logAxis("Size (" + counting.unit + "s)"),
		Y:      memoryBitsAxis,
		Series: series,
	}
}

// hopfieldRetrievalPlot shows the share of the classic network's patterns that survive, against its load.
func hopfieldRetrievalPlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  "Capacity of the classic Hopfield network",
		X:      columnAxis("load"),
		Y:      measureAxis(measured.Of(rows, "retrieved")),
		Series: curvesByNeurons(rows, "retrieved", "load", hopfieldFamilyStyle),
	}
}

// cliqueRecallPlot shows recall in clique networks of each size.
func cliqueRecallPlot(rows table.Rows) chart.Plot {
	series := curvesByNeurons(rowsUntilNoneRecover(rows), "recovered", "corruption", cliqueFamilyStyle)
	return recallPlot("Recall in the clique network", series)
}

// curvesByNeurons returns a curve for each size of a network, in shades of the colour of its family.
func curvesByNeurons(rows table.Rows, measureName, xColumn string, familyStyle int) []chart.Series {
	var curves []chart.Series
	sizes := rows.Along("neurons")
	for i, size := range sizes {
		name := "N = " + size.First().Text("neurons")
		curves = append(curves, styled(measureCurve(size, measureName, xColumn), name, i, len(sizes)))
	}
	shadeInOrder(curves, chart.Hue(familyStyle, familyStyles))
	return curves
}

// rowsUntilNoneRecover leaves out the levels of corruption that follow the first from which no trial recovers any more.
func rowsUntilNoneRecover(rows table.Rows) table.Rows {
	levels := rows.Along("corruption")
	last := len(levels) - 1
	for last > 0 && levels[last].Sum("recovered") == 0 && levels[last-1].Sum("recovered") == 0 {
		last--
	}
	return rowsUpTo(rows, "corruption", levels[last].First().Float("corruption"))
}
