package figures

import (
	"image/color"

	"example.com/acam/pkg/analysis/internal/chart"
)

// keyEntry explains one symbol of a sketch. A key is to a sketch what a legend is to a plot.
type keyEntry struct {
	words string
	// width is that of the symbol, and draw draws the symbol around a centre.
	width float64
	draw  func(page *chart.Page, centre chart.Point)
}

const (
	keyNeuronRadius = 3.6
	keyWordsGap     = 3.5 // between a symbol and its words
)

// The entries that several sketches share.
var (
	onKey          = circleKey("on", activityColour(true))
	offKey         = circleKey("off", activityColour(false))
	satisfiedKey   = keyEntry{words: "satisfied node", width: verdictSide, draw: drawTick}
	unsatisfiedKey = keyEntry{words: "unsatisfied node", width: verdictSide, draw: drawCross}
	plusWeightKey  = lineKey("weight +1", chart.Solid(chart.Blue, 1.3))
	minusWeightKey = lineKey("weight −1", chart.Dashed(chart.Vermilion, 1.3))
	wrongInputKey  = keyEntry{words: "wrong input", width: 2*keyNeuronRadius + 4, draw: drawWrongInputSymbol}
)

func drawWrongInputSymbol(page *chart.Page, centre chart.Point) {
	markWrongInput(page, centre, keyNeuronRadius)
}

// circleKey explains the neurons that have some fill.
func circleKey(words string, fill color.RGBA) keyEntry {
	draw := func(page *chart.Page, centre chart.Point) { page.Circle(centre, keyNeuronRadius, fill, outlinePen) }
	return keyEntry{words: words, width: 2 * keyNeuronRadius, draw: draw}
}

// squareKey explains the squares that have some fill.
func squareKey(words string, fill color.RGBA) keyEntry {
	const side = 7.5
	draw := func(page *chart.Page, centre chart.Point) { page.Square(centre, side, fill, outlinePen) }
	return keyEntry{words: words, width: side, draw: draw}
}

// lineKey explains the lines of a pen.
func lineKey(words string, pen chart.Pen) keyEntry {
	const length = 14
	draw := func(page *chart.Page, centre chart.Point) {
		page.Line(pen, centre.Add(-length/2, 0), centre.Add(length/2, 0))
	}
	return keyEntry{words: words, width: length, draw: draw}
}

// arrowKey explains the arrows of arrowPen.
func arrowKey(words string) keyEntry {
	const length = 12
	draw := func(page *chart.Page, centre chart.Point) {
		page.Arrow(arrowPen, centre.Add(-length/2, 0), centre.Add(length/2, 0))
	}
	return keyEntry{words: words, width: length, draw: draw}
}

// length returns the room that the symbol and its words take in a row.
func (e keyEntry) length() float64 {
	return e.width + keyWordsGap + leftNote.Width(e.words)
}

// drawKeyInRow draws some entries side by side, around a centre.
func drawKeyInRow(page *chart.Page, centre chart.Point, entries ...keyEntry) {
	const entryGap = 11
	length := entryGap * float64(len(entries)-1)
	for _, entry := range entries {
		length += entry.length()
	}
	left := centre.Add(-length/2, 0)
	for _, entry := range entries {
		entry.draw(page, left.Add(entry.width/2, 0))
		page.Text(left.Add(entry.width+keyWordsGap, 0), leftNote, entry.words)
		left.X += entry.length() + entryGap
	}
}

// drawKeyInColumn draws some entries one below another. The first begins at start.
func drawKeyInColumn(page *chart.Page, start chart.Point, entries ...keyEntry) {
	const lineHeight = 12
	widest := 0.0
	for _, entry := range entries {
		widest = max(widest, entry.width)
	}
	for line, entry := range entries {
		left := start.Add(0, lineHeight*float64(line))
		entry.draw(page, left.Add(widest/2, 0))
		page.Text(left.Add(widest+keyWordsGap, 0), leftNote, entry.words)
	}
}
