package theory

// This file has the approximate master equation. It follows two distributions.
//
//   - P(x, n) is the share of the inputs that are in the class (x, n).
//   - Q(m, w) is the share of the nodes of degree m that have w wrong inputs.
//
// Each needs to know how fast its neighbours change, and takes the mean of that from the other. This is the
// approximation: all that is known of a neighbour is whether it is wrong, and the kind of the shared node.

// shares holds P and Q, or their rates of change.
type shares struct {
	inputs [][2]float64 // P, by pair of classes and by x
	nodes  [][]float64  // Q, by m and by w; empty for a degree that no input meets
}

// kindRates holds a rate for each value of x, and for satisfied and unsatisfied nodes of one degree.
type kindRates [2][2]float64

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
// binomial. So is P: each node of a right input is unsatisfied if an odd number of its other m - 1 inputs
// are wrong, and the nodes of a wrong input are the opposite.
func (c *classes) corrupted(p float64) shares {
	s := c.newShares()
	odd := make([]float64, len(s.nodes))
	for m, q := range s.nodes {
		for w := range q {
			q[w] = chanceOf(w, m, p)
		}
		for w := 1; w < len(q)-1; w += 2 {
			odd[m] += chanceOf(w, m-1, p)
		}
	}
	for i, pair := range c.pairs {
		share := pair.mix.share
		for j, group := range pair.mix.groups {
			share *= chanceOf(pair.unsatisfied[j], group.count, odd[group.degree])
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

// neighbourEffects sets change to the rates at which P and Q change because neighbours flip, and toggling
// to g, by degree. That is all of the master equation but an input's own flips, which netFlips gives.
func (c *classes) neighbourEffects(s, change shares, toggling []kindRates) {
	clear(change.inputs)
	for degree, q := range s.nodes {
		if len(q) == 0 {
			continue
		}
		r := c.meanFlipRates(s.inputs, degree)
		changeNodes(q, r, change.nodes[degree])
		toggling[degree] = meanTogglingRates(q, r)
		c.toggleNodes(s.inputs, degree, toggling[degree], change.inputs)
	}
}

// meanFlipRates returns r(x, k), the mean flip rate of a right or wrong input of a node of kind k. A class
// with n_k such nodes is met n_k times as often, so
//
//	r(x, k) = Σ P(x, n) n_k W(n) / Σ P(x, n) n_k.
func (c *classes) meanFlipRates(p [][2]float64, degree int) kindRates {
	var r kindRates
	for x := range r {
		var forwardEdges, forwardFlips, backwardEdges, backwardFlips float64
		for _, t := range c.toggles[degree] {
			forward := float64(t.forward * p[t.from][x])
			forwardEdges += forward
			forwardFlips += float64(forward * c.pairs[t.from].flipRate[x])
			backward := float64(t.backward * p[t.to][x])
			backwardEdges += backward
			backwardFlips += float64(backward * c.pairs[t.to].flipRate[x])
		}
		// The nodes that lead forward are those whose other inputs are even, so their state is x.
		r[x][x] = meanOrZero(forwardFlips, forwardEdges)
		r[x][1-x] = meanOrZero(backwardFlips, backwardEdges)
	}
	return r
}

// changeNodes sets change to dQ/dt for one degree m. A node gains a wrong input when one of its m - w right
// ones flips, and loses one when one of its w wrong ones does. With k the parity of w,
//
//	w → w + 1 at rate (m - w) r(0, k),    w → w - 1 at rate w r(1, k).
func changeNodes(q []float64, r kindRates, change []float64) {
	clear(change)
	m := len(q) - 1
	for w := range m {
		rising := float64(q[w] * float64(m-w) * r[rightInput][w%2])
		falling := float64(q[w+1] * float64(w+1) * r[wrongInput][(w+1)%2])
		change[w] -= rising - falling
		change[w+1] += rising - falling
	}
}

// meanTogglingRates returns g(x, k), the rate at which a node of kind k toggles as one of its inputs sees it.
// It toggles whenever one of its other inputs flips, and w - x of those are wrong. So
//
//	g(x, k) = the mean of (w - x) r(1, k) + (m - 1 - w + x) r(0, k)
//
// over the w of k's parity. A wrong input meets a node in proportion to Q w, and a right one to Q (m - w).
func meanTogglingRates(q []float64, r kindRates) kindRates {
	m := len(q) - 1
	var g kindRates
	for x := range g {
		for k := range g[x] {
			var edges, toggles float64
			for w := k; w <= m; w += 2 {
				members := [2]int{rightInput: m - w, wrongInput: w}
				weight := float64(q[w] * float64(members[x]))
				members[x]--
				byWrong := float64(float64(members[wrongInput]) * r[wrongInput][k])
				byRight := float64(float64(members[rightInput]) * r[rightInput][k])
				edges += weight
				toggles += float64(weight * (byWrong + byRight))
			}
			g[x][k] = meanOrZero(toggles, edges)
		}
	}
	return g
}

// toggleNodes adds to change the part of dP/dt that comes from nodes of one degree. Each of an input's n_k
// nodes of kind k turns into the opposite kind at rate g(x, k).
func (c *classes) toggleNodes(p [][2]float64, degree int, g kindRates, change [][2]float64) {
	for x := range g {
		forwardRate, backwardRate := g[x][x], g[x][1-x]
		for _, t := range c.toggles[degree] {
			flow := float64(t.forward*forwardRate*p[t.from][x]) - float64(t.backward*backwardRate*p[t.to][x])
			change[t.from][x] -= flow
			change[t.to][x] += flow
		}
	}
}

// netFlips returns the rate at which a pair's right inputs turn wrong, less the rate of the reverse:
//
//	W(n) P(0, n) - W(n') P(1, n'), where n' is n with every node toggled.
func (p *classPair) netFlips(share [2]float64) float64 {
	return float64(p.flipRate[rightInput]*share[rightInput]) - float64(p.flipRate[wrongInput]*share[wrongInput])
}

// meanOrZero divides a weighted sum by its weight. The mean of nothing is zero.
func meanOrZero(sum, weight float64) float64 {
	if weight == 0 {
		return 0
	}
	return sum / weight
}
