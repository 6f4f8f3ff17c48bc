package chart

import (
	"bytes"
	"errors"
	"io"
	"sync"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Formats lists the extensions of a figure's files.
var Formats = [...]string{"png", "svg", "pdf"}

// renderer is part of every digest. Raise it when the same marks come to give other files.
const renderer = 1

// fixPDFs takes the clock and the order of maps out of PDF files.
var fixPDFs = sync.OnceFunc(func() {
	published := time.Date(2017, time.April, 6, 0, 0, 0, 0, time.UTC)
	fpdf.SetDefaultCreationDate(published)
	fpdf.SetDefaultModificationDate(published)
	fpdf.SetDefaultCatalogSort(true)
})

// Render returns the page in each of the Formats. On one processor, the same page gives
// the same bytes.
func (p *Page) Render() (files [len(Formats)][]byte, err error) {
	fixPDFs()
	w, h := vg.Length(p.Width), vg.Length(p.Height)
	canvases := [len(Formats)]interface {
		vg.Canvas
		io.WriterTo
	}{
		vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(w, h), vgimg.UseDPI(240))},
		vgsvg.New(w, h),
		outlined{vgpdf.New(w, h)},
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
	return files, err
}

// outlined draws text as shapes, because vgpdf can encode only Western European text.
type outlined struct{ *vgpdf.Canvas }

func (c outlined) FillString(face font.Face, at vg.Point, text string) {
	const em = 2048 // glyphs are loaded at this size, and then scaled
	scale := face.Font.Size / em / 64
	var buffer sfnt.Buffer
	var path vg.Path
	runes := []rune(text)
	for i, r := range runes {
		origin := at.X + face.Width(string(runes[:i+1])) - face.Width(string(r))
		// A character that the font lacks gets its "missing" glyph.
		glyph, _ := face.Face.GlyphIndex(&buffer, r)
		segments, _ := face.Face.LoadGlyph(&buffer, glyph, fixed.I(em), nil)
		var last vg.Point
		for _, segment := range segments {
			var points [3]vg.Point
			for k, p := range segment.Args {
				points[k] = vg.Point{X: origin + vg.Length(p.X)*scale, Y: at.Y - vg.Length(p.Y)*scale}
			}
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				last = points[0]
				path.Move(last)
			case sfnt.SegmentOpLineTo:
				last = points[0]
				path.Line(last)
			case sfnt.SegmentOpQuadTo: // PDF has only cubic curves
				path.CubeTo(last.Add(points[0].Scale(2)).Scale(1./3), points[1].Add(points[0].Scale(2)).Scale(1./3), points[1])
				last = points[1]
			case sfnt.SegmentOpCubeTo:
				last = points[2]
				path.CubeTo(points[0], points[1], last)
			}
		}
	}
	if len(path) > 0 {
		c.Fill(path)
	}
}
