package figures

import (
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// FORWARDER: use valueText.
func value(row table.Row, column string) string { return valueText(row, column) }

// FORWARDER: use tickText.
func number(row table.Row, column string) string { return tickText(row, column) }

// FORWARDER: use settingsText.
func caption(row table.Row, columns ...string) string { return settingsText(row, columns...) }

// FORWARDER: use columnAxis, or logColumnAxis.
func axisOf(column string) chart.Axis { return columnAxis(column) }

// FORWARDER: use measureCurve.
func curve(rows table.Rows, measure, x string) chart.Series { return measureCurve(rows, measure, x) }

// FORWARDER: use measureCurves.
func curves(rows table.Rows, measure, x string, by ...string) []chart.Series {
	return measureCurves(rows, measure, x, by...)
}

// FORWARDER: use corruptionCurvesByChoice.
func byValue(rows table.Rows, measure, by string, names ...string) []chart.Series {
	renamed := map[string]string{}
	for pair := range slices.Chunk(names, 2) {
		renamed[pair[0]] = pair[1]
	}
	return corruptionCurvesByChoice(rows, measure, by, renamed)
}

// FORWARDER: use horizontalLine.
func level(name string, y, from, to float64) chart.Series { return horizontalLine(name, y, from, to) }

// FORWARDER: use panelGrid.
type grid = panelGrid

// FORWARDER: use gridRowHeight.
const gridRow = gridRowHeight

// FORWARDER: use newPanelGrid.
func newGrid(rows int) panelGrid { return newPanelGrid(rows) }

// FORWARDER: use startPanel.
func (g panelGrid) cell(i int) chart.Box { return g.startPanel(i) }

// FORWARDER: use mustHave.
func (n need) with(shape string, fits func(table.Rows) bool) need { return n.mustHave(shape, fits) }

// FORWARDER: use rowsUpTo.
func upTo(rows table.Rows, column string, limit float64) table.Rows {
	return rowsUpTo(rows, column, limit)
}

// FORWARDER: use spreadAcross.
func row(left, y, width float64, count int) []chart.Point { return spreadAcross(left, y, width, count) }

// FORWARDER: use outlinePen.
var outline = outlinePen

// FORWARDER: use centredNote.
var note = centredNote
