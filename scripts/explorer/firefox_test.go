//go:build browser

package main

import (
	"math"
	"testing"

	"example.com/acam/internal/explorer"
)

// The test is one visit to the page, so each step starts where the last one left it.
func TestExplorerInFirefox(t *testing.T) {
	f := openFirefox(t, buildPage(t))
	f.expectNativeFlips(firstSettings)

	// The last stop is near the end, so the rest of the recall soon plays.
	for _, share := range sliderStops {
		slider := evaluateInFirefox[box](f, boxScript("#time"))
		x := math.Round(slider.Left + share*(slider.Right-slider.Left))
		_, y := slider.centre()
		f.clickAt(x, y)
		compareCursorWithClick(t, evaluateInFirefox[box](f, boxScript("#cursor")), x)
	}
	f.saveScreenshot("explorer-firefox")
	f.click("#play")
	f.await("byId('outcome').textContent.startsWith('Recovered')")

	f.click("[title='Node 5']")
	f.await("byId('node-title').textContent == 'Inside node 5'")

	edited := firstSettings
	edited.Wrong = evaluateInFirefox[[]int](f, "members(view.recording.Frames[0].Wrong)")
	edited.Wrong = append(edited.Wrong, 3)
	f.click("[title='Input 3']")
	f.expectNativeFlips(edited)
}

func (f firefox) expectNativeFlips(settings explorer.Settings) {
	f.t.Helper()
	f.await(showsSettings(settings))
	compareWithNative(f.t, settings, evaluateInFirefox[[]explorer.Flip](f, "view.recording.Flips"))
}
