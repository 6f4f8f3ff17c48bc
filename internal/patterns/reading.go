package patterns

import (
	"crypto/sha256"
	"fmt"
	"hash"
	"maps"
	"slices"

	"example.com/acam/pkg/gf2"
)

// findings is what was read from a source.
type findings struct {
	lines []int // of the entries that were read
	more  bool  // there are entries beyond those
	usual *reading
	// fallback is nil unless some image has 16 bits or transparency.
	fallback *reading
}

// read checks up to most entries, and cuts them at each of some thresholds.
func (s *source) read(most int, thresholds []float64) (findings, error) {
	found := findings{usual: newReading(thresholds)}
	var firstLength int
	for next, err := range s.entries {
		if len(found.lines) == most {
			found.more = true
			break
		}
		if err != nil {
			return findings{}, s.errorAt(next.line, err)
		}
		if len(found.lines) == 0 {
			firstLength = len(next.values)
		}
		if err := checkLength(len(next.values), firstLength); err != nil {
			return findings{}, s.errorAt(next.line, err)
		}
		leastCount := max(len(found.lines)+1, min(s.count, most))
		if err := checkTotalBits(leastCount, firstLength); err != nil {
			return findings{}, fmt.Errorf("%s: %w", s.path, err)
		}
		found.add(next)
		if len(found.lines) == most && s.count > most {
			found.more = true // which is known without decoding another image
			break
		}
	}
	return found, nil
}

func checkLength(length, firstLength int) error {
	if length != firstLength {
		return fmt.Errorf("this pattern has %d values, but the first has %d", length, firstLength)
	}
	if length < minBits || length > maxBits {
		return fmt.Errorf("a pattern needs %d to %d values, with commas or spaces between them, not %d",
			minBits, maxBits, length)
	}
	return nil
}

func checkTotalBits(count, length int) error {
	if count > maxTotalBits/length {
		return fmt.Errorf("%d patterns of %d bits are more than the limit of %d bits in all; set patterns: %d or fewer",
			count, length, maxTotalBits, maxTotalBits/length)
	}
	return nil
}

func (f *findings) add(next entry) {
	f.lines = append(f.lines, next.line)
	if next.fallback != nil && f.fallback == nil {
		f.fallback = f.usual.clone() // the two have agreed so far
	}
	f.usual.add(next.view)
	switch {
	case next.fallback != nil:
		f.fallback.add(*next.fallback)
	case f.fallback != nil:
		f.fallback.add(next.view)
	}
}

// choose returns the usual reading, unless that gives no patterns and the fallback does. If neither
// does, it returns the one whose values differ more, since its range tells the user more.
func (f *findings) choose(onFrom float64) *reading {
	if f.fallback == nil || f.usual.givesPatterns(onFrom) {
		return f.usual
	}
	if f.fallback.givesPatterns(onFrom) || f.fallback.values.span() > f.usual.values.span() {
		return f.fallback
	}
	return f.usual
}

// reading gathers one view of each entry of a source.
type reading struct {
	values valueRange
	hash   hash.Hash
	// patternsByThreshold holds the patterns that each threshold gives.
	patternsByThreshold map[float64][]gf2.Vector
	warnings            []string

	encoded []byte // room for the bytes of an entry in the hash
}

func newReading(thresholds []float64) *reading {
	patternsByThreshold := map[float64][]gf2.Vector{}
	for _, threshold := range thresholds {
		patternsByThreshold[threshold] = nil
	}
	return &reading{values: emptyRange(), hash: sha256.New(), patternsByThreshold: patternsByThreshold}
}

// clone returns a reading that goes on by itself from what this one has gathered.
func (r *reading) clone() *reading {
	hashSoFar, _ := r.hash.(hash.Cloner).Clone() // SHA-256 can always be cloned
	patternsByThreshold := maps.Clone(r.patternsByThreshold)
	for threshold, patterns := range patternsByThreshold {
		patternsByThreshold[threshold] = slices.Clone(patterns)
	}
	return &reading{values: r.values, hash: hashSoFar, patternsByThreshold: patternsByThreshold}
}

func (r *reading) add(next view) {
	r.values.include(next.values)
	r.encoded = appendForHash(r.encoded[:0], next.values)
	r.hash.Write(r.encoded)
	for _, warning := range next.warnings {
		if !slices.Contains(r.warnings, warning) {
			r.warnings = append(r.warnings, warning)
		}
	}

	isUndecided := len(r.patternsByThreshold) > 1
	if isUndecided && !r.values.liesWithin(-1, 1) {
		delete(r.patternsByThreshold, unitThreshold)
	}
	for threshold, patterns := range r.patternsByThreshold {
		r.patternsByThreshold[threshold] = append(patterns, cut(next.values, threshold))
	}
}

func (r *reading) givesPatterns(onFrom float64) bool {
	_, err := r.values.threshold(onFrom)
	return err == nil
}

// cut returns the pattern whose bits are on where the values are at least onFrom.
func cut(values []float64, onFrom float64) gf2.Vector {
	pattern := gf2.NewVector(len(values))
	for i, value := range values {
		if value >= onFrom {
			pattern.Flip(i)
		}
	}
	return pattern
}
