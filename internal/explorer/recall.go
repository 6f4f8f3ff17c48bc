// Package explorer makes the web page on which one can watch a recall. The page runs Record as
// WebAssembly, and plays back what it returns.
package explorer

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// Settings chooses a recall in the ensemble of the paper's Figure 3.
type Settings struct {
	Inputs int
	Seed   uint64
	// Beta is the inverse temperature, or 0 for zero temperature.
	Beta float64
	// Wrong lists the corrupted inputs. If it is nil, they are a random share Corruption.
	Wrong      []int
	Corruption float64
}

// Recording is a network and one recall in it. Its []byte are sets, with a bit for each member.
type Recording struct {
	Nodes   []Node
	Stored  []byte
	Frames  []Frame
	Flips   []Flip
	Outcome string
}

// Node is a constraint node. A neuron at distance d, beside k others, has the field Peak - d - Lateral*k.
type Node struct {
	Inputs               []int32
	Configurations       []uint32
	First, Peak, Lateral int
}

// Frame is the state at one time.
type Frame struct {
	Sweep                      float64
	Energy                     int
	Wrong, Unsatisfied, Active []byte
}

// Flip is one flip of an input.
type Flip struct {
	Sweep float64
	Input int
}

const (
	mostInputs = 2000
	coldSweeps = 100000
	warmSweeps = 5000
)

// Record runs a recall with the exact engine. Frames are a quarter of a sweep apart at first, which shows
// the neurons of a node competing, and later a hundredth of the time so far.
func Record(ctx context.Context, s Settings) (*Recording, error) {
	net, stored, state, err := s.start()
	if err != nil {
		return nil, err
	}
	r, limit := &Recording{Stored: pack(stored), Flips: []Flip{}}, float64(warmSweeps)
	for node := range net.Graph().Nodes() {
		peak, lateral := net.Drive(node)
		r.Nodes = append(r.Nodes, Node{net.Graph().InputsOf(node), net.Permitted(node).Configurations(), net.FirstHidden(node), peak, lateral})
	}
	if s.Beta == 0 {
		s.Beta, limit = math.Inf(1), coldSweeps
	}
	engine, rng, now := sim.New(net, s.Beta), rand.New(rand.NewPCG(s.Seed, 3)), 0.0
	options := sim.Options{ClampSweeps: sim.EquilibrationSweeps, OnFlip: func(sweep float64, input int) { r.Flips = append(r.Flips, Flip{now + sweep, input}) }}
	for {
		result, err := engine.Run(ctx, state, options, rng)
		if err != nil {
			return nil, err
		}
		now += options.Sweeps
		r.Frames = append(r.Frames, frameOf(net, stored, state, now))
		if r.Outcome = result.Outcome(net, state.Inputs, stored).String(); result.AtRest || now >= limit {
			return r, nil
		}
		options.ClampSweeps, options.Sweeps = 0, min(max(0.25, now/100), limit-now)
	}
}

func (s Settings) start() (net *network.Network, stored gf2.Vector, state network.State, err error) {
	outside := func(input int) bool { return input < 0 || input >= s.Inputs }
	if s.Inputs > mostInputs || !(s.Corruption >= 0 && s.Corruption <= 1) || slices.ContainsFunc(s.Wrong, outside) {
		return nil, stored, state, fmt.Errorf("need up to %d inputs, a corruption from 0 to 1, and wrong inputs that exist", mostInputs)
	}
	g, err := graph.Irregular().Draw(s.Inputs, rand.New(rand.NewPCG(s.Seed, 0)))
	if err == nil {
		net, err = network.NewParity(g)
	}
	if err != nil {
		return nil, stored, state, err
	}
	stored, state = gf2.NewVector(s.Inputs), net.NewState()
	g.ParityChecks().NullSpace().Sample(stored, rand.New(rand.NewPCG(s.Seed, 1)))
	if net.Imprint(state, stored); s.Wrong == nil {
		s.Wrong = rand.New(rand.NewPCG(s.Seed, 2)).Perm(s.Inputs)[:int(math.Round(s.Corruption*float64(s.Inputs)))]
	}
	for _, input := range s.Wrong {
		state.Inputs.Set(input, !stored.Get(input))
	}
	return net, stored, state, nil
}

func frameOf(net *network.Network, stored gf2.Vector, state network.State, sweep float64) Frame {
	g := net.Graph()
	wrong, unsatisfied := stored.Clone(), gf2.NewVector(g.Nodes())
	wrong.Xor(state.Inputs)
	for node := range g.Nodes() {
		unsatisfied.Set(node, !net.Permits(node, g.Fragment(node, state.Inputs)))
	}
	return Frame{sweep, net.Energy(state), pack(wrong), pack(unsatisfied), pack(state.Hidden)}
}

func pack(v gf2.Vector) []byte {
	packed := make([]byte, (v.Len()+7)/8)
	for i := range v.Ones() {
		packed[i/8] |= 1 << (i % 8)
	}
	return packed
}
