package figures

import (
	"fmt"
	"slices"

	"example.com/acam/pkg/analysis/internal/chart"
)

// mostLegendEntries is the number of series beyond which the legend names only every second one, or third, and so on.
const mostLegendEntries = 14

// noLegend is the place of the legend if the user wants none.
const noLegend = "none"

// specialMark is a marker that does not stand for a value.
type specialMark struct {
	marker  chart.Marker
	symbol  string // looks like the marker, for a note
	meaning string
}

var (
	upperBoundMark = specialMark{marker: chart.Bound, symbol: "▽", meaning: "none seen: 95% upper bound"}
	lowerBoundMark = specialMark{marker: chart.LowerBound, symbol: "△", meaning: "no end seen: 95% lower bound"}
	zeroMark       = specialMark{marker: chart.Zero, symbol: "∅", meaning: "zero, which is off the scale"}
)

// note explains the mark where there is no legend.
func (m specialMark) note() string { return m.symbol + " " + m.meaning }

// specialMarkAt returns the mark of point i of a curve, if it is a bound or a zero that a vertical axis cannot show.
func specialMarkAt(curve chart.Series, i int, y chart.Axis) (mark specialMark, isSpecial bool) {
	switch {
	case curve.Marker == chart.LowerBound:
		return lowerBoundMark, true
	case !y.Log || curve.Y[i] != 0:
		return specialMark{}, false
	case curve.High[i] > 0:
		return upperBoundMark, true
	default:
		return zeroMark, true
	}
}

// explainSpecialMarks adds each special mark of some curves to the legend, or to the notes if the user wants no legend.
func explainSpecialMarks(sheet *chart.Sheet, curves []chart.Series) {
	var marks []specialMark
	for _, curve := range curves {
		for i := range curve.X {
			mark, isSpecial := specialMarkAt(curve, i, sheet.Y)
			if isSpecial && !slices.Contains(marks, mark) {
				marks = append(marks, mark)
			}
		}
	}
	for _, mark := range marks {
		if sheet.Place == noLegend {
			sheet.Notes = append(sheet.Notes, mark.note())
			continue
		}
		entry := markerLegendEntry(mark.meaning, mark.marker)
		sheet.Legend = append(sheet.Legend, entry)
	}
}

// noteValuesOffAxes says so if a logarithmic axis has to leave out some points of the curves.
func noteValuesOffAxes(sheet *chart.Sheet, curves []chart.Series) {
	for _, curve := range curves {
		for i := range curve.X {
			if sheet.X.Log && curve.X[i] <= 0 || sheet.Y.Log && curve.Y[i] < 0 {
				sheet.Notes = append(sheet.Notes, "Values of zero or less have no place on a logarithmic axis.")
				return
			}
		}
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
	if stride > 1 && sheet.Place != noLegend {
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
