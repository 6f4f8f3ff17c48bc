package figures

import (
	"fmt"
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

var fig3 = Figure{
	Name:  "fig3",
	Title: "Figure 3. Exponential capacity and error correction",
	Caption: "(a) Exact counts of stable states. " +
		"The inset shows small networks, where redundant constraints add states. " +
		"(b) Recall, with 95% intervals. " +
		"(c) One recall in time. " +
		"(d) Six recalls at N = 18, each from its ring, between the stored state (left dot) and its nearest " +
		"neighbour (right dot). They are chosen, not typical: each title says how many of the trials with that " +
		"many errors ended in that way.",
	needs: []need{
		needResult("fig3a", "capacity", "n"),
		needResult("fig3b", "recall", "n", "corruption"),
		needResult("fig3c", "trace"),
		needResult("fig3d", "paths", "corruption"),
		needResult("fig3a_small", "capacity", "n").supporting(),
	},
	draw: drawFig3,
}

func drawFig3(results table.Results) *chart.Page {
	grid := newPanelGrid(2)
	drawStableStatesAgainstSize(grid.Page, grid.startPanel(0), results["fig3a"])
	drawRecallAtEachSize(grid.Page, grid.startPanel(1), results["fig3b"])
	drawOneRecallInTime(grid.Page, grid.startPanel(2), results["fig3c"])
	drawExamplePaths(grid.Page, grid.startPanel(3), results["fig3d"])
	return grid.Page
}

// drawStableStatesAgainstSize draws panel (a): the capacity of parity networks, and of the small ones in an inset.
func drawStableStatesAgainstSize(page *chart.Page, area chart.Box, rows table.Rows) {
	const (
		legendRise     = 4 // above the horizontal axis
		largestInInset = 120
		insetLeft      = 24
		insetTop       = 2
		// These are shares of the panel.
		insetWidth  = 0.3
		insetHeight = 0.34
	)
	series := theoryAndExactCounts(rows)
	page.Plot(area, chart.Plot{
		X:        columnAxis("n"),
		Y:        chart.Axis{Label: "Stable states (log₂)"},
		Series:   series,
		NoLegend: true,
	})

	// The inset takes the upper left corner, so the legend goes in the lower right.
	width, height := page.LegendSize(series)
	page.Legend(chart.Rect(area.X+area.W-width, area.Y+area.H-height-legendRise, width, height), series)

	inset := chart.Rect(area.X+insetLeft, area.Y+insetTop, area.W*insetWidth, area.H*insetHeight)
	smallNetworks := rowsUpTo(rows, "n", largestInInset)
	page.Plot(inset, chart.Plot{Series: theoryAndExactCounts(smallNetworks), NoLegend: true})
}

// theoryAndExactCounts returns a line for the expected number of stable states, and a ring for each distinct count.
func theoryAndExactCounts(rows table.Rows) []chart.Series {
	theory := measureCurve(rows, "log2_expected", "n")
	theory.Name = "theory, N − N_{C}"
	theory.Color = chart.Silver
	theory.Width = 2
	theory.Low = nil // it needs no intervals

	counts := blackRings("sample networks")
	for _, alike := range rows.Where("exact", "1").GroupBy("n", "log2_states") {
		addXY(&counts, alike[0].Float("n"), alike[0].Float("log2_states"))
	}
	return []chart.Series{theory, counts}
}

// drawRecallAtEachSize draws panel (b): the fraction recovered against the corruption.
func drawRecallAtEachSize(page *chart.Page, area chart.Box, rows table.Rows) {
	curves := measureCurves(rows, "recovered", "corruption", "n")
	page.Plot(area, recallPlot("", curves))
}

// drawOneRecallInTime draws panel (c): the energy of the first trial, above its number of wrong inputs.
func drawOneRecallInTime(page *chart.Page, area chart.Box, rows table.Rows) {
	const gap = 8
	height := (area.H - gap) / 2
	upper := chart.Rect(area.X, area.Y, area.W, height)
	lower := chart.Rect(area.X, area.Y+height+gap, area.W, height)

	trial := rows.Where(table.InstanceColumn, "0").Where("trial", "0")
	sweeps := trial.Floats("sweep")
	page.Plot(upper, chart.Plot{
		Title:  settingsText(trial.First(), "n", "corruption"),
		X:      chart.Axis{Bare: true},
		Y:      chart.Axis{Label: "Energy (Eq. 1)"},
		Series: []chart.Series{{X: sweeps, Y: trial.Floats("energy"), Color: chart.Grey}},
	})
	page.Plot(lower, chart.Plot{
		X:      columnAxis("sweep"),
		Y:      chart.Axis{Label: "Wrong inputs"},
		Series: []chart.Series{{X: sweeps, Y: trial.Floats("distance"), Color: chart.Black}},
	})
}

// pathEnding is a way in which a recall of panel (d) can end.
type pathEnding struct {
	outcome string // as the column of that name holds it
	verb    string
	color   color.RGBA
}

var (
	pathReturns    = pathEnding{outcome: "0", verb: "returns", color: chart.Hue(0, 3)}
	pathGoesAstray = pathEnding{outcome: "1", verb: "goes astray", color: chart.Hue(1, 3)}
	pathSticks     = pathEnding{outcome: "2", verb: "sticks", color: chart.Hue(2, 3)}
)

// examplePath is one recall of panel (d).
type examplePath struct {
	steps  table.Rows
	ending pathEnding
	// trials counts all the trials that began with as many errors, however they ended.
	trials int
}

// chooseExamplePaths picks a recall that returns from each number of errors but the greatest. From the greatest, it
// picks one that ends in another stable state and one that sticks.
func chooseExamplePaths(rows table.Rows) []examplePath {
	levels := rows.Where(table.InstanceColumn, "0").Along("corruption")
	greatest := len(levels) - 1

	var paths []examplePath
	for _, level := range levels[:greatest] {
		paths = append(paths, pathsThatEnd(level, pathReturns)...)
	}
	paths = append(paths, pathsThatEnd(levels[greatest], pathGoesAstray)...)
	paths = append(paths, pathsThatEnd(levels[greatest], pathSticks)...)
	return paths
}

// pathsThatEnd returns the paths with some ending among the rows of one corruption. The experiment stores only the
// first trial of each ending, along with the number of trials that ended alike.
func pathsThatEnd(level table.Rows, ending pathEnding) []examplePath {
	trials := 0
	for _, alike := range level.GroupBy("outcome") {
		trials += alike[0].Int("trials_alike")
	}
	var paths []examplePath
	for _, steps := range level.Where("outcome", ending.outcome).GroupBy("trial") {
		paths = append(paths, examplePath{steps: steps, ending: ending, trials: trials})
	}
	return paths
}

// drawExamplePaths draws panel (d): a small plot for each path, all on the same axes.
func drawExamplePaths(page *chart.Page, area chart.Box, rows table.Rows) {
	const (
		columns   = 3
		columnGap = 7
		titleRoom = 19
		extraTop  = 6 // the first titles reach above the area
		// The axes reach this many flips beyond the paths.
		xPadding = 0.8
		yPadding = 0.6
	)
	paths := chooseExamplePaths(rows)
	separation := rows.First().Float("separation")
	highest := 1.0
	for _, path := range paths {
		highest = max(highest, slices.Max(path.steps.Floats("elsewhere")))
	}

	lines := max(1, divideRoundingUp(len(paths), columns))
	cellWidth := (area.W + columnGap) / columns
	cellHeight := (area.H + extraTop) / float64(lines)
	for k, path := range paths {
		box := chart.Box{
			X: area.X + cellWidth*float64(k%columns),
			Y: area.Y - extraTop + titleRoom + cellHeight*float64(k/columns),
			W: cellWidth - columnGap,
			H: cellHeight - titleRoom,
		}
		hasPlotBelow := k+columns < len(paths)
		hasPlotToLeft := k%columns > 0
		frame := page.Plot(box, chart.Plot{
			X:      chart.Axis{Min: -xPadding, Max: separation + xPadding, Whole: true, Bare: hasPlotBelow},
			Y:      chart.Axis{Min: -yPadding, Max: highest + yPadding, Step: 2, Bare: hasPlotToLeft},
			Series: []chart.Series{path.line()},
		})
		path.markEnds(page, frame, separation)
		path.writeTitle(page, box)
	}

	page.Text(beneath(area, 21), chart.Centred, "Flips towards the neighbour (inputs)")
	page.Text(leftOf(area, 22), centredUpright, "Other flips (inputs)")
}

func (p examplePath) line() chart.Series {
	return chart.Series{X: p.steps.Floats("towards_neighbour"), Y: p.steps.Floats("elsewhere"), Color: p.ending.color}
}

// markEnds draws a dot at the stored state and at its neighbour, a ring where the path starts, and a cross if it sticks.
func (p examplePath) markEnds(page *chart.Page, frame chart.Frame, separation float64) {
	const (
		dotRadius   = 2.2
		ringRadius  = 2.6
		crossRadius = 1.9
	)
	page.Circle(frame.At(0, 0), dotRadius, chart.Black, noOutline)
	page.Circle(frame.At(separation, 0), dotRadius, chart.Black, noOutline)

	placeOf := func(step table.Row) chart.Point {
		return frame.At(step.Float("towards_neighbour"), step.Float("elsewhere"))
	}
	page.Mark(placeOf(p.steps.First()), chart.Ring, p.ending.color, ringRadius)
	if p.ending == pathSticks {
		page.Mark(placeOf(p.steps.Last()), chart.Cross, p.ending.color, crossRadius)
	}
}

// writeTitle says how the path began and ended, and how many trials did likewise.
func (p examplePath) writeTitle(page *chart.Page, box chart.Box) {
	start := p.steps.First()
	wrongInputs := start.Float("towards_neighbour") + start.Float("elsewhere")
	style := chart.Centred.Sized(6)
	page.Text(above(box, 11), style.In(p.ending.color), fmt.Sprintf("%v wrong: %s", wrongInputs, p.ending.verb))
	page.Text(above(box, 4), style, fmt.Sprintf("%d of %d", start.Int("trials_alike"), p.trials))
}
