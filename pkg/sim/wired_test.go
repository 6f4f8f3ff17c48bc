package sim

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// damages is heavy enough to change a tiny network. The last noise turns some inhibition into excitation.
var damages = []network.Damage{
	{WeightNoise: 0.2},
	{SynapseLoss: 0.25},
	{NeuronLoss: 0.3},
	{WeightNoise: 0.1, SynapseLoss: 0.2, SpareInhibition: true},
	{SynapseLoss: 0.1, NeuronLoss: 0.1},
	{WeightNoise: 0.01},
	{WeightNoise: 1, SynapseLoss: 0.1, NeuronLoss: 0.1},
}

func TestDamagedStateDistributionMatchesExactChain(t *testing.T) {
	t.Parallel()
	rng := seeded(5)
	betas := []float64{cold, 0.6, 2, 5}
	examples := len(damages) * len(betas)
	if testing.Short() {
		examples = len(damages)
	}
	for example := range examples {
		net := randomTinyNetwork(rng).WithDamage(damages[example%len(damages)], rng)
		compareWithExactChain(t, example, net, betas[example%len(betas)], rng)
	}
}

// The comparison must be sharp enough to tell the right chain from its near neighbours.
func TestExactChainExposesWrongDamage(t *testing.T) {
	t.Parallel()
	const beta, noise, sweeps = 2, 0.2, 4
	node := must(network.NewParity(must(graph.New(3, [][]int{{0, 1, 2}, {0, 1}}))))
	noisy := func(size float64) *network.Network {
		return node.WithDamage(network.Damage{WeightNoise: size}, seeded(1))
	}
	chains := map[string]chain{
		"right":      newChain(newDense(noisy(noise)), beta, paperTie),
		"less noisy": newChain(newDense(noisy(0.7*noise)), beta, paperTie),
		"colder":     newChain(newDense(noisy(noise)), 1.1*beta, paperTie),
	}
	for _, e := range engines {
		counts := finalStates(t, node, e.build(noisy(noise), beta), 1, 30000, Options{Sweeps: sweeps})
		for name, exact := range chains {
			z := misfit(counts, exact.evolve(exact.certain(1), sweeps, 0, e.name == "fast"))
			if (z < sigmas) != (name == "right") {
				t.Errorf("%s engine against the %s chain: misfit %.1f", e.name, name, z)
			}
		}
	}
}

// canFlipAnInput searches the exact chain for a path from a state to the flip of an input outside the mask held.
func canFlipAnInput(exact chain, inputs, held, state int, seen map[int]bool) bool {
	seen[state] = true
	for neuron, flip := range exact.flip[state] {
		next := state ^ 1<<neuron
		if flip == 0 || held>>neuron&1 == 1 || seen[next] {
			continue
		}
		if neuron < inputs || canFlipAnInput(exact, inputs, held, next, seen) {
			return true
		}
	}
	return false
}

func TestDamagedRestMatchesExactChain(t *testing.T) {
	rng := seeded(6)
	verdicts := map[bool]int{}
	for example := range 70 {
		net := randomTinyNetwork(rng).WithDamage(damages[example%len(damages)], rng)
		d, state := newDense(net), net.NewState()
		exact := newChain(d, cold, paperTie)
		held := example % 2
		options := Options{Held: gf2.NewVector(d.inputs), StopAtRest: true}
		options.Held.Set(0, held == 1)
		for _, e := range engines {
			engine := e.build(net, cold)
			for run := range 40 {
				setState(state, rng.IntN(1<<net.Neurons()))
				options.Sweeps = float64(run % 4)
				got := must(engine.Run(t.Context(), state, options, rng)).AtRest
				if got == canFlipAnInput(exact, d.inputs, held, stateNumber(state), map[int]bool{}) {
					t.Fatalf("example %d, %s engine: at rest is %v in state %b", example, e.name, got, stateNumber(state))
				}
				verdicts[got]++
			}
		}
	}
	if min(verdicts[true], verdicts[false]) < 500 {
		t.Errorf("the verdicts %v make this a weak test", verdicts)
	}
}

// No flip may be missed: after any run, each neuron's bin must bound the rate that explicit weights give it.
func TestDamagedFieldsAreExactAndRatesBounded(t *testing.T) {
	rng := seeded(7)
	parity := must(network.NewParity(must(graph.Irregular().Draw(12, rng))))
	for _, damage := range damages {
		for _, beta := range []float64{0, 2, 5} {
			net := parity.WithDamage(damage, rng)
			d, state := newDense(net), net.NewState()
			e := NewFast(net, beta).(*wiredFast)
			for range 5 {
				state.Inputs.Randomize(rng)
				must(e.Run(t.Context(), state, Options{Sweeps: 10}, rng))
				checkFieldsAndBounds(t, e, d, state)
				if got, want := net.RealEnergy(state), d.energy(stateBits(state)); got != want {
					t.Fatalf("%+v: energy %v, dense weights give %v", damage, got, want)
				}
			}
		}
	}
}

// Strong noise makes some lateral weights positive. A neuron with such a weight speeds up a neighbour.
func TestRatesStayBoundedWhenNeuronsExciteEachOther(t *testing.T) {
	rng := seeded(10)
	for range 30 {
		net := ring().WithDamage(network.Damage{WeightNoise: 1}, rng)
		d, state := newDense(net), net.NewState()
		e := NewFast(net, 2).(*wiredFast)
		for range 50 {
			net.Imprint(state, gf2.NewVector(d.inputs))
			must(e.Run(t.Context(), state, Options{Sweeps: 2}, rng))
			checkFieldsAndBounds(t, e, d, state)
		}
	}
}

// This tests the clock: in equilibrium, the inputs flip at a rate that the Boltzmann law fixes.
func TestDamagedFlipRateMatchesExactChain(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const beta, sweeps = 1, 1000
	net := ring().WithDamage(network.Damage{WeightNoise: 0.2, SynapseLoss: 0.1}, seeded(1))
	d := newDense(net)
	var flux, partition float64
	for state, flips := range newChain(d, beta, paperTie).flip {
		weight := math.Exp(-beta * d.energy(numberBits(state)))
		partition += weight
		for _, flip := range flips[:d.inputs] {
			flux += weight * flip
		}
	}
	for _, e := range engines {
		engine, state, rng := e.build(net, beta), net.NewState(), seeded(2)
		must(engine.Run(t.Context(), state, Options{Sweeps: sweeps}, rng))
		var rate sample
		for range 300 {
			count := 0.0
			must(engine.Run(t.Context(), state, Options{Sweeps: sweeps, OnFlip: func(float64, int) { count++ }}, rng))
			rate.add(count / sweeps)
		}
		if want := flux / partition; math.Abs(rate.mean()-want) > sigmas*rate.standardError() {
			t.Errorf("%s engine: %.4f flips a sweep, exactly %.4f", e.name, rate.mean(), want)
		}
	}
}

func checkFieldsAndBounds(t *testing.T, e *wiredFast, d dense, state network.State) {
	t.Helper()
	for j := range e.nodes {
		e.absorbGuest(int32(j))
	}
	for neuron, cell := range e.neurons {
		if e.isFixed[neuron] {
			continue
		}
		if want := d.field(neuron, stateBits(state)); cell.field != want {
			t.Fatalf("neuron %d has field %v, dense weights give %v", neuron, cell.field, want)
		}
		rate := 1 / (1 + math.Exp(e.beta*cell.cost()))
		if bound := binRates[e.queue.inputs[neuron].bin]; rate > bound {
			t.Fatalf("neuron %d has rate %v, above its bound %v", neuron, rate, bound)
		}
	}
}

func TestFlipRuleIsTheLogisticFunction(t *testing.T) {
	rule := newFlipRule(2)
	for cost := -15.0; cost < 15; cost += 0.0037 {
		p := 1 / (1 + math.Exp(2*cost))
		above := p * (1 + 1e-9)
		if !rule.flips(cost, p*(1-1e-9)) || above < 1 && rule.flips(cost, above) {
			t.Fatalf("at cost %v the probability of a flip is not %v", cost, p)
		}
	}
}

func TestEnginesAgreeOnDamagedRecall(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	parity := must(network.NewParity(must(graph.Irregular().Draw(30, seeded(8)))))
	for _, c := range []struct {
		damage network.Damage
		beta   float64
	}{
		{network.Damage{WeightNoise: 0.05}, 4},
		{network.Damage{SynapseLoss: 0.01, NeuronLoss: 0.05}, cold},
	} {
		net := parity.WithDamage(c.damage, seeded(9))
		var flips, energy [2]sample
		for i, e := range engines {
			r := newRecall(t, net, e.build, c.beta)
			for range 300 {
				count := 0.0
				r.corrupt(3)
				r.run(Options{ClampSweeps: 10, Sweeps: 40, OnFlip: func(float64, int) { count++ }})
				flips[i].add(count)
				energy[i].add(net.RealEnergy(r.state))
			}
		}
		agree(t, "input flips", flips[0], flips[1])
		agree(t, "final energy", energy[0], energy[1])
	}
}

func TestDamagedRunsRepeatAndDoNotAllocate(t *testing.T) {
	net := parityFromFile(t, "irregular-100.alist").WithDamage(network.Damage{SynapseLoss: 0.01}, seeded(1))
	for _, e := range engines {
		for _, beta := range []float64{cold, 4} {
			used, fresh := newRecall(t, net, e.build, beta), newRecall(t, net, e.build, beta)
			if allocations := testing.AllocsPerRun(2, func() { used.trial(8, 50) }); allocations > 0 {
				t.Errorf("%s engine at beta %v: %v allocations in a trial", e.name, beta, allocations)
			}
			veteran := used.engine
			used = newRecall(t, net, func(*network.Network, float64) Engine { return veteran }, beta)
			used.trial(8, 50)
			fresh.trial(8, 50)
			if !used.state.Inputs.Equal(fresh.state.Inputs) || !used.state.Hidden.Equal(fresh.state.Hidden) {
				t.Errorf("%s engine at beta %v: a run depends on those before it", e.name, beta)
			}
		}
	}
}

// Without the test for rest, these runs would never end.
func TestDamagedRunsStopAtRestOrWhenCancelled(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	net := parityFromFile(t, "irregular-100.alist").WithDamage(network.Damage{WeightNoise: 0.001}, seeded(1))
	endless := Options{Sweeps: 1e15, StopAtRest: true}
	for _, e := range engines {
		r := newRecall(t, net, e.build, cold)
		r.corrupt(4)
		if !r.run(endless).AtRest {
			t.Errorf("%s engine: a cold, noisy network did not freeze", e.name)
		}
		if _, err := e.build(net, 5).Run(cancelled, r.state, endless, r.rng); !errors.Is(err, context.Canceled) {
			t.Errorf("%s engine: a cancelled run gave %v", e.name, err)
		}
	}
}

func TestImpossibleDamageIsRefused(t *testing.T) {
	net := ring().WithDamage(network.Damage{SynapseLoss: 2}, seeded(1))
	for _, e := range engines {
		_, err := e.build(net, cold).Run(t.Context(), net.NewState(), Options{}, seeded(1))
		if err == nil || !strings.Contains(err.Error(), "outside 0 to 1") {
			t.Errorf("%s engine gave %v", e.name, err)
		}
	}
}
