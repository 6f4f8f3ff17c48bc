package progress

import (
	"io"
	"strings"
	"time"
	"unicode"

	"github.com/rivo/uniseg"
	"github.com/schollz/progressbar/v3"
)

// This file lays out the line that a terminal shows. The package progressbar draws the bar and the
// spinner, but into strings: only the Reporter knows when the screen is free for them.

// barLine returns the line of a counted stage, for a screen with room for so many columns:
//
//	[3/25] recall  42% [=====>.........] 84 of 200 tasks, 1m10s left
//
// Where room is short, it first drops the count and then shortens the title.
func barLine(position string, status status, room int) string {
	bar := drawBar(status, barWidth(room)) + " "
	timing := timingText(status)

	// The layout allows for the widest numbers to come, so that it holds still while they change.
	timingWidth := max(len(timing), len("59m59s left"))
	finished := status
	finished.done = status.total
	countWidth := len(finished.count() + ", ")

	title := printable(status.title)
	titleRoom := room - len(position) - len(bar) - timingWidth
	if uniseg.StringWidth(title)+countWidth <= titleRoom {
		return position + title + bar + status.count() + ", " + timing
	}
	return position + shorten(title, titleRoom) + bar + timing
}

// barWidth returns the number of cells in the bar: 5 on a screen of 40 columns, 15 at 80 and 25 at 120.
func barWidth(room int) int {
	const (
		narrowest = 5
		widest    = 40
		textWidth = 19 // the bar gets a quarter of the columns beyond these
	)
	return max(narrowest, min((room-textWidth)/4, widest))
}

// drawBar returns a percentage and a bar of so many cells, such as "  42% [=>...]".
func drawBar(status status, cells int) string {
	bar := progressbar.NewOptions64(status.total,
		progressbar.OptionSetWriter(io.Discard),
		progressbar.OptionSetWidth(cells),
		// Every terminal and every encoding gives these characters one column each.
		progressbar.OptionSetTheme(progressbar.ThemeASCII),
		// Its forecast follows the last few seconds, in which a sweep of slow tasks may finish none.
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetRenderBlankState(true),
	)
	_ = bar.Set64(status.done) // it fails only beyond the total, where a status never is
	return strings.TrimRight(strings.TrimPrefix(bar.String(), "\r"), " ")
}

// spinnerLine returns the line of a stage of unknown length, with one frame of the spinner:
//
//	[3/25] / recall: drawing, 4s so far
func spinnerLine(position, frame string, status status, room int) string {
	before := position + frame + " "
	after := ", " + timingText(status)
	titleRoom := room - len(before) - len(after)
	return before + shorten(printable(status.title), titleRoom) + after
}

// spinner gives the frames of a turning stroke.
type spinner struct{ bar *progressbar.ProgressBar }

func newSpinner() spinner {
	const unknownLength = -1
	return spinner{progressbar.NewOptions(unknownLength,
		progressbar.OptionSetWriter(io.Discard),
		progressbar.OptionSetSpinnerChangeInterval(0), // it turns at each drawing, and not by a clock of its own
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionSetPredictTime(false),
	)}
}

func (s spinner) nextFrame() string {
	_ = s.bar.RenderBlank() // writing to io.Discard cannot fail
	return strings.TrimSpace(s.bar.String())
}

// timingText gives the time left or, while that cannot be told, the time taken.
func timingText(status status) string {
	if status.done == 0 {
		return shortDuration(status.elapsed) + " so far"
	}
	return shortDuration(status.timeLeft()) + " left"
}

// shortDuration formats a duration to the second or, from an hour on, to the minute.
func shortDuration(duration time.Duration) string {
	toTheSecond := duration.Round(time.Second)
	if toTheSecond < time.Hour {
		return toTheSecond.String()
	}
	return strings.TrimSuffix(duration.Round(time.Minute).String(), "0s")
}

// printable replaces the characters that would move the cursor, such as a tab in a file's name.
func printable(text string) string {
	return strings.Map(func(character rune) rune {
		if unicode.IsControl(character) {
			return '?'
		}
		return character
	}, text)
}

// shorten returns a text that fits in so many columns, and ends in dots if it had to be cut.
func shorten(text string, columns int) string {
	const dots = "..."
	if uniseg.StringWidth(text) <= columns {
		return text
	}
	if columns <= len(dots) {
		return ""
	}
	return cutToWidth(text, columns-len(dots)) + dots
}

// cutToWidth returns the longest start of a text that fits in so many columns. A character may
// fill two columns, as Chinese ones do.
func cutToWidth(text string, columns int) string {
	used := 0
	characters := uniseg.NewGraphemes(text)
	for characters.Next() {
		used += characters.Width()
		if used > columns {
			start, _ := characters.Positions()
			return text[:start]
		}
	}
	return text
}
