package figures

import (
	"image/color"

	"example.com/acam/pkg/analysis/internal/chart"
)

// The pens of the sketches, which are the panels that show networks in place of curves.
var (
	outlinePen = chart.Solid(chart.Black, 0.6)
	arrowPen   = chart.Solid(chart.Black, 0.9)
	cellPen    = chart.Solid(chart.Grey, 0.4) // between the cells of a pattern
	noOutline  = chart.Pen{}
)

// The styles of the small notes in a sketch.
var (
	centredNote = chart.Centred.Sized(7)
	leftNote    = chart.Left.Sized(7)
	rightNote   = chart.Right.Sized(7)
)

// sketchTitle is the style of the title of a sketch, which is the same as that of a plot.
var sketchTitle = chart.Centred.Sized(8)

// The title of a panel lies sketchTitleRise above its data area, or titleLevel below the top of its margins.
const (
	sketchTitleRise = 7
	titleLevel      = panelTopMargin - sketchTitleRise
)

// writeSketchTitle writes the title of a sketch in a panelGrid, level with those of the plots. A sketch has no axis on
// its left, so it spreads into that margin, and its title moves with it.
func writeSketchTitle(page *chart.Page, area chart.Box, title string) {
	const shift = 15
	page.Text(above(area, sketchTitleRise).Add(-shift, 0), sketchTitle, title)
}

// centredUpright is the style of a label that reads from bottom to top.
var centredUpright = chart.Style{Align: 0.5, Upright: true}

// activityColour returns the fill of a neuron. As in the paper, an active one is white and an inactive one dark.
func activityColour(active bool) color.RGBA {
	if active {
		return chart.White
	}
	return chart.Mix(chart.Grey, chart.Black, 0.35)
}

// drawNeuron draws a neuron that is active or not.
func drawNeuron(page *chart.Page, at chart.Point, radius float64, active bool) {
	page.Circle(at, radius, activityColour(active), outlinePen)
}

// drawNeurons draws a neuron at each of some places. Neuron i is active if bit i of the state is set.
func drawNeurons(page *chart.Page, places []chart.Point, radius float64, state int) {
	for i, at := range places {
		drawNeuron(page, at, radius, hasBit(state, i))
	}
}

// drawBlankNeuron draws a neuron whose state does not matter.
func drawBlankNeuron(page *chart.Page, at chart.Point, radius float64) {
	page.Circle(at, radius, chart.White, outlinePen)
}

// markWrongInput draws a ring around an input of some radius, to show that it differs from the memory.
func markWrongInput(page *chart.Page, at chart.Point, radius float64) {
	const gap = 2
	page.Circle(at, radius+gap, nil, chart.Solid(chart.Vermilion, 1.3))
}

// verdictSide is the side of the square that holds a tick or a cross.
const verdictSide = 10

// drawVerdict draws a constraint node, with a tick if it is satisfied and otherwise with a cross.
func drawVerdict(page *chart.Page, at chart.Point, satisfied bool) {
	if satisfied {
		drawTick(page, at)
	} else {
		drawCross(page, at)
	}
}

func drawTick(page *chart.Page, at chart.Point) {
	drawSignInSquare(page, at, "✓", chart.Green)
}

func drawCross(page *chart.Page, at chart.Point) {
	drawSignInSquare(page, at, "✗", chart.Vermilion)
}

func drawSignInSquare(page *chart.Page, at chart.Point, sign string, tint color.RGBA) {
	page.Square(at, verdictSide, chart.Pale(tint), chart.Solid(tint, 0.8))
	page.Text(at, chart.Centred, sign)
}

// weightStyle says how boldly the weights of a hidden neuron are drawn.
type weightStyle struct {
	width float64
	fade  float64 // from 0 for full colour to 1 for white
}

// drawWeights joins a hidden neuron to its inputs. Its weight from input k is +1, and solid, if bit k of the
// configuration that it prefers is set. Otherwise the weight is −1, and dashed.
func drawWeights(page *chart.Page, neuron chart.Point, inputs []chart.Point, configuration int, style weightStyle) {
	positive := chart.Solid(chart.Mix(chart.Blue, chart.White, style.fade), style.width)
	negative := chart.Dashed(chart.Mix(chart.Vermilion, chart.White, style.fade), style.width)
	for k, input := range inputs {
		if hasBit(configuration, k) {
			page.Line(positive, neuron, input)
		} else {
			page.Line(negative, neuron, input)
		}
	}
}

// arcBetween returns the points of a parabola from one point to another. Its middle lies at a distance, the bulge, from
// the straight line between them. That is above the line if it runs to the right.
func arcBetween(from, to chart.Point, bulge float64) []chart.Point {
	const segments = 24
	dx := to.X - from.X
	dy := to.Y - from.Y
	points := make([]chart.Point, segments+1)
	for i := range points {
		share := float64(i) / segments
		onLine := from.Add(share*dx, share*dy)
		points[i] = onLine.Towards(onLine.Add(dy, -dx), 4*share*(1-share)*bulge)
	}
	return points
}

// drawCurvedArrow draws an arrow along arcBetween.
func drawCurvedArrow(page *chart.Page, pen chart.Pen, from, to chart.Point, bulge float64) {
	const segmentsOfHead = 5
	arc := arcBetween(from, to, bulge)
	shaft := arc[:len(arc)-segmentsOfHead]
	page.Line(pen, shaft...)
	page.Arrow(pen, shaft[len(shaft)-1], to)
}

// spreadAcross divides a horizontal line into count equal parts, and returns the middle of each.
func spreadAcross(left, y, width float64, count int) []chart.Point {
	points := make([]chart.Point, count)
	for i := range points {
		offset := width * (float64(i) + 0.5) / float64(count)
		points[i] = chart.At(left+offset, y)
	}
	return points
}

// centreOf returns the middle of a box.
func centreOf(box chart.Box) chart.Point {
	return chart.At(box.X+box.W/2, box.Y+box.H/2)
}

// above returns the point at a distance above the middle of a box's top edge.
func above(box chart.Box, distance float64) chart.Point {
	return chart.At(box.X+box.W/2, box.Y-distance)
}

// beneath returns the point at a distance below the middle of a box's bottom edge.
func beneath(box chart.Box, distance float64) chart.Point {
	return chart.At(box.X+box.W/2, box.Y+box.H+distance)
}

// leftOf returns the point at a distance to the left of the middle of a box's left edge.
func leftOf(box chart.Box, distance float64) chart.Point {
	return chart.At(box.X-distance, box.Y+box.H/2)
}

// boxBetween returns the box that has two corners.
func boxBetween(topLeft, bottomRight chart.Point) chart.Box {
	return chart.Rect(topLeft.X, topLeft.Y, bottomRight.X-topLeft.X, bottomRight.Y-topLeft.Y)
}
