package graph

import (
	"context"
	"slices"
)

// CountPoorlyExpanding counts every connected subset of up to size inputs that has at most bound
// neighbours per edge. If there is none, no subset of that size expands so poorly. The cost is
// about N (z·z_C)^(size-1).
func (g *Bipartite) CountPoorlyExpanding(ctx context.Context, size int, bound float64) (int, error) {
	c := census{Subset: NewSubset(g), ctx: ctx, most: size, bound: bound}
	c.beginSearch()
	for ; int(c.first) < g.Inputs() && size > 0; c.first++ {
		c.candidates = append(c.candidates[:0], c.first)
		c.grow(0)
	}
	return c.count, ctx.Err()
}

// census visits each connected subset once, from its first input (Wernicke's ESU algorithm).
type census struct {
	*Subset
	ctx         context.Context
	most, count int
	bound       float64
	first       int32
	candidates  []int32 // a stack
}

// grow tries each of the candidates from some place on as the next member.
func (c *census) grow(from int) {
	for end := len(c.candidates); from < end; from++ {
		input := c.candidates[from]
		own := c.shares[input]
		if edges := c.edges + int(own.degree); edges > 0 && float64(c.neighbours+int(own.degree-own.touched)) <= c.bound*float64(edges) {
			c.count++
		}
		if c.size+1 == c.most || c.ctx.Err() != nil {
			continue
		}
		for _, node := range c.graph.NodesOf(int(input)) {
			for _, next := range c.graph.InputsOf(int(node)) {
				if next > c.first && next != input && c.shares[next].touched == 0 && !slices.Contains(c.candidates[end:], next) {
					c.candidates = append(c.candidates, next)
				}
			}
		}
		c.add(input)
		c.grow(from + 1)
		c.remove(input)
		c.candidates = c.candidates[:end]
	}
}
