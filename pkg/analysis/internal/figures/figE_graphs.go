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
// marker of a style, and the first has its name.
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
		if len(curves) == 0 {
			curve.Name = style.Name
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
