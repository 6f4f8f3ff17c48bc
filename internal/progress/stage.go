package progress

import (
	"fmt"
	"slices"
	"sync/atomic"
	"time"
)

// Stage is a step of the work. Stages nest, and the one that began last is reported. The methods
// of a nil Stage do nothing.
type Stage struct {
	reporter *Reporter
	position string // that of the reporter when the stage began
	done     atomic.Int64

	// The reporter's mutex guards these.
	title string
	start time.Time
	total int64  // 0 if the length of the stage is unknown
	unit  string // what is counted, in the plural
}

// Begin starts a stage of unknown length, which the caller must End.
func (r *Reporter) Begin(title string) *Stage {
	return r.BeginCounted(title, 0, "")
}

// BeginCounted starts a stage of so many units of work, such as 200 "tasks". The caller must
// Advance it after each unit, and End it.
func (r *Reporter) BeginCounted(title string, total int, unit string) *Stage {
	if r == nil {
		return nil
	}
	stage := &Stage{reporter: r, title: title, start: time.Now(), total: int64(total), unit: unit}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	stage.position = r.position
	r.stages = append(r.stages, stage)
	return stage
}

// Count starts the stage afresh, as one of so many units of work. It is for a stage that learns
// its length only after it has begun.
func (s *Stage) Count(title string, total int, unit string) {
	if s == nil {
		return
	}
	s.reporter.mutex.Lock()
	defer s.reporter.mutex.Unlock()
	s.title = title
	s.start = time.Now()
	s.total = int64(total)
	s.unit = unit
	s.done.Store(0)
}

// Extend adds so many units of work to the length of the stage.
func (s *Stage) Extend(units int) {
	if s == nil {
		return
	}
	s.reporter.mutex.Lock()
	defer s.reporter.mutex.Unlock()
	s.total += int64(units)
}

// Advance counts one unit of work as done. It is cheap, because it neither waits nor draws.
func (s *Stage) Advance() {
	if s != nil {
		s.done.Add(1)
	}
}

// End ends the stage, and takes the bar off the terminal.
func (s *Stage) End() {
	if s == nil {
		return
	}
	r := s.reporter
	r.mutex.Lock()
	defer r.mutex.Unlock()
	r.stages = slices.DeleteFunc(r.stages, func(other *Stage) bool { return other == s })
	r.terminal.erase()
}

// status is how far a stage has come at one moment.
type status struct {
	title       string
	elapsed     time.Duration
	done, total int64
	unit        string
}

func (s *Stage) statusAt(now time.Time) status {
	return status{
		title:   s.title,
		elapsed: now.Sub(s.start),
		done:    min(s.done.Load(), s.total),
		total:   s.total,
		unit:    s.unit,
	}
}

// isCounted reports whether the length of the stage is known.
func (s status) isCounted() bool { return s.total > 0 }

// timeLeft supposes that the remaining units take as long, on average, as those that are done.
// At least one must be done.
func (s status) timeLeft() time.Duration {
	perUnit := s.elapsed / time.Duration(s.done)
	return perUnit * time.Duration(s.total-s.done)
}

// count returns a text such as "3 of 200 tasks".
func (s status) count() string {
	return fmt.Sprintf("%d of %d %s", s.done, s.total, s.unit)
}

// plainLine returns the status as a line for a log.
func (s status) plainLine() string {
	elapsed := s.elapsed.Round(time.Second)
	if !s.isCounted() {
		return fmt.Sprintf("%s, %v so far", s.title, elapsed)
	}
	if s.done == 0 {
		return fmt.Sprintf("%s: %s, %v so far", s.title, s.count(), elapsed)
	}
	percent := 100 * s.done / s.total
	return fmt.Sprintf("%s: %s (%d%%), about %v left", s.title, s.count(), percent, s.timeLeft().Round(time.Second))
}
