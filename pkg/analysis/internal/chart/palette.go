package chart

import (
	"image/color"
	"math"
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

// Greys, and the colours of Okabe and Ito, which stay apart for colour-blind readers.
var (
	Black  = rgb(0x000000)
	Grey   = rgb(0x6e6e6e)
	Silver = rgb(0xc4c4c4)
	White  = rgb(0xffffff)

	Blue      = rgb(0x0072b2)
	Vermilion = rgb(0xd55e00)
	Green     = rgb(0x009e73)
	Purple    = rgb(0xcc79a7)
	Orange    = rgb(0xe69f00)
	Sky       = rgb(0x56b4e9)
)

// Hue returns the colour of series i of n: distinct hues for a few, and beyond that a
// ramp that grows steadily lighter.
func Hue(i, n int) color.RGBA {
	if hues := []color.RGBA{Blue, Vermilion, Green, Purple, Orange, Sky, Black}; n <= len(hues) {
		return hues[i]
	}
	return Ramp(float64(i) / float64(n-1))
}

// Ramp returns a colour that grows steadily lighter from 0 to 1.
func Ramp(share float64) color.RGBA {
	ramp := []color.RGBA{rgb(0x2b0b57), rgb(0x2f5f9e), rgb(0x1fa187), rgb(0xd8c01e)}
	position := float64(max(0, min(1, share)) * float64(len(ramp)-1))
	stop := min(int(position), len(ramp)-2)
	return Mix(ramp[stop], ramp[stop+1], position-float64(stop))
}

// Mix returns the colour that lies a share of the way from a to b.
func Mix(a, b color.RGBA, share float64) color.RGBA {
	mix := func(a, b uint8) uint8 { return uint8(math.Round(float64(a) + float64((float64(b)-float64(a))*share))) }
	return color.RGBA{mix(a.R, b.R), mix(a.G, b.G), mix(a.B, b.B), 255}
}

// Pale returns a tint for backgrounds.
func Pale(c color.RGBA) color.RGBA { return Mix(c, White, 0.8) }

// Marker is the shape of a data point. Series differ in shape as well as in colour.
type Marker int

// The markers.
const (
	NoMarker Marker = iota
	Disc
	Block
	Triangle
	Diamond
	Wedge
	Ring
	Cross
	Bound // an upper bound
)

// Shape returns the marker of series i.
func Shape(i int) Marker { return Disc + Marker(i%int(Ring)) }

// Mark draws a marker.
func (p *Page) Mark(at Point, marker Marker, c color.Color, r float64) {
	switch marker {
	case Disc:
		p.Circle(at, r, c, Pen{})
	case Ring:
		p.Circle(at, r, nil, Solid(c, 0.7))
	case Block:
		p.Square(at, 1.8*r, c, Pen{})
	case Triangle:
		p.Polygon(c, Pen{}, at.Add(0, -1.35*r), at.Add(1.2*r, 0.8*r), at.Add(-1.2*r, 0.8*r))
	case Wedge:
		p.Polygon(c, Pen{}, at.Add(0, 1.35*r), at.Add(1.2*r, -0.8*r), at.Add(-1.2*r, -0.8*r))
	case Diamond:
		p.Polygon(c, Pen{}, at.Add(0, -1.3*r), at.Add(1.3*r, 0), at.Add(0, 1.3*r), at.Add(-1.3*r, 0))
	case Cross:
		p.Line(Solid(c, 1), at.Add(-1.3*r, -1.3*r), at.Add(1.3*r, 1.3*r))
		p.Line(Solid(c, 1), at.Add(-1.3*r, 1.3*r), at.Add(1.3*r, -1.3*r))
	case Bound:
		p.Polygon(White, Solid(c, 0.8), at.Add(-1.4*r, -r), at.Add(1.4*r, -r), at.Add(0, 1.5*r))
	case NoMarker:
	}
}
