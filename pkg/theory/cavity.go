package theory

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/acam/pkg/graph"
)

// This file finds the solutions of the cavity equations, which are in cavity_messages.go.
//
// In those equations each node sends its inputs evidence that they are right. We feed in evidence of some mean,
// its strength, and the equations return new evidence. The gain is the new mean over the old, so a solution has
// a gain of one.
//
// Strong evidence comes back weaker, because no node is ever certain. Weak evidence does too, because a node can
// judge an input only if it is fairly sure of all its others. In a cold network the gain rises above one in
// between, and so crosses one twice. The stronger crossing is the memory. The weaker is the top of the barrier
// around the memory, which we call the pass, as in mountains. With heat the two approach, and where they meet
// the memory melts.

const (
	cavityPoints = 32 // of each grid

	// The cost grows with the square of the input degree, and in proportion to the node degree.
	cavityMostInputDegree = 30
	cavityMostNodeDegree  = 60

	// Beyond this β, fewer than one input in 10²⁵ is wrong, and we say that none is.
	cavityMostBeta = 30
)

// State describes a large network that was left in a memory, once it has settled.
type State struct {
	// Errors is the share of the inputs that are wrong: 0 at zero temperature, and 1/2 if the memory has melted.
	Errors float64
	// Melted reports that the network is too warm to hold a memory, however large it is.
	Melted bool
	// Barrier is the free energy f, per input and in units of the temperature, that the network must gain
	// to lose the memory. A memory of N inputs lives about exp(N f) times a factor that depends little on N.
	// It is 0 if the memory has melted, and infinite at zero temperature. It is NaN in a network so cold that
	// the method fails at the top of the barrier, as the paper's is at β = 6. Errors is still right then.
	Barrier float64
}

// Equilibrium predicts the state of a large parity network at the inverse temperature beta, by the cavity
// method. The paper's ensemble takes under a tenth of a second.
//
// If beta is at least 0.05 above [MeltingBeta], the numerical error is within 2 parts in 10000 for Errors, and
// 0.000001 for Barrier. If node degrees spread from 2 to 60, that of Errors reaches 1%. A small network can differ
// from the prediction by much more.
//
// Inputs must have degrees from 3 to 30, and nodes from 2 to 60. The girth makes no difference.
func Equilibrium(ctx context.Context, ensemble graph.Ensemble, beta float64) (State, error) {
	inputs, nodes, err := cavityDegrees(ensemble)
	if err != nil {
		return State{}, err
	}
	switch {
	case !(beta >= 0):
		return State{}, fmt.Errorf("beta must be 0 or more, not %v", beta)
	case math.IsInf(beta, 1):
		return State{Barrier: math.Inf(1)}, nil
	case beta > cavityMostBeta:
		return State{Barrier: math.NaN()}, nil
	}
	return newCavity(inputs, nodes, beta, cavityPoints).state(ctx)
}

// MeltingBeta predicts the inverse temperature below which a large parity network cannot hold a memory.
// It takes the same ensembles as [Equilibrium]. Its numerical error is within 0.0001, unless node degrees
// spread very widely.
func MeltingBeta(ctx context.Context, ensemble graph.Ensemble) (float64, error) {
	inputs, nodes, err := cavityDegrees(ensemble)
	if err != nil {
		return 0, err
	}
	return meltingBeta(ctx, inputs, nodes, cavityPoints)
}

// cavityDegrees returns the degree distributions of an ensemble, if the method can take them.
func cavityDegrees(ensemble graph.Ensemble) (inputs, nodes degreeLaw, err error) {
	inputs, nodes, err = largeDegrees(ensemble)
	switch {
	case err != nil:
		return nil, nil, err
	case inputs.least() < leastInputDegree:
		return nil, nil, fmt.Errorf("the cavity method needs input degrees of 3 or more, not %d: "+
			"errors spread along such inputs at no cost in energy", inputs.least())
	case nodes.least() < 2:
		return nil, nil, errors.New("the cavity method needs node degrees of 2 or more: " +
			"a node of degree 1 pins its input, so the network never quite melts")
	case inputs.most() > cavityMostInputDegree || nodes.most() > cavityMostNodeDegree:
		return nil, nil, fmt.Errorf("the cavity method takes input degrees up to %d and node degrees up to %d, "+
			"not %d and %d", cavityMostInputDegree, cavityMostNodeDegree, inputs.most(), nodes.most())
	}
	return inputs, nodes, nil
}

// state finds the memory and the pass, which are the two strongest crossings of a gain of one.
func (c cavity) state(ctx context.Context) (State, error) {
	probes, err := c.survey(ctx)
	if err != nil {
		return State{}, err
	}
	first := slices.IndexFunc(probes, func(p probe) bool { return p.gain > 1 })
	if first < 0 {
		return State{Errors: 0.5, Melted: true}, nil
	}
	memory := c.crossing(probes[first-1], probes[first])
	if !memory.settled {
		return State{}, errors.New("the cavity equations do not settle for these degrees at this temperature")
	}

	// With many nodes of degree 2 even the weakest evidence grows, and the pass is where there is none.
	pass := probe{evidence: grid{shares: []float64{1}}, settled: true}
	for i := first + 1; i < len(probes); i++ {
		if probes[i].gain <= 1 {
			pass = c.crossing(probes[i-1], probes[i])
			break
		}
	}

	// A negative entropy would mean less than one state: the pass then exists only in rare graphs.
	state := State{Errors: c.wrongShare(memory.evidence), Barrier: math.NaN()}
	if pass.settled && c.entropy(pass.evidence) > 0 {
		state.Barrier = max(0, c.freeEnergy(pass.evidence)-c.freeEnergy(memory.evidence))
	}
	return state, nil
}

// survey tries strengths from more evidence than the nodes can give down to next to none, and returns the
// probes in that order. They include the top of each peak of the gain that is over half as high as the highest.
func (c cavity) survey(ctx context.Context) ([]probe, error) {
	const steps, weakest = 12, 1e-4
	noDoubt := density{{value: 0, share: 1}}
	strongest := float64(1.01*c.evidence(noDoubt).mean()) + 2*steps*weakest
	var probes []probe
	for step := steps; step >= 0; step-- {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		probes = append(probes, c.probeAt(max(weakest, strongest*float64(step)/steps)))
	}
	highest := highestGain(probes)
	for i := 1; i < steps; i++ {
		gain := probes[i].gain
		if gain > highest/2 && gain > probes[i-1].gain && gain >= probes[i+1].gain {
			probes = append(probes, c.peak(probes[i-1], probes[i], probes[i+1]))
		}
	}
	slices.SortStableFunc(probes, func(a, b probe) int { return cmp.Compare(b.strength, a.strength) })
	return probes, ctx.Err()
}

func highestGain(probes []probe) float64 {
	return slices.MaxFunc(probes, func(a, b probe) int { return cmp.Compare(a.gain, b.gain) }).gain
}

// peak climbs to the greatest gain between two probes, from a higher one that is halfway between them.
func (c cavity) peak(stronger, best, weaker probe) probe {
	reach := stronger.strength - best.strength
	for range 7 {
		reach = float64(reach / 2)
		for _, strength := range []float64{best.strength + reach, max(weaker.strength, best.strength-reach)} {
			next := c.probeAt(strength)
			if next.gain > best.gain {
				best = next
				break
			}
		}
	}
	return best
}

// crossing returns the solution between two probes whose gains lie on either side of one.
func (c cavity) crossing(a, b probe) probe {
	excess := func(strength float64) float64 { return c.probeAt(strength).gain - 1 }
	return c.probeAt(zeroBetween(excess, a.strength, a.gain-1, b.strength, b.gain-1))
}

// meltingBeta finds the β at which the highest gain is one.
func meltingBeta(ctx context.Context, inputs, nodes degreeLaw, points int) (float64, error) {
	excess := func(beta float64) float64 {
		probes, err := newCavity(inputs, nodes, beta, points).survey(ctx)
		if err != nil {
			return 0 // which ends the search, once it is cancelled
		}
		return highestGain(probes) - 1
	}
	// At β = 0 the nodes give no evidence. In the cold, the gain approaches z - 1, which is at least 2.
	warm, atWarm := 0.0, -1.0
	cold, atCold := 4.0, excess(4)
	for atCold < 0 {
		warm, atWarm = cold, atCold
		cold += 2
		atCold = excess(cold)
	}
	beta := zeroBetween(excess, warm, atWarm, cold, atCold)
	if ctx.Err() != nil {
		return 0, ctx.Err()
	}
	return beta, nil
}

// zeroBetween returns a zero of f between a and b, where it has the values fa and fb of opposite signs.
// It draws a straight line between the ends, and moves one end to where that line crosses zero. The value
// at an end that stays is scaled down, so that it does not stay for ever (the Pegasus method).
func zeroBetween(f func(float64) float64, a, fa, b, fb float64) float64 {
	for step := 0; step < 50 && math.Abs(fb) > 1e-6; step++ {
		x := b - fb*(b-a)/(fb-fa)
		fx := f(x)
		if (fx > 0) == (fb > 0) {
			fa = fa * fb / (fb + fx)
		} else {
			a, fa = b, fb
		}
		b, fb = x, fx
	}
	return b
}
