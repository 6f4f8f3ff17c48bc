package figures

import (
	"fmt"

	"example.com/acam/pkg/analysis/internal/chart"
)

// mostLegendEntries is the number of series beyond which the legend names only every second one, or third, and so on.
const mostLegendEntries = 14

// boundNote explains how a rate of zero is drawn on a logarithmic scale.
const boundNote = "▽ No events: the 95% upper bound"

// addLogAxisNotes explains what has become of the values that a logarithmic axis cannot show.
func addLogAxisNotes(sheet *chart.Sheet, curves []chart.Series) {
	var hasBounds, hasZeros, hasValuesOffAxis bool
	for _, curve := range curves {
		for i := range curve.X {
			if sheet.X.Log && curve.X[i] <= 0 {
				hasValuesOffAxis = true
			}
			if !sheet.Y.Log {
				continue
			}
			switch {
			case curve.Y[i] < 0:
				hasValuesOffAxis = true
			case curve.Y[i] == 0 && curve.High[i] > 0:
				hasBounds = true
			case curve.Y[i] == 0:
				hasZeros = true
			}
		}
	}
	if hasBounds {
		sheet.Notes = append(sheet.Notes, boundNote)
	}
	if hasZeros {
		sheet.Notes = append(sheet.Notes, "▽ at the foot of the axis: zero")
	}
	if hasValuesOffAxis {
		sheet.Notes = append(sheet.Notes, "Values of zero or less have no place on a logarithmic axis.")
	}
}

// addLegend names the curves that can be seen within the sheet's axes, and adds notes on those that it leaves out.
// It takes the curves of each series, from all panels.
func addLegend(sheet *chart.Sheet, curvesOfSeries [][]chart.Series) {
	var visibleSeries [][]chart.Series
	for _, curves := range curvesOfSeries {
		entries := legendEntries(sheet, curves)
		if len(entries) > 0 {
			visibleSeries = append(visibleSeries, entries)
		}
	}
	if len(visibleSeries) == 0 {
		return
	}
	stride := divideRoundingUp(len(visibleSeries), mostLegendEntries)
	for i := 0; i < len(visibleSeries); i += stride {
		sheet.Legend = append(sheet.Legend, visibleSeries[i]...)
	}

	invisible := len(curvesOfSeries) - len(visibleSeries)
	if invisible > 0 {
		note := fmt.Sprintf("%d of the %d curves have no values to show.", invisible, len(curvesOfSeries))
		sheet.Notes = append(sheet.Notes, note)
	}
	if stride > 1 && sheet.Place != "none" {
		sheet.Notes = append(sheet.Notes, fmt.Sprintf("The legend names one in %d of the curves.", stride))
	}
}

// legendEntries returns the first visible curve of each name.
func legendEntries(sheet *chart.Sheet, curves []chart.Series) []chart.Series {
	var entries []chart.Series
	listed := map[string]bool{}
	for _, curve := range curves {
		if !listed[curve.Name] && chart.Shows(sheet.X, sheet.Y, curve) {
			entries = append(entries, curve)
			listed[curve.Name] = true
		}
	}
	return entries
}
