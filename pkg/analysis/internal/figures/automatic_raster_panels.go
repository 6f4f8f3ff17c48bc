package figures

import (
	"fmt"
	"image/color"
	"slices"

	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// filledShare of its room is taken by the line of a neuron, so that neighbours stay apart.
const filledShare = 0.85

// rasterOfPoint draws one recall in three panels: the number of wrong inputs, the inputs, and the close-up.
type rasterOfPoint struct {
	page *chart.Page
	rows table.Rows
	name string
	// These are the greatest at any point of the page, so that all share their scales.
	mostErrors float64
	latestTime float64
}

func (r rasterOfPoint) draw(cell chart.Box) {
	const (
		mostNameLines = 4
		headingHeight = 14
		axisHeight    = 32
		// The close-up gets what these two shares of the panels' height leave.
		countShare  = 0.13
		inputsShare = 0.43
	)
	left := cell.X + rasterNamesWidth
	width := cell.W - rasterNamesWidth - rasterRightGap
	top := cell.Y + headingHeight
	if r.name != "" {
		name := rasterTitleStyle.Wrap(r.name, width+2*rasterRightGap, mostNameLines)
		writeRasterText(r.page, chart.At(left+width/2, cell.Y), rasterTitleStyle, name)
		top += rasterTextHeight(name)
	}

	height := cell.Y + cell.H - top - 2*rasterGroupGap - headingHeight - 2*axisHeight
	count := chart.Rect(left, top, width, countShare*height)
	inputs := chart.Rect(left, count.Y+count.H+2*rasterGroupGap, width, inputsShare*height)
	closeUp := chart.Rect(left, inputs.Y+inputs.H+axisHeight+headingHeight, width, height-count.H-inputs.H)

	time := chart.Axis{Label: "Time (sweeps, log scale)", Min: rasterStart, Max: r.latestTime, Log: true}
	r.drawErrorCount(count, time)
	r.drawInputs(inputs, time)
	r.drawCloseUp(closeUp)
}

func (r rasterOfPoint) drawErrorCount(box chart.Box, time chart.Axis) {
	steps := chart.Series{Color: chart.Vermilion}
	for _, stretch := range r.rows.Where("subject", errorCountSubject).Along("sweep") {
		row := stretch[0]
		steps.X = append(steps.X, max(row.Float("sweep"), time.Min), max(row.Float("until"), time.Min))
		steps.Y = append(steps.Y, row.Float("value"), row.Float("value"))
	}
	time.Label = ""
	time.Bare = true
	counts := chart.Axis{Whole: true}
	counts.Fit([]float64{0, r.mostErrors})
	r.page.Plot(box, chart.Plot{Title: "Inputs: the whole recall", X: time, Y: counts, Series: []chart.Series{steps}})

	label := chart.Style{Size: 7, Align: 0.5, Upright: true}
	for i, word := range []string{"Wrong", "inputs"} {
		r.page.Text(chart.At(box.X-rasterNamesWidth+rasterLineHeight*float64(i+1), centreOf(box).Y), label, word)
	}
}

// drawInputs puts the inputs that are wrong in the cue above the others.
func (r rasterOfPoint) drawInputs(box chart.Box, time chart.Axis) {
	// leastShare of the height keeps a small group readable.
	const leastShare = 0.25
	var wrongInCue, rightInCue []table.Rows
	for _, input := range r.rows.Where("subject", inputSubject).GroupBy("neuron") {
		if isWrongInput(input.Along("sweep")[0][0]) {
			wrongInCue = append(wrongInCue, input)
		} else {
			rightInCue = append(rightInCue, input)
		}
	}
	share := float64(len(wrongInCue)) / float64(max(1, len(wrongInCue)+len(rightInCue)))
	share = min(max(share, leastShare), 1-leastShare)
	upper := chart.Rect(box.X, box.Y, box.W, share*box.H-rasterGroupGap)
	lower := chart.Rect(box.X, box.Y+share*box.H, box.W, (1-share)*box.H)

	cueErrors := int(r.rows.Sum("initial_errors"))
	others := int(r.rows.Sum("all_inputs")) - cueErrors
	scale := r.drawTimeAxis(box, time)
	r.drawLines(upper, scale, wrongInCue, colourOfInput)
	r.drawLines(lower, scale, rightInCue, colourOfInput)
	end := greatestOf(r.rows, "until", 0)
	if end < time.Max {
		r.page.Rectangle(scale.span(upper, end, time.Max), endedColour, noOutline)
		r.page.Rectangle(scale.span(lower, end, time.Max), endedColour, noOutline)
	}
	r.frameGroup(upper, scale, "wrong in cue\n"+shownOf(len(wrongInCue), cueErrors))
	r.frameGroup(lower, scale, "right in cue\n"+shownOf(len(rightInCue), others))
}

// shownOf says how many inputs of a group are drawn. Edited rows may hold more than the group has.
func shownOf(shown, all int) string {
	if shown >= all {
		return fmt.Sprintf("(%d)", shown)
	}
	return fmt.Sprintf("(%d of %d)", shown, all)
}

func isWrongInput(stretch table.Row) bool { return stretch.Int("value") != stretch.Int("stored") }

func colourOfInput(stretch table.Row) color.Color {
	isOn := stretch.Int("value") == 1
	switch {
	case isWrongInput(stretch) && isOn:
		return wrongOnColour
	case isWrongInput(stretch):
		return wrongOffColour
	case isOn:
		return rightOnColour
	default:
		return nil
	}
}

func colourOfNode(stretch table.Row) color.Color {
	if stretch.Int("value") == 1 {
		return unsatisfiedColour
	}
	return nil
}

func colourOfHidden(stretch table.Row) color.Color {
	if stretch.Int("value") == 1 {
		return hiddenOnColour
	}
	return nil
}

// drawCloseUp gives each node a band, which is shaded while the node is unsatisfied.
func (r rasterOfPoint) drawCloseUp(box chart.Box) {
	const headingRise = 7
	rows := slices.Concat(r.rows.Where("subject", nodeSubject), r.rows.Where("subject", hiddenSubject))
	if len(rows) == 0 {
		return
	}
	time := chart.Axis{Label: "Time (sweeps)", Max: greatestOf(rows, "until", 1)}
	heading := fmt.Sprintf("Hidden neurons: the first %s sweeps", chart.Number(time.Max))
	if chart.Centred.Sized(usualFontSize).Width(heading) > box.W+2*rasterRightGap {
		heading = "Hidden neurons: close-up"
	}
	r.page.Text(chart.At(centreOf(box).X, box.Y-headingRise), chart.Centred.Sized(usualFontSize), heading)

	nodes := rows.GroupBy("node")
	var neurons [][]table.Rows
	mostNeurons := 1
	for i, node := range nodes {
		neurons = append(neurons, node.Where("subject", hiddenSubject).GroupBy("neuron"))
		mostNeurons = max(mostNeurons, len(neurons[i]))
	}
	scale := r.drawTimeAxis(box, time)
	pitch := (box.H + rasterGroupGap) / float64(len(nodes))
	for i, node := range nodes {
		band := chart.Rect(box.X, box.Y+pitch*float64(i), box.W, max(0, pitch-rasterGroupGap))
		r.drawStretches(band, scale, node.Where("subject", nodeSubject), colourOfNode)

		// A neuron has the same height in every node.
		height := filledShare * band.H * float64(len(neurons[i])) / float64(mostNeurons)
		r.drawLines(chart.Rect(band.X, centreOf(band).Y-height/2, band.W, height), scale, neurons[i], colourOfHidden)
		r.frameGroup(band, scale, "node "+node[0].Text("node"))
	}
}

// timeScale is a drawn axis of time.
type timeScale struct {
	axis  chart.Axis
	frame chart.Frame
}

// span returns the part of a box that lies between two times. A logarithmic axis has no place for time 0, so the
// cue takes the margin before the axis's first tick.
func (s timeScale) span(box chart.Box, start, end float64) chart.Box {
	left := s.frame.At(max(start, s.axis.Min), 0).X
	if s.axis.Log && start == 0 {
		left = box.X
	}
	right := s.frame.At(max(end, s.axis.Min), 0).X
	return chart.Rect(left, box.Y, right-left, box.H)
}

// drawTimeAxis draws an axis of time below a box. It is a plot without height, whose other axis has no ticks.
func (r rasterOfPoint) drawTimeAxis(box chart.Box, time chart.Axis) timeScale {
	const gap, height = 2, 0.01
	noTicks := chart.Axis{Min: 0.25, Max: 0.75, Step: 1, Bare: true}
	frame := r.page.Plot(chart.Rect(box.X, box.Y+box.H+gap, box.W, height), chart.Plot{X: time, Y: noTicks})
	return timeScale{axis: time, frame: frame}
}

// stretchColour returns the colour of a stretch, or nil to leave it blank.
type stretchColour func(stretch table.Row) color.Color

// drawLines shares out the height of a box among some neurons, and paints the stretches of each.
func (r rasterOfPoint) drawLines(box chart.Box, scale timeScale, neurons []table.Rows, colourOf stretchColour) {
	for i, neuron := range neurons {
		pitch := box.H / float64(len(neurons))
		top := box.Y + pitch*(float64(i)+(1-filledShare)/2)
		r.drawStretches(chart.Rect(box.X, top, box.W, filledShare*pitch), scale, neuron, colourOf)
	}
}

func (r rasterOfPoint) drawStretches(line chart.Box, scale timeScale, stretches table.Rows, colourOf stretchColour) {
	for _, stretch := range stretches {
		span := scale.span(line, stretch.Float("sweep"), stretch.Float("until"))
		colour := colourOf(stretch)
		if colour != nil && span.W > 0 {
			r.page.Rectangle(span, colour, noOutline)
		}
	}
}

// frameGroup draws a frame around some neurons, and writes their name to the left of it.
func (r rasterOfPoint) frameGroup(box chart.Box, scale timeScale, name string) {
	r.page.Rectangle(scale.span(box, 0, scale.axis.Max), nil, rasterFramePen)
	top := chart.At(box.X-rasterGroupGap, centreOf(box).Y-rasterTextHeight(name)/2)
	writeRasterText(r.page, top, rightNote, name)
}
