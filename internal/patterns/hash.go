package patterns

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"math/bits"
)

// partialHashFormat is that of a hash which covers only the first so many entries of a source. A
// bare hash covers all of them, up to MaxCount. Manifests hold both kinds.
const partialHashFormat = "first %d: %s"

// hashOf returns the hash of one of the readings.
func (f *findings) hashOf(r *reading) string {
	sum := hex.EncodeToString(r.hash.Sum(nil))
	if f.more && len(f.lines) < MaxCount {
		return fmt.Sprintf(partialHashFormat, len(f.lines), sum)
	}
	return sum
}

// Matches reports whether a source still has the numbers that gave a Set its Hash. It reads as
// many entries as the hash covers.
func Matches(path, hash string) bool {
	var count int
	var sum string
	_, err := fmt.Sscanf(hash, partialHashFormat, &count, &sum)
	if err != nil {
		count = MaxCount
		sum = hash
	}
	source, err := openSource(path, count)
	if err != nil {
		return false
	}
	found, err := source.read(count, nil)
	if err != nil {
		return false
	}
	for _, candidate := range []*reading{found.usual, found.fallback} {
		if candidate != nil && hex.EncodeToString(candidate.hash.Sum(nil)) == sum {
			return true
		}
	}
	return false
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
