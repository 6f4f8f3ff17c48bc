package baseline

import (
	"context"
	"errors"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// BeliefPropagation is the sum-product decoder for parity constraints, with all
// messages updated in parallel. An iteration costs one pass over the edges.
type BeliefPropagation struct {
	graph *graph.Bipartite
	// Messages and beliefs are log P(0)/P(1).
	priors, beliefs, next []float64
	toInputs              []float64 // by node, then by position
	factors               []float64 // scratch for one node
}

// NewBeliefPropagation returns a decoder for the parity constraints of g.
func NewBeliefPropagation(g *graph.Bipartite) *BeliefPropagation {
	perInput := func() []float64 { return make([]float64, g.Inputs()) }
	return &BeliefPropagation{
		graph: g, priors: perInput(), beliefs: perInput(), next: perInput(),
		toInputs: make([]float64, g.Edges()), factors: make([]float64, g.MaxNodeDegree()),
	}
}

// certainty keeps the odds finite.
const certainty = 1 - 1e-12

// Run decodes word, given the probability that each of its bits is wrong. It stops,
// at rest, as soon as the likelier values of the bits satisfy every constraint.
func (b *BeliefPropagation) Run(ctx context.Context, word gf2.Vector, wrong []float64, iterations int) (Result, error) {
	if word.Len() != b.graph.Inputs() || len(wrong) != word.Len() {
		return Result{}, errors.New("baseline: the word and its error probabilities need one entry per input")
	}
	for input, p := range wrong {
		b.priors[input] = logOdds((1 - 2*p) * (1 - 2*float64(word.Bit(input))))
	}
	copy(b.beliefs, b.priors)
	clear(b.toInputs)
	for iteration := 0; ctx.Err() == nil; iteration++ {
		// Even the first decision counts the priors: a bit that is likely wrong is turned.
		for input, belief := range b.beliefs {
			if belief != 0 {
				word.Set(input, belief < 0)
			}
		}
		satisfied := HigherOrderEnergy(b.graph, word) == -b.graph.Nodes()
		if satisfied || iteration >= iterations {
			return Result{AtRest: satisfied, Time: float64(iteration)}, nil
		}
		b.iterate()
	}
	return Result{}, ctx.Err()
}

func (b *BeliefPropagation) iterate() {
	copy(b.next, b.priors)
	messages := b.toInputs
	for node := range b.graph.Nodes() {
		inputs := b.graph.InputsOf(node)
		// Each message needs the product of the other inputs' factors: first those
		// before it, then those after.
		before := 1.0
		for k, input := range inputs {
			b.factors[k] = portable.Tanh((b.beliefs[input] - messages[k]) / 2)
			messages[k], before = before, before*b.factors[k]
		}
		after := 1.0
		for k := len(inputs) - 1; k >= 0; k-- {
			messages[k], after = logOdds(messages[k]*after), after*b.factors[k]
			b.next[inputs[k]] += messages[k]
		}
		messages = messages[len(inputs):]
	}
	b.beliefs, b.next = b.next, b.beliefs
}

// logOdds converts P(0) - P(1) to log P(0)/P(1).
func logOdds(difference float64) float64 {
	difference = max(-certainty, min(certainty, difference))
	return portable.Log((1 + difference) / (1 - difference))
}
