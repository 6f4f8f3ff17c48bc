// Package patterns reads a user's own patterns from a table, a .npy or IDX file, or a folder of
// PNG images.
//
// Each of these is a source of rows of numbers, which is read twice. A survey checks the rows and
// finds the range of their values. That decides which values are on, and the second reading turns
// the rows into bits, one at a time.
package patterns

import (
	"fmt"

	"example.com/acam/pkg/gf2"
)

const (
	maxFileBytes = 1 << 30
	minBits      = 2 // in a pattern
	maxBits      = 1_000_000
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

	lines     []int // for each pattern, its line in the source
	placeLine func(line int) string
}

// Read reads up to most patterns. Values from onFrom upwards are on bits. If onFrom is negative, it
// is chosen from the range of the values.
func Read(path string, most int, onFrom float64) (*Set, error) {
	source, err := openSource(path)
	if err != nil {
		return nil, err
	}
	found, err := source.survey(most)
	if err != nil {
		return nil, err
	}
	if len(found.lines) == 0 {
		return nil, fmt.Errorf("%s: there is no row of numbers; "+
			"expected a table, a .npy or IDX file, or a folder of PNG images", path)
	}
	onFrom, err = found.values.threshold(onFrom)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	patterns, err := source.readBits(len(found.lines), onFrom)
	if err != nil {
		return nil, err
	}
	return &Set{
		Patterns:  patterns,
		OnFrom:    onFrom,
		Width:     source.width,
		Hash:      found.hash,
		More:      found.more,
		lines:     found.lines,
		placeLine: source.placeLine,
	}, nil
}

// readBits turns the first count rows, of which there is at least one, into patterns.
func (s *source) readBits(count int, onFrom float64) ([]gf2.Vector, error) {
	patterns := make([]gf2.Vector, 0, count)
	for row, err := range s.rows {
		if err != nil {
			return nil, s.errorAt(row.Line, err)
		}
		pattern := gf2.NewVector(len(row.Values))
		for i, value := range row.Values {
			pattern.Set(i, value >= onFrom)
		}
		patterns = append(patterns, pattern)
		if len(patterns) == count {
			break
		}
	}
	return patterns, nil
}

// Place says where a pattern came from: a file and its line or row, or an image.
func (s *Set) Place(index int) string { return s.placeLine(s.lines[index]) }

// Distinct returns an error if one of the first count patterns repeats another.
func (s *Set) Distinct(count int) error {
	firstWith := map[string]int{}
	for i, pattern := range s.Patterns[:count] {
		bits := pattern.String()
		if first, repeated := firstWith[bits]; repeated {
			return fmt.Errorf("%s: with bits on from %v, this pattern is the same as %s, "+
				"so the two cannot have different labels; remove one", s.Place(i), s.OnFrom, s.Place(first))
		}
		firstWith[bits] = i
	}
	return nil
}
