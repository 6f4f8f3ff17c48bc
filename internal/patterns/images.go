package patterns

import (
	"bytes"
	"cmp"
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

// openImages takes the PNG files of a folder in the order of their names, as grey values from 0 to 255.
func (s *Set) openImages(folder string) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	var files []string
	for _, entry := range entries {
		if name := entry.Name(); strings.EqualFold(filepath.Ext(name), ".png") && name[0] != '.' && !entry.IsDir() {
			files = append(files, paths.Join(folder, name))
		}
	}
	if files == nil {
		return fmt.Errorf("%s: the folder has no .png files; those in its subfolders do not count", folder)
	}
	s.place = func(number int) string { return files[number-1] }
	s.rows = func(yield func(grid.Row, error) bool) {
		var size image.Point
		for i, file := range files {
			values, own, err := readImage(file)
			if size = cmp.Or(size, own); err == nil && own != size {
				err = fmt.Errorf("this image is %d × %d, but the first is %d × %d", own.X, own.Y, size.X, size.Y)
			}
			if s.Width = size.X; !yield(grid.Row{Line: i + 1, Values: values}, err) || err != nil {
				return
			}
		}
	}
	return nil
}

// readImage shows what is transparent against white, as a viewer does.
func readImage(path string) (values []float64, size image.Point, err error) {
	data, err := textfile.Bytes(path, maxFileBytes)
	if err != nil {
		return nil, size, errors.Unwrap(err) // the caller names the file
	}
	config, err := png.DecodeConfig(bytes.NewReader(data))
	if size = image.Pt(config.Width, config.Height); err == nil && size.X*size.Y > maxBits {
		err = fmt.Errorf("an image of %d × %d has more than the limit of %d pixels", size.X, size.Y, maxBits)
	}
	if err != nil {
		return nil, size, err
	}
	picture, err := png.Decode(bytes.NewReader(data))
	for i := 0; err == nil && i < size.X*size.Y; i++ {
		r, g, b, alpha := picture.At(i%size.X, i/size.X).RGBA()
		onWhite := func(channel uint32) uint16 { return uint16(channel + 0xffff - alpha) }
		values = append(values, float64(color.GrayModel.Convert(color.RGBA64{onWhite(r), onWhite(g), onWhite(b), 0xffff}).(color.Gray).Y))
	}
	return values, size, err
}
