package retrieval

import (
	"math"
	"math/rand/v2"
	"os"
	"testing"

	"example.com/acam/internal/patterns"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

func randomPatterns(count, bits int) []gf2.Vector {
	rng := seeded(1)
	stored := make([]gf2.Vector, count)
	for p := range stored {
		stored[p] = gf2.NewVector(bits)
		stored[p].Randomize(rng)
	}
	return stored
}

// fashionImages returns the first test images of Fashion-MNIST, by Xiao, Rasul and Vollgraf.
func fashionImages(t *testing.T, count int) []gf2.Vector {
	t.Helper()
	const path = "/usr/share/datasets/fashion-mnist/t10k-images-idx3-ubyte.gz"
	_, err := os.Stat(path)
	if err != nil && os.Getenv("ACAM_ALL_TESTS") == "" {
		t.Skip(err)
	}
	set, err := patterns.Read(path, count, math.NaN())
	if err != nil {
		t.Fatal(err)
	}
	return set.Patterns
}

func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it builds memories of full size")
	}
}

func ridgeFor(corruption float64) MapBuilder {
	return func(stored, labels []gf2.Vector) (*label.Map, error) {
		return label.NewRidge(stored, labels, corruption)
	}
}

// builders has a constructor for each memory, at its default size.
var builders = map[string]func([]gf2.Vector) (Memory, error){
	"hopfield":   func(stored []gf2.Vector) (Memory, error) { return NewHopfield(stored) },
	"projection": func(stored []gf2.Vector) (Memory, error) { return NewProjection(stored) },
	"dense":      func(stored []gf2.Vector) (Memory, error) { return NewDense(stored) },
	"mesh": func(stored []gf2.Vector) (Memory, error) {
		size := 1
		if len(stored) > 0 {
			size = MESHScaffoldSize(stored[0].Len(), len(stored))
		}
		return NewMESH(stored, size, ridgeFor(0.05), seeded(2))
	},
}

func build(t testing.TB, name string, stored []gf2.Vector) Memory {
	t.Helper()
	memory, err := builders[name](stored)
	if err != nil {
		t.Fatal(err)
	}
	return memory
}

func corrupted(pattern gf2.Vector, corruption float64, rng *rand.Rand) gf2.Vector {
	cue := pattern.Clone()
	for i := range cue.Len() {
		if rng.Float64() < corruption {
			cue.Flip(i)
		}
	}
	return cue
}

func recall(t testing.TB, memory Memory, cue gf2.Vector, rng *rand.Rand) gf2.Vector {
	t.Helper()
	output := gf2.NewVector(cue.Len())
	if err := memory.Recall(t.Context(), output, cue, rng); err != nil {
		t.Error(err)
	}
	return output
}

// overlapsOf recalls each pattern once, and returns the mean product of its bits with those of the output.
func overlapsOf(t *testing.T, memory Memory, stored []gf2.Vector, corruption float64) []float64 {
	t.Helper()
	rng := seeded(3)
	var overlaps []float64
	for _, pattern := range stored {
		output := recall(t, memory, corrupted(pattern, corruption, rng), rng)
		overlaps = append(overlaps, 1-2*float64(output.Distance(pattern))/float64(pattern.Len()))
	}
	return overlaps
}

func exactShare(overlaps []float64) float64 {
	exact := 0
	for _, overlap := range overlaps {
		if overlap == 1 {
			exact++
		}
	}
	return float64(exact) / float64(len(overlaps))
}
