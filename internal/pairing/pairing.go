// Package pairing gives each of some patterns a label, which is a stable state of a parity
// network, and learns a map from the patterns to their labels (the paper's Figure 6).
//
// It serves memory.Labeller and the experiment labelling. Each brings its own random stream.
package pairing

import (
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// Pairs is some patterns and their labels. Labels[i] belongs to Patterns[i], and no two labels are equal.
type Pairs struct {
	Patterns []gf2.Vector
	Labels   []gf2.Vector

	indexByLabel map[string]int
}

// Request describes the pairs to be drawn.
type Request struct {
	// Count is the number of pairs. States must have at least as many members.
	Count int
	// States holds the stable states, each of LabelBits bits.
	States    *gf2.NullSpace
	LabelBits int
	// Pattern returns the pattern of a pair. It is called once for each pair, just after that
	// pair's label is drawn, so it may draw from the same stream.
	Pattern func(index int) gf2.Vector
}

// Draw chooses a different stable state at random for each pattern. The order of its draws is
// frozen, because stored results and users' labellers depend on it.
func Draw(request Request, rng *rand.Rand) *Pairs {
	pairs := &Pairs{indexByLabel: map[string]int{}}
	for len(pairs.Labels) < request.Count {
		state := gf2.NewVector(request.LabelBits)
		request.States.Sample(state, rng)
		if _, taken := pairs.IndexOf(state); taken {
			continue
		}
		index := len(pairs.Labels)
		pairs.indexByLabel[state.String()] = index
		pairs.Labels = append(pairs.Labels, state)
		pairs.Patterns = append(pairs.Patterns, request.Pattern(index))
	}
	return pairs
}

// IndexOf returns the pair whose label is the given state, if there is one.
func (p *Pairs) IndexOf(state gf2.Vector) (index int, found bool) {
	index, found = p.indexByLabel[state.String()]
	return index, found
}

// HebbianMap returns the paper's Hebbian map from the patterns to their labels.
func (p *Pairs) HebbianMap() (*label.Map, error) {
	hebbian, err := label.NewHebbian(p.Patterns, p.Labels)
	if err != nil {
		return nil, err
	}
	return &hebbian.Map, nil
}

// RidgeMap returns the map that errs least on cues with a given share of flipped bits.
func (p *Pairs) RidgeMap(corruption float64) (*label.Map, error) {
	return label.NewRidge(p.Patterns, p.Labels, corruption)
}

// PseudoinverseMap returns the map that gives every pattern exactly its label.
func (p *Pairs) PseudoinverseMap() (*label.Map, error) {
	return label.NewPseudoinverse(p.Patterns, p.Labels)
}
