package figures

import (
	"slices"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE1 = Figure{
	Name:  "figE1",
	Title: "Extra 1. Weak constraints",
	Caption: "Exact recall (a) and the errors that remain (b) when some neighbours of permitted configurations " +
		"are permitted too. The input degree z is the number of nodes that watch an input. " +
		"(c) The errors of runs that start in the stored state. They grow in proportion to N, unless z grows too. " +
		"At z = 5, the paper's argument needs p > 5/6. " +
		"The rate is 0.05 throughout, and the weak sets are our construction.",
	Extra: true,
	needs: []need{
		needResult("figE1_weak", "recall", "forbid_probability", "input_degree"),
		needResult("figE1_size", "recall", "label", "forbid_probability", "n").added(),
	},
	draw: drawFigE1,
}

func drawFigE1(results table.Results) *chart.Page {
	byStrength := results["figE1_weak"]
	bySize := results["figE1_size"]
	panelRows := 1
	if bySize != nil {
		panelRows = 2
	}

	panels := newPanelGrid(panelRows)
	panels.Plot(panels.startPanel(0), weakConstraintsPlot(byStrength, "recovered"))
	panels.Plot(panels.startPanel(1), weakConstraintsErrorsPlot(byStrength))
	if bySize != nil {
		panels.Plot(panels.startPanel(2), weakConstraintsSizePlot(bySize))
	}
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

// weakConstraintsSizePlot shows the errors that remain against the size of the network. The legend gives
// the input degree of each size, where a curve has more than one.
func weakConstraintsSizePlot(rows table.Rows) chart.Plot {
	plot := chart.Plot{
		Title: "Starting in the stored state",
		X:     logSizeAxis(),
		Y:     logAxis(measured.Of(rows, "final_errors").Label),
	}
	groups := rows.GroupBy("label", "forbid_probability")
	for i, group := range groups {
		var degrees []string
		for _, size := range group.Along("n") {
			degrees = append(degrees, size.First().Text("input_degree"))
		}
		name := settingsText(group.First(), "forbid_probability") + ", z = " + strings.Join(slices.Compact(degrees), ", ")
		plot.Series = append(plot.Series, styled(measureCurve(group, "final_errors", "n"), name, i, len(groups)))
	}
	return plot
}
