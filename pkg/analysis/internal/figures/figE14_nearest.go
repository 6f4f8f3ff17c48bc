package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE14 = Figure{
	Name:  "figE14",
	Title: "Extra 14. The nearest state, and what lies between",
	Caption: "Small networks of the paper's ensemble, enumerated. (a) Recalls that end in the stable state " +
		"nearest to the cue. That is nearly always the stored one, so the others are failures to arrive. " +
		"(b) All patterns at which the network is at rest.",
	Extra: true,
	needs: []need{
		needResult("figE14_nearest", "nearest", "n", "corruption"),
		needResult("figE14_minima", "minima", "n"),
	},
	draw: drawFigE14,
}

func drawFigE14(results table.Results) *chart.Page {
	panels := newPanelGrid(1)
	panels.Plot(panels.startPanel(0), nearestStatePlot(results["figE14_nearest"]))
	panels.Plot(panels.startPanel(1), restingPatternsPlot(results["figE14_minima"]))
	return panels.Page
}

// nearestStatePlot shows how often a recall ends in the stable state nearest to its cue, for each size.
func nearestStatePlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		X:      columnAxis("corruption"),
		Y:      measureAxis(measured.Of(rows, "nearest")),
		Series: measureCurves(rows, "nearest", "corruption", "n"),
	}
}

// restingPatternsPlot shows how many patterns the network can rest at, against size: its stable states, and the local
// minima in which it sticks.
func restingPatternsPlot(rows table.Rows) chart.Plot {
	minima := styled(measureCurve(rows, "minima", "n"), "local minima with unsatisfied nodes", 1, 2)
	stableStates := styled(measureCurve(rows, "stable_states", "n"), "stable states", 0, 2)
	return chart.Plot{
		X:      columnAxis("n"),
		Y:      logAxis("Patterns per network"),
		Series: []chart.Series{minima, stableStates},
	}
}
