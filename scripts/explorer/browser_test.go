//go:build browser

package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/acam/internal/explorer"
)

// The widths of screens, in pixels.
const (
	desktopWidth = 1100
	phoneWidth   = 360
)

// The test is one visit to the page, so each step starts where the last one left it.
func TestExplorer(t *testing.T) {
	path := filepath.Join(t.TempDir(), "explorer.html")
	if err := build(t.Context(), path); err != nil {
		t.Fatal(err)
	}
	b := openTab(t, path, desktopWidth)
	expectNativeFlips(b, explorer.Settings{Inputs: 250, Seed: 1, Corruption: 0.06})
	playPauseAndSkipToTheEnd(b)
	abandonASlowRequest(b)
	corruptInputsByHand(b)
	lookInsideTheNextNode(b)
	shrinkToAPhone(b)
	enterABadSeed(b)
}

// expectNativeFlips waits for the page to show some settings. Its flips, and their times, must
// then be those that the same code gives outside the browser.
func expectNativeFlips(b tab, settings explorer.Settings) {
	b.t.Helper()
	b.await(fmt.Sprintf(
		`!busy && view.settings?.Inputs == %d && view.settings.Seed == %d &&
			view.settings.Beta == %v && (view.settings.Wrong?.length ?? 0) == %d`,
		settings.Inputs, settings.Seed, settings.Beta, len(settings.Wrong)))
	native, err := explorer.Record(b.ctx, settings)
	if err != nil {
		b.t.Fatal(err)
	}
	flips := evaluate[[]explorer.Flip](b, "view.recording.Flips")
	if len(flips) == 0 || !slices.Equal(flips, native.Flips) {
		b.t.Fatalf("%+v: the page's %d flips differ from the native ones", settings, len(flips))
	}
}

func playPauseAndSkipToTheEnd(b tab) {
	b.press("play", kb.Enter)
	b.await("view.frame > 10")
	b.press("play", kb.Enter)
	b.await("!view.timer && view.frame < byId('time').max && document.querySelector('#neurons .active.nearest')")
	b.expectToFit("explorer")
	b.press("time", kb.End)
	b.await("byId('outcome').textContent.startsWith('Recovered')")
	b.await("byId('now').textContent.includes(' 0 wrong, 0 unsatisfied')")
}

func abandonASlowRequest(b tab) {
	b.set("size", 1000)
	b.set("beta", 3)
	b.set("size", 100)
	b.set("beta", 4.5)
	b.set("seed", 7)
	expectNativeFlips(b, explorer.Settings{Inputs: 100, Seed: 7, Beta: 4.5, Corruption: 0.06})
}

func corruptInputsByHand(b tab) {
	b.set("corruption", 0)
	b.set("beta", 0)
	b.await("!busy && view.recording.Frames.length == 1")

	b.press("inputs", kb.ArrowRight, kb.ArrowDown, kb.Enter)
	expectNativeFlips(b, explorer.Settings{Inputs: 100, Seed: 7, Wrong: []int{16}})

	left := evaluate[float64](b, "byId('inputs').getBoundingClientRect().x")
	top := evaluate[float64](b, "byId('inputs').getBoundingClientRect().y")
	b.do(chromedp.MouseClickXY(left+5, top+5)) // within the first input
	expectNativeFlips(b, explorer.Settings{Inputs: 100, Seed: 7, Wrong: []int{16, 0}})
}

func lookInsideTheNextNode(b tab) {
	node := evaluate[int](b, "view.node")
	b.press("nodes", kb.ArrowRight)
	b.await(fmt.Sprintf("byId('node-title').textContent == 'Inside node %d'", node+1))
}

func shrinkToAPhone(b tab) {
	const phoneHeight = 700
	b.do(chromedp.EmulateViewport(phoneWidth, phoneHeight))
	b.await(fmt.Sprintf("byId('inputs').width < %d", phoneWidth))
	b.expectToFit("explorer-phone")
}

func enterABadSeed(b tab) {
	b.set("seed", -1)
	b.await("byId('outcome').textContent.includes('whole number')")
}
