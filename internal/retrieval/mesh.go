package retrieval

import (
	"context"
	"fmt"
	"math/rand/v2"

	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// MapBuilder builds the map from each pattern to its label. label.NewPseudoinverse is one.
type MapBuilder func(patterns, labels []gf2.Vector) (*label.Map, error)

// MESH is the memory scaffold with heteroassociation of Sharma, Chandra and Fiete (ICML 2022). Its scaffold
// is a small network whose stable states are fixed before any pattern is seen. Each pattern is tied to one
// of them. A linear map takes a cue to the scaffold's hidden neurons, the scaffold corrects their state,
// and a least-squares read-out takes that state to the output.
type MESH struct {
	patternBits int
	toHidden    *label.Map
	scaffold    *scaffold
	readOut     *label.Map
}

// NewMESH stores patterns of one length on a scaffold that it draws from rng. The scaffold's size is its
// number of hidden neurons, N_H. The authors' map to them is the pseudoinverse, but the ridge map
// tolerates more noise. There is no limit on the patterns: beyond 816, the scaffold gains label units.
func NewMESH(patterns []gf2.Vector, scaffoldSize int, buildMap MapBuilder, rng *rand.Rand) (*MESH, error) {
	patternBits, err := lengthOf(patterns)
	if err != nil {
		return nil, err
	}
	if scaffoldSize < 1 {
		return nil, fmt.Errorf("MESH needs at least one hidden neuron, not %d", scaffoldSize)
	}
	scaffold := newScaffold(labelUnitsFor(len(patterns)), scaffoldSize, rng)
	states := scaffold.states[:len(patterns)]
	toHidden, err := buildMap(patterns, states)
	if err != nil {
		return nil, err
	}
	readOut, err := label.NewLeastSquares(states, patterns)
	if err != nil {
		return nil, err
	}
	return &MESH{patternBits: patternBits, toHidden: toHidden, scaffold: scaffold, readOut: readOut}, nil
}

// Recall passes the cue through the map, the scaffold and the read-out.
func (m *MESH) Recall(ctx context.Context, output, cue gf2.Vector, _ *rand.Rand) error {
	if err := checkRecall(ctx, m.patternBits, output, cue); err != nil {
		return err
	}
	hidden := gf2.NewVector(m.scaffold.size)
	if err := m.toHidden.Apply(hidden, cue); err != nil {
		return err
	}
	return m.readOut.Apply(output, m.scaffold.correct(hidden))
}

// Synapses returns 2·N_H·(F + N_L), for N_L label units.
func (m *MESH) Synapses() int {
	return 2 * m.scaffold.size * (m.patternBits + len(m.scaffold.toHidden))
}

// MESHSynapses returns the synapses that NewMESH would make.
func MESHSynapses(patternBits, patterns, scaffoldSize int) int {
	return 2 * scaffoldSize * (patternBits + labelUnitsFor(patterns))
}

// MESHScaffoldSize returns the size at which MESH comes nearest to the synapses of a Hopfield network.
func MESHScaffoldSize(patternBits, patterns int) int {
	perHiddenNeuron := MESHSynapses(patternBits, patterns, 1)
	return max(1, (HopfieldSynapses(patternBits)+perHiddenNeuron/2)/perHiddenNeuron)
}

// MESHBytes estimates the most memory that NewMESH holds at once.
func MESHBytes(patternBits, patterns, scaffoldSize int) float64 {
	labelUnits := labelUnitsFor(patterns)
	scaffold := vectorBytes(labelCount(labelUnits), scaffoldSize) + matrixBytes(2*labelUnits, scaffoldSize)
	return scaffold + mapBytes(patterns, patternBits, scaffoldSize) + mapBytes(patterns, scaffoldSize, patternBits)
}

// mapBytes estimates the memory that is needed to fit a linear map to some pairs of vectors.
func mapBytes(pairs, inputBits, outputBits int) float64 {
	equations := min(pairs, inputBits)
	system := matrixBytes(3*equations, equations)
	solution := matrixBytes(3*equations, outputBits)
	return system + solution + vectorBytes(2*pairs, inputBits+outputBits)
}
