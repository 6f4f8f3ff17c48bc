// Package explorer records a recall for the web page on which one can watch it. The page, whose
// source is in scripts/explorer, runs Record as WebAssembly and plays back what it returns.
package explorer

import (
	"context"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
	"example.com/acam/pkg/sim"
)

// Recording is a network and one recall in it. The page receives it as JSON. Each []byte is a
// set of inputs, nodes or neurons: member i is bit i%8 of byte i/8.
type Recording struct {
	Nodes []Node
	// Stored holds the inputs that are on in the memory that is to be recalled.
	Stored  []byte
	Frames  []Frame
	Flips   []Flip
	Outcome string
}

// Node is a constraint node.
type Node struct {
	Inputs []int32
	// Configurations lists the permitted states of those inputs. The node has a neuron for each.
	Configurations []uint32
	// First is the number of its first neuron in the hidden layer.
	First int
	// A neuron at distance d from the inputs, beside k other active neurons, has the field
	// Peak - d - Lateral*k.
	Peak, Lateral int
}

// Frame is the state at one time.
type Frame struct {
	Sweep       float64
	Energy      int
	Wrong       []byte // inputs that differ from the memory
	Unsatisfied []byte // nodes
	Active      []byte // hidden neurons
}

// Flip is one flip of an input.
type Flip struct {
	Sweep float64
	Input int
}

// Frames are a quarter of a sweep apart at first, which shows the neurons of a node competing.
// Later they are a hundredth of the time so far apart, so that a long recall has few of them.
const (
	shortestInterval   = 0.25
	elapsedPerInterval = 100
)

// Record runs a recall with the exact engine, until it comes to rest or its time is up.
func Record(ctx context.Context, settings Settings) (*Recording, error) {
	r, err := settings.newRecall()
	if err != nil {
		return nil, err
	}
	recording := &Recording{
		Nodes:  describeNodes(r.net),
		Stored: pack(r.stored),
		Flips:  []Flip{}, // the page needs a list even if it is empty, and nil would become null
	}
	engine := sim.New(r.net, settings.inverseTemperature())
	rng := settings.stream(dynamicsStream)
	limit := settings.mostSweeps()
	now := 0.0
	recordFlip := func(sweepsIntoRun float64, input int) {
		recording.Flips = append(recording.Flips, Flip{Sweep: now + sweepsIntoRun, Input: input})
	}

	// Each run of the engine leads to a frame. The first only lets the hidden layer settle on the cue.
	options := sim.Options{ClampSweeps: sim.EquilibrationSweeps, OnFlip: recordFlip}
	for {
		result, err := engine.Run(ctx, r.state, options, rng)
		if err != nil {
			return nil, err
		}
		now += options.Sweeps
		recording.Frames = append(recording.Frames, r.frame(now))
		if result.AtRest || now >= limit {
			recording.Outcome = result.Outcome(r.net, r.state.Inputs, r.stored).String()
			return recording, nil
		}
		interval := max(shortestInterval, now/elapsedPerInterval)
		options = sim.Options{Sweeps: min(interval, limit-now), OnFlip: recordFlip}
	}
}

// recall is a network on its way from a cue to a memory.
type recall struct {
	net    *network.Network
	stored gf2.Vector
	state  network.State
}

// frame returns the present state as the frame of some time.
func (r *recall) frame(sweep float64) Frame {
	wrong := r.stored.Clone()
	wrong.Xor(r.state.Inputs)

	g := r.net.Graph()
	unsatisfied := gf2.NewVector(g.Nodes())
	for node := range g.Nodes() {
		fragment := g.Fragment(node, r.state.Inputs)
		unsatisfied.Set(node, !r.net.Permits(node, fragment))
	}
	return Frame{
		Sweep:       sweep,
		Energy:      r.net.Energy(r.state),
		Wrong:       pack(wrong),
		Unsatisfied: pack(unsatisfied),
		Active:      pack(r.state.Hidden),
	}
}

func describeNodes(net *network.Network) []Node {
	nodes := make([]Node, net.Graph().Nodes())
	for node := range nodes {
		peak, lateral := net.Drive(node)
		nodes[node] = Node{
			Inputs:         net.Graph().InputsOf(node),
			Configurations: net.Permitted(node).Configurations(),
			First:          net.FirstHidden(node),
			Peak:           peak,
			Lateral:        lateral,
		}
	}
	return nodes
}

// pack returns the ones of a vector as a set in the form that Recording describes.
func pack(v gf2.Vector) []byte {
	packed := make([]byte, (v.Len()+7)/8)
	for i := range v.Ones() {
		packed[i/8] |= 1 << (i % 8)
	}
	return packed
}
