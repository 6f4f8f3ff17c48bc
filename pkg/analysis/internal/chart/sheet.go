package chart

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"
)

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

const (
	sheetMargin = 4
	// smallestArea is the least side of a data area, in font sizes.
	smallestArea = 5
)

// Draw lays the sheet out. It fails if the page is too small for its text.
func (s Sheet) Draw() (*Page, error) {
	if s.Place == "none" || len(named(s.Legend)) == 0 {
		s.Legend, s.Place = nil, "none"
	}
	if !slices.Contains([]string{"right", "top", "bottom", "none"}, s.Place) {
		if l, err := s.measure(); err == nil && l.placeInside() {
			return l.draw(), nil
		}
		s.Place = "bottom"
	}
	l, err := s.measure()
	if err != nil {
		return nil, err
	}
	return l.draw(), nil
}

// layout is a measured Sheet, whose texts are wrapped.
type layout struct {
	Sheet
	page          *Page
	columns       int
	area          Box   // the data area of the first panel
	pitch         Point // from one panel to the next
	legend        Box
	legendColumns [][]Series
	notesTop      float64
}

func (s Sheet) measure() (*layout, error) {
	style := Style{Size: s.FontSize, smallest: min(7, s.FontSize)}
	l := &layout{Sheet: s, page: &Page{Width: s.Width, numbers: style, labels: style}}
	inner := s.Width - 2*sheetMargin
	l.Title = l.bold().Wrap(s.Title, inner, 5)
	top, width, foot := sheetMargin+style.height(l.Title), inner, float64(sheetMargin)
	l.Notes = slices.Clone(s.Notes)
	for i, note := range s.Notes {
		l.Notes[i] = style.Wrap(note, inner, 5)
		foot += style.height(l.Notes[i])
	}
	notes := foot
	switch s.Place {
	case "right":
		l.wrapLegend(0.4*inner, false)
		width -= l.legend.W + 4
	case "top":
		l.wrapLegend(inner, true)
		l.legend.Y = top + 2
		top += l.legend.H + 4
	case "bottom":
		l.wrapLegend(inner, true)
		foot += l.legend.H + 2
	}
	rows, err := l.measurePanels(top, width, foot)
	l.page.Height = cmp.Or(s.Height, top+rows*l.pitch.Y+foot)
	l.notesTop = l.page.Height - notes
	switch l.legend.X = (s.Width - l.legend.W) / 2; s.Place {
	case "right":
		l.legend.X, l.legend.Y = s.Width-sheetMargin-l.legend.W, l.area.Y
		if lack := l.legend.Y + l.legend.H - l.notesTop; lack > 0 && s.Height == 0 {
			l.page.Height, l.notesTop = l.page.Height+lack, l.notesTop+lack
		} else if lack > 0 {
			err = errTooSmall
		}
	case "bottom":
		l.legend.Y = l.notesTop - l.legend.H - 1
	}
	return l, err
}

var errTooSmall = errors.New("the page is too small for its text; raise width_mm or height_mm, lower font_size, or move the legend")

func (l *layout) bold() Style {
	style := l.page.labels
	style.Bold = true
	return style
}

// measurePanels fits a grid of panels below top. The room for ticks and labels depends on the
// size of the data areas, which depends on that room, so the margins grow until they suffice.
func (l *layout) measurePanels(top, width, foot float64) (rows float64, err error) {
	p, font, original := l.page, l.FontSize, l.Sheet
	l.columns = max(1, min(len(l.Panels), 3, int(width/(19*font))))
	if len(l.Panels) == 4 {
		l.columns = min(l.columns, 2)
	}
	rows, l.Panels = math.Ceil(float64(len(l.Panels))/float64(l.columns)), slices.Clone(l.Panels)
	var left, right, above, below, bar float64
	for previous := -1.0; left+right+above+below+bar > previous; {
		previous = left + right + above + below + bar
		l.pitch.X = (width - bar) / float64(l.columns)
		l.area = Box{sheetMargin + left, top + above, l.pitch.X - left - right, max(0.58*width/float64(l.columns), 11*font)}
		if l.Height != 0 {
			l.area.H = (l.Height-top-foot)/rows - above - below
		}
		if l.pitch.Y = above + l.area.H + below; min(l.area.W, l.area.H) < smallestArea*font {
			return rows, errTooSmall
		}
		l.X.Label, l.Y.Label = p.labels.Wrap(original.X.Label, l.area.W, 4), p.labels.Wrap(original.Y.Label, l.area.H, 3)
		above = max(above, 0.8*font)
		for i := range l.Panels {
			l.Panels[i].Title = p.labels.Wrap(original.Panels[i].Title, l.area.W, 3)
			above = max(above, p.labels.height(l.Panels[i].Title)+6, 2*font*float64(min(len(l.Panels)-1, 1)))
		}
		x := l.X.across(p.numbers, l.area.W)
		left = max(left, max(25, l.Y.along(p.numbers, l.area.H).depth+3)+p.labels.height(l.Y.Label), x.widest/2)
		below = max(below, x.depth+3+p.labels.height(l.X.Label)+4)
		if right = max(right, 6); l.X.Names == nil || l.X.Ordered {
			right = max(right, x.widest/2+2)
		}
		if original.Scale != nil {
			l.Scale = new(*original.Scale)
			l.Scale.Label = p.labels.Wrap(original.Scale.Label, l.area.H, 3)
			bar = max(bar, p.barRoom(*l.Scale, l.area.H))
		}
	}
	return rows, nil
}

// wrapLegend sizes the legend to at most a width, in several columns if it may spread.
func (l *layout) wrapLegend(width float64, spread bool) {
	const gap = 10
	entries := named(l.Legend)
	for i := range entries {
		entries[i].Name = l.page.numbers.Wrap(entries[i].Name, width-legendSample-3, 4)
	}
	widest, _ := l.page.LegendSize(entries)
	columns := 1
	if spread {
		columns = max(1, int((width+gap)/(widest+gap)))
	}
	l.legendColumns, l.legend = slices.Collect(slices.Chunk(entries, (len(entries)+columns-1)/columns)), Box{}
	for _, column := range l.legendColumns {
		_, height := l.page.LegendSize(column)
		l.legend.H = max(l.legend.H, height)
	}
	l.legend.W = (widest+gap)*float64(len(l.legendColumns)) - gap
}

// placeInside puts the legend in the first panel, and reports whether it fits there.
func (l *layout) placeInside() (fits bool) {
	f, corner := Frame{l.area, l.X, l.Y}, slices.Index(Corners, l.Place)
	l.wrapLegend(l.area.W-10, false)
	if l.legend.H > l.area.H-8 || !slices.ContainsFunc(l.Panels[0].Series, func(s Series) bool { return Shows(l.X, l.Y, s) }) {
		return false
	}
	if corner >= 0 {
		l.legend = f.places(l.legend.W, l.legend.H)[corner]
		return true
	}
	if len(l.Panels) == 1 && len(l.Panels[0].Series) <= 20 {
		l.legend, fits = f.clearPlace(l.legend.W, l.legend.H, l.Panels[0].Series)
	}
	return fits
}

func (l *layout) draw() *Page {
	p := l.page
	p.lines(At(p.Width/2, sheetMargin), l.bold().aligned(0.5), l.Title, p.Width)
	for i, panel := range l.Panels {
		b := l.area
		b.X, b.Y = b.X+l.pitch.X*float64(i%l.columns), b.Y+l.pitch.Y*float64(i/l.columns)
		if len(l.Panels) > 1 {
			p.Text(At(b.X-l.area.X+sheetMargin, b.Y-1.2*l.FontSize), l.bold(), string(rune('a'+i)))
		}
		if l.Scale != nil {
			p.Heat(b, l.X, l.Y, *l.Scale, panel.Cells)
		}
		p.Plot(b, Plot{Title: panel.Title, X: l.X, Y: l.Y, Series: panel.Series, NoLegend: true})
	}
	if l.Scale != nil {
		p.ColourBar(At(sheetMargin+l.pitch.X*float64(l.columns), l.area.Y), l.area.H, *l.Scale)
	}
	for i, column := range l.legendColumns {
		b := l.legend
		b.X += (b.W + 10) / float64(len(l.legendColumns)) * float64(i)
		p.Legend(b, column)
	}
	p.lines(At(sheetMargin, l.notesTop), p.numbers.In(Grey), strings.Join(l.Notes, "\n"), p.Width)
	return p
}
