package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var figE14 = Figure{
	Name:  "figE14",
	Title: "Extra 14. The nearest state, and what lies between",
	Caption: "The paper's network, at sizes small enough to list every stable state. A stable state satisfies all " +
		"constraint nodes, and is a memory. (a) The fraction of recalls that end in the stable state nearest to the " +
		"cue, against the share of wrong inputs in the cue. The nearest state is nearly always the stored one, so the " +
		"other recalls fail to arrive at it. (b) All patterns of the inputs at which the network comes to rest. " +
		"Besides the stable states there are traps: local minima of the energy, in which some nodes stay unsatisfied. " +
		"The number of stable states grows exponentially, but it doubles only with every 20 inputs, so it looks flat " +
		"at these sizes. Bars are 95% intervals.",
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
		Title:  "Recalls that end in the nearest stable state",
		X:      columnAxis("corruption"),
		Y:      chart.Axis{Label: "Fraction of recalls", Max: 1},
		Series: measureCurves(rows, "nearest", "corruption", "n"),
	}
}

// restingPatternsPlot shows how many patterns the network can rest at, against size: its stable states, and the local
// minima in which it sticks.
func restingPatternsPlot(rows table.Rows) chart.Plot {
	const takenHues = 4 // the first panel has given these a meaning
	minima := styled(measureCurve(rows, "minima", "n"), "traps (local minima)", takenHues, takenHues+2)
	stableStates := styled(measureCurve(rows, "stable_states", "n"), "stable states", takenHues+1, takenHues+2)
	minima.Marker = chart.Block
	stableStates.Marker = chart.Disc
	return chart.Plot{
		Title:  "Patterns at which the network rests",
		X:      columnAxis("n"),
		Y:      logAxis("Patterns per network"),
		Series: []chart.Series{minima, stableStates},
	}
}
