package label

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"example.com/acam/pkg/gf2"
)

func randomVectors(rng *rand.Rand, count, length int) []gf2.Vector {
	vectors := make([]gf2.Vector, count)
	for i := range vectors {
		vectors[i] = gf2.NewVector(length)
		vectors[i].Randomize(rng)
	}
	return vectors
}

func bothMaps(t *testing.T, patterns, labels []gf2.Vector) (hebbian, pseudoinverse *Map) {
	t.Helper()
	h, err := NewHebbian(patterns, labels)
	if err == nil {
		pseudoinverse, err = NewPseudoinverse(patterns, labels)
	}
	if err != nil {
		t.Fatal(err)
	}
	return &h.Map, pseudoinverse
}

func columnsOf(vectors []gf2.Vector) *mat.Dense {
	m := mat.NewDense(vectors[0].Len(), len(vectors), nil)
	for i, v := range vectors {
		m.SetCol(i, signs(v))
	}
	return m
}

func TestMapsAreThePapersMatrices(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	patterns, labels := randomVectors(rng, 15, 70), randomVectors(rng, 15, 9)
	hebbian, pseudoinverse := bothMaps(t, patterns, labels)
	x, y := columnsOf(patterns), columnsOf(labels)
	var outer, gram, exact mat.Dense
	outer.Mul(y, x.T())
	gram.Mul(x.T(), x)
	if err := gram.Inverse(&gram); err != nil {
		t.Fatal(err)
	}
	exact.Product(y, &gram, x.T())
	for m, want := range map[*Map]*mat.Dense{hebbian: &outer, pseudoinverse: &exact} {
		if !mat.EqualApprox(m.Weights(), want, 1e-9) {
			t.Fatal("the weights differ from the paper's formula")
		}
		got := gf2.NewVector(9)
		for _, cue := range randomVectors(rng, 50, 70) {
			var sums mat.VecDense
			sums.MulVec(want, mat.NewVecDense(70, signs(cue)))
			if err := m.Apply(got, cue); err != nil {
				t.Fatal(err)
			}
			for k := range 9 {
				if got.Get(k) != (sums.AtVec(k) > 0) {
					t.Fatalf("bit %d is %v for a sum of %v", k, got.Get(k), sums.AtVec(k))
				}
			}
		}
	}
}

func TestOnlineLearningKeepsItsOwnCopies(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	patterns, labels := randomVectors(rng, 10, 100), randomVectors(rng, 10, 8)
	online, _ := NewOnline(100, 8)
	buffer := gf2.NewVector(100)
	for p := range patterns {
		buffer.CopyFrom(patterns[p])
		if err := online.Add(buffer, labels[p]); err != nil {
			t.Fatal(err)
		}
		if batch, _ := bothMaps(t, patterns[:p+1], labels[:p+1]); !mat.Equal(online.Weights(), batch.Weights()) {
			t.Fatalf("after %d pairs the online map differs", p+1)
		}
	}
}

func TestErrorRatesMatchTheClosedForms(t *testing.T) {
	const m, p, n, maps, cues = 1500, 300, 100, 12, 40
	rng := rand.New(rand.NewPCG(3, 3))
	levels := []float64{0, 0.1, 0.2, 0.3}
	var rates [2][4][]float64 // by map and level, one for each independent map
	for range maps {
		patterns, labels := randomVectors(rng, p, m), randomVectors(rng, p, n)
		hebbian, pseudoinverse := bothMaps(t, patterns, labels)
		for k, rule := range []*Map{hebbian, pseudoinverse} {
			for l, f := range levels {
				errors, got := 0, gf2.NewVector(n)
				for pair := range cues {
					cue := patterns[pair].Clone()
					for _, i := range rng.Perm(m)[:int(f*m)] {
						cue.Flip(i)
					}
					_ = rule.Apply(got, cue)
					errors += got.Distance(labels[pair])
				}
				rates[k][l] = append(rates[k][l], float64(errors)/(cues*n))
			}
		}
	}
	for l, f := range levels {
		for k, margin := range []float64{(1 - 2*f) * math.Sqrt(m/p), (1 - 2*f) / math.Sqrt(4*f*(1-f)*p/(m-p))} {
			mean, deviation := stat.MeanStdDev(rates[k][l], nil)
			if want := distuv.UnitNormal.Survival(margin); math.Abs(mean-want) > 5*deviation/math.Sqrt(maps) {
				t.Errorf("map %d at f = %v: error rate %.4f ± %.4f, want %.4f", k, f, mean, deviation/math.Sqrt(maps), want)
			}
		}
	}
}

func TestImpossiblePatternsAreRefused(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 4))
	v, labels := randomVectors(rng, 2, 64), randomVectors(rng, 70, 4)
	inverse := v[0].Clone()
	for i := range 64 {
		inverse.Flip(i)
	}
	for want, patterns := range map[string][]gf2.Vector{
		"pattern 2 is a duplicate of pattern 0":         {v[0], v[1], v[0]},
		"at most 64 of 64 bits, not 70; label.NewRidge": randomVectors(rng, 70, 64),
		"NewRidge takes such patterns":                  {v[0], inverse},
		"linearly dependent":                            {v[0], v[1], inverse},
		"a pattern of 5 bits":                           {v[0], gf2.NewVector(5)},
		"got 0 patterns":                                {},
	} {
		if _, err := NewPseudoinverse(patterns, labels[:len(patterns)]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// A cue midway between two patterns has sums of exactly zero where their labels differ.
func TestPseudoinverseBreaksTiesTowardsZero(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 5))
	for differing := 2; differing < 100; differing += 2 {
		a := gf2.NewVector(101)
		a.Randomize(rng)
		b, cue, got := a.Clone(), a.Clone(), gf2.NewVector(2)
		for i := range differing {
			if b.Flip(i); i%2 == 0 {
				cue.Flip(i)
			}
		}
		m, err := NewPseudoinverse([]gf2.Vector{a, b}, []gf2.Vector{gf2.FromBools([]bool{true, false}), gf2.FromBools([]bool{false, true})})
		if err != nil || m.Apply(got, cue) != nil || got.Count() != 0 {
			t.Errorf("patterns %d apart: label %v, %v", differing, got, err)
		}
	}
}
