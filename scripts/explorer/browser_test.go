//go:build browser

package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/acam/internal/explorer"
)

// browser is a Chromium tab. With ACAM_SCREENSHOTS set to a folder, it leaves pictures there.
type browser struct {
	*testing.T
	ctx context.Context
}

// open fails the test at any error on the console. The explorer's content policy makes any use of
// the network one.
func open(t *testing.T, path string, width int64) browser {
	ctx, stop := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox)...)
	ctx, closeTab := chromedp.NewContext(ctx)
	messages, done := chromedp.Console(ctx), make(chan bool)
	go func() {
		defer close(done)
		for message, err := range messages {
			if err == nil && (message.IsException() || message.Type == "error") {
				t.Error(message)
			}
		}
	}()
	t.Cleanup(func() { closeTab(); closeBrowser(); stop(); <-done })
	b := browser{t, ctx}
	b.do(chromedp.EmulateViewport(width, 800), chromedp.Navigate("file://"+path))
	return b
}

func (b browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

func get[T any](b browser, action chromedp.Action[T]) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, action)
	if err != nil {
		b.Fatal(err)
	}
	return value
}

// await fails unless a condition comes true.
func (b browser) await(condition string) {
	b.Helper()
	get(b, chromedp.Poll[bool]("Boolean("+condition+")", chromedp.WithPollingInterval(20*time.Millisecond)))
}

func (b browser) set(id string, value any) {
	b.Helper()
	get(b, chromedp.Evaluate[bool](fmt.Sprintf(`byId(%q).value = "%v", byId(%[1]q).dispatchEvent(new Event("input", {bubbles: true}))`, id, value)))
}

func (b browser) press(id string, keys ...string) {
	b.Helper()
	b.do(chromedp.Focus("#" + id))
	for _, key := range keys {
		b.do(chromedp.KeyEvent(key))
	}
}

func (b browser) fitsAndShoot(name string) {
	b.Helper()
	if !get(b, chromedp.Evaluate[bool]("document.documentElement.scrollWidth <= innerWidth")) {
		b.Errorf("%s is wider than the screen", name)
	}
	if folder := os.Getenv("ACAM_SCREENSHOTS"); folder != "" {
		if err := os.WriteFile(filepath.Join(folder, name+".png"), get(b, chromedp.FullScreenshot(100)), 0o666); err != nil {
			b.Fatal(err)
		}
	}
}

// matchesNative waits for the page to show some settings, and compares its flips and their times.
func (b browser) matchesNative(s explorer.Settings) {
	b.Helper()
	b.await(fmt.Sprintf("!busy && view.settings?.Inputs == %d && view.settings.Seed == %d && view.settings.Beta == %v && (view.settings.Wrong?.length ?? 0) == %d", s.Inputs, s.Seed, s.Beta, len(s.Wrong)))
	want, err := explorer.Record(b.ctx, s)
	if got := get(b, chromedp.Evaluate[[]explorer.Flip]("view.recording.Flips")); err != nil || len(got) == 0 || !slices.Equal(got, want.Flips) {
		b.Fatalf("%+v: %d flips differ from the native ones, with error %v", s, len(got), err)
	}
}

func TestExplorer(t *testing.T) {
	path := filepath.Join(t.TempDir(), "explorer.html")
	if err := build(t.Context(), path); err != nil {
		t.Fatal(err)
	}
	b := open(t, path, 1100)
	b.matchesNative(explorer.Settings{Inputs: 250, Seed: 1, Corruption: 0.06})

	b.press("play", kb.Enter)
	b.await("view.frame > 10")
	b.press("play", kb.Enter)
	b.await("!view.timer && view.frame < byId('time').max && document.querySelector('#neurons .active.nearest')")
	b.fitsAndShoot("explorer")
	b.press("time", kb.End)
	b.await("byId('outcome').textContent.startsWith('Recovered') && byId('now').textContent.includes(' 0 wrong, 0 unsatisfied')")

	// A slow request is abandoned for the next.
	b.set("size", 1000)
	b.set("beta", 3)
	b.set("size", 100)
	b.set("beta", 4.5)
	b.set("seed", 7)
	b.matchesNative(explorer.Settings{Inputs: 100, Seed: 7, Beta: 4.5, Corruption: 0.06})

	b.set("corruption", 0)
	b.set("beta", 0)
	b.await("!busy && view.recording.Frames.length == 1")
	b.press("inputs", kb.ArrowRight, kb.ArrowDown, kb.Enter)
	b.matchesNative(explorer.Settings{Inputs: 100, Seed: 7, Wrong: []int{16}})
	corner := get(b, chromedp.Evaluate[struct{ X, Y float64 }]("(r => ({X: r.x, Y: r.y}))(byId('inputs').getBoundingClientRect())"))
	b.do(chromedp.MouseClickXY(corner.X+5, corner.Y+5))
	b.matchesNative(explorer.Settings{Inputs: 100, Seed: 7, Wrong: []int{16, 0}})
	node := get(b, chromedp.Evaluate[int]("view.node"))
	b.press("nodes", kb.ArrowRight)
	b.await(fmt.Sprintf("byId('node-title').textContent == 'Inside node %d'", node+1))

	b.do(chromedp.EmulateViewport(360, 700))
	b.await("byId('inputs').width < 360")
	b.fitsAndShoot("explorer-phone")
	b.set("seed", -1)
	b.await("byId('outcome').textContent.includes('whole number')")
}

func TestFiguresCanBeReadOnAPhone(t *testing.T) {
	path, err := filepath.Abs("../../figures/index.html")
	if err != nil {
		t.Fatal(err)
	}
	b := open(t, path, 360)
	// At 680 pixels, a figure has its printed size.
	b.await("document.images.length > 7 && [...document.images].every(image => image.naturalWidth > 0 && image.clientWidth >= 680)")
	b.fitsAndShoot("index-phone")
}
