package figures

import (
	"image/color"
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var fig1 = Figure{
	Name: "fig1", Title: "Figure 1. A classic Hopfield network", draw: drawFig1,
	Caption: "(a) Sixteen neurons hold two pictures; white is on. (b) Every state, placed by its overlaps with the two, and marked with the stable state that more than 90% of runs reach; grey rings are undecided. The cross is the middle state of (a). (c) The energy on a loop through the four stable states. (d) In a larger network, the corruption that half of the recalls survive falls as patterns are added.",
	needs: []need{
		needResult("fig1abc", "landscape").with("all 81 pairs of overlaps", hasDistinct(81, "overlap_a", "overlap_b")),
		needResult("fig1d", "hopfield", "load", "corruption"),
	},
}

// attractor is a stable state of the small Hopfield network.
type attractor struct {
	name, column string
	a, b         int // its overlaps
	color        color.RGBA
}

var attractors = []attractor{
	{"A", "to_a", 16, 0, chart.Blue}, {"B", "to_b", 0, 16, chart.Green},
	{"−A", "to_not_a", -16, 0, chart.Vermilion}, {"−B", "to_not_b", 0, -16, chart.Orange},
}

// The state that Figure 1 follows lies three flips from A, on the way to B.
const betweenA, betweenB = 10, 6

func cellAt(cells table.Rows, a, b int) table.Row {
	return cells.Filter(func(r table.Row) bool { return r.Int("overlap_a") == a && r.Int("overlap_b") == b }).First()
}

func drawFig1(r table.Results) *chart.Page {
	g, cells := newGrid(2), r["fig1abc"]
	drawHopfieldStates(g.Page, g.cell(0), cells)
	drawBasins(g.Page, g.cell(1), cells)
	drawLandscape(g.Page, g.cell(2), cells)

	tradeoff := styled(chart.Series{}, "", 0, 1)
	for _, rows := range r["fig1d"].Along("patterns") {
		addPoint(&tradeoff, rows[0].Float("patterns"), measured.Named("retrieved").Crossing(rows, "corruption", 0.5).Times(100))
	}
	g.Plot(g.cell(3), chart.Plot{
		Title: "Classic Hopfield network, " + caption(r["fig1d"].First(), "n"), Series: []chart.Series{tradeoff},
		X: chart.Axis{Label: "Capacity (stored patterns)"}, Y: chart.Axis{Label: "Tolerated corruption (%)", Max: 50},
	})
	return g.Page
}

func drawHopfieldStates(p *chart.Page, b chart.Box, cells table.Rows) {
	first, second := cellAt(cells, 16, 0).Int("state"), cellAt(cells, 0, 16).Int("state")
	states, tints := []int{first, cellAt(cells, betweenA, betweenB).Int("state"), second}, []color.RGBA{chart.Blue, chart.Purple, chart.Green}
	for k, centre := range row(b.X-36, b.Y+36, b.W+44, 3) {
		ring := func(i int) chart.Point {
			return centre.Add(31*math.Sin(float64(i)*math.Pi/8), -31*math.Cos(float64(i)*math.Pi/8))
		}
		for i := range 16 {
			for j := range i {
				if hasBit(first^second, i) == hasBit(first^second, j) { // otherwise the patterns cancel
					p.Line(chart.Solid(chart.Silver, 0.35), ring(i), ring(j))
				}
			}
		}
		for i := range 16 {
			drawNeuron(p, ring(i), 3.4, hasBit(states[k], i))
		}
		drawBits(p, centre.Add(-20, 48), states[k], 4, 4, 10)
		p.Rectangle(chart.Rect(centre.X-22, centre.Y+46, 44, 44), nil, chart.Solid(tints[k], 1.6))
		p.Text(centre.Add(0, 101), note, []string{"stable state A", "not stable", "stable state B"}[k])
	}
}

func drawBasins(p *chart.Page, b chart.Box, cells table.Rows) {
	f := p.Plot(b, chart.Plot{
		X: chart.Axis{Label: "Overlap with A (neurons)", Min: -20, Max: 20, Step: 8},
		Y: chart.Axis{Label: "Overlap with B (neurons)", Min: -18, Max: 18, Step: 8},
	})
	for _, cell := range cells {
		at := f.At(cell.Float("overlap_a"), cell.Float("overlap_b"))
		p.Mark(at, chart.Ring, chart.Silver, 1.7)
		for k, basin := range attractors {
			if cell.Float(basin.column) > 0.9*cell.Float("runs") {
				p.Circle(at, 2.2, chart.White, chart.Pen{})
				p.Mark(at, chart.Shape(k), basin.color, 2.2)
			}
		}
	}
	for _, basin := range attractors {
		at := f.At(float64(basin.a), float64(basin.b))
		p.Circle(at, 3.8, basin.color, outline)
		if basin.a < 0 {
			p.Text(at.Add(-2, -10), chart.Centred, basin.name)
		} else {
			p.Text(at.Add(8+6*math.Abs(float64(basin.b))/16, 0), chart.Left, basin.name)
		}
	}
	start := f.At(betweenA, betweenB)
	p.Arrow(chart.Solid(chart.Purple, 1), start, f.At(16, 0).Towards(start, 4))
	p.Text(start, chart.Centred.Sized(13).In(chart.Purple), "✖")
}

// drawLandscape cuts the energy along a loop of single flips through the stable states.
func drawLandscape(p *chart.Page, b chart.Box, cells table.Rows) {
	const leg, lead = 8, 4 // flips between stable states, and before the first
	s := chart.Series{Color: chart.Grey, Marker: chart.Ring}
	for flips := range 4*leg + 1 {
		position := flips - lead + 4*leg
		from, to, along := attractors[position/leg%4], attractors[(position/leg+1)%4], position%leg
		cell := cellAt(cells, from.a+(to.a-from.a)*along/leg, from.b+(to.b-from.b)*along/leg)
		s.X, s.Y = append(s.X, float64(flips)), append(s.Y, cell.Float("energy"))
	}
	f := p.Plot(b, chart.Plot{X: chart.Axis{Label: "Position on a loop of states (flips)", Step: 4}, Y: chart.Axis{Label: "Energy (weight units)"}, Series: []chart.Series{s}})
	for k, basin := range attractors {
		at := f.At(s.X[lead+k*leg], s.Y[lead+k*leg])
		p.Circle(at, 3.8, basin.color, outline)
		p.Text(at.Add(7, -1), chart.Left, basin.name)
	}
	p.Text(f.At(s.X[lead+betweenB/2], s.Y[lead+betweenB/2]), chart.Centred.Sized(13).In(chart.Purple), "✖")
}

// drawBits draws the low bits of a number as cells, in rows from the top left.
func drawBits(p *chart.Page, corner chart.Point, number, columns, rows int, side float64) {
	for i := range columns * rows {
		cell := chart.Rect(corner.X+side*float64(i%columns), corner.Y+side*float64(i/columns), side, side)
		p.Rectangle(cell, activityColour(hasBit(number, i)), chart.Solid(chart.Grey, 0.4))
	}
}
