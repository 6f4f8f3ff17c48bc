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
	Caption: "(a) The three constraints and the states that meet them. " +
		"(b) Each circle is one fourth-order weight. " +
		"(c) The same constraints as hidden nodes. " +
		"(d) After one error (the cross), one downhill path corrects it and another ends in a wrong codeword.",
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
		firstLine     = 26
	)
	drawParityEquations(page, chart.At(area.X+equationsLeft, area.Y+firstLine), code)
	drawCodewordList(page, chart.At(area.X+codewordsLeft, area.Y+firstLine), code)
}

// drawParityEquations draws the bits of a word in a line that begins at start, and below them each check's equation.
func drawParityEquations(page *chart.Page, start chart.Point, code hammingCode) {
	const (
		bitSide       = 15
		headingRise   = 16
		equationsDrop = 40
		lineHeight    = 15
		footnoteDrop  = 87
	)
	for input, at := range spreadAcross(start.X, start.Y, hammingBits*bitSide, hammingBits) {
		fill := chart.White
		if input >= hammingMessageBits {
			fill = chart.Pale(chart.Grey)
		}
		page.Square(at, bitSide, fill, outlinePen)
		page.Text(at, chart.Centred, inputSymbol("x", input))
	}
	page.Text(start.Add(30, -headingRise), centredNote, "message")
	page.Text(start.Add(82, -headingRise), centredNote, "checks")

	for check := range hammingChecks {
		at := start.Add(0, equationsDrop+lineHeight*float64(check))
		equation := strings.Join(code.termsOf(check, "x"), " + ") + " = 0"
		page.Text(at, chart.Left.Sized(8.5).In(checkColour(check)), equation)
	}
	page.Text(start.Add(0, footnoteDrop), leftNote, "sums modulo 2")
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
		centreLevel  = 62
		circleOffset = 25
		circleRadius = 43
		formulaDrop  = 72
	)
	centre := chart.At(area.X+area.W/2-centreShift, area.Y+centreLevel)
	formula := "E ="
	for check := range hammingChecks {
		page.Circle(towardsCheck(centre, check, circleOffset), circleRadius, nil, chart.Solid(checkColour(check), 1.4))
		formula += " − " + strings.Join(code.termsOf(check, "s"), "")
	}
	for input := range hammingBits {
		drawNumberedInput(page, placeInVennDiagram(centre, code.checksOf(input)), "s", input)
	}
	page.Text(centre.Add(0, formulaDrop), chart.Centred.Sized(8.5), formula)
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
		step = 47
	case 2:
		step = 32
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
		nodesLevel  = 26
		inputsLevel = 104
		nodesShift  = 10 // to the left, since the panel has no axis there
		inputsShift = 30
		nodeSide    = 15
		noteGap     = 18
	)
	nodes := spreadAcross(area.X-nodesShift, area.Y+nodesLevel, area.W-nodesShift, hammingChecks)
	inputs := spreadAcross(area.X-inputsShift, area.Y+inputsLevel, area.W+inputsShift, hammingBits)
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
	page.Text(middleNode.Add(0, -noteGap), centredNote, "constraint nodes, each a network that checks parity")
	page.Text(middleInput.Add(0, noteGap), centredNote, "input neurons")
}

// drawTwoDownhillPaths draws panel (d): from one error, a path back to the codeword and a path to another.
func drawTwoDownhillPaths(page *chart.Page, area chart.Box, code hammingCode) {
	const (
		original  = 0b0000000
		corrupted = 0b0000001
		// An arrow stops short of the markers at its ends.
		tailGap = 6
		headGap = 5
	)
	frame := page.Plot(area, chart.Plot{
		X: chart.Axis{Label: "Distance from the original codeword (flips)", Min: -0.6, Max: 3.6, Step: 1},
		Y: chart.Axis{Label: "Energy (weight units)", Min: -4.2, Max: 2, Step: 1},
	})
	placeOf := func(state int) chart.Point {
		distance := bits.OnesCount(uint(state ^ original))
		return frame.At(float64(distance), code.energy(state))
	}
	writeSpins := func(state int, dx, dy float64) {
		page.Text(placeOf(state).Add(dx, dy), centredNote, spellSigns(state, hammingBits, "+", "−"))
	}

	paths := []struct {
		states []int
		ending string
	}{
		{states: []int{corrupted, original}, ending: "corrected"},
		{states: code.descentAwayFromZero(corrupted), ending: "wrong codeword"},
	}
	for k, path := range paths {
		tint := chart.Hue(k, len(paths))
		last := len(path.states) - 1
		for step := 1; step <= last; step++ {
			from := placeOf(path.states[step-1])
			to := placeOf(path.states[step])
			page.Arrow(chart.Solid(tint, 1.2), from.Towards(to, tailGap), to.Towards(from, headGap))
			page.Mark(to, chart.Shape(k), tint, 3)
			if step < last {
				writeSpins(path.states[step], 28, -5)
			}
		}
		end := path.states[last]
		writeSpins(end, 0, 9)
		page.Text(placeOf(end).Add(0, 18), centredNote.In(tint), path.ending)
	}
	page.Text(placeOf(corrupted), chart.Centred.Sized(12).In(chart.Purple), "✖")
	writeSpins(corrupted, 0, -11)
}
