package retrieval

import (
	"context"
	"errors"
	"sync"
	"testing"

	"example.com/acam/pkg/gf2"
)

func TestEveryMemoryCorrectsAFewPatterns(t *testing.T) {
	stored := randomPatterns(8, 300)
	for name := range builders {
		exact := exactShare(overlapsOf(t, build(t, name, stored), stored, 0.1))
		if exact != 1 {
			t.Errorf("%s recalled a share of %v", name, exact)
		}
	}
}

func TestSynapsesAreCountedInEachDirection(t *testing.T) {
	stored := randomPatterns(30, 100)
	for name, want := range map[string]int{
		"hopfield":   100 * 99,
		"projection": 100 * 99,
		"dense":      2 * 100 * 30,
		"mesh":       2 * 42 * (100 + 18), // 9912 is the nearest to 9900
	} {
		got := build(t, name, stored).Synapses()
		if got != want {
			t.Errorf("%s has %d synapses, want %d", name, got, want)
		}
	}
}

func TestConcurrentRecallsEqualSeparateOnes(t *testing.T) {
	stored := randomPatterns(40, 100)
	for name := range builders {
		memory := build(t, name, stored)
		var group sync.WaitGroup
		cues := make([]gf2.Vector, len(stored))
		outputs := make([]gf2.Vector, len(stored))
		for p, pattern := range stored {
			cues[p] = corrupted(pattern, 0.2, seeded(uint64(p)))
			group.Go(func() { outputs[p] = recall(t, memory, cues[p], seeded(4)) })
		}
		group.Wait()
		for p, pattern := range stored {
			cue := corrupted(pattern, 0.2, seeded(uint64(p)))
			if !cues[p].Equal(cue) {
				t.Errorf("%s changed cue %d", name, p)
			}
			if !outputs[p].Equal(recall(t, memory, cue, seeded(4))) {
				t.Errorf("%s gave two outputs for cue %d", name, p)
			}
		}
	}
}

func TestBadInputIsRefused(t *testing.T) {
	short := gf2.NewVector(5)
	long := gf2.NewVector(6)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, builder := range builders {
		for _, stored := range [][]gf2.Vector{nil, {gf2.NewVector(0)}, {short, long}} {
			if _, err := builder(stored); err == nil {
				t.Errorf("%s stored %v", name, stored)
			}
		}
		memory := build(t, name, []gf2.Vector{short})
		if err := memory.Recall(t.Context(), short.Clone(), long, seeded(1)); err == nil {
			t.Errorf("%s took a long cue", name)
		}
		if err := memory.Recall(t.Context(), long, short, seeded(1)); err == nil {
			t.Errorf("%s took a long output", name)
		}
		if err := memory.Recall(cancelled, short.Clone(), short, seeded(1)); !errors.Is(err, context.Canceled) {
			t.Errorf("%s gave %v after it was cancelled", name, err)
		}
	}
	if _, err := NewMESH([]gf2.Vector{short}, 0, ridgeFor(0), seeded(1)); err == nil {
		t.Error("MESH took an empty scaffold")
	}
}

func BenchmarkMemories(b *testing.B) {
	stored := randomPatterns(200, 784)
	for _, name := range []string{"hopfield", "projection", "dense", "mesh"} {
		b.Run(name+"/build", func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				build(b, name, stored)
			}
		})
		b.Run(name+"/recall", func(b *testing.B) {
			memory := build(b, name, stored)
			rng := seeded(1)
			cue := corrupted(stored[0], 0.05, rng)
			for b.Loop() {
				recall(b, memory, cue, rng)
			}
		})
	}
}
