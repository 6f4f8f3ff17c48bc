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

// renderer is part of every digest. Raise it when the same marks come to give other files.
const renderer = 2

// Render returns the page in each of the Formats. On one processor, the same page gives
// the same bytes.
func (p *Page) Render() (files [len(Formats)][]byte, err error) {
	w, h := vg.Length(p.Width), vg.Length(p.Height)
	// A narrow page gets finer pixels, and a poster coarser ones.
	dpi := int(min(max(240, 72*1200/p.Width), 600, 72*6000/max(p.Width, p.Height)))
	canvases := []interface {
		vg.Canvas
		io.WriterTo
	}{
		vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(w, h), vgimg.UseDPI(dpi))},
		vgsvg.New(w, h),
	}
	for i, canvas := range canvases {
		canvas.SetColor(White)
		canvas.Fill(vg.Rectangle{Max: vg.Point{X: w, Y: h}}.Path())
		for _, m := range p.marks {
			m.draw(canvas)
		}
		var out bytes.Buffer
		_, writeErr := canvas.WriteTo(&out)
		files[i], err = out.Bytes(), errors.Join(err, writeErr)
	}
	// Verdana has nearly the same widths, for readers who lack DejaVu.
	files[1] = bytes.ReplaceAll(files[1], []byte("font-family:DejaVu Sans;"), []byte("font-family:DejaVu Sans,Verdana,sans-serif;"))
	pdf, pdfErr := p.renderPDF()
	files[2] = pdf
	return files, errors.Join(err, pdfErr)
}
