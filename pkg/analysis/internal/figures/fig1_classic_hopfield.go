package figures

import (
	"image/color"
	"math"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var fig1 = Figure{
	Name:  "fig1",
	Title: "Figure 1. A classic Hopfield network",
	Caption: "(a) Sixteen neurons hold two pictures; white is on. " +
		"(b) Every state, placed by its overlaps with the two, and marked with the stable state that more than " +
		"90% of runs reach; grey rings are undecided. The cross is the middle state of (a). " +
		"(c) The energy on a loop through the four stable states. " +
		"(d) In a larger network, the corruption that half of the recalls survive falls as patterns are added.",
	needs: []need{
		needResult("fig1abc", "landscape").
			mustHave("all 81 pairs of overlaps", hasDistinct(81, "overlap_a", "overlap_b")),
		needResult("fig1d", "hopfield", "load", "corruption"),
	},
	draw: drawFig1,
}

func drawFig1(results table.Results) *chart.Page {
	grid := newPanelGrid(2)
	landscape := results["fig1abc"]
	drawThreeHopfieldStates(grid.Page, grid.startPanel(0), landscape)
	drawBasinsOfAttraction(grid.Page, grid.startPanel(1), landscape)
	drawEnergyAlongLoop(grid.Page, grid.startPanel(2), landscape)
	drawToleranceAgainstCapacity(grid.Page, grid.startPanel(3), results["fig1d"])
	return grid.Page
}

// The small network of panels (a) to (c) stores two square pictures, A and B, with a neuron for each pixel.
const (
	smallPictureSide = 4
	smallNetworkSize = smallPictureSide * smallPictureSide
)

// overlaps places a state of the small network. Its overlap with a picture is the number of neurons that agree with
// the picture, minus the number that do not.
type overlaps struct {
	withA, withB int
}

// The states that the figure follows. The unstable one lies a few flips from A, on the way to B.
const flipsToUnstableState = 3

var (
	stateA        = overlaps{withA: smallNetworkSize}
	stateB        = overlaps{withB: smallNetworkSize}
	unstableState = overlaps{withA: smallNetworkSize - 2*flipsToUnstableState, withB: 2 * flipsToUnstableState}
)

// rowIn returns the row of the landscape for these overlaps.
func (o overlaps) rowIn(landscape table.Rows) table.Row {
	matches := func(row table.Row) bool {
		return row.Int("overlap_a") == o.withA && row.Int("overlap_b") == o.withB
	}
	return landscape.Filter(matches).First()
}

// placeIn returns the place of these overlaps in a plot of one against the other.
func (o overlaps) placeIn(frame chart.Frame) chart.Point {
	return frame.At(float64(o.withA), float64(o.withB))
}

// attractor is a stable state of the small network.
type attractor struct {
	name       string
	runsColumn string // counts the runs that end in it
	overlaps   overlaps
	color      color.RGBA
}

// attractors lists the two pictures and their negatives, in the order of a loop through them.
var attractors = []attractor{
	{name: "A", runsColumn: "to_a", overlaps: stateA, color: chart.Blue},
	{name: "B", runsColumn: "to_b", overlaps: stateB, color: chart.Green},
	{name: "−A", runsColumn: "to_not_a", overlaps: overlaps{withA: -smallNetworkSize}, color: chart.Vermilion},
	{name: "−B", runsColumn: "to_not_b", overlaps: overlaps{withB: -smallNetworkSize}, color: chart.Orange},
}

func (a attractor) drawDot(page *chart.Page, at chart.Point) {
	const radius = 3.8
	page.Circle(at, radius, a.color, outlinePen)
}

func markUnstableState(page *chart.Page, at chart.Point) {
	page.Text(at, chart.Centred.Sized(13).In(chart.Purple), "✖")
}

// drawThreeHopfieldStates draws panel (a): each of three states as a ring of neurons, and below that as a picture.
func drawThreeHopfieldStates(page *chart.Page, area chart.Box, landscape table.Rows) {
	const (
		// The panel has no axes, so it spreads into their margins.
		extraLeft  = 36
		extraWidth = 44
		ringLevel  = 36 // of a ring's centre, from the top of the area
		// These count down from a ring's centre.
		pictureDrop = 48
		noteDrop    = 101
	)
	pictureA := stateA.rowIn(landscape).Int("state")
	pictureB := stateB.rowIn(landscape).Int("state")
	shown := []struct {
		state int
		tint  color.RGBA
		note  string
	}{
		{state: pictureA, tint: chart.Blue, note: "stable state A"},
		{state: unstableState.rowIn(landscape).Int("state"), tint: chart.Purple, note: "not stable"},
		{state: pictureB, tint: chart.Green, note: "stable state B"},
	}
	centres := spreadAcross(area.X-extraLeft, area.Y+ringLevel, area.W+extraWidth, len(shown))
	for k, centre := range centres {
		drawRingOfNeurons(page, centre, shown[k].state, pictureA^pictureB)
		drawFramedState(page, centre.Add(0, pictureDrop), shown[k].state, shown[k].tint)
		page.Text(centre.Add(0, noteDrop), centredNote, shown[k].note)
	}
}

// drawRingOfNeurons draws the small network in a state. The bits of differing mark the neurons in which the two
// pictures differ. Between such a neuron and one in which they agree, their Hebbian terms cancel and leave no weight.
func drawRingOfNeurons(page *chart.Page, centre chart.Point, state, differing int) {
	const (
		ringRadius   = 31
		neuronRadius = 3.4
	)
	neurons := make([]chart.Point, smallNetworkSize)
	for i := range neurons {
		angle := float64(i) * math.Pi / (smallNetworkSize / 2) // clockwise from the top
		neurons[i] = centre.Add(ringRadius*math.Sin(angle), -ringRadius*math.Cos(angle))
	}
	for i := range neurons {
		for j := range i {
			if hasBit(differing, i) == hasBit(differing, j) {
				page.Line(chart.Solid(chart.Silver, 0.35), neurons[i], neurons[j])
			}
		}
	}
	drawNeurons(page, neurons, neuronRadius, state)
}

// drawFramedState draws a state as a picture in a coloured frame. The middle of the picture's top edge is at top.
func drawFramedState(page *chart.Page, top chart.Point, state int, tint color.RGBA) {
	const (
		pixelSide   = 10
		pictureSide = smallPictureSide * pixelSide
		frameGap    = 2
		frameSide   = pictureSide + 2*frameGap
	)
	corner := top.Add(-pictureSide/2, 0)
	for i := range smallNetworkSize {
		pixel := corner.Add(pixelSide*float64(i%smallPictureSide), pixelSide*float64(i/smallPictureSide))
		page.Rectangle(chart.Rect(pixel.X, pixel.Y, pixelSide, pixelSide), activityColour(hasBit(state, i)), cellPen)
	}
	frame := chart.Rect(corner.X-frameGap, corner.Y-frameGap, frameSide, frameSide)
	page.Rectangle(frame, nil, chart.Solid(tint, 1.6))
}

// drawBasinsOfAttraction draws panel (b): every state by its overlaps, marked with the attractor that it falls to.
func drawBasinsOfAttraction(page *chart.Page, area chart.Box, landscape table.Rows) {
	frame := page.Plot(area, chart.Plot{
		X: chart.Axis{Label: "Overlap with A (neurons)", Min: -20, Max: 20, Step: 8},
		Y: chart.Axis{Label: "Overlap with B (neurons)", Min: -18, Max: 18, Step: 8},
	})
	for _, state := range landscape {
		markBasin(page, frame.At(state.Float("overlap_a"), state.Float("overlap_b")), state)
	}
	for _, stable := range attractors {
		at := stable.overlaps.placeIn(frame)
		stable.drawDot(page, at)
		switch {
		case stable.overlaps.withA < 0: // the axis leaves no room beside it
			page.Text(at.Add(-2, -10), chart.Centred, stable.name)
		case stable.overlaps.withA > 0:
			page.Text(at.Add(8, 0), chart.Left, stable.name)
		default: // further out, to clear the neighbouring states
			page.Text(at.Add(14, 0), chart.Left, stable.name)
		}
	}

	const arrowGap = 4
	start := unstableState.placeIn(frame)
	end := stateA.placeIn(frame).Towards(start, arrowGap)
	page.Arrow(chart.Solid(chart.Purple, 1), start, end)
	markUnstableState(page, start)
}

// markBasin draws a state as a grey ring, and covers that with the marker of an attractor if nearly all runs reach it.
func markBasin(page *chart.Page, at chart.Point, state table.Row) {
	const (
		decidedShare = 0.9
		ringRadius   = 1.7
		markerRadius = 2.2
	)
	page.Mark(at, chart.Ring, chart.Silver, ringRadius)
	for k, stable := range attractors {
		if state.Float(stable.runsColumn) > decidedShare*state.Float("runs") {
			page.Circle(at, markerRadius, chart.White, noOutline)
			page.Mark(at, chart.Shape(k), stable.color, markerRadius)
		}
	}
}

// The loop of panel (c) goes through the attractors by single flips. It starts half way between the last and the first.
const (
	flipsBetweenAttractors = smallNetworkSize / 2
	flipsToFirstAttractor  = flipsBetweenAttractors / 2
)

// overlapsOnLoop returns the state that lies some flips from the start of the loop.
func overlapsOnLoop(flips int) overlaps {
	loopLength := len(attractors) * flipsBetweenAttractors
	sinceFirstAttractor := (flips - flipsToFirstAttractor + loopLength) % loopLength
	leg := sinceFirstAttractor / flipsBetweenAttractors
	flipsOnLeg := sinceFirstAttractor % flipsBetweenAttractors

	from := attractors[leg].overlaps
	to := attractors[(leg+1)%len(attractors)].overlaps
	return overlaps{
		withA: from.withA + (to.withA-from.withA)*flipsOnLeg/flipsBetweenAttractors,
		withB: from.withB + (to.withB-from.withB)*flipsOnLeg/flipsBetweenAttractors,
	}
}

// drawEnergyAlongLoop draws panel (c): a cut through the energy landscape.
func drawEnergyAlongLoop(page *chart.Page, area chart.Box, landscape table.Rows) {
	energy := chart.Series{Color: chart.Grey, Marker: chart.Ring}
	for flips := 0; flips <= len(attractors)*flipsBetweenAttractors; flips++ {
		state := overlapsOnLoop(flips).rowIn(landscape)
		addXY(&energy, float64(flips), state.Float("energy"))
	}
	frame := page.Plot(area, chart.Plot{
		X:      chart.Axis{Label: "Position on a loop of states (flips)", Step: 4},
		Y:      chart.Axis{Label: "Energy (weight units)"},
		Series: []chart.Series{energy},
	})
	placeAfter := func(flips int) chart.Point { return frame.At(energy.X[flips], energy.Y[flips]) }
	for k, stable := range attractors {
		at := placeAfter(flipsToFirstAttractor + k*flipsBetweenAttractors)
		stable.drawDot(page, at)
		page.Text(at.Add(7, -1), chart.Left, stable.name)
	}
	markUnstableState(page, placeAfter(flipsToFirstAttractor+flipsToUnstableState))
}

// drawToleranceAgainstCapacity draws panel (d): the corruption at which half of the recalls succeed, for each number
// of stored patterns.
func drawToleranceAgainstCapacity(page *chart.Page, area chart.Box, rows table.Rows) {
	retrieved := measured.Of(rows, "retrieved")
	tolerances := chart.Series{Color: chart.Hue(0, 1), Marker: chart.Shape(0)}
	for _, load := range rows.Along("patterns") {
		tolerance := retrieved.Crossing(load, "corruption", 0.5)
		addPoint(&tolerances, load[0].Float("patterns"), tolerance.Times(100))
	}
	page.Plot(area, chart.Plot{
		Title:  "Classic Hopfield network, " + settingsText(rows.First(), "n"),
		X:      chart.Axis{Label: "Capacity (stored patterns)"},
		Y:      chart.Axis{Label: "Tolerated corruption (%)", Max: 50},
		Series: []chart.Series{tolerances},
	})
}
