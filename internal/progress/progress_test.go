package progress

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// The tests that sleep run in a synctest bubble. Its clock is simulated, so they take no time.

// pass lets simulated time go by, and waits until the Reporter has dealt with it.
func pass(duration time.Duration) {
	time.Sleep(duration)
	synctest.Wait()
}

func TestLongWorkIsNeverSilentAndShortWorkIs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		reporter := Start(t.Context(), &log)
		outer := reporter.Begin("drawing")
		pass(2 * time.Second)
		inner := reporter.BeginCounted("my", 4, "tasks")
		inner.Advance()
		pass(2 * time.Second)
		inner.End()
		pass(3 * time.Second)
		outer.End()
		pass(time.Minute)

		want := "my: 1 of 4 tasks (25%), about 4s left\ndrawing, 6s so far\n"
		if log.String() != want {
			t.Errorf("got %q, want %q", log.String(), want)
		}
	})
}

func TestPlainLinesGiveThePositionAndALateCount(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		reporter := Start(t.Context(), &log)
		reporter.SetPosition(3, 25)
		stage := reporter.Begin("reading")
		stage.Advance()
		pass(2 * time.Second)
		stage.Count("checking", 9, "points")
		pass(2 * time.Second)
		reporter.SetPosition(1, 1)
		later := reporter.Begin("drawing")
		pass(3 * time.Second)
		later.End()
		stage.Extend(2)
		pass(3 * time.Second)

		want := "[3/25] checking: 0 of 9 points, 1s so far\n" +
			"drawing, 2s so far\n" +
			"[3/25] checking: 0 of 11 points, 8s so far\n"
		if log.String() != want {
			t.Errorf("got %q, want %q", log.String(), want)
		}
	})
}

func TestOtherOutputPutsOffAPlainLine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		reporter := Start(t.Context(), &log)
		reporter.Begin("working")
		for range 3 {
			pass(2 * time.Second)
			fmt.Fprintln(reporter, "news")
		}
		if want := "news\nnews\nnews\n"; log.String() != want {
			t.Errorf("got %q, want %q", log.String(), want)
		}
	})
}

func TestPlainLinesThinOut(t *testing.T) {
	for elapsed, want := range map[time.Duration]time.Duration{
		0:                3 * time.Second,
		2 * time.Minute:  3 * time.Second,
		40 * time.Minute: time.Minute,
		72 * time.Hour:   5 * time.Minute,
	} {
		if got := silenceBeforePlainLine(elapsed); got != want {
			t.Errorf("after %v the silence is %v, want %v", elapsed, got, want)
		}
	}
}

func TestAPipeIsNoTerminal(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = reader.Close()
		_ = writer.Close()
	})
	t.Setenv("TERM", "xterm")
	if findTerminal(writer) != nil {
		t.Error("a pipe was taken for a terminal")
	}
}

func TestANilReporterIsSafe(t *testing.T) {
	var reporter *Reporter
	reporter.SetPosition(1, 2)
	reporter.BeginCounted("my", 2, "tasks").End()
	stage := reporter.Begin("my")
	stage.Count("my", 2, "tasks")
	stage.Advance()
	stage.End()

	written, err := reporter.Write([]byte("lost"))
	if written != len("lost") || err != nil {
		t.Errorf("Write returned %d and %v", written, err)
	}
	var stream strings.Builder
	fmt.Fprint(reporter.Beside(&stream), "kept")
	if stream.String() != "kept" {
		t.Errorf("the other stream got %q", stream.String())
	}
}
