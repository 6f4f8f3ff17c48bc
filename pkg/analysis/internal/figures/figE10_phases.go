package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE10 = Figure{
	Name: "figE10", Title: "Extra 10. Temperature", Extra: true, draw: drawFigE10,
	Caption: "Cells and lines come from the approximate coarse engine, and rings from the exact one. (a) Recall after 20000 sweeps; rings are filled on the same scale. (b) Two rows of (a), with 95% intervals. (c, d) The mean time until an undisturbed memory is lost.",
	needs: []need{
		needResult("figE10_phases", "recall", "beta", "corruption"),
		needResult("figS2a", "recall", "beta", "corruption"),
		needResult("figE10_lifetime", "lifetime", "engine", "n", "beta"),
	},
}

const coarseTitle = "coarse engine (approximate)"

func drawFigE10(r table.Results) *chart.Page {
	g, phases, exact := newGrid(2), r["figE10_phases"], r["figS2a"]
	drawPhases(g.Page, g.cell(0), phases, exact)
	cuts := phases.Filter(func(row table.Row) bool { return exact.Where("beta", row.Text("beta")) != nil })
	g.Plot(g.cell(1), recallPlot(coarseTitle, spotChecked(cuts, exact, "recovered", "corruption", "beta")))

	coarse, spots := r["figE10_lifetime"].Where("engine", "coarse"), r["figE10_lifetime"].Where("engine", "auto")
	y := logAxis(measured.Named("lifetime").Label)
	g.Plot(g.cell(2), chart.Plot{Title: coarseTitle, X: axisOf("beta"), Y: y, Series: spotChecked(coarse, spots, "lifetime", "beta", "n")})
	sizes := len(coarse.GroupBy("n"))
	common := coarse.Filter(func(row table.Row) bool { return len(coarse.Where("beta", row.Text("beta")).GroupBy("n")) == sizes })
	g.Plot(g.cell(3), chart.Plot{Title: coarseTitle, X: logAxis(axisOf("n").Label), Y: y, Series: spotChecked(common, spots, "lifetime", "n", "beta")})
	return g.Page
}

// spotChecked draws coarse rows as lines, and the exact rows that match each as rings.
func spotChecked(coarse, exact table.Rows, measure, x, by string) []chart.Series {
	series := curves(coarse, measure, x, by)
	for i, rows := range coarse.GroupBy(by) {
		series[i].Marker, series[i].Band = chart.NoMarker, true
		rings := curve(exact.Where(by, rows[0].Text(by)), measure, x)
		rings.Color, rings.Marker, rings.Line = series[i].Color, chart.Ring, chart.Unjoined
		series = append(series, rings)
	}
	return append(series, chart.Series{Name: "exact", Color: chart.Black, Marker: chart.Ring, Line: chart.Unjoined})
}

func drawPhases(p *chart.Page, b chart.Box, coarse, exact table.Rows) {
	axis := func(column string) (a chart.Axis, place func(table.Row) int) {
		a = chart.Axis{Label: axisOf(column).Label, Ordered: true}
		var texts []string
		for _, rows := range coarse.Along(column) {
			texts, a.Names = append(texts, rows[0].Text(column)), append(a.Names, number(rows[0], column))
		}
		return a.Cells(), func(row table.Row) int { return slices.Index(texts, row.Text(column)) }
	}
	x, column := axis("corruption")
	y, row := axis("beta")
	recovered := measured.Named("recovered")
	var cells []chart.Cell
	for _, point := range coarse.GroupBy("beta", "corruption") {
		cells = append(cells, chart.Cell{Column: column(point[0]), Row: row(point[0]), Value: recovered.Estimate(point).Value})
	}
	b.W -= 34
	p.Heat(b, x, y, measureAxis(recovered), cells)
	p.ColourBar(chart.At(b.X+b.W+5, b.Y), b.H, measureAxis(recovered))
	f := p.Plot(b, chart.Plot{Title: caption(coarse.First(), "n") + ", " + coarseTitle, X: x, Y: y})
	for _, point := range exact.GroupBy("beta", "corruption") {
		if i, j := column(point[0]), row(point[0]); min(i, j) >= 0 {
			p.Circle(f.At(float64(i), float64(j)), 3, chart.Ramp(recovered.Estimate(point).Value), chart.Solid(chart.White, 0.7))
		}
	}
}
