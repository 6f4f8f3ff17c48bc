package sim

import (
	"math"
	"math/bits"
	"testing"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/network"
)

// nodeWeight sums the Boltzmann factors of a parity node's hidden states, given its inputs.
// bySize[k] is the sum over the states with k active neurons, apart from their inhibition.
func nodeWeight(degree int, fragment uint32, beta float64) float64 {
	bySize := []float64{1}
	for c := range uint32(1) << degree {
		if bits.OnesCount32(c)%2 == 0 {
			bySize = append(bySize, 0)
			for k := len(bySize) - 1; k > 0; k-- {
				bySize[k] += bySize[k-1] * math.Exp(-beta*float64(bits.OnesCount32(c^fragment)))
			}
		}
	}
	weight := 0.0
	for k, sum := range bySize {
		weight += sum * math.Exp(beta*float64(degree*k-(degree-1)*k*(k-1)/2))
	}
	return weight
}

// marginalErrors samples the inputs alone, with the hidden layer summed out exactly, and
// returns their mean distance from the zero state. It shares no code with the engines.
func marginalErrors(net *network.Network, beta float64, sweeps int, seed uint64) float64 {
	g, rng := net.Graph(), seeded(seed)
	var penalty [network.MaxNodeDegree + 1]float64 // of leaving a node unsatisfied
	for degree := 1; degree <= g.MaxNodeDegree(); degree++ {
		penalty[degree] = nodeWeight(degree, 1, beta) / nodeWeight(degree, 0, beta)
	}
	unsatisfied, word, total := make([]bool, g.Nodes()), gf2.NewVector(g.Inputs()), 0
	for range sweeps {
		for input := range g.Inputs() {
			odds := 1.0
			for _, node := range g.NodesOf(input) {
				if factor := penalty[len(g.InputsOf(int(node)))]; unsatisfied[node] {
					odds /= factor
				} else {
					odds *= factor
				}
			}
			if rng.Float64()*(1+odds) < odds {
				word.Flip(input)
				for _, node := range g.NodesOf(input) {
					unsatisfied[node] = !unsatisfied[node]
				}
			}
		}
		total += word.Count()
	}
	return float64(total) / float64(sweeps)
}

func TestEquilibriumOfAFullSizeNetworkMatchesItsMarginal(t *testing.T) {
	skipIfShort(t)
	t.Parallel()
	const beta, runs = 4.3, 40
	net := parityFromFile(t, "irregular-500.alist")
	r := newRecall(t, net, NewFast, beta)
	var exact, simulated sample
	for run := range uint64(runs) {
		exact.add(marginalErrors(net, beta, 1000, run))
		r.corrupt(0)
		r.run(Options{Sweeps: 3000})
		var errors sample
		for range 200 {
			r.run(Options{Sweeps: 100})
			errors.add(float64(r.state.Inputs.Distance(r.stored)))
		}
		simulated.add(errors.mean())
	}
	agree(t, "errors at equilibrium", exact, simulated)
}
