package figures

import (
	"image/color"
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file holds the predictions that Extra 10 draws.

const uprightLineWidth = 0.8

// drawPredictedBoundary draws the threshold at each β across the phase diagram of some rows.
func drawPredictedBoundary(page *chart.Page, diagram chart.Frame, rows, predictions table.Rows) {
	const labelShift, labelDrop = 14, 3
	corruptions := newPhaseAxis(rows, "corruption")
	betas := newPhaseAxis(rows, "beta")
	var boundary []chart.Point
	for _, point := range predictions.Along("beta") {
		threshold := point.Mean("threshold")
		column, hasColumn := corruptions.placeOf(threshold)
		row, hasRow := betas.placeOf(point[0].Float("beta"))
		if threshold > 0 && hasColumn && hasRow {
			boundary = append(boundary, diagram.At(column, row))
		}
	}
	if len(boundary) < 2 {
		return
	}
	page.Line(chart.Solid(chart.White, 1), boundary...)
	middle := boundary[len(boundary)/2]
	page.Text(chart.At(middle.X+labelShift, middle.Y+labelDrop), leftNote.In(chart.White), theoryName)
}

// predictedStep marks the threshold of one β. There the recall of a large network falls from 1 to 0.
func predictedStep(prediction table.Rows, colour color.RGBA) chart.Series {
	step := dashedVerticalLine(thresholdInPercent(prediction).Value, 0, 1, uprightLineWidth)
	step.Color = colour
	return step
}

// predictedMelting returns the lifetime of a large network against β, and an upright line at the melting point,
// where that lifetime becomes infinite. The line spans the lifetimes of some measured curves.
func predictedMelting(predictions table.Rows, curves []chart.Series) []chart.Series {
	shortest, longest := math.Inf(1), 0.0
	for _, curve := range curves {
		for _, lifetime := range slices.DeleteFunc(slices.Clone(curve.Y), math.IsNaN) {
			shortest = min(shortest, lifetime)
			longest = max(longest, lifetime)
		}
	}
	meltingBeta := measured.Of(predictions, "melting_beta").Estimate(predictions).Value
	meltingPoint := dashedVerticalLine(meltingBeta, shortest, longest, uprightLineWidth)
	meltingPoint.Name = "melting point,\nby theory"
	lifetime := predictedCurve(predictions, "lifetime", "beta")
	lifetime.Name = ""
	return []chart.Series{lifetime, meltingPoint}
}

// predictedLifetimeLevels returns a short level line for each β of some rows at which a large network melts. The
// lines hold for infinite size, so they lie beyond the largest network, where they hide no data.
func predictedLifetimeLevels(predictions, rows table.Rows) []chart.Series {
	const start, end = 1.15, 1.6 // as multiples of the largest size
	lifetime := measured.Of(predictions, "lifetime")
	var levels []chart.Series
	for _, sameBeta := range rows.GroupBy("beta") {
		sweeps := lifetime.Estimate(predictions.Where("beta", sameBeta[0].Text("beta"))).Value
		if math.IsNaN(sweeps) {
			continue
		}
		largest := slices.Max(rows.Floats("n"))
		level := unnamedTheoryLine()
		addXY(&level, start*largest, sweeps)
		addXY(&level, end*largest, sweeps)
		levels = append(levels, level)
	}
	return levels
}
