// Package figures lays out every figure from stored rows: the paper's, the extras, and
// the automatic plot of any sweep. It never simulates.
package figures

import (
	"cmp"
	"math"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// labeller says how columns are shown.
type labeller func(column string) param.Quantity

// value returns a row's cell as a legend shows it.
func (quantity labeller) value(row table.Row, column string) string {
	switch q, number := quantity(column), row.Float(column); {
	case q.IsName(): // a name that the user gave
		return cmp.Or(strings.TrimPrefix(row.Text(column), "'"), "unnamed")
	case math.IsInf(number, 1):
		return "∞"
	case math.IsNaN(number):
		return cmp.Or(row.Text(column), "none")
	case q.Percent:
		return chart.Number(100*number) + "%"
	default:
		return chart.Number(number)
	}
}

// caption returns "N = 500, β = 4" for some columns of a row.
func (quantity labeller) caption(row table.Row, columns ...string) string {
	var parts []string
	for _, column := range columns {
		parts = append(parts, strings.TrimPrefix(quantity(column).Symbol+" = "+quantity.value(row, column), " = "))
	}
	return strings.Join(parts, ", ")
}

// Assembled figures show a column as the first experiment that has it does.
var value, caption = labeller(measured.Quantity).value, labeller(measured.Quantity).caption

func axisOf(column string) chart.Axis { return chart.Axis{Label: measured.Quantity(column).Label} }

func logAxis(label string) chart.Axis { return chart.Axis{Label: label, Log: true} }

// measureAxis runs from 0 to 1 for a share.
func measureAxis(m stats.Measure) chart.Axis {
	if m.Rate || m.Share {
		return chart.Axis{Label: m.Label, Max: 1}
	}
	return chart.Axis{Label: m.Label}
}

// styled gives a series the colour and the marker of number i of n.
func styled(s chart.Series, name string, i, n int) chart.Series {
	s.Name, s.Color, s.Marker = name, chart.Hue(i, n), chart.Shape(i)
	return s
}

func addPoint(s *chart.Series, x float64, y stats.Estimate) {
	s.X, s.Y, s.Low, s.High = append(s.X, x), append(s.Y, y.Value), append(s.Low, y.Low), append(s.High, y.High)
}

// curve returns a measure along a numeric column, in the units of their axes.
func curve(rows table.Rows, measure, x string) chart.Series {
	var s chart.Series
	m := measured.Named(measure)
	c := m.Curve(rows, x)
	for i := range c.X {
		addPoint(&s, c.X[i]*stats.Scale(measured.Quantity(x).Percent), c.Y[i].Times(stats.Scale(m.Percent)))
	}
	return s
}

// curves returns a curve for each combination of some columns.
func curves(rows table.Rows, measure, x string, by ...string) []chart.Series {
	var series []chart.Series
	groups := rows.GroupBy(by...)
	for i, group := range groups {
		series = append(series, styled(curve(group, measure, x), caption(group[0], by...), i, len(groups)))
	}
	return series
}

// recallPlot is the fraction recovered against corruption.
func recallPlot(title string, series []chart.Series) chart.Plot {
	return chart.Plot{Title: title, X: axisOf("corruption"), Y: measureAxis(measured.Named("recovered")), Series: series}
}

// level is a dashed horizontal line.
func level(name string, y, from, to float64) chart.Series {
	return chart.Series{Name: name, X: []float64{from, to}, Y: []float64{y, y}, Color: chart.Grey, Line: chart.Broken, Width: 0.8}
}

// grid places lettered panels in two columns.
type grid struct{ *chart.Page }

const gridRow = 178

func newGrid(rows int) grid { return grid{chart.NewPage(float64(rows) * gridRow)} }

// area returns the data area of panel i.
func (g grid) area(i int) chart.Box {
	return chart.Rect(float64(i%2)*g.Width/2+46, float64(i/2)*gridRow+20, g.Width/2-58, gridRow-54)
}

// cell letters panel i and returns its data area.
func (g grid) cell(i int) chart.Box {
	b := g.area(i)
	g.Letter(string(rune('a'+i)), b.X-43, b.Y-10)
	return b
}

// byValue is curves along the corruption for a column whose values name themselves, but for
// some pairs of a value and its name.
func byValue(rows table.Rows, measure, by string, names ...string) []chart.Series {
	series := curves(rows, measure, "corruption", by)
	for i, group := range rows.GroupBy(by) {
		series[i].Name = strings.NewReplacer(names...).Replace(group[0].Text(by))
	}
	return series
}

// number returns a row's cell in the units of its axis.
func number(row table.Row, column string) string { return strings.TrimSuffix(value(row, column), "%") }
