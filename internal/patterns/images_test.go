package patterns

import (
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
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
	if got := entryOf(picture).values; !slices.Equal(got, want) {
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

// deepPNG returns the file of one row of pixels with 16 bits.
func deepPNG(pixels ...uint16) string {
	picture := image.NewGray16(image.Rect(0, 0, len(pixels), 1))
	for x, pixel := range pixels {
		picture.SetGray16(x, 0, color.Gray16{Y: pixel})
	}
	return encodePNG(picture)
}

// drawingOnClear returns the files of an image with one grey pixel and one clear, with and without a palette.
func drawingOnClear(grey uint8) []string {
	ink := color.NRGBA{R: grey, G: grey, B: grey, A: 255}
	bounds := image.Rect(0, 0, 2, 1)
	direct := image.NewNRGBA(bounds)
	direct.Set(0, 0, ink)
	paletted := image.NewPaletted(bounds, color.Palette{color.NRGBA{}, ink})
	paletted.Set(0, 0, ink)
	return []string{encodePNG(direct), encodePNG(paletted)}
}

func TestImagesOf16BitsAreCutInBytesUnlessThatShowsNothing(t *testing.T) {
	for _, test := range []struct {
		pixels  []uint16
		onFrom  float64
		warning string
	}{
		{[]uint16{65535, 32768, 32767, 0}, automatic, reducedWarning},
		{[]uint16{65535, 40000, 39999, 0}, 40000, deepWarning},
		{[]uint16{4095, 2048, 2047, 0}, 2048, deepWarning},
		{[]uint16{4095, 2048, 2047, 0}, 8, reducedWarning},
		{[]uint16{255, 128, 127, 0}, automatic, deepWarning},
		{[]uint16{1, 1, 0, 0}, automatic, deepWarning},
	} {
		writeFiles(t, map[string]string{"a.png": deepPNG(test.pixels...)})
		set := mustRead(t, ".", plenty, test.onFrom)
		if fmt.Sprint(set.Patterns) != "[1100]" || !slices.Equal(set.Warnings, []string{test.warning}) {
			t.Errorf("%v from %v: got %v and %q", test.pixels, test.onFrom, set.Patterns, set.Warnings)
		}
		if !Matches(".", set.Hash) {
			t.Errorf("%v from %v: the hash does not match", test.pixels, test.onFrom)
		}
	}
}

func TestImagesOf12BitsAreRefusedWithTheirRealRange(t *testing.T) {
	writeFiles(t, map[string]string{"a.png": deepPNG(16, 4080)})
	_, err := Read(".", plenty, automatic)
	if err == nil || !strings.Contains(err.Error(), "from 16 to 4080; say with on_from") {
		t.Errorf("got %v", err)
	}
}

func TestADrawingOnAClearGroundIsSeen(t *testing.T) {
	for grey, want := range map[uint8]string{0: "[01] " + onWhiteWarning, 255: "[10] " + onBlackWarning} {
		for _, file := range drawingOnClear(grey) {
			writeFiles(t, map[string]string{"a.png": file})
			set := mustRead(t, ".", plenty, automatic)
			if got := fmt.Sprint(set.Patterns, " ", strings.Join(set.Warnings, " ")); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}

func TestOpaqueImagesKeepTheirPlaceAmongTransparentOnes(t *testing.T) {
	opaque := greyPNG(2, 255, 255)
	writeFiles(t, map[string]string{"a.png": opaque, "b.png": drawingOnClear(255)[0], "c.png": opaque})
	if set := mustRead(t, ".", plenty, automatic); fmt.Sprint(set.Patterns) != "[11 10 11]" {
		t.Errorf("got %v", set.Patterns)
	}
}

func TestFilesThatArePassedOverAreNamed(t *testing.T) {
	writeFiles(t, map[string]string{"a.png": greyPNG(2, 0, 255), "b.pgm": "", "c.jpg": "", "e": "", ".hidden": ""})
	if err := os.Mkdir("d", 0o777); err != nil {
		t.Fatal(err)
	}
	const want = `passed over "b.pgm", "c.jpg", "d/" and 1 more;`
	if set := mustRead(t, ".", plenty, automatic); !strings.Contains(fmt.Sprint(set.Warnings), want) {
		t.Errorf("got %q", set.Warnings)
	}
}

func TestOnlyTheImagesThatAreAskedForAreDecoded(t *testing.T) {
	writeFiles(t, map[string]string{"a.png": greyPNG(2, 0, 255), "b.png": greyPNG(2, 255, 0), "c.png": ""})
	images, err := openImages(".")
	if err != nil {
		t.Fatal(err)
	}
	decoded := 0
	entries := images.entries
	images.entries = func(yield func(entry, error) bool) {
		entries(func(next entry, err error) bool {
			decoded++
			return yield(next, err)
		})
	}
	found, err := images.read(2, possibleThresholds(automatic))
	if err != nil || decoded != 2 || !found.more {
		t.Errorf("decoded %d images, with the error %v, and more is %v", decoded, err, found.more)
	}
}

func TestTooManyLargeImagesAreRefusedFromTheFirst(t *testing.T) {
	writeFiles(t, map[string]string{"a.png": encodePNG(image.NewGray(image.Rect(0, 0, 400, 400)))})
	images, err := openImages(".")
	if err != nil {
		t.Fatal(err)
	}
	images.count = MaxCount
	_, err = images.read(MaxCount, nil)
	if err == nil || !strings.Contains(err.Error(), "set patterns: 12500 or fewer") {
		t.Errorf("got %v", err)
	}
}
