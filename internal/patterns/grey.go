package patterns

import (
	"image"
	"image/color"
)

// What the user is told of the views of an image.
const (
	onWhiteWarning = "transparent pixels count as white"
	onBlackWarning = "transparent pixels count as black, since on white all bits would be alike"
	reducedWarning = "the images have 16 bits, and their values are divided by 256, so on_from counts from 0 to 255"
	deepWarning    = "the images have 16 bits, and on_from counts in their own values, " +
		"since divided by 256 they would make all bits alike"
)

// The backgrounds that show through a transparent pixel, as the factors of full brightness.
const (
	black = 0
	white = 1
)

// entryOf returns the grey values of a picture. Usually they run from 0 to 255, and are those that a
// viewer shows on white. That hides a white drawing on a clear ground, and most of an image that
// uses 12 of its 16 bits. So the fallback is on black, and keeps all 16 bits.
func entryOf(picture image.RGBA64Image) entry {
	usual := view{values: reduceToBytes(greyValues(picture, white))}
	isDeep := has16Bits(picture)
	isTransparent := hasTransparency(picture)
	if !isDeep && !isTransparent {
		return entry{view: usual}
	}

	fallback := view{values: greyValues(picture, black)}
	if isDeep {
		usual.warnings = append(usual.warnings, reducedWarning)
		fallback.warnings = append(fallback.warnings, deepWarning)
	} else {
		fallback.values = reduceToBytes(fallback.values)
	}
	if isTransparent {
		usual.warnings = append(usual.warnings, onWhiteWarning)
		fallback.warnings = append(fallback.warnings, onBlackWarning)
	}
	return entry{view: usual, fallback: &fallback}
}

func has16Bits(picture image.Image) bool {
	switch picture.(type) {
	case *image.Gray16, *image.RGBA64, *image.NRGBA64:
		return true
	default:
		return false
	}
}

func hasTransparency(picture image.Image) bool {
	checkable, ok := picture.(interface{ Opaque() bool })
	return ok && !checkable.Opaque()
}

// greyValues returns the pixels of a picture row by row from the top left, from 0 to 65535.
func greyValues(picture image.RGBA64Image, background uint16) []float64 {
	bounds := picture.Bounds()
	values := make([]float64, 0, bounds.Dx()*bounds.Dy())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			values = append(values, float64(greyOf(picture.RGBA64At(x, y), background)))
		}
	}
	return values
}

// greyOf returns the brightness of a pixel against a background. The formula is that of
// color.Gray16Model, which would allocate for each pixel.
func greyOf(pixel color.RGBA64, background uint16) uint32 {
	const opaque = 0xffff
	shining := background * (opaque - pixel.A) // the colours are already multiplied by alpha
	red := uint32(pixel.R + shining)
	green := uint32(pixel.G + shining)
	blue := uint32(pixel.B + shining)
	return (19595*red + 38470*green + 7471*blue + 1<<15) >> 16
}

// reduceToBytes overwrites values of 16 bits with their upper 8, and returns them.
func reduceToBytes(values []float64) []float64 {
	for i, value := range values {
		values[i] = float64(uint16(value) >> 8)
	}
	return values
}
