package chart

import (
	"math"
	"strings"
)

// ruler is the ticks of an axis, with labels that do not touch, and the room that these take.
type ruler struct {
	ticks   []tick
	upright bool    // the labels of a horizontal axis are turned, for room
	depth   float64 // how far the labels reach from the axis
	widest  float64 // the width of the widest label of a horizontal axis, unless they are turned
}

// horizontalRuler returns the ruler of a horizontal axis of some length.
func (a *Axis) horizontalRuler(style Style, length float64) ruler {
	if !a.isScale() {
		return a.rulerOfAllNames(style, length)
	}
	gap := 4 * style.size() // between numbers
	labelRoom := func(label string) float64 { return style.Width(label) + 0.9*style.size() }
	ticks := a.densestTicks(length, gap, labelRoom)
	return ruler{
		ticks:  ticks,
		depth:  tickLabelGap + style.lineHeight(),
		widest: widestLabel(style, ticks),
	}
}

// rulerOfAllNames wraps each name into its share of a horizontal axis. If that would cut one short
// or break a word, it turns them all upright instead.
func (a *Axis) rulerOfAllNames(style Style, length float64) ruler {
	const gap, mostLines = 3, 3
	room := (length-2*axisInset)/float64(len(a.Names)) - gap
	var r ruler
	for i, name := range a.Names {
		wrapped := style.Wrap(name, room, mostLines)
		if style.widestWord(name) > room-wrapMargin || strings.HasSuffix(wrapped, ellipsis) {
			// Upright labels on a horizontal axis take the same room as level ones on a vertical axis.
			turned := a.verticalRuler(style, length)
			turned.upright = true
			return turned
		}
		r.ticks = append(r.ticks, tick{value: float64(i), label: wrapped})
		r.depth = max(r.depth, tickLabelGap+style.height(wrapped))
	}
	r.widest = widestLabel(style, r.ticks)
	return r
}

func widestLabel(style Style, ticks []tick) float64 {
	widest := 0.0
	for _, t := range ticks {
		widest = max(widest, style.widestLine(t.label))
	}
	return widest
}

// verticalRuler returns the ruler of a vertical axis of some length.
func (a *Axis) verticalRuler(style Style, length float64) ruler {
	gap := 22 * style.size() / 7 // 22 points between numbers of the usual 7
	labelRoom := func(string) float64 { return 1.05 * style.lineHeight() }
	longestLabel := 12 * style.size()
	lines := a.linesPerName(style, length)
	var r ruler
	for _, t := range a.densestTicks(length, gap, labelRoom) {
		t.label = style.Wrap(t.label, longestLabel, lines)
		r.ticks = append(r.ticks, t)
		if !a.Bare {
			r.depth = max(r.depth, tickLabelGap+style.widestLine(t.label))
		}
	}
	return r
}

// linesPerName returns how many lines a label may take, if the labels are stacked along an axis of some length.
func (a *Axis) linesPerName(style Style, length float64) int {
	const mostLines, gap = 3, 2
	if a.isScale() {
		return 1
	}
	room := a.position(1, length) - a.position(0, length) - gap
	return max(1, min(mostLines, int(room/style.lineHeight())))
}

// densestTicks returns the densest round ticks whose labels stay apart, or a single tick if none do.
// labelRoom tells how much of the axis a label takes. Numbers are also at least about gap apart.
func (a *Axis) densestTicks(length, gap float64, labelRoom func(label string) float64) []tick {
	var sparsest []tick
	for ticks := range a.tickCandidates(length, gap) {
		if !a.labelsTouch(ticks, length, labelRoom) {
			return ticks
		}
		sparsest = ticks
	}
	return sparsest[:1]
}

func (a *Axis) labelsTouch(ticks []tick, length float64, labelRoom func(label string) float64) bool {
	previousEnd := math.Inf(-1)
	for _, t := range ticks {
		if t.label == "" {
			continue
		}
		middle := a.position(t.value, length)
		halfRoom := labelRoom(t.label) / 2
		if middle-halfRoom < previousEnd {
			return true
		}
		previousEnd = middle + halfRoom
	}
	return false
}
