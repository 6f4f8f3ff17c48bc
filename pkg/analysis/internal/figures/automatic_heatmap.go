package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// fillHeatmap gives a sheet its axes, a cell for each point in each panel, and a scale of colours. The cells are equal
// in size, however their values are spaced.
func (l *layout) fillHeatmap(sheet *chart.Sheet) error {
	xAxis, xPlaces, err := l.axisOfCells(l.x, l.choices.XLabel, l.choices.XRange)
	if err != nil {
		return err
	}
	yAxis, yPlaces, err := l.axisOfCells(l.y, l.choices.YLabel, l.choices.YRange)
	if err != nil {
		return err
	}
	sheet.X = xAxis
	sheet.Y = yAxis

	var notes []string
	for _, panelRows := range l.rows.GroupBy(l.panels...) {
		panel := chart.Panel{Title: l.labels.settingsText(panelRows[0], l.panels...)}
		for _, point := range l.measure.WithEndedTrials(panelRows.GroupBy(l.x, l.y)) {
			column, inXRange := xPlaces[point[0].Text(l.x)]
			row, inYRange := yPlaces[point[0].Text(l.y)]
			if !inXRange || !inYRange {
				continue
			}
			estimate := estimateAt(point, l.measure)
			cell := chart.Cell{Column: column, Row: row, Value: estimate.Value, High: estimate.High}
			panel.Cells = append(panel.Cells, cell)

			note := l.noteOnCell(cell, point)
			if note != "" && !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
		sheet.Panels = append(sheet.Panels, panel)
	}
	slices.Sort(notes)
	sheet.Notes = append(sheet.Notes, notes...)
	return l.addColourScale(sheet)
}

// axisOfCells returns an axis with a cell for each value of a column that lies in the range that the user chose.
func (l *layout) axisOfCells(column, label string, ends []string) (chart.Axis, valuePlaces, error) {
	choices := axisChoices{ends: ends, percent: l.isPercent(column)}
	low, high, err := choices.chosenRange(-math.MaxFloat64, math.Inf(1))
	if err != nil {
		return chart.Axis{}, nil, err
	}
	var inRange []table.Rows
	for _, rows := range l.rowsAtEachValue(column) {
		value := rows[0].Float(column) * stats.Scale(choices.percent)
		if value < low || value > high { // a word is neither, and so always stays
			continue
		}
		inRange = append(inRange, rows)
	}
	if len(inRange) == 0 {
		return chart.Axis{}, nil, fmt.Errorf("no value of %s lies in the range %v", column, ends)
	}
	axis, places := l.axisOfNames(column, inRange)
	axis.Label = cmp.Or(label, axis.Label)
	return axis.Cells(), places, nil
}

// showsBound reports whether a cell is a zero on a logarithmic scale, which is drawn in the colour of its upper bound.
func (l *layout) showsBound(cell chart.Cell) bool {
	return l.choices.LogZ && cell.Value == 0 && cell.High > 0
}

// noteOnCell returns what a reader must be told to understand the cell of a point, or "".
func (l *layout) noteOnCell(cell chart.Cell, point table.Rows) string {
	switch {
	case l.showsBound(cell):
		return upperBoundMark.note()
	case l.choices.LogZ && cell.Value == 0:
		return zeroMark.note()
	case math.IsNaN(cell.Value), l.choices.LogZ && cell.Value < 0:
		return "Grey cells have no value on this scale."
	case l.measure.Expected(point):
		return "Some values are expectations, not counts."
	default:
		return ""
	}
}

// addColourScale gives a sheet one scale for the cells of all its panels.
func (l *layout) addColourScale(sheet *chart.Sheet) error {
	var values []float64
	for _, panel := range sheet.Panels {
		for _, cell := range panel.Cells {
			values = append(values, cell.Value)
			if l.showsBound(cell) {
				values = append(values, cell.High)
			}
		}
	}
	scale := l.axisOfMeasure(l.measure, l.choices.LogZ)
	scale.Fit(values)
	sheet.Scale = &scale
	choices := axisChoices{label: l.choices.ZLabel, ends: l.choices.ZRange, percent: l.measure.Percent}
	return choices.applyTo(sheet.Scale)
}
