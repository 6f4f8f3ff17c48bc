package chart

// An entry of a legend is a sample of its series' line and marker, followed by the series' name.
const (
	legendSampleWidth = 17
	legendNameGap     = 3
)

// namedSeries returns copies of the series that belong in a legend.
func namedSeries(series []Series) []Series {
	var named []Series
	for _, s := range series {
		if s.Name != "" {
			named = append(named, s)
		}
	}
	return named
}

// LegendSize returns the room that the legend of some series takes.
func (p *Page) LegendSize(series []Series) (width, height float64) {
	for _, s := range namedSeries(series) {
		nameWidth := p.numberStyle.widestLine(s.Name)
		width = max(width, legendSampleWidth+legendNameGap+nameWidth)
		height += p.legendEntryHeight(s)
	}
	return width, height
}

func (p *Page) legendEntryHeight(s Series) float64 {
	const gap = 0.75
	return p.numberStyle.height(s.Name) + gap
}

// legendNameRoom returns how much of a legend's width is left for the names.
func legendNameRoom(width float64) float64 { return width - legendSampleWidth - legendNameGap }

// Legend lists the named series from the top of a box.
func (p *Page) Legend(b Box, series []Series) {
	const roundingError = 1e-6 // must not shrink a name for which the box was measured
	nameLeft := b.X + legendSampleWidth + legendNameGap
	nameRoom := legendNameRoom(b.W) + roundingError
	top := b.Y
	for _, s := range namedSeries(series) {
		p.drawLegendSample(At(b.X, top+p.numberStyle.lineHeight()/2), s)
		p.textLines(At(nameLeft, top), p.numberStyle, s.Name, nameRoom)
		top += p.legendEntryHeight(s)
	}
}

// drawLegendSample draws a short stretch of a series, from its left end.
func (p *Page) drawLegendSample(left Point, s Series) {
	const (
		length     = legendSampleWidth - 1
		bandHeight = 6
	)
	if s.Band {
		p.Rectangle(Rect(left.X, left.Y-bandHeight/2, length, bandHeight), Pale(s.Color), Pen{})
	}
	p.Line(s.pen(), left, left.Add(length, 0))
	p.Mark(left.Add(length/2, 0), s.Marker, s.Color, markerRadius)
}
