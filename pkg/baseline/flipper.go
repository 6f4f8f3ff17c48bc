package baseline

import (
	"context"
	"errors"
	"math/rand/v2"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// Constraints says which configurations each node permits, with bit k the state of
// the node's k-th input. A *network.Network is one.
type Constraints interface {
	Permits(node int, configuration uint32) bool
}

// eventsPerContextCheck is how often a Flipper asks whether its run was cancelled.
const eventsPerContextCheck = 1 << 14

// Flipper is a decoder without hidden neurons: each input, at rate 1, looks at which
// of its constraints are unsatisfied. Its cost follows the number of flips.
type Flipper struct {
	graph       *graph.Bipartite
	constraints Constraints // nil for parity
	flipsAtTies bool
	ranking     *ranking // replaces the candidates in greedy flipping, and is otherwise nil

	unsatisfied []bool
	excess      []int32 // by input: unsatisfied minus satisfied nodes
	candidates  []int32 // a superset of the inputs that could flip
	listed      []bool
	word, held  gf2.Vector
}

// NewBitFlip returns the decoder of Sipser and Spielman, in random order: an input flips
// if a strict majority of its constraints are unsatisfied. NewGreedy chooses the order,
// and corrects more. Nil constraints are even parity, at any node degree.
func NewBitFlip(g *graph.Bipartite, constraints Constraints) *Flipper {
	return &Flipper{
		graph: g, constraints: constraints, unsatisfied: make([]bool, g.Nodes()),
		excess: make([]int32, g.Inputs()), listed: make([]bool, g.Inputs()),
	}
}

// NewHigherOrder returns the Hopfield network of supplement section 3, in which each
// parity constraint is one higher-order weight. It differs from bit flipping in
// tossing a fair coin at ties.
func NewHigherOrder(g *graph.Bipartite) *Flipper {
	f := NewBitFlip(g, nil)
	f.flipsAtTies = true
	return f
}

// HigherOrderEnergy returns E = -Σ Π s_i, the sum over nodes of the product over
// their inputs, where bit 0 is s = +1 and bit 1 is s = -1.
func HigherOrderEnergy(g *graph.Bipartite, word gf2.Vector) int {
	energy := -g.Nodes()
	for node := range g.Nodes() {
		if odd(g, node, word) {
			energy += 2
		}
	}
	return energy
}

func odd(g *graph.Bipartite, node int, word gf2.Vector) bool {
	var sum uint32
	for _, input := range g.InputsOf(node) {
		sum ^= word.Bit(int(input))
	}
	return sum == 1
}

// Run decodes word for at most the given time. The inputs in held, which may be the
// zero Vector, never flip.
func (f *Flipper) Run(ctx context.Context, word, held gf2.Vector, sweeps float64, rng *rand.Rand) (Result, error) {
	if word.Len() != f.graph.Inputs() || held.Len() != 0 && held.Len() != word.Len() {
		return Result{}, errors.New("baseline: the word and the held inputs need one bit per input")
	}
	f.load(word, held)
	if f.ranking != nil {
		return f.flipLargestFirst(ctx, sweeps, rng)
	}
	return f.flipInRandomOrder(ctx, sweeps, rng)
}

// flipInRandomOrder decodes the loaded word, by any input that could flip.
func (f *Flipper) flipInRandomOrder(ctx context.Context, sweeps float64, rng *rand.Rand) (Result, error) {
	var result Result
	for now, event := 0.0, 0; len(f.candidates) > 0; event++ {
		if event%eventsPerContextCheck == 0 && ctx.Err() != nil {
			return Result{}, ctx.Err()
		}
		if now += portable.Exponential(rng) / float64(len(f.candidates)); !(now <= sweeps) {
			break
		}
		k := rng.IntN(len(f.candidates))
		switch input := f.candidates[k]; {
		case !f.couldFlip(input):
			f.listed[input], f.candidates[k] = false, f.candidates[len(f.candidates)-1]
			f.candidates = f.candidates[:len(f.candidates)-1]
		case f.excess[input] > 0 || rng.IntN(2) == 0:
			f.flip(input)
			result.Time = now
		}
	}
	result.AtRest = true
	for _, input := range f.candidates {
		result.AtRest = result.AtRest && !f.couldFlip(input)
	}
	return result, nil
}

func (f *Flipper) load(word, held gf2.Vector) {
	f.word, f.held, f.candidates = word, held, f.candidates[:0]
	clear(f.unsatisfied)
	clear(f.listed)
	if f.ranking != nil {
		f.ranking.reset()
	}
	for input := range f.excess {
		f.excess[input] = -int32(len(f.graph.NodesOf(input)))
		f.consider(int32(input))
	}
	for node := range f.unsatisfied {
		f.recheck(node)
	}
}

func (f *Flipper) flip(input int32) {
	f.word.Flip(int(input))
	for _, node := range f.graph.NodesOf(int(input)) {
		f.recheck(int(node))
	}
}

func (f *Flipper) recheck(node int) {
	var unsatisfied bool
	if f.constraints == nil {
		unsatisfied = odd(f.graph, node, f.word)
	} else {
		unsatisfied = !f.constraints.Permits(node, f.graph.Fragment(node, f.word))
	}
	if unsatisfied == f.unsatisfied[node] {
		return
	}
	f.unsatisfied[node] = unsatisfied
	change := int32(-2)
	if unsatisfied {
		change = 2
	}
	for _, input := range f.graph.InputsOf(node) {
		f.excess[input] += change
		f.consider(input)
	}
}

// consider takes note of an input whose excess has changed.
func (f *Flipper) consider(input int32) {
	switch {
	case f.ranking != nil && f.couldFlip(input):
		f.ranking.set(input, f.excess[input])
	case f.ranking != nil:
		f.ranking.set(input, 0)
	case !f.listed[input] && f.couldFlip(input):
		f.listed[input], f.candidates = true, append(f.candidates, input)
	}
}

func (f *Flipper) couldFlip(input int32) bool {
	excess := f.excess[input]
	return (excess > 0 || excess == 0 && f.flipsAtTies) && (f.held.Len() == 0 || !f.held.Get(int(input)))
}
