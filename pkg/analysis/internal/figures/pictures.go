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
	mostPictures     = 10 // in a line
	mostPictureLines = 40
)

// drawPictures shows the first trials of a pictures result. Maps that saw the same cues share their lines.
func drawPictures(t stats.Result) (*chart.Page, error) {
	type line struct {
		name, column string
		trials       []table.Rows
	}
	var lines []line
	swept := slices.DeleteFunc(t.Swept(), func(name string) bool { return name == "map" })
	for _, rows := range t.Rows().Where(table.InstanceColumn, t.Rows().First().Text(table.InstanceColumn)).GroupBy(swept...) {
		for i, rule := range rows.GroupBy("map") {
			trials := rule.GroupBy("trial")
			if trials = trials[:min(len(trials), mostPictures)]; i == 0 {
				lines = append(lines, line{"stored", "stored", trials}, line{labeller(t.Quantity).settingsText(rows[0], append([]string{"corruption"}, slices.DeleteFunc(slices.Clone(swept), func(name string) bool { return name == "corruption" })...)...), "corrupted", trials})
			}
			lines = append(lines, line{"identified by " + rule[0].Text("map"), "identified", trials})
		}
	}
	if len(lines) == 0 || len(lines) > mostPictureLines {
		return nil, fmt.Errorf("%s: the pictures would take %d lines, and a page has 1 to %d; sweep fewer points", t.Path, len(lines), mostPictureLines)
	}
	const indent, gap = 96, 4
	side := (chart.FullWidth - indent) / float64(max(6, len(lines[0].trials)))
	p := chart.NewPage(side*float64(len(lines)) + gap + 10*float64(len(t.Caveats)))
	for i, l := range lines {
		y := gap + side*float64(i)
		for k, text := range strings.Split(note.Wrap(l.name, indent-2*gap, 3), "\n") {
			p.Text(chart.At(indent-gap, y+side/2-gap+8*float64(k)), chart.Right.Sized(7), text)
		}
		for k, pixels := range l.trials {
			drawPicture(p, chart.Rect(indent+side*float64(k), y, side-gap, side-gap), pixels, l.column)
		}
	}
	for k, caveat := range t.Caveats {
		p.Text(chart.At(indent, p.Height-6-10*float64(k)), chart.Left.Sized(7), caveat)
	}
	return p, table.Results{"": t.Rows()}.Err()
}

func drawPicture(p *chart.Page, b chart.Box, pixels table.Rows, column string) {
	if pixels[0].Int(column) < 0 {
		p.Rectangle(b, chart.Pale(chart.Silver), chart.Pen{})
		p.Text(chart.At(b.X+b.W/2, b.Y+b.H/2), note.In(chart.Grey), "none")
		return
	}
	width := max(1, pixels[0].Int("width"))
	height := (len(pixels) + width - 1) / width
	side := b.W / float64(max(width, height))
	p.Rectangle(chart.Rect(b.X, b.Y, side*float64(width), side*float64(height)), chart.Black, chart.Pen{})
	for start, end := 0, 0; start < len(pixels); start = max(end, start+1) { // a rectangle for each run of on bits
		for end = start; end < len(pixels) && end/width == start/width && pixels[end].Int(column) == 1; {
			end++
		}
		if end > start {
			p.Rectangle(chart.Rect(b.X+side*float64(start%width), b.Y+side*float64(start/width), side*float64(end-start), side), chart.White, chart.Solid(chart.White, 0.15))
		}
	}
	if column == "identified" && !slices.Equal(pixels.Floats(column), pixels.Floats("stored")) {
		drawVerdict(p, chart.At(b.X+b.W-5, b.Y+5), false)
	}
}
