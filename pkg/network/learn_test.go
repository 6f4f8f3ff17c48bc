package network

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// The neurons see the very patterns that Learn draws, by replaying its stream.
func TestNeuronsLearnWhatTheShortcutLearns(t *testing.T) {
	t.Parallel()
	rng := seeded(1)
	degrees := []int{2, 3, 4, 5, 6, 8}
	if !testing.Short() {
		degrees = append(degrees, 12) // this one takes seconds
	}
	var nodes [][]int
	for _, degree := range degrees {
		nodes = append(nodes, rng.Perm(14)[:degree])
	}
	g := must(graph.New(14, nodes))
	net, _, _ := Learn(g, seeded(2))
	for node := range g.Nodes() {
		want := net.Permitted(node).Configurations()
		neurons := must(NewLearningNode(len(nodes[node])))
		patterns, pattern := seeded(2), gf2.NewVector(14)
		var got []uint32
		for extra := 0; extra < 300; {
			pattern.Randomize(patterns)
			if step := neurons.Present(g.Fragment(node, pattern), rng); step.Learned {
				configuration, _ := neurons.Preferred(step.Active)
				got = append(got, configuration)
			}
			if len(got) >= len(want) || !slices.Equal(got, want[:len(got)]) {
				extra++
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("degree %d: the neurons learned %v, the shortcut %v", len(nodes[node]), got, want)
		}
	}
}

func TestLearnedSetsAreSeparatedAndComplete(t *testing.T) {
	rng := seeded(3)
	g := must(graph.Regular().Draw(120, rng))
	net, first, _ := Learn(g, rng)
	if net.Unsatisfied(first) != 0 {
		t.Error("the first pattern is not stable")
	}
	var sizes []float64
	for node := range g.Nodes() {
		set := net.Permitted(node)
		sizes = append(sizes, float64(len(set.Configurations())))
		for c := range uint32(1 << 12) {
			hasNeighbour := false
			for k := range 12 {
				hasNeighbour = hasNeighbour || set.Contains(c^1<<k)
			}
			if set.Contains(c) == hasNeighbour {
				t.Fatalf("node %d: configuration %012b is permitted beside another, or could still be learned", node, c)
			}
		}
	}
	checkMean(t, "configurations of a node of degree 12", sizes, 868, 0.5)
}

func TestCountMatchesEnumerationAndRank(t *testing.T) {
	rng := seeded(4)
	for range 20 {
		g := must(graph.Ensemble{InputDegrees: must(graph.Constant(2)), NodeDegrees: must(graph.Geometric(0.5, 3, 7))}.Draw(12, rng))
		learned, _, _ := Learn(g, rng)
		var want uint64
		pattern := gf2.NewVector(12)
		for code := uint(1); code <= 1<<12; code++ { // in Gray order
			if learned.Unsatisfied(pattern) == 0 {
				want++
			}
			pattern.Flip(min(bits.TrailingZeros(code), 11))
		}
		if got := must(learned.CountStableStates(t.Context())); got != want {
			t.Errorf("counted %d learned states, enumeration finds %d", got, want)
		}
		if got := must(must(NewParity(g)).CountStableStates(t.Context())); got != 1<<g.ParityChecks().NullSpace().Dimension() {
			t.Errorf("counted %d parity states, which the rank contradicts", got)
		}
	}
}

// Eq. 2 assumes independent nodes, so here each is trained on its own patterns.
func TestExpectedCountHoldsForSeparatelyTrainedNodes(t *testing.T) {
	rng := seeded(5)
	g := must(graph.Ensemble{InputDegrees: must(graph.Constant(3)), NodeDegrees: must(graph.Constant(6))}.Draw(16, rng))
	var ratios []float64
	for range 500 {
		sets := make([]*Permitted, g.Nodes())
		for node := range sets {
			trained, _, _ := Learn(g, rng)
			sets[node] = trained.Permitted(node)
		}
		net := must(New(g, sets))
		ratios = append(ratios, float64(must(net.CountStableStates(t.Context())))/math.Exp2(net.ExpectedLog2States()))
	}
	checkMean(t, "count over expectation", ratios, 1, 0)
}
