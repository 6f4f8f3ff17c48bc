package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE3 = Figure{
	Name:  "figE3",
	Title: "Extra 3. Other cues",
	Caption: "N = 500. (a) A noisy hidden layer at the start. Without clamping, a nearly clean one still holds " +
		"the stored state and so restores the inputs. (b) Unknown inputs start at a coin toss. (c, d) Errors that " +
		"are neighbours in the graph, or chosen by a search to expand poorly.",
	Extra: true,
	needs: []need{
		needResult("figE3_hidden", "recall", "corruption", "hidden_noise", "clamp_sweeps"),
		needResult("figE3_partial", "recall", "noise", "corruption"),
		needResult("figE3_errors", "recall", "noise", "corruption"),
	},
	draw: drawFigE3,
}

const errorPatternsTitle = "Patterns of error"

func drawFigE3(results table.Results) *chart.Page {
	panels := newPanelGrid(2)
	panels.Plot(panels.startPanel(0), hiddenNoisePlot(results["figE3_hidden"]))
	panels.Plot(panels.startPanel(1), partialCuesPlot(results["figE3_partial"]))
	panels.Plot(panels.startPanel(2), recallByErrorPatternPlot(results["figE3_errors"]))
	panels.Plot(panels.startPanel(3), finalErrorsByErrorPatternPlot(results["figE3_errors"]))
	return panels.Page
}

// hiddenNoisePlot shows recall from a noisy hidden layer, with the inputs clamped at first and without.
func hiddenNoisePlot(rows table.Rows) chart.Plot {
	series := measureCurves(rows, "recovered", "corruption", "hidden_noise", "clamp_sweeps")
	for i, group := range rows.GroupBy("hidden_noise", "clamp_sweeps") {
		clamping := "not clamped"
		if group[0].Float("clamp_sweeps") > 0 {
			clamping = "clamped"
		}
		series[i].Name = valueText(group[0], "hidden_noise") + ", " + clamping
	}
	return recallPlot("Hidden neurons flipped at the start", series)
}

// partialCuesPlot shows recall from cues in which some inputs are unknown.
func partialCuesPlot(rows table.Rows) chart.Plot {
	names := map[string]string{
		"partial-held": "known inputs held",
		"partial":      "known inputs free",
	}
	plot := recallPlot("Partial cues", corruptionCurvesByChoice(rows, "recovered", "noise", names))
	plot.X = chart.Axis{Label: "Unknown inputs (%)", Max: 65}
	return plot
}

// recallByErrorPatternPlot shows the fraction recovered, for each way to choose the wrong inputs.
func recallByErrorPatternPlot(rows table.Rows) chart.Plot {
	return recallPlot(errorPatternsTitle, corruptionCurvesByChoice(rows, "recovered", "noise", nil))
}

// finalErrorsByErrorPatternPlot shows the errors that remain, for each way to choose the wrong inputs.
func finalErrorsByErrorPatternPlot(rows table.Rows) chart.Plot {
	return chart.Plot{
		Title:  errorPatternsTitle,
		X:      columnAxis("corruption"),
		Y:      measureAxis(measured.Of(rows, "final_errors")),
		Series: corruptionCurvesByChoice(rows, "final_errors", "noise", nil),
	}
}
