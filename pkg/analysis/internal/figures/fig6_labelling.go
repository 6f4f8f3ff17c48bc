package figures

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig6 = Figure{
	Name:  "fig6",
	Title: "Figure 6. Labelling noisy patterns",
	Caption: "(a, b) Schematics: a linear map sends each long pattern near a stable state, and the network does " +
		"the rest. " +
		"(c) Mean label errors for 2000 patterns, with 95% intervals, on the two parity networks that the paper " +
		"could mean. Beyond its threshold a network adds errors. ▽ at the foot: no errors in any trial.",
	needs: []need{
		needResult("fig6c", "labelling", "map", "corruption"),
		needResult("fig6c_regular", "labelling", "map", "corruption").added(),
		needResult("fig6c_hebbian", "labelling").supporting(),
	},
	draw: drawFig6,
}

func drawFig6(results table.Results) *chart.Page {
	const (
		pageHeight = 376
		panelBLeft = 270
		panelCTop  = 154
	)
	page := chart.NewPage(pageHeight)

	writePanelLetter(page, "a", 0, 0)
	drawPatternAndLabelSpaces(page, chart.At(14, 22))

	writePanelLetter(page, "b", panelBLeft, 0)
	drawLabellingLayers(page, chart.Box{X: panelBLeft + 14, Y: 26, W: 150, H: 104}, results["fig6c"].First())

	writePanelLetter(page, "c", 0, panelCTop)
	drawLabelErrors(page, panelCTop, results["fig6c"], results["fig6c_regular"])
	return page
}

// basinRadius is that of the circle around each stable state in panel (a).
const basinRadius = 11.5

// drawPatternAndLabelSpaces draws panel (a): three patterns, each mapped into the basin of a stable state. It is a
// schematic, and shows no data.
func drawPatternAndLabelSpaces(page *chart.Page, corner chart.Point) {
	const (
		basinsInLine = 3
		basinSpacing = 26
		labelsSide   = basinsInLine * basinSpacing
		// These count down from the corner.
		nameLevel       = 115
		dimensionsLevel = 124
	)
	patternSpace := chart.Box{X: corner.X, Y: corner.Y, W: 116, H: 106}
	labelSpace := chart.Box{X: corner.X + 164, Y: corner.Y + 14, W: labelsSide, H: labelsSide}
	page.Rectangle(patternSpace, nil, outlinePen)
	page.Rectangle(labelSpace, nil, outlinePen)

	var stableStates []chart.Point
	for line := range basinsInLine {
		y := labelSpace.Y + basinSpacing*(float64(line)+0.5)
		stableStates = append(stableStates, spreadAcross(labelSpace.X, y, labelSpace.W, basinsInLine)...)
	}
	for _, at := range stableStates {
		page.Circle(at, basinRadius, nil, chart.Solid(chart.Silver, 0.6))
		page.Circle(at, 1.6, chart.Grey, noOutline)
	}

	examples := []struct{ pattern, label chart.Point }{
		{pattern: corner.Add(72, 20), label: stableStates[1]},
		{pattern: corner.Add(26, 50), label: stableStates[3]},
		{pattern: corner.Add(80, 84), label: stableStates[7]},
	}
	for k, example := range examples {
		drawMappedPattern(page, example.pattern, example.label, chart.Shape(k), chart.Hue(k, len(examples)))
	}

	nameSpace := func(space chart.Box, name, dimensions string) {
		x := centreOf(space).X
		page.Text(chart.At(x, corner.Y+nameLevel), centredNote, name)
		page.Text(chart.At(x, corner.Y+dimensionsLevel), centredNote, dimensions)
	}
	nameSpace(patternSpace, "patterns and noisy copies (×)", "M dimensions")
	nameSpace(labelSpace, "stable states and basins", "N dimensions")
}

// drawMappedPattern draws a pattern and its label, and an arrow from a noisy copy to where it lands in the basin.
func drawMappedPattern(page *chart.Page, pattern, label chart.Point, marker chart.Marker, tint color.RGBA) {
	const (
		noiseRadius  = 16
		markerRadius = 2.6
		// The arrow stops short of the crosses at its ends.
		tailGap = 4
		headGap = 3
	)
	page.Circle(pattern, noiseRadius, chart.Pale(tint), noOutline)
	page.Circle(label, basinRadius, chart.Pale(tint), noOutline)

	noisyCopy := pattern.Add(8, 7)
	landing := label.Add(-5, 7.5)
	page.Arrow(chart.Solid(tint, 0.7), noisyCopy.Towards(landing, tailGap), landing.Towards(noisyCopy, headGap))
	page.Text(noisyCopy, chart.Centred.In(tint), "×")
	page.Text(landing, chart.Centred.In(tint), "×")

	page.Mark(pattern, marker, tint, markerRadius)
	page.Mark(label, marker, tint, markerRadius)
}

// drawLabellingLayers draws panel (b): a pattern, the map from it to the label, and the label's constraint nodes. It
// is a schematic: only the sizes that it names come from the result.
func drawLabellingLayers(page *chart.Page, box chart.Box, settings table.Row) {
	const (
		nodeCount      = 5
		labelNeurons   = 6
		patternNeurons = 16

		nodesIndent  = 35
		labelIndent  = 30
		labelRise    = 8 // above the middle of the box
		nodeSide     = 9
		neuronRadius = 3.6
		namesGap     = 5
		arrowGap     = 12
	)
	nodes := spreadAcross(box.X+nodesIndent, box.Y, box.W-2*nodesIndent, nodeCount)
	label := spreadAcross(box.X+labelIndent, box.Y+box.H/2-labelRise, box.W-2*labelIndent, labelNeurons)
	pattern := spreadAcross(box.X, box.Y+box.H, box.W, patternNeurons)

	// The wiring and the activity are arbitrary, and only have to look irregular.
	for i, neuron := range label {
		for _, source := range pattern {
			page.Line(chart.Solid(chart.Silver, 0.3), source, neuron)
		}
		for _, node := range []int{i, i + 1 + i%3} {
			page.Line(chart.Solid(chart.Blue, 0.8), neuron, nodes[node%nodeCount])
		}
	}
	for _, at := range nodes {
		page.Square(at, nodeSide, chart.Blue, outlinePen)
	}
	for _, layer := range [][]chart.Point{label, pattern} {
		for i, at := range layer {
			active := math.Sin(float64(i*i+1)) > 0
			drawNeuron(page, at, neuronRadius, active)
		}
	}

	namesLeft := box.X + box.W + namesGap
	nodesName := chart.At(namesLeft, nodes[0].Y)
	labelName := chart.At(namesLeft, label[0].Y)
	patternName := chart.At(namesLeft, pattern[0].Y)
	page.Text(nodesName, leftNote, "constraint nodes")
	page.Text(labelName, leftNote, fmt.Sprintf("label, N = %d", settings.Int("n")))
	page.Text(patternName, leftNote, fmt.Sprintf("input, M = %d", settings.Int("pattern_bits")))
	page.Arrow(arrowPen, patternName.Add(4, -arrowGap), labelName.Add(4, arrowGap))
	page.Text(chart.At(namesLeft+10, (patternName.Y+labelName.Y)/2), leftNote, "map U")
}

// drawLabelErrors draws panel (c): a plot for each of two graphs, above a legend that serves both.
func drawLabelErrors(page *chart.Page, top float64, firstGraph, regularGraph table.Rows) {
	const (
		plotSpacing   = 255
		legendSpacing = 170
		curvesPerMap  = 2
		mapsInLegend  = 2
	)
	area := chart.Box{X: panelLeftMargin, Y: top + 24, W: 197, H: 132}
	curves := labelErrorCurves(firstGraph)
	page.Plot(area, labelErrorPlot(firstGraph[0], curves))

	legend := chart.Box{X: 100, Y: top + 196, W: 160}
	named := curves[:min(len(curves), mapsInLegend*curvesPerMap)]
	for curvesOfMap := range slices.Chunk(named, curvesPerMap) {
		page.Legend(legend, curvesOfMap)
		legend.X += legendSpacing
	}

	if regularGraph != nil {
		area.X += plotSpacing
		page.Plot(area, labelErrorPlot(regularGraph[0], labelErrorCurves(regularGraph)))
	}
}

func labelErrorPlot(settings table.Row, curves []chart.Series) chart.Plot {
	return chart.Plot{
		Title: "On the " + settings.Text("graph") + " graph",
		X:     chart.Axis{Label: fmt.Sprintf("Flips in the pattern (bits, of M = %d)", settings.Int("pattern_bits"))},
		Y: chart.Axis{
			Label: fmt.Sprintf("Label errors (bits, of %d)", settings.Int("n")),
			Log:   true,
			Min:   0.01,
			Max:   settings.Float("n"),
		},
		Series:   curves,
		NoLegend: true,
	}
}

// labelErrorCurves returns two curves for each map: the errors in its label before the network corrects it, and after.
func labelErrorCurves(rows table.Rows) []chart.Series {
	const mapCount = 2 // the Hebbian map and the pseudoinverse
	var curves []chart.Series
	for k, rowsOfMap := range rows.GroupBy("map") {
		name := rowsOfMap[0].Text("map")
		if name == "hebbian" {
			name = "Hebbian"
		}
		before := styled(curveAgainstFlippedBits(rowsOfMap, "errors_before"), name+", before correction", k, mapCount)
		before.Line = chart.Broken
		before.Marker = chart.NoMarker
		after := styled(curveAgainstFlippedBits(rowsOfMap, "errors_after"), name+", after correction", k, mapCount)
		curves = append(curves, before, after)
	}
	return curves
}

// curveAgainstFlippedBits returns a measure along the corruption, which the paper gives in bits and not in percent.
func curveAgainstFlippedBits(rows table.Rows, measureName string) chart.Series {
	bitsPerPercent := rows[0].Float("pattern_bits") / 100
	curve := measureCurve(rows, measureName, "corruption")
	for i := range curve.X {
		curve.X[i] *= bitsPerPercent
	}
	return curve
}
