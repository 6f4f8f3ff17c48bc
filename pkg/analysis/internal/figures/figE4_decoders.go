package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE4 = Figure{
	Name: "figE4", Title: "Extra 4. Rival decoders", Extra: true, draw: drawFigE4,
	Caption: "The network, majority bit flipping, the higher-order Hopfield network and belief propagation (bp), on the same graphs and cues.",
	needs:   []need{needResult("figE4_decoders", "recall", "noise", "decoder", "corruption")},
}

func drawFigE4(r table.Results) *chart.Page {
	g := newGrid(1)
	for i, noise := range []struct{ value, title string }{{"random", "An exact number of errors"}, {"independent", "Independent errors"}} {
		rows := r["figE4_decoders"].Where("noise", noise.value)
		plot := recallPlot(noise.title+", "+caption(rows.First(), "n"), byValue(rows, "recovered", "decoder"))
		plot.X.Min, plot.X.Max = 4, 25
		g.Plot(g.cell(i), plot)
	}
	return g.Page
}
