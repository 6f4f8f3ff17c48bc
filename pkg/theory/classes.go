package theory

import (
	"context"
	"encoding/binary"
	"slices"

	"example.com/acam/internal/star"
)

// The two values of x, which says whether an input agrees with the memory.
const (
	rightInput = 0
	wrongInput = 1
)

// The load of a node, as one of its inputs sees it, says how many of its other inputs are wrong. Parity alone
// would fix the input's flip rate. But a node toggles, from satisfied to unsatisfied or back, whenever one of
// its inputs flips. One with two wrong inputs toggles much sooner than one with none, and if those are confused,
// recall near the threshold comes out three times too slow.
const (
	noLoad   = 0 // none
	oddLoad  = 1 // 1, 3, 5 and so on
	evenLoad = 2 // 2, 4, 6 and so on
	loads    = 3
)

// loadOf returns the load of a node that has this many other wrong inputs.
func loadOf(wrong int) int {
	switch {
	case wrong == 0:
		return noLoad
	case wrong%2 == 1:
		return oddLoad
	}
	return evenLoad
}

// loadsOf returns the number of loads that are followed for a node degree. An even load needs three inputs.
func loadsOf(degree int) int {
	if degree < 3 {
		return loads - 1
	}
	return loads
}

// classes lists the classes of inputs. A class (x, n) holds the inputs that are right or wrong, and have
// n_k nodes of each kind k. The kind of a node is its degree m and its load.
//
// A flip inverts x and leaves n alone. So the classes come in pairs, and only a flip of a neighbour, which
// toggles a node, takes an input from one pair to another.
type classes struct {
	pairs []classPair
	// toggles[m][load] lists the ways in which a node of degree m can go from that load to the next.
	// toggles[m] is empty if no input meets such a node.
	toggles [][][]toggle
	// loneErrorSweeps is the mean time that a wrong input lasts if all its neighbours stay right.
	loneErrorSweeps float64
	// factorsByStep keeps what recall.setStep has computed. Steps are powers of two, so there are few.
	factorsByStep map[float64][]flipFactors
}

// A classPair is a class of right inputs, and the class of wrong inputs that a flip turns them into.
type classPair struct {
	flipRate [2]float64 // W(x, n), the flips per sweep of one input, by x
	tied     bool       // whether half of the nodes are unsatisfied, so that a flip costs no energy
	mix      *mix
	counts   []loadCounts // n, by the groups of the mix
}

// loadCounts says how many nodes of a group have each load.
type loadCounts [loads]int

// A toggle joins two pairs that differ in the load of one node.
type toggle struct {
	from, to int32
	// forward counts the nodes that can take an input from the first pair to the second, and backward
	// those that can take it back.
	forward, backward float64
}

// listClasses lists the classes of the model's mixes, with the flip rates of the coarse engine.
func (m *Model) listClasses(ctx context.Context) (*classes, error) {
	c := &classes{
		toggles:       make([][][]toggle, len(m.nodes)),
		factorsByStep: map[float64][]flipFactors{},
	}
	var unloaded []int
	for i := range m.mixes {
		unloaded = append(unloaded, len(c.pairs))
		c.addMix(&m.mixes[i])
	}
	rates := star.At(m.beta)
	for i := range c.pairs {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		c.pairs[i].setRates(rates)
	}
	for _, i := range unloaded {
		c.loneErrorSweeps += c.pairs[i].mix.share / c.pairs[i].flipRate[wrongInput]
	}
	return c, nil
}

// addMix adds the pairs of one mix. It starts from the pair whose nodes have no load, and finds the others
// by raising the load of one node at a time.
func (c *classes) addMix(added *mix) {
	unloaded := make([]loadCounts, len(added.groups))
	for i, group := range added.groups {
		unloaded[i][noLoad] = group.count
		if c.toggles[group.degree] == nil {
			c.toggles[group.degree] = make([][]toggle, loads-1)
		}
	}
	first := len(c.pairs)
	c.pairs = append(c.pairs, classPair{mix: added, counts: unloaded})
	found := map[string]int{}
	for from := first; from < len(c.pairs); from++ {
		before := c.pairs[from].counts
		for i, group := range added.groups {
			for load := range loadsOf(group.degree) - 1 {
				if before[i][load] == 0 {
					continue
				}
				after := slices.Clone(before)
				after[i][load]--
				after[i][load+1]++
				key := countsKey(after)
				to, known := found[key]
				if !known {
					to = len(c.pairs)
					found[key] = to
					c.pairs = append(c.pairs, classPair{mix: added, counts: after})
				}
				c.toggles[group.degree][load] = append(c.toggles[group.degree][load], toggle{
					from:     int32(from),
					to:       int32(to),
					forward:  float64(before[i][load]),
					backward: float64(after[i][load+1]),
				})
			}
		}
	}
}

// countsKey turns the counts of a pair into a key for a map.
func countsKey(counts []loadCounts) string {
	var key []byte
	for _, group := range counts {
		for _, count := range group {
			key = binary.AppendUvarint(key, uint64(count))
		}
	}
	return string(key)
}

// setRates looks up the flip rates of the pair. A right input leaves a node unsatisfied if its load is odd,
// and a wrong input if it is not.
func (p *classPair) setRates(rates *star.Table) {
	var ifRight, ifWrong []star.Link
	odd := 0
	for i, group := range p.mix.groups {
		odd += p.counts[i][oddLoad]
		for node := range group.count {
			isOdd := node < p.counts[i][oddLoad]
			ifRight = append(ifRight, star.Link{Degree: group.degree, Unsatisfied: isOdd})
			ifWrong = append(ifWrong, star.Link{Degree: group.degree, Unsatisfied: !isOdd})
		}
	}
	p.flipRate = [2]float64{rightInput: rates.Rate(ifRight), wrongInput: rates.Rate(ifWrong)}
	p.tied = 2*odd == len(ifRight)
}
