// Package memory is the short way to use the network. A Memory stores messages as stable states
// and restores them from noisy or partial copies. A Labeller recognises the caller's own patterns,
// and a Retriever gives them back without keeping a copy.
//
// All run the paper's neurons at zero temperature, with the exact engine. They are safe for
// concurrent use, and the same arguments give the same answer in every run and release.
package memory

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"sync"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// ErrNotRecognised reports that the network did not come to rest in a state that it knows.
var ErrNotRecognised = errors.New("not recognised")

// MaxBits is the length of the longest message. Building a Memory takes a time that is cubic in
// the length: about a second for 1000 bits.
const MaxBits = 10000

const (
	inputsPerBit = 20  // the paper's rate is 0.05
	leastInputs  = 480 // below that, rare failures become common
	maxSweeps    = 1e6
)

// Memory is a network with a stable state for every message of some length. It has 20 inputs a
// bit, and at least 480. It recalls nearly always with 5% of them wrong, and half the time with 9%.
type Memory struct {
	bits    int
	seed    uint64
	net     *network.Network
	space   *gf2.NullSpace
	engines sync.Pool
}

// New returns a Memory for messages of up to so many bits. The seed chooses its graph, from the
// ensemble of the paper's Figure 3 with girth 6.
func New(bits int, seed uint64) (*Memory, error) {
	if bits < 1 || bits > MaxBits {
		return nil, fmt.Errorf("a memory holds messages of 1 to %d bits, not %d", MaxBits, bits)
	}
	ensemble := graph.Irregular()
	ensemble.Girth = 6
	g, err := ensemble.Draw(max(leastInputs, inputsPerBit*bits), rand.New(rand.NewPCG(seed, graphStream)))
	if err != nil {
		return nil, err
	}
	net, err := network.NewParity(g)
	if err != nil {
		return nil, err
	}
	m := &Memory{bits: bits, seed: seed, net: net, space: g.ParityChecks().NullSpace()}
	m.engines.New = func() any { return sim.New(net, math.Inf(1)) }
	return m, nil
}

// Each use of the seed has its own stream.
const (
	graphStream = iota
	recallStream
	labelStream
	layerStream
)

// Network returns the neurons, for use with the other packages.
func (m *Memory) Network() *network.Network { return m.net }

// Encode returns the stable state of a message. A short one is padded with false.
//
// Its time is quadratic in the Memory's length, since it solves a dense triangular system: about
// 0.6 ms for 1000 bits, and 20 ms for 4000.
func (m *Memory) Encode(message []bool) ([]bool, error) {
	if len(message) > m.bits {
		return nil, fmt.Errorf("the message has %d bits, but the memory holds %d", len(message), m.bits)
	}
	padded, state := gf2.NewVector(m.space.Dimension()), gf2.NewVector(m.net.Graph().Inputs())
	padded.CopyFrom(gf2.FromBools(message))
	m.space.Encode(state, padded)
	return bools(state), nil
}

// Decode returns the message of a state, at its full length. It corrects nothing: a state that
// Encode does not give is ErrNotRecognised.
func (m *Memory) Decode(state []bool) ([]bool, error) {
	if err := m.checkLength("state", state); err != nil {
		return nil, err
	}
	inputs, message := gf2.FromBools(state), gf2.NewVector(m.space.Dimension())
	if m.space.Decode(message, inputs); m.net.Unsatisfied(inputs) > 0 || message.NextOne(m.bits, message.Len()) < message.Len() {
		return nil, ErrNotRecognised
	}
	return bools(message)[:m.bits], nil
}

// Recall returns the stable state that a noisy copy leads to, or ErrNotRecognised.
func (m *Memory) Recall(ctx context.Context, cue []bool) ([]bool, error) {
	return m.Complete(ctx, cue, make([]bool, len(cue)))
}

// Complete is Recall for a partial cue. The inputs marked as known are trusted, and held. The others
// are only a first guess. It nearly always succeeds with three quarters of the inputs known.
func (m *Memory) Complete(ctx context.Context, cue, known []bool) ([]bool, error) {
	if err := cmp.Or(m.checkLength("cue", cue), m.checkLength("list of known inputs", known)); err != nil {
		return nil, err
	}
	state, err := m.settle(ctx, gf2.FromBools(cue), gf2.FromBools(known))
	if err != nil {
		return nil, err
	}
	return bools(state), nil
}

func (m *Memory) settle(ctx context.Context, cue, held gf2.Vector) (gf2.Vector, error) {
	engine, state := m.engines.Get().(sim.Engine), m.net.NewState()
	defer m.engines.Put(engine)
	m.net.Imprint(state, cue)
	options := sim.Options{ClampSweeps: sim.EquilibrationSweeps, Sweeps: maxSweeps, StopAtRest: true, Held: held}
	_, err := engine.Run(ctx, state, options, rand.New(rand.NewPCG(m.seed, recallStream)))
	if err == nil && m.net.Unsatisfied(state.Inputs) > 0 {
		err = ErrNotRecognised
	}
	return state.Inputs, err
}

func (m *Memory) checkLength(what string, bits []bool) error {
	if inputs := m.net.Graph().Inputs(); len(bits) != inputs {
		return fmt.Errorf("the %s has %d bits, but the memory has %d inputs", what, len(bits), inputs)
	}
	return nil
}
