package figures

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"example.com/acam/internal/param"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis/internal/chart"
)

// The values of a raster's column subject that are drawn. Each such row is a stretch of time.
const (
	errorCountSubject = "1"
	inputSubject      = "2"
	nodeSubject       = "3"
	hiddenSubject     = "4"
)

const (
	mostRastersInLine = 3
	mostRasters       = 12
	// rasterStart is the first time on the logarithmic axis, in sweeps.
	rasterStart = 1
)

// The geometry of a page of rasters.
const (
	rasterMargin     = 4
	rasterLineHeight = 9  // of text
	rasterNamesWidth = 54 // left of the panels
	rasterRightGap   = 12
	rasterGroupGap   = 4

	swatchWidth  = 9
	swatchHeight = 6
	swatchGap    = 3

	usualRasterHeight = 400
	leastRasterHeight = 260
	leastRasterWidth  = 150
)

// The colours of a raster. A neuron that is off, and not wrong, is left white.
var (
	rightOnColour     = chart.Silver
	wrongOnColour     = chart.Mix(chart.Vermilion, chart.Black, 0.2)
	wrongOffColour    = chart.Orange
	hiddenOnColour    = chart.Black
	unsatisfiedColour = chart.Mix(chart.Sky, chart.White, 0.7)
	endedColour       = color.RGBA{R: 0xf7, G: 0xf2, B: 0xdc, A: 0xff} // cream
	rasterFramePen    = chart.Solid(chart.Grey, 0.4)
)

var rasterKey = []struct {
	colour color.RGBA
	name   string
}{
	{chart.White, "off"},
	{rightOnColour, "input on"},
	{wrongOnColour, "input wrongly on"},
	{wrongOffColour, "input wrongly off"},
	{hiddenOnColour, "hidden neuron on"},
	{unsatisfiedColour, "node unsatisfied"},
	{endedColour, "recall over"},
}

var rasterTitleStyle = chart.Style{Size: usualFontSize, Bold: true, Align: 0.5}.Legible()

// isRaster reports whether a result comes from the experiment raster.
func isRaster(result stats.Result) bool { return result.Has("subject") && result.Has("until") }

// drawRasters shows the recall of the first instance at each point, side by side.
func drawRasters(result stats.Result, choices plotblock.Plot) (*chart.Page, error) {
	points, notes := chooseRasters(result)
	if len(points) == 0 {
		return nil, fmt.Errorf("%s: there are no rows of neurons to draw", result.Path)
	}
	sheet, err := layOutRasters(len(points), notes, choices)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", result.Path, err)
	}
	mostErrors := 1.0
	latestTime := 2.0 * rasterStart
	for _, point := range points {
		mostErrors = greatestOf(point.Where("subject", errorCountSubject), "value", mostErrors)
		latestTime = greatestOf(point, "until", latestTime)
	}
	page := sheet.newPage()
	for i, point := range points {
		name := labeller{result: result}.settingsText(point[0], namingColumns(result)...)
		raster := rasterOfPoint{page: page, rows: point, name: name, mostErrors: mostErrors, latestTime: latestTime}
		raster.draw(sheet.cell(i))
	}

	// Reading a column that the result lacks does not fail at once. Err reports it afterwards.
	results := table.Results{result.Path: result.Rows()}
	return page, results.Err()
}

// namingColumns returns the parameters that tell the rasters apart: the label if that is enough, and else all swept.
func namingColumns(result stats.Result) []string {
	swept := result.Swept()
	points := result.Rows().GroupBy(swept...)
	if slices.Contains(swept, param.LabelName) && len(result.Values(param.LabelName)) == len(points) {
		return []string{param.LabelName}
	}
	return swept
}

// isStretch reports whether a row has a place in time and a value. An edited one may not.
func isStretch(row table.Row) bool {
	start := row.Float("sweep")
	end := row.Float("until")
	value := row.Float("value")
	return 0 <= start && start <= end && value >= 0 && !math.IsInf(end+value, 0)
}

// greatestOf returns the greatest value of a column, or a floor if that is greater.
func greatestOf(rows table.Rows, column string, floor float64) float64 {
	return slices.Max(append(rows.Floats(column), floor))
}

// chooseRasters returns the stretches of each point that is drawn, and notes on what is left out.
func chooseRasters(result stats.Result) (points []table.Rows, notes []string) {
	stretches := result.Rows().Filter(isStretch)
	for _, point := range stretches.GroupBy(result.Swept()...) {
		points = append(points, point.GroupBy(table.InstanceColumn)[0])
	}
	notes = []string{
		"Each line is one neuron, and an input's line starts with the cue. " +
			"In a sweep, every neuron is updated once on average. " +
			"Where there are too many, the inputs that go wrong and each node's most active neurons are shown.",
	}
	if len(result.Values(table.InstanceColumn)) > 1 {
		notes = append(notes, "Only the first instance is drawn.")
	}
	if len(points) > mostRasters {
		notes = append(notes, fmt.Sprintf("Only the first %d of %d points are drawn.", mostRasters, len(points)))
		points = points[:mostRasters]
	}
	return points, slices.Concat(notes, result.Caveats)
}

// rasterSheet is the layout of a page: the title and the key at the top, the notes at the foot, and the rasters
// in a grid between them. Its texts are wrapped.
type rasterSheet struct {
	width, height float64
	title, notes  string
	keyTop        float64
	columns       int
	firstCell     chart.Box
}

func layOutRasters(rasters int, notes []string, choices plotblock.Plot) (rasterSheet, error) {
	const mostLines = 5
	widthMM := usualWidthMM
	if rasters == 1 {
		widthMM = singlePanelWidthMM
	}
	sheet := rasterSheet{width: cmp.Or(choices.WidthMM, widthMM) * pointsPerMM, keyTop: rasterMargin}
	innerWidth := sheet.width - 2*rasterMargin
	if choices.Title != "" {
		sheet.title = rasterTitleStyle.Wrap(choices.Title, innerWidth, mostLines)
		sheet.keyTop += rasterTextHeight(sheet.title) + rasterMargin
	}
	var wrapped []string
	for _, note := range notes {
		wrapped = append(wrapped, leftNote.Wrap(note, innerWidth, mostLines))
	}
	sheet.notes = strings.Join(wrapped, "\n")

	keyPlaces := placeRasterKey(sheet.width)
	header := sheet.keyTop + keyPlaces[len(keyPlaces)-1].Y + rasterLineHeight + rasterMargin
	footer := rasterTextHeight(sheet.notes) + rasterMargin
	fitInLine := min(mostRastersInLine, int(innerWidth/leastRasterWidth))
	lines := divideRoundingUp(rasters, max(1, fitInLine))
	sheet.columns = divideRoundingUp(rasters, lines)
	sheet.height = cmp.Or(choices.HeightMM*pointsPerMM, header+usualRasterHeight*float64(lines)+footer)

	cellHeight := (sheet.height - header - footer) / float64(lines)
	sheet.firstCell = chart.Rect(rasterMargin, header, innerWidth/float64(sheet.columns), cellHeight)
	if sheet.firstCell.W < leastRasterWidth || cellHeight < leastRasterHeight {
		return rasterSheet{}, errors.New("the page is too small for its rasters; raise width_mm or height_mm")
	}
	return sheet, nil
}

// cell returns the place of raster i.
func (s rasterSheet) cell(i int) chart.Box {
	cell := s.firstCell
	cell.X += cell.W * float64(i%s.columns)
	cell.Y += cell.H * float64(i/s.columns)
	return cell
}

// newPage returns a page with all but the rasters.
func (s rasterSheet) newPage() *chart.Page {
	page := chart.NewLegiblePage(s.width, s.height)
	writeRasterText(page, chart.At(s.width/2, rasterMargin), rasterTitleStyle, s.title)
	for i, place := range placeRasterKey(s.width) {
		swatch := chart.Rect(place.X, s.keyTop+place.Y, swatchWidth, swatchHeight)
		page.Rectangle(swatch, rasterKey[i].colour, rasterFramePen)
		page.Text(chart.At(swatch.X+swatchWidth+swatchGap, centreOf(swatch).Y), leftNote, rasterKey[i].name)
	}
	notesTop := s.height - rasterMargin - rasterTextHeight(s.notes)
	writeRasterText(page, chart.At(rasterMargin, notesTop), leftNote.In(chart.Grey), s.notes)
	return page
}

// placeRasterKey fills lines with the entries of the key, and returns the corner of each, from the top of the key.
func placeRasterKey(pageWidth float64) []chart.Point {
	const entryGap = 9
	var places []chart.Point
	at := chart.At(rasterMargin, 0)
	for _, entry := range rasterKey {
		width := swatchWidth + swatchGap + leftNote.Width(entry.name)
		if at.X+width > pageWidth-rasterMargin {
			at = chart.At(rasterMargin, at.Y+rasterLineHeight+1)
		}
		places = append(places, at)
		at.X += width + entryGap
	}
	return places
}

// writeRasterText sets lines of text downwards from a point.
func writeRasterText(page *chart.Page, top chart.Point, style chart.Style, text string) {
	if text == "" {
		return
	}
	for i, line := range strings.Split(text, "\n") {
		page.Text(top.Add(0, rasterLineHeight*(float64(i)+0.5)), style, line)
	}
}

func rasterTextHeight(text string) float64 {
	return rasterLineHeight * float64(strings.Count(text, "\n")+1)
}
