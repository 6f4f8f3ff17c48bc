package pairing

import (
	"math/rand/v2"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

const (
	labelBits   = 4
	evenStates  = 8 // of labelBits bits
	patternBits = 1000
)

// pairEveryEvenState uses up all the stable states of one parity node, so many draws must be repeats.
func pairEveryEvenState() *Pairs {
	rng := rand.New(rand.NewPCG(1, 1))
	parityNode := gf2.Sparse{Columns: labelBits, Rows: [][]int32{{0, 1, 2, 3}}}
	randomPattern := func(int) gf2.Vector {
		pattern := gf2.NewVector(patternBits)
		pattern.Randomize(rng)
		return pattern
	}
	return Draw(Request{
		Count:     evenStates,
		States:    parityNode.NullSpace(),
		LabelBits: labelBits,
		Pattern:   randomPattern,
	}, rng)
}

func TestEachPatternGetsAStableStateOfItsOwn(t *testing.T) {
	pairs := pairEveryEvenState()
	if len(pairs.Labels) != evenStates || len(pairs.Patterns) != evenStates {
		t.Fatalf("got %d labels and %d patterns", len(pairs.Labels), len(pairs.Patterns))
	}
	for want, state := range pairs.Labels {
		if state.Count()%2 != 0 {
			t.Errorf("the label %v is not stable", state)
		}
		if got, found := pairs.IndexOf(state); !found || got != want {
			t.Errorf("label %d is taken for label %d", want, got)
		}
	}
	odd := gf2.FromBools([]bool{true, false, false, false})
	if index, found := pairs.IndexOf(odd); found {
		t.Errorf("an unstable state is taken for label %d", index)
	}
}

func TestBothMapsSendLongRandomPatternsToTheirLabels(t *testing.T) {
	pairs := pairEveryEvenState()
	for name, learn := range map[string]func() (*label.Map, error){
		"Hebbian":       pairs.HebbianMap,
		"pseudoinverse": pairs.PseudoinverseMap,
	} {
		mapping, err := learn()
		if err != nil {
			t.Fatal(err)
		}
		for i, pattern := range pairs.Patterns {
			got := gf2.NewVector(labelBits)
			if err := mapping.Apply(got, pattern); err != nil {
				t.Fatal(err)
			}
			if !got.Equal(pairs.Labels[i]) {
				t.Errorf("the %s map sends pattern %d to %v, not %v", name, i, got, pairs.Labels[i])
			}
		}
	}
}
