package figures

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// pathsPanelHeight is the height of Figure 3d, with its titles and its key.
const pathsPanelHeight = 218

// pathEnding is a way in which a recall of Figure 3d can end.
type pathEnding struct {
	outcome string // as the column of that name holds it
	name    string
	color   color.RGBA
}

var (
	pathReturns    = pathEnding{outcome: "0", name: "recovered", color: chart.Sky}
	pathGoesAstray = pathEnding{outcome: "1", name: "in another memory", color: chart.Vermilion}
	pathSticks     = pathEnding{outcome: "2", name: "stuck", color: chart.Mix(chart.Grey, chart.White, 0.3)}
	pathWanders    = pathEnding{outcome: "3", name: "still moving at the time limit", color: chart.Pale(chart.Grey)}

	pathEndings = []pathEnding{pathReturns, pathGoesAstray, pathSticks, pathWanders}
)

// The sizes of the symbols on a path.
const (
	memoryRadius    = 7
	pathStartRadius = 2
	deadEndRadius   = 2.2
	pathWidth       = 1.2
)

// drawRecallsOfTinyNetwork draws Figure 3d: some chosen paths, beside the share of all trials that end in each way.
func drawRecallsOfTinyNetwork(page *chart.Page, top float64, rows table.Rows) {
	const (
		keyDrop       = 45
		keyLineHeight = 12
	)
	rows = rows.Where(table.InstanceColumn, "0")
	pathsArea := chart.Rect(panelLeftMargin, top+panelTopMargin, 240, 132)
	sharesArea := chart.Rect(334, pathsArea.Y, 164, pathsArea.H)
	drawExamplePaths(page, pathsArea, rows)
	drawSharesOfEndings(page, sharesArea, rows)

	keyCentre := chart.At(page.Width/2, pathsArea.Y+pathsArea.H+keyDrop)
	drawKeyInRow(page, keyCentre, pathSymbolsKey()...)
	drawKeyInRow(page, keyCentre.Add(0, keyLineHeight), endingsKey(rows)...)
}

// pathSymbolsKey explains the parts of a path.
func pathSymbolsKey() []keyEntry {
	drawStart := func(page *chart.Page, at chart.Point) { drawPathStart(page, at, chart.Black) }
	drawEnd := func(page *chart.Page, at chart.Point) { drawDeadEnd(page, at, chart.Black) }
	return []keyEntry{
		{words: "start, with its number of wrong inputs", width: 2 * pathStartRadius, draw: drawStart},
		arrowKey("one input flips"),
		circleKey("end in a memory", chart.Black),
		{words: "end outside any memory", width: 2 * keyNeuronRadius, draw: drawEnd},
	}
}

// endingsKey explains the colours of the endings. It counts the trials of each, because a rare
// ending is too thin to see in a bar.
func endingsKey(rows table.Rows) []keyEntry {
	var entries []keyEntry
	for _, ending := range pathEndings {
		trials := trialsOf(rows.Where("outcome", ending.outcome))
		entries = append(entries, squareKey(fmt.Sprintf("%s: %d", ending.name, trials), ending.color))
	}
	return entries
}

// trialsOf returns the number of trials that some rows stand for. At each corruption, the experiment stores only the
// first trial of each ending, along with the number of trials that ended alike.
func trialsOf(rows table.Rows) int {
	trials := 0
	for _, alike := range rows.GroupBy("corruption", "outcome") {
		trials += alike[0].Int("trials_alike")
	}
	return trials
}

// wrongInputsAt returns the number of wrong inputs at one step of a path.
func wrongInputsAt(step table.Row) int {
	return step.Int("towards_neighbour") + step.Int("elsewhere")
}

// drawSharesOfEndings draws a bar for each corruption, divided among the endings of its trials.
func drawSharesOfEndings(page *chart.Page, area chart.Box, rows table.Rows) {
	const halfWidth = 0.36
	levels := rows.Along("corruption")
	var names []string
	for _, level := range levels {
		wrongInputs := wrongInputsAt(level[0])
		names = append(names, fmt.Sprintf("%d\n%.0f%%", wrongInputs, 100*float64(wrongInputs)/level[0].Float("n")))
	}
	frame := page.Plot(area, chart.Plot{
		Title: fmt.Sprintf("How all %d recalls end", trialsOf(rows)),
		X:     chart.Axis{Label: "Wrong at the start (number, % of inputs)", Names: names},
		Y:     chart.Axis{Label: "Fraction of recalls", Max: 1},
	})
	for k, level := range levels {
		bottom := 0.0
		for _, ending := range pathEndings {
			share := float64(trialsOf(level.Where("outcome", ending.outcome))) / float64(max(1, trialsOf(level)))
			bar := boxBetween(frame.At(float64(k)-halfWidth, bottom+share), frame.At(float64(k)+halfWidth, bottom))
			page.Rectangle(bar, ending.color, noOutline)
			bottom += share
		}
	}
}

// examplePath is one recall, flip by flip.
type examplePath struct {
	steps  table.Rows
	ending pathEnding
}

// chooseExamplePaths picks a recall that returns from each number of errors but the greatest. From the greatest, it
// picks one that ends in another stable state and one that sticks.
func chooseExamplePaths(rows table.Rows) []examplePath {
	var paths []examplePath
	choose := func(level table.Rows, ending pathEnding) {
		steps := level.Where("outcome", ending.outcome)
		if len(steps) > 0 {
			paths = append(paths, examplePath{steps: steps, ending: ending})
		}
	}
	levels := rows.Along("corruption")
	greatest := len(levels) - 1
	for _, level := range levels[:greatest] {
		choose(level, pathReturns)
	}
	choose(levels[greatest], pathGoesAstray)
	choose(levels[greatest], pathSticks)
	return paths
}

// drawExamplePaths draws the chosen recalls in the plane of the memory and its nearest neighbour.
func drawExamplePaths(page *chart.Page, area chart.Box, rows table.Rows) {
	const (
		padding     = 0.75 // the axes reach this many flips beyond the paths
		laneSpacing = 4.4
		nameDrop    = 15
	)
	paths := chooseExamplePaths(rows)
	separation := rows.First().Float("separation")
	highest := 1.0
	returning := 0
	for _, path := range paths {
		highest = max(highest, slices.Max(path.steps.Floats("elsewhere")))
		if path.ending == pathReturns {
			returning++
		}
	}
	frame := page.Plot(area, chart.Plot{
		Title: "Chosen recalls in a tiny network, " + settingsText(rows.First(), "n"),
		X: chart.Axis{
			Label: "Wrong inputs that lead towards the other memory",
			Min:   -padding,
			Max:   separation + padding,
			Step:  1,
		},
		Y: chart.Axis{Label: "Other wrong inputs", Min: -padding, Max: highest + padding/3, Step: 1},
	})

	// The paths that return come first. They share their last steps, so each has a lane of its own.
	for k, path := range paths {
		shift := 0.0
		if path.ending == pathReturns {
			shift = laneSpacing * (float64(k) - float64(returning-1)/2)
		}
		path.draw(page, frame, shift)
	}

	memory, neighbour := frame.At(0, 0), frame.At(separation, 0)
	page.Circle(memory, memoryRadius, chart.Black, noOutline)
	page.Circle(neighbour, memoryRadius, chart.Black, noOutline)
	page.Text(memory.Add(-2*memoryRadius, nameDrop), leftNote, "the memory")
	page.Text(neighbour.Add(2*memoryRadius, nameDrop), rightNote, "the nearest other memory")
}

// draw draws an arrow for each flip, moved right and down by a shift. Places that are level with the memories move
// only right, so that an arrow from the side still meets its memory.
func (p examplePath) draw(page *chart.Page, frame chart.Frame, shift float64) {
	const (
		endGap       = 1
		numberOffset = 5.5
	)
	var places []chart.Point
	for _, step := range p.steps {
		place := frame.At(step.Float("towards_neighbour"), step.Float("elsewhere"))
		place.X += shift
		if step.Int("elsewhere") > 0 {
			place.Y += shift
		}
		places = append(places, place)
	}

	// The last arrow stops short of the symbol at its end.
	last := len(places) - 1
	endRadius := float64(memoryRadius)
	if p.ending == pathSticks {
		endRadius = deadEndRadius
		drawDeadEnd(page, places[last], p.ending.color)
	}
	for i := range last {
		head := places[i+1]
		if i+1 == last {
			if p.steps[i].Int("elsewhere") == 0 {
				head.X -= shift // the memory itself is not shifted
			}
			head = head.Towards(places[i], endRadius+endGap)
		}
		page.Arrow(chart.Solid(p.ending.color, pathWidth), places[i], head)
	}
	drawPathStart(page, places[0], p.ending.color)
	page.Text(places[0].Add(-numberOffset, -numberOffset), centredNote, strconv.Itoa(wrongInputsAt(p.steps.First())))
}

func drawPathStart(page *chart.Page, at chart.Point, tint color.RGBA) {
	page.Circle(at, pathStartRadius, chart.White, chart.Solid(tint, 1))
}

func drawDeadEnd(page *chart.Page, at chart.Point, tint color.RGBA) {
	page.Mark(at, chart.Cross, tint, deadEndRadius)
}
