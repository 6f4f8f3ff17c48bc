// Package patterns reads a user's own patterns from a table, an array, or a folder of PNG images.
//
// Each of these is a source of entries, which are rows of numbers. A source is read once, and no
// further than is asked. Which values are on depends on the range of them all, so a reading keeps
// the bits for each threshold that may yet be chosen.
package patterns

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/acam/pkg/gf2"
)

// MaxCount is the greatest number of patterns that are read from a source.
const MaxCount = 20000

const (
	maxFileBytes = 1 << 30
	minBits      = 2 // in a pattern
	maxBits      = 1_000_000
	maxTotalBits = 2_000_000_000 // in all the patterns that are read
)

// Set is some patterns of one length.
type Set struct {
	Patterns []gf2.Vector
	// OnFrom is the least value that was taken as an on bit.
	OnFrom float64
	// Width is that of the images, or 0 if the source does not say.
	Width int
	// Hash identifies the numbers that were read, whatever their format. Matches checks it.
	Hash string
	// More reports that the source has patterns beyond those read.
	More bool
	// Warnings say how something doubtful was read. They do not name the source.
	Warnings []string

	fingerprints []fingerprint // of each pattern
	lines        []int         // for each pattern, its line in the source
	placeLine    func(line int) string
}

// fingerprint stands for the bits of one pattern.
type fingerprint = [sha256.Size]byte

func isAutomatic(onFrom float64) bool { return math.IsNaN(onFrom) }

// Read reads up to most patterns. Values from onFrom upwards are on bits. If onFrom is NaN,
// it is chosen from the range of the values.
func Read(path string, most int, onFrom float64) (*Set, error) {
	source, err := openSource(path, most)
	if err != nil {
		return nil, err
	}
	found, err := source.read(most, possibleThresholds(onFrom))
	if err != nil {
		return nil, err
	}
	if len(found.lines) == 0 {
		return nil, fmt.Errorf("%s: there is no row of numbers; "+
			"expected a table, a .npy, .npz or IDX file, or a folder of PNG images", path)
	}

	chosen := found.choose(onFrom)
	warnings := slices.Concat(source.warnings(), chosen.warnings)
	threshold, err := chosen.values.threshold(onFrom)
	if err != nil {
		return nil, fmt.Errorf("%s: %w%s", path, err, inBrackets(warnings))
	}
	if isAutomatic(onFrom) && chosen.values.seemsCentredOnZero() {
		warnings = append(warnings, fmt.Sprintf("the values run from %.3g to %.3g, and only those from %v are on; "+
			"set on_from: 0 to cut them in the middle", chosen.values.least, chosen.values.greatest, threshold))
	}

	patterns := chosen.patternsByThreshold[threshold]
	return &Set{
		Patterns:     patterns,
		OnFrom:       threshold,
		Width:        source.width,
		Hash:         found.hashOf(chosen),
		More:         found.more,
		Warnings:     warnings,
		fingerprints: fingerprintsOf(patterns),
		lines:        found.lines,
		placeLine:    source.placeLine,
	}, nil
}

// inBrackets returns warnings as the end of an error, of which they may give the cause.
func inBrackets(warnings []string) string {
	var text strings.Builder
	for _, warning := range warnings {
		fmt.Fprintf(&text, " (%s)", warning)
	}
	return text.String()
}

func fingerprintsOf(patterns []gf2.Vector) []fingerprint {
	fingerprints := make([]fingerprint, len(patterns))
	for i, pattern := range patterns {
		fingerprints[i] = sha256.Sum256([]byte(pattern.String()))
	}
	return fingerprints
}

// Place says where a pattern came from: a file and its line or row, or an image.
func (s *Set) Place(index int) string { return s.placeLine(s.lines[index]) }

// HashOfBits identifies the first count patterns, however many more were read.
func (s *Set) HashOfBits(count int) string {
	hash := sha256.New()
	for i := range count {
		hash.Write(s.fingerprints[i][:])
	}
	return hex.EncodeToString(hash.Sum(nil))
}

// Distinct returns an error if one of the first count patterns repeats another.
func (s *Set) Distinct(count int) error {
	firstWith := map[fingerprint]int{}
	for i, bits := range s.fingerprints[:count] {
		if first, repeated := firstWith[bits]; repeated {
			return fmt.Errorf("%s: with bits on from %v, this pattern is the same as %s, "+
				"so the two cannot have different labels; remove one%s",
				s.Place(i), s.OnFrom, s.Place(first), inBrackets(s.Warnings))
		}
		firstWith[bits] = i
	}
	return nil
}
