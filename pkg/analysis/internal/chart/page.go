// Package chart draws journal figures on the vector canvases of gonum/plot.
//
// A Page collects shapes and lines of text, and renders them as PNG, SVG and PDF. A Plot is one
// panel on a page. Callers place each panel's data area themselves, so that panels align exactly,
// or leave the layout to a Sheet. Coordinates are in points from the top left.
package chart

import (
	"crypto/sha256"
	"fmt"
	"io"
	"math"

	"gonum.org/v1/plot/vg"
)

// FullWidth is the width of a two-column figure: 180 mm.
const FullWidth = 510

// Page is a drawing that can be rendered in several formats.
type Page struct {
	Width, Height float64

	elements    []element // in the order in which they are drawn
	numberStyle Style     // of ticks and legends
	labelStyle  Style     // of the titles of panels and the labels of axes
}

// element is a shape or a line of text on a page.
type element interface {
	// draw draws the element in a PNG or SVG picture.
	draw(vg.Canvas)
	// drawPDF draws the element in a PDF document.
	drawPDF(*pdfDocument)
	// describe writes all that decides the element's look, with lengths in hundredths of a point.
	describe(io.Writer)
}

// NewPage returns a blank page of full width.
func NewPage(height float64) *Page {
	return &Page{
		Width:       FullWidth,
		Height:      height,
		numberStyle: Style{Size: 7},
		labelStyle:  Style{Size: 8},
	}
}

// NewLegiblePage returns a blank page of any width, whose axes have Legible text.
func NewLegiblePage(width, height float64) *Page {
	page := NewPage(height)
	page.Width = width
	page.numberStyle = page.numberStyle.Legible()
	page.labelStyle = page.labelStyle.Legible()
	return page
}

// Digest identifies what the page shows. Unlike its files, it is the same on every processor.
func (p *Page) Digest() string {
	const digestBytes = 8
	hash := sha256.New()
	fmt.Fprintln(hash, rendererVersion, hundredths(p.Width, p.Height))
	for _, e := range p.elements {
		e.describe(hash)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:digestBytes])
}

// hundredths rounds lengths to hundredths of a point. The last bit of a length may depend on the
// processor, so an irrational offset keeps round lengths away from where the rounding changes.
func hundredths(lengths ...float64) []int {
	const offset = 1 / math.Pi
	rounded := make([]int, len(lengths))
	for i, length := range lengths {
		rounded[i] = int(math.Floor(100*length + offset))
	}
	return rounded
}

// canvasPoint converts a point to gonum's coordinates, in which y runs upwards.
func (p *Page) canvasPoint(at Point) vg.Point {
	return vg.Point{X: vg.Length(at.X), Y: vg.Length(p.Height - at.Y)}
}
