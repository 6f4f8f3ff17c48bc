package baseline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
)

// Clique is the network of Hillar and Tran. Its neurons are the edges of a complete
// graph, and its memories are all the cliques of k vertices. Two edges that share a
// vertex have one weight, and every threshold is 1.
type Clique struct {
	k       int
	needed  float64    // the active neighbours that give a field of zero: one over the weight
	ends    [][2]int32 // by neuron
	degrees []int      // active edges, by vertex
	state   gf2.Vector
}

// NewClique returns the network whose memories are the k-cliques on the vertices. Its weight,
// 2/(3k-5), puts the threshold midway between the 2(k-2) active neighbours of an edge in a clique
// and the k-1 of an edge that touches it.
func NewClique(vertices, k int) (*Clique, error) {
	if k < 4 || k > vertices {
		return nil, fmt.Errorf("a clique needs from 4 to all %d vertices, not %d", vertices, k)
	}
	c := &Clique{k: k, needed: float64(3*k-5) / 2, degrees: make([]int, vertices)}
	for a := range int32(vertices) {
		for b := range a {
			c.ends = append(c.ends, [2]int32{a, b})
		}
	}
	return c, nil
}

// TuneFor sets the weight that Hillar and Tran derive for a corruption p from 0 to 1/2:
// (3 + 2p) / (4k(1 + 2p)). In a small network, a large p can leave the cliques unstable.
func (c *Clique) TuneFor(p float64) { c.needed = 4 * float64(c.k) * (1 + (p + p)) / (3 + (p + p)) }

// Synapses returns the number of pairs of neurons that are connected.
func (c *Clique) Synapses() int { return len(c.ends) * (len(c.degrees) - 2) }

// Neurons returns the number of edges.
func (c *Clique) Neurons() int { return len(c.ends) }

// Log2States returns log2 of the number of cliques.
func (c *Clique) Log2States() float64 {
	cliques := new(big.Float).SetInt(new(big.Int).Binomial(int64(len(c.degrees)), int64(c.k)))
	exponent := cliques.MantExp(cliques)
	mantissa, _ := cliques.Float64()
	return portable.Log2(mantissa) + float64(exponent)
}

// Sample overwrites state, which has one bit per neuron, with a random memory.
func (c *Clique) Sample(state gf2.Vector, rng *rand.Rand) {
	order := rng.Perm(len(c.degrees))
	for neuron, ends := range c.ends {
		state.Set(neuron, order[ends[0]] < c.k && order[ends[1]] < c.k)
	}
}

// Run evolves state at zero temperature for at most the given time.
func (c *Clique) Run(ctx context.Context, state gf2.Vector, sweeps float64, rng *rand.Rand) (Result, error) {
	if state.Len() != c.size() {
		return Result{}, errors.New("baseline: the state needs one bit per neuron")
	}
	c.state = state
	clear(c.degrees)
	for neuron := range state.Ones() {
		c.count(neuron, 1)
	}
	return descend(ctx, c, sweeps, rng)
}

func (c *Clique) count(neuron, change int) {
	c.degrees[c.ends[neuron][0]] += change
	c.degrees[c.ends[neuron][1]] += change
}

func (c *Clique) size() int { return len(c.ends) }

func (c *Clique) gain(neuron int) int {
	on := int(c.state.Bit(neuron))
	neighbours := c.degrees[c.ends[neuron][0]] + c.degrees[c.ends[neuron][1]] - 2*on
	return (1 - 2*on) * cmp.Compare(float64(neighbours), c.needed)
}

func (c *Clique) flip(neuron int) {
	c.state.Flip(neuron)
	c.count(neuron, 2*int(c.state.Bit(neuron))-1)
}
