//go:build browser

package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// tab is a page that is open in Chromium. Its methods fail the test if the browser reports an error.
type tab struct {
	t   *testing.T
	ctx context.Context
}

// openTab shows a file in a window of some width. It fails the test at any error on the console.
// The explorer's content policy makes any use of the network such an error.
func openTab(t *testing.T, path string, width int64) tab {
	const height = 800
	ctx, stop := context.WithTimeout(context.Background(), 3*time.Minute)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)

	messages := chromedp.Console(ctx)
	consoleClosed := make(chan struct{})
	go func() {
		defer close(consoleClosed)
		for message, err := range messages {
			if err == nil && (message.IsException() || message.Type == "error") {
				t.Error(message)
			}
		}
	}()
	t.Cleanup(func() {
		closeTab()
		closeBrowser()
		stop()
		<-consoleClosed
	})

	opened := tab{t: t, ctx: ctx}
	opened.do(chromedp.EmulateViewport(width, height), chromedp.Navigate("file://"+path))
	return opened
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.t.Fatal(err)
	}
}

// resultOf performs an action that has a result.
func resultOf[T any](b tab, action chromedp.Action[T]) T {
	b.t.Helper()
	value, err := chromedp.Run(b.ctx, action)
	if err != nil {
		b.t.Fatal(err)
	}
	return value
}

// evaluate returns the value of a JavaScript expression.
func evaluate[T any](b tab, expression string) T {
	b.t.Helper()
	return resultOf(b, chromedp.Evaluate[T](expression))
}

// await fails unless a JavaScript condition comes true.
func (b tab) await(condition string) {
	b.t.Helper()
	often := chromedp.WithPollingInterval(20 * time.Millisecond)
	resultOf(b, chromedp.Poll[bool]("Boolean("+condition+")", often))
}

// set enters a value in a control, as a user would.
func (b tab) set(id string, value any) {
	b.t.Helper()
	assign := fmt.Sprintf(`byId(%q).value = "%v"`, id, value)
	announce := fmt.Sprintf(`byId(%q).dispatchEvent(new Event("input", {bubbles: true}))`, id)
	evaluate[bool](b, assign+", "+announce)
}

// press types some keys into an element.
func (b tab) press(id string, keys ...string) {
	b.t.Helper()
	b.do(chromedp.Focus("#" + id))
	for _, key := range keys {
		b.do(chromedp.KeyEvent(key))
	}
}

// expectToFit fails if the page is wider than its window. With ACAM_SCREENSHOTS set to a folder,
// it leaves a picture of that name there.
func (b tab) expectToFit(name string) {
	b.t.Helper()
	if !evaluate[bool](b, "document.documentElement.scrollWidth <= innerWidth") {
		b.t.Errorf("%s is wider than the screen", name)
	}
	folder := os.Getenv("ACAM_SCREENSHOTS")
	if folder == "" {
		return
	}
	const losslessQuality = 100
	picture := resultOf(b, chromedp.FullScreenshot(losslessQuality))
	if err := os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o666); err != nil {
		b.t.Fatal(err)
	}
}
