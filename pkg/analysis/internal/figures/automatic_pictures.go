package figures

import (
	"fmt"
	"slices"
	"strings"

	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

const (
	mostPicturesInLine = 10
	mostPictureLines   = 40
)

// The geometry of a page of pictures.
const (
	pictureNamesWidth = 96
	pictureGap        = 4
	// fewestPictureSlots keeps the pictures of a short line from growing to fill it.
	fewestPictureSlots = 6
)

const picturesNote = `Each column is a trial. A cross marks a wrong picture, and "none" a trial that found no pattern.`

// pictureLine is a line of pictures: one column of a result, such as the cue, for each of a few trials.
type pictureLine struct {
	name   string
	column string
	trials []table.Rows // each has a row for each pixel
}

// drawPictures shows the first trials of a result of the experiment pictures.
func drawPictures(result stats.Result) (*chart.Page, error) {
	const (
		noteHeight = 10
		noteRise   = 6 // of the lowest, above the foot of the page
	)
	lines := choosePictureLines(result)
	if len(lines) == 0 || len(lines) > mostPictureLines {
		return nil, fmt.Errorf("%s: the pictures would take %d lines, and a page has 1 to %d; sweep fewer points",
			result.Path, len(lines), mostPictureLines)
	}

	notes := slices.Concat(result.Caveats, []string{picturesNote})
	slots := max(fewestPictureSlots, len(lines[0].trials))
	slotSide := (chart.FullWidth - pictureNamesWidth) / float64(slots)
	height := slotSide*float64(len(lines)) + pictureGap + noteHeight*float64(len(notes))
	page := chart.NewPage(height)
	for i, line := range lines {
		line.draw(page, pictureGap+slotSide*float64(i), slotSide)
	}
	for i, note := range notes {
		page.Text(chart.At(pictureNamesWidth, height-noteRise-noteHeight*float64(i)), leftNote, note)
	}

	// Reading a column that the result lacks does not fail at once. Err reports it afterwards.
	results := table.Results{result.Path: result.Rows()}
	return page, results.Err()
}

// choosePictureLines gives each point of the first instance a line of stored patterns, a line of cues, and a line for
// what each map or model made of them. Those that saw the same cues share the first two.
func choosePictureLines(result stats.Result) []pictureLine {
	rows := result.Rows()
	firstInstance := rows.Where(table.InstanceColumn, rows.First().Text(table.InstanceColumn))
	// These parameters leave the patterns and the cues as they are.
	ofOutputs := []string{"map", "tuned_for", "model", "scaffold_size"}
	ofCues := withoutColumns(result.Swept(), ofOutputs)
	cueSettings := slices.Concat([]string{"corruption"}, withoutColumns(ofCues, []string{"corruption"}))
	outputSettings := withoutColumns(result.Swept(), ofCues)

	var lines []pictureLine
	for _, point := range firstInstance.GroupBy(ofCues...) {
		// Labelling draws other cues than the models do.
		for _, sameCues := range []table.Rows{point.Filter(isLookedUp), point.Filter(isModelsOutput)} {
			if len(sameCues) == 0 {
				continue
			}
			outputs := sameCues.GroupBy(outputSettings...)
			sharedTrials := firstPictureTrials(outputs[0])
			cueName := "cue: " + labeller{result: result}.settingsText(point[0], cueSettings...)
			lines = append(lines,
				pictureLine{name: "stored pattern", column: "stored", trials: sharedTrials},
				pictureLine{name: cueName, column: "corrupted", trials: sharedTrials},
			)
			for _, output := range outputs {
				name := outputName(result, output[0], outputSettings)
				lines = append(lines, pictureLine{name: name, column: "identified", trials: firstPictureTrials(output)})
			}
		}
	}
	return lines
}

// isModelsOutput reports whether a row shows what a model gave back.
func isModelsOutput(row table.Row) bool {
	return table.Rows{row}.Table().Has("model") && row.Text("model") != "none"
}

// isLookedUp reports whether a row shows a pattern that was looked up by its label.
func isLookedUp(row table.Row) bool { return !isModelsOutput(row) }

// outputName names the map or the model of a row, and adds its other settings.
func outputName(result stats.Result, row table.Row, settings []string) string {
	labels := labeller{result: result}
	name := "identified: " + labels.valueText(row, "map")
	others := withoutColumns(settings, []string{"model", "map"})
	if isModelsOutput(row) {
		name = "output: " + labels.valueText(row, "model")
		others = withoutColumns(settings, []string{"model"})
	}
	if len(others) == 0 {
		return name
	}
	return name + ", " + labels.settingsText(row, others...)
}

func firstPictureTrials(rows table.Rows) []table.Rows {
	trials := rows.GroupBy("trial")
	return trials[:min(len(trials), mostPicturesInLine)]
}

// draw writes the line's name, and to the right of it puts each picture in a square slot.
func (line pictureLine) draw(page *chart.Page, top, slotSide float64) {
	const (
		mostNameLines  = 3
		nameLineHeight = 8
	)
	name := rightNote.Wrap(line.name, pictureNamesWidth-2*pictureGap, mostNameLines)
	nameStart := chart.At(pictureNamesWidth-pictureGap, top+slotSide/2-pictureGap)
	for i, text := range strings.Split(name, "\n") {
		page.Text(nameStart.Add(0, nameLineHeight*float64(i)), rightNote, text)
	}
	for i, pixels := range line.trials {
		box := chart.Rect(pictureNamesWidth+slotSide*float64(i), top, slotSide-pictureGap, slotSide-pictureGap)
		drawPicture(page, box, pixels, line.column)
	}
}

// drawPicture draws one column of a trial in white on black. An output with any wrong pixel gets a cross.
func drawPicture(page *chart.Page, box chart.Box, pixels table.Rows, column string) {
	if pixels[0].Int(column) < 0 { // the network did not end in the label of any pattern
		page.Rectangle(box, chart.Pale(chart.Silver), noOutline)
		page.Text(centreOf(box), centredNote.In(chart.Grey), "none")
		return
	}
	width := max(1, pixels[0].Int("width"))
	height := divideRoundingUp(len(pixels), width)
	pixelSide := box.W / float64(max(width, height))
	page.Rectangle(chart.Rect(box.X, box.Y, pixelSide*float64(width), pixelSide*float64(height)), chart.Black, noOutline)

	// One rectangle for a whole run keeps the files small. Its thin outline closes the seams between lines.
	seamPen := chart.Solid(chart.White, 0.15)
	for _, run := range runsOfOnPixels(pixels.Floats(column), width) {
		rectangle := chart.Box{
			X: box.X + pixelSide*float64(run.x),
			Y: box.Y + pixelSide*float64(run.y),
			W: pixelSide * float64(run.length),
			H: pixelSide,
		}
		page.Rectangle(rectangle, chart.White, seamPen)
	}

	if column == "identified" && !slices.Equal(pixels.Floats(column), pixels.Floats("stored")) {
		drawCross(page, chart.At(box.X+box.W-verdictSide/2, box.Y+verdictSide/2))
	}
}

// pixelRun is a stretch of pixels in one line of a picture, from x rightwards.
type pixelRun struct {
	x, y, length int
}

// runsOfOnPixels returns the unbroken stretches of ones in a picture of some width, in reading order.
func runsOfOnPixels(pixels []float64, width int) []pixelRun {
	var runs []pixelRun
	for i, pixel := range pixels {
		if pixel != 1 {
			continue
		}
		x := i % width
		continuesRun := x > 0 && pixels[i-1] == 1
		if continuesRun {
			runs[len(runs)-1].length++
		} else {
			runs = append(runs, pixelRun{x: x, y: i / width, length: 1})
		}
	}
	return runs
}
