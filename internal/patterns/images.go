package patterns

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/grid"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/textfile"
)

// openImages takes the PNG files of a folder in the order of their names. Each gives a row of grey
// values from 0 to 255, whose Line is the number of the image, from 1.
func openImages(folder string) (*source, error) {
	files, err := listImages(folder)
	if err != nil {
		return nil, err
	}
	images := &source{placeLine: func(number int) string { return files[number-1] }}
	images.rows = func(yield func(grid.Row, error) bool) {
		var firstSize image.Point
		for i, file := range files {
			picture, err := readImage(file)
			if err != nil {
				yield(grid.Row{Line: i + 1}, err)
				return
			}
			size := picture.Bounds().Size()
			if i == 0 {
				firstSize = size
				images.width = size.X
			}
			if size != firstSize {
				yield(grid.Row{Line: i + 1}, differentSizeError(size, firstSize))
				return
			}
			if !yield(grid.Row{Line: i + 1, Values: greyValues(picture)}, nil) {
				return
			}
		}
	}
	return images, nil
}

func differentSizeError(size, firstSize image.Point) error {
	return fmt.Errorf("this image is %d × %d, but the first is %d × %d", size.X, size.Y, firstSize.X, firstSize.Y)
}

// listImages returns the paths of the PNG files in a folder, in order. Hidden files do not count,
// since macOS leaves one such as "._a.png" beside each image.
func listImages(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var files []string
	for _, entry := range entries {
		name := entry.Name()
		isPNG := strings.EqualFold(filepath.Ext(name), ".png")
		isHidden := strings.HasPrefix(name, ".")
		if isPNG && !isHidden && !entry.IsDir() {
			files = append(files, paths.Join(folder, name))
		}
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("%s: the folder has no .png files; those in its subfolders do not count", folder)
	}
	return files, nil
}

// readImage decodes a PNG file, unless its header shows it to be too large. Errors do not name the file.
func readImage(path string) (image.Image, error) {
	data, err := textfile.Bytes(path, maxFileBytes)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	header, err := png.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if header.Width*header.Height > maxBits {
		return nil, fmt.Errorf("an image of %d × %d has more than the limit of %d pixels",
			header.Width, header.Height, maxBits)
	}
	return png.Decode(bytes.NewReader(data))
}

// greyValues returns the pixels of a picture row by row, from the top left.
func greyValues(picture image.Image) []float64 {
	bounds := picture.Bounds()
	values := make([]float64, 0, bounds.Dx()*bounds.Dy())
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			grey := color.GrayModel.Convert(onWhite(picture.At(x, y))).(color.Gray)
			values = append(values, float64(grey.Y))
		}
	}
	return values
}

// onWhite returns the colour that a pixel shows against a white background, as it does in a viewer.
func onWhite(pixel color.Color) color.RGBA64 {
	const opaque = 0xffff
	red, green, blue, alpha := pixel.RGBA() // the colours are already multiplied by alpha
	background := opaque - alpha
	return color.RGBA64{
		R: uint16(red + background),
		G: uint16(green + background),
		B: uint16(blue + background),
		A: opaque,
	}
}
