package sim

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"

	"example.com/acam/pkg/network"
)

// reference is the paper's rule as written, and the judge of the fast engine.
type reference struct {
	net         *network.Network
	probability *onProbability
	random      random
	hidden      []hiddenNeuron
	nodes       []referenceNode
	inputFields []int
	rest        *restTest

	state    network.State
	options  Options
	lastFlip float64
	stopped  bool // by Options.Stop
}

type hiddenNeuron struct {
	node          *referenceNode
	configuration uint32
	state         int16 // 0 or 1
	drive         int16 // from the inputs and the bias
}

func (h *hiddenNeuron) field() int {
	return int(h.drive) - h.node.inhibition + h.node.lateral*int(h.state)
}

type referenceNode struct {
	lateral    int // the strength of inhibition between two of its neurons
	inhibition int // from all its active neurons
	inputs     []int32
}

// NewReference returns the engine that updates one uniformly chosen neuron at a
// time, at any inverse temperature. A sweep costs one step per neuron.
func NewReference(net *network.Network, beta float64) Engine {
	if net.IsDamaged() {
		return newWiredReference(net, beta)
	}
	g := net.Graph()
	e := &reference{
		net: net, probability: newOnProbability(beta), rest: newRestTest(net),
		hidden: make([]hiddenNeuron, 0, net.HiddenNeurons()),
		nodes:  make([]referenceNode, g.Nodes()), inputFields: make([]int, g.Inputs()),
	}
	for node := range g.Nodes() {
		for _, configuration := range net.Permitted(node).Configurations() {
			e.hidden = append(e.hidden, hiddenNeuron{node: &e.nodes[node], configuration: configuration})
		}
	}
	return e
}

// update performs steps updates, starting at the given time.
func (e *reference) update(steps int, start float64, clamped bool) {
	inputs, neurons := len(e.inputFields), e.net.Neurons()
	for step := range steps {
		neuron, u := e.random.pick(neurons)
		if neuron >= inputs {
			h := &e.hidden[neuron-inputs]
			if on := u < e.probability.at(h.field()); on != (h.state == 1) {
				e.state.Hidden.Flip(neuron - inputs)
				e.flipHidden(h)
			}
		} else if on := u < e.probability.at(e.inputFields[neuron]); on != e.state.Inputs.Get(neuron) && !clamped {
			e.flipInput(neuron, start+float64(step+1)/float64(neurons))
			if e.stopped {
				return
			}
		}
	}
}

func (e *reference) flipHidden(h *hiddenNeuron) {
	h.state = 1 - h.state
	change := 2*int(h.state) - 1
	h.node.inhibition += change * h.node.lateral
	for k, input := range h.node.inputs {
		weight := 2*int(h.configuration>>k&1) - 1
		e.inputFields[input] += change * weight
	}
}

func (e *reference) flipInput(input int, time float64) {
	if e.options.holds(input) {
		return
	}
	e.state.Inputs.Flip(input)
	for _, node := range e.net.Graph().NodesOf(input) {
		e.driveNode(int(node))
	}
	e.lastFlip = time
	e.stopped = e.options.reportFlip(time, input)
}

// driveNode recomputes what the inputs send to the neurons of a node.
func (e *reference) driveNode(node int) {
	peak, _ := e.net.Drive(node)
	fragment := e.net.Graph().Fragment(node, e.state.Inputs)
	for i := e.net.FirstHidden(node); i < e.net.FirstHidden(node+1); i++ {
		h := &e.hidden[i]
		h.drive = int16(peak - bits.OnesCount32(h.configuration^fragment))
	}
}

func (e *reference) load(state network.State, options Options) {
	e.state, e.options, e.lastFlip = state, options, 0
	e.stopped = false
	clear(e.inputFields)
	for node := range e.nodes {
		_, lateral := e.net.Drive(node)
		e.nodes[node] = referenceNode{lateral: lateral, inputs: e.net.Graph().InputsOf(node)}
		e.driveNode(node)
	}
	for i := range e.hidden {
		if e.hidden[i].state = 0; state.Hidden.Get(i) {
			e.flipHidden(&e.hidden[i])
		}
	}
}

// Run implements Engine.
func (e *reference) Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error) {
	if err := checkRun(e.net.Graph().Inputs(), e.net.HiddenNeurons(), e.probability.beta, state, options); err != nil {
		return Result{}, err
	}
	e.random.reseed(rng)
	e.load(state, options)
	err := runUpdates(ctx, e, e.net.Neurons(), options)
	return Result{AtRest: e.atRest(), LastFlip: e.lastFlip}, err
}

func (e *reference) atRest() bool {
	return e.probability.zeroTemperature() && !e.stopped && e.rest.holds(e.state, e.options)
}

func (e *reference) hasStopped() bool { return e.stopped }

// updater is a reference engine, for an undamaged network or a damaged one.
type updater interface {
	update(steps int, start float64, clamped bool)
	atRest() bool
	hasStopped() bool
}

// runUpdates takes a loaded engine through the clamped sweeps and the free ones.
func runUpdates(ctx context.Context, e updater, neurons int, options Options) error {
	// Rest is permanent, so an occasional look finds it without changing the result.
	const sweepsPerLook = 64
	err := advance(ctx, e, float64(neurons), 0, options.ClampSweeps, true)
	for now := 0.0; err == nil && now < options.Sweeps; now += sweepsPerLook {
		if e.hasStopped() || (options.StopAtRest && e.atRest()) {
			break
		}
		err = advance(ctx, e, float64(neurons), now, min(sweepsPerLook, options.Sweeps-now), false)
	}
	return err
}

// advance runs for a number of sweeps, in batches short enough to cancel.
func advance(ctx context.Context, e updater, neurons, start, sweeps float64, clamped bool) error {
	const batch = 1 << 20
	steps := math.Round(sweeps * neurons)
	for done := 0.0; done < steps && !e.hasStopped() && ctx.Err() == nil; done += batch {
		e.update(int(min(batch, steps-done)), start+done/neurons, clamped)
	}
	return ctx.Err()
}
