package chart

import (
	"bytes"
	"image/color"
	"strings"
	"time"
	"unicode/utf8"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/vg"
)

// pdfDocument is a PDF of one page, with real text in an embedded font. It stands in for gonum's PDF
// canvas, which can encode only Western European text.
type pdfDocument struct {
	*fpdf.Fpdf
	height float64
}

const pdfFontFamily = "dejavu"

func (p *Page) renderPDF() ([]byte, error) {
	size := fpdf.SizeType{Wd: p.Width, Ht: p.Height}
	document := &pdfDocument{
		Fpdf:   fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: size}),
		height: p.Height,
	}
	// A fixed date and order keep the bytes the same.
	published := time.Date(2017, time.April, 6, 0, 0, 0, 0, time.UTC)
	document.SetCreationDate(published)
	document.SetModificationDate(published)
	document.SetCatalogSort(true)

	document.AddPage()
	for _, e := range p.elements {
		e.drawPDF(document)
	}
	var file bytes.Buffer
	err := document.Output(&file)
	return file.Bytes(), err
}

// coordinates converts a point of gonum's to those of the document, in which y runs downwards.
func (d *pdfDocument) coordinates(at vg.Point) (x, y float64) {
	return float64(at.X), d.height - float64(at.Y)
}

// channels returns the red, green and blue of a colour, from 0 to 255, whatever its opacity.
func channels(c color.Color) (red, green, blue int) {
	converted := color.NRGBAModel.Convert(c).(color.NRGBA)
	return int(converted.R), int(converted.G), int(converted.B)
}

// opacityOf returns 0 for a transparent colour, and 1 for an opaque one.
func opacityOf(c color.Color) float64 {
	const fullAlpha = 0xffff
	_, _, _, alpha := c.RGBA()
	return float64(alpha) / fullAlpha
}

func (s shape) drawPDF(d *pdfDocument) {
	const fillPath, outlinePath = "F", "D" // as fpdf spells them
	operations := ""
	if s.fill != nil {
		operations += fillPath
		d.SetFillColor(channels(s.fill))
		opacity := opacityOf(s.fill)
		if opacity < 1 {
			d.SetAlpha(opacity, "Normal")
			defer d.SetAlpha(1, "Normal")
		}
	}
	if s.pen.Color != nil {
		operations += outlinePath
		d.SetDrawColor(channels(s.pen.Color))
		d.SetLineWidth(s.pen.Width)
		d.SetDashPattern(s.pen.dashPattern(), 0)
	}
	if operations == "" {
		return
	}
	d.tracePath(s.path)
	d.DrawPath(operations)
}

// tracePath gives the document the path that DrawPath then fills or outlines.
func (d *pdfDocument) tracePath(path vg.Path) {
	for _, step := range path {
		x, y := d.coordinates(step.Pos)
		switch step.Type {
		case vg.MoveComp:
			d.MoveTo(x, y)
		case vg.LineComp:
			d.LineTo(x, y)
		case vg.CurveComp:
			firstX, firstY := d.coordinates(step.Control[0])
			secondX, secondY := d.coordinates(step.Control[1])
			d.CurveBezierCubicTo(firstX, firstY, secondX, secondY, x, y)
		case vg.CloseComp:
			d.ClosePath()
		}
	}
}

func (l label) drawPDF(d *pdfDocument) {
	weight := d.embedFont(l.style)
	x, y := d.coordinates(l.at)
	if l.style.Upright {
		d.TransformBegin()
		d.TransformRotate(90, x, y)
		defer d.TransformEnd()
	}
	d.SetFillColor(channels(l.style.colour()))
	d.SetTextColor(channels(l.style.colour()))
	for _, s := range l.placedSpans() {
		d.SetFont(pdfFontFamily, weight, float64(s.face.Font.Size))
		d.Text(x+float64(s.offset.X), y-float64(s.offset.Y), s.encodableText())
	}
}

// embedFont adds the font of a style to the document, unless it is there, and returns fpdf's name for
// its weight.
func (d *pdfDocument) embedFont(style Style) (weight string) {
	fontFile := dejavusans.TTF
	if style.Bold {
		weight = "B"
		fontFile = dejavusansbold.TTF
	}
	isEmbedded := d.GetFontDesc(pdfFontFamily, weight).Ascent != 0
	if !isEmbedded {
		// fpdf writes to the bytes that it is given.
		d.AddUTF8FontFromBytes(pdfFontFamily, weight, bytes.Clone(fontFile))
	}
	return weight
}

// encodableText returns the text with a replacement character for each that the font lacks, or that
// fpdf cannot encode.
func (s span) encodableText() string {
	const (
		missingGlyph  = 0
		lastEncodable = 0xffff
	)
	replace := func(r rune) rune {
		glyph, _ := s.face.Face.GlyphIndex(nil, r) // an error also gives the missing glyph
		if glyph == missingGlyph || r > lastEncodable {
			return utf8.RuneError
		}
		return r
	}
	return strings.Map(replace, s.text)
}
