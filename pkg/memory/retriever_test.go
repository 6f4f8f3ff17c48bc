package memory

import (
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"example.com/acam/pkg/gf2"
)

func randomPatterns(count, bits int, rng *rand.Rand) [][]bool {
	patterns := make([][]bool, count)
	for i := range patterns {
		patterns[i] = random(bits, rng)
	}
	return patterns
}

func TestRetrieverGivesBackOnlyItsOwnPatterns(t *testing.T) {
	const bits = 300
	rng := rand.New(rand.NewPCG(1, 1))
	for _, count := range []int{1, 20} {
		patterns := randomPatterns(count, bits, rng)
		r := must(NewRetriever(must(NewLabeller(t.Context(), patterns, Options{Ridge: 0.1}))))
		for i, pattern := range patterns {
			got, err := r.Retrieve(t.Context(), noisy(pattern, 0.1, rng))
			if !slices.Equal(got, pattern) {
				t.Errorf("pattern %d of %d did not come back: %v", i, count, err)
			}
		}
		for range 4 {
			got, err := r.Retrieve(t.Context(), random(bits, rng))
			if got != nil || !errors.Is(err, ErrNotRecognised) {
				t.Errorf("a foreign cue among %d patterns gave %v and %v", count, got, err)
			}
		}
	}
}

// numbersIn counts the numbers that can be reached from a value, in unexported fields too.
func numbersIn(value reflect.Value) int {
	total := 0
	switch value.Kind() {
	case reflect.Pointer, reflect.Interface:
		if !value.IsNil() {
			total = numbersIn(value.Elem())
		}
	case reflect.Struct:
		for i := range value.NumField() {
			total += numbersIn(value.Field(i))
		}
	case reflect.Slice, reflect.Array:
		for i := range value.Len() {
			total += numbersIn(value.Index(i))
		}
	case reflect.Map:
		for _, element := range value.Seq2() {
			total += numbersIn(element)
		}
	default:
		total = 1
	}
	return total
}

func TestRetrieverHoldsOnlyWeights(t *testing.T) {
	const (
		bits         = 128
		weights      = 2 * bits * leastInputs
		mostSettings = 20 // such as lengths and the tolerance
	)
	rng := rand.New(rand.NewPCG(2, 2))
	for _, count := range []int{1, 30} {
		r := must(NewRetriever(must(NewLabeller(t.Context(), randomPatterns(count, bits, rng), Options{}))))
		networkOfNoPatterns := must(New(labelBits, 0))
		beyondNetwork := numbersIn(reflect.ValueOf(r)) - numbersIn(reflect.ValueOf(networkOfNoPatterns))
		if beyondNetwork < weights || beyondNetwork > weights+mostSettings {
			t.Errorf("with %d patterns it holds %d numbers, for %d weights", count, beyondNetwork, weights)
		}
	}
}

func TestRetrieverIsExactUpToTheInputsOfItsNetwork(t *testing.T) {
	if testing.Short() {
		t.Skip("it learns a thousand patterns")
	}
	const bits = 640
	rng := rand.New(rand.NewPCG(3, 3))
	for _, count := range []int{leastInputs, 600} {
		patterns := randomPatterns(count, bits, rng)
		r := must(NewRetriever(must(NewLabeller(t.Context(), patterns, Options{}))))
		var overlaps []float64
		for _, pattern := range patterns[:40] {
			got := gf2.FromBools(must(r.Retrieve(t.Context(), pattern)))
			overlaps = append(overlaps, 1-2*float64(got.Distance(gf2.FromBools(pattern)))/bits)
		}
		mean, deviation := stat.MeanStdDev(overlaps, nil)
		standardError := deviation / math.Sqrt(float64(len(overlaps)))
		want := math.Erf(math.Sqrt(leastInputs / (2 * float64(count-leastInputs))))
		if math.Abs(mean-want) > 5*standardError {
			t.Errorf("%d patterns: overlap %.4f ± %.4f, want %.4f", count, mean, standardError, want)
		}
	}
}
