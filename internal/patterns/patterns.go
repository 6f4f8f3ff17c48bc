// Package patterns reads a user's own patterns from a table, a .npy or IDX file, or a folder of
// PNG images.
package patterns

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"math/bits"
	"os"
	"slices"

	"example.com/acam/internal/base/grid"
	"example.com/acam/internal/base/textfile"
	"example.com/acam/pkg/gf2"
)

// Set is some patterns of one length.
type Set struct {
	Patterns []gf2.Vector
	// OnFrom is the least value that was taken as an on bit.
	OnFrom float64
	// Width is that of the images, or 0 if the source does not say.
	Width int
	// Hash identifies the numbers that were read, whatever their format.
	Hash string
	// More reports that the source has patterns beyond those read.
	More bool

	source
	lines []int
}

// source yields its rows as often as it is asked.
type source struct {
	rows  grid.Rows
	place func(line int) string
}

const (
	maxFileBytes = 1 << 30
	maxBits      = 1_000_000
)

// Read reads up to most patterns. A negative onFrom is chosen from the range of the values.
func Read(path string, most int, onFrom float64) (*Set, error) {
	s := &Set{OnFrom: onFrom}
	if err := s.open(path); err != nil {
		return nil, err
	}
	least, greatest, err := s.survey(most)
	switch {
	case err != nil:
		return nil, err
	case s.lines == nil:
		return nil, fmt.Errorf("%s: there is no row of numbers; expected a table, a .npy or IDX file, or a folder of PNG images", path)
	case onFrom >= 0:
	case least >= -1 && greatest <= 1:
		s.OnFrom = 0.5
	case least >= 0 && greatest <= 255:
		s.OnFrom = 128
	default:
		return nil, fmt.Errorf("%s: the values run from %v to %v; say with on_from which of them are on", path, least, greatest)
	}
	if greatest < s.OnFrom || least >= s.OnFrom {
		return nil, fmt.Errorf("%s: the values run from %v to %v, so that all bits are alike if they are on from %v; set on_from", path, least, greatest, s.OnFrom)
	}
	for row, err := range s.rows {
		if err != nil {
			return nil, fmt.Errorf("%s: %w", s.place(row.Line), err)
		}
		pattern := gf2.NewVector(len(row.Values))
		for i, value := range row.Values {
			pattern.Set(i, value >= s.OnFrom)
		}
		if s.Patterns = append(s.Patterns, pattern); len(s.Patterns) == len(s.lines) {
			break
		}
	}
	s.rows = nil // and with it the file's content
	return s, nil
}

func (s *Set) open(path string) error {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return s.openImages(path)
	}
	data, err := textfile.Bytes(path, maxFileBytes)
	if err != nil {
		return err
	}
	s.place = func(row int) string { return fmt.Sprintf("%s, row %d", path, row) }
	switch {
	case grid.IsNPY(data):
		s.rows = grid.NPY(data)
	case grid.IsIDX(data):
		s.rows, s.Width = grid.IDX(data)
	case bytes.HasPrefix(data, []byte("\x89PNG")):
		return fmt.Errorf("%s: this is one image; name the folder that holds them all", path)
	default:
		text, err := textfile.Decode(data)
		if err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
		s.rows, s.place = grid.Text(text), func(line int) string { return fmt.Sprintf("%s:%d", path, line) }
	}
	return nil
}

// survey checks the rows, and finds their lines, their hash and the range of their values.
func (s *Set) survey(most int) (least, greatest float64, err error) {
	least, greatest = math.Inf(1), math.Inf(-1)
	hash, length := sha256.New(), 0
	var encoded []byte
	for row, err := range s.rows {
		if s.More = len(s.lines) == most; s.More {
			break
		}
		if length = cmp.Or(length, len(row.Values)); err == nil && len(row.Values) != length {
			err = fmt.Errorf("this pattern has %d values, but the first has %d", len(row.Values), length)
		} else if err == nil && (length < 2 || length > maxBits) {
			err = fmt.Errorf("a pattern needs 2 to %d values, with commas or spaces between them, not %d", maxBits, length)
		}
		if err != nil {
			return 0, 0, fmt.Errorf("%s: %w", s.place(row.Line), err)
		}
		s.lines, least, greatest = append(s.lines, row.Line), min(least, slices.Min(row.Values)), max(greatest, slices.Max(row.Values))
		encoded = binary.AppendUvarint(encoded[:0], uint64(length))
		for _, value := range row.Values {
			encoded = binary.AppendUvarint(encoded, bits.Reverse64(math.Float64bits(value))) // short for round numbers
		}
		hash.Write(encoded)
	}
	s.Hash = hex.EncodeToString(hash.Sum(nil))
	return least, greatest, nil
}

// Place says where a pattern came from.
func (s *Set) Place(index int) string { return s.place(s.lines[index]) }

// Distinct explains that one of the first so many patterns repeats another.
func (s *Set) Distinct(count int) error {
	seen := map[string]int{}
	for i, pattern := range s.Patterns[:count] {
		text := pattern.String()
		if first, repeated := seen[text]; repeated {
			return fmt.Errorf("%s: with bits on from %v, this pattern is the same as %s, so the two cannot have different labels; remove one", s.Place(i), s.OnFrom, s.Place(first))
		}
		seen[text] = i
	}
	return nil
}
