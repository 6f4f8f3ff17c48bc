package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE3 = Figure{
	Name: "figE3", Title: "Extra 3. Other cues", Extra: true, draw: drawFigE3,
	Caption: "N = 500. (a) A noisy hidden layer at the start. Without clamping, a nearly clean one still holds the stored state and so restores the inputs. (b) Unknown inputs start at a coin toss. (c, d) Errors that are neighbours in the graph, or chosen by a search to expand poorly.",
	needs: []need{
		needResult("figE3_hidden", "recall", "corruption", "hidden_noise", "clamp_sweeps"),
		needResult("figE3_partial", "recall", "noise", "corruption"),
		needResult("figE3_errors", "recall", "noise", "corruption"),
	},
}

func drawFigE3(r table.Results) *chart.Page {
	g := newGrid(2)
	hidden := curves(r["figE3_hidden"], "recovered", "corruption", "hidden_noise", "clamp_sweeps")
	for i, rows := range r["figE3_hidden"].GroupBy("hidden_noise", "clamp_sweeps") {
		hidden[i].Name = value(rows[0], "hidden_noise") + map[bool]string{true: ", clamped", false: ", not clamped"}[rows[0].Float("clamp_sweeps") > 0]
	}
	g.Plot(g.cell(0), recallPlot("Hidden neurons flipped at the start", hidden))
	partial := recallPlot("Partial cues", byValue(r["figE3_partial"], "recovered", "noise", "partial-held", "known inputs held", "partial", "known inputs free"))
	partial.X = chart.Axis{Label: "Unknown inputs (%)", Max: 65}
	g.Plot(g.cell(1), partial)
	errors := func(measure string) []chart.Series {
		return byValue(r["figE3_errors"], measure, "noise")
	}
	g.Plot(g.cell(2), recallPlot("Patterns of error", errors("recovered")))
	g.Plot(g.cell(3), chart.Plot{Title: "Patterns of error", X: axisOf("corruption"), Y: measureAxis(measured.Named("final_errors")), Series: errors("final_errors")})
	return g.Page
}
