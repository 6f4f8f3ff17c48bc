package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE4 = Figure{
	Name:  "figE4",
	Title: "Extra 4. Rival decoders",
	Caption: "The paper's network and its rivals, on the same graphs and cues. Bit flipping flips an input if most of " +
		"its nodes are unsatisfied. It takes such inputs in random order, or greedily, with the largest majority " +
		"first. The higher-order Hopfield network is random-order bit flipping that tosses a coin at a tie, so " +
		"their two curves nearly coincide. Belief propagation passes probabilities along the edges of the graph, " +
		"and is told the corruption. (a) Every cue has exactly the given share of wrong inputs. (b) Each input is " +
		"flipped independently with that probability, so the number of wrong inputs varies and the curves fall " +
		"more gently. Bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE4_decoders", "recall", "noise", "decoder", "corruption"),
		needResult("figE4_greedy", "recall", "noise", "decoder", "corruption").added(),
	},
	draw: drawFigE4,
}

func drawFigE4(results table.Results) *chart.Page {
	const legendLines = 2
	rows := slices.Concat(results["figE4_decoders"], results["figE4_greedy"])
	exactNumber := recallByDecoderPlot("A fixed number of flips", rows.Where("noise", "random"))
	independent := recallByDecoderPlot("Independent flips", rows.Where("noise", "independent"))
	chart.FitAxes(&exactNumber.X, &exactNumber.Y, slices.Concat(exactNumber.Series, independent.Series))
	independent.X = exactNumber.X

	panels := panelGrid{Page: chart.NewPage(gridRowHeight + (legendLines+1)*legendLineHeight)}
	panels.Plot(panels.startPanel(0), withoutLegend(exactNumber))
	panels.Plot(panels.startPanel(1), withoutLegend(independent))
	drawLegendBelowPanels(panels.Page, exactNumber.Series, legendLines)
	return panels.Page
}

// recallByDecoderPlot shows the fraction that each decoder recovers from one kind of noise. The curve of the
// higher-order network lies on that of random-order bit flipping.
func recallByDecoderPlot(noiseName string, rows table.Rows) chart.Plot {
	series := measureCurves(rows, "recovered", "corruption", "decoder")
	for i, group := range rows.GroupBy("decoder") {
		switch group[0].Text("decoder") {
		case "higher-order":
			series[i] = asOverlay(series[i])
		case "greedy":
			series[i].Color = chart.Green // its turn would give orange, too like the vermilion of random order
		}
	}
	return recallPlot(noiseName+", "+settingsText(rows.First(), "n"), series)
}
