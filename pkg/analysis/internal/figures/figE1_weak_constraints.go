package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE1 = Figure{
	Name:  "figE1",
	Title: "Extra 1. Weak constraints",
	Caption: "Exact recall (a) and the errors that remain (b) when some neighbours of permitted configurations " +
		"are permitted too. The rate is 0.05 at every input degree.",
	Extra: true,
	needs: []need{
		needResult("figE1_weak", "recall", "forbid_probability", "input_degree"),
	},
	draw: drawFigE1,
}

func drawFigE1(results table.Results) *chart.Page {
	rows := results["figE1_weak"]
	panels := newPanelGrid(1)
	panels.Plot(panels.startPanel(0), weakConstraintsPlot(rows, "recovered"))
	panels.Plot(panels.startPanel(1), weakConstraintsErrorsPlot(rows))
	return panels.Page
}

// weakConstraintsPlot shows a measure against the strength of the constraints, for each input degree.
func weakConstraintsPlot(rows table.Rows, measureName string) chart.Plot {
	return chart.Plot{
		Title:  settingsText(rows.First(), "n", "corruption"),
		X:      columnAxis("forbid_probability"),
		Y:      measureAxis(measured.Of(rows, measureName)),
		Series: measureCurves(rows, measureName, "forbid_probability", "input_degree"),
	}
}

// weakConstraintsErrorsPlot shows the errors that remain, beside those that the cue began with.
func weakConstraintsErrorsPlot(rows table.Rows) chart.Plot {
	plot := weakConstraintsPlot(rows, "final_errors")
	cueErrors := rows.Sum("initial_errors") / rows.Sum("trials")
	leastProbability := plot.Series[0].X[0]
	plot.Series = append(plot.Series, horizontalLine("errors in the cue", cueErrors, leastProbability, 1))
	return plot
}
