package patterns

import (
	"bytes"
	"fmt"
	"os"

	"example.com/acam/internal/base/grid"
	"example.com/acam/internal/base/textfile"
)

// source is a file or folder of patterns, whatever its format.
type source struct {
	// rows yields the numbers of each pattern, as often as it is asked.
	rows grid.Rows
	// placeLine says, for a message, where the row with a given Line is. A Set keeps this function,
	// so it must not refer to the file's content.
	placeLine func(line int) string
	// width is that of the images, or 0. A folder knows it only once a row has been read.
	width int
}

const pngMagic = "\x89PNG"

// openSource tells the format of a file by its content, and not by its name.
func openSource(path string) (*source, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return openImages(path)
	}
	data, err := textfile.Bytes(path, maxFileBytes)
	if err != nil {
		return nil, err
	}
	switch {
	case grid.IsNPY(data):
		return &source{rows: grid.NPY(data), placeLine: placeInArray(path)}, nil
	case grid.IsIDX(data):
		rows, width := grid.IDX(data)
		return &source{rows: rows, placeLine: placeInArray(path), width: width}, nil
	case bytes.HasPrefix(data, []byte(pngMagic)):
		return nil, fmt.Errorf("%s: this is one image; name the folder that holds them all", path)
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return &source{rows: grid.Text(text), placeLine: placeInText(path)}, nil
}

func placeInArray(path string) func(row int) string {
	return func(row int) string { return fmt.Sprintf("%s, row %d", path, row) }
}

func placeInText(path string) func(line int) string {
	return func(line int) string { return fmt.Sprintf("%s:%d", path, line) }
}

// errorAt says where in the source an error is.
func (s *source) errorAt(line int, err error) error {
	return fmt.Errorf("%s: %w", s.placeLine(line), err)
}
