package figures

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// fillCurves gives a sheet a curve for each series in each panel.
func (l *layout) fillCurves(sheet *chart.Sheet) error {
	x, places := l.horizontal()
	y := l.scale(l.measure, l.LogY)
	if l.Kind == plotblock.Distribution {
		y = l.scale(stats.Measure{Label: "Fraction " + l.measure.Count + " by then", Rate: true}, l.LogY)
	}
	styles, numbers, err := l.styles()
	if err != nil {
		return err
	}
	var all []chart.Series
	var owners []int // the style of each
	for _, rows := range l.Rows().GroupBy(l.panels...) {
		panel := chart.Panel{Title: l.show.settingsText(rows[0], l.panels...)}
		for _, group := range rows.GroupBy(l.series...) {
			i := numbers[group[0].Describe(l.series)]
			for _, s := range l.trace(styles[i], group, places) {
				for k := range s.X {
					if places != nil { // side by side at each name
						s.X[k] += (float64(i) - float64(len(styles)-1)/2) * min(0.06, 0.5/float64(len(styles)))
					}
				}
				panel.Series, owners = append(panel.Series, s), append(owners, i)
			}
		}
		sheet.Panels, all = append(sheet.Panels, panel), append(all, panel.Series...)
	}
	chart.FitAxes(&x, &y, all)
	percent := l.against != nil && l.against.Percent || l.against == nil && l.x != "" && l.Quantity(l.x).Percent
	err = cmp.Or(finish(&x, l.XLabel, l.XRange, percent), finish(&y, l.YLabel, l.YRange, l.measure.Percent))
	sheet.X, sheet.Y = x, y
	l.explain(sheet, all, owners, len(styles))
	return err
}

// horizontal returns the x axis and, if it has names in place of a scale, their places.
func (l *layout) horizontal() (chart.Axis, map[string]int) {
	switch {
	case l.Kind == plotblock.Distribution:
		return l.scale(stats.Measure{Label: l.measure.AlongLabel}, true), nil
	case l.against != nil:
		return l.scale(*l.against, l.LogX), nil
	}
	values := l.positions(l.x)
	axis, places := l.nominal(l.x, values)
	if l.numeric(l.x) && len(values) > 1 {
		whole := !l.Quantity(l.x).Percent && !strings.ContainsAny(strings.Join(l.Values(l.x), ""), ".e")
		axis, places = chart.Axis{Label: axis.Label, Log: l.LogX, Whole: whole}, nil
	}
	for _, name := range l.paired {
		var texts []string
		for _, rows := range values {
			texts = append(texts, l.show.valueText(rows[0], name))
		}
		if len(texts) > 8 {
			texts = []string{texts[0], "…", texts[len(texts)-1]}
		}
		axis.Label += "; with " + cmp.Or(l.Quantity(name).Symbol, name) + " = " + strings.Join(texts, ", ")
	}
	return axis, places
}

// styles returns an empty series for each combination of the series' columns, and the number
// of each combination.
func (l *layout) styles() (styles []chart.Series, numbers map[string]int, err error) {
	groups := l.Rows().GroupBy(l.series...)
	if len(l.Labels) > len(groups) {
		return nil, nil, fmt.Errorf("there are %d labels for %d curves", len(l.Labels), len(groups))
	}
	numbers = map[string]int{}
	for i, rows := range groups {
		s := styled(chart.Series{}, l.show.settingsText(rows[0], l.series...), i, len(groups))
		if i < len(l.Labels) {
			s.Name = l.Labels[i]
		}
		if len(l.Colors) > 0 {
			_, _ = fmt.Sscanf(l.Colors[i%len(l.Colors)], "#%02x%02x%02x", &s.Color.R, &s.Color.G, &s.Color.B) // a config has checked it
		}
		styles, numbers[rows[0].Describe(l.series)] = append(styles, s), i
	}
	return styles, numbers, nil
}

// trace returns the curve of some rows and then, if some of its values are only expectations,
// a dashed one of those.
func (l *layout) trace(style chart.Series, rows table.Rows, places map[string]int) []chart.Series {
	if l.Kind == plotblock.Distribution {
		return []chart.Series{l.distribution(style, rows)}
	}
	points := rows.Along(l.x)
	if math.IsNaN(points[0][0].Float(l.x)) || l.Quantity(l.x).IsName() { // words have no order, but numbers up to infinity do
		style.Line = chart.Unjoined
	}
	if len(points) > mostMarkedPoints && style.Line != chart.Unjoined {
		style.Marker = chart.NoMarker
	}
	both := []chart.Series{style, style}
	both[1].Name, both[1].Marker, both[1].Line = strings.TrimPrefix(style.Name+", expected", ", "), chart.Ring, max(style.Line, chart.Broken)
	for _, point := range points {
		s := &both[0]
		if l.measure.Expected(point) {
			s = &both[1]
		}
		x := point[0].Float(l.x) * stats.Scale(l.Quantity(l.x).Percent)
		if places != nil {
			x = float64(places[point[0].Text(l.x)])
		} else if l.against != nil {
			e := l.against.Estimate(point).Times(stats.Scale(l.against.Percent))
			x, s.Left, s.Right = e.Value, append(s.Left, e.Low), append(s.Right, e.High)
		}
		addPoint(s, x, l.measure.Estimate(point).Times(stats.Scale(l.measure.Percent)))
	}
	if both[0].Band = style.Marker == chart.NoMarker && l.against == nil; both[1].X == nil {
		return both[:1]
	}
	both[0].Name = strings.TrimPrefix(style.Name+", counted", ", ")
	return both
}

// distribution returns the share of all trials that have counted by each time, at up to 100
// of the times seen.
func (l *layout) distribution(s chart.Series, rows table.Rows) chart.Series {
	sample, instances := l.measure.Sample(rows), rows.GroupBy(table.InstanceColumn)
	s.Marker, s.Band = chart.NoMarker, true
	times := slices.Compact(sample)
	shown, before := min(len(times), 100), stats.Exact(0)
	for i := range shown {
		time := times[i*(len(times)-1)/max(1, shown-1)]
		if shown == len(times) && (i > 0 || !l.LogY) { // every step is drawn
			addPoint(&s, time, before)
		}
		before = l.measure.Below(instances, time, true)
		addPoint(&s, time, before)
	}
	return s
}

// explain gives the sheet a legend of the curves that it shows, and notes on what it does not.
func (l *layout) explain(sheet *chart.Sheet, all []chart.Series, owners []int, styles int) {
	shown, zeros, bounds, offAxis := make([][]chart.Series, styles), false, false, false
	for k, s := range all {
		if listed := shown[owners[k]]; chart.Shows(sheet.X, sheet.Y, s) && !slices.ContainsFunc(listed, func(other chart.Series) bool { return other.Name == s.Name }) {
			shown[owners[k]] = append(listed, s)
		}
		for i := range s.X {
			zero := sheet.Y.Log && s.Y[i] == 0
			zeros, bounds = zeros || zero && !(s.High[i] > 0), bounds || zero && s.High[i] > 0
			offAxis = offAxis || sheet.X.Log && s.X[i] <= 0 || sheet.Y.Log && s.Y[i] < 0
		}
	}
	shown = slices.DeleteFunc(shown, func(series []chart.Series) bool { return series == nil })
	every := max(1, (len(shown)+mostLegendEntries-1)/mostLegendEntries)
	for i := 0; i < len(shown); i += every {
		sheet.Legend = append(sheet.Legend, shown[i]...)
	}
	for _, note := range []struct {
		due  bool
		text string
	}{
		{bounds, boundNote},
		{zeros, "▽ at the foot of the axis: zero"},
		{offAxis, "Values of zero or less have no place on a logarithmic axis."},
		{len(shown) < styles && len(shown) > 0, fmt.Sprintf("%d of the %d curves have no values to show.", styles-len(shown), styles)},
		{every > 1 && l.Legend != "none", fmt.Sprintf("The legend names one in %d of the curves.", every)},
	} {
		if note.due {
			sheet.Notes = append(sheet.Notes, note.text)
		}
	}
}
