package figures

import (
	"cmp"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// styled gives a series a name, a colour and a marker. It is series number index, from 0, of count series that share
// a plot. The count decides whether they get distinct hues or shades along a ramp.
func styled(series chart.Series, name string, index, count int) chart.Series {
	series.Name = name
	series.Color = chart.Hue(index, count)
	series.Marker = chart.Shape(index)
	return series
}

// addXY adds a point without intervals to a series.
func addXY(series *chart.Series, x, y float64) {
	series.X = append(series.X, x)
	series.Y = append(series.Y, y)
}

// addPoint adds a point with a vertical interval to a series.
func addPoint(series *chart.Series, x float64, y stats.Estimate) {
	addXY(series, x, y.Value)
	series.Low = append(series.Low, y.Low)
	series.High = append(series.High, y.High)
}

// addHorizontalInterval gives the latest point of a series the interval of its x.
func addHorizontalInterval(series *chart.Series, x stats.Estimate) {
	series.Left = append(series.Left, x.Low)
	series.Right = append(series.Right, x.High)
}

// measureCurve returns a measure along a numeric column, both in the units of their axes. The curve has no style yet.
func measureCurve(rows table.Rows, measureName, xColumn string) chart.Series {
	measure := measured.Of(rows, measureName)
	xScale := stats.Scale(measured.Labels(rows).Quantity(xColumn).Percent)
	yScale := stats.Scale(measure.Percent)

	var series chart.Series
	estimates := measure.Curve(rows, xColumn)
	for i, x := range estimates.X {
		addPoint(&series, x*xScale, estimates.Y[i].Times(yScale))
	}
	return series
}

// measureCurves returns a styled curve for each of rows.GroupBy(by...), named after its settings, as in "N = 500".
func measureCurves(rows table.Rows, measureName, xColumn string, by ...string) []chart.Series {
	var curves []chart.Series
	groups := rows.GroupBy(by...)
	for i, group := range groups {
		curve := measureCurve(group, measureName, xColumn)
		curves = append(curves, styled(curve, settingsText(group[0], by...), i, len(groups)))
	}
	return curves
}

// corruptionCurvesByChoice returns a measure along the corruption, with a curve for each value of a column of words.
// A curve is named by the plain name of its word, or by what renamed holds for that word.
func corruptionCurvesByChoice(rows table.Rows, measureName, column string, renamed map[string]string) []chart.Series {
	curves := measureCurves(rows, measureName, "corruption", column)
	for i, group := range rows.GroupBy(column) {
		word := group[0].Text(column)
		curves[i].Name = cmp.Or(renamed[word], curves[i].Name)
	}
	return curves
}

// horizontalLine returns a dashed grey line at a height, to compare curves with.
func horizontalLine(name string, y, fromX, toX float64) chart.Series {
	return chart.Series{
		Name:  name,
		X:     []float64{fromX, toX},
		Y:     []float64{y, y},
		Color: chart.Grey,
		Line:  chart.Broken,
		Width: 0.8,
	}
}

// dashedVerticalLine returns a grey line of some width that marks a value of x.
func dashedVerticalLine(x, fromY, toY, width float64) chart.Series {
	return chart.Series{
		X:     []float64{x, x},
		Y:     []float64{fromY, toY},
		Color: chart.Grey,
		Line:  chart.Broken,
		Width: width,
	}
}

// blackRings returns an empty series of black rings that no line joins.
func blackRings(name string) chart.Series {
	return chart.Series{Name: name, Color: chart.Black, Marker: chart.Ring, Line: chart.Unjoined}
}
