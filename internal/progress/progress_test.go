package progress

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// The clock in a synctest bubble is simulated, so this takes no time.
func TestLongWorkIsNeverSilentAndShortWorkIs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var log strings.Builder
		w := Start(t.Context(), &log)
		outer := w.Begin("drawing")
		time.Sleep(2 * time.Second)
		inner := w.Begin("").Count("my", 4, "tasks")
		inner.Advance()
		time.Sleep(2 * time.Second)
		inner.End()
		time.Sleep(3 * time.Second)
		outer.End()
		time.Sleep(time.Minute)
		synctest.Wait()
		if want := "my: 1 of 4 tasks (25%), about 4s left\ndrawing, 6s so far\n"; log.String() != want {
			t.Errorf("got %q, want %q", log.String(), want)
		}
	})
}
