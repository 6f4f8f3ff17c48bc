package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// tally summarises many trials.
type tally struct {
	outcomes                    [TimedOut + 1]sample
	recallTime, time, distances sample
}

func (r *recall) tally(trials, flips int, sweeps float64) tally {
	var t tally
	for range trials {
		outcome, time := r.trial(flips, sweeps)
		for o := range t.outcomes {
			t.outcomes[o].add(float64(asInt(Outcome(o) == outcome)))
		}
		if outcome == Recovered {
			t.recallTime.add(time)
		}
		t.time.add(time)
		t.distances.add(float64(r.state.Inputs.Distance(r.stored)))
	}
	return t
}

func agreeInTallies(t *testing.T, a, b tally) {
	t.Helper()
	for o := range a.outcomes {
		agree(t, Outcome(o).String(), a.outcomes[o], b.outcomes[o])
	}
	agree(t, "simulated time", a.time, b.time)
	agree(t, "final errors", a.distances, b.distances)
	if min(a.recallTime.n, b.recallTime.n) > 10 {
		agree(t, "recall time", a.recallTime, b.recallTime)
	}
}

// The expected rates come from D-Wave's sampler (docs/engines.md), and the times guard against
// regressions. The error of both is taken to be that of 1000 trials.
func TestRecallMatchesDWavesSampler(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := parityFromFile(t, "irregular-100.alist")
	for _, want := range []struct {
		flips      int
		rate, time float64
	}{{4, 0.92, 665}, {8, 0.46, 1308}} {
		t.Run(fmt.Sprint(want.flips, " flips"), func(t *testing.T) {
			t.Parallel()
			reference := newRecall(t, net, NewReference, cold).tally(150, want.flips, 3000)
			fast := newRecall(t, net, NewFast, cold).tally(4000, want.flips, 3000)
			agreeInTallies(t, reference, fast)
			for _, got := range []tally{reference, fast} {
				for _, c := range []struct {
					got  sample
					want float64
				}{{got.outcomes[Recovered], want.rate}, {got.recallTime, want.time}} {
					if se := math.Sqrt(c.got.variance() * (1/c.got.n + 1./1000)); math.Abs(c.got.mean()-c.want) > sigmas*se {
						t.Errorf("got %.4g from %v trials, want %v with standard error %.2g", c.got.mean(), c.got.n, c.want, se)
					}
				}
			}
		})
	}
}

func TestEnginesAgreeOnEveryVariant(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	small := must(graph.Irregular().Draw(24, seeded(5)))
	parity := must(network.NewParity(small))
	learned, first, _ := network.Learn(small, seeded(6))
	weak, planted, _ := network.NewWeak(small, 0.85, seeded(7))
	for _, c := range []struct {
		name   string
		net    *network.Network
		stored gf2.Vector
		beta   float64
		flips  int
	}{
		{"learned", learned, first, cold, 3},
		{"weak", weak, planted, cold, 2},
		{"weak and warm", weak, planted, 4, 2},
		{"background", parity.WithInhibition(network.Background), gf2.NewVector(24), cold, 1},
		{"background and warm", parity.WithInhibition(network.Background), gf2.NewVector(24), 3, 1},
		{"beta 3.5", parity, gf2.NewVector(24), 3.5, 2},
		{"beta 4.5", parity, gf2.NewVector(24), 4.5, 2},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			run := func(build engineBuilder, trials int) tally {
				r := newRecall(t, c.net, build, c.beta)
				r.space, r.stored = nil, c.stored
				return r.tally(trials, c.flips, 400)
			}
			agreeInTallies(t, run(NewReference, 400), run(NewFast, 1200))
		})
	}
}

func TestEnginesAgreeInTimeAtFiniteTemperature(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := parityFromFile(t, "irregular-100.alist")
	stages := []float64{2, 30, 300}
	var energies, distances [2][3]sample
	for k, e := range engines {
		r := newRecall(t, net, e.build, 4)
		for range 250 {
			r.corrupt(5)
			r.state.Hidden.Randomize(r.rng)
			for stage, sweeps := range stages {
				r.run(Options{Sweeps: sweeps})
				energies[k][stage].add(float64(net.Energy(r.state)))
				distances[k][stage].add(float64(r.state.Inputs.Distance(r.stored)))
			}
		}
	}
	for stage := range stages {
		agree(t, fmt.Sprint("energy at stage ", stage), energies[0][stage], energies[1][stage])
		agree(t, fmt.Sprint("distance at stage ", stage), distances[0][stage], distances[1][stage])
	}
}

// Large networks are recalled from the zero state, to avoid finding the null space.
func TestZeroStateIsLikeAnyOtherInParityNetworks(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := parityFromFile(t, "irregular-100.alist")
	random, zero := newRecall(t, net, NewFast, cold), newRecall(t, net, NewFast, cold)
	zero.space = nil
	agreeInTallies(t, random.tally(3000, 7, 3000), zero.tally(3000, 7, 3000))
}

func TestEnergyNeverRises(t *testing.T) {
	net := must(network.NewParity(must(graph.Irregular().Draw(20, seeded(8)))))
	oneStep := 1 / float64(net.Neurons())
	for _, e := range engines {
		r := newRecall(t, net, e.build, cold)
		for _, interval := range []float64{oneStep, 0.3} {
			r.corrupt(3)
			r.state.Hidden.Randomize(r.rng)
			start := net.Energy(r.state)
			for energy, steps := start, 0; steps < 3000; steps++ {
				r.run(Options{Sweeps: interval})
				next := net.Energy(r.state)
				if next > energy {
					t.Fatalf("%s engine: energy rose from %d to %d", e.name, energy, next)
				}
				energy = next
			}
			if net.Energy(r.state) == start {
				t.Errorf("%s engine: energy never fell", e.name)
			}
		}
	}
}

func TestStableStatesStayPut(t *testing.T) {
	net := parityFromFile(t, "irregular-100.alist")
	for _, e := range engines {
		r, seen := newRecall(t, net, e.build, cold), map[string]bool{}
		for range 20 {
			r.corrupt(0)
			seen[r.stored.String()] = true
			hidden := r.state.Hidden.Clone()
			result := r.run(Options{Sweeps: 50})
			if result != (Result{AtRest: true}) || r.state.Inputs.Distance(r.stored)+r.state.Hidden.Distance(hidden) != 0 {
				t.Fatalf("%s engine left a stable state: %+v", e.name, result)
			}
		}
		if len(seen) < 10 {
			t.Errorf("only %d distinct stable states were tried", len(seen))
		}
	}
}

func TestStuckMeansThatNoInputFlipsAgain(t *testing.T) {
	net := parityFromFile(t, "irregular-100.alist")
	r, judge := newRecall(t, net, NewFast, cold), NewReference(net, cold)
	for stuck := 0; stuck < 5; {
		if outcome, _ := r.trial(12, 1e5); outcome != Stuck {
			continue
		}
		stuck++
		if result := must(judge.Run(t.Context(), r.state, Options{Sweeps: 2000}, r.rng)); result != (Result{AtRest: true}) {
			t.Errorf("the reference engine moved on from a stuck state: %+v", result)
		}
	}
}

func TestRunDependsOnlyOnItsArguments(t *testing.T) {
	net := parityFromFile(t, "irregular-100.alist")
	for _, e := range engines {
		for _, beta := range []float64{cold, 4} {
			r := newRecall(t, net, e.build, beta)
			var ends [2]string
			for k := range ends {
				r.rng, r.errors = seeded(9), graph.NewSubset(net.Graph())
				r.corrupt(10)
				ends[k] = fmt.Sprint(r.run(Options{Sweeps: 300}), r.state)
			}
			if ends[0] != ends[1] {
				t.Errorf("%s engine at beta %v remembers its last run", e.name, beta)
			}
		}
	}
}

func TestTrialsDoNotAllocate(t *testing.T) {
	for _, beta := range []float64{cold, 4.5} {
		r := newRecall(t, parityFromFile(t, "irregular-100.alist"), NewFast, beta)
		if allocations := testing.AllocsPerRun(50, func() { r.trial(8, 1000) }); allocations != 0 {
			t.Errorf("beta %v: %v allocations a trial", beta, allocations)
		}
	}
}

func TestRunRefusesBadArgumentsAndStopsWhenCancelled(t *testing.T) {
	net := ring()
	for _, e := range engines {
		engine := e.build(net, 1)
		for _, options := range []Options{{Sweeps: -1}, {Sweeps: math.NaN()}, {ClampSweeps: cold}, {Held: gf2.NewVector(3)}} {
			if _, err := engine.Run(t.Context(), net.NewState(), options, seeded(1)); err == nil {
				t.Errorf("%s engine accepted %+v", e.name, options)
			}
		}
		if _, err := engine.Run(t.Context(), network.State{}, Options{}, seeded(1)); err == nil {
			t.Errorf("%s engine accepted a foreign state", e.name)
		}
		ctx, cancel := context.WithCancel(t.Context())
		_, err := engine.Run(ctx, net.NewState(), Options{Sweeps: 1e15, OnFlip: func(float64, int) { cancel() }}, seeded(1))
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("%s engine: got %v after cancellation", e.name, err)
		}
	}
}
