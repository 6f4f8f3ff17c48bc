package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE7 = Figure{
	Name: "figE7", Title: "Extra 7. What moves the threshold", Extra: true, draw: drawFigE7,
	Caption: "The corruption that half of the recalls survive, with 95% intervals, against size (a), temperature (b), rate (c) and degree distribution (d). Rows of (d) give the degrees of inputs and nodes. A threshold hides rare failures: at input degree 3, a fifth of recalls fail even at 4% (Extra 12).",
	needs: []need{
		needResult("figE7_size", "threshold", "n"),
		needResult("figE7_beta", "threshold", "beta").with("a finite beta", func(rows table.Rows) bool { return len(warmOnly(rows)) > 0 }),
		thresholdByRate,
		needResult("figE7_search", "threshold", "input_degree", "node_degree"),
		needResult("figE7_confirm", "threshold", "input_degree", "node_degree"),
	},
}

var thresholdByRate = needResult("figE7_rate", "threshold", "input_degree", "constraint_ratio")

func warmOnly(rows table.Rows) table.Rows { return upTo(rows, "beta", math.MaxFloat64) }

func drawFigE7(r table.Results) *chart.Page {
	g, threshold := newGrid(2), measured.Named("threshold")
	y := chart.Axis{Label: threshold.Label, Max: 12, Step: 2}
	g.Plot(g.cell(0), chart.Plot{X: logAxis(axisOf("n").Label), Y: y, Series: curves(r["figE7_size"], "threshold", "n")})

	warm := warmOnly(r["figE7_beta"])
	series := curves(warm, "threshold", "beta")
	cold := 100 * threshold.Estimate(r["figE7_beta"].Where("beta", "inf")).Value
	series = append(series, level("β = ∞", cold, slices.Min(series[0].X), slices.Max(series[0].X)))
	g.Plot(g.cell(1), chart.Plot{Title: caption(warm.First(), "n"), X: axisOf("beta"), Y: y, Series: series})

	g.Plot(g.cell(2), chart.Plot{Title: caption(r["figE7_rate"].First(), "n"), X: rateAxis, Y: y, Series: thresholdsByRate(r["figE7_rate"])})
	drawEnsembles(g.Page, g.cell(3), r["figE7_search"], r["figE7_confirm"])
	return g.Page
}

var rateAxis = chart.Axis{Label: "Rate, 1 − N_{C}/N (bits per input)"}

func thresholdsByRate(rows table.Rows) []chart.Series {
	series := curves(rows, "threshold", "constraint_ratio", "input_degree")
	for _, s := range series {
		for i := range s.X {
			s.X[i] = 1 - s.X[i]
		}
	}
	return series
}

// drawEnsembles lists degree distributions, with their thresholds along a common axis.
func drawEnsembles(p *chart.Page, b chart.Box, search, confirm table.Rows) {
	var names []string
	for _, rows := range search.GroupBy("input_degree", "node_degree") {
		names = append(names, measured.EnsembleName(rows[0]))
	}
	f := forest{
		title: caption(search.First(), "n") + ", rate 0.05", axis: chart.Axis{Label: measured.Named("threshold").Label, Max: 12, Step: 2}, rows: len(names),
		series: []chart.Series{styled(chart.Series{}, "search", 0, 2), styled(chart.Series{}, "fresh seed", 1, 2)},
	}
	for k, rows := range []table.Rows{search, confirm} {
		for _, point := range rows.GroupBy("input_degree", "node_degree") {
			f.add(k, float64(slices.Index(names, measured.EnsembleName(point[0])))+0.4*float64(k), measured.Named("threshold").Estimate(point).Times(100))
		}
	}
	const indent = 84
	f.draw(p, chart.Rect(b.X+indent, b.Y, b.W-indent, b.H), names)
	p.Legend(chart.Rect(b.X+indent+2, b.Y+b.H-24, 70, 0), f.series)
}
