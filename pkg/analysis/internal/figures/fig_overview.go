package figures

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

// overviewFigure is the README's picture. It must make sense without its caption, to someone who has not read the
// paper. It shows results of Figure 3, and so costs no simulation.
var overviewFigure = Figure{
	Name:  "fig_overview",
	Title: "Overview. The network in one picture",
	Caption: "The paper's network in brief: a schematic, and three results of Figure 3. The wiring fixes which " +
		"patterns are memories. Their number is an exact count, averaged over random networks on the logarithmic " +
		"scale. The recall is a single trial. The last panel shows the smallest and the largest networks of Figure " +
		"3b, with 95% intervals.",
	needs: []need{
		needResult("fig3a", "capacity", "n"),
		needResult("fig3b", "recall", "n", "corruption"),
		needResult("fig3c", "trace"),
	},
	draw: drawOverview,
}

func drawOverview(results table.Results) *chart.Page {
	grid := newPanelGrid(2)
	startPanel := func(panel int, question string) chart.Box {
		const (
			indent = 8
			drop   = 6 // of the data area, which leaves more room for the question
		)
		area := grid.area(panel)
		start := chart.At(area.X-panelLeftMargin+indent, area.Y-panelTopMargin+titleLevel)
		grid.Text(start, chart.Style{Size: 9.5, Bold: true}, question)
		return chart.Rect(area.X, area.Y+drop, area.W, area.H-drop)
	}
	drawOneWrongInput(grid.Page, startPanel(0, "How does the network find an error?"))
	drawNumberOfMemories(grid.Page, startPanel(1, "How many memories does it hold?"), results["fig3a"])
	drawErrorsVanishing(grid.Page, startPanel(2, "What happens to a corrupted memory?"), results["fig3c"])
	drawCorruptionBorne(grid.Page, startPanel(3, "How much corruption can it repair?"), results["fig3b"])
	return grid.Page
}

// The schematic is a network of seven inputs and seven nodes, in which any two inputs share just one node. A state has
// a bit for each input.
const (
	schematicSize       = 7
	schematicMemory     = 0b0111010
	schematicWrongInput = 3
	schematicCue        = schematicMemory ^ 1<<schematicWrongInput
)

// schematicNodes holds, for each node, a bit for each input that it watches.
var schematicNodes = [schematicSize]int{0b1000101, 0b0001011, 0b0010110, 0b0101100, 0b1011000, 0b0110001, 0b1100010}

// hasEvenParity reports whether an even number of the watched inputs are on.
func hasEvenParity(state, watched int) bool {
	return bits.OnesCount(uint(state&watched))%2 == 0
}

// drawOneWrongInput draws the schematic: a memory with one wrong input, all of whose nodes are unsatisfied.
func drawOneWrongInput(page *chart.Page, area chart.Box) {
	const (
		// These count from the left edge of the area, which has no axis beside it.
		textLeft  = -38
		graphLeft = 6
		// These count down from its top.
		nodesLevel  = 32
		inputsLevel = 88
		keyLevel    = 106
		endingLevel = 124

		inputRadius = 5.5
	)
	nodes := spreadAcross(area.X+graphLeft, area.Y+nodesLevel, area.W-graphLeft, schematicSize)
	inputs := spreadAcross(area.X+graphLeft, area.Y+inputsLevel, area.W-graphLeft, schematicSize)
	drawEdgesOf := func(input int, pen chart.Pen) {
		for node, watched := range schematicNodes {
			if hasBit(watched, input) {
				page.Line(pen, inputs[input], nodes[node])
			}
		}
	}
	for input := range inputs {
		drawEdgesOf(input, chart.Solid(chart.Silver, 0.7))
	}
	drawEdgesOf(schematicWrongInput, chart.Solid(chart.Vermilion, 1.5))
	for node, watched := range schematicNodes {
		drawVerdict(page, nodes[node], hasEvenParity(schematicCue, watched))
	}
	drawNeurons(page, inputs, inputRadius, schematicCue)
	markWrongInput(page, inputs[schematicWrongInput], inputRadius)

	margin := chart.At(area.X+textLeft, area.Y)
	writeOverviewNote(page, margin.Add(0, 2),
		"Each node wants an even number of its inputs to be on.",
		"A memory is any pattern that satisfies (✓) every node.")
	writeOverviewNote(page, margin.Add(0, nodesLevel-overviewLineHeight/2), "constraint", "nodes")
	writeOverviewNote(page, margin.Add(0, inputsLevel-overviewLineHeight/2), "input", "neurons")
	drawKeyInRow(page, chart.At(inputs[schematicWrongInput].X, area.Y+keyLevel), onKey, offKey, wrongInputKey)
	writeOverviewNote(page, margin.Add(0, endingLevel),
		"The wrong input upsets (✗) all its nodes, so it flips back.",
		"Every other input has only one upset node, and stays.")
}

const overviewLineHeight = 10.0

// writeOverviewNote writes some lines, the first of which begins at start.
func writeOverviewNote(page *chart.Page, start chart.Point, lines ...string) {
	for i, line := range lines {
		page.Text(start.Add(0, overviewLineHeight*float64(i)), chart.Left.Sized(8), line)
	}
}

// drawNumberOfMemories draws the number of stable states against the size, and spells out that of the largest networks.
func drawNumberOfMemories(page *chart.Page, area chart.Box, rows table.Rows) {
	sizes := rows.Where("exact", "1").Along("n")
	counts := chart.Series{Color: chart.Blue, Marker: chart.Disc}
	for _, networks := range sizes {
		addXY(&counts, networks[0].Float("n"), math.Exp2(networks.Mean("log2_states")))
	}
	page.Plot(area, chart.Plot{
		X:      chart.Axis{Label: "Input neurons"},
		Y:      logAxis("Memories"),
		Series: []chart.Series{counts},
	})
	if len(sizes) == 0 {
		return
	}
	last := len(sizes) - 1
	neurons := sizes[last].Mean("neurons")
	writeOverviewNote(page, chart.At(area.X+10, area.Y+3),
		"Exponentially many:",
		fmt.Sprintf("%s inputs (%s neurons in all)", chart.Number(counts.X[last]), roughNumber(neurons)),
		fmt.Sprintf("hold %s memories.", roughNumber(counts.Y[last])))
}

// roughNumber writes a value to two significant digits.
func roughNumber(value float64) string {
	digits := strconv.FormatFloat(value, 'g', 2, 64)
	rounded, _ := strconv.ParseFloat(digits, 64) // it reads whatever FormatFloat writes
	return chart.Number(rounded)
}

// drawErrorsVanishing draws the number of wrong inputs during the first trial, and says how that began and ended.
func drawErrorsVanishing(page *chart.Page, area chart.Box, rows table.Rows) {
	trial := rows.Where(table.InstanceColumn, "0").Where("trial", "0")
	wrongInputs := chart.Series{
		X:     trial.Floats("sweep"),
		Y:     trial.Floats("distance"),
		Color: chart.Vermilion,
		Width: 1.5,
	}
	page.Plot(area, chart.Plot{
		X:      chart.Axis{Label: "Time (updates of each neuron)"},
		Y:      chart.Axis{Label: "Wrong inputs", Whole: true},
		Series: []chart.Series{wrongInputs},
	})
	first := trial.First()
	writeOverviewNote(page, chart.At(area.X+56, area.Y+6),
		fmt.Sprintf("It starts with %d of %d inputs", first.Int("distance"), first.Int("n")),
		"wrong. The neurons run on their",
		fmt.Sprintf("own, and end with %d wrong.", trial.Last().Int("distance")))
}

// drawCorruptionBorne draws the fraction recovered against the corruption, for the smallest and the largest networks.
func drawCorruptionBorne(page *chart.Page, area chart.Box, rows table.Rows) {
	sizes := rows.Along("n")
	curveOf := func(networks table.Rows) chart.Series {
		curve := measureCurve(networks, "recovered", "corruption")
		curve.Name = valueText(networks[0], "n") + " inputs"
		return curve
	}
	var curves []chart.Series
	if len(sizes) > 1 {
		smallest := curveOf(sizes[0])
		smallest.Color = chart.Sky
		smallest.Marker = chart.Block
		curves = append(curves, smallest)
	}
	largestNetworks := sizes[len(sizes)-1]
	largest := curveOf(largestNetworks)
	largest.Color = chart.Blue
	largest.Marker = chart.Disc

	plot := recallPlot("", append(curves, largest))
	plot.X.Label = "Corruption (% of inputs wrong at the start)"
	plot.Y.Label = "Fraction fully recovered"
	page.Plot(area, plot)

	threshold := measured.Of(rows, "recovered").Curve(largestNetworks, "corruption").Crossing(0.5)
	if math.IsNaN(threshold) { // the curve does not pass one half
		return
	}
	writeOverviewNote(page, chart.At(area.X+10, area.Y+0.7*area.H),
		"With "+largest.Name+", half of",
		"the memories come back",
		"from "+roughNumber(100*threshold)+"% corruption.")
}
