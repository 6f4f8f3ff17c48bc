package baseline

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// plainLeaders counts every input's nodes afresh, and lists the free inputs with the largest positive excess.
func plainLeaders(g *graph.Bipartite, constraints Constraints, word, held gf2.Vector) []int32 {
	var leaders []int32
	largest := 1
	for input := range g.Inputs() {
		excess := 0
		for _, node := range g.NodesOf(input) {
			if constraints.Permits(int(node), g.Fragment(int(node), word)) {
				excess--
			} else {
				excess++
			}
		}
		if held.Get(input) || excess < largest {
			continue
		}
		if excess > largest {
			largest, leaders = excess, nil
		}
		leaders = append(leaders, int32(input))
	}
	return leaders
}

// permitsIf is a constraint that is the same at every node.
type permitsIf func(configuration uint32) bool

func (p permitsIf) Permits(_ int, configuration uint32) bool { return p(configuration) }

var (
	evenParity      = permitsIf(func(configuration uint32) bool { return bits.OnesCount32(configuration)%2 == 0 })
	multipleOfThree = permitsIf(func(configuration uint32) bool { return configuration%3 == 0 })
)

func TestGreedyChoosesAmongTheInputsWithTheLargestExcess(t *testing.T) {
	const mostFlips = 40
	g, rng := readGraph("../../testdata/irregular-100.alist"), seeded(11)
	for _, constraints := range []Constraints{evenParity, multipleOfThree} {
		decoder := NewGreedy(g, constraints)
		for errorCount := range 30 {
			word, held := withErrors(100, errorCount, rng), withErrors(100, 10, rng)
			decoder.load(word, held)
			for range mostFlips {
				got := slices.Sorted(slices.Values(decoder.ranking.leaders()))
				want := plainLeaders(g, constraints, word, held)
				if !slices.Equal(got, want) {
					t.Fatalf("the leaders in %v are %v, not %v", word, want, got)
				}
				if len(want) == 0 {
					break
				}
				decoder.flip(want[rng.IntN(len(want))])
			}
		}
	}
}

// plainGreedy is greedy flipping on parity constraints, with a search of all inputs before each flip.
func plainGreedy(g *graph.Bipartite, word gf2.Vector, rng *rand.Rand) {
	noneHeld := gf2.NewVector(word.Len())
	for {
		leaders := plainLeaders(g, evenParity, word, noneHeld)
		if len(leaders) == 0 {
			return
		}
		word.Flip(int(leaders[rng.IntN(len(leaders))]))
	}
}

func TestGreedyRecoversAsOftenAsPlainSearch(t *testing.T) {
	const trials = 600
	g, rng := readGraph("../../testdata/irregular-100.alist"), seeded(12)
	decoder := NewGreedy(g, nil)
	var fastRecovered, plainRecovered float64
	for range trials {
		fast := withErrors(100, 9, rng)
		plain := fast.Clone()
		result := must(decoder.Run(t.Context(), fast, gf2.Vector{}, 1000, rng))
		plainGreedy(g, plain, rng)
		if result.AtRest && fast.Count() == 0 {
			fastRecovered++
		}
		if plain.Count() == 0 {
			plainRecovered++
		}
	}
	checkRates(t, "recovered", fastRecovered, trials, plainRecovered, trials)
}

// Any of the three inputs of one unsatisfied node can satisfy it, and each is updated at rate 1.
func TestGreedyBreaksTiesFairlyAndAtRateOne(t *testing.T) {
	const trials, inputs = 30_000, 3
	decoder, rng := NewGreedy(must(graph.New(inputs, [][]int{{0, 1, 2}})), nil), seeded(13)
	var corrected, totalTime float64
	for range trials {
		word := gf2.NewVector(inputs)
		word.Flip(0)
		totalTime += must(decoder.Run(t.Context(), word, gf2.Vector{}, 1000, rng)).Time
		if word.Count() == 0 {
			corrected++
		}
	}
	checkRates(t, "corrected", corrected, trials, trials/inputs, trials)
	if math.Abs(inputs*totalTime/trials-1) > 5/math.Sqrt(trials) {
		t.Errorf("the mean wait is %v sweeps, not a third", totalTime/trials)
	}
}

// Of the inputs of a Hamming code, only the wrong one has all the unsatisfied nodes and no others.
func TestGreedyCorrectsEverySingleHammingError(t *testing.T) {
	for _, checks := range []int{3, 4, 5} {
		g := must(graph.Hamming(checks))
		decoder := NewGreedy(g, nil)
		for wrong := range g.Inputs() {
			word := gf2.NewVector(g.Inputs())
			word.Flip(wrong)
			must(decoder.Run(t.Context(), word, gf2.Vector{}, 1000, seeded(17)))
			if word.Count() != 0 {
				t.Errorf("an error in input %d became %v", wrong, word)
			}
		}
	}
}

func TestGreedyStopsWhereNothingIsPermitted(t *testing.T) {
	const limit = 50
	nothing := permitsIf(func(uint32) bool { return false })
	decoder, word := NewGreedy(must(graph.New(1, [][]int{{0}})), nothing), gf2.NewVector(1)
	result := must(decoder.Run(t.Context(), word, gf2.Vector{}, limit, seeded(14)))
	if result.AtRest || result.Time == 0 || result.Time > limit {
		t.Errorf("with a limit of %d sweeps: %+v", limit, result)
	}

	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := decoder.Run(cancelled, word, gf2.Vector{}, math.Inf(1), seeded(14))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled run gave %v", err)
	}
}

func TestGreedyDoesNotAllocate(t *testing.T) {
	g, rng := readGraph("../../testdata/irregular-100.alist"), seeded(15)
	decoder, cue, word := NewGreedy(g, nil), withErrors(100, 12, rng), gf2.NewVector(100)
	allocations := testing.AllocsPerRun(1, func() {
		word.CopyFrom(cue)
		must(decoder.Run(t.Context(), word, gf2.Vector{}, 1000, rng))
	})
	if allocations != 0 {
		t.Errorf("a run makes %v allocations", allocations)
	}
}

// The work for each edge is constant, so its time grows only as the graph outgrows the caches.
func BenchmarkGreedy(b *testing.B) {
	for _, n := range []int{1000, 10_000, 100_000} {
		b.Run(fmt.Sprint("n=", n), func(b *testing.B) {
			rng := seeded(16)
			g := must(graph.Irregular().Draw(n, rng))
			decoder, cue, word := NewGreedy(g, nil), withErrors(n, n/10, rng), gf2.NewVector(n)
			b.ReportAllocs()
			for b.Loop() {
				word.CopyFrom(cue)
				must(decoder.Run(b.Context(), word, gf2.Vector{}, math.Inf(1), rng))
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*g.Edges()), "ns/edge")
		})
	}
}
