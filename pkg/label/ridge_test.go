package label

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"example.com/acam/pkg/gf2"
)

func mustRidge(t *testing.T, patterns, labels []gf2.Vector, corruption float64) *Map {
	t.Helper()
	m, err := NewRidge(patterns, labels, corruption)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func labelOf(t *testing.T, m *Map, cue gf2.Vector) gf2.Vector {
	t.Helper()
	label := gf2.NewVector(m.labelBits)
	if err := m.Apply(label, cue); err != nil {
		t.Fatal(err)
	}
	return label
}

// shapesOfPatterns returns independent patterns and dependent ones, both fewer and more than their bits.
func shapesOfPatterns(rng *rand.Rand) [][]gf2.Vector {
	return [][]gf2.Vector{
		randomVectors(rng, 1, 1),
		randomVectors(rng, 15, 70),
		randomVectors(rng, 70, 15),
		slices.Repeat(randomVectors(rng, 70, 150), 2),
		slices.Repeat(randomVectors(rng, 70, 90), 3),
	}
}

// checkWeights compares a map, in both its forms, with the weights that it should have.
func checkWeights(t *testing.T, m *Map, want *mat.Dense, rng *rand.Rand) {
	t.Helper()
	for _, form := range []*Map{m, m.WeightsOnly()} {
		if !mat.EqualApprox(form.Weights(), want, 1e-9) {
			t.Fatalf("the weights from %d bits differ from the formula", m.patternBits)
		}
		for _, cue := range randomVectors(rng, 20, m.patternBits) {
			var sums mat.VecDense
			sums.MulVec(want, mat.NewVecDense(m.patternBits, signs(cue)))
			got := labelOf(t, form, cue)
			for k := range m.labelBits {
				if got.Get(k) != (sums.AtVec(k) > 1e-9) {
					t.Fatalf("bit %d is %v for a sum of %v", k, got.Get(k), sums.AtVec(k))
				}
			}
		}
	}
}

func TestRidgeIsTheDenseFormula(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for _, patterns := range shapesOfPatterns(rng) {
		labels := randomVectors(rng, len(patterns), 9)
		x := columnsOf(patterns)
		penalty := 4 * 0.1 * 0.9 * float64(len(patterns)) / (0.8 * 0.8)
		var system, want mat.Dense
		system.Mul(x.T(), x)
		for p := range patterns {
			system.Set(p, p, system.At(p, p)+penalty)
		}
		if err := system.Inverse(&system); err != nil {
			t.Fatal(err)
		}
		want.Product(columnsOf(labels), &system, x.T())
		checkWeights(t, mustRidge(t, patterns, labels, 0.1), &want, rng)
	}
}

func TestLeastSquaresAgreesWithTheSingularValueDecomposition(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 7))
	for _, inputs := range shapesOfPatterns(rng) {
		targets := randomVectors(rng, len(inputs), 9)
		var svd mat.SVD
		if !svd.Factorize(columnsOf(inputs).T(), mat.SVDThin) {
			t.Fatal("no decomposition")
		}
		var transposed mat.Dense
		svd.SolveTo(&transposed, columnsOf(targets).T(), svd.Rank(1e-9))
		checkWeights(t, mustRidge(t, inputs, targets, 0), mat.DenseCopyOf(transposed.T()), rng)
	}
}

// The test solves the normal equations of every possible cue, each weighted by its probability.
func TestRidgeIsTheLeastSquaresMapOfNoisyCues(t *testing.T) {
	const (
		bits       = 8
		corruption = 0.15
	)
	rng := rand.New(rand.NewPCG(8, 8))
	for _, count := range []int{5, 20} {
		patterns := randomVectors(rng, count, bits)
		labels := randomVectors(rng, count, 3)
		cueByCue := mat.NewDense(bits, bits, nil)
		cueByLabel := mat.NewDense(bits, 3, nil)
		for number := range 1 << bits {
			cue := gf2.NewVector(bits)
			for i := range bits {
				cue.Set(i, number>>i&1 == 1)
			}
			x := mat.NewVecDense(bits, signs(cue))
			for p, pattern := range patterns {
				flips := float64(cue.Distance(pattern))
				probability := math.Pow(corruption, flips) * math.Pow(1-corruption, bits-flips)
				cueByCue.RankOne(cueByCue, probability, x, x)
				cueByLabel.RankOne(cueByLabel, probability, x, mat.NewVecDense(3, signs(labels[p])))
			}
		}
		var best mat.Dense
		if err := best.Solve(cueByCue, cueByLabel); err != nil {
			t.Fatal(err)
		}
		best.Scale(1-2*corruption, &best)
		checkWeights(t, mustRidge(t, patterns, labels, corruption), mat.DenseCopyOf(best.T()), rng)
	}
}

func TestReadOutMatchesTheClosedForm(t *testing.T) {
	const (
		rank       = 100
		targetBits = 20
		maps       = 10
	)
	rng := rand.New(rand.NewPCG(9, 9))
	for _, count := range []int{rank, 150, 400} {
		var overlaps []float64
		for range maps {
			inputs := randomVectors(rng, count, rank)
			targets := randomVectors(rng, count, targetBits)
			readOut := mustRidge(t, inputs, targets, 0)
			sum := 0.0
			for p, input := range inputs {
				sum += overlap(labelOf(t, readOut, input), targets[p])
			}
			overlaps = append(overlaps, sum/float64(count*targetBits))
		}
		mean, deviation := stat.MeanStdDev(overlaps, nil)
		standardError := deviation / math.Sqrt(maps)
		want := math.Erf(math.Sqrt(rank / (2 * float64(count-rank))))
		if math.Abs(mean-want) > 5*standardError {
			t.Errorf("%d inputs: overlap %.4f ± %.4f, want %.4f", count, mean, standardError, want)
		}
	}
}

// An input that occurs twice has sums of exactly zero where its two targets differ. With about as many
// inputs as bits, the rounding of those sums is at its worst.
func TestLeastSquaresBreaksTiesTowardsZero(t *testing.T) {
	const bits = 120
	rng := rand.New(rand.NewPCG(10, 10))
	for _, distinct := range slices.Repeat([]int{bits - 1, bits}, 5) {
		inputs := randomVectors(rng, distinct, bits)
		inputs = append(inputs, inputs[0])
		targets := randomVectors(rng, len(inputs), 40)
		got := labelOf(t, mustRidge(t, inputs, targets, 0), inputs[0])
		for k := range got.Len() {
			onInBoth := targets[0].Get(k) && targets[distinct].Get(k)
			if got.Get(k) != onInBoth {
				t.Fatalf("%d distinct inputs: bit %d is %v", distinct, k, got.Get(k))
			}
		}
	}
}

func TestRidgeRefusesBadInput(t *testing.T) {
	good := []gf2.Vector{gf2.NewVector(8), gf2.NewVector(8)}
	ragged := []gf2.Vector{gf2.NewVector(8), gf2.NewVector(5)}
	empty := []gf2.Vector{{}, {}}
	for _, test := range []struct {
		patterns, labels []gf2.Vector
		corruption       float64
		want             string
	}{
		{good, good, 0.5, "less than 0.5, not 0.5"},
		{good, good, -0.1, "not -0.1"},
		{good, good, math.NaN(), "not NaN"},
		{nil, nil, 0.1, "got 0 patterns"},
		{good, good[:1], 0, "2 patterns and 1 labels"},
		{ragged, good, 0.1, "pair 1: got a pattern of 5 bits"},
		{good, ragged, 0, "a label of 5"},
		{empty, good, 0, "at least one bit"},
	} {
		_, err := NewRidge(test.patterns, test.labels, test.corruption)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %q", err, test.want)
		}
	}
}
