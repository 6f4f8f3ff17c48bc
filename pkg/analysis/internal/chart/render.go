package chart

import (
	"bytes"
	"errors"
	"io"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Formats lists the extensions of a figure's files.
var Formats = [...]string{"png", "svg", "pdf"}

// rendererVersion is part of every digest. Raise it when the same page comes to give other files.
const rendererVersion = 2

// Render returns the page in each of the Formats. On one processor, the same page gives
// the same bytes.
func (p *Page) Render() (files [len(Formats)][]byte, err error) {
	png, pngErr := p.renderPNG()
	svg, svgErr := p.renderSVG()
	pdf, pdfErr := p.renderPDF()
	return [...][]byte{png, svg, pdf}, errors.Join(pngErr, svgErr, pdfErr)
}

func (p *Page) renderPNG() ([]byte, error) {
	size := vgimg.UseWH(vg.Length(p.Width), vg.Length(p.Height))
	canvas := vgimg.NewWith(size, vgimg.UseDPI(p.dotsPerInch()))
	return p.renderOn(vgimg.PngCanvas{Canvas: canvas})
}

// dotsPerInch returns the resolution of the PNG. A narrow page gets finer pixels, and a poster
// coarser ones.
func (p *Page) dotsPerInch() int {
	const (
		pointsPerInch    = 72
		usual            = 240
		finest           = 600
		leastPixelsWide  = 1200
		mostPixelsOnSide = 6000
	)
	wanted := max(usual, pointsPerInch*leastPixelsWide/p.Width)
	affordable := pointsPerInch * mostPixelsOnSide / max(p.Width, p.Height)
	return int(min(wanted, finest, affordable))
}

func (p *Page) renderSVG() ([]byte, error) {
	// Verdana has nearly the same widths, for readers who lack DejaVu.
	const (
		onlyDejaVu    = "font-family:DejaVu Sans;"
		withFallbacks = "font-family:DejaVu Sans,Verdana,sans-serif;"
	)
	svg, err := p.renderOn(vgsvg.New(vg.Length(p.Width), vg.Length(p.Height)))
	if err != nil {
		return nil, err
	}
	return bytes.ReplaceAll(svg, []byte(onlyDejaVu), []byte(withFallbacks)), nil
}

// fileCanvas is a canvas that can write itself as a file.
type fileCanvas interface {
	vg.Canvas
	io.WriterTo
}

// renderOn draws the page on a white background, and returns the canvas's file.
func (p *Page) renderOn(canvas fileCanvas) ([]byte, error) {
	background := vg.Rectangle{Max: vg.Point{X: vg.Length(p.Width), Y: vg.Length(p.Height)}}
	canvas.SetColor(White)
	canvas.Fill(background.Path())
	for _, e := range p.elements {
		e.draw(canvas)
	}
	var file bytes.Buffer
	_, err := canvas.WriteTo(&file)
	return file.Bytes(), err
}
