package figures

import (
	"math"
	"slices"

	"example.com/acam/pkg/analysis/internal/chart"
)

// This file holds the legends that assembled figures place themselves, and entries that belong to no single curve.

// legendLineHeight is the room that a page needs for each line of a legend outside its panels.
const legendLineHeight = 10

// withoutLegend returns a plot whose legend the caller draws.
func withoutLegend(plot chart.Plot) chart.Plot {
	plot.NoLegend = true
	return plot
}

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

// drawLegendInLowerRight draws a legend at the right edge of a data area, some way above its horizontal axis.
func drawLegendInLowerRight(page *chart.Page, area chart.Box, entries []chart.Series, rise float64) {
	width, height := page.LegendSize(entries)
	left := area.X + area.W - width
	top := area.Y + area.H - height - rise
	page.Legend(chart.Rect(left, top, width, height), entries)
}

// dashedLegendEntry returns an empty series that tells the legend what dashed curves of any colour mean.
func dashedLegendEntry(name string) chart.Series {
	return chart.Series{Name: name, Color: chart.Grey, Line: chart.Broken}
}

// markerLegendEntry returns an empty series that tells the legend what a marker of any colour means.
func markerLegendEntry(name string, marker chart.Marker) chart.Series {
	return chart.Series{Name: name, Color: chart.Grey, Marker: marker, Line: chart.Unjoined}
}
