package chart

// panelMargins is the room around each data area of a sheet, for its ticks, labels and title.
type panelMargins struct {
	left, right, above, below float64
	colourBar                 float64 // beside the last column only
}

func (m panelMargins) total() float64 { return m.left + m.right + m.above + m.below + m.colourBar }

// fitPanels fits a grid of panels into some room, and wraps their texts from those of the original.
// The margins that ticks and labels need depend on the size of the data areas, which depends on the
// margins. So these start at nothing, and grow until they suffice.
func (l *layout) fitPanels(original Sheet, room panelRoom) error {
	leastSide := 5 * l.FontSize
	l.chooseGrid(room.width)
	var margins panelMargins
	for {
		l.sizePanels(room, margins)
		if min(l.firstArea.W, l.firstArea.H) < leastSide {
			return errTooSmall
		}
		l.wrapPanelTexts(original)
		needed := l.growMargins(margins)
		hasGrown := needed.total() > margins.total()
		if !hasGrown {
			return nil
		}
		margins = needed
	}
}

// chooseGrid sets the numbers of rows and columns.
func (l *layout) chooseGrid(width float64) {
	panels := len(l.Panels)
	mostColumns := 3
	if panels == 4 {
		mostColumns = 2 // a square, and not three with one left over
	}
	leastColumnWidth := 19 * l.FontSize
	columnsThatFit := int(width / leastColumnWidth)
	l.columns = max(1, min(panels, mostColumns, columnsThatFit))
	l.rows = divideRoundingUp(panels, l.columns)
}

func divideRoundingUp(dividend, divisor int) int { return (dividend + divisor - 1) / divisor }

// sizePanels gives the data areas all the room that the margins leave.
func (l *layout) sizePanels(room panelRoom, margins panelMargins) {
	l.pitch.X = (room.width - margins.colourBar) / float64(l.columns)
	l.firstArea = Box{
		X: sheetMargin + margins.left,
		Y: room.header + margins.above,
		W: l.pitch.X - margins.left - margins.right,
		H: l.dataAreaHeight(room, margins),
	}
	l.pitch.Y = margins.above + l.firstArea.H + margins.below
}

// dataAreaHeight returns what a page of fixed height leaves for a data area. On a page that may grow,
// it is in proportion to the width of a column.
func (l *layout) dataAreaHeight(room panelRoom, margins panelMargins) float64 {
	if l.hasFixedHeight() {
		rowHeight := (l.Height - room.header - room.footer) / float64(l.rows)
		return rowHeight - margins.above - margins.below
	}
	const aspectRatio = 0.58
	leastHeight := 11 * l.FontSize
	return max(aspectRatio*room.width/float64(l.columns), leastHeight)
}

// wrapPanelTexts wraps the original's labels and panel titles to the present size of the data areas.
func (l *layout) wrapPanelTexts(original Sheet) {
	const mostLines, mostLinesBelow = 3, 4
	style := l.page.labelStyle
	area := l.firstArea
	l.X.Label = style.Wrap(original.X.Label, area.W, mostLinesBelow)
	l.Y.Label = style.Wrap(original.Y.Label, area.H, mostLines)
	for i, panel := range original.Panels {
		l.Panels[i].Title = style.Wrap(panel.Title, area.W, mostLines)
	}
	if original.Scale != nil {
		l.Scale.Label = style.Wrap(original.Scale.Label, area.H, mostLines)
	}
}

// growMargins returns the margins, each raised to what the present data areas and their texts need.
func (l *layout) growMargins(margins panelMargins) panelMargins {
	const gapBelow, leastRight, gapRight = 4, 6, 2
	labelStyle := l.page.labelStyle
	horizontal := l.X.horizontalRuler(l.page.numberStyle, l.firstArea.W)
	vertical := l.Y.verticalRuler(l.page.numberStyle, l.firstArea.H)
	// Half of a label at either end of the horizontal axis sticks out.
	overhang := horizontal.widest / 2

	margins.above = max(margins.above, l.roomAbovePanels())
	margins.below = max(margins.below, horizontal.depth+axisLabelGap+labelStyle.height(l.X.Label)+gapBelow)
	margins.left = max(margins.left, verticalLabelOffset(vertical)+labelStyle.height(l.Y.Label), overhang)
	margins.right = max(margins.right, leastRight)
	if l.X.isScale() {
		margins.right = max(margins.right, overhang+gapRight)
	}
	if l.Scale != nil {
		margins.colourBar = max(margins.colourBar, l.page.colourBarRoom(*l.Scale, l.firstArea.H))
	}
	return margins
}

// roomAbovePanels returns the height that the panels' titles and letters need.
func (l *layout) roomAbovePanels() float64 {
	const titleGap = 6
	room := 0.8 * l.FontSize // for the top number of the vertical axis
	if len(l.Panels) > 1 {
		room = 2 * l.FontSize // for the letters
	}
	for _, panel := range l.Panels {
		room = max(room, l.page.labelStyle.height(panel.Title)+titleGap)
	}
	return room
}
