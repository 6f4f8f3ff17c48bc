package baseline

import (
	"cmp"
	"math"
	"testing"

	"example.com/acam/pkg/gf2"
)

// The retrieval phase ends near a load of 0.14.
func TestHopfieldHoldsFewerPatternsThanItsCapacityButNotMore(t *testing.T) {
	const n = 1000
	rng := seeded(1)
	for count, want := range map[int]bool{100: true, 220: false} {
		patterns := make([]gf2.Vector, count)
		for i := range patterns {
			patterns[i] = withErrors(n, n/2, seeded(uint64(i)))
		}
		net, retrieved := must(NewHopfield(patterns)), 0
		for _, pattern := range patterns[:30] {
			state := pattern.Clone()
			before := net.Energy(state)
			if must(net.Run(t.Context(), state, 100, rng)); net.Energy(state) > before {
				t.Errorf("%d patterns: the energy rose", count)
			}
			if state.Distance(pattern) <= n/20 {
				retrieved++
			}
		}
		if retrieved > 15 != want {
			t.Errorf("%d patterns: retrieved %d of 30", count, retrieved)
		}
	}
}

func TestCliqueFieldsMatchExplicitWeights(t *testing.T) {
	const vertices, k = 10, 5
	net, rng := must(NewClique(vertices, k)), seeded(2)
	if got := math.Exp2(net.Log2States()); net.Neurons() != 45 || math.Abs(got-252) > 1e-9 {
		t.Fatalf("%d neurons and %v states, want 45 and 252", net.Neurons(), got)
	}
	state := gf2.NewVector(45)
	for range 20 {
		state.Randomize(rng)
		must(net.Run(t.Context(), state, 1, rng))
		for e, a := range net.ends {
			field := -1.0
			for f, b := range net.ends {
				if e != f && state.Get(f) && (a[0] == b[0] || a[0] == b[1] || a[1] == b[0] || a[1] == b[1]) {
					field += 2. / (3*k - 5)
				}
			}
			if want := field * (3*k - 5) * (1 - 2*float64(state.Bit(e))); net.gain(e) != cmp.Compare(math.Round(want), 0) {
				t.Fatalf("neuron %d: gain %d, want the sign of %v", e, net.gain(e), want)
			}
		}
	}
}

func TestCliquesAreStableAndAttract(t *testing.T) {
	net, rng := must(NewClique(64, 32)), seeded(3)
	memory := gf2.NewVector(net.Neurons())
	for _, flips := range []int{0, 0, 40, 40} {
		net.Sample(memory, rng)
		state := withErrors(net.Neurons(), flips, rng)
		state.Xor(memory)
		result := must(net.Run(t.Context(), state, 100, rng))
		if memory.Count() != 32*31/2 || !result.AtRest || state.Distance(memory) != 0 || (result.Time == 0) != (flips == 0) {
			t.Errorf("%d flips: %+v, %d from the memory", flips, result, state.Distance(memory))
		}
	}
}
