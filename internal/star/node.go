package star

import (
	"math"
	"slices"

	"example.com/acam/internal/base/portable"
)

// A node is seen from one of its inputs, with the others frozen. A neuron's class is the number
// of those others in which it differs from the fragment. Parity then fixes whether it agrees
// with this input, so the classes of the active neurons are all that matters.
const (
	mostActive  = 3
	mostClasses = 8
	// negligible is the weight, beside the greatest, below which a state is left out.
	negligible = 1e-5
	// frozen is an inverse temperature at which nothing goes uphill, to within rounding.
	frozen = 50
)

// The two sides of a flip.
const (
	satisfied = iota
	unsatisfied
)

// state counts the active neurons of each class.
type state [mostClasses]int8

// distance returns the Hamming distance of a class from the inputs: even in a satisfied node,
// and odd in an unsatisfied one.
func distance(class, side int) int { return class + (class+side)%2 }

// support returns the node's part in the input's field, signed so that it opposes a flip.
func (s state) support(side int) (support int) {
	for class, active := range s {
		support += int(active) * (1 - 2*((class+side)%2))
	}
	return support
}

// node is the Markov chain of the hidden neurons of a parity node.
type node struct {
	degree int
	beta   float64
	sizes  []float64 // the neurons of each class
	states []state
	// weights[side] is the equilibrium on that side.
	weights [2][]float64
	// kernels[side] is the law of the support, starting from that equilibrium.
	kernels [2]kernels
	// entropy is log(Z_unsatisfied / Z_satisfied) + β, over all states of the neurons.
	entropy float64
}

// kernels holds the joint law of the support now and at each of the times: if the input stays,
// and if it flips now. Both take the sign of the support from before the flip.
type kernels [2][len(times)]joint

func newNode(degree int, beta float64) *node {
	n := &node{degree: degree, beta: min(beta, frozen), sizes: []float64{1}}
	for class := 1; class < min(degree, mostClasses); class++ {
		n.sizes = append(n.sizes, n.sizes[class-1]*float64(degree-class)/float64(class))
	}
	n.entropy = logPartition(degree, unsatisfied, n.beta) - logPartition(degree, satisfied, n.beta) + n.beta
	n.listStates()
	transitions := [2][len(times)]matrix{n.transitions(satisfied), n.transitions(unsatisfied)}
	for side := range n.kernels {
		for flipped := range 2 {
			for t := range times {
				n.kernels[side][flipped][t] = n.kernel(side, transitions[side^flipped][t])
			}
		}
	}
	return n
}

func (n *node) energy(s state, side int) (energy int) {
	all := 0
	for class, active := range s {
		energy, all = energy-int(active)*(n.degree-distance(class, side)), all+int(active)
	}
	return energy + (n.degree-1)*all*(all-1)/2
}

// listStates keeps the states that have weight on either side.
func (n *node) listStates() {
	all, ways := []state{{}}, []float64{1}
	for class, size := range n.sizes {
		for i := range len(all) {
			s, count := all[i], ways[i]
			for room := mostActive - s.active(); room > 0 && float64(s[class]) < size; room-- {
				count *= (size - float64(s[class])) / float64(s[class]+1)
				s[class]++
				all, ways = append(all, s), append(ways, count)
			}
		}
	}
	var weights [2][]float64
	for side := range weights {
		for i, s := range all { // the least energy is side - degree
			weights[side] = append(weights[side], ways[i]*portable.Exp(-n.beta*float64(n.energy(s, side)+n.degree-side)))
		}
	}
	greatest := [2]float64{slices.Max(weights[0]), slices.Max(weights[1])}
	for i, s := range all {
		if max(weights[0][i]/greatest[0], weights[1][i]/greatest[1]) > negligible {
			n.states, n.weights[0], n.weights[1] = append(n.states, s), append(n.weights[0], weights[0][i]), append(n.weights[1], weights[1][i])
		}
	}
	normalise(n.weights[0])
	normalise(n.weights[1])
}

func (s state) active() (count int) {
	for _, active := range s {
		count += int(active)
	}
	return count
}

// transitions returns the chain's transition probabilities over each of the times.
func (n *node) transitions(side int) (result [len(times)]matrix) {
	rates, fastest := newMatrix(len(n.states)), 1.0
	for i, s := range n.states {
		for class, size := range n.sizes {
			for change, neurons := range []float64{float64(s[class]), size - float64(s[class])} {
				next := s
				next[class] += int8(2*change - 1)
				if j := slices.Index(n.states, next); j >= 0 {
					rates[i][j] = neurons * Acceptance(n.beta, n.energy(next, side)-n.energy(s, side))
					rates[i][i] -= rates[i][j]
				}
			}
		}
		fastest = max(fastest, -rates[i][i])
	}
	// One step of Euler's method over a tiny time, squared again and again.
	elapsed := times[0] / 64
	for elapsed*fastest > 1./256 {
		elapsed /= 2
	}
	for i, row := range rates {
		for j := range row {
			row[j] = float64(row[j] * elapsed)
		}
		row[i]++
	}
	for t, time := range times {
		for ; elapsed < time; elapsed *= 2 {
			rates = rates.squared()
		}
		result[t] = rates
	}
	return result
}

func (n *node) kernel(side int, transitions matrix) joint {
	k := newJoint(-mostActive, -mostActive, 2*mostActive+1, 2*mostActive+1)
	for i, from := range n.states {
		row := k.p[from.support(side)+mostActive]
		for j, to := range n.states {
			row[to.support(side)+mostActive] += float64(n.weights[side][i] * transitions[i][j])
		}
	}
	return k.trimmed()
}

// Acceptance returns the probability that an update makes a change of some cost in energy.
func Acceptance(beta float64, cost int) float64 {
	if cost == 0 {
		return 0.5
	}
	return 1 / (1 + portable.Exp(beta*float64(cost)))
}

// UnsatisfiedCost returns the free energy that a parity node gains by being unsatisfied, in units of the
// temperature. It is the logarithm of the ratio of its two partition functions. Beta must be finite.
func UnsatisfiedCost(degree int, beta float64) float64 {
	return logPartition(degree, satisfied, beta) - logPartition(degree, unsatisfied, beta)
}

// logPartition sums the Boltzmann factors of all states of a parity node's neurons. Inhibition
// makes those with more than a few active negligible, except so near β = 0 that the two sides
// have the same sum anyway.
func logPartition(degree, side int, beta float64) float64 {
	most := int(min(12+4/beta, 256, math.Ldexp(1, min(degree, 10)-1)))
	// byCount[k] is the logarithm of the sum over the states with k active, apart from their inhibition.
	byCount, logSize := slices.Repeat([]float64{math.Inf(-1)}, most+1), 0.0
	byCount[0] = 0
	for d := range degree + 1 {
		size := math.Round(portable.Exp(min(logSize, 40))) // of the neurons at distance d
		for k := most; k > 0 && d%2 == side; k-- {
			factor := 0.0
			for taken := 1; taken <= k && float64(taken) <= size; taken++ {
				factor += logSize + portable.Log((size-float64(taken-1))/size/float64(taken)) - float64(beta*float64(d))
				byCount[k] = logAdd(byCount[k], byCount[k-taken]+factor)
			}
		}
		logSize += portable.Log(float64(degree-d) / float64(d+1))
	}
	sum := math.Inf(-1)
	for k, term := range byCount {
		sum = logAdd(sum, term+float64(beta*float64(degree*k-(degree-1)*k*(k-1)/2)))
	}
	return sum
}

// logAdd returns log(e^a + e^b).
func logAdd(a, b float64) float64 {
	if high, low := max(a, b), min(a, b); low > high-40 {
		return high + portable.Log(1+portable.Exp(low-high))
	}
	return max(a, b)
}
