package graph

import (
	"math/bits"
	"math/rand/v2"
	"strings"
	"testing"
)

func sharedNodes(g *Bipartite) (most int) {
	pairs := map[[2]int32]int{}
	for node := range g.Nodes() {
		for k, a := range g.InputsOf(node) {
			for _, b := range g.InputsOf(node)[:k] {
				pairs[[2]int32{a, b}]++
				most = max(most, pairs[[2]int32{a, b}])
			}
		}
	}
	return most
}

func TestGirth6KeepsTheDegreesAndLeavesNoTwoNodesShared(t *testing.T) {
	for seed := range uint64(20) {
		e, n := Irregular(), 100+10*int(seed)
		if seed%4 == 0 {
			e, n = Regular(), 480
		}
		plain, _ := e.Draw(n, rand.New(rand.NewPCG(seed, 0)))
		e.Girth = 6
		g, err := e.Draw(n, rand.New(rand.NewPCG(seed, 0)))
		if err != nil {
			t.Fatal(err)
		}
		if sharedNodes(plain) < 2 || sharedNodes(g) != 1 {
			t.Errorf("inputs share up to %d nodes, and %d with girth 6", sharedNodes(plain), sharedNodes(g))
		}
		for i := range g.Nodes() {
			if len(g.NodesOf(i)) != len(plain.NodesOf(i)) || len(g.InputsOf(i)) != len(plain.InputsOf(i)) {
				t.Fatalf("a degree at %d has changed", i)
			}
		}
	}
	e := Regular()
	e.Girth = 6
	for n, want := range map[int]string{48: "too few", 132: "turned up"} {
		if _, err := e.Draw(n, rand.New(rand.NewPCG(1, 1))); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("n = %d: got %v, want %s", n, err, want)
		}
	}
}

func TestCensusAgreesWithTryingEverySubset(t *testing.T) {
	const n = 14
	inputs, _ := Constant(3)
	nodes, _ := Fill(2, 4)
	for seed := range uint64(12) {
		g, _ := Ensemble{InputDegrees: inputs, NodeDegrees: nodes, Ratio: 1.2}.Draw(n, rand.New(rand.NewPCG(seed, 0)))
		var masks [n]uint
		for input := range masks {
			for _, node := range g.NodesOf(input) {
				masks[input] |= 1 << node
			}
		}
		size, want := 2+int(seed%4), 0
		for set := uint(1); set < 1<<n; set++ {
			reached, touched := set&-set, uint(0)
			for pass := 0; pass < size && bits.OnesCount(set) <= size; pass++ {
				for input, mask := range masks {
					if reached>>input&1 == 1 || set>>input&1 == 1 && mask&touched != 0 {
						reached, touched = reached|1<<input, touched|mask
					}
				}
			}
			if reached == set && 4*bits.OnesCount(touched) <= 9*bits.OnesCount(set) {
				want++
			}
		}
		if got, err := g.CountPoorlyExpanding(t.Context(), size, 0.75); got != want || err != nil {
			t.Errorf("seed %d: got %d and %v, want %d", seed, got, err, want)
		}
	}
}
