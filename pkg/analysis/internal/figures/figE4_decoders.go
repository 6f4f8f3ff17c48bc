package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE4 = Figure{
	Name:  "figE4",
	Title: "Extra 4. Rival decoders",
	Caption: "The network and its rivals, on the same graphs and cues. Bit flipping turns an input if most of its " +
		"nodes are unsatisfied: in random order, or greedily, which takes the largest majority first.",
	Extra: true,
	needs: []need{
		needResult("figE4_decoders", "recall", "noise", "decoder", "corruption"),
		needResult("figE4_greedy", "recall", "noise", "decoder", "corruption").added(),
	},
	draw: drawFigE4,
}

// decoderNames gives the values of decoder in plain words.
var decoderNames = map[string]string{
	"network":      "the paper's network",
	"bitflip":      "random-order flipping",
	"greedy":       "greedy flipping",
	"higher-order": "higher-order network",
	"bp":           "belief propagation",
}

func drawFigE4(results table.Results) *chart.Page {
	const (
		legendRoom  = 18
		legendLines = 1
	)
	rows := slices.Concat(results["figE4_decoders"], results["figE4_greedy"])
	exactNumber := recallByDecoderPlot("An exact number of errors", rows.Where("noise", "random"))
	independent := recallByDecoderPlot("Independent errors", rows.Where("noise", "independent"))
	panels := panelGrid{Page: chart.NewPage(gridRowHeight + legendRoom)}
	panels.Plot(panels.startPanel(0), exactNumber)
	panels.Plot(panels.startPanel(1), independent)
	drawLegendBelowPanels(panels.Page, exactNumber.Series, legendLines)
	return panels.Page
}

// recallByDecoderPlot shows the fraction that each decoder recovers from one kind of noise.
func recallByDecoderPlot(noiseName string, rows table.Rows) chart.Plot {
	title := noiseName + ", " + settingsText(rows.First(), "n")
	plot := recallPlot(title, corruptionCurvesByChoice(rows, "recovered", "decoder", decoderNames))
	plot.X.Min = 4
	plot.X.Max = 20
	plot.NoLegend = true
	return plot
}
