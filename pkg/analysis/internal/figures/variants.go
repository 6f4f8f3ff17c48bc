package figures

import (
	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

func figureWeak(r store.Results) *chart.Page {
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

func figureBackground(r store.Results) *chart.Page {
	g, rows := newGrid(1), r["figE2_background"]
	series := func(measure string) []chart.Series {
		return renamed(curves(rows, measure, "corruption", "inhibition"), "within nodes", "background")
	}
	title := caption(rows.First(), "n")
	g.Plot(g.cell(0), recallPlot(title, series("recovered")))
	g.Plot(g.cell(1), chart.Plot{Title: title, X: axisOf("corruption"), Y: logAxis(measured.Named("recall_time").Label), Series: series("recall_time")})
	return g.Page
}

func figureCues(r store.Results) *chart.Page {
	g := newGrid(2)
	hidden := curves(r["figE3_hidden"], "recovered", "corruption", "hidden_noise", "clamp_sweeps")
	for i, rows := range r["figE3_hidden"].GroupBy("hidden_noise", "clamp_sweeps") {
		hidden[i].Name = value(rows[0], "hidden_noise") + map[bool]string{true: ", clamped", false: ", not clamped"}[rows[0].Float("clamp_sweeps") > 0]
	}
	g.Plot(g.cell(0), recallPlot("Hidden neurons flipped at the start", hidden))
	partial := recallPlot("Partial cues", renamed(curves(r["figE3_partial"], "recovered", "corruption", "noise"), "known inputs free", "known inputs held"))
	partial.X = chart.Axis{Label: "Unknown inputs (%)", Max: 65}
	g.Plot(g.cell(1), partial)
	errors := func(measure string) []chart.Series {
		return byValue(r["figE3_errors"], measure, "corruption", "noise")
	}
	g.Plot(g.cell(2), recallPlot("Patterns of error", errors("recovered")))
	g.Plot(g.cell(3), chart.Plot{Title: "Patterns of error", X: axisOf("corruption"), Y: measureAxis(measured.Named("final_errors")), Series: errors("final_errors")})
	return g.Page
}

// byValue is curves for a column whose values name themselves.
func byValue(rows store.Rows, measure, x, by string) []chart.Series {
	series := curves(rows, measure, x, by)
	for i, group := range rows.GroupBy(by) {
		series[i].Name = group[0].Text(by)
	}
	return series
}

func figureDecoders(r store.Results) *chart.Page {
	g := newGrid(1)
	for i, noise := range []struct{ value, title string }{{"random", "An exact number of errors"}, {"independent", "Independent errors"}} {
		rows := r["figE4_decoders"].Where("noise", noise.value)
		plot := recallPlot(noise.title+", "+caption(rows.First(), "n"), byValue(rows, "recovered", "corruption", "decoder"))
		plot.X.Min, plot.X.Max = 4, 25
		g.Plot(g.cell(i), plot)
	}
	return g.Page
}
