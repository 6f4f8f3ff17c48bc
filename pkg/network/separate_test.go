package network_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

func ring(t *testing.T) *graph.Bipartite {
	t.Helper()
	g, err := graph.New(10, [][]int{{0, 1, 2, 3, 4}, {2, 3, 4, 5, 6}, {5, 6, 7, 8, 9}, {7, 8, 9, 0, 1}, {}})
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestSeparateLearningMeetsEq2AndSharedLearningExceedsIt(t *testing.T) {
	const networks = 3000
	g, rng := ring(t), rand.New(rand.NewPCG(1, 1))
	excess := func(learn func() (*network.Network, error)) (deviations float64) {
		var ratios []float64
		for range networks {
			net, err := learn()
			if err != nil {
				t.Fatal(err)
			}
			count, _ := net.CountStableStates(t.Context())
			ratios = append(ratios, float64(count)/math.Exp2(net.ExpectedLog2States()))
		}
		mean, deviation := stat.MeanStdDev(ratios, nil)
		return (mean - 1) / deviation * math.Sqrt(networks)
	}
	separate := excess(func() (*network.Network, error) { return network.LearnSeparately(g, rng) })
	shared := excess(func() (net *network.Network, err error) { net, _, err = network.Learn(g, rng); return net, err })
	if math.Abs(separate) > 5 || shared < 5 {
		t.Errorf("counts exceed Eq. 2 by %.1f standard errors if separate, and %.1f if shared", separate, shared)
	}
}

func TestPresentedStatesAreTheStableOnesAmongThePatternsDrawn(t *testing.T) {
	g := ring(t)
	for seed := range uint64(50) {
		source := rand.NewPCG(seed, 0)
		net, presented, _ := network.LearnShared(g, rand.New(source))
		var want []gf2.Vector
		replay, pattern := rand.NewPCG(seed, 0), gf2.NewVector(10)
		for pattern.Randomize(rand.New(replay)); *replay != *source; pattern.Randomize(rand.New(replay)) {
			if net.Unsatisfied(pattern) == 0 && !slices.ContainsFunc(want, pattern.Equal) {
				want = append(want, pattern.Clone())
			}
		}
		if !slices.EqualFunc(presented, want, gf2.Vector.Equal) {
			t.Fatalf("got %v, want %v", presented, want)
		}
	}
}

func TestPlantedPatternIsAmongTheStatesVisited(t *testing.T) {
	g, rng, pattern := ring(t), rand.New(rand.NewPCG(1, 1)), gf2.NewVector(10)
	for range 50 {
		pattern.Randomize(rng)
		net, _ := network.LearnSeparately(g, rng)
		planted, visits := net.Plant(pattern, rng), 0
		err := planted.VisitStableStates(t.Context(), func(state gf2.Vector) {
			if planted.Unsatisfied(state) > 0 {
				t.Fatalf("%v is not stable", state)
			} else if state.Equal(pattern) {
				visits++
			}
		})
		if err != nil || visits != 1 || planted.ExpectedLog2States() != net.ExpectedLog2States() {
			t.Fatalf("the pattern was visited %d times, with error %v", visits, err)
		}
	}
}
