package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var figE1 = Figure{
	Name:  "figE1",
	Title: "Extra 1. Weak constraints",
	Caption: "Recall when the constraints are weak. A node permits some configurations of its inputs, and a neighbour " +
		"is a configuration one flip away from a permitted one. Parity forbids every neighbour, but a weak node " +
		"forbids each only with probability p. The input degree is the number of nodes that watch an input. (a) " +
		"The fraction of trials that end exactly in the stored state, with the colours of (b). (b) The mean " +
		"number of wrong inputs at the end of all trials. (c) The same number for runs that start in the stored " +
		"state. It grows in proportion to N, unless the input degree grows too. At input degree 5, the paper's " +
		"argument needs p > 5/6. All panels have the same rate, or bits stored per input. The paper does not say " +
		"how to build weak nodes, so the construction is ours. Bars are 95% intervals.",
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
	recall := weakConstraintsPlot("Exact recall", byStrength, "recovered")
	panels.Plot(panels.startPanel(0), withoutLegend(recall)) // the legend of the next panel serves both
	panels.Plot(panels.startPanel(1), weakConstraintsErrorsPlot(byStrength))
	if bySize != nil {
		drawWeakConstraintsBySize(panels.Page, panels.acrossBothColumns(panels.startPanel(2)), bySize)
	}
	return panels.Page
}

// weakConstraintsPlot shows a measure against the strength of the constraints, for each input degree.
func weakConstraintsPlot(subject string, rows table.Rows, measureName string) chart.Plot {
	return chart.Plot{
		Title:  subject + ", " + settingsText(rows.First(), "n", "corruption"),
		X:      chart.Axis{Label: "Probability that a neighbour is forbidden, p"},
		Y:      measureAxis(measured.Of(rows, measureName)),
		Series: curvesByInputDegree(rows, measureName, "forbid_probability"),
	}
}

// weakConstraintsErrorsPlot shows the inputs that stay wrong, beside those that the cue began with.
func weakConstraintsErrorsPlot(rows table.Rows) chart.Plot {
	plot := weakConstraintsPlot("What stays wrong", rows, "final_errors")
	cueErrors := rows.Sum("initial_errors") / rows.Sum("trials")
	leastProbability := plot.Series[0].X[0]
	plot.Series = append(plot.Series, horizontalLine("wrong inputs in the cue", cueErrors, leastProbability, 1))
	return plot
}

// drawWeakConstraintsBySize shows the inputs that go wrong against the size of the network, with a legend at its right.
// Where the input degree changes along a curve, it is written below each point.
func drawWeakConstraintsBySize(page *chart.Page, area chart.Box, rows table.Rows) {
	const legendGap = 12
	groups := rows.GroupBy("label", "forbid_probability")
	var series []chart.Series
	for i, group := range groups {
		series = append(series, weakConstraintsSizeCurve(group, i))
	}

	legendWidth, legendHeight := page.LegendSize(series)
	area.W -= legendWidth + legendGap
	frame := page.Plot(area, chart.Plot{
		Title:    "Runs that start in the stored state, " + codeRateText(rows.First()),
		X:        logSizeAxis(),
		Y:        logAxis(measured.Of(rows, "final_errors").Label),
		Series:   series,
		NoLegend: true,
	})
	legendTop := area.Y + (area.H-legendHeight)/2
	page.Legend(chart.Rect(area.X+area.W+legendGap, legendTop, legendWidth, legendHeight), series)
	for i, group := range groups {
		if hasGrowingDegree(group) {
			drawInputDegrees(page, frame, group, series[i])
		}
	}
}

func hasGrowingDegree(rows table.Rows) bool {
	return countDistinct(rows, "input_degree") > 1
}

// weakConstraintsSizeCurve returns curve number index of the panel against size. A fixed input degree has its usual
// style, in a lighter shade for each later curve. A growing one has a colour that stands for no degree.
func weakConstraintsSizeCurve(rows table.Rows, index int) chart.Series {
	const lightening = 0.5
	curve := measureCurve(rows, "final_errors", "n")
	curve.Name = "p = " + valueText(rows.First(), "forbid_probability") + ", "
	if hasGrowingDegree(rows) {
		curve.Name += "input degree grows with N"
		curve.Color = chart.Vermilion
		curve.Marker = chart.Disc
		return curve
	}
	curve = styledByInputDegree(curve, rows.First())
	curve.Name += settingsText(rows.First(), "input_degree")
	for range index {
		curve.Color = chart.Mix(curve.Color, chart.White, lightening)
	}
	return curve
}

// drawInputDegrees writes the input degree of each size below its point of a curve.
func drawInputDegrees(page *chart.Page, frame chart.Frame, rows table.Rows, curve chart.Series) {
	const rightward, downward = 4, 6
	for i, size := range rows.Along("n") {
		if curve.Y[i] > 0 {
			at := frame.At(curve.X[i], curve.Y[i]).Add(rightward, downward)
			page.Text(at, chart.Left.Sized(7).In(curve.Color), "degree "+valueText(size.First(), "input_degree"))
		}
	}
}
