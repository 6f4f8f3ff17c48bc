package chart

import (
	"image/color"
	"math"
)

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

// distinctHues are the colours of a few series, in order.
var distinctHues = []color.RGBA{Blue, Vermilion, Green, Purple, Orange, Sky, Black}

// rampStops are the evenly spaced colours through which Ramp passes: violet, blue, green and yellow.
var rampStops = []color.RGBA{rgb(0x2b0b57), rgb(0x2f5f9e), rgb(0x1fa187), rgb(0xd8c01e)}

// opaque is the alpha of a colour that hides what lies behind it.
const opaque = 255

// rgb returns the colour that is written 0xRRGGBB.
func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: opaque}
}

// Hue returns the colour of series i of n. A few series get distinct hues, and more than that are
// spread along the Ramp.
func Hue(i, n int) color.RGBA {
	if n <= len(distinctHues) {
		return distinctHues[i]
	}
	return Ramp(float64(i) / float64(n-1))
}

// Ramp returns a colour that grows steadily lighter as share goes from 0 to 1.
func Ramp(share float64) color.RGBA {
	segments := len(rampStops) - 1
	position := float64(clamp(share, 0, 1) * float64(segments))
	segment := min(int(position), segments-1)
	return Mix(rampStops[segment], rampStops[segment+1], position-float64(segment))
}

// Mix returns the colour that lies a share of the way from a to b.
func Mix(a, b color.RGBA, share float64) color.RGBA {
	return color.RGBA{
		R: mixChannel(a.R, b.R, share),
		G: mixChannel(a.G, b.G, share),
		B: mixChannel(a.B, b.B, share),
		A: opaque,
	}
}

func mixChannel(from, to uint8, share float64) uint8 {
	difference := float64(to) - float64(from)
	return uint8(math.Round(float64(from) + float64(difference*share)))
}

// Pale returns a tint for backgrounds.
func Pale(c color.RGBA) color.RGBA { return Mix(c, White, 0.8) }
