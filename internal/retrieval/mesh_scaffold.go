package retrieval

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"example.com/acam/internal/base/portable"
	"example.com/acam/pkg/gf2"
)

// activeUnits is the number of label units that are on in a label.
const activeUnits = 3

// fewestLabelUnits is the number of label units that the authors use. It gives 816 labels.
//
// No number is best at every load. With the synapses of a Hopfield network of 784 neurons, 48 units raise
// the exact recall of 200 Fashion-MNIST images at 10% flips from 0.7 to 0.8. But they leave fewer hidden
// neurons, and lower that of 400 random patterns at 5% from 0.97 to 0.7.
const fewestLabelUnits = 18

// meshLabel lists the label units that are on, in increasing order.
type meshLabel [activeUnits]int

// scaffold is the part of MESH that does not depend on the patterns: a layer of label units, and one of
// hidden neurons. A label l gives the hidden state sign(Wl), for Gaussian weights W. The weights back are
// V = LHᵀ, where the columns of L are all the labels, and those of H their hidden states.
type scaffold struct {
	size     int          // the number of hidden neurons
	toHidden [][]float64  // the column of W for each label unit
	toLabel  [][]int      // the row of V for each label unit
	states   []gf2.Vector // the columns of H, in random order
}

// labelCount returns the number of ways to choose the three active units.
func labelCount(labelUnits int) int { return labelUnits * (labelUnits - 1) * (labelUnits - 2) / 6 }

// labelUnitsFor returns the authors' number of label units, or as many more as give each pattern a label.
func labelUnitsFor(patterns int) int {
	labelUnits := fewestLabelUnits
	for labelCount(labelUnits) < patterns {
		labelUnits++
	}
	return labelUnits
}

func newScaffold(labelUnits, size int, rng *rand.Rand) *scaffold {
	s := &scaffold{size: size}
	for range labelUnits {
		weights := make([]float64, size)
		for i := range weights {
			weights[i] = portable.Normal(rng.Float64)
		}
		s.toHidden = append(s.toHidden, weights)
		s.toLabel = append(s.toLabel, make([]int, size))
	}
	for _, active := range shuffledLabels(labelUnits, rng) {
		state := s.stateOf(active)
		s.states = append(s.states, state)
		for _, unit := range active {
			for i := range size {
				s.toLabel[unit][i] += sign(state, i)
			}
		}
	}
	return s
}

// shuffledLabels returns all the labels, in random order.
func shuffledLabels(labelUnits int, rng *rand.Rand) []meshLabel {
	var labels []meshLabel
	for third := range labelUnits {
		for second := range third {
			for first := range second {
				labels = append(labels, meshLabel{first, second, third})
			}
		}
	}
	rng.Shuffle(len(labels), func(a, b int) { labels[a], labels[b] = labels[b], labels[a] })
	return labels
}

// correct returns the hidden state after one pass through the label units. From about 200 hidden neurons
// upwards every label is stable, so further passes would change nothing.
func (s *scaffold) correct(hidden gf2.Vector) gf2.Vector { return s.stateOf(s.labelOf(hidden)) }

// stateOf returns sign(Wl).
func (s *scaffold) stateOf(active meshLabel) gf2.Vector {
	state := gf2.NewVector(s.size)
	for i := range s.size {
		field := 0.0
		for _, unit := range active {
			field += s.toHidden[unit][i]
		}
		state.Set(i, field > 0)
	}
	return state
}

// labelOf returns the units with the greatest fields Vh. These are whole numbers, and the earlier unit wins a tie.
func (s *scaffold) labelOf(hidden gf2.Vector) meshLabel {
	units := make([]int, len(s.toLabel))
	fields := make([]int, len(s.toLabel))
	for unit, weights := range s.toLabel {
		units[unit] = unit
		for i, weight := range weights {
			fields[unit] += weight * sign(hidden, i)
		}
	}
	slices.SortStableFunc(units, func(a, b int) int { return cmp.Compare(fields[b], fields[a]) })
	winners := units[:activeUnits]
	slices.Sort(winners)
	return meshLabel(winners)
}
