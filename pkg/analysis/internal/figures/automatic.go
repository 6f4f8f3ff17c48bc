package figures

import (
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/store"
	"example.com/acam/pkg/analysis/internal/chart"
)

// Automatic plots any result.
func Automatic(t *store.Table, choices store.Plot) (*chart.Page, error) {
	l, err := chooseLayout(t, choices)
	if err != nil {
		return nil, err
	}
	rows := t.Rows()
	x, y := l.axes(t, choices)

	var legend, all []chart.Series
	styleOf, seriesGroups := map[string]chart.Series{}, rows.GroupBy(l.series...)
	for i, group := range seriesGroups {
		style := styled(chart.Series{}, caption(group[0], l.series...), i, len(seriesGroups))
		styleOf[style.Name] = style
		if every := (len(seriesGroups) + mostLegendEntries - 1) / mostLegendEntries; i%every == 0 {
			legend = append(legend, style)
		}
	}
	var plots []chart.Plot
	for _, panel := range rows.GroupBy(l.panels...) {
		plot := chart.Plot{Title: caption(panel[0], l.panels...), NoLegend: true}
		for _, group := range panel.GroupBy(l.series...) {
			plot.Series = append(plot.Series, l.fill(styleOf[caption(group[0], l.series...)], group, x.Names))
		}
		if x.Names != nil {
			dodge(plot.Series)
		}
		plots, all = append(plots, plot), append(all, plot.Series...)
	}
	if len(t.Values(l.x)) > mostMarkedPoints {
		for i := range legend {
			legend[i].Marker = chart.NoMarker
		}
	}
	chart.FitAxes(&x, &y, all)
	return arrange(choices.Title, plots, x, y, legend), nil
}

func (l layout) axes(t *store.Table, choices store.Plot) (x, y chart.Axis) {
	x, y = axisOf(l.x), measureAxis(l.measure)
	x.Log, y.Log = choices.LogX, choices.LogY
	if y.Log {
		y.Max = 0
	}
	if slices.Contains(t.Values("decoder"), "bp") {
		y.Label = strings.Replace(y.Label, "(sweeps)", "(sweeps; bp iterations)", 1)
	}
	positions := t.Rows().Along(l.x)
	if !numeric(t, l.x) {
		for _, group := range positions {
			x.Names = append(x.Names, value(group[0], l.x))
		}
	} else if values := t.Values(l.x); len(values) < 9 && !x.Log && wholeNumbers(values) {
		x.Step = wholeStep(t.Rows().Floats(l.x))
	}
	for _, name := range l.paired {
		var values []string
		for _, group := range positions {
			values = append(values, value(group[0], name))
		}
		x.Label += "; with " + quantityOf(name).Symbol + " = " + strings.Join(values, ", ")
	}
	return x, y
}

// wholeStep keeps the ticks of a few small whole numbers from falling between them.
func wholeStep(values []float64) float64 {
	if slices.Max(values)-slices.Min(values) <= 10 {
		return 1
	}
	return 0
}

func wholeNumbers(values []string) bool {
	return !slices.ContainsFunc(values, func(text string) bool { return strings.ContainsAny(text, ".e") || text == "0" })
}

// fill adds the points of some rows to a series. Names are those of a nominal axis.
func (l layout) fill(s chart.Series, rows store.Rows, names []string) chart.Series {
	points := rows.Along(l.x)
	for _, point := range points {
		x := point[0].Float(l.x) * scaleOf(quantityOf(l.x).Percent)
		if names != nil {
			if math.IsNaN(x) { // words have no order, but numbers up to infinity do
				s.Line = chart.Unjoined
			}
			x = float64(slices.Index(names, value(point[0], l.x)))
		}
		addPoint(&s, x, l.measure.Estimate(point).Times(scaleOf(l.measure.Percent)))
	}
	if len(points) > mostMarkedPoints && names == nil {
		s.Marker, s.Low, s.High = chart.NoMarker, nil, nil
	}
	return s
}

// dodge sets series side by side at each position of a nominal axis.
func dodge(series []chart.Series) {
	for k, s := range series {
		for i := range s.X {
			s.X[i] += (float64(k) - float64(len(series)-1)/2) * min(0.06, 0.5/float64(len(series)))
		}
	}
}

// arrange puts panels with common axes in a grid, and their legend to its right.
func arrange(title string, plots []chart.Plot, x, y chart.Axis, legend []chart.Series) *chart.Page {
	columns, width, height := min(len(plots), 2), 240.0, 185.0
	if len(plots) == 1 {
		width, height = 340, 240
	} else if len(plots) > 4 || len(plots) == 3 {
		columns, width = 3, 200
	}
	legendWidth, _ := chart.LegendSize(legend)
	legendWidth, top := min(legendWidth, 260), 0.0
	if title != "" {
		top = 16
	}
	page := chart.NewPage(top + height*math.Ceil(float64(len(plots))/float64(columns)))
	page.Width = width*float64(columns) + legendWidth + 8
	style, title := chart.Style{Size: 9, Align: 0.5, Bold: true}.Fit(title, page.Width-12)
	page.Text(chart.At(page.Width/2, 13), style, title)
	for i, plot := range plots {
		left, upper := width*float64(i%columns), top+height*float64(i/columns)
		if plot.X, plot.Y = x, y; len(plots) > 1 {
			page.Letter(string(rune('a'+i)), left+4, upper+10)
		}
		page.Plot(chart.Rect(left+56, upper+20, width-70, height-58), plot)
	}
	page.Legend(chart.Rect(width*float64(columns), top+20, legendWidth, 0), legend)
	return page
}
