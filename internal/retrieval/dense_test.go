package retrieval

import (
	"math"
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
)

// Short patterns and random cues give many ties.
func TestDenseFindsTheNearestPatternAndFollowsTheSoftmax(t *testing.T) {
	const bits = 24
	const beta = 10
	vectors := randomPatterns(330, bits)
	stored, cues := vectors[:30], vectors[30:]
	memory := build(t, "dense", stored)
	cuesByTies := map[int]int{}
	for _, cue := range cues {
		output := recall(t, memory, cue, nil)
		byDistance := func(a, b gf2.Vector) int { return a.Distance(cue) - b.Distance(cue) }
		nearest := slices.MinFunc(stored, byDistance)

		ties := 0
		fields := make([]float64, bits)
		for _, pattern := range stored {
			if byDistance(pattern, nearest) == 0 {
				ties++
			}
			activity := math.Exp(-2 * beta * float64(byDistance(pattern, nearest)))
			for i := range fields {
				fields[i] += activity * float64(sign(pattern, i))
			}
		}
		cuesByTies[ties]++

		if ties <= 2 && !output.Equal(nearest) {
			t.Errorf("cue %v gave %v, but the nearest pattern is %v", cue, output, nearest)
		}
		for i, field := range fields {
			if field*float64(sign(output, i)) < -1e-6 {
				t.Errorf("bit %d of cue %v opposes its field %v", i, cue, field)
			}
		}
	}
	if min(cuesByTies[1], cuesByTies[2], cuesByTies[3]) == 0 {
		t.Errorf("some numbers of nearest patterns never arose: %v", cuesByTies)
	}
}
