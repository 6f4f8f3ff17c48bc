package figures

import (
	"math"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file holds the names, results and curves that several of the extras share.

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

// thresholdInPercent returns the threshold of one point of a threshold result.
func thresholdInPercent(point table.Rows) stats.Estimate {
	return measured.Of(point, "threshold").Estimate(point).Times(100)
}

// thresholdsByRate returns the threshold against the rate, with a curve for each input degree.
func thresholdsByRate(rows table.Rows) []chart.Series {
	series := curvesByInputDegree(rows, "threshold", "constraint_ratio")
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
