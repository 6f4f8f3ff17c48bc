package patterns

import (
	"encoding/binary"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

// arrayFile writes an IDX file of float64 with entries of a shape, and returns its name.
func arrayFile(t *testing.T, entryShape []int, values ...float64) string {
	t.Helper()
	count := len(values)
	for _, length := range entryShape {
		count /= length
	}
	data := []byte{0, 0, 0x0e, byte(1 + len(entryShape))}
	for _, length := range append([]int{count}, entryShape...) {
		data = binary.BigEndian.AppendUint32(data, uint32(length))
	}
	for _, value := range values {
		data = binary.BigEndian.AppendUint64(data, math.Float64bits(value))
	}
	return fileWith(t, string(data))
}

func TestTheShapeOfAnEntryGivesItsWidthAndPixels(t *testing.T) {
	for _, test := range []struct {
		shape         []int
		width, pixels int
		isWarnedOf    bool
	}{
		{[]int{72}, 0, 72, false},
		{[]int{12, 6}, 6, 72, false},
		{[]int{5, 3}, 3, 15, false},
		{[]int{12, 6, 1}, 6, 72, false},
		{[]int{1, 12, 6}, 6, 72, false},
		{[]int{1, 4, 4}, 4, 16, false},
		{[]int{4, 4, 1}, 4, 16, false},
		{[]int{12, 6, 3}, 6, 72, true},
		{[]int{4, 12, 6}, 6, 72, true},
		{[]int{3, 4, 4}, 4, 16, true},
		{[]int{4, 4, 3}, 4, 16, true},
		{[]int{5, 6, 2}, 2, 60, true},
		{[]int{2, 5, 6, 3}, 3, 180, true},
	} {
		got := layoutOf(test.shape)
		isWarnedOf := len(got.warnings) > 0
		if got.width != test.width || got.pixels != test.pixels || isWarnedOf != test.isWarnedOf {
			t.Errorf("%v: got %+v", test.shape, got)
		}
	}
}

func TestAnArrayOfColoursGivesWhatItsPNGGives(t *testing.T) {
	const width, height = 6, 5
	rng := rand.New(rand.NewPCG(1, 2))
	for _, channels := range []int{rgbChannels, rgbaChannels} {
		picture := image.NewNRGBA(image.Rect(0, 0, width, height))
		var last, scaled []float64
		first := make([]float64, channels*width*height)
		for i := range picture.Pix {
			pixel, channel := i/rgbaChannels, i%rgbaChannels
			picture.Pix[i] = math.MaxUint8
			if channel < channels {
				picture.Pix[i] = uint8(rng.Uint32())
				value := float64(picture.Pix[i])
				last = append(last, value)
				scaled = append(scaled, value/math.MaxUint8)
				first[channel*width*height+pixel] = value
			}
		}
		writeFiles(t, map[string]string{"a.png": encodePNG(picture)})
		want := mustRead(t, ".", plenty, automatic)

		fromLast := mustRead(t, arrayFile(t, []int{height, width, channels}, last...), plenty, automatic)
		fromFirst := mustRead(t, arrayFile(t, []int{channels, height, width}, first...), plenty, automatic)
		if fromLast.Hash != want.Hash || fromFirst.Hash != want.Hash {
			t.Errorf("%d channels: the greys are not those of the PNG", channels)
		}
		fromScaled := mustRead(t, arrayFile(t, []int{height, width, channels}, scaled...), plenty, automatic)
		for _, got := range []*Set{fromLast, fromFirst, fromScaled} {
			if !got.Patterns[0].Equal(want.Patterns[0]) || got.Width != width {
				t.Errorf("%d channels: got %v, %d wide, want %v", channels, got.Patterns, got.Width, want.Patterns)
			}
		}
	}
}

func TestAnArrayOfWhiteOnClearIsReadOnBlack(t *testing.T) {
	path := arrayFile(t, []int{2, 1, 4}, 1, 1, 1, 0.9, 1, 1, 1, 0.2)
	set := mustRead(t, path, plenty, automatic)
	if fmt.Sprint(set.Patterns) != "[10]" || !strings.Contains(fmt.Sprint(set.Warnings), onBlackWarning) {
		t.Errorf("got %v and %q", set.Patterns, set.Warnings)
	}
}
