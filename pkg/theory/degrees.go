package theory

import (
	"errors"
	"fmt"
	"math"
	"reflect"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/graph"
)

// A degreeLaw is the degree distribution of one layer: law[d] is the share of the members that have
// degree d. The shares sum to one. The last is positive, and any other may be zero.
type degreeLaw []float64

// least returns the least degree that occurs.
func (law degreeLaw) least() int {
	degree := 0
	for law[degree] == 0 {
		degree++
	}
	return degree
}

// most returns the greatest degree that occurs.
func (law degreeLaw) most() int { return len(law) - 1 }

// mean returns the mean degree.
func (law degreeLaw) mean() float64 {
	mean := 0.0
	for degree, share := range law {
		mean += float64(float64(degree) * share)
	}
	return mean
}

// byEdge returns the distribution of the degree at the end of a random edge. A member of degree d
// has d edges, so it is met d times as often.
func (law degreeLaw) byEdge() degreeLaw {
	mean := law.mean()
	shares := make(degreeLaw, len(law))
	for degree, share := range law {
		shares[degree] = float64(degree) * share / mean
	}
	return shares
}

// largeDegrees returns the degree distributions that the graphs of an ensemble approach as N grows.
// There are inputs.mean()/nodes.mean() nodes for each input.
func largeDegrees(ensemble graph.Ensemble) (inputs, nodes degreeLaw, err error) {
	if reflect.ValueOf(ensemble.InputDegrees).IsZero() || reflect.ValueOf(ensemble.NodeDegrees).IsZero() {
		return nil, nil, errors.New("both layers need a degree rule")
	}
	if ensemble.Girth != 0 && ensemble.Girth != 4 && ensemble.Girth != 6 {
		return nil, nil, fmt.Errorf("the girth must be 4 or 6, not %d", ensemble.Girth)
	}
	inputs = ensemble.InputDegrees.Probabilities()
	if inputs == nil {
		return nil, nil, errors.New("only constraint nodes can be filled between two degrees")
	}
	nodes = ensemble.NodeDegrees.Probabilities()
	if nodes == nil {
		nodes, err = filledNodes(ensemble, inputs.mean())
	} else {
		err = checkRatio(ensemble.Ratio, inputs.mean()/nodes.mean())
	}
	if err != nil {
		return nil, nil, err
	}
	return inputs.trimmed(), nodes.trimmed(), nil
}

// trimmed drops the greatest degrees if their shares have been rounded to zero.
func (law degreeLaw) trimmed() degreeLaw {
	for law[law.most()] == 0 {
		law = law[:law.most()]
	}
	return law
}

// checkRatio demands that a stated ratio of nodes to inputs is the one that gives both layers the same
// number of edges. It allows for a ratio that was written with only three digits.
func checkRatio(stated, balanced float64) error {
	if stated == 0 || math.Abs(stated/balanced-1) <= 0.005 {
		return nil
	}
	return fmt.Errorf("in a large graph these degrees need a ratio of %.4g, not %v", balanced, stated)
}

// filledNodes returns the node degrees under the paper's rule: every node gets the least degree, and
// each remaining edge goes to a random node that is not yet full.
//
// Picture edges raining on all nodes alike, and running off those that are full. The number that falls
// on one node is Poisson, so its degree is least + min(Poisson, most - least). The rain lasts until the
// nodes hold all the edges that the inputs send.
func filledNodes(ensemble graph.Ensemble, meanInputDegree float64) (degreeLaw, error) {
	if !(ensemble.Ratio > 0) {
		return nil, fmt.Errorf("the ratio of constraint nodes to inputs must be positive, not %v", ensemble.Ratio)
	}
	const rounding = 1e-9
	least, most := ensemble.NodeDegrees.Min(), ensemble.NodeDegrees.Max()
	mean := meanInputDegree / ensemble.Ratio
	switch {
	case mean < float64(least)-rounding || mean > float64(most)+rounding:
		return nil, fmt.Errorf("at a ratio of %v the nodes need a mean degree of %.4g, which is outside %d to %d",
			ensemble.Ratio, mean, least, most)
	case mean < float64(least)+rounding:
		return cappedPoisson(0, least, least), nil
	case mean > float64(most)-rounding:
		return cappedPoisson(0, most, most), nil
	}
	tooLittle, tooMuch := 0.0, 512.0 // so much rain fills every node
	for range 100 {
		rain := float64((tooLittle + tooMuch) / 2)
		if cappedPoisson(rain, least, most).mean() < mean {
			tooLittle = rain
		} else {
			tooMuch = rain
		}
	}
	return cappedPoisson(tooMuch, least, most), nil
}

// cappedPoisson returns the distribution of min(least + X, most), where X is Poisson with the given mean.
func cappedPoisson(mean float64, least, most int) degreeLaw {
	law := make(degreeLaw, most+1)
	probability := portable.Exp(-mean)
	for x := 0; probability > 0; x++ {
		law[min(least+x, most)] += probability
		probability = probability * mean / float64(x+1)
	}
	return law
}
