package figures

import (
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// This file puts the graphs of the extras into words.

const papersNetworkName = "the paper's network"

// graphKind is a value of the girth, which is the length of the shortest cycle that a graph may have.
type graphKind struct {
	girth     string // as the rows spell it
	title     string
	name      string // in a legend
	line      chart.Line
	darkening float64 // lets dashes show where they lie on the solid line of their colour
}

var (
	randomGraphs = graphKind{
		girth: "4",
		title: "Random graphs",
		name:  "random graphs",
		line:  chart.Joined,
	}
	graphsWithoutShortCycles = graphKind{
		girth:     "6",
		title:     "Without short cycles",
		name:      "without short cycles",
		line:      chart.Broken,
		darkening: 0.45,
	}
	graphKinds = []graphKind{randomGraphs, graphsWithoutShortCycles}
)

// sizeCurvesByGirth returns a measure against size, with a curve for each kind of graph. All have the colour and the
// marker of a style, and each is named after its kind of graph, following the style's name if it has one.
func sizeCurvesByGirth(rows table.Rows, measureName string, style chart.Series) []chart.Series {
	var curves []chart.Series
	for _, graphs := range graphKinds {
		sameGirth := rows.Where("girth", graphs.girth)
		if len(sameGirth) == 0 {
			continue
		}
		curve := measureCurve(sameGirth, measureName, "n")
		curve.Color = chart.Mix(style.Color, chart.Black, graphs.darkening)
		curve.Marker = style.Marker
		curve.Line = graphs.line
		curve.Name = graphs.name
		if style.Name != "" {
			curve.Name = style.Name + ", " + graphs.name
		}
		curves = append(curves, curve)
	}
	return curves
}

// girthLegendEntries tells a legend what the lines of sizeCurvesByGirth mean.
func girthLegendEntries() []chart.Series {
	var entries []chart.Series
	for _, graphs := range graphKinds {
		colour := chart.Mix(chart.Grey, chart.Black, graphs.darkening)
		entries = append(entries, chart.Series{Name: graphs.name, Color: colour, Line: graphs.line})
	}
	return entries
}

// styledByInputDegree gives a series the colour and the marker that a row's input degree has in every extra. Degrees
// 4 and 5 often coincide, so the crosses of 5 let the markers of 4 show through.
func styledByInputDegree(series chart.Series, row table.Row) chart.Series {
	switch row.Text("input_degree") {
	case measured.PapersDegrees:
		series.Color, series.Marker = chart.Blue, chart.Disc
	case "3":
		series.Color, series.Marker = chart.Purple, chart.Triangle
	case "4":
		series.Color, series.Marker = chart.Orange, chart.Diamond
	case "5":
		series.Color, series.Marker = chart.Black, chart.Cross
	default:
		series.Color, series.Marker = chart.Green, chart.Block
	}
	return series
}

// curvesByInputDegree returns a measure along a column, with a curve for each input degree.
func curvesByInputDegree(rows table.Rows, measureName, xColumn string) []chart.Series {
	curves := measureCurves(rows, measureName, xColumn, "input_degree")
	for i, sameDegree := range rows.GroupBy("input_degree") {
		curves[i] = styledByInputDegree(curves[i], sameDegree.First())
	}
	return curves
}

// hasPapersDegrees reports whether a row's inputs have the degrees of the paper's network.
func hasPapersDegrees(row table.Row) bool {
	return row.Text("input_degree") == measured.PapersDegrees
}

// ensembleLabel names the ensemble of a row that has a label.
func ensembleLabel(row table.Row) string {
	if hasPapersDegrees(row) {
		return papersNetworkName
	}
	return valueText(row, "label")
}
