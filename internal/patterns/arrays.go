package patterns

import (
	"fmt"
	"image"
	"image/color"
	"iter"
	"math"
	"slices"

	"example.com/acam/internal/base/grid"
)

// The lengths of an axis of channels.
const (
	greyChannels = 1
	rgbChannels  = 3
	rgbaChannels = 4
)

// imageLayout says where the pixels lie among the values of an array's entry.
type imageLayout struct {
	width         int // 0 if the entries are not images
	pixels        int
	channels      int
	channelsFirst bool
	warnings      []string
}

// layoutOf works out the layout from the shape of an entry. Only an entry with three axes can have
// channels, so one of shape [5 3] is an image that is 3 wide.
func layoutOf(shape []int) imageLayout {
	const axesOfImage = 2
	values := 1
	for _, length := range shape {
		values *= length
	}
	if len(shape) < axesOfImage {
		return imageLayout{pixels: values, channels: greyChannels}
	}
	first := shape[0]
	last := shape[len(shape)-1]
	layout := imageLayout{width: last, pixels: values, channels: greyChannels}
	if len(shape) == axesOfImage {
		return layout
	}

	const toKeepAll = "to make each value a bit, save the array with reshape(len(a), -1)"
	if len(shape) > axesOfImage+1 || (!isChannelCount(first) && !isChannelCount(last)) {
		layout.warnings = []string{fmt.Sprintf("an entry of shape %v is not an image with 1, 3 or 4 channels, "+
			"so each of its values is a bit, in rows of %d", shape, last)}
		return layout
	}
	axis := "first"
	layout.channelsFirst = hasChannelsFirst(shape)
	layout.channels = first
	if !layout.channelsFirst {
		axis = "last"
		layout.channels = last
		layout.width = shape[1]
	}
	layout.pixels = values / layout.channels
	if layout.channels > greyChannels {
		colours := map[int]string{rgbChannels: "RGB", rgbaChannels: "RGBA"}[layout.channels]
		layout.warnings = []string{fmt.Sprintf("an entry of shape %v is read as an image %d wide, "+
			"whose %s axis is %s and becomes grey; %s", shape, layout.width, axis, colours, toKeepAll)}
	}
	return layout
}

func isChannelCount(length int) bool {
	return length == greyChannels || length == rgbChannels || length == rgbaChannels
}

// hasChannelsFirst decides between the first and the last of three axes. Where either could hold the
// channels, it prefers one of length 1, then the one that leaves a square image, and then the last.
func hasChannelsFirst(shape []int) bool {
	first, middle, last := shape[0], shape[1], shape[2]
	switch {
	case !isChannelCount(first) || last == greyChannels:
		return false
	case !isChannelCount(last) || first == greyChannels:
		return true
	default:
		return middle == last && first != middle
	}
}

// fullScale returns the value of a channel at full strength, judged by the first rows: 1, 255 or 65535.
func fullScale(rows grid.Rows, most int) float64 {
	greatest := 0.0
	count := 0
	for row, err := range rows {
		if err != nil || count == most {
			break // the error is reported when the entries are read
		}
		greatest = max(greatest, slices.Max(row.Values))
		count++
	}
	switch {
	case greatest <= 1:
		return 1
	case greatest <= math.MaxUint8:
		return math.MaxUint8
	default:
		return math.MaxUint16
	}
}

// greyEntries turns rows of colours into grey, and keeps their scale.
func (l imageLayout) greyEntries(rows grid.Rows, fullScale float64) iter.Seq2[entry, error] {
	return func(yield func(entry, error) bool) {
		for row, err := range rows {
			var grey entry
			switch {
			case err != nil:
			case fullScale == math.MaxUint8 && areBytes(row.Values):
				grey = entryOf(l.picture(row.Values))
			default:
				grey = l.blend(row.Values, fullScale)
			}
			grey.line = row.Line
			if !yield(grey, err) {
				return
			}
		}
	}
}

func areBytes(values []float64) bool {
	return !slices.ContainsFunc(values, func(value float64) bool {
		return value < 0 || value > math.MaxUint8 || value != math.Trunc(value)
	})
}

// colourAt returns the channels of a pixel. Without a channel of alpha it is opaque.
func (l imageLayout) colourAt(values []float64, pixel int, fullScale float64) (red, green, blue, alpha float64) {
	channels := [rgbaChannels]float64{rgbaChannels - 1: fullScale}
	for channel := range l.channels {
		if l.channelsFirst {
			channels[channel] = values[channel*l.pixels+pixel]
		} else {
			channels[channel] = values[pixel*l.channels+channel]
		}
	}
	return channels[0], channels[1], channels[2], channels[3]
}

// picture returns the image of an entry of bytes, so that it gets exactly the greys of a PNG file.
func (l imageLayout) picture(values []float64) *image.NRGBA {
	picture := image.NewNRGBA(image.Rect(0, 0, l.width, l.pixels/l.width))
	for pixel := range l.pixels {
		red, green, blue, alpha := l.colourAt(values, pixel, math.MaxUint8)
		colour := color.NRGBA{R: uint8(red), G: uint8(green), B: uint8(blue), A: uint8(alpha)}
		picture.SetNRGBA(pixel%l.width, pixel/l.width, colour)
	}
	return picture
}

// blend does what entryOf does, for values on any scale and without rounding.
func (l imageLayout) blend(values []float64, fullScale float64) entry {
	// These are the weights of color.GrayModel. Green has the rest.
	const (
		redWeight  = 19595.0 / 65536
		blueWeight = 7471.0 / 65536
	)
	onWhite := make([]float64, l.pixels)
	onBlack := make([]float64, l.pixels)
	isTransparent := false
	for pixel := range l.pixels {
		red, green, blue, alpha := l.colourAt(values, pixel, fullScale)
		// In this form, three equal channels give exactly their value.
		grey := green + float64(redWeight*(red-green)) + float64(blueWeight*(blue-green))
		opacity := min(max(alpha/fullScale, 0), 1)
		onBlack[pixel] = float64(opacity * grey)
		onWhite[pixel] = onBlack[pixel] + float64((1-opacity)*fullScale)
		isTransparent = isTransparent || opacity < 1
	}
	if !isTransparent {
		return entry{view: view{values: onWhite}}
	}
	return entry{
		view:     view{values: onWhite, warnings: []string{onWhiteWarning}},
		fallback: &view{values: onBlack, warnings: []string{onBlackWarning}},
	}
}
