package figures

import (
	"fmt"
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig4 = Figure{
	Name:  "fig4",
	Title: "Figure 4. The architecture",
	Caption: "The paper's network has a layer of input neurons and a layer of constraint nodes, each of which " +
		"watches a few inputs. " +
		"(a) The same inputs in two graphs. A graph expands well if every small set of inputs reaches many nodes, so " +
		"that inputs share few of them. " +
		"(b) A node permits only some configurations of its inputs, here those with an even number on. It has a neuron " +
		"for each, with weight +1 from the inputs that this neuron prefers on and −1 from the others. The weights of " +
		"the active neuron are bold. Every two neurons of the node inhibit each other directly. " +
		"(c) Simulated activity of that node while its inputs are held; in one sweep each neuron is updated once on " +
		"average. A permitted configuration satisfies the node, and one neuron stays on. Any other leaves it " +
		"unsatisfied, at a higher energy, and activity drifts among the neurons whose preference is one flip away. " +
		"(d) Left, a simulated flip of an input that has more unsatisfied nodes than satisfied ones. Right, a second " +
		"wrong input satisfies the nodes that had noticed the first, which good expansion makes rare. In both, the " +
		"memory has every input off.",
	needs: []need{
		needResult("fig4a", "wiring", "expansion").mustHave("whole graphs", hasWholeGraphs("expansion")),
		needResult("fig4bc", "node", "fragment").mustHave("a node of degree 4", hasExampleNode),
		needResult("fig4d", "flip", "example").mustHave("whole graphs", hasWholeGraphs("example", "stage")),
	},
	draw: drawFig4,
}

func drawFig4(results table.Results) *chart.Page {
	const (
		pageHeight = 500
		panelBLeft = 255
		panelCTop  = 206
		panelDTop  = 362
	)
	page := chart.NewPage(pageHeight)
	// A fragment is a state of one node's inputs. The result has a run of the node for each.
	runs := results["fig4bc"].GroupBy("fragment")

	writePanelLetter(page, "a", 0, 0)
	drawGoodAndPoorExpansion(page, results["fig4a"])

	writePanelLetter(page, "b", panelBLeft, 0)
	drawInsideOfNode(page, chart.Box{X: panelBLeft + 19, Y: 22, W: 226, H: 174}, runs[0])

	writePanelLetter(page, "c", 0, panelCTop)
	drawNodeResponses(page, panelCTop, runs)

	writePanelLetter(page, "d", 0, panelDTop)
	drawDownhillFlip(page, panelDTop+titleLevel, results["fig4d"].Where("example", "descent"))
	drawErrorsThatHideEachOther(page, panelDTop+titleLevel, results["fig4d"].Where("example", "overlap"))
	flipKey := lineKey("edges of the input that flips", flippingEdgePen)
	drawKeyInRow(page, chart.At(page.Width/2, pageHeight-titleLevel),
		onKey, offKey, wrongInputKey, satisfiedKey, unsatisfiedKey, flipKey)
	return page
}

// The colours of panel (a): of the chosen inputs and all that they reach, and of the rest.
var (
	chosenColour   = chart.Purple
	unchosenColour = chart.Silver
)

// drawGoodAndPoorExpansion draws panel (a): two graphs, one above the other.
func drawGoodAndPoorExpansion(page *chart.Page, rows table.Rows) {
	const (
		spacing  = 86
		keyLevel = 184
	)
	box := chart.Box{X: 18, Y: titleLevel + 15, W: 220, H: 48}
	for _, edges := range rows.GroupBy("expansion") {
		drawSubsetAndNeighbours(page, box, edges)
		box.Y += spacing
	}
	keyCentre := chart.At(centreOf(box).X, keyLevel)
	drawKeyInRow(page, keyCentre,
		circleKey("input neuron", unchosenColour), squareKey("constraint node", unchosenColour))
	drawKeyInRow(page, keyCentre.Add(0, 12),
		circleKey("chosen input", chosenColour), squareKey("node of a chosen input", chosenColour))
}

// drawSubsetAndNeighbours draws a graph, with a subset of its inputs and the nodes that they reach in colour.
func drawSubsetAndNeighbours(page *chart.Page, box chart.Box, edges table.Rows) {
	const nodeSide = 9
	graph := placeGraph(box, edges)
	drawPart := func(part table.Rows, tint color.RGBA, edgeWidth float64) {
		graph.drawEdges(page, part, chart.Solid(tint, edgeWidth))
		for _, edgesOfNode := range part.GroupBy("node") {
			page.Square(graph.nodes[edgesOfNode[0].Int("node")], nodeSide, tint, outlinePen)
		}
		for _, edgesOfInput := range part.GroupBy("input") {
			page.Circle(graph.inputs[edgesOfInput[0].Int("input")], graphInputRadius, tint, outlinePen)
		}
	}
	subsetEdges := edges.Where("in_subset", "1")
	drawPart(edges.Where("in_subset", "0"), unchosenColour, 0.6)
	drawPart(subsetEdges, chosenColour, 1)

	title := fmt.Sprintf("With %s expansion, %d inputs reach %d nodes",
		edges[0].Text("expansion"), countDistinct(subsetEdges, "input"), countDistinct(subsetEdges, "node"))
	page.Text(above(box, 15), sketchTitle, title)
}

// exampleNodeDegree is the number of inputs of the node in panels (b) and (c).
const exampleNodeDegree = 4

// hasExampleNode reports whether rows are those of a parity node of exampleNodeDegree. Such a node has a neuron for
// half of all the configurations of its inputs.
func hasExampleNode(rows table.Rows) bool {
	const configurations = 1 << exampleNodeDegree
	return countDistinct(rows, "configuration") == configurations/2 &&
		canIndex(rows, "configuration", configurations) &&
		canIndex(rows, "fragment", configurations)
}

// The size of the tag that drawPreference draws.
const (
	preferenceWidth  = 25
	preferenceHeight = 8
)

// drawPreference draws the configuration that a hidden neuron prefers, as a tag with a small copy of the inputs.
func drawPreference(page *chart.Page, centre chart.Point, configuration int) {
	const (
		inputRadius = 2.2
		padding     = 1
	)
	tag := chart.Rect(centre.X-preferenceWidth/2.0, centre.Y-preferenceHeight/2, preferenceWidth, preferenceHeight)
	page.Rectangle(tag, chart.Pale(chart.Grey), noOutline)
	inputs := spreadAcross(tag.X+padding, centre.Y, tag.W-2*padding, exampleNodeDegree)
	drawNeurons(page, inputs, inputRadius, configuration)
}

var inhibitionPen = chart.Solid(chart.Grey, 0.45)

// drawInsideOfNode draws panel (b): the hidden neurons of a constraint node, at the first moment of a run.
func drawInsideOfNode(page *chart.Page, box chart.Box, run table.Rows) {
	const (
		// These count down from the top of the box.
		hiddenLevel = 50
		borderDepth = 68
		inputsLevel = 138

		inputsMargin = 54 // on each side of the inputs
		neuronRadius = 5.5
		tagDrop      = neuronRadius + preferenceHeight/2
	)
	neurons := run.Where("sweep", "0")
	hidden := spreadAcross(box.X, box.Y+hiddenLevel, box.W, len(neurons))
	inputs := spreadAcross(box.X+inputsMargin, box.Y+inputsLevel, box.W-2*inputsMargin, exampleNodeDegree)

	page.Text(chart.At(centreOf(box).X, titleLevel), sketchTitle, "A node has a neuron for each permitted configuration")
	page.Rectangle(chart.Rect(box.X-2, box.Y, box.W+4, borderDepth), nil, outlinePen)
	page.Text(chart.At(box.X+2, box.Y+8), leftNote, "constraint node")
	drawMutualInhibition(page, hidden)
	for i, neuron := range neurons {
		active := neuron.Int("active") == 1
		style := weightStyle{width: 0.5, fade: 0.65}
		if active {
			style = weightStyle{width: 1.3}
		}
		tag := hidden[i].Add(0, tagDrop)
		drawWeights(page, tag.Add(0, preferenceHeight/2), inputs, neuron.Int("configuration"), style)
		drawPreference(page, tag, neuron.Int("configuration"))
		drawNeuron(page, hidden[i], neuronRadius, active)
	}
	drawNeurons(page, inputs, neuronRadius, run[0].Int("fragment"))
	page.Text(inputs[0].Add(-2*neuronRadius, 0), rightNote, "input neurons")

	drawSample := func(page *chart.Page, at chart.Point) { drawPreference(page, at, run[0].Int("fragment")) }
	preferenceKey := keyEntry{words: "inputs that a neuron prefers", width: preferenceWidth, draw: drawSample}
	drawKeyInRow(page, beneath(box, -12), onKey, offKey, preferenceKey)
	drawKeyInRow(page, beneath(box, 0), plusWeightKey, minusWeightKey, lineKey("mutual inhibition", inhibitionPen))
}

// drawMutualInhibition joins every two of a row of neurons by an arc above them.
func drawMutualInhibition(page *chart.Page, neurons []chart.Point) {
	const (
		leastBulge    = 6
		bulgePerPlace = 5.3
	)
	for right := range neurons {
		for left := range right {
			bulge := leastBulge + bulgePerPlace*float64(right-left)
			page.Line(inhibitionPen, arcBetween(neurons[left], neurons[right], bulge)...)
		}
	}
}

// drawNodeResponses draws panel (c): the activity of the node for each state of its inputs, side by side.
func drawNodeResponses(page *chart.Page, top float64, runs []table.Rows) {
	const (
		spacing     = 255
		headingRise = 11
	)
	page.Text(chart.At(page.Width/2, top+titleLevel), sketchTitle,
		"The node's neurons in time, with a row for each (white is on)")
	box := chart.Box{X: 56, Y: top + 42, W: 192, H: 80}
	for _, run := range runs {
		drawNodeActivity(page, box, run)
		drawFragmentAndVerdict(page, chart.At(box.X, box.Y-headingRise), run)
		box.X += spacing
	}
}

// drawNodeActivity draws a cell for each hidden neuron at each sweep.
func drawNodeActivity(page *chart.Page, box chart.Box, run table.Rows) {
	const (
		sweepsPerNumber = 5
		numbersDrop     = 7
		tagGap          = 3
	)
	sweeps := run.Along("sweep")
	cellWidth := box.W / float64(len(sweeps))
	cellHeight := box.H / float64(len(sweeps[0]))
	for sweep, neurons := range sweeps {
		left := box.X + cellWidth*float64(sweep)
		for i, neuron := range neurons {
			cell := chart.Rect(left, box.Y+cellHeight*float64(i), cellWidth, cellHeight)
			page.Rectangle(cell, activityColour(neuron.Int("active") == 1), cellPen)
			if sweep == 0 {
				drawPreference(page, leftOf(cell, tagGap+preferenceWidth/2.0), neuron.Int("configuration"))
			}
		}
		if sweep%sweepsPerNumber == 0 {
			column := chart.Rect(left, box.Y, cellWidth, box.H)
			page.Text(beneath(column, numbersDrop), centredNote, neurons[0].Text("sweep"))
		}
	}
	page.Text(beneath(box, 19), chart.Centred.Sized(8), "Time (sweeps)")
	page.Text(leftOf(box, 36), centredUpright.Sized(8), "Preferred inputs")
}

// drawFragmentAndVerdict draws a line that shows the inputs of a run, and says whether they satisfy the node.
func drawFragmentAndVerdict(page *chart.Page, start chart.Point, run table.Rows) {
	const (
		// These count from the start of the line.
		inputsLeft  = 26
		verdictLeft = 80
		wordsLeft   = 89

		inputsWidth = 40
		inputRadius = 4
	)
	fragment := run[0].Int("fragment")
	inputs := spreadAcross(start.X+inputsLeft, start.Y, inputsWidth, exampleNodeDegree)
	drawNeurons(page, inputs, inputRadius, fragment)

	satisfied := slices.Contains(run.Floats("configuration"), float64(fragment))
	verdict := "unsatisfied"
	if satisfied {
		verdict = "satisfied"
	}
	drawVerdict(page, start.Add(verdictLeft, 0), satisfied)
	page.Text(start, chart.Left, "inputs")
	page.Text(start.Add(wordsLeft, 0), chart.Left, verdict+", energy "+chart.Number(run.Mean("energy")))
}

// Each half of panel (d) has a heading, and below it a graph and a note for each stage of an example.
const (
	stageDrop     = 18 // from the heading to the nodes
	stageHeight   = 58
	stageNoteDrop = 17 // from the inputs to the note
)

// The pens of the edges of the input that flips, and of all others.
var (
	flippingEdgePen = chart.Solid(chart.Black, 1.3)
	stageEdgePen    = chart.Solid(chart.Mix(chart.Silver, chart.Grey, 0.4), 0.6)
)

// drawDownhillFlip draws the left of panel (d): a network before and after a flip that lowers its energy.
func drawDownhillFlip(page *chart.Page, headingLevel float64, rows table.Rows) {
	const (
		spacing    = 134
		arrowLevel = 48 // below the heading
	)
	box := chart.Box{X: 14, Y: headingLevel + stageDrop, W: 112, H: stageHeight}
	stages := rows.Along("stage")
	for k, edges := range stages {
		flipped := stages[0][0].Int("state") ^ stages[len(stages)-1][0].Int("state")
		isFlipping := func(edge table.Row) bool { return hasBit(flipped, edge.Int("input")) }
		graph := placeGraph(box, edges)
		graph.drawEdges(page, edges, stageEdgePen)
		graph.drawEdges(page, edges.Filter(isFlipping), flippingEdgePen)
		graph.drawState(page, edges)

		moment := "after"
		if k == 0 {
			moment = "before"
		}
		page.Text(beneath(box, stageNoteDrop), centredNote, moment+": energy "+chart.Number(edges[0].Float("energy")))
		box.X += spacing
	}
	arrowMiddle := chart.At(137, headingLevel+arrowLevel)
	page.Arrow(arrowPen, arrowMiddle.Add(-8, 0), arrowMiddle.Add(8, 0))
	page.Text(arrowMiddle.Add(0, -8), centredNote, "flip")
	page.Text(chart.At(arrowMiddle.X, headingLevel), sketchTitle, "A flip that satisfies more nodes lowers the energy")
}

// drawErrorsThatHideEachOther draws the right of panel (d): a network with no error, with one, and with two.
func drawErrorsThatHideEachOther(page *chart.Page, headingLevel float64, rows table.Rows) {
	const spacing = 75
	notes := []string{"the memory", "one wrong input", "two wrong inputs"}
	box := chart.Box{X: 288, Y: headingLevel + stageDrop, W: 60, H: stageHeight}
	for k, edges := range rows.Along("stage") {
		graph := placeGraph(box, edges)
		graph.drawEdges(page, edges, stageEdgePen)
		graph.drawState(page, edges)
		page.Text(beneath(box, stageNoteDrop), centredNote, notes[min(k, len(notes)-1)])
		box.X += spacing
	}
	page.Text(chart.At(393, headingLevel), sketchTitle, "Wrong inputs that share nodes hide each other")
}
