package baseline

import (
	"math/rand/v2"
	"testing"

	"example.com/acam/pkg/gf2"
)

func TestTunedCliqueCorrectsWhatTheUsualOneCannot(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	c, _ := NewClique(256, 128)
	recovers := func() bool {
		memory := gf2.NewVector(c.Neurons())
		c.Sample(memory, rng)
		state := memory.Clone()
		for _, neuron := range rng.Perm(c.Neurons())[:c.Neurons()*24/100] {
			state.Flip(neuron)
		}
		_, err := c.Run(t.Context(), state, 100, rng)
		return err == nil && state.Equal(memory)
	}
	usual := recovers()
	if c.TuneFor(0.24); usual || !recovers() {
		t.Errorf("the usual weight recovers: %v; or the tuned one does not", usual)
	}
	if small, _ := NewClique(4, 4); small.Synapses() != 12 {
		t.Errorf("the six edges of a tetrahedron meet in 12 pairs, not %d", small.Synapses())
	}
}
