package figures

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// fillHeatmap gives a sheet a cell for each point. Cells are equal in size, however their values
// are spaced.
func (l *layout) fillHeatmap(sheet *chart.Sheet) error {
	x, columns, xErr := l.cellAxis(l.x, l.XLabel, l.XRange)
	y, rows, yErr := l.cellAxis(l.y, l.YLabel, l.YRange)
	if err := cmp.Or(xErr, yErr); err != nil {
		return err
	}
	var values []float64
	notes := map[string]bool{}
	for _, group := range l.Rows().GroupBy(l.panels...) {
		panel := chart.Panel{Title: l.show.settingsText(group[0], l.panels...)}
		for _, point := range group.GroupBy(l.x, l.y) {
			column, inX := columns[point[0].Text(l.x)]
			row, inY := rows[point[0].Text(l.y)]
			if !inX || !inY {
				continue
			}
			e := l.measure.Estimate(point).Times(stats.Scale(l.measure.Percent))
			panel.Cells, values = append(panel.Cells, chart.Cell{Column: column, Row: row, Value: e.Value, High: e.High}), append(values, e.Value)
			switch zero := l.LogZ && e.Value == 0; {
			case zero && e.High > 0:
				notes[boundNote], values = true, append(values, e.High)
			case zero:
				notes["▽ Zero"] = true
			case math.IsNaN(e.Value) || l.LogZ && e.Value < 0:
				notes["Grey cells have no value on this scale."] = true
			case l.measure.Expected(point):
				notes["Some values are expectations, not counts."] = true
			}
		}
		sheet.Panels = append(sheet.Panels, panel)
	}
	scale := l.scale(l.measure, l.LogZ)
	scale.Fit(values)
	sheet.X, sheet.Y, sheet.Scale, sheet.Notes = x, y, &scale, append(sheet.Notes, slices.Sorted(maps.Keys(notes))...)
	return finish(&scale, l.ZLabel, l.ZRange, l.measure.Percent)
}

func (l *layout) cellAxis(column, label string, chosen []string) (chart.Axis, map[string]int, error) {
	percent := l.Quantity(column).Percent
	low, high, err := ends(chosen, percent, -math.MaxFloat64, math.Inf(1))
	values := slices.DeleteFunc(l.positions(column), func(rows table.Rows) bool {
		value := rows[0].Float(column) * stats.Scale(percent)
		return value < low || value > high
	})
	if err == nil && len(values) == 0 {
		err = fmt.Errorf("no value of %s lies in the range %v", column, chosen)
	}
	axis, places := l.nominal(column, values)
	axis.Label = cmp.Or(label, axis.Label)
	return axis.Cells(), places, err
}
