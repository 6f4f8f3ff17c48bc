package theory

// This file has the approximate master equation. It follows two distributions.
//
//   - P(x, n) is the share of the inputs that are in the class (x, n).
//   - Q(m, w) is the share of the nodes of degree m that have w wrong inputs.
//
// Each needs to know how fast its neighbours change, and takes the mean of that from the other. This is the
// approximation: all that is known of a neighbour is whether it is wrong, and the kind of the shared node.
// Two mean rates carry that knowledge.
//
//   - r(x, k) is the rate at which a right or wrong input flips, given that one of its nodes is of kind k.
//   - g is the rate at which a node toggles, as one of its inputs sees it, because one of the others flips.
//
// The file classes.go explains x, classes, kinds, loads and toggles.

// shares holds P and Q, or their rates of change.
type shares struct {
	inputs [][2]float64 // P, by pair of classes and by x
	nodes  [][]float64  // Q, by m and by w; empty for a degree that no input meets
}

// flipRates holds r(x, k) for the nodes of one degree, by x and by load.
type flipRates [2][loads]float64

// togglingRates holds g for the nodes of one degree.
type togglingRates struct {
	// between[x][from][to] is the rate at which a node goes from one load to another.
	between [2][loads][loads]float64
	byState stateRates
}

// stateRates holds g by the state of a node, whatever its load. The first index is the x of the input that sees
// the node. The second is the state: 1 if the node is unsatisfied, with that input counted, and otherwise 0.
type stateRates [2][2]float64

func (c *classes) newShares() shares {
	s := shares{inputs: make([][2]float64, len(c.pairs)), nodes: make([][]float64, len(c.toggles))}
	for degree, toggles := range c.toggles {
		if len(toggles) > 0 {
			s.nodes[degree] = make([]float64, degree+1)
		}
	}
	return s
}

// corrupted returns the shares when every input is wrong with probability p, independently. Q is then
// binomial, and so is the number of wrong inputs behind a load. An input's nodes are independent of each
// other and of the input, so P is multinomial in their loads.
func (c *classes) corrupted(p float64) shares {
	s := c.newShares()
	loadChances := make([][loads]float64, len(s.nodes))
	for m, q := range s.nodes {
		for w := range q {
			q[w] = chanceOf(w, m, p)
		}
		for others := range len(q) - 1 {
			loadChances[m][loadOf(others)] += chanceOf(others, m-1, p)
		}
	}
	for i, pair := range c.pairs {
		share := pair.mix.share
		for j, group := range pair.mix.groups {
			left := group.count
			for load, count := range pair.counts[j] {
				share *= ways(left, count) * raised(loadChances[group.degree][load], count)
				left -= count
			}
		}
		s.inputs[i] = [2]float64{rightInput: (1 - p) * share, wrongInput: p * share}
	}
	return s
}

// errors returns the share of the inputs that are wrong.
func (s shares) errors() float64 {
	sum := 0.0
	for _, p := range s.inputs {
		sum += p[wrongInput]
	}
	return sum
}

// neighbourEffects is what flips of neighbours do at one moment. That is all of the master equation but an
// input's own flips, which netFlips gives.
type neighbourEffects struct {
	shares                   // the rates of change of P and Q
	toggling []togglingRates // by degree
	flips    [][2]float64    // F(x, n), by pair of classes and by x
}

func (c *classes) newNeighbourEffects() neighbourEffects {
	return neighbourEffects{
		shares:   c.newShares(),
		toggling: make([]togglingRates, len(c.toggles)),
		flips:    make([][2]float64, len(c.pairs)),
	}
}

// compute sets the effects to those at the shares s.
func (e *neighbourEffects) compute(c *classes, s shares) {
	for i := range c.pairs {
		e.flips[i] = c.pairs[i].lastingFlips(&s.inputs[i])
	}
	clear(e.inputs)
	for degree, q := range s.nodes {
		if len(q) == 0 {
			continue
		}
		r := meanFlipRates(c.toggles[degree], s.inputs, e.flips)
		changeNodes(q, r, e.nodes[degree])
		e.toggling[degree] = meanTogglingRates(q, r)
		toggleNodes(c.toggles[degree], s.inputs, &e.toggling[degree], e.inputs)
	}
}

// lastingFlips returns the flips per sweep that the pair's right and wrong inputs pass on to their nodes:
//
//	F(x, n) = W(x, n) P(x, n).
//
// Tied inputs are the exception. They flip to and fro at no cost in energy, and so toggle the same few nodes
// again and again. A mean rate would spread those toggles over all nodes, as if each were new. So only the
// flips that the opposite ones do not cancel are passed on. The equilibrium is the same either way.
func (p *classPair) lastingFlips(share *[2]float64) [2]float64 {
	ofRight := float64(p.flipRate[rightInput] * share[rightInput])
	ofWrong := float64(p.flipRate[wrongInput] * share[wrongInput])
	switch {
	case !p.tied:
		return [2]float64{rightInput: ofRight, wrongInput: ofWrong}
	case ofRight > ofWrong:
		return [2]float64{rightInput: ofRight - ofWrong}
	}
	return [2]float64{wrongInput: ofWrong - ofRight}
}

// meanFlipRates returns r(x, k), the mean flip rate of a right or wrong input that sees a node as of kind k.
// A class with n_k such nodes is met n_k times as often, so
//
//	r(x, k) = Σ n_k F(x, n) / Σ n_k P(x, n).
//
// The toggles list every class that has such a node, with its n_k.
func meanFlipRates(toggles [][]toggle, p, flips [][2]float64) flipRates {
	var unloaded, odd, even edgeSums
	for _, t := range toggles[noLoad] {
		unloaded = unloaded.plus(t.forward, &p[t.from], &flips[t.from])
		odd = odd.plus(t.backward, &p[t.to], &flips[t.to])
	}
	for _, t := range toggles[oddLoad] {
		even = even.plus(t.backward, &p[t.to], &flips[t.to])
	}
	var r flipRates
	for load, sums := range [loads]edgeSums{noLoad: unloaded, oddLoad: odd, evenLoad: even} {
		r[rightInput][load] = meanOrZero(sums.rightFlips, sums.right)
		r[wrongInput][load] = meanOrZero(sums.wrongFlips, sums.wrong)
	}
	return r
}

// edgeSums holds Σ n_k P and Σ n_k F for one kind of node, over right and over wrong inputs.
type edgeSums struct{ right, wrong, rightFlips, wrongFlips float64 }

func (s edgeSums) plus(nodes float64, p, flips *[2]float64) edgeSums {
	return edgeSums{
		right:      s.right + float64(nodes*p[rightInput]),
		wrong:      s.wrong + float64(nodes*p[wrongInput]),
		rightFlips: s.rightFlips + float64(nodes*flips[rightInput]),
		wrongFlips: s.wrongFlips + float64(nodes*flips[wrongInput]),
	}
}

// changeNodes sets change to dQ/dt for one degree m. A node gains a wrong input when one of its right ones
// flips, and loses one when one of its wrong ones does. Either way the input that flips sees w others wrong:
//
//	w → w + 1 at rate (m - w) r(right, w),    w + 1 → w at rate (w + 1) r(wrong, w).
func changeNodes(q []float64, r flipRates, change []float64) {
	clear(change)
	m := len(q) - 1
	for w := range m {
		rising := float64(q[w] * float64(m-w) * r[rightInput][loadOf(w)])
		falling := float64(q[w+1] * float64(w+1) * r[wrongInput][loadOf(w)])
		change[w] -= rising - falling
		change[w+1] += rising - falling
	}
}

// meanTogglingRates returns g, the rates at which a node toggles as one of its inputs sees it. Let v of its
// other inputs be wrong, so that w = v + x. It toggles whenever one of those others flips:
//
//	v → v + 1 at rate (m - 1 - v) r(right, w),    v → v - 1 at rate v r(wrong, w - 1).
//
// The input knows only the load, so g is the mean over the v of that load. A wrong input meets a node in
// proportion to Q w, and a right one in proportion to Q (m - w).
func meanTogglingRates(q []float64, r flipRates) togglingRates {
	m := len(q) - 1
	var g togglingRates
	for x := range 2 {
		var loadWeights [loads]float64
		var stateWeights [2]float64
		between, byState := &g.between[x], &g.byState[x]
		for v := range m {
			w := v + x
			members := [2]int{rightInput: m - w, wrongInput: w}
			weight := float64(q[w] * float64(members[x]))
			rising := float64(weight * float64(m-1-v) * r[rightInput][loadOf(w)])
			falling := 0.0
			if v > 0 {
				falling = float64(weight * float64(v) * r[wrongInput][loadOf(w-1)])
				between[loadOf(v)][loadOf(v-1)] += falling
			}
			between[loadOf(v)][loadOf(v+1)] += rising
			loadWeights[loadOf(v)] += weight
			byState[w%2] += rising + falling
			stateWeights[w%2] += weight
		}
		for from, weight := range loadWeights {
			for to := range loads {
				between[from][to] = meanOrZero(between[from][to], weight)
			}
		}
		for state, weight := range stateWeights {
			byState[state] = meanOrZero(byState[state], weight)
		}
	}
	return g
}

// toggleNodes adds to change the part of dP/dt that comes from nodes of one degree. Each of an input's nodes
// changes its load at the rate g, so a class with n_k such nodes is left at the rate n_k g.
func toggleNodes(toggles [][]toggle, p [][2]float64, g *togglingRates, change [][2]float64) {
	for load, list := range toggles {
		right, wrong := &g.between[rightInput], &g.between[wrongInput]
		rightUp, rightDown := right[load][load+1], right[load+1][load]
		wrongUp, wrongDown := wrong[load][load+1], wrong[load+1][load]
		for _, t := range list {
			from, to := &p[t.from], &p[t.to]
			rightFlow := float64(t.forward*rightUp*from[rightInput]) - float64(t.backward*rightDown*to[rightInput])
			wrongFlow := float64(t.forward*wrongUp*from[wrongInput]) - float64(t.backward*wrongDown*to[wrongInput])
			source, target := &change[t.from], &change[t.to]
			source[rightInput] -= rightFlow
			source[wrongInput] -= wrongFlow
			target[rightInput] += rightFlow
			target[wrongInput] += wrongFlow
		}
	}
}

// netFlips returns the rate at which a pair's right inputs turn wrong, less the rate of the reverse:
//
//	W(right, n) P(right, n) - W(wrong, n) P(wrong, n).
func (p *classPair) netFlips(right, wrong float64) float64 {
	return float64(p.flipRate[rightInput]*right) - float64(p.flipRate[wrongInput]*wrong)
}

// meanOrZero divides a weighted sum by its weight. The mean of nothing is zero.
func meanOrZero(sum, weight float64) float64 {
	if weight == 0 {
		return 0
	}
	return sum / weight
}
