package figures

import (
	"image/color"
	"slices"
	"strings"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// As in the paper, an active neuron is white and an inactive one dark.
var (
	outline = chart.Solid(chart.Black, 0.6)
	wire    = chart.Solid(chart.Silver, 0.6)
	pointer = chart.Solid(chart.Black, 0.9)
	note    = chart.Centred.Sized(7)
)

func bit(number, position int) bool { return number>>position&1 == 1 }

func activity(on bool) color.RGBA {
	if on {
		return chart.White
	}
	return chart.Mix(chart.Grey, chart.Black, 0.35)
}

func drawNeuron(p *chart.Page, at chart.Point, radius float64, on bool) {
	p.Circle(at, radius, activity(on), outline)
}

// drawVerdict draws a constraint node with a tick or a cross.
func drawVerdict(p *chart.Page, at chart.Point, satisfied bool) {
	tint, sign := chart.Vermilion, "✗"
	if satisfied {
		tint, sign = chart.Green, "✓"
	}
	p.Square(at, 10, chart.Pale(tint), chart.Solid(tint, 0.8))
	p.Text(at, chart.Centred, sign)
}

// drawBits draws the low bits of a number as cells, in rows from the top left.
func drawBits(p *chart.Page, corner chart.Point, number, columns, rows int, side float64) {
	for i := range columns * rows {
		cell := chart.Rect(corner.X+side*float64(i%columns), corner.Y+side*float64(i/columns), side, side)
		p.Rectangle(cell, activity(bit(number, i)), chart.Solid(chart.Grey, 0.4))
	}
}

// spell writes the low bits of a number, lowest first, with two characters.
func spell(number, length int, zero, one string) string {
	characters := slices.Repeat([]string{zero}, length)
	for i := range characters {
		if bit(number, i) {
			characters[i] = one
		}
	}
	if zero == "0" {
		return strings.Join(characters, "")
	}
	return strings.Join(characters, "\u200a") // signs need a hair of space
}

// row returns count points spread evenly across a width.
func row(left, y, width float64, count int) []chart.Point {
	points := make([]chart.Point, count)
	for i := range points {
		points[i] = chart.At(left+width*(float64(i)+0.5)/float64(count), y)
	}
	return points
}

// layers places the inputs of some edges along the bottom of a box and their nodes along
// its top, each node near its inputs.
func layers(b chart.Box, edges table.Rows) (inputs, nodes []chart.Point) {
	byNode := edges.GroupBy("node")
	slices.SortStableFunc(byNode, func(a, b table.Rows) int { return int(1000 * (a.Mean("input") - b.Mean("input"))) })
	nodes = make([]chart.Point, len(byNode))
	for i, at := range row(b.X, b.Y, b.W, len(byNode)) {
		nodes[byNode[i][0].Int("node")] = at
	}
	return row(b.X, b.Y+b.H, b.W, len(edges.GroupBy("input"))), nodes
}

// drawWeights joins a hidden neuron to its inputs: solid for +1 and dashed for -1.
func drawWeights(p *chart.Page, neuron chart.Point, inputs []chart.Point, configuration int, width float64, fade float64) {
	for k, input := range inputs {
		pen := chart.Dashed(chart.Mix(chart.Vermilion, chart.White, fade), width)
		if bit(configuration, k) {
			pen = chart.Solid(chart.Mix(chart.Blue, chart.White, fade), width)
		}
		p.Line(pen, neuron, input)
	}
}

var weightLegend = []chart.Series{{Name: "weight +1", Color: chart.Blue}, {Name: "weight −1", Color: chart.Vermilion, Line: chart.Broken}}
