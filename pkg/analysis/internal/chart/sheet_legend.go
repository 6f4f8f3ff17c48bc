package chart

import "slices"

const legendColumnGap = 10

// reserveLegendRoom sizes a legend that lies outside the panels, and returns the room that it leaves.
func (l *layout) reserveLegendRoom(room panelRoom) panelRoom {
	const (
		gap                 = 2
		greatestShareBeside = 0.4 // of the width
	)
	switch l.Place {
	case legendOnRight:
		l.stackLegend(greatestShareBeside * room.width)
		room.width -= l.legendBox.W + 2*gap
	case legendOnTop:
		l.spreadLegend(room.width)
		l.legendBox.Y = room.header + gap
		room.header += l.legendBox.H + 2*gap
	case legendAtBottom:
		l.spreadLegend(room.width)
		room.footer += l.legendBox.H + gap
	}
	return room
}

// placeLegendOutside moves a legend into the room that was reserved for it, once the panels and the
// notes have their places.
func (l *layout) placeLegendOutside() error {
	const gapAboveNotes = 1
	centredLeft := (l.Width - l.legendBox.W) / 2
	switch l.Place {
	case legendOnRight:
		l.legendBox.X = l.Width - sheetMargin - l.legendBox.W
		l.legendBox.Y = l.firstArea.Y
		return l.keepNotesBelowLegend()
	case legendOnTop:
		l.legendBox.X = centredLeft
	case legendAtBottom:
		l.legendBox.X = centredLeft
		l.legendBox.Y = l.notesTop - l.legendBox.H - gapAboveNotes
	}
	return nil
}

// keepNotesBelowLegend lengthens the page if the legend reaches further down than the panels beside it.
func (l *layout) keepNotesBelowLegend() error {
	overlap := l.legendBox.bottom() - l.notesTop
	if overlap <= 0 {
		return nil
	}
	if l.hasFixedHeight() {
		return errTooSmall
	}
	l.page.Height += overlap
	l.notesTop += overlap
	return nil
}

// layOutWithLegendInside measures the sheet with its legend in the first panel, if it fits there.
func (s Sheet) layOutWithLegendInside() (l *layout, ok bool) {
	const sideMargins, topAndBottomMargins = 10, 8
	l, err := s.layOut()
	if err != nil {
		return nil, false
	}
	l.stackLegend(l.firstArea.W - sideMargins)
	place, ok := l.legendPlaceInside()
	isTooTall := l.legendBox.H > l.firstArea.H-topAndBottomMargins
	if !ok || isTooTall {
		return nil, false
	}
	l.legendBox = place
	return l, true
}

// legendPlaceInside returns the corner of the first panel that the sheet asks for. If it asks for none,
// and has only one panel, that is searched for a place which the data leave clear.
func (l *layout) legendPlaceInside() (place Box, ok bool) {
	const mostSeriesToSearch = 20
	frame := Frame{Box: l.firstArea, x: l.X, y: l.Y}
	series := l.Panels[0].Series
	if !showsAny(l.X, l.Y, series) {
		return Box{}, false // the panel holds a notice instead
	}
	corner := slices.Index(Corners, l.Place)
	if corner >= 0 {
		return frame.legendPlaces(l.legendBox.W, l.legendBox.H)[corner], true
	}
	if len(l.Panels) > 1 || len(series) > mostSeriesToSearch {
		return Box{}, false
	}
	return frame.clearLegendPlace(l.legendBox.W, l.legendBox.H, series)
}

// stackLegend sizes the legend as one column of at most a width.
func (l *layout) stackLegend(width float64) {
	l.arrangeLegend(l.wrappedLegendEntries(width), 1)
}

// spreadLegend sizes the legend as the most columns that fit a width.
func (l *layout) spreadLegend(width float64) {
	entries := l.wrappedLegendEntries(width)
	columnWidth, _ := l.page.LegendSize(entries)
	columnsThatFit := int((width + legendColumnGap) / (columnWidth + legendColumnGap))
	l.arrangeLegend(entries, max(1, columnsThatFit))
}

// wrappedLegendEntries returns the series of the legend, with their names wrapped for a column of a width.
func (l *layout) wrappedLegendEntries(width float64) []Series {
	const mostLines = 4
	entries := namedSeries(l.Legend)
	for i, entry := range entries {
		entries[i].Name = l.page.numberStyle.Wrap(entry.Name, legendNameRoom(width), mostLines)
	}
	return entries
}

// arrangeLegend deals the entries into at most some columns, and sets the size of the legend.
func (l *layout) arrangeLegend(entries []Series, mostColumns int) {
	entriesPerColumn := divideRoundingUp(len(entries), mostColumns)
	l.legendColumns = slices.Collect(slices.Chunk(entries, entriesPerColumn))
	columnWidth, _ := l.page.LegendSize(entries)
	l.legendBox.W = (columnWidth+legendColumnGap)*float64(len(l.legendColumns)) - legendColumnGap
	l.legendBox.H = 0
	for _, column := range l.legendColumns {
		_, height := l.page.LegendSize(column)
		l.legendBox.H = max(l.legendBox.H, height)
	}
}
