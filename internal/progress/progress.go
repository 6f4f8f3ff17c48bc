// Package progress keeps long work from being silent. On a terminal it draws a progress bar, or a
// spinner if the length of the work is unknown. In a log or a pipe it writes a plain line every few seconds.
package progress

import (
	"context"
	"fmt"
	"io"
	"sync"
	"time"
)

const (
	// tickInterval is how often a Reporter looks whether a report is due.
	tickInterval = 200 * time.Millisecond
	// silenceBeforeBar is how long a terminal must have been silent before it gets a bar or a spinner.
	// Quick work therefore shows neither.
	silenceBeforeBar = 500 * time.Millisecond
)

// Reporter is a log that reports the innermost stage of the work whenever nothing else has been
// written for a while. It is safe for concurrent use. A nil Reporter reports nothing, and discards
// what is written to it.
type Reporter struct {
	log io.Writer

	mutex     sync.Mutex
	terminal  *terminal // nil if the log is not a terminal
	stages    []*Stage  // those that have begun and not ended, the innermost last
	position  string    // such as "[3/25] ", or empty
	lastWrite time.Time
}

// Start returns a Reporter that reports to log until ctx ends.
func Start(ctx context.Context, log io.Writer) *Reporter {
	return start(ctx, log, findTerminal(log))
}

// start is Start for a given terminal, which may be nil.
func start(ctx context.Context, log io.Writer, terminal *terminal) *Reporter {
	r := &Reporter{log: log, terminal: terminal, lastWrite: time.Now()}
	go r.watch(ctx)
	return r
}

// watch reports at every tick until ctx ends, and then takes the bar off the terminal.
func (r *Reporter) watch(ctx context.Context) {
	ticker := time.NewTicker(tickInterval)
	defer ticker.Stop()
	for {
		select {
		case now := <-ticker.C:
			r.reportIfDue(ctx, now)
		case <-ctx.Done():
			r.mutex.Lock()
			r.terminal.erase()
			r.mutex.Unlock()
			return
		}
	}
}

// reportIfDue reports the innermost stage if the log has been silent for long enough.
func (r *Reporter) reportIfDue(ctx context.Context, now time.Time) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	// A tick can arrive together with an interruption, and must not draw over the program's last words.
	if ctx.Err() != nil || len(r.stages) == 0 {
		return
	}
	stage := r.stages[len(r.stages)-1]
	status := stage.statusAt(now)
	silence := now.Sub(r.lastWrite)

	if r.terminal != nil {
		if silence > silenceBeforeBar {
			r.terminal.draw(stage.position, status)
		}
		return
	}
	if silence > silenceBeforePlainLine(status.elapsed) {
		fmt.Fprintln(r.log, stage.position+status.plainLine())
		r.lastWrite = now
	}
}

// silenceBeforePlainLine returns the time between the lines of a stage that has lasted so long.
// After two minutes the lines thin out, so that a run of days leaves a log that can be read.
func silenceBeforePlainLine(elapsed time.Duration) time.Duration {
	const (
		shortest = 3 * time.Second
		longest  = 5 * time.Minute
		thinning = 40 // in between, the silence is this many times shorter than the stage
	)
	return max(shortest, min(elapsed/thinning, longest))
}

// SetPosition says which of several results the work is on, counted from 1. The reports of stages
// that begin later start with, for example, "[3/25]". A count below 2 clears the position.
func (r *Reporter) SetPosition(number, count int) {
	if r == nil {
		return
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.position = ""
	if count > 1 {
		r.position = fmt.Sprintf("[%d/%d] ", number, count)
	}
}

// ClearPosition undoes SetPosition.
func (r *Reporter) ClearPosition() { r.SetPosition(0, 0) }

// Write writes to the log. It first takes the bar off the terminal, so that the two never mix.
func (r *Reporter) Write(text []byte) (int, error) {
	if r == nil {
		return len(text), nil
	}
	return r.writeTo(r.log, text)
}

// Beside returns a writer for another stream that may share the terminal, such as the standard
// output. Like Write, it keeps clear of the bar.
func (r *Reporter) Beside(stream io.Writer) io.Writer {
	if r == nil {
		return stream
	}
	return besideWriter{reporter: r, stream: stream}
}

type besideWriter struct {
	reporter *Reporter
	stream   io.Writer
}

func (w besideWriter) Write(text []byte) (int, error) {
	return w.reporter.writeTo(w.stream, text)
}

func (r *Reporter) writeTo(stream io.Writer, text []byte) (int, error) {
	if len(text) == 0 {
		return 0, nil // this does not break the silence
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.terminal.makeWayFor(text)
	r.lastWrite = time.Now()
	return stream.Write(text)
}
