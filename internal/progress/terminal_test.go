package progress

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/rivo/uniseg"
)

// screen imitates a terminal for ASCII text. Like most, it folds a line that is too long, also
// when the window is narrowed afterwards.
type screen struct {
	mutex       sync.Mutex
	width       int
	rows        []string
	row, column int // of the cursor
}

func (s *screen) columns() int {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.width
}

func (s *screen) Write(text []byte) (int, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	const eraseMark = '\x00'
	for _, character := range strings.ReplaceAll(string(text), eraseBelow, string(eraseMark)) {
		switch character {
		case eraseMark:
			s.rows = s.rows[:s.row+1]
			s.rows[s.row] = s.rows[s.row][:s.column]
		case '\r':
			s.column = 0
		case '\n':
			s.nextRow()
		default:
			s.put(character)
		}
	}
	return len(text), nil
}

func (s *screen) nextRow() {
	s.row++
	s.column = 0
	if s.row == len(s.rows) {
		s.rows = append(s.rows, "")
	}
}

func (s *screen) put(character rune) {
	if s.column == s.width {
		s.nextRow()
	}
	old := s.rows[s.row]
	s.rows[s.row] = old[:s.column] + string(character) + old[min(s.column+1, len(old)):]
	s.column++
}

// narrow makes the window narrower, and folds the last row, at whose start the cursor must be.
func (s *screen) narrow(width int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.width = width
	last := s.rows[s.row]
	s.rows = s.rows[:s.row]
	for part := range slices.Chunk([]byte(last), width) {
		s.rows = append(s.rows, string(part))
	}
}

// expect fails the test unless the screen shows just these rows.
func (s *screen) expect(t *testing.T, rows ...string) {
	t.Helper()
	s.mutex.Lock()
	defer s.mutex.Unlock()
	var shown strings.Builder
	for _, row := range s.rows {
		shown.WriteString(strings.TrimRight(row, " ") + "\n")
	}
	got := strings.TrimRight(shown.String(), "\n")
	if want := strings.Join(rows, "\n"); got != want {
		t.Errorf("the screen shows\n%s\nwant\n%s", got, want)
	}
}

func startOnScreen(ctx context.Context, width int) (*Reporter, *screen) {
	s := &screen{width: width, rows: []string{""}}
	return start(ctx, s, newTerminal(s, s.columns)), s
}

// beginQuarterDone begins a stage of four tasks, and finishes one.
func beginQuarterDone(reporter *Reporter, title string) *Stage {
	stage := reporter.BeginCounted(title, 4, "tasks")
	stage.Advance()
	return stage
}

func TestABarFillsAndIsErasedAtTheEnd(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reporter, screen := startOnScreen(t.Context(), 80)
		reporter.SetPosition(3, 25)
		stage := reporter.BeginCounted("my", 4, "tasks")
		pass(400 * time.Millisecond)
		screen.expect(t)

		pass(600 * time.Millisecond)
		screen.expect(t, "[3/25] my   0% [...............] 0 of 4 tasks, 1s so far")

		stage.Advance()
		pass(time.Second)
		screen.expect(t, "[3/25] my  25% [==>............] 1 of 4 tasks, 6s left")

		for range 4 { // one too many
			stage.Advance()
		}
		pass(time.Second)
		screen.expect(t, "[3/25] my 100% [===============] 4 of 4 tasks, 0s left")

		stage.End()
		screen.expect(t)
	})
}

func TestASpinnerTurnsWhileNoCountedStageHidesIt(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reporter, screen := startOnScreen(t.Context(), 80)
		reporter.Begin("my: drawing")
		pass(600 * time.Millisecond)
		screen.expect(t, "| my: drawing, 1s so far")
		pass(tickInterval)
		screen.expect(t, "/ my: drawing, 1s so far")

		inner := beginQuarterDone(reporter, "my")
		pass(time.Second)
		screen.expect(t, "my  25% [==>............] 1 of 4 tasks, 3s left")

		inner.End()
		pass(tickInterval)
		screen.expect(t, "- my: drawing, 2s so far")
	})
}

func TestOtherOutputNeverMixesWithTheBar(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reporter, screen := startOnScreen(t.Context(), 80)
		beginQuarterDone(reporter, "my")
		pass(time.Second)
		fmt.Fprintln(reporter, "news")
		screen.expect(t, "news")

		pass(time.Second)
		fmt.Fprint(reporter.Beside(screen), "half a line")
		pass(time.Second)
		screen.expect(t, "news", "half a line", "my  25% [==>............] 1 of 4 tasks, 9s left")
	})
}

func TestAnInterruptionErasesTheBarForGood(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, interrupt := context.WithCancel(t.Context())
		reporter, screen := startOnScreen(ctx, 80)
		beginQuarterDone(reporter, "my")
		pass(time.Second)
		fmt.Fprint(screen, "^C") // the terminal echoes the key
		interrupt()
		pass(time.Second)
		screen.expect(t)

		reporter.reportIfDue(ctx, time.Now()) // a tick that came at the same moment
		screen.expect(t)
	})
}

func TestTheBarFollowsANarrowedWindow(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reporter, screen := startOnScreen(t.Context(), 120)
		reporter.SetPosition(3, 25)
		fmt.Fprintln(reporter, "news")
		beginQuarterDone(reporter, "a_rather_long_name")
		pass(time.Second)
		screen.expect(t, "news", "[3/25] a_rather_long_name  25% [=====>...................] 1 of 4 tasks, 3s left")

		screen.narrow(40)
		pass(time.Second)
		screen.expect(t, "news", "[3/25] a_ra...  25% [>....] 6s left")
	})
}

func TestNoLineReachesTheLastColumn(t *testing.T) {
	titles := []string{"", "my", strings.Repeat("long", 50), strings.Repeat("記憶", 50), "a\tb\nc"}
	statuses := []status{
		{elapsed: time.Second},
		{elapsed: 100 * time.Hour, total: 1e7, unit: "tasks"},
		{elapsed: time.Hour, done: 1234, total: 1e7, unit: "tasks"},
	}
	for width := 1; width <= 130; width += 3 {
		for _, title := range titles {
			for _, status := range statuses {
				status.title = title
				var written strings.Builder
				newTerminal(&written, func() int { return width }).draw("[13/25] ", status)

				line := strings.Trim(written.String(), "\r")
				if uniseg.StringWidth(line) >= width || strings.ContainsAny(line, "\t\n\r") {
					t.Fatalf("%q does not fit in %d columns", line, width)
				}
				if width >= 40 && !strings.HasSuffix(line, timingText(status)) {
					t.Fatalf("in %d columns, %q has lost its time", width, line)
				}
			}
		}
	}
}

func TestHoursAreGivenToTheMinute(t *testing.T) {
	for duration, want := range map[time.Duration]string{
		1400 * time.Millisecond:        "1s",
		70 * time.Second:               "1m10s",
		time.Hour - time.Millisecond:   "1h0m",
		26*time.Hour + 590*time.Second: "26h10m",
	} {
		if got := shortDuration(duration); got != want {
			t.Errorf("%v is shown as %s, want %s", duration, got, want)
		}
	}
}
