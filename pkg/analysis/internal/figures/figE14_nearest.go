package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE14 = Figure{
	Name: "figE14", Title: "Extra 14. The nearest state, and what lies between", Extra: true, draw: drawFigE14,
	Caption: "Small networks of the paper's ensemble, enumerated. (a) Recalls that end in the stable state nearest to the cue. That is nearly always the stored one, so the others are failures to arrive. (b) All patterns at which the network is at rest.",
	needs:   []need{needResult("figE14_nearest", "nearest", "n", "corruption"), needResult("figE14_minima", "minima", "n")},
}

func drawFigE14(r table.Results) *chart.Page {
	g, minima := newGrid(1), r["figE14_minima"]
	g.Plot(g.cell(0), chart.Plot{X: axisOf("corruption"), Y: measureAxis(measured.Named("nearest")), Series: curves(r["figE14_nearest"], "nearest", "corruption", "n")})
	g.Plot(g.cell(1), chart.Plot{X: axisOf("n"), Y: logAxis("Patterns per network"), Series: []chart.Series{
		styled(curve(minima, "minima", "n"), "local minima with unsatisfied nodes", 1, 2), styled(curve(minima, "stable_states", "n"), "stable states", 0, 2),
	}})
	return g.Page
}
