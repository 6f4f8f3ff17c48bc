package experiments

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// restingPatterns is the judge of the three searches below. It starts the exact engine from every
// pattern of a tiny parity network, and returns those at which it is at rest.
func restingPatterns(t *testing.T, net *network.Network, rng *rand.Rand) (stable, stuck []gf2.Vector) {
	t.Helper()
	inputs := net.Graph().Inputs()
	engine := sim.New(net, math.Inf(1))
	state := net.NewState()
	options := sim.Options{ClampSweeps: sim.EquilibrationSweeps, StopAtRest: true}
	for number := range 1 << inputs {
		pattern := vectorOf(number, inputs)
		net.Imprint(state, pattern)
		result := must(engine.Run(t.Context(), state, options, rng))
		if !result.AtRest {
			continue
		}
		if net.Unsatisfied(pattern) == 0 {
			stable = append(stable, pattern)
		} else {
			stuck = append(stuck, pattern)
		}
	}
	return stable, stuck
}

// tinyGraph draws a graph whose degrees and number of nodes vary with the seed.
func tinyGraph(inputs int, seed uint64, rng *rand.Rand) *graph.Bipartite {
	ensemble := graph.Ensemble{
		InputDegrees: must(graph.Constant(3 + int(seed%3))),
		NodeDegrees:  must(graph.Fill(1, 7)),
		Ratio:        0.85 + 0.15*float64(seed%7),
	}
	return must(ensemble.Draw(inputs, rng))
}

// fewestErrors returns the fewest ones in a pattern other than the zero state, or 0 if there is no other.
func fewestErrors(patterns []gf2.Vector) int {
	fewest := 0
	for _, pattern := range patterns {
		ones := pattern.Count()
		if ones > 0 && (fewest == 0 || ones < fewest) {
			fewest = ones
		}
	}
	return fewest
}

func TestTrapsMinimaAndNearestStatesAgreeWithTheEngine(t *testing.T) {
	const inputs = 10
	trapSizes := map[int]bool{}
	for seed := range uint64(24) {
		rng := rand.New(rand.NewPCG(seed, 0))
		g := tinyGraph(inputs, seed, rng)
		cue := randomVector(inputs, rng)
		stable, stuck := restingPatterns(t, must(network.NewParity(g)), rng)

		row := must(countMinima(t.Context(), g))
		if row.StableStates != len(stable) || row.Minima != len(stuck) || row.BarrierTotal < row.Minima {
			t.Errorf("seed %d: got %+v, want %d stable states and %d minima", seed, row, len(stable), len(stuck))
		}

		trapSize := fewestErrors(slices.Concat(stable, stuck))
		trapSizes[trapSize] = true
		if trap := smallestTrap(t.Context(), g, inputs); len(trap) != trapSize {
			t.Errorf("seed %d: got the trap %v, want one of %d", seed, trap, trapSize)
		}
		if trap := smallestTrap(t.Context(), g, trapSize-1); trap != nil {
			t.Errorf("seed %d: got the trap %v, but none has fewer errors than %d", seed, trap, trapSize)
		}

		wantDistance := inputs
		for _, state := range stable {
			wantDistance = min(wantDistance, cue.Distance(state))
		}
		basis := basisOf(g.ParityChecks().NullSpace(), inputs)
		if got := distanceToNearestState(cue, basis); got != wantDistance {
			t.Errorf("seed %d: the nearest state is %d away, not %d", seed, wantDistance, got)
		}
	}
	if len(trapSizes) < 3 {
		t.Errorf("the smallest traps had only the sizes %v", trapSizes)
	}
}
