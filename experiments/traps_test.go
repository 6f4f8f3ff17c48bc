package experiments

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// The judge of all three searches is the exact engine, started from every pattern.
func TestTrapsMinimaAndNearestStatesAgreeWithTheEngine(t *testing.T) {
	const n = 10
	sizes := map[int]bool{}
	for seed := range uint64(24) {
		rng := rand.New(rand.NewPCG(seed, 0))
		inputs, _ := graph.Constant(3 + int(seed%3))
		nodes, _ := graph.Fill(1, 7)
		g, err := graph.Ensemble{InputDegrees: inputs, NodeDegrees: nodes, Ratio: 0.85 + 0.15*float64(seed%7)}.Draw(n, rng)
		if err != nil {
			t.Fatal(err)
		}
		net, _ := network.NewParity(g)
		engine, state, pattern, cue := sim.New(net, math.Inf(1)), net.NewState(), gf2.NewVector(n), gf2.NewVector(n)
		cue.Randomize(rng)
		want, smallest, least := minimaRow{}, 0, n
		for number := range 1 << n {
			for i := range n {
				pattern.Set(i, number>>i&1 == 1)
			}
			net.Imprint(state, pattern)
			if result, _ := engine.Run(t.Context(), state, sim.Options{ClampSweeps: 100, StopAtRest: true}, rng); !result.AtRest {
				continue
			}
			if smallest == 0 || pattern.Count() < smallest {
				smallest = pattern.Count()
			}
			if net.Unsatisfied(pattern) == 0 {
				want.StableStates, least = want.StableStates+1, min(least, cue.Distance(pattern))
			} else {
				want.Minima++
			}
		}
		sizes[smallest] = true
		if got := countMinima(t.Context(), g); got.Minima != want.Minima || got.StableStates != want.StableStates || got.BarrierTotal < got.Minima {
			t.Errorf("seed %d: got %+v, want %+v", seed, got, want)
		}
		if trap := smallestTrap(t.Context(), g, n); len(trap) != smallest || smallestTrap(t.Context(), g, smallest-1) != nil {
			t.Errorf("seed %d: got the trap %v, want one of %d", seed, trap, smallest)
		}
		if got := leastDistance(cue, basisOf(g.ParityChecks().NullSpace(), n)); got != least {
			t.Errorf("seed %d: the nearest state is %d away, not %d", seed, least, got)
		}
	}
	if len(sizes) < 3 {
		t.Errorf("the smallest traps had only the sizes %v", sizes)
	}
}

func TestCapacityCountsSynapsesAndDuplicates(t *testing.T) {
	g, _ := graph.New(4, [][]int{{0, 1, 2}, {2, 3}, {2, 1, 0}, {}})
	if row := uncounted(g, nil); row.Synapses != 2*(12+6)+4+1 || row.DuplicateNodes != 1 || row.Neurons != 4+10 {
		t.Errorf("got %+v", row)
	}
}
