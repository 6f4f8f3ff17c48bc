package network

import (
	"math/rand/v2"
	"slices"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
)

// Learn returns the self-organised network of supplement section 11, and the first
// pattern presented, which is always stable. Whole random patterns are presented
// until no node can learn more.
//
// Learn takes the rule's shortcut: a node keeps each fragment at distance 2 or more
// from those it has kept. A LearningNode runs the rule on neurons and, given the
// same fragments, learns the same set.
func Learn(g *graph.Bipartite, rng *rand.Rand) (*Network, gf2.Vector, error) {
	net, presented, err := LearnShared(g, rng)
	if err != nil {
		return nil, gf2.Vector{}, err
	}
	return net, presented[0], nil
}

// LearnShared is Learn, but returns every pattern presented that is stable, in order and
// without repeats. The nodes all keep the first few, so there are more than Eq. 2 allows for.
func LearnShared(g *graph.Bipartite, rng *rand.Rand) (*Network, []gf2.Vector, error) {
	if err := CheckSize(g); err != nil {
		return nil, nil, err
	}
	learners, open := make([]*shortcut, g.Nodes()), make([]int, g.Nodes())
	for node := range learners {
		learners[node], open[node] = newShortcut(len(g.InputsOf(node))), node
	}
	var stable []gf2.Vector
	pattern, seen := gf2.NewVector(g.Inputs()), map[string]bool{}
	for pattern.Randomize(rng); len(open) > 0; pattern.Randomize(rng) {
		open = slices.DeleteFunc(open, func(node int) bool {
			learners[node].present(g.Fragment(node, pattern))
			return learners[node].learnable == 0
		})
		// A node that does not keep a fragment now never will.
		node := 0
		for node < len(learners) && learners[node].isKept.Get(int(g.Fragment(node, pattern))) {
			node++
		}
		if node == len(learners) && !seen[pattern.String()] {
			stable, seen[pattern.String()] = append(stable, pattern.Clone()), true
		}
	}
	net, err := build(g, func(node, _ int) *Permitted { return learners[node].permitted() })
	return net, stable, err
}

// LearnSeparately returns the network of the paper's Figure 5 as supplement section 11 gives it: each node
// learns from random fragments of its own. Eq. 2 is then the mean number of stable states. None of
// them is known, and there may be none; see Plant.
func LearnSeparately(g *graph.Bipartite, rng *rand.Rand) (*Network, error) {
	return build(g, func(_, degree int) *Permitted {
		learner := newShortcut(degree)
		for _, fragment := range rng.Perm(1 << degree) { // a repeat would teach it nothing
			learner.present(uint32(fragment))
		}
		return learner.permitted()
	})
}

// Plant returns a network in which a pattern is stable. Each node's set is shifted, by one XOR, so
// that a random member of it meets the pattern. If a shift leaves the sets as likely as before, as
// with LearnSeparately, the pattern is then a typical stable state among those of all such networks.
func (n *Network) Plant(pattern gf2.Vector, rng *rand.Rand) *Network {
	planted := *n
	planted.permitted = slices.Clone(n.permitted)
	for node, set := range n.permitted {
		if configurations := slices.Clone(set.configurations); len(configurations) > 0 {
			shift := configurations[rng.IntN(len(configurations))] ^ n.graph.Fragment(node, pattern)
			for i := range configurations {
				configurations[i] ^= shift
			}
			planted.permitted[node] = indexPermitted(set.degree, configurations)
		}
	}
	return &planted
}

// shortcut is one node learning without neurons.
type shortcut struct {
	degree    int
	kept      []uint32
	isKept    gf2.Vector // by configuration
	covered   gf2.Vector // the configurations within distance 1 of a kept one
	learnable int        // the number of others
}

func newShortcut(degree int) *shortcut {
	return &shortcut{degree: degree, isKept: gf2.NewVector(1 << degree), covered: gf2.NewVector(1 << degree), learnable: 1 << degree}
}

func (s *shortcut) present(fragment uint32) {
	if s.covered.Get(int(fragment)) {
		return
	}
	s.kept = append(s.kept, fragment)
	s.isKept.Flip(int(fragment))
	s.cover(fragment)
	for k := range s.degree {
		s.cover(fragment ^ 1<<k)
	}
}

func (s *shortcut) cover(configuration uint32) {
	if !s.covered.Get(int(configuration)) {
		s.covered.Flip(int(configuration))
		s.learnable--
	}
}

func (s *shortcut) permitted() *Permitted {
	if s.degree == 0 { // a node without inputs has no neurons
		return indexPermitted(0, nil)
	}
	return indexPermitted(s.degree, s.kept)
}
