package figures

import (
	"fmt"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// This file draws panel (a) of Figure 5, in which one constraint node learns.

// hiddenNeuronsOfNode returns the number of neurons that compete in a learning node of some degree.
func hiddenNeuronsOfNode(degree int) int {
	return 1 << (degree - 1)
}

// isDrawableNode reports whether the neurons of a learning node fit in panel (a), and one of them wins each step.
func isDrawableNode(steps table.Rows) bool {
	degree := steps[0].Int("degree")
	if degree < 2 || degree > 6 {
		return false
	}
	return canIndex(steps, "winner", hiddenNeuronsOfNode(degree))
}

// drawLearningSteps draws panel (a): a node before learning, and after each of its first steps.
func drawLearningSteps(page *chart.Page, steps table.Rows) {
	const (
		mostSteps   = 5
		columns     = 3
		left        = 52
		top         = 38
		columnWidth = 152
		rowHeight   = 75
		width       = 138
		height      = 36
		titleLevel  = 12
		keyLevel    = 183
	)
	lastStep := min(countDistinct(steps, "step"), mostSteps)
	for step := 0; step <= lastStep; step++ {
		box := chart.Rect(left+columnWidth*float64(step%columns), top+rowHeight*float64(step/columns), width, height)
		drawNodeAfterStep(page, box, steps, step)
		if step%columns == 0 {
			page.Text(chart.At(left-2, box.Y-4), rightNote, "the node's")
			page.Text(chart.At(left-2, box.Y+4), rightNote, "neurons")
			page.Text(chart.At(left-2, box.Y+box.H), rightNote, "its inputs")
		}
	}
	page.Text(chart.At(page.Width/2, titleLevel), sketchTitle, "One constraint node learns from random patterns")
	drawLearningKey(page, chart.At(page.Width/2, keyLevel))
}

// unlearnedPen draws a connection that has not learned.
var unlearnedPen = chart.Solid(chart.Silver, 0.3)

// drawLearningKey explains the neurons of panel (a) in one row, and its connections in the next.
func drawLearningKey(page *chart.Page, centre chart.Point) {
	const lineHeight = 12
	drawArrow := func(page *chart.Page, at chart.Point) { page.Arrow(arrowPen, at.Add(0, -5), at.Add(0, 5)) }
	drawKeyInRow(page, centre, onKey, offKey, keyEntry{words: "random excitation", width: 4, draw: drawArrow})

	paleBlue := chart.Mix(chart.Blue, chart.White, silentWeights.fade)
	drawKeyInRow(page, centre.Add(0, lineHeight),
		lineKey("weak, not yet learned", unlearnedPen),
		lineKey("weight +1: prefers on", chart.Solid(chart.Blue, activeWeights.width)),
		lineKey("weight −1: prefers off", chart.Dashed(chart.Vermilion, activeWeights.width)),
		lineKey("thin: learned by a neuron now off", chart.Solid(paleBlue, silentWeights.width)))
}

// The styles of the weights of a neuron that has learned, while it is on and while it is off.
var (
	activeWeights = weightStyle{width: 1.2}
	silentWeights = weightStyle{width: 0.6, fade: 0.45}
)

// drawNodeAfterStep draws the node's hidden neurons above its inputs, after it has been shown some patterns.
func drawNodeAfterStep(page *chart.Page, box chart.Box, steps table.Rows, step int) {
	const (
		inputsIndent = 25
		neuronRadius = 4.2
		arrowTail    = 15 // above the excited neuron
		arrowHead    = 5
		noteDrop     = 13
	)
	degree := steps.First().Int("degree")
	hidden := spreadAcross(box.X, box.Y, box.W, hiddenNeuronsOfNode(degree))
	inputs := spreadAcross(box.X+inputsIndent, box.Y+box.H, box.W-2*inputsIndent, degree)
	history := rowsUpTo(steps, "step", float64(step))
	latest := history.Last()
	hasBegun := step > 0

	drawLearnedWeights(page, hidden, inputs, history)
	for neuron, at := range hidden {
		drawNeuron(page, at, neuronRadius, hasBegun && neuron == latest.Int("winner"))
		if hasBegun && neuron == latest.Int("excited") {
			page.Arrow(arrowPen, at.Add(0, -arrowTail), at.Add(0, -arrowHead))
		}
	}
	drawNeurons(page, inputs, neuronRadius, latest.Int("fragment"))

	var note string
	switch {
	case !hasBegun:
		note = "before learning"
	case latest.Int("excited") == latest.Int("winner"):
		note = fmt.Sprintf("step %d: the excited neuron learns", step)
	case latest.Int("fragment") == latest.Int("preferred"):
		note = fmt.Sprintf("step %d: already learned", step)
	default:
		note = fmt.Sprintf("step %d: too near a learned pattern", step)
	}
	page.Text(beneath(box, noteDrop), centredNote, note)
}

// drawLearnedWeights draws every connection faintly, and over them the weights of each neuron that has won a step.
// Those of the latest winner are bold.
func drawLearnedWeights(page *chart.Page, hidden, inputs []chart.Point, history table.Rows) {
	for _, neuron := range hidden {
		for _, input := range inputs {
			page.Line(unlearnedPen, neuron, input)
		}
	}
	for _, wins := range history.GroupBy("winner") {
		winner := wins[0].Int("winner")
		style := silentWeights
		if winner == history.Last().Int("winner") {
			style = activeWeights
		}
		drawWeights(page, hidden[winner], inputs, wins[0].Int("preferred"), style)
	}
}
