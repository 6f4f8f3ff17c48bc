//go:build browser

package main

import (
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/acam/internal/explorer"
)

// The sizes of screens, in pixels.
const (
	desktopWidth = 1100
	phoneWidth   = 360
	phoneHeight  = 640
)

// firstSettings are those with which the page opens.
var firstSettings = explorer.Settings{Inputs: 250, Seed: 1, Corruption: 0.06}

// buildPage builds the explorer, and returns its path.
func buildPage(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "explorer.html")
	if err := build(t.Context(), path); err != nil {
		t.Fatal(err)
	}
	return path
}

// The test is one visit to the page, so each step starts where the last one left it.
func TestExplorer(t *testing.T) {
	b := openTab(t, buildPage(t), desktopWidth)
	expectNativeFlips(b, firstSettings)
	expectTermsToBeDefined(b)
	expectEveryColourInAKey(b)
	expectNeuronsInWords(b)
	playPauseAndSkipToTheEnd(b)
	expectCursorAboveSlider(b)
	expectTicksAtTheirTimes(b)

	shrinkToAPhone(b)
	expectPlayerInView(b)
	expectCursorAboveSlider(b)
	b.expectToFit("explorer-phone")

	abandonASlowRequest(b)
	corruptInputsByHand(b)
	lookInsideTheNextNode(b)
	enterABadSeed(b)
}

// showsSettings returns a JavaScript condition, which holds once the page shows the recall with some settings.
func showsSettings(settings explorer.Settings) string {
	return fmt.Sprintf(
		`!isSimulating() && view.settings?.Inputs == %d && view.settings.Seed == %d &&
			view.settings.Beta == %v && (view.settings.Wrong?.length ?? 0) == %d`,
		settings.Inputs, settings.Seed, settings.Beta, len(settings.Wrong))
}

// compareWithNative fails unless some flips, and their times, are those that the same code gives outside the browser.
func compareWithNative(t *testing.T, settings explorer.Settings, flips []explorer.Flip) {
	t.Helper()
	native, err := explorer.Record(t.Context(), settings)
	if err != nil {
		t.Fatal(err)
	}
	if len(flips) == 0 || !slices.Equal(flips, native.Flips) {
		t.Fatalf("%+v: the page's %d flips differ from the native ones", settings, len(flips))
	}
}

func expectNativeFlips(b tab, settings explorer.Settings) {
	b.t.Helper()
	b.await(showsSettings(settings))
	compareWithNative(b.t, settings, evaluate[[]explorer.Flip](b, "view.recording.Flips"))
}

func expectTermsToBeDefined(b tab) {
	defined := evaluate[[]string](b, "[...document.querySelectorAll('dfn')].map(term => term.innerText.toLowerCase())")
	for _, term := range []string{
		"memory", "cue", "recall", "input", "node", "hidden neuron", "field",
		"sweep", "energy", "corruption", "temperature", "β", "seed",
	} {
		if !slices.Contains(defined, term) {
			b.t.Errorf("the page does not define %q", term)
		}
	}
}

// expectEveryColourInAKey demands that each fill and frame in a panel is also that of a sample in the panel's key.
func expectEveryColourInAKey(b tab) {
	const looksOf = `[...document.querySelectorAll(%q)].flatMap(element => {
		const style = getComputedStyle(element);
		return [style.backgroundColor, style.borderStyle, style.outlineStyle + " " + style.outlineWidth];
	})`
	for _, panel := range []string{"#inputs", "#nodes", "#neurons"} {
		shown := evaluate[[]string](b, fmt.Sprintf(looksOf, panel+" > *"))
		explained := evaluate[[]string](b, fmt.Sprintf(looksOf, panel+" + .key span"))
		if len(shown) == 0 {
			b.t.Errorf("%s is empty", panel)
		}
		for _, look := range shown {
			if !slices.Contains(explained, look) {
				b.t.Fatalf("the key of %s lacks %q", panel, look)
			}
		}
	}
}

// expectNeuronsInWords reads the first unsatisfied node. It has six inputs, and a neuron one flip from them has a
// field of 5, less 5 for each other active neuron. Two such neurons are active at first, and later only one.
func expectNeuronsInWords(b tab) {
	cards := evaluate[[]string](b, "[...byId('neurons').children].map(card => card.innerText)")
	inWords := regexp.MustCompile(`^[01]{6}\n(active|silent)\nfield (0|[+−]\d+)$`)
	for _, card := range cards {
		if !inWords.MatchString(card) {
			b.t.Errorf("a neuron reads %q", card)
		}
	}
	all := strings.Join(cards, "\n")
	if strings.Count(all, "active\nfield 0") != 2 || strings.Count(all, "silent\nfield −5") != 4 {
		b.t.Errorf("the neurons read %q", cards)
	}
	b.await("byId('urge').textContent.startsWith('2 neurons are active')")

	const laterFrame = 13
	b.set("time", laterFrame)
	b.await(`byId('neurons').textContent.includes('000000\nactive\nfield +5')`)
	b.await("byId('urge').textContent == 'The active neuron urges input 168 to flip.'")
	b.set("time", 0)
}

func playPauseAndSkipToTheEnd(b tab) {
	b.press("play", kb.Enter)
	b.await("view.frame > 10")
	b.press("play", kb.Enter)
	b.await("!view.timer && view.frame < lastFrame()")
	b.expectToFit("explorer")
	b.press("time", kb.End)
	b.await("byId('outcome').textContent.startsWith('Recovered')")
	b.await("byId('chart').textContent.includes('Wrong inputs: 0')")
	b.await("byId('unsatisfied').textContent.startsWith('0 of')")
}

// box is the place of an element in the window, in pixels.
type box struct {
	Left   float64 `json:"left"`
	Right  float64 `json:"right"`
	Top    float64 `json:"top"`
	Bottom float64 `json:"bottom"`
}

func (r box) centre() (x, y float64) { return (r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2 }

// boxScript returns the JavaScript that gives the box of the first element to match a CSS selector.
func boxScript(selector string) string {
	return fmt.Sprintf("document.querySelector(%q).getBoundingClientRect().toJSON()", selector)
}

// sliderStops are the shares of the slider's length at which the tests click it.
var sliderStops = []float64{0.1, 0.45, 0.9}

// compareCursorWithClick fails unless the chart's cursor is above a click, which is where the slider's thumb went.
func compareCursorWithClick(t *testing.T, cursor box, clickX float64) {
	t.Helper()
	const tolerance = 2 // pixels: a frame is up to one wide, and the cursor another
	if math.Abs(cursor.Left-clickX) > tolerance {
		t.Errorf("the slider is at %.0f pixels, but the chart's cursor is at %.0f", clickX, cursor.Left)
	}
}

func expectCursorAboveSlider(b tab) {
	for _, share := range sliderStops {
		slider := evaluate[box](b, boxScript("#time"))
		x := math.Round(slider.Left + share*(slider.Right-slider.Left))
		_, y := slider.centre()
		b.do(chromedp.MouseClickXY(x, y))
		compareCursorWithClick(b.t, evaluate[box](b, boxScript("#cursor")), x)
	}
}

// expectTicksAtTheirTimes clicks the slider above each tick between the two ends, and reads the time.
func expectTicksAtTheirTimes(b tab) {
	const tolerance = 0.03 // a pixel is about one frame, and frames are up to 2.5% apart at these ticks
	_, y := evaluate[box](b, boxScript("#time")).centre()
	for i, want := range []float64{10, 100} {
		tick := fmt.Sprintf("#ticks :nth-child(%d)", i+2)
		x, _ := evaluate[box](b, boxScript(tick)).centre()
		b.do(chromedp.MouseClickXY(x, y))
		label := evaluate[float64](b, fmt.Sprintf("Number(document.querySelector(%q).textContent)", tick))
		got := evaluate[float64](b, "view.recording.Frames[view.frame].Sweep")
		if label != want || math.Abs(got/want-1) > tolerance {
			b.t.Errorf("the tick for %v sweeps reads %v, and leads to sweep %v", want, label, got)
		}
	}
}

func shrinkToAPhone(b tab) {
	b.do(chromedp.EmulateViewport(phoneWidth, phoneHeight))
	b.await(fmt.Sprintf("innerWidth == %d", phoneWidth))
}

// expectPlayerInView demands that a phone shows Play, the slider and the chart together, wherever it has scrolled to.
func expectPlayerInView(b tab) {
	for _, scroll := range []string{"byId('neurons').scrollIntoView()", "scrollTo(0, 0)"} {
		evaluate[bool](b, scroll+", true")
		for _, selector := range []string{"#play", "#time", "#chart"} {
			place := evaluate[box](b, boxScript(selector))
			if place.Left < 0 || place.Right > phoneWidth || place.Top < 0 || place.Bottom > phoneHeight {
				b.t.Errorf("after %s, %s is out of view at %+v", scroll, selector, place)
			}
		}
	}
}

func abandonASlowRequest(b tab) {
	b.set("size", 1000)
	b.set("beta", 3)
	b.set("size", 100)
	b.set("beta", 4.5)
	b.set("seed", 7)
	expectNativeFlips(b, explorer.Settings{Inputs: 100, Seed: 7, Beta: 4.5, Corruption: 0.06})
	b.await("document.querySelector('#wrong-curve .lowest').textContent == '0'")
}

func corruptInputsByHand(b tab) {
	b.set("corruption", 0)
	b.set("beta", 0)
	b.await("!isSimulating() && lastFrame() == 0")
	b.await("byId('outcome').textContent.includes('no mistakes')")

	b.press("inputs", kb.ArrowRight, kb.ArrowDown, kb.Enter)
	expectNativeFlips(b, explorer.Settings{Inputs: 100, Seed: 7, Wrong: []int{16}})

	evaluate[bool](b, "byId('inputs').scrollIntoView(), true")
	b.do(chromedp.MouseClickXY(evaluate[box](b, boxScript("[title='Input 0']")).centre()))
	expectNativeFlips(b, explorer.Settings{Inputs: 100, Seed: 7, Wrong: []int{16, 0}})
	b.await("byId('share').textContent == '2%' && byId('corruption').value == 2")
}

func lookInsideTheNextNode(b tab) {
	node := evaluate[int](b, "view.node")
	b.press("nodes", kb.ArrowRight)
	b.await(fmt.Sprintf("byId('node-title').textContent == 'Inside node %d'", node+1))
}

func enterABadSeed(b tab) {
	b.set("seed", -1)
	b.await("byId('outcome').textContent.includes('whole number')")
}
