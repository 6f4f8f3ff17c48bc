package sim

import (
	"math/bits"
	"slices"
	"sync"

	"example.com/acam/pkg/network"
)

// driftChain is the law of a settled, unsatisfied node with m nearest neurons. Its
// states are the m singles and the m(m-1)/2 pairs. Every field involved is zero,
// so at any temperature a single gains each partner, and a pair loses each member,
// at rate 1/2.
//
// The generator's eigenvalues are 0, -1/2, -1, -m/2 and -(m+1)/2. So after a time t
// every transition probability is a combination of 1, q, q², q^m and q^(m+1), with
// q = exp(-t/2), and by symmetry it depends only on the move's class.
type driftChain struct {
	states []driftState // the singles, then the pairs in colexicographic order
	laws   [2]driftLaw  // from a single, and from a pair
}

type driftState struct {
	members uint32 // the active neurons, as a mask over 0 to m-1
	// excess[r] is how far the node's support for an input lies above its floor, where r is
	// the rank of the neuron that would flip the input, or noRank if there is none: 1 for a
	// second active neuron, and 2 if that one is inactive.
	excess  [noRank + 1]uint8
	law     *driftLaw
	targets [driftClasses][]*driftState // all states, by the class of the move to them
}

const noRank = 31

// The classes of a move, by the size of the new state and what it keeps of the old.
const (
	singleKept = iota
	singleNew
	pairKeepingOne
	pairNew
	pairKept
	driftClasses
)

type driftLaw struct {
	brackets [timeCells]bracket
	// cumulative[c] gives the probability of class c or lower.
	cumulative [driftClasses - 1]polynomial
	m          int
}

// polynomial holds the coefficients of 1, q, q², q^m and q^(m+1).
type polynomial [5]float64

func (p polynomial) plus(factor float64, other polynomial) polynomial {
	for i := range p {
		p[i] += float64(factor * other[i])
	}
	return p
}

// driftChains makes each immutable chain on first use. It is indexed by m, from 2.
var driftChains = func() (chains [network.MaxNodeDegree + 1]func() *driftChain) {
	for m := 2; m < len(chains); m++ {
		chains[m] = sync.OnceValue(func() *driftChain { return newDriftChain(m) })
	}
	return chains
}()

func newDriftChain(m int) *driftChain {
	c := &driftChain{}
	for a := range m {
		c.addState(1 << a)
	}
	for a := range m {
		for b := range a {
			c.addState(1<<a | 1<<b)
		}
	}
	for i := range c.states {
		from := &c.states[i]
		for j := range c.states {
			class := classOf(from.members, c.states[j].members)
			from.targets[class] = append(from.targets[class], &c.states[j])
		}
	}
	c.laws[0].cumulative, c.laws[1].cumulative = driftFromSingle(float64(m)), driftFromPair(float64(m))
	for _, example := range []*driftState{&c.states[0], &c.states[m]} {
		example.law.m = m
		example.law.closeEmptyClasses(example)
		example.law.tabulate()
	}
	return c
}

func (c *driftChain) addState(members uint32) {
	pair := bits.OnesCount32(members) - 1
	state := driftState{members: members, law: &c.laws[pair]}
	for r := range state.excess {
		state.excess[r] = uint8(pair + 2*asInt(r != noRank && members>>r&1 == 0))
	}
	c.states = append(c.states, state)
}

func classOf(from, to uint32) int {
	kept := bits.OnesCount32(from & to)
	if bits.OnesCount32(to) == 1 {
		return [...]int{singleNew, singleKept}[kept]
	}
	return [...]int{pairNew, pairKeepingOne, pairKept}[kept]
}

// closeEmptyClasses keeps rounding from ever selecting a class without states.
func (l *driftLaw) closeEmptyClasses(from *driftState) {
	for class := range l.cumulative {
		if len(slices.Concat(from.targets[class+1:]...)) == 0 {
			l.cumulative[class] = polynomial{2}
		} else if len(from.targets[class]) == 0 {
			l.cumulative[class] = l.cumulative[class-1]
		}
	}
}

// driftFromSingle solves the forward equations from the state {a}.
func driftFromSingle(m float64) [driftClasses - 1]polynomial {
	one := polynomial{1}
	single := polynomial{2 / (m + 1), 0, 0, 0, (m - 1) / (m + 1)}
	aAlone := polynomial{0, 1 / m, 0, (m - 2) / m}.plus(1/m, single)
	aPaired := polynomial{0, (m - 2) / m, 0, -(m - 2) / m}.plus(2/m, one.plus(-1, single))
	return [...]polynomial{aAlone, single, single.plus(1, aPaired), one}
}

// driftFromPair solves the forward equations from the state {a, b}.
func driftFromPair(m float64) [driftClasses - 1]polynomial {
	one := polynomial{1}
	single := polynomial{2 / (m + 1), 0, 0, 0, -2 / (m + 1)}
	excess := (m - 2) / (m * (m - 1))
	aAlone := polynomial{0, excess, 0, -excess}.plus(1/m, single)
	aPaired := polynomial{0, (m-2)/m - excess, 0, excess}.plus(2/m, one.plus(-1, single))
	stationary := 2 / (m * (m + 1))
	same := polynomial{stationary, 2 * excess, 0, 2 / (m * (m - 1)), 2 * stationary / (m - 1)}
	same[2] = 1 - same[0] - same[1] - same[3] - same[4]
	return [...]polynomial{aAlone.plus(1, aAlone), single, single.plus(2, aPaired).plus(-2, same), one.plus(-1, same)}
}
