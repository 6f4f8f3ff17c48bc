package figures

import (
	"fmt"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig4 = Figure{
	Name:  "fig4",
	Title: "Figure 4. The architecture",
	Caption: "(a) The same four inputs in two graphs. " +
		"(b) A constraint node has a neuron for each permitted configuration; white is on. " +
		"(c) Simulated activity of that node: one steady winner, or a drift among the nearest neurons. " +
		"(d) Left, a simulated flip. Right, a second error that satisfies the nodes which had noticed the first.",
	needs: []need{
		needResult("fig4a", "wiring", "expansion").mustHave("whole graphs", hasWholeGraphs("expansion")),
		needResult("fig4bc", "node", "fragment"),
		needResult("fig4d", "flip", "example").mustHave("whole graphs", hasWholeGraphs("example", "stage")),
	},
	draw: drawFig4,
}

func drawFig4(results table.Results) *chart.Page {
	const (
		pageHeight   = 462
		panelBLeft   = 255
		panelCTop    = 176
		panelDTop    = 312
		flipsHeading = panelDTop + 24
	)
	page := chart.NewPage(pageHeight)
	// A fragment is a state of one node's inputs. The result has a run of the node for each.
	runs := results["fig4bc"].GroupBy("fragment")

	writePanelLetter(page, "a", 0, 0)
	drawGoodAndPoorExpansion(page, results["fig4a"])

	writePanelLetter(page, "b", panelBLeft, 0)
	drawInsideOfNode(page, chart.Box{X: panelBLeft + 21, Y: 24, W: 222, H: 140}, runs[0])

	writePanelLetter(page, "c", 0, panelCTop)
	drawNodeResponses(page, panelCTop, runs)

	writePanelLetter(page, "d", 0, panelDTop)
	drawDownhillFlip(page, flipsHeading, results["fig4d"].Where("example", "descent"))
	drawErrorsThatHideEachOther(page, flipsHeading, results["fig4d"].Where("example", "overlap"))
	return page
}

// drawGoodAndPoorExpansion draws panel (a): two graphs, one above the other.
func drawGoodAndPoorExpansion(page *chart.Page, rows table.Rows) {
	const spacing = 84
	box := chart.Box{X: 18, Y: 28, W: 220, H: 42}
	for _, edges := range rows.GroupBy("expansion") {
		drawSubsetAndNeighbours(page, box, edges)
		box.Y += spacing
	}
}

// drawSubsetAndNeighbours draws a graph, with a subset of its inputs and the nodes that they reach in blue.
func drawSubsetAndNeighbours(page *chart.Page, box chart.Box, edges table.Rows) {
	const (
		// The dashed frame reaches this far from the centres of the subset's inputs.
		frameReachX = 9
		frameReachY = 8
		nodeSide    = 9
	)
	graph := placeGraph(box, edges)
	subsetEdges := edges.Where("in_subset", "1")
	graph.drawEdges(page, edges.Where("in_subset", "0"), chart.Solid(chart.Silver, 0.6))
	graph.drawEdges(page, subsetEdges, chart.Solid(chart.Blue, 0.9))
	for _, at := range graph.nodes {
		page.Square(at, nodeSide, chart.White, outlinePen)
	}
	for _, edge := range subsetEdges {
		page.Square(graph.nodes[edge.Int("node")], nodeSide, chart.Blue, outlinePen)
	}
	for _, at := range graph.inputs {
		drawBlankNeuron(page, at, graphInputRadius)
	}

	// The subset is the first few inputs.
	first := graph.inputs[0]
	last := graph.inputs[max(0, countDistinct(subsetEdges, "input")-1)]
	frame := chart.Rect(first.X-frameReachX, first.Y-frameReachY, last.X-first.X+2*frameReachX, 2*frameReachY)
	page.Rectangle(frame, nil, chart.Dashed(chart.Blue, 0.8))

	title := fmt.Sprintf("%s expansion: %d edges reach %d nodes",
		edges[0].Text("expansion"), len(subsetEdges), countDistinct(subsetEdges, "node"))
	page.Text(above(box, 14), chart.Centred, title)
}

// exampleNodeDegree is the number of inputs of the node in panels (b) and (c).
const exampleNodeDegree = 4

// weightSigns writes the weights of a hidden neuron from its inputs, such as "+−−+".
func weightSigns(neuron table.Row) string {
	return spellSigns(neuron.Int("configuration"), exampleNodeDegree, "−", "+")
}

// drawInsideOfNode draws panel (b): the hidden neurons of a constraint node, at the first moment of a run.
func drawInsideOfNode(page *chart.Page, box chart.Box, run table.Rows) {
	const (
		// These count down from the top of the box.
		inhibitorLevel = 6
		hiddenLevel    = 52
		// The inputs stand in from the edges of the box, and leave room for the legend on their left.
		inputsLeft  = 50
		inputsRight = 20
		inputsRise  = 12
		// These count up from a hidden neuron.
		signsRise      = 11
		inhibitionRise = 17

		neuronRadius    = 5.5
		inhibitorRadius = 6
	)
	neurons := run.Where("sweep", "0")
	hidden := spreadAcross(box.X, box.Y+hiddenLevel, box.W, len(neurons))
	inputs := spreadAcross(box.X+inputsLeft, box.Y+box.H-inputsRise, box.W-inputsLeft-inputsRight, exampleNodeDegree)
	inhibitor := chart.At(box.X+box.W/2, box.Y+inhibitorLevel)

	border := chart.Box{X: box.X - 3, Y: box.Y - 6, W: box.W + 6, H: 68}
	page.Rectangle(border, nil, chart.Solid(chart.Grey, 0.6))
	for i, neuron := range neurons {
		style := weightStyle{width: 0.5, fade: 0.65}
		if neuron.Int("active") == 1 {
			style = weightStyle{width: 1.3}
		}
		drawWeights(page, hidden[i], inputs, neuron.Int("configuration"), style)
		page.Line(chart.Solid(chart.Grey, 0.5), inhibitor, hidden[i].Add(0, -inhibitionRise))
		page.Text(hidden[i].Add(0, -signsRise), chart.Centred.Sized(6), weightSigns(neuron))
	}
	for i, neuron := range neurons {
		drawNeuron(page, hidden[i], neuronRadius, neuron.Int("active") == 1)
	}
	drawNeurons(page, inputs, neuronRadius, run[0].Int("fragment"))
	page.Circle(inhibitor, inhibitorRadius, chart.Pale(chart.Grey), outlinePen)
	page.Text(inhibitor, chart.Centred, "−")

	middleOfInputs := chart.At((inputs[0].X+inputs[len(inputs)-1].X)/2, inputs[0].Y)
	page.Text(inhibitor.Add(22, -3), leftNote, "mutual inhibition")
	page.Text(chart.At(box.X+2, box.Y+3), leftNote, "constraint node")
	page.Text(middleOfInputs.Add(0, 13), centredNote, "input neurons")
	page.Legend(chart.Box{X: box.X - 4, Y: box.Y + box.H - 22, W: 70}, weightLegend)
}

// drawNodeResponses draws panel (c): the activity of the node for each state of its inputs, side by side.
func drawNodeResponses(page *chart.Page, top float64, runs []table.Rows) {
	const (
		spacing     = 250
		headingRise = 12
	)
	box := chart.Box{X: 58, Y: top + 32, W: 186, H: 72}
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
		signsGap        = 4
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
				page.Text(leftOf(cell, signsGap), chart.Right.Sized(6), weightSigns(neuron))
			}
		}
		if sweep%sweepsPerNumber == 0 {
			column := chart.Rect(left, box.Y, cellWidth, box.H)
			page.Text(beneath(column, numbersDrop), centredNote, neurons[0].Text("sweep"))
		}
	}
	page.Text(beneath(box, 19), chart.Centred.Sized(8), "Time (sweeps)")
	page.Text(leftOf(box, 35), centredUpright.Sized(8), "Neuron's weights")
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
	stageDrop     = 20 // from the heading to the nodes
	stageHeight   = 58
	stageNoteDrop = 33 // from the inputs to the note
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
		graph := placeGraph(box, edges)
		graph.drawState(page, edges)
		energy := chart.Number(edges[0].Float("energy"))
		if k == 0 {
			page.Text(beneath(box, stageNoteDrop), centredNote, "before: energy "+energy)
			finalState := stages[len(stages)-1][0].Int("state")
			pointAtInputs(page, graph.inputs, edges[0].Int("state")^finalState)
		} else {
			page.Text(beneath(box, stageNoteDrop), centredNote, "after: energy "+energy)
		}
		box.X += spacing
	}
	page.Arrow(arrowPen, chart.At(129, headingLevel+arrowLevel), chart.At(146, headingLevel+arrowLevel))
	page.Text(chart.At(138, headingLevel), chart.Centred, "A flip that lowers the energy")
}

// pointAtInputs draws an arrow from below to each input whose bit is set in chosen.
func pointAtInputs(page *chart.Page, inputs []chart.Point, chosen int) {
	const (
		tailDrop = 22
		headDrop = 7
	)
	for input, at := range inputs {
		if hasBit(chosen, input) {
			page.Arrow(chart.Solid(chart.Vermilion, 1.2), at.Add(0, tailDrop), at.Add(0, headDrop))
		}
	}
}

// drawErrorsThatHideEachOther draws the right of panel (d): a network with no error, with one, and with two.
func drawErrorsThatHideEachOther(page *chart.Page, headingLevel float64, rows table.Rows) {
	const spacing = 75
	notes := []string{"no error", "one error", "two errors"}
	box := chart.Box{X: 288, Y: headingLevel + stageDrop, W: 60, H: stageHeight}
	for k, edges := range rows.Along("stage") {
		placeGraph(box, edges).drawState(page, edges)
		page.Text(beneath(box, stageNoteDrop), centredNote, notes[min(k, len(notes)-1)])
		box.X += spacing
	}
	page.Text(chart.At(393, headingLevel), chart.Centred, "Errors that share nodes hide each other")
}
