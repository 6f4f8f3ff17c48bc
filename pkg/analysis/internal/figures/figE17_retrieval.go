package figures

import (
	"cmp"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE17 = Figure{
	Name:  "figE17",
	Title: "Extra 17. Giving arbitrary patterns back",
	Caption: "Five models of memory store the same random patterns, and must give each back from a cue: the pattern " +
		"itself (left), or a copy with some bits flipped (right). (a, b) The overlap of the output with the pattern " +
		"is 1 if every bit is right, and 0 at chance. A model that merely echoed its cue would score 1 in (a), and " +
		"the grey line in (b). (c, d) The information that the outputs hold about all the patterns, for each synapse. " +
		"It includes what the cues bring, so clean cues flatter a model that corrects nothing. The paper's network " +
		"stands between a linear map and a linear read-out, as a small network of fixed states does in MESH (Sharma, " +
		"Chandra and Fiete 2022). The projection rule is a Hopfield network with weights that make every pattern " +
		"stable, and the dense memory returns the nearest pattern. All have about as many synapses as the Hopfield " +
		"network, except the dense memory, which grows with every pattern. Lines differ in width only so that all " +
		"show where they coincide. Bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE17_retrieval", "retrieval", "model", "patterns", "corruption").
			mustHave("two values of corruption", hasDistinct(2, "corruption")),
	},
	draw: drawFigE17,
}

func drawFigE17(results table.Results) *chart.Page {
	const (
		legendRoom  = 28
		legendLines = 2
	)
	byCorruption := results["figE17_retrieval"].Along("corruption")
	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + legendRoom)}
	var legend []chart.Series
	measures := []struct{ name, subject string }{
		{name: "overlap", subject: "Accuracy"},
		{name: "bits_per_synapse", subject: "Information"},
	}
	for row, measure := range measures {
		for column, rows := range byCorruption {
			plot := retrievalByModelPlot(rows, measure.name, measure.subject)
			if measure.name == "overlap" && rows.First().Float("corruption") > 0 {
				plot.Series = slices.Insert(plot.Series, 0, overlapOfCue(rows))
				legend = plot.Series
			}
			panels.Plot(panels.startPanel(row*gridColumns+column), plot)
		}
	}
	drawLegendBelowPanels(panels.Page, legend, legendLines)
	return panels.Page
}

// overlapOfCue returns a level line at the overlap that the cues of some rows have with their patterns.
func overlapOfCue(rows table.Rows) chart.Series {
	patterns := rows.Floats("patterns")
	overlap := 1 - 2*rows.First().Float("corruption")
	line := horizontalLine("the cue", overlap, slices.Min(patterns), slices.Max(patterns))
	line.Line = chart.Joined
	line.Color = chart.Silver
	return line
}

// keptVisible restyles the curve of a model. The models coincide for as long as they are perfect, so two of those that
// stay perfect for longest are wider than the rest, and the third is an overlay.
func keptVisible(curve chart.Series, model string) chart.Series {
	switch model {
	case "projection":
		curve.Width = 3.4
		curve.Marker = chart.NoMarker
		curve.Color = chart.Mix(curve.Color, chart.White, 0.4)
	case "mesh":
		curve.Width = 1.9
	case "dense":
		curve = asOverlay(curve)
		curve.Line = chart.Joined // level dashes would pass for a line of reference
	}
	return curve
}

// retrievalByModelPlot shows a measure against the number of patterns, for one corruption. Neither the overlap nor
// the bits per synapse of these models exceed 1, so all panels share that scale.
func retrievalByModelPlot(rows table.Rows, measureName, subject string) chart.Plot {
	curves := measureCurves(rows, measureName, "patterns", "model")
	for i, group := range rows.GroupBy("model") {
		curves[i] = keptVisible(curves[i], group[0].Text("model"))
	}
	// Wide lines lie behind thin ones. A width of zero stands for the usual, which is about 1.
	widestFirst := func(a, b chart.Series) int { return cmp.Compare(cmp.Or(b.Width, 1), cmp.Or(a.Width, 1)) }
	slices.SortStableFunc(curves, widestFirst)
	title := "cues with " + valueText(rows.First(), "corruption") + " flipped"
	if rows.First().Float("corruption") == 0 {
		title = "clean cues"
	}
	return chart.Plot{
		Title:    subject + ", from " + title,
		X:        chart.Axis{Label: "Patterns stored, each of " + rows.First().Text("pattern_bits") + " bits"},
		Y:        chart.Axis{Label: measured.Of(rows, measureName).Label, Max: 1},
		Series:   curves,
		NoLegend: true,
	}
}
