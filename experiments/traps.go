package experiments

import (
	"context"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/graph"
)

// trapParams chooses a search for cues that stick: errors with which a parity network is at rest,
// because every input has more satisfied nodes than unsatisfied ones.
type trapParams struct {
	graphParams
	maxErrors int
}

func (p *trapParams) declare(s *param.Set) {
	p.graphParams.declare(s)
	s.Count(&p.maxErrors, "max_errors", "4", 0, 12, "The most errors in a cue that the search tries. It is exhaustive, and each further error costs about ten times as much.").
		Shown("Most errors", "most errors")
}

// trapSearch grows a set of errors from each input in turn. While some input could flip, more
// errors must satisfy some of its nodes, so only the inputs of those are worth trying.
type trapSearch struct {
	ctx     context.Context
	graph   *graph.Bipartite
	limit   int
	members []int32
	odd     []bool  // by node
	barred  []bool  // by input: a member, or tried before
	tried   []int32 // a stack of the barred inputs
	overlap []int   // by input: the most nodes that it shares with any other
}

// smallestTrap returns a smallest cue that sticks, or nil if none has up to limit errors.
func smallestTrap(ctx context.Context, g *graph.Bipartite, limit int) []int32 {
	s := trapSearch{ctx: ctx, graph: g, odd: make([]bool, g.Nodes()), barred: make([]bool, g.Inputs()), overlap: overlaps(g)}
	for s.limit = 1; s.limit <= limit; s.limit++ {
		for input := range int32(g.Inputs()) {
			if s.try(input) {
				return s.members
			}
		}
		s.release(0)
	}
	return nil
}

func overlaps(g *graph.Bipartite) []int {
	most, shared := make([]int, g.Inputs()), make([]int, g.Inputs())
	for input := range most {
		for _, change := range []int{1, -1} {
			for _, node := range g.NodesOf(input) {
				for _, other := range g.InputsOf(int(node)) {
					if shared[other] += change; int(other) != input {
						most[input] = max(most[input], shared[other])
					}
				}
			}
		}
	}
	return most
}

// try reports whether the members and an input are part of a trap, which the members then are.
// Otherwise it bars the input.
func (s *trapSearch) try(input int32) bool {
	s.barred[input], s.tried, s.members = true, append(s.tried, input), append(s.members, input)
	if s.toggle(input); s.complete() {
		return true
	}
	s.toggle(input)
	s.members = s.members[:len(s.members)-1]
	return false
}

func (s *trapSearch) toggle(input int32) {
	for _, node := range s.graph.NodesOf(int(input)) {
		s.odd[node] = !s.odd[node]
	}
}

func (s *trapSearch) release(keep int) {
	for _, input := range s.tried[keep:] {
		s.barred[input] = false
	}
	s.tried = s.tried[:keep]
}

// excess returns how many of an input's unsatisfied nodes are too many for it to rest.
func (s *trapSearch) excess(input int32) int {
	nodes := s.graph.NodesOf(int(input))
	excess := -((len(nodes) - 1) / 2)
	for _, node := range nodes {
		excess += indicator(s.odd[node])
	}
	return excess
}

func (s *trapSearch) complete() bool {
	restless, room := int32(-1), s.limit-len(s.members)
	for _, member := range slices.Backward(s.members) {
		if excess := s.excess(member); excess > room*s.overlap[member] {
			return false
		} else if excess > 0 {
			restless = member
		}
	}
	if restless < 0 {
		if restless = s.restlessNeighbour(); restless < 0 {
			return true
		}
	}
	if room == 0 || s.ctx.Err() != nil {
		return false
	}
	// It may keep (z-1)/2 unsatisfied nodes, so of any one more than that, one must gain an error.
	nodes, before := s.graph.NodesOf(int(restless)), len(s.tried)
	for k, left := 0, (len(nodes)+1)/2; left > 0; k++ {
		if s.odd[nodes[k]] {
			if left--; slices.ContainsFunc(s.graph.InputsOf(int(nodes[k])), func(input int32) bool { return !s.barred[input] && s.try(input) }) {
				return true
			}
		}
	}
	s.release(before)
	return false
}

// restlessNeighbour returns an input near the members that could flip, or -1.
func (s *trapSearch) restlessNeighbour() int32 {
	for _, member := range s.members {
		for _, node := range s.graph.NodesOf(int(member)) {
			for _, input := range s.graph.InputsOf(int(node)) {
				if s.odd[node] && s.excess(input) > 0 {
					return input
				}
			}
		}
	}
	return -1
}
