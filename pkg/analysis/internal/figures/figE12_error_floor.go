package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE12 = Figure{
	Name: "figE12", Title: "Extra 12. The error floor", Extra: true, draw: drawFigE12,
	Caption: "Failures far below the threshold, at rate 0.05, with 95% intervals. Rings come from the exact engine, and all else from the approximate coarse one. Dashed lines have girth 6. ▽ is the upper bound where no recall failed, if the graphs tried are typical; those are shifted sideways to stay apart.",
	needs:   []need{needResult("figE12_floor", "recall", "label", "girth", "n", "engine"), needResult("figE12_deep", "recall", "label", "girth", "n")},
}

func drawFigE12(r table.Results) *chart.Page {
	g := grid{chart.NewPage(gridRow + 34)}
	for i, rows := range []table.Rows{r["figE12_floor"], r["figE12_deep"]} {
		series := byGirth(rows.Where("engine", "coarse"), "failed", "label")
		for k, s := range series { // so that equal bounds stay apart
			for j := range s.X {
				if s.Y[j] == 0 {
					s.X[j] *= 1 + 0.09*float64(k-2)
				}
			}
		}
		if exact := rows.Where("engine", "auto"); exact != nil {
			rings := chart.Series{Name: "exact", Color: chart.Black, Marker: chart.Ring, Line: chart.Unjoined}
			for _, point := range exact.GroupBy("label", "girth", "n") {
				addPoint(&rings, point[0].Float("n"), measured.Named("failed").Estimate(point))
			}
			series = append(series, rings)
		}
		box := g.cell(i)
		g.Plot(box, chart.Plot{Title: caption(rows[0], "corruption") + ", " + coarseTitle, X: logAxis(axisOf("n").Label), Y: chart.Axis{Label: "Fraction failed", Log: true, Min: 1e-6, Max: 1}, Series: series, NoLegend: true})
		if named := slices.DeleteFunc(series, func(s chart.Series) bool { return s.Name == "" }); i == 0 {
			for k := range named {
				g.Legend(chart.Rect(46+92*float64(k), gridRow+12, 90, 0), named[k:k+1])
			}
		}
	}
	return g.Page
}

// byGirth returns a measure against size: a colour for each value of a column, dashed for girth 6.
func byGirth(rows table.Rows, measure, by string) (series []chart.Series) {
	groups := rows.GroupBy(by)
	for i, group := range groups {
		for _, rows := range group.Along("girth") {
			s := styled(curve(rows, measure, "n"), caption(rows[0], by), i, len(groups))
			if rows[0].Int("girth") == 6 {
				s.Name, s.Line = "", chart.Broken
			}
			series = append(series, s)
		}
	}
	return append(series, chart.Series{Name: "girth 6", Color: chart.Grey, Line: chart.Broken})
}
