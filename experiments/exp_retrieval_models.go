package experiments

// This file sizes and builds the models of the experiment retrieval.

import (
	"context"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/internal/retrieval"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
)

// The values of model.
const (
	expanderModel   = "expander"
	hopfieldModel   = "hopfield"
	projectionModel = "projection"
	denseModel      = "dense"
	meshModel       = "mesh"
)

// modelNames holds what plots call each model.
var modelNames = param.PlainNames{
	noModel:         "look-up by label",
	expanderModel:   "the paper's network",
	hopfieldModel:   "classic Hopfield network",
	projectionModel: "projection rule",
	denseModel:      "dense associative memory",
	meshModel:       "MESH",
}

// memoryModels starts with the default.
var memoryModels = []string{expanderModel, hopfieldModel, projectionModel, denseModel, meshModel}

// These limits keep the building of a model to minutes, since its cost is cubic. The first is that of a
// Hopfield network of 10000 neurons.
const (
	mostModelSynapses = 100_000_000
	mostScaffoldSize  = 10_000
)

// declareScaffoldSize declares the size of a scaffold, which is a network whose stable states are fixed before
// any pattern is seen. The models expander and mesh tie each pattern to one of those states.
func declareScaffoldSize(set *param.Set, field *int) *param.Param {
	size := set.Count(field, "scaffold_size", param.Auto, 20, mostScaffoldSize,
		"The size of the scaffold, the network whose fixed states the patterns are tied to: "+
			"the input neurons N of expander, or the hidden neurons N_H of mesh. Other models ignore it. "+
			"Automatically the model has about as many synapses as a Hopfield network, F(F - 1). "+
			"But expander gets at least 100 inputs, and needs about 20 for each doubling of the patterns.")
	size.Shown("Scaffold size (neurons)", "scaffold of # neurons")
	return size
}

func (p *retrieving) hasScaffold() bool { return p.model == expanderModel || p.model == meshModel }

// resolveModel sizes and reserves the model, for patterns that have been resolved.
func (p *retrieving) resolveModel(setting *Setting) error {
	var synapses int
	switch p.model {
	case expanderModel:
		p.scaffold = orAuto(p.scaffoldSize, p.automaticExpanderSize())
		synapses = p.scaffold * expanderSynapsesPerInput(p.patternBits)
	case meshModel:
		p.scaffold = orAuto(p.scaffoldSize, retrieval.MESHScaffoldSize(p.patternBits, p.patterns))
		synapses = retrieval.MESHSynapses(p.patternBits, p.patterns, p.scaffold)
	case denseModel:
		synapses = retrieval.DenseSynapses(p.patternBits, p.patterns)
	default:
		synapses = retrieval.HopfieldSynapses(p.patternBits)
	}
	if synapses > mostModelSynapses {
		const million = 1_000_000
		err := fmt.Errorf("with patterns of %d bits, %s would have %d million synapses; the limit is %d million",
			p.patternBits, p.model, (synapses+million-1)/million, mostModelSynapses/million)
		return p.blameSize(err)
	}
	if err := p.checkMap(); err != nil {
		return err
	}
	return p.reserveModel(setting)
}

// blameSize attaches to an error the parameters that decide the size of the model.
func (p *retrieving) blameSize(err error) error {
	if p.hasScaffold() {
		return param.Blame(err, "scaffold_size", "patterns_file", "pattern_bits", "model")
	}
	return param.Blame(err, "patterns_file", "pattern_bits", "patterns", "model")
}

// checkMap refuses patterns that the map to a scaffold cannot take.
func (p *retrieving) checkMap() error {
	if !p.hasScaffold() || p.mapRule == ridgeRule {
		return nil
	}
	if p.mapRule != pseudoinverseRule { // the experiment pictures offers more maps
		err := fmt.Errorf("%s needs map: ridge or map: pseudoinverse, not %s", p.model, p.mapRule)
		return param.Blame(err, "map", "model")
	}
	if p.patterns > p.patternBits {
		err := fmt.Errorf("too many patterns: the pseudoinverse holds at most %d of %[1]d bits, not %d; "+
			"map: ridge takes more", p.patternBits, p.patterns)
		return param.Blame(err, "patterns", "pattern_bits", "map")
	}
	if p.ownPatterns == nil {
		return nil
	}
	return param.Blame(p.ownPatterns.checkIndependentIfQuick(p.patterns), "patterns_file")
}

func (p *retrieving) reserveModel(setting *Setting) error {
	const tallyBytesPerBit = 32
	setting.reserve(pairsBytes(p.patterns, p.patternBits, 0))
	setting.reserve(bytesOf(float64(p.patternBits), tallyBytesPerBit))
	switch p.model {
	case expanderModel:
		return p.reserveExpander(setting)
	case meshModel:
		setting.reserve(retrieval.MESHBytes(p.patternBits, p.patterns, p.scaffold))
	case denseModel:
		setting.reserve(retrieval.DenseBytes(p.patternBits, p.patterns))
	case projectionModel:
		setting.reserve(retrieval.ProjectionBytes(p.patternBits, p.patterns))
	default:
		setting.reserve(retrieval.HopfieldBytes(p.patternBits, p.patterns))
	}
	return nil
}

// newMemory stores the patterns of a task in the model.
func (p *retrieving) newMemory(ctx context.Context, task *Task, patterns []gf2.Vector) (retrieval.Memory, error) {
	switch p.model {
	case expanderModel:
		return p.newExpanderMemory(ctx, task, patterns)
	case meshModel:
		return retrieval.NewMESH(patterns, p.scaffold, p.newMap, task.stream(newIdentity("mesh", p.scaffold)))
	case denseModel:
		return retrieval.NewDense(patterns)
	case projectionModel:
		return retrieval.NewProjection(patterns)
	default:
		return retrieval.NewHopfield(patterns)
	}
}

// newMap returns the map from each pattern to its state of a scaffold.
func (p *retrieving) newMap(patterns, states []gf2.Vector) (*label.Map, error) {
	if p.mapRule == ridgeRule {
		return label.NewRidge(patterns, states, p.ridgeCorruption(p.wrongShareOfCues(patterns)))
	}
	mapping, err := label.NewPseudoinverse(patterns, states)
	if p.ownPatterns != nil {
		err = p.ownPatterns.placeDependence(err)
	}
	return mapping, err
}
