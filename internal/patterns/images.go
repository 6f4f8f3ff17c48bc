package patterns

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/base/textfile"
)

// openImages takes the PNG files of a folder in the order of their names. Each is decoded only when
// its entry is asked for.
func openImages(folder string) (*source, error) {
	files, others, err := listImages(folder)
	if err != nil {
		return nil, err
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("%s: the folder has no .png files%s", folder, inBrackets(passedOver(others)))
	}
	images := &source{
		path:      folder,
		count:     len(files),
		placeLine: func(number int) string { return files[number-1] },
		warnings:  func() []string { return passedOver(others) },
	}
	images.entries = func(yield func(entry, error) bool) {
		var firstSize image.Point
		for i, file := range files {
			picture, err := readImage(file)
			if err != nil {
				yield(entry{line: i + 1}, err)
				return
			}
			size := picture.Bounds().Size()
			if i == 0 {
				firstSize = size
				images.width = size.X
			}
			if size != firstSize {
				yield(entry{line: i + 1}, differentSizeError(size, firstSize))
				return
			}
			grey := entryOf(picture)
			grey.line = i + 1
			if !yield(grey, nil) {
				return
			}
		}
	}
	return images, nil
}

func differentSizeError(size, firstSize image.Point) error {
	return fmt.Errorf("this image is %d × %d, but the first is %d × %d", size.X, size.Y, firstSize.X, firstSize.Y)
}

// listImages returns the paths of the PNG files in a folder, in order, and the names of all else in
// it. Hidden files do not count, since macOS leaves one such as "._a.png" beside each image.
func listImages(folder string) (files, others []string, err error) {
	items, err := os.ReadDir(folder)
	if err != nil {
		return nil, nil, err
	}
	for _, item := range items {
		name := item.Name()
		switch {
		case strings.HasPrefix(name, "."):
		case item.IsDir():
			others = append(others, name+"/")
		case strings.EqualFold(filepath.Ext(name), ".png"):
			files = append(files, paths.Join(folder, name))
		default:
			others = append(others, name)
		}
	}
	return files, others, nil
}

// passedOver returns a warning about the files and subfolders that are not read, if there are any.
func passedOver(names []string) []string {
	const mostNamed = 3
	if len(names) == 0 {
		return nil
	}
	list := fmt.Sprintf("%q", names[0])
	for _, name := range names[1:min(len(names), mostNamed)] {
		list += fmt.Sprintf(", %q", name)
	}
	if len(names) > mostNamed {
		list += fmt.Sprintf(" and %d more", len(names)-mostNamed)
	}
	return []string{"passed over " + list + "; only the .png files of the folder itself are read"}
}

// readImage decodes a PNG file, unless its header shows it to be too large. Errors do not name the file.
func readImage(path string) (image.RGBA64Image, error) {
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
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return picture.(image.RGBA64Image), nil // as is every image of the standard library
}
