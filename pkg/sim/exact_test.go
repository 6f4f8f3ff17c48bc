package sim

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

func TestReferenceFieldsMatchDenseWeights(t *testing.T) {
	rng := seeded(1)
	parity := must(network.NewParity(must(graph.Irregular().Draw(20, rng))))
	for _, net := range []*network.Network{parity, parity.WithInhibition(network.Background)} {
		d, state := newDense(net), net.NewState()
		state.Inputs.Randomize(rng)
		state.Hidden.Randomize(rng)
		e := NewReference(net, 0.5).(*reference)
		e.random.reseed(rng)
		e.load(state, Options{})
		for range 20 {
			e.update(300, 0, false)
			for neuron := range net.Neurons() {
				var got int
				if neuron < d.inputs {
					got = e.inputFields[neuron]
				} else {
					got = e.hidden[neuron-d.inputs].field()
				}
				if want := d.field(neuron, stateBits(state)); float64(got) != want {
					t.Fatalf("neuron %d has field %d, dense weights give %v", neuron, got, want)
				}
			}
			if got, want := net.Energy(state), d.energy(stateBits(state)); float64(got) != want {
				t.Fatalf("energy %d, dense weights give %v", got, want)
			}
		}
	}
}

// finalStates counts the states in which runs from one state end.
func finalStates(t *testing.T, net *network.Network, engine Engine, start, runs int, options Options) []float64 {
	t.Helper()
	counts, state, rng := make([]float64, 1<<net.Neurons()), net.NewState(), seeded(uint64(start))
	for range runs {
		setState(state, start)
		must(engine.Run(t.Context(), state, options, rng))
		counts[stateNumber(state)]++
	}
	return counts
}

// This is the test that the engines sample the paper's process: the distribution
// of the whole state, from arbitrary starts, on every kind of tiny network.
func TestStateDistributionMatchesExactChain(t *testing.T) {
	t.Parallel()
	rng := seeded(2)
	examples := 240
	if testing.Short() {
		examples = 20 // each is still tested as strictly
	}
	for example := range examples {
		net := randomTinyNetwork(rng)
		beta := []float64{cold, 0.6, cold, 2}[example%4]
		compareWithExactChain(t, example, net, beta, rng)
	}
}

// compareWithExactChain runs both engines on a tiny network, from a random start for a random time.
func compareWithExactChain(t *testing.T, example int, net *network.Network, beta float64, rng *rand.Rand) {
	t.Helper()
	d := newDense(net)
	exact := newChain(d, beta, paperTie)
	start := rng.IntN(1 << net.Neurons())
	if rng.IntN(2) == 0 { // a start nearer to those of a recall
		start &= 1<<d.inputs - 1 | 1<<rng.IntN(net.Neurons())
	}
	options := Options{
		ClampSweeps: float64(rng.IntN(3)),
		Sweeps:      []float64{1, 3, 8}[rng.IntN(3)],
		Held:        gf2.NewVector(d.inputs),
	}
	held := asInt(example%5 == 0)
	options.Held.Set(0, held == 1)
	for _, e := range engines {
		poisson := e.name == "fast"
		p := exact.evolve(exact.certain(start&^d.lost), options.ClampSweeps, 1<<d.inputs-1, poisson)
		p = exact.evolve(p, options.Sweeps, held, poisson)
		if z := misfit(finalStates(t, net, e.build(net, beta), start, 6000, options), p); !(z < sigmas) {
			t.Errorf("example %d, %s engine, beta %v: misfit of %.1f standard errors", example, e.name, beta, z)
		}
	}
}

// ring is a parity network of 14 neurons whose stable states are 0000, 0110, 1011
// and 1101.
func ring() *network.Network {
	return must(network.NewParity(must(graph.New(4, [][]int{{0, 1, 2}, {1, 2, 3}, {0, 3}}))))
}

// oneError returns the stable state 0110 of the ring with input 0 flipped.
func oneError(net *network.Network) (stored gf2.Vector, start int) {
	stored, state := gf2.FromBools([]bool{false, true, true, false}), net.NewState()
	net.Imprint(state, stored)
	state.Inputs.Flip(0)
	return stored, stateNumber(state)
}

func TestExactChainExposesWrongTieRules(t *testing.T) {
	t.Parallel()
	net := ring()
	_, start := oneError(net)
	for _, e := range engines {
		counts := finalStates(t, net, e.build(net, cold), start, 20000, Options{Sweeps: 4})
		for _, tie := range []float64{0, 0.4, paperTie, 1} {
			exact := newChain(newDense(net), cold, tie)
			z := misfit(counts, exact.evolve(exact.certain(start), 4, 0, e.name == "fast"))
			if (z < sigmas) != (tie == paperTie) {
				t.Errorf("%s engine against a chain that changes at a tie with probability %v: misfit %.1f", e.name, tie, z)
			}
		}
	}
}

// The outcome and time of a recall belong to the last input flip. Whether a flip
// is the last follows from the chance of never flipping again.
func TestRecallRateAndTimeMatchExactChain(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := ring()
	stored, start := oneError(net)
	exact := newChain(newDense(net), cold, paperTie)
	const inputs, storedNumber = 4, 0b0110

	final := make([]float64, len(exact.flip))
	for state := storedNumber; state < len(final); state += 1 << inputs {
		final[state] = 1
	}
	for range 3000 {
		for state := storedNumber; state < len(final); state += 1 << inputs {
			change := 0.0
			for neuron, flip := range exact.flip[state] {
				change += flip * (final[state^1<<neuron] - final[state])
			}
			final[state] += change / float64(exact.neurons)
		}
	}
	var wantRate, wantTime float64
	p := exact.certain(start)
	for step := 1; step < 400*exact.neurons; step++ {
		for state, mass := range p {
			for input := 0; input < inputs && mass > 0; input++ {
				last := mass * exact.flip[state][input] / float64(exact.neurons) * final[state^1<<input]
				wantRate += last
				wantTime += last * float64(step) / float64(exact.neurons)
			}
		}
		p = exact.step(p, 0)
	}
	if wantRate < 0.2 || wantRate > 0.95 {
		t.Fatalf("a recovery rate of %v makes this a weak test", wantRate)
	}

	for _, e := range engines {
		engine, state, rng := e.build(net, cold), net.NewState(), seeded(3)
		var rate, time sample
		for range 20000 {
			setState(state, start)
			result := must(engine.Run(t.Context(), state, Options{Sweeps: 1e6, StopAtRest: true}, rng))
			recovered := result.Outcome(net, state.Inputs, stored) == Recovered
			rate.add(float64(asInt(recovered)))
			if recovered {
				time.add(result.LastFlip)
			}
		}
		if math.Abs(rate.mean()-wantRate) > sigmas*rate.standardError() {
			t.Errorf("%s: recovered %.4f, exactly %.4f", e.name, rate.mean(), wantRate)
		}
		if want := wantTime / wantRate; math.Abs(time.mean()-want) > sigmas*time.standardError() {
			t.Errorf("%s: recall time %.3f, exactly %.3f", e.name, time.mean(), want)
		}
	}
}

func TestEquilibriumIsBoltzmann(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := ring()
	d := newDense(net)
	for _, beta := range []float64{1, 1.8} {
		p, partition := make([]float64, 1<<net.Neurons()), 0.0
		for state := range p {
			p[state] = math.Exp(-beta * d.energy(numberBits(state)))
			partition += p[state]
		}
		for state := range p {
			p[state] /= partition
		}
		for _, e := range engines {
			// Each run is long enough to forget the stable state that it starts near.
			if z := misfit(finalStates(t, net, e.build(net, beta), 0, 4000, Options{Sweeps: 150 * beta}), p); !(z < sigmas) {
				t.Errorf("%s engine at beta %v: misfit of %.1f standard errors", e.name, beta, z)
			}
		}
	}
}

func TestDriftLawMatchesMatrixExponential(t *testing.T) {
	for _, m := range []int{2, 3, 4, 6, 12} {
		c := driftChains[m]()
		states, indexOf := len(c.states), map[*driftState]int{}
		for i := range c.states {
			indexOf[&c.states[i]] = i
		}
		for _, elapsed := range []float64{0.05, 0.7, 3, 40} {
			generator := mat.NewDense(states, states, nil)
			for from, a := range c.states {
				for to, b := range c.states {
					if change := a.members ^ b.members; change != 0 && change&(change-1) == 0 {
						generator.Set(from, to, elapsed/2)
						generator.Set(from, from, generator.At(from, from)-elapsed/2)
					}
				}
			}
			var kernel mat.Dense
			kernel.Exp(generator)
			for _, from := range []int{0, states - 1} {
				var r random
				r.reseed(seeded(4))
				counts := make([]float64, states)
				for range 100000 {
					counts[indexOf[c.states[from].after(elapsed, &r)]]++
				}
				if z := misfit(counts, kernel.RawRowView(from)); !(z < sigmas) {
					t.Errorf("m = %d, time %v, from state %d: misfit of %.1f standard errors", m, elapsed, from, z)
				}
			}
		}
	}
}
