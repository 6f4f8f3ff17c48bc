package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE1 = Figure{
	Name: "figE1", Title: "Extra 1. Weak constraints", Extra: true, draw: drawFigE1,
	Caption: "Exact recall (a) and the errors that remain (b) when some neighbours of permitted configurations are permitted too. The rate is 0.05 at every input degree.",
	needs:   []need{needResult("figE1_weak", "recall", "forbid_probability", "input_degree")},
}

func drawFigE1(r table.Results) *chart.Page {
	g, rows := newGrid(1), r["figE1_weak"]
	for i, measure := range []string{"recovered", "final_errors"} {
		plot := chart.Plot{
			Title: caption(rows.First(), "n", "corruption"), Series: curves(rows, measure, "forbid_probability", "input_degree"),
			X: axisOf("forbid_probability"), Y: measureAxis(measured.Named(measure)),
		}
		if measure == "final_errors" {
			plot.Series = append(plot.Series, level("errors in the cue", rows.Sum("initial_errors")/rows.Sum("trials"), plot.Series[0].X[0], 1))
		}
		g.Plot(g.cell(i), plot)
	}
	return g.Page
}
