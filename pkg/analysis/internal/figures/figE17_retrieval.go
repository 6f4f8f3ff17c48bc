package figures

import (
	"cmp"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE17 = Figure{
	Name:  "figE17",
	Title: "Extra 17. Giving arbitrary patterns back",
	Caption: "Five memories store the same random patterns, and must give each back from a cue: the pattern itself " +
		"(left), or a copy with some bits flipped (right). (a, b) The overlap is 1 if every bit of the output is " +
		"right, and 0 at chance. A cue with 5% flipped has 0.9, so an output below that is worse than its cue. " +
		"(c, d) The information that the outputs hold about all the patterns, for each synapse. It includes what " +
		"the cues bring, so clean cues flatter a memory that corrects nothing. The paper's network stands between " +
		"a linear map and a linear read-out, as the small network inside MESH does. All have about as many " +
		"synapses as the Hopfield network, except the dense memory, which grows with every pattern.",
	Extra: true,
	needs: []need{
		needResult("figE17_retrieval", "retrieval", "model", "patterns", "corruption").
			mustHave("two values of corruption", hasDistinct(2, "corruption")),
	},
	draw: drawFigE17,
}

// modelNames gives the values of model in plain words.
var modelNames = map[string]string{
	"expander":   "the paper's network",
	"mesh":       "MESH",
	"projection": "projection rule",
	"hopfield":   "Hopfield network",
	"dense":      "dense memory",
}

func drawFigE17(results table.Results) *chart.Page {
	const (
		legendRoom  = 18
		legendLines = 1
	)
	byCorruption := results["figE17_retrieval"].Along("corruption")
	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + legendRoom)}
	var legend []chart.Series
	for row, measureName := range []string{"overlap", "bits_per_synapse"} {
		for column, rows := range byCorruption {
			plot := retrievalByModelPlot(rows, measureName)
			panels.Plot(panels.startPanel(row*gridColumns+column), plot)
			legend = plot.Series
		}
	}
	drawLegendBelowPanels(panels.Page, legend, legendLines)
	return panels.Page
}

// retrievalByModelPlot shows a measure against the number of patterns, for one corruption. Neither the overlap nor
// the bits per synapse of these models exceed 1, so all panels share that scale.
func retrievalByModelPlot(rows table.Rows, measureName string) chart.Plot {
	curves := measureCurves(rows, measureName, "patterns", "model")
	for i, group := range rows.GroupBy("model") {
		model := group[0].Text("model")
		curves[i].Name = cmp.Or(modelNames[model], model)
	}
	title := valueText(rows.First(), "corruption") + " of the cue flipped"
	if rows.First().Float("corruption") == 0 {
		title = "Clean cues"
	}
	return chart.Plot{
		Title:    title,
		X:        chart.Axis{Label: "Patterns stored, each of " + rows.First().Text("pattern_bits") + " bits"},
		Y:        chart.Axis{Label: measured.Of(rows, measureName).Label, Max: 1},
		Series:   curves,
		NoLegend: true,
	}
}
