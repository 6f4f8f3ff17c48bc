package sim

import (
	"math"
	"math/rand/v2"

	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/network"
)

// dense is a Hopfield network with explicit weights, built from the paper's
// description without any of the field formulas that the engines use.
type dense struct {
	inputs  int
	weights [][]float64
	biases  []float64
	lost    int // a bit for each lost neuron of a tiny network
}

func newDense(net *network.Network) dense {
	g := net.Graph()
	d := dense{inputs: g.Inputs(), biases: make([]float64, net.Neurons())}
	for range net.Neurons() {
		d.weights = append(d.weights, make([]float64, net.Neurons()))
	}
	for node := range g.Nodes() {
		inputs, configurations := g.InputsOf(node), net.Permitted(node).Configurations()
		first := g.Inputs() + net.FirstHidden(node)
		for a, configuration := range configurations {
			h := first + a
			d.biases[h] = float64(len(inputs))
			for k, input := range inputs {
				weight := -1.0
				if configuration>>k&1 == 1 {
					weight = 1
					d.biases[h]--
				}
				d.weights[h][input], d.weights[input][h] = weight, weight
			}
			if net.Inhibition() == network.Background {
				d.biases[h] -= float64(len(inputs) - 1)
				continue
			}
			for b := range configurations {
				if a != b {
					d.weights[h][first+b] = -float64(len(inputs) - 1)
				}
			}
		}
	}
	if net.IsDamaged() {
		d.damage(net)
	}
	return d
}

// damage passes each weight through the network's damage.
func (d *dense) damage(net *network.Network) {
	for row := d.inputs; row < len(d.weights); row++ {
		d.lost |= asInt(net.IsLost(row-d.inputs)) << row
		for column, weight := range d.weights[row][:row] {
			damaged := net.RealWeight(network.Synapse{Row: row, Column: column, Weight: int(weight)})
			d.weights[row][column], d.weights[column][row] = damaged, damaged
		}
	}
}

func (d dense) field(neuron int, on func(int) bool) float64 {
	field := d.biases[neuron]
	for other, weight := range d.weights[neuron] {
		if on(other) {
			field += weight
		}
	}
	return field
}

func (d dense) energy(on func(int) bool) float64 {
	twice := 0.0
	for neuron, bias := range d.biases {
		if on(neuron) {
			twice -= d.field(neuron, on) + bias
		}
	}
	return twice / 2
}

func stateBits(s network.State) func(int) bool {
	return func(neuron int) bool {
		if neuron < s.Inputs.Len() {
			return s.Inputs.Get(neuron)
		}
		return s.Hidden.Get(neuron - s.Inputs.Len())
	}
}

// A state of a tiny network is numbered by its bits, inputs first.
func numberBits(number int) func(int) bool {
	return func(neuron int) bool { return number>>neuron&1 == 1 }
}

func stateNumber(s network.State) int {
	number, on := 0, stateBits(s)
	for neuron := range s.Inputs.Len() + s.Hidden.Len() {
		number |= asInt(on(neuron)) << neuron
	}
	return number
}

func setState(s network.State, number int) {
	for i := range s.Inputs.Len() {
		s.Inputs.Set(i, number>>i&1 == 1)
	}
	for h := range s.Hidden.Len() {
		s.Hidden.Set(h, number>>(s.Inputs.Len()+h)&1 == 1)
	}
}

// chain is the exact Markov chain of a tiny network: flip[state][neuron] is the
// probability that updating the neuron changes it.
type chain struct {
	neurons int
	flip    [][]float64
}

// paperTie is the probability of changing at zero field.
const paperTie = 0.5

func newChain(d dense, beta, tie float64) chain {
	c := chain{neurons: len(d.biases), flip: make([][]float64, 1<<len(d.biases))}
	for state := range c.flip {
		c.flip[state] = make([]float64, c.neurons)
		for neuron := range c.neurons {
			field := d.field(neuron, numberBits(state))
			if state>>neuron&1 == 1 {
				field = -field
			}
			c.flip[state][neuron] = 1 / (1 + math.Exp(-beta*field))
			if field == 0 {
				c.flip[state][neuron] = tie
			}
			if d.lost>>neuron&1 == 1 {
				c.flip[state][neuron] = 0
			}
		}
	}
	return c
}

// step advances a distribution by one update. Neurons in the mask held stay.
func (c chain) step(p []float64, held int) []float64 {
	next := make([]float64, len(p))
	for state, mass := range p {
		if mass == 0 {
			continue
		}
		next[state] += mass
		for neuron, flip := range c.flip[state] {
			if held>>neuron&1 == 0 {
				moved := mass * flip / float64(c.neurons)
				next[state] -= moved
				next[state^1<<neuron] += moved
			}
		}
	}
	return next
}

// evolve advances a distribution by a number of sweeps. The reference engine makes
// a fixed number of updates in that time, and the fast engine a Poisson number.
func (c chain) evolve(p []float64, sweeps float64, held int, poisson bool) []float64 {
	mean := sweeps * float64(c.neurons)
	if !poisson {
		for range int(math.Round(mean)) {
			p = c.step(p, held)
		}
		return p
	}
	mixture := make([]float64, len(p))
	for k, weight := 0.0, math.Exp(-mean); k <= mean || weight > 1e-13; k, weight = k+1, weight*mean/(k+1) {
		for state, mass := range p {
			mixture[state] += weight * mass
		}
		p = c.step(p, held)
	}
	return mixture
}

func (c chain) certain(state int) []float64 {
	p := make([]float64, len(c.flip))
	p[state] = 1
	return p
}

// misfit returns Pearson's statistic as a normal deviate (Wilson and Hilferty).
// Rare states are pooled, and a visit to an impossible one gives infinity.
func misfit(counts, p []float64) float64 {
	var total, statistic, cells, rareSeen, rareExpected float64
	for _, count := range counts {
		total += count
	}
	for state, count := range counts {
		switch expected := total * p[state]; {
		case count > 0 && p[state] < 1e-12:
			return math.Inf(1)
		case expected < 10:
			rareSeen, rareExpected = rareSeen+count, rareExpected+expected
		default:
			statistic, cells = statistic+(count-expected)*(count-expected)/expected, cells+1
		}
	}
	statistic += (rareSeen - rareExpected) * (rareSeen - rareExpected) / max(rareExpected, 10)
	return (math.Cbrt(statistic/cells) - 1 + 2/(9*cells)) / math.Sqrt(2/(9*cells))
}

// randomTinyNetwork has at most 11 neurons, nodes of degree 1 to 5 and arbitrary
// permitted sets, half of them at distance 2 or more.
func randomTinyNetwork(rng *rand.Rand) *network.Network {
	inputs := 2 + rng.IntN(4)
	var nodes [][]int
	var sets []*network.Permitted
	for room := 11 - inputs; room > 0 && len(nodes) < 3; {
		degree := 1 + rng.IntN(inputs)
		separated, wanted := rng.IntN(2) == 0, 1+rng.IntN(room)
		var configurations []uint32
	candidates:
		for _, candidate := range rng.Perm(1 << degree) {
			for _, kept := range configurations {
				if offset := kept ^ uint32(candidate); len(configurations) == wanted || separated && offset&(offset-1) == 0 {
					continue candidates
				}
			}
			configurations = append(configurations, uint32(candidate))
		}
		room -= len(configurations)
		nodes = append(nodes, rng.Perm(inputs)[:degree])
		sets = append(sets, must(network.NewPermitted(degree, configurations)))
	}
	net := must(network.New(must(graph.New(inputs, nodes)), sets))
	if rng.IntN(4) == 0 {
		return net.WithInhibition(network.Background)
	}
	return net
}
