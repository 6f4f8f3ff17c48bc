package figures

import (
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/analysis/internal/chart"
)

// forest is a forest plot: it lists estimates with their intervals from the top down, along a common horizontal axis.
// Its rows are numbered from 0 at the top.
type forest struct {
	title  string
	axis   chart.Axis
	rows   int
	series []chart.Series
}

// forestSeries returns an empty series for estimates, in the style of number index among count series.
func forestSeries(name string, index, count int) chart.Series {
	return styled(chart.Series{Line: chart.Unjoined}, name, index, count)
}

// heightOf returns the place of a row on the vertical axis, which runs upwards.
func (f forest) heightOf(row float64) float64 {
	return float64(f.rows-1) - row
}

// addEstimate adds an estimate to a series, in a row or between two.
func (f forest) addEstimate(series *chart.Series, row float64, estimate stats.Estimate) {
	addXY(series, estimate.Value, f.heightOf(row))
	addHorizontalInterval(series, estimate)
}

// draw draws the plot, without a legend or the names of its rows.
func (f forest) draw(page *chart.Page, area chart.Box) chart.Frame {
	unnamedRows := chart.Axis{Names: make([]string, f.rows), Bare: true}
	return page.Plot(area, chart.Plot{
		Title:    f.title,
		X:        f.axis,
		Y:        unnamedRows,
		Series:   f.series,
		NoLegend: true,
	})
}

// drawRowNames writes the names of the rows to the left of the frame in which the plot was drawn.
func (f forest) drawRowNames(page *chart.Page, frame chart.Frame, names []string) {
	const gap = 5
	style := chart.Right.Sized(6.5)
	for row, name := range names {
		y := frame.At(f.axis.Min, f.heightOf(float64(row))).Y
		page.Text(chart.At(frame.Box.X-gap, y), style, name)
	}
}
