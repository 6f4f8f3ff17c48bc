package sim

import (
	"math"
	"math/bits"
	"slices"

	"example.com/acam/internal/star"
	"example.com/acam/pkg/graph"
)

// classes numbers the combinations of nodes that inputs have had, from 1. A node is of a kind:
// twice the number of its degree, plus 1 if it is unsatisfied. Only combinations that turn up
// are ever made, so degrees may be large.
type classes struct {
	table   *star.Table
	degrees []int // by number
	shift   int   // each class has 2^shift entries
	numbers map[string]class

	// A class is named by its place in entries: there it has a word for each kind, with the class
	// that follows when a node becomes of that kind, or 0 if that is not known yet.
	entries []class
	links   [][]star.Link // by number
	rates   []float64

	scratch []star.Link
}

// class holds a place in the entries, and in its low byte the bin of its rate.
type class uint64

func (c class) bin() uint8 { return uint8(c) }

func (c *classes) number(of class) int { return int(of >> 8 >> c.shift) }

func (c *classes) rate(of class) float64 { return c.rates[c.number(of)] }

// newClasses also returns the kind of each node while it is satisfied.
func newClasses(g *graph.Bipartite, table *star.Table) (*classes, []int32) {
	c, kinds := &classes{table: table, numbers: map[string]class{}}, make([]int32, g.Nodes())
	for node := range kinds {
		degree := len(g.InputsOf(node))
		if !slices.Contains(c.degrees, degree) {
			c.degrees = append(c.degrees, degree)
		}
		kinds[node] = 2 * int32(slices.Index(c.degrees, degree))
	}
	c.shift = bits.Len(uint(2*len(c.degrees) - 1))
	c.add(nil, 0) // class 0 stands for none
	return c, kinds
}

func (c *classes) add(links []star.Link, rate float64) class {
	bin := bins
	if rate > 0 {
		_, exponent := math.Frexp(rate)
		bin = min(-exponent, bins-1)
	}
	added := class(len(c.entries)<<8 | max(bin, 0))
	c.links, c.rates, c.entries = append(c.links, links), append(c.rates, rate), append(c.entries, make([]class, 1<<c.shift)...)
	return added
}

func (c *classes) of(links []star.Link) class {
	key := star.Key(links)
	if c.numbers[key] == 0 {
		c.numbers[key] = c.add(slices.Clone(links), c.table.Rate(links))
	}
	return c.numbers[key]
}

// ofCalm returns the class of an input whose nodes are all satisfied.
func (c *classes) ofCalm(nodes, kinds []int32) class {
	c.scratch = c.scratch[:0]
	for _, node := range nodes {
		c.scratch = append(c.scratch, star.Link{Degree: c.degrees[kinds[node]/2]})
	}
	return c.of(c.scratch)
}

// discover fills in an entry.
func (c *classes) discover(from class, kind int32) class {
	c.scratch = append(c.scratch[:0], c.links[c.number(from)]...)
	c.scratch[slices.Index(c.scratch, star.Link{Degree: c.degrees[kind/2], Unsatisfied: kind%2 == 0})].Unsatisfied = kind%2 == 1
	next := c.of(c.scratch)
	c.entries[int32(from>>8)+kind], c.entries[int32(next>>8)+(kind^1)] = next, from
	return next
}
