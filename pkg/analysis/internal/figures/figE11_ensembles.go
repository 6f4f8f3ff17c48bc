package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE11 = Figure{
	Name: "figE11", Title: "Extra 11. A million inputs, and hundreds of ensembles", Extra: true, draw: drawFigE11,
	Caption: "Rings come from the exact engine, and all else from the approximate coarse one. (a) Recall near the threshold, for three time limits; the two longer ones coincide. (b) Where such curves cross one half. (c) Every mixture in tenths of the input degrees 3 to 6, at rate 0.05. The winner and the paper's ensemble were rerun exactly on a fresh seed. ▽ is the upper bound where no recall failed.",
	needs: []need{
		needResult("figE11_million", "recall", "n", "max_sweeps", "corruption"),
		needResult("figE8_large", "recall", "n", "corruption"),
		needResult("figE11_search", "threshold", "input_degree"),
		needResult("figE11_failures", "recall", "input_degree"),
		needResult("figE11_confirm", "threshold", "input_degree"),
		needResult("figE11_confirm_failures", "recall", "input_degree"),
	},
}

func drawFigE11(r table.Results) *chart.Page {
	g, million := newGrid(2), r["figE11_million"]
	sizes := million.Along("n")
	largest := sizes[len(sizes)-1]
	g.Plot(g.cell(0), recallPlot(caption(largest.First(), "n")+", "+coarseTitle, curves(largest, "recovered", "corruption", "max_sweeps")))

	var series []chart.Series
	limits := million.Along("max_sweeps")
	for i, rows := range limits {
		series = append(series, styled(crossings(rows), caption(rows[0], "max_sweeps"), i, len(limits)))
	}
	exact := crossings(r["figE8_large"])
	exact.Name, exact.Color, exact.Marker, exact.Line = "exact, "+caption(r["figE8_large"].First(), "max_sweeps"), chart.Black, chart.Ring, chart.Unjoined
	g.Plot(g.cell(1), chart.Plot{Title: coarseTitle, X: logAxis(axisOf("n").Label), Y: chart.Axis{Label: measured.Named("threshold").Label, Min: 8.5, Max: 10}, Series: append(series, exact)})

	wide := g.cell(2)
	wide.W += g.Width / 2
	g.Plot(wide, chart.Plot{
		Title: caption(r["figE11_search"].First(), "n") + ", " + coarseTitle, Series: searchedEnsembles(r),
		X: chart.Axis{Label: measured.Named("threshold").Label}, Y: logAxis("Fraction failed at " + value(r["figE11_failures"].First(), "corruption")),
	})
	return g.Page
}

// searchedEnsembles sets the failures of each ensemble against its threshold.
func searchedEnsembles(r table.Results) []chart.Series {
	place := func(s *chart.Series, search, failures table.Rows) {
		e := measured.Named("threshold").Estimate(search).Times(100)
		addPoint(s, e.Value, measured.Named("failed").Estimate(failures.Where("input_degree", search.First().Text("input_degree"))))
		s.Left, s.Right = append(s.Left, e.Low), append(s.Right, e.High)
	}
	series := []chart.Series{{Name: "searched", Color: chart.Silver, Marker: chart.Disc, Line: chart.Unjoined}}
	for _, rows := range r["figE11_search"].GroupBy("input_degree") {
		place(&series[0], rows, r["figE11_failures"])
	}
	// Hundreds of bars would hide the points, so only the bounds keep theirs.
	series[0].Left, series[0].Right, series[0].Low = nil, nil, nil
	confirmed := r["figE11_confirm"].GroupBy("input_degree")
	for i, rows := range confirmed {
		coarse := styled(chart.Series{Line: chart.Unjoined}, measured.EnsembleName(rows[0]), i, len(confirmed))
		exact := chart.Series{Color: coarse.Color, Marker: chart.Ring, Line: chart.Unjoined}
		place(&coarse, r["figE11_search"].Where("input_degree", rows[0].Text("input_degree")), r["figE11_failures"])
		place(&exact, rows, r["figE11_confirm_failures"])
		series = append(series, coarse, exact)
	}
	return append(series, chart.Series{Name: "exact, on a fresh seed", Color: chart.Black, Marker: chart.Ring, Line: chart.Unjoined})
}
