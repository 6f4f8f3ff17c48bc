package figures

import (
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE3 = Figure{
	Name:  "figE3",
	Title: "Extra 3. Other cues",
	Caption: "Recall from other kinds of cue. Blue is the usual cue, in which inputs are flipped at random. (a) The " +
		"hidden neurons start in the stored state, and then the share that the legend gives is flipped; 50% makes " +
		"them random. Usually the inputs are first clamped, or held at the cue. The hidden neurons then settle to the " +
		"cue and forget how they began, so the two clamped curves agree. Without clamping, hidden neurons with few " +
		"flips are a second copy of the stored state, and they correct the inputs. That is why one curve stays high: " +
		"the network was given the answer, and has not found it from the cue. With more flips, they spoil even a " +
		"clean cue. (b) Some inputs are unknown and start at a coin toss. The known ones are either free to flip or " +
		"held for the whole trial. (c) Clustered flips hit inputs that are close together in the graph. Adversarial " +
		"flips hit inputs that a search has chosen to share many nodes; worse choices may exist. (d) The mean number " +
		"of wrong inputs at the end of the trials of (c). Bars are 95% intervals.",
	Extra: true,
	needs: []need{
		needResult("figE3_hidden", "recall", "corruption", "hidden_noise", "clamp_sweeps"),
		needResult("figE3_partial", "recall", "noise", "corruption"),
		needResult("figE3_errors", "recall", "noise", "corruption"),
	},
	draw: drawFigE3,
}

func drawFigE3(results table.Results) *chart.Page {
	const (
		upperLegendLines = 3
		lowerLegendLines = 1
		upperLegendRoom  = (upperLegendLines + 1) * legendLineHeight
		lowerLegendRoom  = (lowerLegendLines + 1) * legendLineHeight
	)
	panels := panelGrid{Page: chart.NewPage(2*gridRowHeight + upperLegendRoom + lowerLegendRoom)}
	for panel, plot := range []chart.Plot{
		hiddenNoisePlot(results["figE3_hidden"]),
		partialCuesPlot(results["figE3_partial"]),
	} {
		area := panels.startPanel(panel)
		panels.Plot(area, withoutLegend(plot))
		drawLegendUnder(panels.Page, area, plot.Series, upperLegendLines)
	}

	recall := errorPatternPlot("Recall by pattern of flips", results["figE3_errors"], "recovered")
	remaining := errorPatternPlot("What stays wrong", results["figE3_errors"], "final_errors")
	lowerLeft := panels.startLoweredPanel(2, upperLegendRoom)
	panels.Plot(lowerLeft, withoutLegend(recall))
	panels.Plot(panels.startLoweredPanel(3, upperLegendRoom), withoutLegend(remaining))
	drawLegendUnder(panels.Page, panels.acrossBothColumns(lowerLeft), recall.Series, lowerLegendLines)
	return panels.Page
}

// hiddenNoisePlot shows recall from a noisy hidden layer, with the inputs clamped at first and without.
func hiddenNoisePlot(rows table.Rows) chart.Plot {
	var clamped, unclamped []chart.Series
	groups := rows.GroupBy("hidden_noise", "clamp_sweeps")
	for i, group := range groups {
		name := valueText(group[0], "hidden_noise") + " flipped"
		curve := styled(measureCurve(group, "recovered", "corruption"), name, i, len(groups))
		if group[0].Float("clamp_sweeps") == 0 {
			curve.Name += ", not clamped"
			unclamped = append(unclamped, curve)
			continue
		}
		curve.Name += ", clamped"
		if len(clamped) > 0 {
			curve = asOverlay(curve)
		}
		clamped = append(clamped, curve)
	}
	shadeInOrder(unclamped, deepPurple)
	title := "Flipped hidden neurons, " + settingsText(rows.First(), "n")
	return recallPlot(title, slices.Concat(unclamped, clamped))
}

// partialCuesPlot shows recall from cues in which some inputs are unknown.
func partialCuesPlot(rows table.Rows) chart.Plot {
	names := map[string]string{
		"partial-held": "known inputs held",
		"partial":      "known inputs free",
	}
	series := corruptionCurvesByChoice(rows, "recovered", "noise", names)
	shadeInOrder(series, chart.Green)
	plot := recallPlot("Partial cues, "+settingsText(rows.First(), "n"), series)
	plot.X = chart.Axis{Label: "Unknown inputs (%)"}
	return plot
}

// errorPatternPlot shows a measure against the corruption, for each way to choose the wrong inputs.
func errorPatternPlot(subject string, rows table.Rows, measureName string) chart.Plot {
	colours := []color.RGBA{chart.Blue, chart.Orange, chart.Vermilion}
	series := measureCurves(rows, measureName, "corruption", "noise")
	if len(series) > 1 {
		series[1] = asOverlay(series[1]) // it lies on the first curve
	}
	for i := range series {
		series[i].Color = colours[i%len(colours)]
	}
	return chart.Plot{
		Title:  subject + ", " + settingsText(rows.First(), "n"),
		X:      columnAxis("corruption"),
		Y:      measureAxis(measured.Of(rows, measureName)),
		Series: series,
	}
}
