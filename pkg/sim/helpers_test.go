package sim

import (
	"math"
	"math/rand/v2"
	"path/filepath"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

type engineBuilder func(*network.Network, float64) Engine

var engines = []struct {
	name  string
	build engineBuilder
}{{"reference", NewReference}, {"fast", NewFast}}

func newCoarse(net *network.Network, beta float64) Engine { return NewCoarse(net.Graph(), beta) }

var cold = math.Inf(1)

// sigmas is the tolerance of every statistical test, in standard errors.
const sigmas = 5

// skipIfShort marks a test that needs a large sample. A smaller one would hide the errors that
// it looks for, so a short run leaves it out.
func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it needs a large sample")
	}
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 2017)) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func parityFromFile(tb testing.TB, name string) *network.Network {
	tb.Helper()
	return must(network.NewParity(must(graph.ReadFile(filepath.Join("..", "..", "testdata", name), graph.AutoOrder)).Graph))
}

// recall runs trials from random stable states of a parity network, or from a
// given one.
type recall struct {
	tb     testing.TB
	net    *network.Network
	engine Engine
	rng    *rand.Rand
	space  *gf2.NullSpace // nil keeps stored fixed
	stored gf2.Vector
	state  network.State
	errors *graph.Subset
}

func newRecall(tb testing.TB, net *network.Network, build engineBuilder, beta float64) *recall {
	g := net.Graph()
	return &recall{
		tb: tb, net: net, engine: build(net, beta), rng: seeded(1), space: g.ParityChecks().NullSpace(),
		stored: gf2.NewVector(g.Inputs()), state: net.NewState(), errors: graph.NewSubset(g),
	}
}

func (r *recall) corrupt(flips int) {
	if r.space != nil {
		r.space.Sample(r.stored, r.rng)
	}
	if r.state.Inputs.CopyFrom(r.stored); r.state.Hidden.Len() > 0 {
		r.net.Imprint(r.state, r.stored)
	}
	r.errors.ChooseRandom(flips, r.rng)
	for _, input := range r.errors.Members() {
		r.state.Inputs.Flip(int(input))
	}
}

func (r *recall) run(options Options) Result {
	result, err := r.engine.Run(r.tb.Context(), r.state, options, r.rng)
	if err != nil {
		r.tb.Fatal(err)
	}
	return result
}

// trial returns the outcome and the simulated time.
func (r *recall) trial(flips int, sweeps float64) (Outcome, float64) {
	r.corrupt(flips)
	result := r.run(Options{ClampSweeps: EquilibrationSweeps, Sweeps: sweeps, StopAtRest: true})
	if result.AtRest {
		sweeps = result.LastFlip
	}
	return result.Outcome(r.net, r.state.Inputs, r.stored), sweeps
}

// sample accumulates a mean and its standard error.
type sample struct{ n, sum, squares float64 }

func (s *sample) add(x float64) { s.n, s.sum, s.squares = s.n+1, s.sum+x, s.squares+x*x }

func (s sample) mean() float64 { return s.sum / s.n }

func (s sample) variance() float64 { return max(0, s.squares/s.n-s.mean()*s.mean()) }

func (s sample) standardError() float64 { return math.Sqrt(s.variance() / s.n) }

// agree compares the means of two samples that should come from one distribution.
func agree(t *testing.T, what string, a, b sample) {
	t.Helper()
	pooled := sample{a.n + b.n, a.sum + b.sum, a.squares + b.squares}
	if se := math.Sqrt(pooled.variance() * (1/a.n + 1/b.n)); !(math.Abs(a.mean()-b.mean()) <= sigmas*se) {
		t.Errorf("%s: %.5g against %.5g, standard error %.3g", what, a.mean(), b.mean(), se)
	}
}
