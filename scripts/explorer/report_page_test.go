//go:build browser

package main

import (
	"fmt"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"
)

// The report's page is figures/index.html. It is tested here to share the explorer's browser.
func TestReportPageNeedsNoSidewaysSwipe(t *testing.T) {
	const (
		height = 800
		// An element is cut off if it ends beyond the screen, or holds more than it shows.
		cutOffElements = `[...document.body.querySelectorAll('*')]
			.filter(element => element.getBoundingClientRect().right > document.documentElement.clientWidth ||
				(element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1))
			.map(element => element.outerHTML.slice(0, 80))`
	)
	path, err := filepath.Abs("../../figures/index.html")
	if err != nil {
		t.Fatal(err)
	}
	b := openTab(t, path, desktopWidth)
	b.await("document.images.length > 7 && [...document.images].every(image => image.naturalWidth > 0)")
	if !evaluate[bool](b, "[...document.images].every(image => image.closest('a')?.href == image.src)") {
		t.Error("a tap on a figure does not open it")
	}
	openedFolds := evaluate[int](b, "[...document.querySelectorAll('details')].map(fold => fold.open = true).length")
	if openedFolds == 0 {
		t.Error("the page has no folds")
	}

	for _, width := range []int64{320, 400, 768, desktopWidth} {
		b.do(chromedp.EmulateViewport(width, height))
		b.await(fmt.Sprintf("innerWidth == %d", width))
		if cutOff := evaluate[[]string](b, cutOffElements); len(cutOff) > 0 {
			t.Errorf("at a width of %d pixels, these are cut off: %q", width, cutOff)
		}
	}
}
