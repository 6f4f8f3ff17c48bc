package retrieval

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"example.com/acam/pkg/gf2"
)

// plainProjection returns SS⁺ from the singular vectors of S.
func plainProjection(t *testing.T, stored []gf2.Vector) *mat.Dense {
	t.Helper()
	bits := stored[0].Len()
	s := mat.NewDense(bits, len(stored), nil)
	s.Apply(func(i, p int, _ float64) float64 { return float64(sign(stored[p], i)) }, s)
	var svd mat.SVD
	if !svd.Factorize(s, mat.SVDThin) {
		t.Fatal("the singular values were not found")
	}
	var vectors, projection mat.Dense
	svd.UTo(&vectors)
	span := vectors.Slice(0, bits, 0, svd.Rank(1e-10))
	projection.Mul(span, span.T())
	return &projection
}

// plainRecall sums each field afresh, leaving out the neuron itself.
func plainRecall(weights *mat.Dense, cue gf2.Vector, rng *rand.Rand) gf2.Vector {
	state := cue.Clone()
	for {
		before := state.Clone()
		for _, i := range rng.Perm(state.Len()) {
			field := 0.0
			for j := range state.Len() {
				if j != i {
					field += weights.At(i, j) * float64(sign(state, j))
				}
			}
			if math.Abs(field) > 1e-10 {
				state.Set(i, field > 0)
			}
		}
		if state.Equal(before) {
			return state
		}
	}
}

// withVariants adds three copies of each pattern, which differ from it in two of its bits. One of
// the four depends on the others, and those two neurons have no weights.
func withVariants(originals []gf2.Vector) []gf2.Vector {
	var stored []gf2.Vector
	for p, original := range originals {
		for _, flips := range [][]int{{}, {p}, {p + 1}, {p, p + 1}} {
			variant := original.Clone()
			for _, i := range flips {
				variant.Flip(i)
			}
			stored = append(stored, variant)
		}
	}
	return stored
}

func TestProjectionEqualsAPlainComputation(t *testing.T) {
	for name, stored := range map[string][]gf2.Vector{
		"independent":             randomPatterns(30, 60),
		"dependent":               withVariants(randomPatterns(5, 60)),
		"more patterns than bits": withVariants(randomPatterns(20, 60)),
	} {
		memory := build(t, "projection", stored)
		weights := plainProjection(t, stored)
		rng := seeded(5)
		for p, pattern := range stored {
			if !recall(t, memory, pattern, rng).Equal(pattern) {
				t.Errorf("%s: pattern %d is not stable", name, p)
			}
			cue := corrupted(pattern, 0.2, rng)
			got := recall(t, memory, cue, seeded(6))
			want := plainRecall(weights, cue, seeded(6))
			if !got.Equal(want) {
				t.Errorf("%s: cue %d gave %v, want %v", name, p, got, want)
			}
		}
	}
}

func TestProjectionOntoEverythingHoldsNothing(t *testing.T) {
	const bits = 50
	for _, count := range []int{bits, 3 * bits} {
		stored := randomPatterns(count, bits)
		overlap := stat.Mean(overlapsOf(t, build(t, "projection", stored), stored, 0), nil)
		standardError := 1 / math.Sqrt(float64(count*bits))
		if math.Abs(overlap) > 4*standardError {
			t.Errorf("%d patterns have the overlap %v, want 0", count, overlap)
		}
	}
}

// The expected shares come from NumPy, with one cue of its own for each image.
func TestProjectionRecallsFashionMNIST(t *testing.T) {
	skipIfShort(t)
	stored := fashionImages(t, 200)
	memory := build(t, "projection", stored)
	for corruption, want := range map[float64]float64{0.05: 1, 0.1: 0.99, 0.2: 0.74} {
		got := exactShare(overlapsOf(t, memory, stored, corruption))
		pooled := (got + want) / 2
		standardError := math.Sqrt(2 * pooled * (1 - pooled) / float64(len(stored)))
		t.Logf("corruption %v: exact recall %.3f, want %.2f", corruption, got, want)
		if math.Abs(got-want) > 3*standardError {
			t.Errorf("corruption %v: the difference exceeds three standard errors of %.3f", corruption, standardError)
		}
	}
}
