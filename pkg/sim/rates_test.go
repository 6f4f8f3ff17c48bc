package sim

import (
	"math"
	"math/bits"
	"testing"

	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// The test of random tiny networks finds a wrong move, but not a rate that is off by a few
// percent. Here each kind of move gets a network in which it dominates, a time at which the
// state depends most on its rate, and enough runs to measure that to about half a percent.
func TestEachKindOfMoveHasItsExactRate(t *testing.T) {
	t.Parallel()
	single := func(degree int, permitted ...uint32) *network.Network {
		g := must(graph.New(degree, [][]int{[]int{0, 1, 2, 3}[:degree]}))
		if permitted == nil {
			return must(network.NewParity(g))
		}
		return must(network.New(g, []*network.Permitted{must(network.NewPermitted(degree, permitted))}))
	}
	for _, c := range []struct {
		name           string
		net            *network.Network
		beta           float64
		inputs, hidden int
		options        Options
		runs           int
	}{
		{"a spark fades, and another takes its place", single(4), 1.8, 0, 0b11, Options{ClampSweeps: 1.5}, 1_000_000},
		{"a spark appears", single(4), 2.5, 0, 0b1, Options{ClampSweeps: 0.7}, 300_000},
		{"a stray neuron switches off", single(3), cold, 0, 0b11, Options{ClampSweeps: 1}, 100_000},
		{"a neuron climbs by two", single(3, 0, 7), 0.7, 0, 0b1, Options{ClampSweeps: 1.5}, 500_000},
		{"an input climbs", single(2, 0), 1, 0, 0b1, Options{Sweeps: 1}, 200_000},
		{"an input waits for a drifting node", single(3), cold, 1, 0b1, Options{Sweeps: 1}, 300_000},
		{"a neighbour leaves the match", single(3, 0, 1, 2), cold, 0, 0b11, Options{ClampSweeps: 2}, 200_000},
		{"a neighbour flickers", single(3).WithInhibition(network.Background), cold, 1, 0b111, Options{ClampSweeps: 1}, 300_000},
		{"a crowd thins out", single(3), cold, 0, 0b1111, Options{ClampSweeps: 0.7}, 100_000},
	} {
		inputs := c.net.Graph().Inputs()
		start, exact := c.inputs|c.hidden<<inputs, newChain(newDense(c.net), c.beta, paperTie)
		p := exact.evolve(exact.evolve(exact.certain(start), c.options.ClampSweeps, 1<<inputs-1, true), c.options.Sweeps, 0, true)
		counts := finalStates(t, c.net, NewFast(c.net, c.beta), start, c.runs, c.options)
		// The observables are the changes of each neuron, of all inputs, and of all hidden neurons.
		masks := []int{1<<inputs - 1, -1 << inputs}
		for neuron := range c.net.Neurons() {
			masks = append(masks, 1<<neuron)
		}
		for _, mask := range masks {
			var got, want, squares float64
			for state := range p {
				changes := float64(bits.OnesCount(uint((state ^ start) & mask)))
				got, want, squares = got+changes*counts[state]/float64(c.runs), want+changes*p[state], squares+changes*changes*p[state]
			}
			if se := math.Sqrt((squares - want*want) / float64(c.runs)); math.Abs(got-want) > sigmas*se+1e-9 {
				t.Errorf("%s: the neurons %b changed %.4f times, but exactly %.4f ± %.4f", c.name, mask, got, want, se)
			}
		}
	}
}

// At infinite temperature, half of an input's updates flip it.
func TestASweepIsOneUpdatePerNeuron(t *testing.T) {
	const sweeps = 50_000
	net := ring()
	for _, e := range engines {
		flips := 0.0
		must(e.build(net, 0).Run(t.Context(), net.NewState(), Options{Sweeps: sweeps, OnFlip: func(float64, int) { flips++ }}, seeded(1)))
		if want := float64(net.Graph().Inputs()) * sweeps / 2; math.Abs(flips-want) > sigmas*math.Sqrt(want) {
			t.Errorf("%s engine: %v flips, want %v", e.name, flips, want)
		}
	}
}
