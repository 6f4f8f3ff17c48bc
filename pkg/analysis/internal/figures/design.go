package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

func figureThresholds(r store.Results) *chart.Page {
	g, threshold := newGrid(2), measured.Named("threshold")
	y := chart.Axis{Label: threshold.Label, Max: 12, Step: 2}
	g.Plot(g.cell(0), chart.Plot{X: logAxis(axisOf("n").Label), Y: y, Series: renamed(curves(r["figE7_size"], "threshold", "n"), "")})

	warm := r["figE7_beta"].Filter(func(row store.Row) bool { return !math.IsInf(row.Float("beta"), 1) })
	series := renamed(curves(warm, "threshold", "beta"), "")
	cold := 100 * threshold.Estimate(r["figE7_beta"].Where("beta", "inf")).Value
	series = append(series, level("β = ∞", cold, slices.Min(series[0].X), slices.Max(series[0].X)))
	g.Plot(g.cell(1), chart.Plot{Title: caption(warm.First(), "n"), X: axisOf("beta"), Y: y, Series: series})

	series = curves(r["figE7_rate"], "threshold", "constraint_ratio", "input_degree")
	for _, s := range series {
		for i := range s.X {
			s.X[i] = 1 - s.X[i]
		}
	}
	g.Plot(g.cell(2), chart.Plot{Title: caption(r["figE7_rate"].First(), "n"), X: chart.Axis{Label: "Rate, 1 − N_{C}/N (bits per input)"}, Y: y, Series: series})
	drawEnsembles(g.Page, g.cell(3), r["figE7_search"], r["figE7_confirm"])
	return g.Page
}

// drawEnsembles lists degree distributions, with their thresholds along a common axis.
func drawEnsembles(p *chart.Page, b chart.Box, search, confirm store.Rows) {
	ensembles := search.GroupBy("input_degree", "node_degree")
	names := make([]string, len(ensembles))
	for i, rows := range ensembles {
		names[len(names)-1-i] = rows[0].Text("input_degree") + ", " + rows[0].Text("node_degree")
	}
	const indent = 74
	f := p.Plot(chart.Rect(b.X+indent, b.Y, b.W-indent, b.H), chart.Plot{
		X: chart.Axis{Label: measured.Named("threshold").Label, Max: 12, Step: 2}, Y: chart.Axis{Names: names, Bare: true},
		Title: caption(search.First(), "n") + ", rate 0.05",
	})
	unjoined := chart.Series{Line: chart.Unjoined}
	p.Legend(chart.Rect(f.Box.X+2, b.Y+b.H-24, 70, 0), []chart.Series{styled(unjoined, "search", 0, 2), styled(unjoined, "fresh seed", 1, 2)})
	for i, name := range names {
		p.Text(chart.At(f.Box.X-5, f.At(0, float64(i)).Y), chart.Right.Sized(6.5), name)
	}
	for k, rows := range []store.Rows{search, confirm} {
		for _, point := range rows.GroupBy("input_degree", "node_degree") {
			i := slices.Index(names, point[0].Text("input_degree")+", "+point[0].Text("node_degree"))
			e, y := measured.Named("threshold").Estimate(point).Times(100), float64(i)-0.4*float64(k)
			p.Line(chart.Solid(chart.Hue(k, 2), 0.7), f.At(e.Low, y), f.At(e.High, y))
			p.Mark(f.At(e.Value, y), chart.Shape(k), chart.Hue(k, 2), 1.7)
		}
	}
}

func figureScaling(r store.Results) *chart.Page {
	g, large := newGrid(2), r["figE8_large"]
	size := logAxis(axisOf("n").Label)
	g.Plot(g.cell(0), chart.Plot{X: size, Y: logAxis(measured.Named("recall_time").Label), Series: curves(r["figE8_time"], "recall_time", "n", "corruption")})
	g.Plot(g.cell(1), recallPlot("", curves(large, "recovered", "corruption", "n")))
	g.Plot(g.cell(2), chart.Plot{X: axisOf("corruption"), Y: chart.Axis{Label: "Final errors (% of inputs)"}, Series: finalErrorShares(large)})
	crossings := styled(chart.Series{}, "", 0, 1)
	for _, rows := range large.Along("n") {
		addPoint(&crossings, rows[0].Float("n"), measured.Named("recovered").Crossing(rows, "corruption", 0.5).Times(100))
	}
	g.Plot(g.cell(3), chart.Plot{X: size, Y: chart.Axis{Label: measured.Named("threshold").Label, Min: 8, Max: 10}, Series: []chart.Series{crossings}})
	return g.Page
}

func finalErrorShares(rows store.Rows) []chart.Series {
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
