package sim

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"example.com/acam/pkg/network"
)

// fast splits the moves of the network into two kinds.
//
// Level and downhill moves of hidden neurons are left undone until an input needs
// to know them (relax.go). Under those moves each node has a floor, and only an
// input whose floors sum to zero or less can flip without going uphill. Only such
// inputs are updated, and an update stops reading nodes once it must fail.
//
// Uphill moves, which exist only at finite temperature, are rare. They are proposed
// at a constant bound on their rate and then thinned (uphill.go).
//
// Both steps leave the law of the process unchanged.
type fast struct {
	net         *network.Network
	probability *onProbability
	uphill      uphill
	nextSlot    slot
	random      random

	nodes  []node
	inputs []input
	edges  []edge
	// An update is a fair coin followed by a test. Heads flips the input if its
	// support is at most 0. Tails flips it only if its support is negative, at
	// finite temperature with the probability that completes the logistic rule. So
	// an input holds a ticket, drawn at rate 1/2, for each side that could succeed.
	// Tickets that no longer can are discarded when they are drawn.
	tickets []ticket
	offsets []uint32 // scratch

	state         network.State
	options       Options
	now, lastFlip float64
	stopped       bool // by Options.Stop
}

type input struct {
	floor      int32 // the sum of its nodes' floors
	first, end int32 // its part of edges
	ticketed   [2]bool
}

type edge struct {
	node     *node
	position uint8 // of the input among the node's inputs
}

// ticket is twice an input's number, plus 0 for heads or 1 for tails.
type ticket int32

// heldFloor is added to the floor of a held input, which then never flips.
const heldFloor = 1 << 29

// NewFast returns the event-driven engine. It samples the same process as the
// reference engine, in continuous time, for any network and inverse temperature.
// Its cost follows the number of inputs that could flip and of thermal events, and
// its memory the number of edges. For a damaged network, its cost follows the flips
// of all neurons, and its memory the number of synapses (see Network.WithDamage).
func NewFast(net *network.Network, beta float64) Engine {
	if net.IsDamaged() {
		return newWiredFast(net, beta)
	}
	g := net.Graph()
	e := &fast{
		net: net, probability: newOnProbability(beta),
		nodes: make([]node, g.Nodes()), inputs: make([]input, g.Inputs()), edges: make([]edge, g.Edges()),
		tickets: make([]ticket, 0, 2*g.Inputs()),
	}
	e.uphill = newUphill(net, e.probability)
	const usualFar = 3
	storage := make([]uint32, usualFar*g.Nodes())
	for j := range e.nodes {
		e.nodes[j].far = storage[usualFar*j:][:0:usualFar]
	}
	return e
}

// Run implements Engine.
func (e *fast) Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error) {
	if err := checkRun(e.net.Graph().Inputs(), e.net.HiddenNeurons(), e.probability.beta, state, options); err != nil {
		return Result{}, err
	}
	e.random.reseed(rng)
	e.load(state, options)
	if e.uphill.rate > 0 {
		e.drawSlot()
	}
	if err := e.runUntil(ctx, 0, 0); err != nil {
		return Result{}, err
	}
	if err := e.runUntil(ctx, options.Sweeps, 0.5); err != nil {
		return Result{}, err
	}
	e.store()
	atRest := e.probability.zeroTemperature() && !e.stopped
	for _, t := range e.tickets {
		atRest = atRest && e.inputs[t>>1].floor > 0
	}
	return Result{AtRest: atRest, LastFlip: e.lastFlip}, nil
}

// runUntil is the event loop. A ticket rate of zero clamps the inputs.
func (e *fast) runUntil(ctx context.Context, end, ticketRate float64) error {
	for event := 0; !e.stopped; event++ {
		if event%(1<<10) == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		rate := float64(ticketRate*float64(len(e.tickets))) + e.uphill.rate
		if rate > 0 && e.uphill.rate == 0 {
			if index := e.crossPlateau(end); index >= 0 {
				e.redeem(index)
				continue
			}
		}
		word := e.random.word()
		wait, inside := ziggurat(word)
		if !inside {
			wait = e.random.exponentialAtEdge(word)
		}
		if e.now += wait / rate; !(e.now < end) {
			e.now = end
			return nil
		}
		if choice := float64(e.random.uniform() * rate); choice < e.uphill.rate {
			e.proposeUphill(choice, ticketRate == 0)
		} else {
			e.redeem(min(int(2*(choice-e.uphill.rate)), len(e.tickets)-1))
		}
	}
	return nil
}

// redeem performs the update that a ticket stands for.
func (e *fast) redeem(index int) {
	i, side := int(e.tickets[index]>>1), int32(e.tickets[index]&1)
	in := &e.inputs[i]
	if in.floor > -side {
		in.ticketed[side] = false
		last := len(e.tickets) - 1
		e.tickets[index] = e.tickets[last]
		e.tickets = e.tickets[:last]
		return
	}
	if support := e.readSupport(in, -side); support <= -side && (side == 0 || e.random.uniform() < 2*e.probability.at(int(-support))-1) {
		e.flip(i)
	}
}

// readSupport returns an input's support if that is at most limit, and otherwise some
// greater number.
func (e *fast) readSupport(in *input, limit int32) int32 {
	support := in.floor
	edges := e.edges[in.first:in.end]
	for k, edge := range edges {
		switch n := edge.node; n.mode {
		case still:
			continue
		case drifting:
			if n.time != e.now {
				n.drift, n.time = n.drift.after(e.now-n.time, &e.random), e.now
			}
			support += int32(n.drift.excess[n.ranks[edge.position]&noRank])
		default:
			support -= n.floor.at(edge.position)
			e.relax(n)
			e.reclassify(n)
			support += n.support(edge.position)
		}
		if support > limit {
			for ; k > 0; k-- { // it is likely to object next time too
				edges[k] = edges[k-1]
			}
			edges[0] = edge
			break
		}
	}
	return support
}

func (e *fast) flip(i int) {
	in := &e.inputs[i]
	for _, edge := range e.edges[in.first:in.end] {
		n := edge.node
		e.relax(n)
		e.offsets = n.appendActive(e.offsets[:0])
		n.matchOn, n.near, n.far = false, 0, n.far[:0]
		n.see(n.fragment ^ 1<<edge.position)
		for _, offset := range e.offsets {
			n.switchOn(offset ^ 1<<edge.position)
		}
		e.reclassify(n)
	}
	e.state.Inputs.Flip(i)
	e.lastFlip = e.now
	e.stopped = e.options.reportFlip(e.now, i)
}

// reclassify renews a node's mode and floor, and passes the floor to its inputs.
func (e *fast) reclassify(n *node) {
	mode, next := n.classify()
	e.enter(n, mode)
	previous := n.floor
	n.floor = next
	inputs := n.inputs
	changed := previous.mask ^ next.mask
	if previous.low != next.low || previous.high != next.high {
		changed = 1<<len(inputs) - 1
	}
	for ; changed != 0; changed &= changed - 1 {
		position := uint8(bits.TrailingZeros32(changed))
		in := &e.inputs[inputs[position]]
		if in.floor += next.at(position) - previous.at(position); in.floor <= 0 {
			e.issueTickets(inputs[position])
		}
	}
}

func (e *fast) issueTickets(i int32) {
	in := &e.inputs[i]
	for side := int32(0); side < 2 && in.floor <= -side; side++ {
		if !in.ticketed[side] {
			in.ticketed[side] = true
			e.tickets = append(e.tickets, ticket(2*i+side))
		}
	}
}

func (e *fast) load(state network.State, options Options) {
	e.state, e.options = state, options
	e.stopped = false
	e.now, e.lastFlip, e.tickets = -options.ClampSweeps, 0, e.tickets[:0]
	g := e.net.Graph()
	var first int32
	for i := range e.inputs {
		e.inputs[i] = input{first: first, end: first, floor: heldFloor * int32(asInt(options.holds(i)))}
		first += int32(len(g.NodesOf(i)))
	}
	for j := range e.nodes {
		n := &e.nodes[j]
		n.load(e.net, j, state)
		mode, floor := n.classify()
		n.time, n.floor = e.now, floor
		e.enter(n, mode)
		for position, i := range g.InputsOf(j) {
			in := &e.inputs[i]
			in.floor += floor.at(uint8(position))
			e.edges[in.end] = edge{n, uint8(position)}
			in.end++
		}
	}
	for i := range e.inputs {
		e.issueTickets(int32(i))
	}
}

// store brings every node up to the present and writes the hidden layer back.
func (e *fast) store() {
	e.state.Hidden.Clear()
	for j := range e.nodes {
		n := &e.nodes[j]
		if n.mode != still {
			e.relax(n)
			e.reclassify(n)
		}
		e.offsets = n.appendActive(e.offsets[:0])
		for _, offset := range e.offsets {
			e.state.Hidden.Flip(e.net.FirstHidden(j) + n.permitted.Neuron(n.fragment^offset))
		}
	}
}
