package chart

import "slices"

// reserveLegendRoom sizes a legend that lies outside the panels, and returns the room that it leaves.
func (l *layout) reserveLegendRoom(room panelRoom) panelRoom {
	const (
		gap                 = 2
		greatestShareBeside = 0.4 // of the width
	)
	switch l.Place {
	case legendOnRight:
		l.stackLegend(greatestShareBeside * room.width)
		room.width -= l.legend.W + 2*gap
	case legendOnTop:
		l.spreadLegend(room.width)
		l.legend.Y = room.header + gap
		room.header += l.legend.H + 2*gap
	case legendAtBottom:
		l.spreadLegend(room.width)
		room.footer += l.legend.H + gap
	}
	return room
}

// placeLegendOutside moves a legend into the room that was reserved for it, once the panels and the
// notes have their places.
func (l *layout) placeLegendOutside() error {
	const gapAboveNotes = 1
	// A legend is centred on the data areas, as far as the page allows.
	middle := l.firstArea.centre().X + l.pitch.X*float64(l.columns-1)/2
	centredLeft := min(middle-l.legend.W/2, l.Width-sheetMargin-l.legend.W)
	switch l.Place {
	case legendOnRight:
		l.legend.X = l.Width - sheetMargin - l.legend.W
		l.legend.Y = l.firstArea.Y
		return l.keepNotesBelowLegend()
	case legendOnTop:
		l.legend.X = centredLeft
	case legendAtBottom:
		l.legend.X = centredLeft
		l.legend.Y = l.notesTop - l.legend.H - gapAboveNotes
	}
	return nil
}

// keepNotesBelowLegend lengthens the page if the legend reaches further down than the panels beside it.
func (l *layout) keepNotesBelowLegend() error {
	overlap := l.legend.bottom() - l.notesTop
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
	isTooTall := l.legend.H > l.firstArea.H-topAndBottomMargins
	if !ok || isTooTall {
		return nil, false
	}
	l.legend.Box = place
	return l, true
}

// legendPlaceInside returns the corner of the first panel that the sheet asks for. If it asks for none,
// and has only one panel, that is searched for a place which the data leave clear.
func (l *layout) legendPlaceInside() (place Box, ok bool) {
	const mostSeriesToSearch = 20
	series := l.Panels[0].Series
	if !showsAny(l.X, l.Y, series) {
		return Box{}, false // the panel holds a notice instead
	}
	corner := slices.Index(Corners, l.Place)
	if corner >= 0 {
		return legendPlaces(l.firstArea, l.legend.W, l.legend.H)[corner], true
	}
	if len(l.Panels) > 1 || len(series) > mostSeriesToSearch {
		return Box{}, false
	}
	frame := Frame{Box: l.firstArea, x: l.X, y: l.Y}
	return clearLegendPlace(l.firstArea, l.legend, frame.inkOfAll(series))
}

// stackLegend sizes the legend as one column of at most a width.
func (l *layout) stackLegend(width float64) {
	l.legend = l.page.dealLegend(l.wrappedLegendEntries(width), 1)
}

// spreadLegend sizes the legend as the most columns that fit a width.
func (l *layout) spreadLegend(width float64) {
	l.legend = l.page.widestLegend(l.wrappedLegendEntries(width), width)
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
