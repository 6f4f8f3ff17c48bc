package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"example.com/acam/internal/star"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// With all other inputs held, the exact engine simulates the star itself. If the rates are right,
// the input has flipped after one correlation time as often as a chain of two states has.
func TestCoarseRatesAreThoseOfTheExactStar(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	for _, c := range []struct {
		degrees           []int
		unsatisfied, runs int
		beta              float64
	}{{[]int{5, 5, 5, 5}, 2, 20000, cold}, {[]int{6, 4, 3, 6, 2}, 4, 40000, cold}, {[]int{4, 5, 6}, 3, 20000, 3.5}, {[]int{3, 4, 5, 3, 4, 5, 4}, 6, 20000, cold}} {
		var nodes [][]int
		var links, reverse []star.Link
		n := 1
		for j, degree := range c.degrees {
			nodes = append(nodes, []int{0})
			for ; len(nodes[j]) < degree; n++ {
				nodes[j] = append(nodes[j], n)
			}
			links, reverse = append(links, star.Link{Degree: degree, Unsatisfied: j < c.unsatisfied}), append(reverse, star.Link{Degree: degree, Unsatisfied: j >= c.unsatisfied})
		}
		net, word, held := must(network.NewParity(must(graph.New(n, nodes)))), gf2.NewVector(n), gf2.FromBools(slices.Repeat([]bool{true}, n))
		held.Flip(0)
		for _, node := range nodes[:c.unsatisfied] {
			word.Flip(node[1])
		}
		forth, back := star.At(c.beta).Rate(links), star.At(c.beta).Rate(reverse)
		engine, state, rng := NewFast(net, c.beta), net.NewState(), seeded(1)
		var flipped sample
		for range c.runs {
			net.Imprint(state, word)
			must(engine.Run(t.Context(), state, Options{ClampSweeps: 30, Sweeps: 1 / (forth + back), Held: held}, rng))
			flipped.add(float64(state.Inputs.Bit(0)))
		}
		if want := -math.Expm1(-1) * forth / (forth + back); math.Abs(flipped.mean()-want) > sigmas*flipped.standardError() {
			t.Errorf("%+v: flipped in %.4f ± %.4f of the runs, but the rates give %.4f", c, flipped.mean(), flipped.standardError(), want)
		}
	}
}

func TestCoarseInputsHaveTheirBoltzmannLaw(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := must(network.NewParity(must(graph.New(5, [][]int{{0, 1, 2}, {1, 2, 3}, {0, 3}, {3}})))) // input 4 has no nodes
	d := newDense(net)
	for _, beta := range []float64{0, 0.7, 2} {
		p, counts := make([]float64, 1<<5), make([]float64, 1<<5)
		for state := range 1 << net.Neurons() {
			p[state%len(p)] += math.Exp(-beta * float64(d.energy(numberBits(state))))
		}
		floats.Scale(1/floats.Sum(p), p)
		engine, state, rng := newCoarse(net, beta), network.State{Inputs: gf2.NewVector(5)}, seeded(1)
		for range 20000 {
			must(engine.Run(t.Context(), state, Options{Sweeps: 20 + 60*beta}, rng))
			counts[stateNumber(state)]++
		}
		if z := misfit(counts, p); !(z < sigmas) {
			t.Errorf("beta %v: misfit of %.1f standard errors", beta, z)
		}
	}
}

func TestCoarseRecallsAsTheExactEngineDoes(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	net := parityFromFile(t, "irregular-100.alist")
	for beta, trials := range map[float64]int{cold: 4000, 4.2: 300} {
		agreeInTallies(t, newRecall(t, net, NewFast, beta).tally(trials, 8, 3000), newRecall(t, net, newCoarse, beta).tally(20000, 8, 3000))
	}
}

func TestCoarseKeepsTheContractOfAnEngine(t *testing.T) {
	r := newRecall(t, parityFromFile(t, "irregular-100.alist"), newCoarse, cold)
	var ends []string
	for _, seed := range []uint64{1, 2, 1} {
		r.rng, r.errors = seeded(seed), graph.NewSubset(r.net.Graph())
		r.corrupt(10)
		held, cue := gf2.NewVector(100), r.state.Inputs.Clone()
		held.Flip(int(r.errors.Members()[0]))
		result := r.run(Options{Sweeps: 1e6, Held: held, OnFlip: func(_ float64, input int) {
			if cue.Flip(input); held.Get(input) {
				t.Error("a held input flipped")
			}
		}})
		if ends = append(ends, fmt.Sprint(result, cue)); cue.Distance(r.state.Inputs) != 0 {
			t.Error("the flips do not lead to the final state")
		}
		if later := r.run(Options{Sweeps: 1e6, Held: held}); result.AtRest != (later.LastFlip == 0) {
			t.Errorf("%+v was followed by %+v", result, later)
		}
	}
	if ends[0] != ends[2] {
		t.Error("the engine remembers its last run")
	}
	ctx, cancel := context.WithCancel(t.Context())
	_, err := newCoarse(r.net, 1).Run(ctx, r.state, Options{Sweeps: 1e15, OnFlip: func(float64, int) { cancel() }}, r.rng)
	if _, refusal := newCoarse(r.net, -1).Run(t.Context(), r.state, Options{}, r.rng); !errors.Is(err, context.Canceled) || refusal == nil {
		t.Errorf("got %v after cancellation, and %v for a negative beta", err, refusal)
	}
	cancel()
}

func TestCoarseClockRunsAtTheRateOfTheStar(t *testing.T) {
	const trials = 100000
	g, rng := parityFromFile(t, "irregular-100.alist").Graph(), seeded(1)
	engine, state, held := NewCoarse(g, cold), network.State{Inputs: gf2.NewVector(100)}, gf2.FromBools(slices.Repeat([]bool{true}, 100))
	held.Flip(0)
	var links []star.Link
	for _, node := range g.NodesOf(0) {
		links = append(links, star.Link{Degree: len(g.InputsOf(int(node))), Unsatisfied: true})
	}
	waited := 0.0
	for range trials {
		state.Inputs.Set(0, true)
		waited += must(engine.Run(t.Context(), state, Options{Sweeps: 1e9, Held: held}, rng)).LastFlip
	}
	// The waits are exponential, so their deviation is their mean.
	if ratio := waited / trials * star.At(cold).Rate(links); math.Abs(ratio-1) > sigmas/math.Sqrt(trials) {
		t.Errorf("a lone error waits %.3f times as long as its rate says", ratio)
	}
}
