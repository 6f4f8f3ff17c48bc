package theory

import (
	"math"

	"example.com/acam/internal/base/portable"
	"example.com/acam/internal/star"
)

// This file has the equations of the cavity method.
//
// Sum over the neurons of a node, and all that remains of them is a penalty: a state of the inputs is less
// likely by a factor w for each node that it leaves unsatisfied. A large random graph has few short cycles.
// So if we cut a node out, leaving a cavity, its inputs become independent, and so do the nodes of an input
// that is cut out. Each edge can then carry two messages:
//
//   - The node sends its evidence L, the log-odds that the input is right, judged by that node alone.
//   - The input sends its doubt p, the chance that it is wrong, judged by all of its other nodes.
//
// Each follows from the others. Messages differ from edge to edge, so we follow their distributions.
// In the language of spins, L = 2u, p = (1 - tanh h)/2 and w = (1 - θ)/(1 + θ).

// A cavity holds the equations for one ensemble at one temperature.
type cavity struct {
	inputs, nodes degreeLaw
	penalties     []float64 // w, by the degree of the node
	points        int       // of each grid
}

func newCavity(inputs, nodes degreeLaw, beta float64, points int) cavity {
	penalties := make([]float64, len(nodes))
	for degree := nodes.least(); degree <= nodes.most(); degree++ {
		// Near β = 0, rounding could turn the penalty into a reward.
		penalties[degree] = min(1, portable.Exp(-star.UnsatisfiedCost(degree, beta)))
	}
	return cavity{inputs: inputs, nodes: nodes, penalties: penalties, points: points}
}

// chanceWrong turns the log-odds of being right into the chance of being wrong.
func chanceWrong(evidence float64) float64 { return 1 / (1 + portable.Exp(evidence)) }

// summedEvidence returns the distribution of the sum of L over all but `without` of an input's nodes.
// Independent evidence adds up.
func summedEvidence(evidence grid, degrees degreeLaw, without int) density {
	var mixture density
	sum := grid{step: evidence.step, shares: []float64{1}}
	for degree := without + 1; degree <= degrees.most(); degree++ {
		sum = sum.plus(evidence)
		if degrees[degree] > 0 {
			mixture = mixture.mixedWith(sum.atoms(), degrees[degree])
		}
	}
	return mixture
}

// doubts is the equation of an input: p = 1/(1 + exp(Σ L)), summed over its other z - 1 nodes.
func (c cavity) doubts(evidence grid) density {
	return summedEvidence(evidence, c.inputs.byEdge(), 1).mapped(chanceWrong).onGrid(c.points).atoms()
}

// oddChances returns, for each count of inputs up to a node's greatest degree less `without`, the
// distribution of the chance that an odd number of them are wrong.
func (c cavity) oddChances(doubts density, without int) []density {
	odd := []density{{{value: 0, share: 1}}, doubts}
	for count := 2; count <= c.nodes.most()-without; count++ {
		odd = append(odd, exactlyOneOf(odd[count-1], doubts, c.points))
	}
	return odd
}

// nodeWeight returns the mean factor of a node that would be unsatisfied with the given chance.
func nodeWeight(unsatisfied, penalty float64) float64 {
	return 1 - unsatisfied + float64(unsatisfied*penalty)
}

// evidence is the equation of a node. Let q be the chance that an odd number of its other m - 1 inputs are
// wrong. If our input is right, the node is unsatisfied with chance q, and otherwise with chance 1 - q. So
//
//	L = log[(1 - q + q w) / (q + (1 - q) w)].
func (c cavity) evidence(doubts density) density {
	var mixture density
	odd := c.oddChances(doubts, 1)
	for degree, share := range c.nodes.byEdge() {
		if share == 0 {
			continue
		}
		penalty := c.penalties[degree]
		ofDegree := odd[degree-1].mapped(func(q float64) float64 {
			ifRight := nodeWeight(q, penalty)
			ifWrong := q + float64((1-q)*penalty)
			return max(0, portable.Log(ifRight/ifWrong))
		})
		mixture = mixture.mixedWith(ofDegree, share)
	}
	return mixture
}

// wrongShare returns the share of wrong inputs: the mean of 1/(1 + exp(Σ L)), summed over all z nodes.
func (c cavity) wrongShare(evidence grid) float64 {
	return summedEvidence(evidence, c.inputs, 0).average(chanceWrong)
}

// freeEnergy returns -log(Z)/N for a solution of the equations, where Z sums the penalties' product over
// the states that the solution describes. By Bethe's formula, log Z has a term for each input and for
// each node, less one for each edge, which both of its ends have counted:
//
//	input: log(1 + exp(-Σ L))    node: log(1 - q + q w)    edge: log(1 - p + p exp(-L))
//
// Here q is the chance that an odd number of all m inputs are wrong.
func (c cavity) freeEnergy(evidence grid) float64 {
	doubts := c.doubts(evidence)
	ofInput := summedEvidence(evidence, c.inputs, 0).average(func(sum float64) float64 {
		return portable.Log(1 + portable.Exp(-sum))
	})
	ofNodes := c.sumOverNodes(doubts, func(q, penalty float64) float64 {
		return portable.Log(nodeWeight(q, penalty))
	})
	ofEdge := evidence.atoms().average(func(l float64) float64 {
		odds := portable.Exp(-l)
		return doubts.average(func(p float64) float64 { return portable.Log(1 - p + float64(p*odds)) })
	})
	return float64(c.inputs.mean()*ofEdge) - ofInput - ofNodes
}

// entropy returns the logarithm of the number of states that a solution describes, per input. That is
// their mean cost, -log w for each unsatisfied node, less their free energy.
func (c cavity) entropy(evidence grid) float64 {
	cost := c.sumOverNodes(c.doubts(evidence), func(q, penalty float64) float64 {
		unsatisfied := q * penalty / nodeWeight(q, penalty)
		return float64(-portable.Log(penalty) * unsatisfied)
	})
	return cost - c.freeEnergy(evidence)
}

// sumOverNodes returns the sum over all nodes of a function of q and w, per input.
func (c cavity) sumOverNodes(doubts density, f func(q, penalty float64) float64) float64 {
	odd := c.oddChances(doubts, 0)
	mean := 0.0
	for degree, share := range c.nodes {
		if share > 0 {
			ofDegree := odd[degree].average(func(q float64) float64 { return f(q, c.penalties[degree]) })
			mean += float64(share * ofDegree)
		}
	}
	return mean * c.inputs.mean() / c.nodes.mean()
}

// A probe is the answer of the equations to evidence that is held at some mean, its strength.
type probe struct {
	strength float64
	gain     float64 // the mean evidence that comes back, over the strength
	evidence grid
	settled  bool // whether the distribution stopped changing
}

// probeAt passes the messages back and forth, and each time scales the evidence back to the given mean.
// Where the gain is one, no scaling is needed, and we have a solution of the equations. Unlike plain
// iteration, this also finds unstable solutions, and it does not slow down near the melting point.
func (c cavity) probeAt(strength float64) probe {
	const mostRounds, tolerance = 40, 1e-7
	p := probe{strength: strength, gain: -1, evidence: grid{low: strength, shares: []float64{1}}}
	for round := 0; round < mostRounds && !p.settled; round++ {
		returned := c.evidence(c.doubts(p.evidence))
		gain := returned.mean() / strength
		if gain < tolerance {
			return probe{strength: strength, settled: true}
		}
		p.settled = math.Abs(gain-p.gain) < tolerance
		p.gain = gain
		p.evidence = returned.mapped(func(l float64) float64 { return l / gain }).onGrid(c.points)
	}
	return p
}
