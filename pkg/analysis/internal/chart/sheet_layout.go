package chart

import (
	"errors"
	"slices"
)

// sheetMargin lies between a sheet's contents and the edges of its page.
const sheetMargin = 4

var errTooSmall = errors.New(
	"the page is too small for its text; raise width_mm or height_mm, lower font_size, or move the legend")

// layout is a copy of a Sheet whose texts are wrapped, with the place of everything on it.
type layout struct {
	Sheet
	page *Page

	rows, columns int   // of panels
	firstArea     Box   // the data area of the first panel
	pitch         Point // the distance from one panel to the next, across and down

	legend   legendGrid
	notesTop float64
}

// panelRoom is the part of a sheet that its title, notes and legend leave to the panels.
type panelRoom struct {
	width  float64
	header float64 // the height of all that lies above the panels
	footer float64 // the height of all that lies below them
}

// layOut measures the sheet. The title and notes take their room first, then a legend outside the
// panels, and the panels get the rest.
func (s Sheet) layOut() (*layout, error) {
	l := newLayout(s)
	room := l.wrapTitleAndNotes()
	notesHeight := room.footer
	room = l.reserveLegendRoom(room)
	if err := l.fitPanels(s, room); err != nil {
		return nil, err
	}
	if s.hasFixedHeight() {
		l.page.Height = s.Height
	} else {
		l.page.Height = room.header + float64(l.rows)*l.pitch.Y + room.footer
	}
	l.notesTop = l.page.Height - notesHeight
	if err := l.placeLegendOutside(); err != nil {
		return nil, err
	}
	return l, nil
}

func (s Sheet) hasFixedHeight() bool { return s.Height != 0 }

// newLayout copies a sheet, so that wrapping leaves the caller's texts as they are.
func newLayout(s Sheet) *layout {
	s.Panels = slices.Clone(s.Panels)
	s.Notes = slices.Clone(s.Notes)
	if s.Scale != nil {
		scale := *s.Scale
		s.Scale = &scale
	}
	style := Style{Size: s.FontSize}.Legible()
	return &layout{
		Sheet: s,
		page:  &Page{Width: s.Width, numberStyle: style, labelStyle: style},
	}
}

// wrapTitleAndNotes wraps both to the width of the page, and returns the room between them.
func (l *layout) wrapTitleAndNotes() panelRoom {
	const mostLines = 5
	width := l.Width - 2*sheetMargin
	titleStyle := l.page.labelStyle.bold()
	l.Title = titleStyle.Wrap(l.Title, width, mostLines)
	room := panelRoom{
		width:  width,
		header: sheetMargin + titleStyle.height(l.Title),
		footer: sheetMargin,
	}
	for i, note := range l.Notes {
		l.Notes[i] = l.page.numberStyle.Wrap(note, width, mostLines)
		room.footer += l.page.numberStyle.height(l.Notes[i])
	}
	return room
}
