package figures

import "example.com/acam/pkg/analysis/internal/chart"

// The geometry of a panelGrid. Each panel has a cell of the grid. The margins around its data area hold the
// title, and the numbers and labels of the axes.
const (
	gridColumns   = 2
	gridRowHeight = 178

	panelLeftMargin   = 46
	panelRightMargin  = 12
	panelTopMargin    = 20
	panelBottomMargin = 34
	panelHeight       = gridRowHeight - panelTopMargin - panelBottomMargin

	// A panel's letter stands this far from the top left corner of its cell.
	letterLeft = 3
	letterTop  = 10
)

// panelGrid is a page with panels in two columns. They are numbered from 0 in reading order, and lettered from a.
type panelGrid struct {
	*chart.Page
}

// newPanelGrid returns a blank page with room for some rows of panels.
func newPanelGrid(rows int) panelGrid {
	return panelGrid{Page: chart.NewPage(float64(rows) * gridRowHeight)}
}

// area returns the data area of a panel.
func (g panelGrid) area(panel int) chart.Box {
	cellWidth := g.Width / gridColumns
	cellLeft := float64(panel%gridColumns) * cellWidth
	cellTop := float64(panel/gridColumns) * gridRowHeight
	return chart.Box{
		X: cellLeft + panelLeftMargin,
		Y: cellTop + panelTopMargin,
		W: cellWidth - panelLeftMargin - panelRightMargin,
		H: panelHeight,
	}
}

// startPanel writes the letter of a panel, and returns its data area.
func (g panelGrid) startPanel(panel int) chart.Box {
	area := g.area(panel)
	writePanelLetter(g.Page, panelLetter(panel), area.X-panelLeftMargin, area.Y-panelTopMargin)
	return area
}

// startLoweredPanel is startPanel for a panel that makes way for a legend above it.
func (g panelGrid) startLoweredPanel(panel int, drop float64) chart.Box {
	area := g.area(panel)
	area.Y += drop
	writePanelLetter(g.Page, panelLetter(panel), area.X-panelLeftMargin, area.Y-panelTopMargin)
	return area
}

// acrossBothColumns widens the data area of a panel in the left column, so that it fills its row.
func (g panelGrid) acrossBothColumns(area chart.Box) chart.Box {
	area.W += g.Width / gridColumns
	return area
}

// panelLetter returns "a" for panel 0, "b" for panel 1, and so on.
func panelLetter(panel int) string {
	return string(rune('a' + panel))
}

// writePanelLetter writes a letter in the corner of a panel whose margins begin at left and top.
func writePanelLetter(page *chart.Page, letter string, left, top float64) {
	page.Letter(letter, left+letterLeft, top+letterTop)
}

// divideRoundingUp returns the number of lines that some items take, if each line holds perLine of them.
func divideRoundingUp(items, perLine int) int {
	return (items + perLine - 1) / perLine
}

// writeTitleAndSettings writes a title above a plot that has none, and its settings in smaller letters between them.
func writeTitleAndSettings(page *chart.Page, area chart.Box, title, settings string) {
	const (
		titleRise    = 19
		settingsRise = 9
	)
	page.Text(above(area, titleRise), sketchTitle, title)
	page.Text(above(area, settingsRise), centredNote, settings)
}
