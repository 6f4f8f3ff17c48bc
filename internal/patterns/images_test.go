package patterns

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"slices"
	"strings"
	"testing"
)

func encodePNG(picture image.Image) string {
	var file strings.Builder
	if err := png.Encode(&file, picture); err != nil {
		panic(err)
	}
	return file.String()
}

// greyPNG returns the file of an image whose pixels are given row by row.
func greyPNG(width int, pixels ...byte) string {
	picture := image.NewGray(image.Rect(0, 0, width, len(pixels)/width))
	copy(picture.Pix, pixels)
	return encodePNG(picture)
}

func TestImagesAreReadRowByRowAndKeepTheirWidth(t *testing.T) {
	writeFiles(t, map[string]string{
		"a.png": greyPNG(3, 255, 255, 0, 0, 0, 255),
		"b.png": greyPNG(3, 0, 0, 0, 255, 0, 0),
	})
	set := mustRead(t, ".", plenty, automatic)
	if fmt.Sprint(set.Patterns) != "[110001 000100]" || set.Width != 3 {
		t.Errorf("got %v, %d wide", set.Patterns, set.Width)
	}
	if place := set.Place(1); place != "b.png" {
		t.Errorf("the second pattern is from %s", place)
	}
}

func TestPixelsAreAsGreyAsTheyLookOnWhite(t *testing.T) {
	pixels := []color.NRGBA{
		{A: 0},           // transparent
		{A: 51},          // black, a fifth opaque
		{A: 255},         // black
		{R: 255, A: 255}, // red
		{G: 255, A: 255}, // green
	}
	picture := image.NewNRGBA(image.Rect(0, 0, len(pixels), 1))
	for x, pixel := range pixels {
		picture.SetNRGBA(x, 0, pixel)
	}
	want := []float64{255, 204, 0, 76, 150}
	if got := greyValues(picture); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAFaultyImageIsNamed(t *testing.T) {
	first := greyPNG(1, 0, 255)
	tooLarge := encodePNG(image.NewGray(image.Rect(0, 0, 1001, 1000)))
	for want, files := range map[string]map[string]string{
		"b.png: this image is 2 × 1, but the first is 1 × 2": {"a.png": first, "b.png": greyPNG(2, 0, 255)},

		"b.png: png: invalid":                     {"a.png": first, "b.png": "not an image"},
		"a.png: an image of 1001 × 1000 has more": {"a.png": tooLarge},
		".: the folder has no .png files":         {"a.txt": "1 0\n"},
	} {
		writeFiles(t, files)
		_, err := Read(".", plenty, automatic)
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
