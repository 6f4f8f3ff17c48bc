package figures

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
	"example.com/acam/pkg/analysis/internal/measured"
)

var fig1 = Figure{
	Name:  "fig1",
	Title: "Figure 1. A classic Hopfield network",
	Caption: "A classic Hopfield network stores patterns as stable states, and the more it stores, the less corruption " +
		"it corrects. " +
		"(a) Three states of a small network that stores two pictures, A and B. Each state is drawn as a ring of " +
		"neurons, and as a picture with a pixel for each neuron. " +
		"(b) Every state of that network, placed by its overlaps with A and B. An overlap counts the neurons that " +
		"agree with a picture, minus those that do not. A marker shows the stable state in which more than 90% of " +
		"the runs from that place end; if there is none, the place is undecided. The negatives of the pictures, −A " +
		"and −B, are stable too. The cross is the middle state of (a), and the arrow shows where it ends. " +
		"(c) The energy along the grey path of (b), on which each step flips one neuron. The network only moves " +
		"downhill, so it comes to rest in a valley. " +
		"(d) The corruption, or share of flipped neurons, from which half of the recalls of a larger network return " +
		"close to the stored pattern. Bars are 95% intervals.",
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
	drawEnergyAlongPath(grid.Page, grid.startPanel(2), landscape)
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

// attractors lists the two pictures and their negatives, in the order of a path through them.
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

// drawFallToA draws an arrow from the unstable state to A. It curves to one side, clear of the states between them.
func drawFallToA(page *chart.Page, unstable, stable chart.Point, bulge float64) {
	const gap = 6.5
	arc := arcBetween(unstable, stable, bulge)
	middle := arc[len(arc)/2]
	tail := unstable.Towards(middle, gap)
	head := stable.Towards(middle, gap)
	drawCurvedArrow(page, chart.Solid(chart.Purple, 1), tail, head, bulge/2)
}

// drawThreeHopfieldStates draws panel (a): each of three states as a ring of neurons, and below that as a picture.
func drawThreeHopfieldStates(page *chart.Page, area chart.Box, landscape table.Rows) {
	const (
		// The panel has no axes, so it spreads into their margins.
		extraLeft  = 36
		extraWidth = 44
		// These count down from the top of the area.
		ringLevel = 39 // of a ring's centre
		keyLevel  = 149
		// These count down from a ring's centre.
		pictureDrop = 42
		noteDrop    = 93

		pixelSide = 10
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
	box := chart.Rect(area.X-extraLeft, area.Y, area.W+extraWidth, area.H)
	writeSketchTitle(page, area, fmt.Sprintf("%d neurons store two pictures", smallNetworkSize))
	centres := spreadAcross(box.X, box.Y+ringLevel, box.W, len(shown))
	for k, centre := range centres {
		drawRingOfNeurons(page, centre, shown[k].state, pictureA^pictureB)
		drawFramedState(page, centre.Add(0, pictureDrop), pixelSide, shown[k].state, shown[k].tint)
		page.Text(centre.Add(0, noteDrop), centredNote, shown[k].note)
	}
	drawKeyInRow(page, chart.At(centreOf(box).X, box.Y+keyLevel), onKey, offKey, lineKey("synapse", ringSynapsePen))
}

var ringSynapsePen = chart.Solid(chart.Silver, 0.45)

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
				page.Line(ringSynapsePen, neurons[i], neurons[j])
			}
		}
	}
	drawNeurons(page, neurons, neuronRadius, state)
}

// drawFramedState draws a state as a picture in a coloured frame. The middle of the picture's top edge is at top.
func drawFramedState(page *chart.Page, top chart.Point, pixelSide float64, state int, tint color.RGBA) {
	const frameGap = 1.6
	pictureSide := smallPictureSide * pixelSide
	frameSide := pictureSide + 2*frameGap
	corner := top.Add(-pictureSide/2, 0)
	for i := range smallNetworkSize {
		pixel := corner.Add(pixelSide*float64(i%smallPictureSide), pixelSide*float64(i/smallPictureSide))
		page.Rectangle(chart.Rect(pixel.X, pixel.Y, pixelSide, pixelSide), activityColour(hasBit(state, i)), cellPen)
	}
	frame := chart.Rect(corner.X-frameGap, corner.Y-frameGap, frameSide, frameSide)
	page.Rectangle(frame, nil, chart.Solid(tint, 1.4))
}

// drawBasinsOfAttraction draws panel (b): every state by its overlaps, marked with the attractor that it falls to.
func drawBasinsOfAttraction(page *chart.Page, area chart.Box, landscape table.Rows) {
	const (
		plotWidth  = 130 // the key takes the rest
		keyGap     = 6
		keyDrop    = 14
		reach      = smallNetworkSize + 2.5
		nameGap    = 9
		nameShift  = 3
		arrowBulge = 13
	)
	page.Text(above(area, sketchTitleRise), sketchTitle, "Each state falls to a stable state nearby")
	frame := page.Plot(chart.Rect(area.X, area.Y, plotWidth, area.H), chart.Plot{
		X: chart.Axis{Label: "Overlap with A (neurons)", Min: -reach, Max: reach, Step: 8},
		Y: chart.Axis{Label: "Overlap with B (neurons)", Min: -reach, Max: reach, Step: 8},
	})
	var corners []chart.Point
	for _, stable := range attractors {
		corners = append(corners, stable.overlaps.placeIn(frame))
	}
	page.Polygon(nil, attractorPathPen, corners...)
	for _, state := range landscape {
		markBasin(page, frame.At(state.Float("overlap_a"), state.Float("overlap_b")), state)
	}
	for k, stable := range attractors {
		stable.drawDot(page, corners[k])
		if stable.overlaps.withB == 0 { // the axis and the key leave no room beside it
			outwards := math.Copysign(nameShift, float64(stable.overlaps.withA))
			page.Text(corners[k].Add(outwards, nameGap+1), chart.Centred, stable.name)
		} else {
			page.Text(corners[k].Add(nameGap, 0), chart.Left, stable.name)
		}
	}
	drawFallToA(page, unstableState.placeIn(frame), stateA.placeIn(frame), arrowBulge)
	markUnstableState(page, unstableState.placeIn(frame))
	drawKeyInColumn(page, chart.At(area.X+plotWidth+keyGap, area.Y+keyDrop), basinKey()...)
}

// attractorPathPen draws the path through the attractors, in panels (b) and (c).
var attractorPathPen = chart.Solid(chart.Silver, 1.1)

// basinKey explains the symbols of panel (b).
func basinKey() []keyEntry {
	var entries []keyEntry
	for k, stable := range attractors {
		draw := func(page *chart.Page, at chart.Point) { markDecidedState(page, at, k) }
		entries = append(entries, keyEntry{words: "ends in " + stable.name, draw: draw})
	}
	return append(entries,
		keyEntry{words: "undecided", draw: markUndecidedState},
		circleKey("stable state", chart.Silver),
		keyEntry{words: "not stable (a)", draw: markUnstableState},
		lineKey("path of (c)", attractorPathPen),
	)
}

// markBasin draws a state with the marker of the attractor that nearly all of its runs reach, if there is one.
func markBasin(page *chart.Page, at chart.Point, state table.Row) {
	const decidedShare = 0.9
	for k, stable := range attractors {
		if state.Float(stable.runsColumn) > decidedShare*state.Float("runs") {
			markDecidedState(page, at, k)
			return
		}
	}
	markUndecidedState(page, at)
}

// markDecidedState draws a state that falls to attractors[k].
func markDecidedState(page *chart.Page, at chart.Point, k int) {
	const radius = 2.1
	page.Mark(at, chart.Shape(k), attractors[k].color, radius)
}

func markUndecidedState(page *chart.Page, at chart.Point) {
	const radius = 1.6
	page.Circle(at, radius, chart.White, chart.Solid(chart.Grey, 0.6))
}

// The path of panel (c) goes from A through the other attractors and back, by single flips.
const flipsBetweenAttractors = smallNetworkSize / 2

// overlapsOnPath returns the state that lies some flips along the path.
func overlapsOnPath(flips int) overlaps {
	leg := flips / flipsBetweenAttractors
	flipsOnLeg := flips % flipsBetweenAttractors

	from := attractors[leg%len(attractors)].overlaps
	to := attractors[(leg+1)%len(attractors)].overlaps
	return overlaps{
		withA: from.withA + (to.withA-from.withA)*flipsOnLeg/flipsBetweenAttractors,
		withB: from.withB + (to.withB-from.withB)*flipsOnLeg/flipsBetweenAttractors,
	}
}

// drawEnergyAlongPath draws panel (c): a cut through the energy landscape, with the picture of each valley below it.
func drawEnergyAlongPath(page *chart.Page, area chart.Box, landscape table.Rows) {
	const (
		flipsBeyondEnds = 2.2
		roomForPictures = 0.27 // below the valleys, as a share of their depth
		pictureDrop     = 8
		pixelSide       = 4
		arrowBulge      = -14
	)
	pathLength := len(attractors) * flipsBetweenAttractors
	energy := chart.Series{Color: chart.Silver}
	for flips := 0; flips <= pathLength; flips++ {
		state := overlapsOnPath(flips).rowIn(landscape)
		addXY(&energy, float64(flips), state.Float("energy"))
	}
	steps := chart.Series{X: energy.X, Y: energy.Y, Color: chart.Grey, Marker: chart.Disc, Line: chart.Unjoined}
	lowest := slices.Min(energy.Y)
	highest := slices.Max(energy.Y)
	frame := page.Plot(area, chart.Plot{
		Title: "Stable states lie in valleys of the energy",
		X: chart.Axis{
			Label: "Flips along the path A → B → −A → −B → A",
			Min:   -flipsBeyondEnds,
			Max:   float64(pathLength) + flipsBeyondEnds,
			Step:  flipsBetweenAttractors,
		},
		Y:      chart.Axis{Label: "Energy (weight units)", Min: lowest - roomForPictures*(highest-lowest), Max: highest},
		Series: []chart.Series{energy, steps},
	})

	placeAfter := func(flips int) chart.Point { return frame.At(energy.X[flips], energy.Y[flips]) }
	for leg := range len(attractors) + 1 {
		stable := attractors[leg%len(attractors)]
		at := placeAfter(leg * flipsBetweenAttractors)
		stable.drawDot(page, at)
		page.Text(at.Add(6, 0), chart.Left, stable.name)
		picture := stable.overlaps.rowIn(landscape).Int("state")
		drawFramedState(page, at.Add(0, pictureDrop), pixelSide, picture, stable.color)
	}
	drawFallToA(page, placeAfter(flipsToUnstableState), placeAfter(0), arrowBulge)
	markUnstableState(page, placeAfter(flipsToUnstableState))
}

// drawToleranceAgainstCapacity draws panel (d): the corruption at which half of the recalls succeed, for each number
// of stored patterns.
func drawToleranceAgainstCapacity(page *chart.Page, area chart.Box, rows table.Rows) {
	retrieved := measured.Of(rows, "retrieved")
	tolerances := chart.Series{Color: chart.Black, Marker: chart.Disc}
	for _, load := range rows.Along("patterns") {
		tolerance := retrieved.Crossing(load, "corruption", 0.5)
		addPoint(&tolerances, load[0].Float("patterns"), tolerance.Times(100))
	}
	page.Plot(area, chart.Plot{
		Title:  "Capacity costs robustness (" + valueText(rows.First(), "n") + " neurons)",
		X:      chart.Axis{Label: "Stored patterns"},
		Y:      chart.Axis{Label: "Corruption survived (%)", Max: 50},
		Series: []chart.Series{tolerances},
	})
}
