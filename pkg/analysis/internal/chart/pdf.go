package chart

import (
	"bytes"
	"cmp"
	"image/color"
	"strings"
	"time"
	"unicode/utf8"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/vg"
)

// pdf is a document with real text in an embedded font. gonum's PDF canvas can encode only
// Western European text.
type pdf struct {
	*fpdf.Fpdf
	height float64
}

func (p *Page) renderPDF() ([]byte, error) {
	doc := &pdf{fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: p.Width, Ht: p.Height}}), p.Height}
	// A fixed date and order keep the bytes the same.
	published := time.Date(2017, time.April, 6, 0, 0, 0, 0, time.UTC)
	doc.SetCreationDate(published)
	doc.SetModificationDate(published)
	doc.SetCatalogSort(true)
	doc.AddPage()
	for _, m := range p.marks {
		m.drawPDF(doc)
	}
	var out bytes.Buffer
	err := doc.Output(&out)
	return out.Bytes(), err
}

func channels(c color.Color) (r, g, b int) {
	rgba := color.NRGBAModel.Convert(c).(color.NRGBA)
	return int(rgba.R), int(rgba.G), int(rgba.B)
}

func (d *pdf) xy(at vg.Point) (x, y float64) { return float64(at.X), d.height - float64(at.Y) }

func (s shape) drawPDF(d *pdf) {
	style := ""
	if s.fill != nil {
		style = "F"
		d.SetFillColor(channels(s.fill))
		if _, _, _, alpha := s.fill.RGBA(); alpha < 0xffff {
			d.SetAlpha(float64(alpha)/0xffff, "Normal")
			defer d.SetAlpha(1, "Normal")
		}
	}
	if s.pen.Color != nil {
		style += "D"
		d.SetDrawColor(channels(s.pen.Color))
		d.SetLineWidth(s.pen.Width)
		d.SetDashPattern(s.pen.dashes(), 0)
	}
	if style == "" {
		return
	}
	for _, step := range s.path {
		switch x, y := d.xy(step.Pos); step.Type {
		case vg.MoveComp:
			d.MoveTo(x, y)
		case vg.LineComp:
			d.LineTo(x, y)
		case vg.CurveComp:
			x0, y0 := d.xy(step.Control[0])
			x1, y1 := d.xy(step.Control[1])
			d.CurveBezierCubicTo(x0, y0, x1, y1, x, y)
		case vg.CloseComp:
			d.ClosePath()
		}
	}
	d.DrawPath(style)
}

func (l label) drawPDF(d *pdf) {
	weight, font := "", dejavusans.TTF
	if l.style.Bold {
		weight, font = "B", dejavusansbold.TTF
	}
	if d.GetFontDesc("dejavu", weight).Ascent == 0 {
		d.AddUTF8FontFromBytes("dejavu", weight, bytes.Clone(font)) // it writes to them
	}
	x, y := d.xy(l.at)
	if l.style.Upright {
		d.TransformBegin()
		d.TransformRotate(90, x, y)
		defer d.TransformEnd()
	}
	ink := cmp.Or[color.Color](l.style.Color, Black)
	d.SetFillColor(channels(ink))
	d.SetTextColor(channels(ink))
	for offset, span := range l.placed() {
		d.SetFont("dejavu", weight, float64(span.face.Font.Size))
		d.Text(x+float64(offset.X), y-float64(offset.Y), strings.Map(func(r rune) rune {
			if glyph, _ := span.face.Face.GlyphIndex(nil, r); glyph == 0 || r > 0xffff {
				return utf8.RuneError
			}
			return r
		}, span.text))
	}
}
