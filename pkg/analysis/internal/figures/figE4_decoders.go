package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE4 = Figure{
	Name:  "figE4",
	Title: "Extra 4. Rival decoders",
	Caption: "The network, majority bit flipping, the higher-order Hopfield network and belief propagation (bp), " +
		"on the same graphs and cues.",
	Extra: true,
	needs: []need{
		needResult("figE4_decoders", "recall", "noise", "decoder", "corruption"),
	},
	draw: drawFigE4,
}

func drawFigE4(results table.Results) *chart.Page {
	rows := results["figE4_decoders"]
	exactNumber := rows.Where("noise", "random")
	independent := rows.Where("noise", "independent")
	panels := newPanelGrid(1)
	panels.Plot(panels.startPanel(0), recallByDecoderPlot("An exact number of errors", exactNumber))
	panels.Plot(panels.startPanel(1), recallByDecoderPlot("Independent errors", independent))
	return panels.Page
}

// recallByDecoderPlot shows the fraction that each decoder recovers from one kind of noise.
func recallByDecoderPlot(noiseName string, rows table.Rows) chart.Plot {
	title := noiseName + ", " + settingsText(rows.First(), "n")
	plot := recallPlot(title, corruptionCurvesByChoice(rows, "recovered", "decoder", nil))
	plot.X.Min = 4
	plot.X.Max = 25
	return plot
}
