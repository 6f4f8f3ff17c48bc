package chart

import "strings"

// Sheet is a page of panels with common axes, which it lays out by measuring their text. It
// wraps text, and never makes it smaller or the page wider.
type Sheet struct {
	// Width and Height are in points. Without a height, the page is as tall as it needs.
	Width, Height, FontSize float64
	Title                   string
	X, Y                    Axis // fitted
	Panels                  []Panel
	Scale                   *Axis // the fitted colour scale of heat maps
	Legend                  []Series
	// Place is that of the legend: one of Corners, "right", "top", "bottom" or "none". Otherwise
	// it goes inside a single panel if the data leave room, and else below.
	Place string
	Notes []string
}

// Panel is curves, or the cells of a heat map.
type Panel struct {
	Title  string
	Series []Series
	Cells  []Cell
}

// The values of Sheet.Place that keep the legend out of the panels.
const (
	legendOnRight  = "right"
	legendOnTop    = "top"
	legendAtBottom = "bottom"
	legendOmitted  = "none"
)

// Draw lays the sheet out. It fails if the page is too small for its text.
func (s Sheet) Draw() (*Page, error) {
	if len(namedSeries(s.Legend)) == 0 {
		s.Place = legendOmitted
	}
	if s.prefersLegendInside() {
		if l, ok := s.layOutWithLegendInside(); ok {
			return l.draw(), nil
		}
		s.Place = legendAtBottom
	}
	l, err := s.layOut()
	if err != nil {
		return nil, err
	}
	return l.draw(), nil
}

func (s Sheet) prefersLegendInside() bool {
	switch s.Place {
	case legendOnRight, legendOnTop, legendAtBottom, legendOmitted:
		return false
	default:
		return true
	}
}

// draw draws the sheet on the layout's page, and returns that.
func (l *layout) draw() *Page {
	page := l.page
	page.textLines(At(page.Width/2, sheetMargin), page.labelStyle.bold().centred(), l.Title, page.Width)
	for i := range l.Panels {
		l.drawPanel(i)
	}
	if l.Scale != nil {
		left := sheetMargin + l.pitch.X*float64(l.columns)
		page.ColourBar(At(left, l.firstArea.Y), l.firstArea.H, *l.Scale)
	}
	page.drawLegendGrid(l.legend)
	notes := strings.Join(l.Notes, "\n")
	page.textLines(At(sheetMargin, l.notesTop), page.numberStyle.In(Grey), notes, page.Width)
	return page
}

// drawPanel draws panel i, with a letter if there are several.
func (l *layout) drawPanel(i int) {
	panel := l.Panels[i]
	row, column := i/l.columns, i%l.columns
	area := l.firstArea
	area.X += l.pitch.X * float64(column)
	area.Y += l.pitch.Y * float64(row)
	if len(l.Panels) > 1 {
		letter := string(rune('a' + i))
		at := At(area.X-l.firstArea.X+sheetMargin, area.Y-1.2*l.FontSize)
		l.page.Text(at, l.page.labelStyle.bold(), letter)
	}
	if l.Scale != nil {
		l.page.Heat(area, l.X, l.Y, *l.Scale, panel.Cells)
	}
	l.page.Plot(area, Plot{
		Title:    panel.Title,
		X:        l.X,
		Y:        l.Y,
		Series:   panel.Series,
		NoLegend: true,
	})
}
