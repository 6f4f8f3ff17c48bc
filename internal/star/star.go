// Package star derives the rate at which an input of a parity network flips from the dynamics
// of its star: the input and the neurons of its nodes, with all other inputs frozen. Nothing is
// fitted or sampled.
//
// Let S be the input's support, π(S) its equilibrium law and w(S) the probability that an update
// flips the input. The equilibrium flux Σ π w counts every flip, but flips come in runs and many
// are undone at once. The rate that counts is Σ π w κ, where the transmission κ(S) solves
//
//	κ(S) + Σ M(S, S') κ(S') = 1.
//
// M(S, S') is the number of flips at S' that follow from a moment of support S, beyond those of
// equilibrium, if the input stayed and if it had flipped. This is Thomson's principle for the
// conductance between the two sides, over all flows that depend on S alone. So the rate gives the
// input its true correlation time, or mean waiting time, but for what S does not tell of the state.
// The nodes are independent, which makes M a convolution of small tables, integrated over time.
package star

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"sync"

	"example.com/acam/internal/base/portable"
)

// Link is one of an input's nodes.
type Link struct {
	Degree      int
	Unsatisfied bool
}

func (l Link) side() int {
	if l.Unsatisfied {
		return unsatisfied
	}
	return satisfied
}

// times are the points of the trapezoid rule in the logarithm of time, and then one by which
// every node has forgotten its start.
var times = [...]float64{1. / 256, 1. / 64, 1. / 16, 1. / 4, 1, 4, 16, 64}

// Table gives the rates at one inverse temperature. A rate depends on nothing but its links, so it
// does not matter in what order they are asked for. It is safe for concurrent use.
type Table struct {
	beta          float64
	nodes         memo[int, *node]
	rates, kappas memo[string, float64]
}

type memo[K comparable, V any] struct{ known sync.Map }

func (m *memo[K, V]) get(key K, compute func() V) V {
	value, ok := m.known.Load(key)
	if !ok {
		value, _ = m.known.LoadOrStore(key, sync.OnceValue(compute))
	}
	return value.(func() V)()
}

var tables memo[float64, *Table]

// At returns the table of an inverse temperature, which lasts as long as the process.
func At(beta float64) *Table { return tables.get(beta, func() *Table { return &Table{beta: beta} }) }

func (t *Table) node(degree int) *node {
	return t.nodes.get(degree, func() *node { return newNode(degree, t.beta) })
}

// Key sorts links, and returns a text that is the same for the same links in any order.
func Key(links []Link) string {
	slices.SortFunc(links, func(a, b Link) int { return cmp.Or(a.side()-b.side(), a.Degree-b.Degree) })
	var key []byte
	for _, l := range links {
		key = binary.AppendUvarint(key, uint64(2*l.Degree+l.side()))
	}
	return string(key)
}

// Rate returns the flips per sweep of an input with these links, which it sorts.
//
// A flip that raises the free energy gets the rate of its reverse times the ratio of the nodes'
// partition functions. So at finite temperature the inputs have their exact equilibrium law.
func (t *Table) Rate(links []Link) float64 {
	key := Key(links)
	return t.rates.get(key, func() float64 {
		reverse, cost, logRatio := slices.Clone(links), 0, 0.0
		for i, l := range links {
			sign := 1 - 2*l.side()
			reverse[i].Unsatisfied, cost, logRatio = !l.Unsatisfied, cost+sign, logRatio+float64(float64(sign)*t.node(l.Degree).entropy)
		}
		if cost != 0 {
			logRatio -= float64(t.beta * float64(cost))
		}
		// Between near equals, rounding must not make each the reverse of the other.
		if reverseKey := Key(reverse); logRatio < -1e-9 || logRatio <= 1e-9 && reverseKey < key {
			return t.downhill(reverse) * portable.Exp(logRatio)
		}
		return t.downhill(links)
	})
}

func (t *Table) downhill(links []Link) float64 {
	like := representative(links)
	return t.Flux(links) * t.kappas.get(Key(like), func() float64 { return t.transmission(like) })
}

// Flux returns the mean number of flips per sweep in equilibrium, fleeting ones included.
func (t *Table) Flux(links []Link) (flux float64) {
	law := joint{p: matrix{{1}}} // its second number is the support
	for _, l := range links {
		kernel := t.node(l.Degree).kernels[l.side()][0][0]
		marginal := newJoint(0, kernel.first, 1, len(kernel.p))
		for i, row := range kernel.p {
			marginal.p[0][i] = sum(row)
		}
		law = law.plus(marginal)
	}
	for i, p := range law.p[0] {
		flux += float64(p * Acceptance(t.beta, law.second+i))
	}
	return flux
}

// representative returns a star with nearly the same transmission, of which there are few
// kinds and which is quick to solve. Up to five links stand for themselves. More get the mean
// degree of their side, and more than twelve are thinned.
func representative(links []Link) []Link {
	const exactUpTo, most = 5, 12
	if len(links) <= exactUpTo {
		return slices.Clone(links)
	}
	var count, degrees [2]int
	for _, l := range links {
		count[l.side()]++
		degrees[l.side()] += l.Degree
	}
	var like []Link
	for side, n := range count {
		if n > 0 { // rounding in favour of the unsatisfied keeps the flip downhill
			kept := (n*min(most, len(links)) + side*(len(links)-1)) / len(links)
			like = append(like, slices.Repeat([]Link{{(2*degrees[side] + n) / (2 * n), side == unsatisfied}}, kept)...)
		}
	}
	return like
}

// transmission returns the share of the flux that counts.
func (t *Table) transmission(links []Link) float64 {
	var laws kernels
	for flipped := range laws {
		for time := range times {
			laws[flipped][time] = joint{p: matrix{{1}}}
			for _, l := range links {
				laws[flipped][time] = laws[flipped][time].plus(t.node(l.Degree).kernels[l.side()][flipped][time])
			}
		}
	}
	var supports []int
	var odds, fluxes []float64
	flux := t.Flux(links)
	for i, row := range laws[0][0].p {
		if s := laws[0][0].first + i; sum(row)*Acceptance(t.beta, s) > 1e-6*flux {
			supports, odds, fluxes = append(supports, s), append(odds, sum(row)), append(fluxes, float64(sum(row)*Acceptance(t.beta, s)))
		}
	}
	if flux == 0 {
		return 0
	}
	m := newMatrix(len(supports))
	for j, to := range supports {
		accept := [2]float64{Acceptance(t.beta, to), Acceptance(t.beta, -to)}
		for i, from := range supports {
			m[i][j] = (float64(accept[0]*excess(laws[0][:], from, to)) + float64(accept[1]*excess(laws[1][:], from, to))) / odds[i]
		}
		m[j][j]++
	}
	transmitted := 0.0
	for i, kappa := range m.solve() {
		transmitted += float64(kappa * fluxes[i])
	}
	return transmitted / sum(fluxes)
}

// excess integrates over time how far the probability of two supports lies above its limit.
func excess(laws []joint, from, to int) (integral float64) {
	limit := laws[len(laws)-1].at(from, to)
	for i, law := range laws {
		weight := times[i] * 2 * math.Ln2
		if i == 0 {
			weight *= 4. / 3 // it stands for all earlier points too
		}
		integral += float64(weight * (law.at(from, to) - limit))
	}
	return integral
}
