package patterns

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"math/bits"
)

// findings is what a first reading of a source shows.
type findings struct {
	lines  []int // of the rows that will become patterns
	more   bool  // there are rows beyond those
	values valueRange
	hash   string
}

// survey checks up to most rows. Of the row after them it asks only whether it is there.
func (s *source) survey(most int) (findings, error) {
	found := findings{values: emptyRange()}
	hash := sha256.New()
	var firstLength int
	var encoded []byte
	for row, err := range s.rows {
		if len(found.lines) == most {
			found.more = true
			break
		}
		if err != nil {
			return findings{}, s.errorAt(row.Line, err)
		}
		if len(found.lines) == 0 {
			firstLength = len(row.Values)
		}
		if err := checkLength(len(row.Values), firstLength); err != nil {
			return findings{}, s.errorAt(row.Line, err)
		}
		found.lines = append(found.lines, row.Line)
		found.values.include(row.Values)
		encoded = appendForHash(encoded[:0], row.Values)
		hash.Write(encoded)
	}
	found.hash = hex.EncodeToString(hash.Sum(nil))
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

// appendForHash appends the bytes that stand for a row in the hash: its length, and then its values.
// Manifests hold these hashes, so the bytes must never change.
func appendForHash(encoded []byte, values []float64) []byte {
	encoded = binary.AppendUvarint(encoded, uint64(len(values)))
	for _, value := range values {
		// The low bits of a round number are zero. Reversed, it is small and takes few bytes.
		reversed := bits.Reverse64(math.Float64bits(value))
		encoded = binary.AppendUvarint(encoded, reversed)
	}
	return encoded
}
