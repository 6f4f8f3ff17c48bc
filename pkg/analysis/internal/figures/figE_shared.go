package figures

import (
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
var codeRateAxis = chart.Axis{Label: "Rate, 1 − N_{C}/N (bits per input)"}

// memoryBitsAxis shows how many memories a network has.
var memoryBitsAxis = logAxis("log₂ memories (bits)")

// coarseTitleOf returns the title of a panel from the coarse engine, which starts with the setting of one column.
func coarseTitleOf(rows table.Rows, column string) string {
	return settingsText(rows.First(), column) + ", " + coarseEngineTitle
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

// sizeCurvesByGirth returns a measure against size, with a colour for each value of a column. The girth of a graph is
// the length of its shortest cycle. Curves of girth 6 are dashed, and share one entry of the legend.
func sizeCurvesByGirth(rows table.Rows, measureName, colourColumn string) []chart.Series {
	var series []chart.Series
	groups := rows.GroupBy(colourColumn)
	for i, group := range groups {
		for _, sameGirth := range group.Along("girth") {
			name := settingsText(sameGirth[0], colourColumn)
			curve := styled(measureCurve(sameGirth, measureName, "n"), name, i, len(groups))
			if sameGirth[0].Int("girth") == 6 {
				curve = dashedAndUnnamed(curve)
			}
			series = append(series, curve)
		}
	}
	return append(series, dashedLegendEntry("girth 6"))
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

// drawLegendBelowPanels draws a legend of some number of lines below the last row of panels, for curves that leave
// no room inside them. The page must have less than a row to spare.
// The entries fill one column after another.
func drawLegendBelowPanels(page *chart.Page, entries []chart.Series, lines int) {
	const gap = 6
	left := float64(gap)
	panelsHeight := gridRowHeight * math.Floor(page.Height/gridRowHeight)
	for column := range slices.Chunk(entries, lines) {
		width, height := page.LegendSize(column)
		page.Legend(chart.Rect(left, panelsHeight+gap/2, width, height), column)
		left += width + gap
	}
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
