package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

const pointsPerMM = 72 / 25.4

// Automatic plots any result.
func Automatic(t stats.Result, choices plotblock.Plot) (*chart.Page, error) {
	if t.Has("pixel") && choices.IsZero() {
		return drawPictures(t)
	}
	l, err := chooseLayout(t, choices)
	if err != nil {
		return nil, err
	}
	sheet := chart.Sheet{Title: l.Title, Place: l.Legend, Height: l.HeightMM * pointsPerMM, Notes: slices.Clone(l.Caveats)}
	if l.Kind == plotblock.Heatmap {
		err = l.fillHeatmap(&sheet)
	} else {
		err = l.fillCurves(&sheet)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", t.Path, err)
	}
	// Shrunk to a column of 85 mm, the usual single panel still has text of 7 points.
	width, font := 180.0, 8.0
	if len(sheet.Panels) == 1 && l.WidthMM == 0 {
		width, font = 120, 10
	}
	sheet.Width, sheet.FontSize = cmp.Or(l.WidthMM, width)*pointsPerMM, cmp.Or(l.FontSize, font)
	page, err := sheet.Draw()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", t.Path, err)
	}
	return page, nil
}

// positions returns the distinct values of a column: numbers in increasing order, and words
// as they come.
func (l *layout) positions(column string) []table.Rows {
	if l.Quantity(column).IsName() {
		return l.Rows().GroupBy(column)
	}
	return l.Rows().Along(column)
}

// nominal returns an axis with a place for each of some values of a column, and the place of
// each value's text.
func (l *layout) nominal(column string, values []table.Rows) (chart.Axis, map[string]int) {
	q, places := l.Quantity(column), map[string]int{}
	axis := chart.Axis{Label: q.Label, Ordered: !q.IsName()}
	for i, rows := range values {
		name := l.show.valueText(rows[0], column)
		if q.Percent {
			name = strings.TrimSuffix(name, "%") // the label has the unit
		}
		axis.Names, places[rows[0].Text(column)] = append(axis.Names, name), i
		axis.Ordered = axis.Ordered && !math.IsNaN(rows[0].Float(column))
	}
	return axis, places
}

// scale returns the axis of a measure, before it is fitted.
func (l *layout) scale(m stats.Measure, logarithmic bool) chart.Axis {
	axis := measureAxis(m)
	if axis.Log = logarithmic; logarithmic {
		axis.Max = 0
	}
	if bp := slices.Contains(l.Values("decoder"), "bp"); bp && len(l.Values("decoder")) == 1 {
		axis.Label = strings.Replace(axis.Label, "(sweeps)", "(iterations)", 1)
	} else if bp {
		axis.Label = strings.Replace(axis.Label, "(sweeps)", "(sweeps; bp iterations)", 1)
	}
	return axis
}

// ends returns the ends of a range in the units of its axis, or else the given ones.
func ends(chosen []string, percent bool, low, high float64) (float64, float64, error) {
	values := []float64{low, high}
	for i, text := range chosen[:min(len(chosen), 2)] {
		if number, err := strconv.ParseFloat(text, 64); err == nil && percent && number > 1 {
			return 0, 0, fmt.Errorf("a range is written as in params; for %[1]s percent write %[1]s%%", text)
		} else if err == nil {
			values[i] = number * stats.Scale(percent)
		}
	}
	if !(values[1]-values[0] > 1e-9*math.Abs(values[0])) && chosen != nil {
		return 0, 0, fmt.Errorf("the range %v leaves nothing to show", chosen)
	}
	return values[0], values[1], nil
}

// finish gives a fitted axis the label and the range that the user chose.
func finish(axis *chart.Axis, label string, chosen []string, percent bool) (err error) {
	if axis.Label = cmp.Or(label, axis.Label); axis.Names == nil {
		axis.Min, axis.Max, err = ends(chosen, percent, axis.Min, axis.Max)
	} else if chosen != nil {
		err = fmt.Errorf("the axis %q has names in place of a scale, so it takes no range", axis.Label)
	}
	return err
}

const boundNote = "▽ No events: the 95% upper bound"
