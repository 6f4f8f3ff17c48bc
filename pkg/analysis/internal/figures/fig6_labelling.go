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
	Caption: "The network gives a noisy pattern a short, exact label, which is one of its stable states. " +
		"(a) A schematic. A linear map sends each long pattern to its label, which has the same symbol. A disc on " +
		"the left holds the noisy copies of a pattern. A circle on the right is a basin: the states from which the " +
		"network returns to the stable state at its centre. A noisy copy lands in the basin of its label. Grey dots " +
		"are stable states that label no pattern. " +
		"(b) The layers that do this. The label and its constraint nodes are the paper's network. " +
		"(c) The mean number of wrong bits in the label, before and after the network corrects it. Bands are 95% " +
		"intervals. The Hebbian map adds up the products of patterns and labels; the pseudoinverse map fits the " +
		"clean patterns exactly. The paper does not say which network it used, so we use parity constraints on both " +
		"of its graphs. In the irregular graph of Figure 3 the degrees, or numbers of connections, vary. " +
		"“Geometric” means that the stated fraction of the inputs have the lowest degree, the same fraction of the " +
		"rest have the next, and so on. In the regular graph of Figure 5 the degrees are fixed. It corrects less, " +
		"so its plots, on the right, stop at fewer flipped bits. Where the map leaves more errors than the network " +
		"can correct, the network adds to them. All four plots have the same scales, and the vertical one is linear " +
		"up to 1 and logarithmic above.",
	needs: []need{
		needResult("fig6c", "labelling", "map", "corruption"),
		needResult("fig6c_regular", "labelling", "map", "corruption").added(),
		needResult("fig6c_hebbian", "labelling").supporting(),
	},
	draw: drawFig6,
}

func drawFig6(results table.Results) *chart.Page {
	const (
		pageHeight = 430
		titleLevel = 12
		panelBLeft = 270
		panelCTop  = 160
	)
	page := chart.NewPage(pageHeight)

	writePanelLetter(page, "a", 0, 0)
	page.Text(chart.At(panelBLeft/2, titleLevel), sketchTitle, "A noisy copy lands near its pattern's label")
	drawPatternAndLabelSpaces(page, chart.At(14, 24))

	writePanelLetter(page, "b", panelBLeft, 0)
	layers := chart.Rect(panelBLeft+14, 30, 144, 100)
	page.Text(chart.At(centreOf(layers).X, titleLevel), sketchTitle, "The layers")
	drawLabellingLayers(page, layers, results["fig6c"].First())
	drawKeyInRow(page, beneath(layers, 16), onKey, offKey)

	writePanelLetter(page, "c", 0, panelCTop)
	graphs := []table.Rows{results["fig6c"]}
	if results["fig6c_regular"] != nil {
		graphs = append(graphs, results["fig6c_regular"])
	}
	drawLabelErrors(page, panelCTop, graphs)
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

	examples := []struct {
		pattern, label chart.Point
		tint           color.RGBA
	}{
		{pattern: corner.Add(72, 20), label: stableStates[1], tint: chart.Purple},
		{pattern: corner.Add(26, 50), label: stableStates[3], tint: chart.Vermilion},
		{pattern: corner.Add(80, 84), label: stableStates[7], tint: chart.Green},
	}
	for k, example := range examples {
		drawMappedPattern(page, example.pattern, example.label, chart.Shape(k), example.tint)
	}

	nameSpace := func(space chart.Box, name, dimensions string) {
		x := centreOf(space).X
		page.Text(chart.At(x, corner.Y+nameLevel), centredNote, name)
		page.Text(chart.At(x, corner.Y+dimensionsLevel), centredNote, dimensions)
	}
	nameSpace(patternSpace, "patterns and noisy copies (×)", "M bits")
	nameSpace(labelSpace, "labels and their basins", "N bits")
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

	// The wiring and the activity are arbitrary, and only have to look plausible.
	for i, neuron := range label {
		for _, source := range pattern {
			page.Line(chart.Solid(chart.Silver, 0.3), source, neuron)
		}
		for _, node := range []int{i, i + 2} {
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
	page.Text(patternName, leftNote, fmt.Sprintf("pattern, M = %d", settings.Int("pattern_bits")))
	page.Arrow(arrowPen, patternName.Add(4, -arrowGap), labelName.Add(4, arrowGap))
	page.Text(chart.At(namesLeft+10, (patternName.Y+labelName.Y)/2), leftNote, "linear map")
}

// drawLabelErrors draws panel (c): a column of plots for each graph. The columns are as wide as their ranges, so that
// a flipped bit has the same width in all.
func drawLabelErrors(page *chart.Page, top float64, graphs []table.Rows) {
	const (
		titleRoom   = 30
		rightMargin = 18
		columnGap   = 16
		height      = 192
		// These count from the plots.
		xLabelDrop  = 23
		yLabelShift = 30
		legendDrop  = 33
	)
	whole := chart.Rect(panelLeftMargin, top+titleRoom, page.Width-panelLeftMargin-rightMargin, height)
	ranges, allRanges := rangesOfFlippedBits(graphs)
	widthOfBit := (whole.W - columnGap*float64(len(graphs)-1)) / allRanges

	var curves []chart.Series
	for _, graph := range graphs {
		for _, rowsOfMap := range graph.GroupBy("map") {
			curves = append(curves, labelErrorCurves(rowsOfMap)...)
		}
	}
	errorsAxis := chart.Axis{LogAboveOne: true}
	chart.FitAxes(&chart.Axis{}, &errorsAxis, curves)
	errorsAxis.Min = 0

	column := whole
	for k, graph := range graphs {
		column.W = widthOfBit * ranges[k]
		errorsAxis.Bare = k > 0
		drawLabelErrorsOfGraph(page, column, chart.Axis{Max: ranges[k], Step: 500}, errorsAxis, graph)
		column.X += column.W + columnGap
	}

	settings := graphs[0][0]
	xLabel := fmt.Sprintf("Flipped bits in the pattern (of %d; %d patterns are stored)",
		settings.Int("pattern_bits"), settings.Int("patterns"))
	yLabel := fmt.Sprintf("Wrong bits in the label (of %d)", settings.Int("n"))
	page.Text(beneath(whole, xLabelDrop), chart.Centred.Sized(8), xLabel)
	page.Text(leftOf(whole, yLabelShift), centredUpright.Sized(8), yLabel)
	drawCentredLegend(page, beneath(whole, legendDrop), curves[:2], 1)
}

// rangesOfFlippedBits returns where the horizontal axis of each graph ends, and the sum of those.
func rangesOfFlippedBits(graphs []table.Rows) (ranges []float64, sum float64) {
	const leastShare = 0.3 // of the longest range, which keeps room for a title
	for _, graph := range graphs {
		mostFlips := slices.Max(graph.Floats("corruption")) * graph[0].Float("pattern_bits")
		ranges = append(ranges, max(1, mostFlips))
	}
	for k := range ranges {
		ranges[k] = max(ranges[k], leastShare*slices.Max(ranges))
		sum += ranges[k]
	}
	return ranges, sum
}

// drawLabelErrorsOfGraph fills a column with a plot for each map.
func drawLabelErrorsOfGraph(page *chart.Page, column chart.Box, x, y chart.Axis, graph table.Rows) {
	const (
		gap        = 12
		nameIndent = 6
	)
	degrees := settingsText(graph[0], "input_degree", "node_degree")
	writeTitleAndSettings(page, column, "The "+graph[0].Text("graph")+" graph", degrees)

	maps := graph.GroupBy("map")
	area := column
	area.H = (column.H+gap)/float64(len(maps)) - gap
	for k, rowsOfMap := range maps {
		curves := labelErrorCurves(rowsOfMap)
		slices.Reverse(curves) // the dashed curve goes on top, so that both show where they coincide
		x.Bare = k < len(maps)-1
		page.Plot(area, chart.Plot{X: x, Y: y, Series: curves, NoLegend: true})
		page.Text(chart.At(area.X+nameIndent, area.Y+nameIndent), leftNote, valueText(rowsOfMap[0], "map"))
		area.Y += area.H + gap
	}
}

// labelErrorCurves returns two curves for one map: the errors in its label before the network corrects it, and after.
func labelErrorCurves(rows table.Rows) []chart.Series {
	before := curveAgainstFlippedBits(rows, "errors_before")
	before.Name = "before correction: the map alone"
	before.Color = chart.Black
	before.Width = 0.9
	before.Line = chart.Broken
	before.Band = true

	after := curveAgainstFlippedBits(rows, "errors_after")
	after.Name = "after correction by the network"
	after.Color = chart.Blue
	after.Marker = chart.Disc
	after.Band = true
	return []chart.Series{before, after}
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
