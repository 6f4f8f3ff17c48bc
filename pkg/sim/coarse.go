package sim

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"

	"example.com/acam/internal/star"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// coarse simulates only the flips of the inputs, each at the rate of its class.
//
// Inputs wait in bins, whose rates are bounds that fall by halves. An event is drawn at the sum of
// the bounds and accepted with the ratio of rate to bound, which is exact for these rates. An input
// moves up as soon as its rate does, but down only when it is drawn in vain.
type coarse struct {
	graph   *graph.Bipartite
	beta    float64
	classes *classes
	random  random

	kinds []int32  // by node: its kind while it is satisfied
	odd   []uint64 // a bit for each unsatisfied node
	queue
	calm queue // while every node is satisfied
}

// NewCoarse returns an approximate engine for the parity network on g, with lateral inhibition, at
// any inverse temperature and any node degree. It takes every node to be in equilibrium with its
// inputs, and simulates only the flips of those, at rates that it derives from the neurons. At
// finite temperature the inputs have their exact equilibrium law. docs/engines.md gives its error.
//
// Its cost follows the number of flips. It neither reads nor changes State.Hidden, which may be
// empty, and it ignores ClampSweeps. Flips that are undone at once are left out.
func NewCoarse(g *graph.Bipartite, beta float64) Engine {
	e := &coarse{graph: g, beta: beta, queue: queue{inputs: make([]coarseInput, g.Inputs())}, odd: make([]uint64, (g.Nodes()+63)/64)}
	if !(beta >= 0) {
		return e // Run reports it
	}
	e.classes, e.kinds = newClasses(g, star.At(beta))
	for i := range e.inputs {
		class := e.classes.ofCalm(g.NodesOf(i), e.kinds)
		e.inputs[i] = coarseInput{class: class, bin: bins}
		e.move(int32(i), class.bin())
	}
	e.calm.copyFrom(&e.queue)
	return e
}

// Run implements Engine.
func (e *coarse) Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error) {
	if err := checkRun(e.graph.Inputs(), state.Hidden.Len(), e.beta, state, options); err != nil {
		return Result{}, err
	}
	e.random.reseed(rng)
	e.load(state.Inputs)
	var result Result
	for now, event := 0.0, 0; e.occupied != 0; event++ {
		if event%(1<<8) == 0 && ctx.Err() != nil {
			return Result{}, ctx.Err()
		}
		if now += e.random.exponential() / (float64(e.total) * lowest); !(now < options.Sweeps) {
			break
		}
		i, b := e.draw(e.random.word())
		switch class := e.inputs[i].class; {
		case options.holds(int(i)):
			e.move(i, bins)
		case e.random.uniform() < e.classes.rate(class)*float64(int64(1)<<b):
			state.Inputs.Flip(int(i))
			for _, node := range e.graph.NodesOf(int(i)) {
				e.odd[node>>6] ^= 1 << (node & 63)
				e.notify(node, e.kinds[node]+int32(e.odd[node>>6]>>(node&63)&1))
			}
			result.LastFlip = now
			stop := options.reportFlip(now, int(i))
			if stop {
				return result, nil
			}
		case int(class.bin()) > b:
			e.move(i, class.bin())
		}
	}
	result.AtRest = math.IsInf(e.beta, 1) && !e.couldFlip(options)
	return result, nil
}

func (e *coarse) couldFlip(options Options) bool {
	for rest := e.occupied; rest != 0; rest &= rest - 1 {
		for _, i := range e.bins[bits.TrailingZeros64(rest)] {
			if e.classes.rate(e.inputs[i].class) > 0 && !options.holds(int(i)) {
				return true
			}
		}
	}
	return false
}

// load starts from a copy of the calm state, and then changes the nodes that a word leaves unsatisfied.
func (e *coarse) load(word gf2.Vector) {
	e.copyFrom(&e.calm)
	clear(e.odd)
	for i := range word.Ones() {
		for _, node := range e.graph.NodesOf(i) {
			e.odd[node>>6] ^= 1 << (node & 63)
		}
	}
	for w, odd := range e.odd {
		for ; odd != 0; odd &= odd - 1 {
			node := int32(w<<6 + bits.TrailingZeros64(odd))
			e.notify(node, e.kinds[node]+1)
		}
	}
}

// notify tells the inputs of a node that it has changed sides, to be of a new kind.
func (e *coarse) notify(node, kind int32) {
	inputs, entries := e.inputs, e.classes.entries
	for _, i := range e.graph.InputsOf(int(node)) {
		in := &inputs[i]
		next := entries[int32(in.class>>8)+kind]
		if next == 0 {
			next = e.classes.discover(in.class, kind)
			entries = e.classes.entries
		}
		if in.class = next; next.bin() < in.bin {
			e.move(i, next.bin())
		}
	}
}
