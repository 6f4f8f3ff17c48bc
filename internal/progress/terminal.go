package progress

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/rivo/uniseg"
	"golang.org/x/term"
)

// eraseBelow is the control sequence that erases from the cursor to the end of the screen.
const eraseBelow = "\x1b[J"

// terminal keeps one line, the bar or the spinner, below all other output. Between two drawings
// the cursor waits at the start of that line. A nil terminal has no line to erase.
type terminal struct {
	screen  io.Writer
	columns func() int // the present width of the screen
	spinner spinner

	drawnWidth     int  // of the line that is on the screen, or 0 without one
	unfinishedLine bool // whether other output has stopped in the middle of a line
}

func newTerminal(screen io.Writer, columns func() int) *terminal {
	return &terminal{screen: screen, columns: columns, spinner: newSpinner()}
}

// findTerminal returns the terminal that log writes to, or nil if there is none that can redraw a line.
func findTerminal(log io.Writer) *terminal {
	file, isFile := log.(*os.File)
	if !isFile || os.Getenv("TERM") == "dumb" {
		return nil
	}
	descriptor := int(file.Fd())
	columns := func() int {
		width, _, err := term.GetSize(descriptor)
		if err != nil {
			return 0 // it is a pipe or an ordinary file
		}
		return width
	}
	if columns() <= 0 {
		return nil
	}
	return newTerminal(log, columns)
}

// draw replaces the line with one that shows a status.
func (t *terminal) draw(position string, status status) {
	if t.unfinishedLine {
		fmt.Fprintln(t.screen)
		t.unfinishedLine = false
	}
	room := t.columns() - 1 // some terminals wrap as soon as the last column is filled
	if t.drawnWidth > room {
		t.erase()
	}

	var line string
	if status.isCounted() {
		line = barLine(position, status, room)
	} else {
		line = spinnerLine(position, t.spinner.nextFrame(), status, room)
	}
	line = cutToWidth(line, room) // a very narrow screen has no room even for the numbers

	// Writing over the old line, without erasing it first, avoids a flicker.
	width := uniseg.StringWidth(line)
	padding := strings.Repeat(" ", max(0, t.drawnWidth-width))
	fmt.Fprint(t.screen, "\r"+line+padding+"\r")
	t.drawnWidth = width
}

// erase takes the line off the screen, if it is there.
func (t *terminal) erase() {
	if t == nil || t.drawnWidth == 0 {
		return
	}
	if t.drawnWidth < t.columns() {
		// Spaces also work on a Windows console that knows no control sequences.
		fmt.Fprint(t.screen, "\r"+strings.Repeat(" ", t.drawnWidth)+"\r")
	} else {
		// The window has been narrowed, and may have folded the line into several rows.
		fmt.Fprint(t.screen, "\r"+eraseBelow)
	}
	t.drawnWidth = 0
}

// makeWayFor erases the line, because other text is about to be written.
func (t *terminal) makeWayFor(text []byte) {
	if t == nil {
		return
	}
	t.erase()
	t.unfinishedLine = !bytes.HasSuffix(text, []byte("\n"))
}
