package figures

import (
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE2 = Figure{
	Name: "figE2", Title: "Extra 2. Background inhibition", Extra: true, draw: drawFigE2,
	Caption: "A constant bias in place of inhibition within nodes: recall (a) and its duration (b), on the same graphs and cues.",
	needs:   []need{of("figE2_background", "recall", "inhibition", "corruption")},
}

func drawFigE2(r store.Results) *chart.Page {
	g, rows := newGrid(1), r["figE2_background"]
	series := func(measure string) []chart.Series {
		return byValue(rows, measure, "inhibition", "lateral", "within nodes")
	}
	title := caption(rows.First(), "n")
	g.Plot(g.cell(0), recallPlot(title, series("recovered")))
	g.Plot(g.cell(1), chart.Plot{Title: title, X: axisOf("corruption"), Y: logAxis(measured.Named("recall_time").Label), Series: series("recall_time")})
	return g.Page
}
