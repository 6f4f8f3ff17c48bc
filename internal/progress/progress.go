// Package progress keeps long work from being silent. It says what is going on: on a terminal in
// a line that it redraws, and anywhere else in a line every few seconds.
package progress

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"golang.org/x/term"
)

// Reporter is a log that reports the innermost stage of the work whenever nothing else has been
// written for a while. It is safe for concurrent use, and a nil Reporter reports nothing.
type Reporter struct {
	mutex     sync.Mutex
	log       io.Writer
	width     int // of the terminal, or 0 without one
	stages    []*Stage
	position  string // which result of how many the work is on
	lastWrite time.Time
	drawn     int // the length of the line that is on the terminal
}

// Start watches until ctx ends.
func Start(ctx context.Context, log io.Writer) *Reporter {
	w := &Reporter{log: log, lastWrite: time.Now()}
	if file, ok := log.(*os.File); ok {
		w.width, _, _ = term.GetSize(int(file.Fd())) // it fails for all but a terminal
	}
	go func() {
		ticker := time.NewTicker(200 * time.Millisecond)
		defer ticker.Stop()
		for {
			select {
			case now := <-ticker.C:
				w.tick(now)
			case <-ctx.Done():
				return
			}
		}
	}()
	return w
}

func (w *Reporter) tick(now time.Time) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if len(w.stages) == 0 {
		return
	}
	stage, quiet := w.stages[len(w.stages)-1], now.Sub(w.lastWrite)
	switch line := w.position + stage.status(now); {
	case w.width > 0 && quiet > time.Second/2:
		fmt.Fprintf(w.log, "\r%-*.*s", w.drawn, w.width-1, line)
		w.drawn = min(utf8.RuneCountInString(line), w.width-1)
	// After two minutes the lines thin out, so that a run of days leaves a log that can be read.
	case quiet > max(3*time.Second, min(now.Sub(stage.start)/40, 5*time.Minute)):
		fmt.Fprintln(w.log, line)
		w.lastWrite = now
	}
}

// Write writes to the log.
func (w *Reporter) Write(p []byte) (int, error) { return w.Beside(w.log).Write(p) }

// Beside returns a writer for another stream that may share the terminal.
func (w *Reporter) Beside(stream io.Writer) io.Writer { return beside{w, stream} }

type beside struct {
	*Reporter
	stream io.Writer
}

func (b beside) Write(p []byte) (int, error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.erase()
	b.lastWrite = time.Now()
	return b.stream.Write(p)
}

func (w *Reporter) erase() {
	if w.drawn > 0 {
		fmt.Fprintf(w.log, "\r%*s\r", w.drawn, "")
		w.drawn = 0
	}
}

// SetPosition says which of several results the work is on, counted from 1. A count
// below 2 clears it.
func (w *Reporter) SetPosition(number, count int) {
	if w == nil {
		return
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.position = ""
	if count > 1 {
		w.position = fmt.Sprintf("[%d/%d] ", number, count)
	}
}

// Stage is a step of the work. Its methods do nothing if it is nil.
type Stage struct {
	watch      *Reporter
	what, unit string
	start      time.Time
	total      int64
	done       atomic.Int64
}

// Begin starts a stage, which the caller must End.
func (w *Reporter) Begin(what string) *Stage {
	if w == nil {
		return nil
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	s := &Stage{watch: w, what: what, start: time.Now()}
	w.stages = append(w.stages, s)
	return s
}

// Count turns the stage into one of so many equal units, none of them done yet.
func (s *Stage) Count(what string, total int, unit string) *Stage {
	if s != nil {
		s.watch.mutex.Lock()
		defer s.watch.mutex.Unlock()
		s.what, s.total, s.unit, s.start = what, int64(total), unit, time.Now()
	}
	return s
}

// Advance counts one unit as done.
func (s *Stage) Advance() {
	if s != nil {
		s.done.Add(1)
	}
}

// End ends the stage.
func (s *Stage) End() {
	if s != nil {
		s.watch.mutex.Lock()
		defer s.watch.mutex.Unlock()
		s.watch.stages = slices.DeleteFunc(s.watch.stages, func(other *Stage) bool { return other == s })
		s.watch.erase()
	}
}

func (s *Stage) status(now time.Time) string {
	elapsed, done := now.Sub(s.start), s.done.Load()
	switch {
	case s.total == 0:
		return fmt.Sprintf("%s, %v so far", s.what, elapsed.Round(time.Second))
	case done == 0:
		return fmt.Sprintf("%s: 0 of %d %s, %v so far", s.what, s.total, s.unit, elapsed.Round(time.Second))
	}
	left := elapsed / time.Duration(done) * time.Duration(s.total-done)
	return fmt.Sprintf("%s: %d of %d %s (%d%%), about %v left", s.what, done, s.total, s.unit, 100*done/s.total, left.Round(time.Second))
}
