package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE8 = Figure{
	Name: "figE8", Title: "Extra 8. Large networks", Extra: true, draw: drawFigE8,
	Caption: "(a) Recall time against size. (b, c) Recall and the errors left, near the threshold. (d) Where the curves of (b) cross one half. At N = 100000 the time limit lowers that by more than its interval; Extra 11 lifts the limit.",
	needs:   []need{needResult("figE8_time", "recall", "n", "corruption"), needResult("figE8_large", "recall", "n", "corruption")},
}

func drawFigE8(r table.Results) *chart.Page {
	g, large := newGrid(2), r["figE8_large"]
	size := logAxis(axisOf("n").Label)
	g.Plot(g.cell(0), chart.Plot{X: size, Y: logAxis(measured.Named("recall_time").Label), Series: curves(r["figE8_time"], "recall_time", "n", "corruption")})
	g.Plot(g.cell(1), recallPlot("", curves(large, "recovered", "corruption", "n")))
	g.Plot(g.cell(2), chart.Plot{X: axisOf("corruption"), Y: chart.Axis{Label: "Final errors (% of inputs)"}, Series: finalErrorShares(large)})
	g.Plot(g.cell(3), chart.Plot{Title: caption(large.First(), "max_sweeps") + " sweeps", X: size, Y: chart.Axis{Label: measured.Named("threshold").Label, Min: 8, Max: 10}, Series: []chart.Series{styled(crossings(large), "", 0, 1)}})
	return g.Page
}

// crossings returns, for each size, the corruption at which half of the trials recover.
func crossings(rows table.Rows) (s chart.Series) {
	for _, size := range rows.Along("n") {
		addPoint(&s, size[0].Float("n"), measured.Named("recovered").Crossing(size, "corruption", 0.5).Times(100))
	}
	return s
}

func finalErrorShares(rows table.Rows) []chart.Series {
	series := curves(rows, "final_errors", "corruption", "n")
	for k, size := range rows.GroupBy("n") {
		for _, values := range [][]float64{series[k].Y, series[k].Low, series[k].High} {
			for i := range values {
				values[i] *= 100 / size[0].Float("n")
			}
		}
	}
	return series
}
