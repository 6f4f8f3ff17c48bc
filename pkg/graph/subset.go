package graph

import "math/rand/v2"

// Subset is a set of inputs that keeps count of its edges and neighbours. It is
// reusable: each way of choosing replaces the members, without allocating.
// Sizes must lie between 0 and the number of inputs.
type Subset struct {
	graph *Bipartite
	// order is a permutation of the inputs whose first size entries are the
	// members; position is its inverse.
	order, position []int32
	size            int
	hits            []int32 // edges from the members into each node
	edges           int
	neighbours      int
	// shares has an entry for each input. Only a search keeps it.
	shares    []share
	searching bool
}

// share is the fraction of an input's nodes that have hits. A member's is made negative, so that
// one comparison finds the closest outsider.
type share struct{ touched, degree int32 }

const memberOffset = 1 << 30

// NewSubset returns an empty subset of the inputs of g.
func NewSubset(g *Bipartite) *Subset {
	s := &Subset{
		graph: g, hits: make([]int32, g.Nodes()),
		order: make([]int32, g.Inputs()), position: make([]int32, g.Inputs()),
	}
	for input := range s.order {
		s.order[input], s.position[input] = int32(input), int32(input)
	}
	return s
}

// Members returns the inputs in the subset, valid until its next change.
func (s *Subset) Members() []int32 { return s.order[:s.size] }

// Edges returns the number of edges that leave the subset.
func (s *Subset) Edges() int { return s.edges }

// Neighbours returns the number of constraint nodes that the subset touches.
func (s *Subset) Neighbours() int { return s.neighbours }

// Expansion returns neighbours per edge, the paper's 1 - ε. It is 1 for a subset
// without edges.
func (s *Subset) Expansion() float64 {
	if s.edges == 0 {
		return 1
	}
	return float64(s.neighbours) / float64(s.edges)
}

// ChooseRandom draws size inputs uniformly.
func (s *Subset) ChooseRandom(size int, rng *rand.Rand) {
	s.clear()
	for s.size < size {
		s.add(s.outsider(rng))
	}
}

// ChooseCluster takes the size inputs nearest in the graph to a random one.
func (s *Subset) ChooseCluster(size int, rng *rand.Rand) {
	s.clear()
	for visited := 0; s.size < size; visited++ {
		if visited == s.size {
			s.add(s.outsider(rng))
		}
		for _, node := range s.graph.NodesOf(int(s.order[visited])) {
			for _, input := range s.graph.InputsOf(int(node)) {
				if s.size < size && !s.has(input) {
					s.add(input)
				}
			}
		}
	}
}

// ChoosePoorlyExpanding searches for size inputs with few neighbours per edge.
// It grows a subset greedily from a random input, then tries steps exchanges of a
// member for a nearby input, keeping those that do not raise the expansion. The
// result is an upper bound on the graph's worst expansion at that size.
func (s *Subset) ChoosePoorlyExpanding(size, steps int, rng *rand.Rand) {
	s.beginSearch()
	for s.size < size {
		s.add(s.closeOutsider(rng))
	}
	if size == 0 || size == len(s.order) {
		return
	}
	for range steps {
		before := s.Expansion()
		leaving := s.order[rng.IntN(s.size)]
		s.remove(leaving)
		entering := s.closeOutsider(rng)
		s.add(entering)
		if s.Expansion() > before {
			s.remove(entering)
			s.add(leaving)
		}
	}
}

// closeOutsider looks at the inputs that share a node with a few random members
// and returns the one with the greatest share of its nodes already touched.
func (s *Subset) closeOutsider(rng *rand.Rand) int32 {
	const sampledMembers = 4
	best, most, shares := s.outsider(rng), share{0, 1}, s.shares
	for range min(s.size, sampledMembers) {
		for _, node := range s.graph.NodesOf(int(s.order[rng.IntN(s.size)])) {
			for _, input := range s.graph.InputsOf(int(node)) {
				if own := shares[input]; int64(own.touched)*int64(most.degree) > int64(most.touched)*int64(own.degree) {
					best, most = input, own
				}
			}
		}
	}
	return best
}

func (s *Subset) has(input int32) bool { return int(s.position[input]) < s.size }

func (s *Subset) outsider(rng *rand.Rand) int32 {
	return s.order[s.size+rng.IntN(len(s.order)-s.size)]
}

func (s *Subset) beginSearch() {
	s.clear()
	for input := len(s.shares); input < len(s.order); input++ {
		s.shares = append(s.shares, share{degree: int32(len(s.graph.NodesOf(input)))})
	}
	s.searching = true
}

func (s *Subset) clear() {
	for s.size > 0 {
		s.remove(s.order[s.size-1])
	}
	s.searching = false
}

func (s *Subset) add(input int32) {
	s.moveTo(input, s.size)
	if s.size++; s.searching {
		s.shares[input].touched -= memberOffset
	}
	for _, node := range s.graph.NodesOf(int(input)) {
		s.edges++
		if s.hits[node]++; s.hits[node] == 1 {
			s.touch(node, 1)
		}
	}
}

func (s *Subset) remove(input int32) {
	if s.size--; s.searching {
		s.shares[input].touched += memberOffset
	}
	s.moveTo(input, s.size)
	for _, node := range s.graph.NodesOf(int(input)) {
		s.edges--
		if s.hits[node]--; s.hits[node] == 0 {
			s.touch(node, -1)
		}
	}
}

// touch counts a node that has gained its first hit, or lost its last.
func (s *Subset) touch(node, change int32) {
	if s.neighbours += int(change); s.searching {
		for _, input := range s.graph.InputsOf(int(node)) {
			s.shares[input].touched += change
		}
	}
}

func (s *Subset) moveTo(input int32, place int) {
	displaced, from := s.order[place], s.position[input]
	s.order[from], s.position[displaced] = displaced, from
	s.order[place], s.position[input] = input, int32(place)
}
