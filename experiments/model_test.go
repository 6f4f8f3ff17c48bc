package experiments

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

func TestABareGraphAnswersAsItsParityNetworkDoes(t *testing.T) {
	const inputs = 40
	rng := rand.New(rand.NewPCG(1, 1))
	g := must(graph.Irregular().Draw(inputs, rng))
	bare := model{graph: g}
	full := model{graph: g, net: must(network.NewParity(g))}
	if bare.neurons() != full.neurons() {
		t.Errorf("%v neurons, want %v", bare.neurons(), full.neurons())
	}
	if math.Abs(bare.expectedLog2States()-full.expectedLog2States()) > 1e-9 {
		t.Errorf("2^%v expected states, want 2^%v", bare.expectedLog2States(), full.expectedLog2States())
	}
	for range 20 {
		pattern := randomVector(inputs, rng)
		if got, want := bare.unsatisfied(pattern), full.unsatisfied(pattern); got != want {
			t.Errorf("%v leaves %d nodes unsatisfied, want %d", pattern, got, want)
		}
	}
}
