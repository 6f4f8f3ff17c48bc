package sim

import (
	"context"
	"math"
	"math/rand/v2"

	"example.com/acam/pkg/network"
)

// wiredFast is the event-driven engine for damaged networks. It simulates every flip, but skips nearly
// all the updates that change nothing.
//
// A neuron flips at a rate equal to its probability of flipping when updated. It waits in a bin of the
// queue, whose rate is a bound on that. An event is drawn at the sum of the bounds, and accepted with the
// ratio of rate to bound, which leaves the law of the process unchanged. A neuron moves to a faster bin as
// soon as its rate exceeds the bound, but to a slower one only when it is drawn. At zero temperature a neuron
// that cannot flip belongs in no bin, so a frozen network costs nothing.
type wiredFast struct {
	wiredEngine

	queue       queue
	binsPerCost float64           // how often exp(-β·cost) halves in one unit of cost
	binLimits   [bins + 1]float64 // by bin: the least cost at which its bound holds
	limits      []float64         // by neuron: the limit of its bin, or -Inf if it may not flip

	activities []activity // by node
	hosting    []int32    // the nodes that have a guest
	mayBeGuest []bool     // by neuron

	now float64 // in sweeps
}

// slowestBin is the last bin in use. Its neurons are drawn once in 2^slowestBin sweeps, on average.
const slowestBin = 15

// binRates holds the bound of each bin.
var binRates = func() (rates [slowestBin + 1]float64) {
	for bin := range rates {
		rates[bin] = math.Ldexp(1, -bin)
	}
	return rates
}()

func newWiredFast(net *network.Network, beta float64) Engine {
	if err := net.CheckDamage(); err != nil {
		return refusal{err}
	}
	e := &wiredFast{wiredEngine: newWiredEngine(net, beta)}
	e.limits = make([]float64, len(e.neurons))
	e.activities = make([]activity, len(e.nodes))
	e.hosting = make([]int32, 0, len(e.nodes))
	e.findPossibleGuests()
	e.queue.inputs = make([]coarseInput, len(e.neurons))
	for bin := range slowestBin + 1 {
		e.queue.bins[bin] = make([]int32, 0, len(e.neurons))
	}

	// The rate is at most 1, at most 1/2 from a cost of zero up, and always below exp(-β·cost).
	// The last limit serves the cold neurons that are in no bin. It lies between zero and the least
	// positive cost, so they return to the queue as soon as they can flip.
	e.binsPerCost = e.rule.beta / math.Ln2
	e.binLimits[0] = math.Inf(-1)
	e.binLimits[1] = 0
	for bin := 2; bin <= bins; bin++ {
		e.binLimits[bin] = float64(bin) / e.binsPerCost
	}
	return e
}

// Run implements Engine.
func (e *wiredFast) Run(ctx context.Context, state network.State, options Options, rng *rand.Rand) (Result, error) {
	if err := e.begin(state, options, rng); err != nil {
		return Result{}, err
	}
	e.loadActivities()
	err := e.runPhases(ctx, options)
	e.store(state)
	if err != nil {
		return Result{}, err
	}
	return Result{AtRest: e.atRest(), LastFlip: e.lastFlip}, nil
}

// runPhases runs the hidden layer alone until time 0, and then the inputs too.
func (e *wiredFast) runPhases(ctx context.Context, options Options) error {
	e.queue.clear()
	for neuron := range e.limits {
		e.limits[neuron] = math.Inf(-1)
	}
	e.release(e.inputs, len(e.neurons))
	e.now = -options.ClampSweeps
	if err := e.runUntil(ctx, 0); err != nil {
		return err
	}
	e.release(0, e.inputs)
	if !options.StopAtRest || !e.rule.isCold {
		return e.runUntil(ctx, options.Sweeps)
	}
	// Rest is permanent, so an occasional look finds it. The looks grow rarer, and so cost little.
	const firstLook = 16
	for end := float64(firstLook); ; end *= 2 {
		err := e.runUntil(ctx, min(end, options.Sweeps))
		if err != nil || e.stopped || end >= options.Sweeps || e.queue.total == 0 || e.rest.holds() {
			return err
		}
	}
}

// release lets a range of neurons flip, except for those that are lost or held.
func (e *wiredFast) release(first, end int) {
	for neuron := first; neuron < end; neuron++ {
		if !e.isFixed[neuron] {
			e.place(neuron, e.neurons[neuron].cost())
		}
	}
}

// runUntil is the event loop.
func (e *wiredFast) runUntil(ctx context.Context, end float64) error {
	const eventsPerLook = 1 << 10
	for event := 0; ; event++ {
		if event%eventsPerLook == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		guests := float64(len(e.hosting))
		rate := guests + float64(float64(e.queue.total)*lowest)
		if rate == 0 {
			break
		}
		e.now += e.random.exponential() / rate
		if !(e.now < end) {
			break
		}
		if choice := float64(e.random.uniform() * rate); choice < guests {
			index := int(choice)
			e.updateGuest(e.hosting[index], choice-float64(index))
			continue
		}
		drawn, bin := e.queue.draw(e.random.word())
		belowBound := e.random.uniform() * binRates[bin]
		if int(drawn) < e.inputs {
			e.updateInput(int(drawn), belowBound)
			if e.stopped {
				return nil
			}
		} else {
			e.updateHidden(int(drawn), belowBound)
		}
	}
	e.now = end
	return nil
}

// updateInput flips an input if u is below its probability of flipping.
func (e *wiredFast) updateInput(input int, u float64) {
	cost := e.neurons[input].cost()
	if !e.rule.flips(cost, u) {
		e.place(input, cost)
		return
	}
	e.flipInput(input)
	e.place(input, -cost)
	for _, j := range e.net.Graph().NodesOf(input) {
		e.absorbGuest(j)
		for neuron := e.nodes[j].first; neuron < e.nodes[j].end; neuron++ {
			e.promote(neuron, e.neurons[neuron].cost())
		}
	}
	e.reportFlip(e.now, input)
}

// promote moves a neuron to a faster bin, if at this cost its rate could exceed its bound.
func (e *wiredFast) promote(neuron int, cost float64) {
	if cost < e.limits[neuron] {
		e.place(neuron, cost)
	}
}

// place puts a neuron in the bin that suits a cost.
func (e *wiredFast) place(neuron int, cost float64) {
	bin := e.binFor(cost)
	if bin != e.queue.inputs[neuron].bin {
		e.queue.move(int32(neuron), bin)
	}
	e.limits[neuron] = e.binLimits[bin]
}

// binFor returns a bin whose bound holds at a cost. It returns bins, which stands for no bin, if the
// neuron cannot flip.
func (e *wiredFast) binFor(cost float64) uint8 {
	halvings := cost * e.binsPerCost
	switch {
	case cost < 0:
		return 0
	case cost > 0 && e.rule.isCold:
		return bins
	case halvings >= slowestBin:
		return slowestBin
	}
	return uint8(max(1, int(halvings)))
}
