package figures

import (
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file holds the predictions that Extra 10 draws.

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

// predictedSteps marks the threshold at each β of some rows. There the recall of a large network falls from 1 to 0.
func predictedSteps(predictions, rows table.Rows) []chart.Series {
	var steps []chart.Series
	for _, sameBeta := range rows.GroupBy("beta") {
		point := predictions.Where("beta", sameBeta[0].Text("beta"))
		if len(point) == 0 {
			continue
		}
		step := unnamedTheoryLine()
		threshold := thresholdInPercent(point).Value
		addXY(&step, threshold, 0)
		addXY(&step, threshold, 1)
		steps = append(steps, step)
	}
	return append(steps, theoryLine())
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
	meltingPoint := unnamedTheoryLine()
	addXY(&meltingPoint, meltingBeta, shortest)
	addXY(&meltingPoint, meltingBeta, longest)
	return []chart.Series{predictedCurve(predictions, "lifetime", "beta"), meltingPoint}
}

// predictedLifetimeLevels returns a level line across the sizes of some rows, for each of their β at which a large
// network melts.
func predictedLifetimeLevels(predictions, rows table.Rows) []chart.Series {
	lifetime := measured.Of(predictions, "lifetime")
	var levels []chart.Series
	for _, sameBeta := range rows.GroupBy("beta") {
		sweeps := lifetime.Estimate(predictions.Where("beta", sameBeta[0].Text("beta"))).Value
		if math.IsNaN(sweeps) {
			continue
		}
		sizes := sameBeta.Floats("n")
		level := unnamedTheoryLine()
		addXY(&level, slices.Min(sizes), sweeps)
		addXY(&level, slices.Max(sizes), sweeps)
		levels = append(levels, level)
	}
	return append(levels, theoryLine())
}
