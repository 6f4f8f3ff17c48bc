package theory

import (
	"fmt"

	"example.com/acam/pkg/graph"
)

// Twins returns the mean number of pairs of twins in a graph of n inputs. Twins are two inputs that share
// more than half of the nodes of each. If both are wrong, the shared nodes are satisfied and outvote the
// rest. So at zero temperature the two stay wrong for as long as their neighbours are right. They are the
// smallest trap for a recall.
//
// The number falls as 1/n if the least input degree is 4 or 5, and does not fall if it is 3. It is 0 at
// girth 6, where no two inputs share two nodes. The formula is for large graphs, and its relative error
// falls as 1/n. Inputs must have degrees from 3 to 100.
func Twins(ensemble graph.Ensemble, n int) (float64, error) {
	kinds, err := twinKinds(ensemble, n)
	if err != nil {
		return 0, err
	}
	return countTwins(kinds), nil
}

// twinsMostDegree keeps the factorials of the formula within floating point.
const twinsMostDegree = 100

// A twinKind is the twins that have some two degrees.
type twinKind struct {
	degrees [2]int
	shared  int     // the number of nodes that they share
	pairs   float64 // the mean number in a graph
}

func countTwins(kinds []twinKind) float64 {
	pairs := 0.0
	for _, kind := range kinds {
		pairs += kind.pairs
	}
	return pairs
}

// twinKinds lists the kinds of twins in graphs of n inputs.
//
// Inputs of degrees z ≤ z' are twins if they share k = floor(z'/2) + 1 nodes. To share more is rarer by a
// factor of n. An edge leads to a node that has v = <m(m - 1)>/<m> other edges on average, among the n<z> of
// the graph. So two given edges meet in a node with chance v/(n<z>). We can choose k edges of each input, and
// match them up, in C(z, k) C(z', k) k! ways. With P(z) the share of inputs of degree z, a graph has
//
//	n² P(z) P(z') C(z, k) C(z', k) k! (v/(n<z>))^k
//
// such pairs, or half as many if z = z'.
func twinKinds(ensemble graph.Ensemble, n int) ([]twinKind, error) {
	inputs, nodes, err := largeDegrees(ensemble)
	if err != nil {
		return nil, err
	}
	switch {
	case inputs.least() < leastInputDegree || inputs.most() > twinsMostDegree:
		return nil, fmt.Errorf("twins are counted for input degrees from %d to %d, not from %d to %d",
			leastInputDegree, twinsMostDegree, inputs.least(), inputs.most())
	case n < 2:
		return nil, fmt.Errorf("twins need a graph of at least 2 inputs, not %d", n)
	case ensemble.Girth == 6:
		return nil, nil
	}
	size := float64(n)
	meeting := (nodes.byEdge().mean() - 1) / (size * inputs.mean())
	// Two inputs share z z' v/(n<z>) nodes on average. The formula needs sharing to be rare.
	if float64(inputs.most()*inputs.most())*meeting > float64(inputs.most()/2+1) {
		return nil, fmt.Errorf("%d inputs are too few for the formula for twins at these degrees", n)
	}
	var kinds []twinKind
	for greater := inputs.least(); greater <= inputs.most(); greater++ {
		shared := greater/2 + 1
		for lesser := max(shared, inputs.least()); lesser <= greater; lesser++ {
			pairs := size * size * inputs[lesser] * inputs[greater]
			if lesser == greater {
				pairs /= 2
			}
			for i := range shared {
				pairs *= float64((lesser-i)*(greater-i)) / float64(i+1) * meeting
			}
			if pairs > 0 {
				kinds = append(kinds, twinKind{degrees: [2]int{lesser, greater}, shared: shared, pairs: pairs})
			}
		}
	}
	return kinds, nil
}
