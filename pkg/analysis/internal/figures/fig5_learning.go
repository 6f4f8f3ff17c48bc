package figures

import (
	"fmt"
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var fig5 = Figure{
	Name:  "fig5",
	Title: "Figure 5. Self-organisation",
	Caption: "(a) The first steps of a node that learns on neurons. " +
		"The arrow is the random excitation; solid weights are +1 and dashed ones −1. " +
		"(b) Stable states after learning. The paper's sizes can only be calculated (left). " +
		"Small networks can be counted, with the paper's degrees (middle) and with lower ones (right). " +
		"The nodes learn from shared patterns, or each from its own. " +
		"(c) Recall. Bars are 95% intervals.",
	needs: []need{
		needResult("fig5a", "learning").mustHave("a degree up to 6, and a winner at each step", isDrawableNode),
		needResult("fig5b", "capacity", "n"),
		needResult("fig5c", "recall", "n", "corruption"),
		needResult("fig5b_separate", "capacity", "n").added(),
		needResult("fig5b_growth", "capacity", "n", "learning").added(),
		needResult("fig5c_new", "recall", "n", "memory", "corruption").added(),
	},
	draw: drawFig5,
}

// drawFig5 gives each panel a whole row of the grid.
func drawFig5(results table.Results) *chart.Page {
	grid := newPanelGrid(3)

	writePanelLetter(grid.Page, "a", 0, 0)
	drawLearningSteps(grid.Page, results["fig5a"])

	writePanelLetter(grid.Page, "b", 0, gridRowHeight)
	drawCapacityAfterLearning(grid.Page, gridRowHeight, results)

	writePanelLetter(grid.Page, "c", 0, 2*gridRowHeight)
	const firstPanelOfLastRow = 2 * gridColumns
	lastRow := grid.acrossBothColumns(grid.area(firstPanelOfLastRow))
	drawRecallAfterLearning(grid.Page, lastRow, results["fig5c"], results["fig5c_new"])
	return grid.Page
}

// learningColumnWidth is the spacing of the three columns of panels (a) and (b).
const learningColumnWidth = 166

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
		mostSteps = 5
		columns   = 3
		left      = 12
		top       = 34
		rowHeight = 80
	)
	lastStep := min(countDistinct(steps, "step"), mostSteps)
	for step := 0; step <= lastStep; step++ {
		box := chart.Box{
			X: left + learningColumnWidth*float64(step%columns),
			Y: top + rowHeight*float64(step/columns),
			W: 150,
			H: 40,
		}
		drawNodeAfterStep(page, box, steps, step)
	}
}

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
			page.Arrow(chart.Solid(chart.Green, 1.1), at.Add(0, -arrowTail), at.Add(0, -arrowHead))
		}
	}
	drawNeurons(page, inputs, neuronRadius, latest.Int("fragment"))

	var note string
	switch {
	case !hasBegun:
		note = "before learning"
	case latest.Int("excited") == latest.Int("winner"):
		note = fmt.Sprintf("step %d: the excited neuron learns", step)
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
			page.Line(chart.Solid(chart.Pale(chart.Grey), 0.3), neuron, input)
		}
	}
	for _, wins := range history.GroupBy("winner") {
		winner := wins[0].Int("winner")
		style := weightStyle{width: 0.6, fade: 0.55}
		if winner == history.Last().Int("winner") {
			style = weightStyle{width: 1.2}
		}
		drawWeights(page, hidden[winner], inputs, wins[0].Int("preferred"), style)
	}
}

// The styles of the curves in panels (b) and (c). With shared learning, all nodes are shown the same patterns, and a
// stable state is either one of those or new. With separate learning, each node is shown its own.
const (
	sharedPresentedStyle = iota
	sharedNewStyle
	separateStyle
	learningStyles // their number
)

// drawCapacityAfterLearning draws panel (b): the calculated number of stable states, and two plots of counts.
func drawCapacityAfterLearning(page *chart.Page, top float64, results table.Results) {
	areaOf := func(column int) chart.Box {
		left := panelLeftMargin + learningColumnWidth*float64(column)
		return chart.Box{X: left, Y: top + panelTopMargin, W: 120, H: panelHeight}
	}
	papersDegrees := results["fig5b"]
	lowerDegrees := results["fig5b_growth"]
	drawCalculatedCapacity(page, areaOf(0), papersDegrees)
	drawCountedCapacity(page, areaOf(1), papersDegrees.Where("exact", "1"), results["fig5b_separate"])
	drawCountedCapacity(page, areaOf(2),
		lowerDegrees.Where("learning", "shared"), lowerDegrees.Where("learning", "separate"))
}

func drawCalculatedCapacity(page *chart.Page, area chart.Box, rows table.Rows) {
	expected := measureCurve(rows, "log2_expected", "n")
	page.Plot(area, chart.Plot{
		Title:  "Calculated: " + settingsText(rows.First(), "input_degree", "node_degree"),
		X:      columnAxis("n"),
		Y:      chart.Axis{Label: "Stable states (log₂)"},
		Series: []chart.Series{styledAsEquation2(expected)},
	})
}

// drawCountedCapacity plots mean counts beside Eq. 2, which is a mean too. It draws nothing without shared rows.
func drawCountedCapacity(page *chart.Page, area chart.Box, shared, separate table.Rows) {
	if shared == nil {
		return
	}
	series := []chart.Series{styledAsEquation2(meanCountAgainstSize(shared, "log2_expected"))}
	add := func(counts chart.Series, name string, style int) {
		series = append(series, styled(counts, name, style, learningStyles))
	}
	if shared.Table().Has("new_states") {
		add(measureCurve(shared, "presented_states", "n"), "shared: presented", sharedPresentedStyle)
		add(measureCurve(shared, "new_states", "n"), "shared: new", sharedNewStyle)
	} else {
		// An older release stored only the total.
		add(meanCountAgainstSize(shared, "log2_states"), "shared", sharedPresentedStyle)
	}
	if separate != nil {
		add(measureCurve(separate, "new_states", "n"), "separate", separateStyle)
	}
	page.Plot(area, chart.Plot{
		Title:  "Counted: " + settingsText(shared.First(), "input_degree", "node_degree"),
		X:      columnAxis("n"),
		Y:      logAxis("Stable states"),
		Series: series,
	})
}

// meanCountAgainstSize returns the mean of a count that a column holds as its logarithm to base 2.
func meanCountAgainstSize(rows table.Rows, log2Column string) chart.Series {
	count := func(row table.Row) float64 { return math.Exp2(row.Float(log2Column)) }
	var means chart.Series
	for _, size := range rows.Along("n") {
		addPoint(&means, size[0].Float("n"), measured.MeanOf(size, count))
	}
	return means
}

// styledAsEquation2 returns the paper's prediction as a dashed grey line without intervals.
func styledAsEquation2(expected chart.Series) chart.Series {
	expected.Name = "Eq. 2"
	expected.Color = chart.Grey
	expected.Line = chart.Broken
	expected.Low = nil
	return expected
}

// drawRecallAfterLearning draws panel (c): the recall of a state that was presented, and of one that never was.
func drawRecallAfterLearning(page *chart.Page, area chart.Box, presented, neverPresented table.Rows) {
	curve := measureCurve(presented, "recovered", "corruption")
	series := []chart.Series{styled(curve, "shared: the first pattern presented", sharedPresentedStyle, learningStyles)}

	separate := neverPresented.Where("learning", "separate")
	if separate != nil {
		curve = measureCurve(separate, "recovered", "corruption")
		series = append(series, styled(curve, "separate: a state never presented", separateStyle, learningStyles))
	}
	page.Plot(area, recallPlot(settingsText(presented.First(), "n"), series))
}
