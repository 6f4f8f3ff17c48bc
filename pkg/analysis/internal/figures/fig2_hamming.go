package figures

import (
	"fmt"
	"image/color"
	"math"
	"math/bits"
	"strconv"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig2 = Figure{
	Name:  "fig2",
	Title: "Figure 2. The (7,4) Hamming code as a network",
	Caption: "A network can hold the codewords of an error-correcting code as its stable states, and still decode " +
		"them badly. Each constraint has one colour in (a) to (c). " +
		"(a) The (7,4) Hamming code adds three check bits to four bits of message. A codeword is a string of seven " +
		"bits that meets all three constraints. " +
		"(b) The code as a Hopfield network, with a neuron for each bit. Each large circle is one fourth-order weight, " +
		"which joins the four neurons inside it. The energy is lowest at the codewords. " +
		"(c) The same constraints with ordinary, pairwise weights. Each constraint node is a small network of hidden " +
		"neurons (Figure 4b). " +
		"(d) The network of (b) takes any flip that lowers its energy. From one wrong bit, one such flip restores the " +
		"codeword, but another leads on to a wrong codeword that is further away.",
	needs: []need{
		needResult("fig2abcd", "codewords").mustHave("all 128 states", hasDistinct(1<<hammingBits, "state")),
		needResult("fig2_decoding", "hamming", "checks").supporting(),
	},
	draw: drawFig2,
}

func drawFig2(results table.Results) *chart.Page {
	grid := newPanelGrid(2)
	code := hammingCode{states: results["fig2abcd"]}
	drawConstraintsAndCodewords(grid.Page, grid.startPanel(0), code)
	drawFourthOrderWeights(grid.Page, grid.startPanel(1), code)
	drawConstraintsAsNodes(grid.Page, grid.startPanel(2), code)
	drawTwoDownhillPaths(grid.Page, grid.startPanel(3), code)
	return grid.Page
}

// The (7,4) Hamming code has seven bits and three parity checks, which are the network's constraints.
const (
	hammingBits        = 7
	hammingChecks      = 3
	hammingMessageBits = hammingBits - hammingChecks
)

// hammingCode answers questions about the code from a table of all its states.
type hammingCode struct {
	states table.Rows
}

func (c hammingCode) rowOf(state int) table.Row {
	return c.states.Where("state", strconv.Itoa(state)).First()
}

func (c hammingCode) energy(state int) float64 {
	return c.rowOf(state).Float("energy")
}

// checksOf returns a bit for each check that an input is in. Those are the checks that fail if it alone is on.
func (c hammingCode) checksOf(input int) int {
	return c.rowOf(1 << input).Int("violated")
}

// termsOf returns a symbol with the number of each input of a check, such as x₁, x₂, x₄ and x₅.
func (c hammingCode) termsOf(check int, symbol string) []string {
	var terms []string
	for input := range hammingBits {
		if hasBit(c.checksOf(input), check) {
			terms = append(terms, inputSymbol(symbol, input))
		}
	}
	return terms
}

// descentAwayFromZero returns a path from a state. Each step turns on the first input that lowers the energy, for as
// long as there is one.
func (c hammingCode) descentAwayFromZero(state int) []int {
	for input := range hammingBits {
		next := state | 1<<input
		if c.energy(next) < c.energy(state) {
			return append([]int{state}, c.descentAwayFromZero(next)...)
		}
	}
	return []int{state}
}

// inputSymbol gives a symbol the subscript of an input. The paper counts inputs from 1.
func inputSymbol(symbol string, input int) string {
	return fmt.Sprintf("%s_{%d}", symbol, input+1)
}

// checkColour returns the colour that a check has in every panel.
func checkColour(check int) color.RGBA {
	return chart.Hue(check, hammingChecks)
}

func drawNumberedInput(page *chart.Page, at chart.Point, symbol string, input int) {
	const radius = 7.5
	drawBlankNeuron(page, at, radius)
	page.Text(at, chart.Centred, inputSymbol(symbol, input))
}

// drawConstraintsAndCodewords draws panel (a): the equations of the code, and beside them their solutions.
func drawConstraintsAndCodewords(page *chart.Page, area chart.Box, code hammingCode) {
	// These count from the top left corner of the area.
	const (
		equationsLeft = -30
		codewordsLeft = 100
		firstLine     = 32
	)
	writeSketchTitle(page, area, "Three constraints define the code")
	drawParityEquations(page, chart.At(area.X+equationsLeft, area.Y+firstLine), code)
	drawCodewordList(page, chart.At(area.X+codewordsLeft, area.Y+firstLine), code)
}

// drawParityEquations draws the bits of a word in a line that begins at start, and below them each check's equation.
func drawParityEquations(page *chart.Page, start chart.Point, code hammingCode) {
	const (
		bitSide       = 15
		headingRise   = 16
		equationsDrop = 38
		lineHeight    = 15
		footnoteDrop  = 91
	)
	for input, at := range spreadAcross(start.X, start.Y, hammingBits*bitSide, hammingBits) {
		fill := chart.White
		if input >= hammingMessageBits {
			fill = chart.Pale(chart.Grey)
		}
		page.Square(at, bitSide, fill, outlinePen)
		page.Text(at, chart.Centred, inputSymbol("x", input))
	}
	page.Text(start.Add(30, -headingRise), centredNote, "message bits")
	page.Text(start.Add(82, -headingRise), centredNote, "check bits")

	for check := range hammingChecks {
		at := start.Add(0, equationsDrop+lineHeight*float64(check))
		equation := strings.Join(code.termsOf(check, "x"), " + ") + " = 0"
		page.Text(at, chart.Left.Sized(8.5).In(checkColour(check)), equation)
	}
	page.Text(start.Add(0, footnoteDrop), leftNote, "modulo 2: each sum is even")
}

// drawCodewordList writes the codewords in columns, with the first at start.
func drawCodewordList(page *chart.Page, start chart.Point, code hammingCode) {
	const (
		wordsInColumn = 8
		columnWidth   = 50
		lineHeight    = 13
		headingIndent = 46
		headingRise   = 16
	)
	codewords := code.states.Where("violated", "0")
	page.Text(start.Add(headingIndent, -headingRise), centredNote, fmt.Sprintf("%d codewords", len(codewords)))
	for k, codeword := range codewords {
		at := start.Add(columnWidth*float64(k/wordsInColumn), lineHeight*float64(k%wordsInColumn))
		page.Text(at, chart.Left.Sized(9), spellBinary(codeword.Int("state"), hammingBits))
	}
}

// drawFourthOrderWeights draws panel (b): a Venn diagram, with each weight as a circle around the four neurons that
// it joins.
func drawFourthOrderWeights(page *chart.Page, area chart.Box, code hammingCode) {
	const (
		centreShift  = 16 // to the left, since the panel has no axis there
		centreLevel  = 69
		circleOffset = 24
		circleRadius = 41
		formulaDrop  = 65
		footnoteDrop = 79
	)
	writeSketchTitle(page, area, "Each constraint as one weight among four neurons")
	centre := chart.At(area.X+area.W/2-centreShift, area.Y+centreLevel)
	formula := "Energy ="
	for check := range hammingChecks {
		page.Circle(towardsCheck(centre, check, circleOffset), circleRadius, nil, chart.Solid(checkColour(check), 1.4))
		formula += " − " + strings.Join(code.termsOf(check, "s"), "")
	}
	for input := range hammingBits {
		drawNumberedInput(page, placeInVennDiagram(centre, code.checksOf(input)), "s", input)
	}
	page.Text(centre.Add(0, formulaDrop), chart.Centred.Sized(8.5), formula)
	page.Text(centre.Add(0, footnoteDrop), centredNote, "s = +1 where the bit x is 0, and s = −1 where it is 1")
}

// towardsCheck moves a point in the direction in which a check's circle lies from the centre of the Venn diagram.
func towardsCheck(from chart.Point, check int, distance float64) chart.Point {
	dx, dy := math.Sincos(math.Pi + 2*math.Pi*float64(check)/hammingChecks)
	return from.Add(distance*dx, distance*dy)
}

// placeInVennDiagram returns a point that lies in the circles of some checks, given as bits, and in no others.
func placeInVennDiagram(centre chart.Point, checks int) chart.Point {
	var step float64 // towards each of the checks
	switch bits.OnesCount(uint(checks)) {
	case 1:
		step = 46
	case 2:
		step = 31
	default:
		return centre
	}
	at := centre
	for check := range hammingChecks {
		if hasBit(checks, check) {
			at = towardsCheck(at, check, step)
		}
	}
	return at
}

// drawConstraintsAsNodes draws panel (c): the bipartite graph of the code.
func drawConstraintsAsNodes(page *chart.Page, area chart.Box, code hammingCode) {
	const (
		nodesLevel  = 34
		inputsLevel = 120
		shift       = 30 // to the left, since the panel has no axis there
		nodeSide    = 15
		noteGap     = 18
	)
	writeSketchTitle(page, area, "Each constraint as a node of hidden neurons")
	nodes := spreadAcross(area.X-shift, area.Y+nodesLevel, area.W+shift, hammingChecks)
	inputs := spreadAcross(area.X-shift, area.Y+inputsLevel, area.W+shift, hammingBits)
	for input, at := range inputs {
		for check, node := range nodes {
			if hasBit(code.checksOf(input), check) {
				page.Line(chart.Solid(checkColour(check), 1), at, node)
			}
		}
		drawNumberedInput(page, at, "x", input)
	}
	for check, node := range nodes {
		page.Square(node, nodeSide, checkColour(check), outlinePen)
	}
	middleNode := nodes[len(nodes)/2]
	middleInput := inputs[len(inputs)/2]
	page.Text(middleNode.Add(0, -noteGap), centredNote, "constraint nodes: each checks that its sum is even")
	page.Text(middleInput.Add(0, noteGap), centredNote, "input neurons")
}

// The states from which panel (d) starts: a codeword, and that codeword with one wrong bit.
const (
	originalCodeword  = 0b0000000
	corruptedCodeword = 0b0000001
)

// wrongBitColour fills the cell of a bit that differs from the original codeword.
var wrongBitColour = chart.Mix(chart.Purple, chart.White, 0.3)

// drawTwoDownhillPaths draws panel (d): from one error, a path back to the codeword and a path to another.
func drawTwoDownhillPaths(page *chart.Page, area chart.Box, code hammingCode) {
	const (
		dotRadius = 2.4
		arrowGap  = 5 // between an arrow and the dots at its ends
		// These count from a state's dot.
		cellsGap   = 10 // up or down
		cellsShift = 34 // to the right
		noteGap    = 21
	)
	frame := page.Plot(area, chart.Plot{
		Title: "Downhill flips can end in the wrong codeword",
		X:     chart.Axis{Label: "Wrong bits", Min: -0.65, Max: 3.65, Step: 1},
		Y:     chart.Axis{Label: "Energy (weight units)", Min: -4.3, Max: 2.3, Step: 2},
	})
	placeOf := func(state int) chart.Point {
		wrongBits := bits.OnesCount(uint(state ^ originalCodeword))
		return frame.At(float64(wrongBits), code.energy(state))
	}

	start := placeOf(corruptedCodeword)
	page.Mark(start, chart.Disc, chart.Black, dotRadius)
	drawWordInCells(page, start.Add(0, -cellsGap), corruptedCodeword)
	page.Text(start.Add(0, -noteGap), centredNote, "start")

	paths := []struct {
		states []int
		ending string
	}{
		{states: []int{corruptedCodeword, originalCodeword}, ending: "corrected"},
		{states: code.descentAwayFromZero(corruptedCodeword), ending: "wrong codeword"},
	}
	for _, path := range paths {
		last := len(path.states) - 1
		for step := 1; step <= last; step++ {
			from := placeOf(path.states[step-1])
			to := placeOf(path.states[step])
			page.Arrow(arrowPen, from.Towards(to, arrowGap), to.Towards(from, arrowGap))
			page.Mark(to, chart.Disc, chart.Black, dotRadius)
			if step < last {
				drawWordInCells(page, to.Add(cellsShift, -cellsGap/2), path.states[step])
			}
		}
		end := path.states[last]
		drawWordInCells(page, placeOf(end).Add(0, cellsGap), end)
		page.Text(placeOf(end).Add(0, noteGap), centredNote, path.ending)
	}
	keyStart := chart.At(area.X+area.W-52, area.Y+12)
	drawKeyInColumn(page, keyStart, squareKey("wrong bit", wrongBitColour), arrowKey("one flip"))
}

// drawWordInCells draws the bits of a state in a row of cells around a centre, and colours the wrong ones.
func drawWordInCells(page *chart.Page, centre chart.Point, state int) {
	const (
		cellWidth  = 7.6
		cellHeight = 10
		rowWidth   = hammingBits * cellWidth
	)
	digits := spellBinary(state, hammingBits)
	for input, at := range spreadAcross(centre.X-rowWidth/2, centre.Y, rowWidth, hammingBits) {
		fill := chart.White
		if hasBit(state^originalCodeword, input) {
			fill = wrongBitColour
		}
		page.Rectangle(chart.Rect(at.X-cellWidth/2, at.Y-cellHeight/2, cellWidth, cellHeight), fill, cellPen)
		page.Text(at, centredNote, digits[input:input+1])
	}
}
