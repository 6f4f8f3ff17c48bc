package figures

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE2 = Figure{
	Name: "figE2", Title: "Extra 2. Background inhibition", Extra: true, draw: drawFigE2,
	Caption: "A constant bias in place of inhibition within nodes: recall (a) and its duration (b), on the same graphs and cues. The intervals of (b) are of the logarithm.",
	needs:   []need{needResult("figE2_background", "recall", "inhibition", "corruption")},
}

func drawFigE2(r table.Results) *chart.Page {
	g, rows := newGrid(1), r["figE2_background"]
	series := func(measure string) []chart.Series {
		return byValue(rows, measure, "inhibition", "lateral", "within nodes")
	}
	title := caption(rows.First(), "n")
	g.Plot(g.cell(0), recallPlot(title, series("recovered")))
	times, time := series("recall_time"), measured.Named("recall_time")
	for k, group := range rows.GroupBy("inhibition") {
		for i, point := range group.Along("corruption") { // a few long recalls skew the mean
			e := stats.Jackknife(point, func(rows table.Rows) float64 { return math.Log(time.Estimate(rows).Value) })
			times[k].Low[i], times[k].High[i] = math.Exp(e.Low), math.Exp(e.High)
		}
	}
	g.Plot(g.cell(1), chart.Plot{Title: title, X: axisOf("corruption"), Y: logAxis(time.Label), Series: times})
	return g.Page
}
