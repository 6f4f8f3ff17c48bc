package figures

import (
	"image/color"
	"strings"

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

// drawColumn writes a column of a table beside the frame, from its left edge. It has a cell for each row, and above
// them a heading, which may have two lines.
func (f forest) drawColumn(page *chart.Page, frame chart.Frame, left float64, heading string, cells []string) {
	const padding, lineHeight = 2, 8
	style := chart.Left.Sized(7)
	lines := strings.Split(heading, "\n")
	for i, line := range lines {
		linesBelow := float64(len(lines) - 1 - i)
		page.Text(chart.At(left+padding, frame.Box.Y-padding-lineHeight*(linesBelow+0.5)), style, line)
	}
	for row, cell := range cells {
		page.Text(chart.At(left+padding, f.levelOf(frame, float64(row))), style, cell)
	}
}

// shadeAlternateRows leads the eye from a table, which begins at left, to the estimates in the frame.
func (f forest) shadeAlternateRows(page *chart.Page, frame chart.Frame, left float64) {
	shade := color.NRGBA{A: 16} // a translucent black, since the estimates are drawn already
	width := frame.Box.X + frame.Box.W - left
	for row := 0; row < f.rows; row += 2 {
		top := f.levelOf(frame, float64(row)-0.5)
		bottom := f.levelOf(frame, float64(row)+0.5)
		page.Rectangle(chart.Rect(left, top, width, bottom-top), shade, chart.Pen{})
	}
}

// levelOf returns the distance of a row from the top of the page.
func (f forest) levelOf(frame chart.Frame, row float64) float64 {
	return frame.At(f.axis.Min, f.heightOf(row)).Y
}
