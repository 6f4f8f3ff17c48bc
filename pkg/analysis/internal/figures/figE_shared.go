package figures

import (
	"image/color"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file holds what several of the extras share.

// The values of the column "engine". The coarse engine is approximate, and "auto" chooses an exact one.
const (
	coarseEngine = "coarse"
	exactEngine  = "auto"
)

// coarseEngineTitle warns that a panel's data are approximate.
const coarseEngineTitle = "coarse engine (approximate)"

// exactEngineName is what legends call the rings beside such data.
const exactEngineName = "exact engine"

// thresholdLabel is the label of the threshold: the corruption that half of the recalls survive. Some panels work it
// out from recall results, which declare no such measure.
const thresholdLabel = "Threshold (% of inputs)"

// Results that more than one extra draws.
var (
	needThresholdsByRate = needResult("figE7_rate", "threshold", "input_degree", "constraint_ratio")
	needCliqueSizes      = needResult("figE5_clique", "clique", "vertices", "corruption")
	needTunedCliques     = needResult("figE15_tuned", "clique", "vertices", "tuned_for", "corruption")
)

// codeRateAxis is the horizontal axis of thresholdsByRate.
var codeRateAxis = chart.Axis{Label: "Rate, 1 − nodes / inputs (bits per input)"}

// memoryBitsAxis shows how many memories a network has.
var memoryBitsAxis = logAxis("log₂ memories (bits)")

// codeRateText returns the rate of a row's ensemble as a title shows it, such as "rate 0.05".
func codeRateText(row table.Row) string {
	return "rate " + chart.Number(1-row.Float("constraint_ratio"))
}

// recallTimeAxis is the vertical axis of recallTimeCurves.
var recallTimeAxis = logAxis("Mean time (sweeps)")

// recallTimeCurves returns the mean time of the recalls that succeed, with a curve for each value of a column. A few
// long recalls skew the mean, so its usual intervals are replaced by those of its logarithm.
func recallTimeCurves(rows table.Rows, xColumn, curveColumn string) []chart.Series {
	recallTime := measured.Of(rows, "recall_time")
	logRecallTime := func(sample table.Rows) float64 {
		return math.Log(recallTime.Estimate(sample).Value)
	}
	curves := measureCurves(rows, "recall_time", xColumn, curveColumn)
	for k, group := range rows.GroupBy(curveColumn) {
		for i, point := range group.Along(xColumn) {
			logarithm := stats.Jackknife(point, logRecallTime)
			curves[k].Low[i] = math.Exp(logarithm.Low)
			curves[k].High[i] = math.Exp(logarithm.High)
		}
	}
	return curves
}

// roundedOutwards returns a fitted linear axis with its ends moved out to multiples of a step.
func roundedOutwards(axis chart.Axis, step float64) chart.Axis {
	axis.Min = step * math.Floor(axis.Min/step)
	axis.Max = step * math.Ceil(axis.Max/step)
	return axis
}

// thresholdInPercent returns the threshold of one point of a threshold result.
func thresholdInPercent(point table.Rows) stats.Estimate {
	return measured.Of(point, "threshold").Estimate(point).Times(100)
}

// thresholdsByRate returns the threshold against the rate, with a curve for each input degree.
func thresholdsByRate(rows table.Rows) []chart.Series {
	series := measureCurves(rows, "threshold", "constraint_ratio", "input_degree")
	for _, curve := range series {
		for i, constraintRatio := range curve.X {
			curve.X[i] = 1 - constraintRatio
		}
	}
	return series
}

// halfRecoveredBySize returns the threshold against size, from a recall result. For each size, it is the corruption,
// in percent, at which the fraction recovered crosses one half.
func halfRecoveredBySize(rows table.Rows) chart.Series {
	recovered := measured.Of(rows, "recovered")
	var thresholds chart.Series
	for _, size := range rows.Along("n") {
		crossing := recovered.Crossing(size, "corruption", 0.5)
		addPoint(&thresholds, size[0].Float("n"), crossing.Times(100))
	}
	return thresholds
}

// dashedAndUnnamed returns a curve as the dashed companion of a solid one, which names their colour in the legend.
func dashedAndUnnamed(curve chart.Series) chart.Series {
	curve.Name = ""
	curve.Line = chart.Broken
	return curve
}

// dashedLegendEntry returns an empty series that tells the legend what dashed curves of any colour mean.
func dashedLegendEntry(name string) chart.Series {
	return chart.Series{Name: name, Color: chart.Grey, Line: chart.Broken}
}

// legendLineHeight is the room that a page needs for each line of a legend outside its panels.
const legendLineHeight = 10

// drawLegendBelowPanels draws a legend of some number of lines below the last row of panels, for curves that leave
// no room inside them. The page must have less than a row to spare.
func drawLegendBelowPanels(page *chart.Page, entries []chart.Series, lines int) {
	const gap = 3
	panelsHeight := gridRowHeight * math.Floor(page.Height/gridRowHeight)
	drawCentredLegend(page, chart.At(page.Width/2, panelsHeight+gap), entries, lines)
}

// drawLegendUnder draws a legend of some number of lines under the axis of a data area. It is centred on the area
// together with its margins.
func drawLegendUnder(page *chart.Page, area chart.Box, entries []chart.Series, lines int) {
	left := area.X - panelLeftMargin/2
	right := area.X + area.W + panelRightMargin
	top := area.Y + area.H + panelBottomMargin
	drawCentredLegend(page, chart.At((left+right)/2, top), entries, lines)
}

// drawCentredLegend draws a legend from the middle of its upper edge. The entries fill one column after another.
func drawCentredLegend(page *chart.Page, top chart.Point, entries []chart.Series, lines int) {
	const gap = 8
	columns := slices.Collect(slices.Chunk(entries, lines))
	totalWidth := -float64(gap)
	for _, column := range columns {
		width, _ := page.LegendSize(column)
		totalWidth += width + gap
	}
	left := top.X - totalWidth/2
	for _, column := range columns {
		width, height := page.LegendSize(column)
		page.Legend(chart.Rect(left, top.Y, width, height), column)
		left += width + gap
	}
}

// startLoweredPanel is startPanel for a panel that makes way for a legend above it.
func (g panelGrid) startLoweredPanel(panel int, drop float64) chart.Box {
	area := g.area(panel)
	area.Y += drop
	writePanelLetter(g.Page, panelLetter(panel), area.X-panelLeftMargin, area.Y-panelTopMargin)
	return area
}

// dodgeWithin sets some series of a plot side by side, if their error bars overprint.
func dodgeWithin(plot chart.Plot, series []chart.Series) {
	chart.FitAxes(&plot.X, &plot.Y, plot.Series)
	chart.Dodge(plot.X, plot.Y, series)
}

// dodged returns a plot whose series stand side by side, if their error bars overprint.
func dodged(plot chart.Plot) chart.Plot {
	dodgeWithin(plot, plot.Series)
	return plot
}

// withoutLegend returns a plot whose legend the caller draws.
func withoutLegend(plot chart.Plot) chart.Plot {
	plot.NoLegend = true
	return plot
}

// deepPurple is dark enough that its lightest shade still shows in print.
var deepPurple = color.RGBA{R: 0xa8, G: 0x3c, B: 0x96, A: 0xff}

// shadeInOrder colours some curves in shades of one colour, from light to dark. It suits curves of one thing at
// increasing values of a setting.
func shadeInOrder(curves []chart.Series, colour color.RGBA) {
	const mostWhite, mostBlack = 0.4, 0.6
	for i := range curves {
		darkness := float64(i) / float64(max(1, len(curves)-1))
		if darkness < 0.5 {
			curves[i].Color = chart.Mix(colour, chart.White, mostWhite*(1-2*darkness))
		} else {
			curves[i].Color = chart.Mix(colour, chart.Black, mostBlack*(2*darkness-1))
		}
	}
}

// asOverlay returns a curve in thin black dashes with crosses, which let a curve beneath it show through.
func asOverlay(curve chart.Series) chart.Series {
	curve.Color = chart.Black
	curve.Marker = chart.Cross
	curve.Line = chart.Broken
	curve.Width = 0.7
	return curve
}

// dashedVerticalLine returns a grey line of some width that marks a value of x.
func dashedVerticalLine(x, fromY, toY, width float64) chart.Series {
	return chart.Series{
		X:     []float64{x, x},
		Y:     []float64{fromY, toY},
		Color: chart.Grey,
		Line:  chart.Broken,
		Width: width,
	}
}

// asRings returns a series drawn as rings that no line joins. In the extras, rings are results of the exact engine.
func asRings(series chart.Series) chart.Series {
	series.Marker = chart.Ring
	series.Line = chart.Unjoined
	return series
}
