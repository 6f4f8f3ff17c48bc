package experiments

// This file makes the paper's network a memory for given patterns, for the experiment retrieval.

import (
	"context"
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"

	"example.com/acam/internal/pairing"
	"example.com/acam/internal/param"
	"example.com/acam/internal/retrieval"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/label"
	"example.com/acam/pkg/sim"
)

// leastSizeForGirthSix is the number of inputs from which the paper's ensemble is sure to give a graph of girth 6,
// in which no two constraint nodes share more than one input.
const leastSizeForGirthSix = 100

// expanderNetwork returns the parameters of a parity network on the paper's irregular graph, at zero temperature.
// It has girth 6 if it is large enough, since it then fails less often.
func expanderNetwork(inputs int) dynamicsParams {
	var network dynamicsParams
	var set param.Set
	network.declare(&set)
	for i := range set {
		set[i].Assign(set[i].Default)
	}
	network.n = inputs
	network.beta = math.Inf(1)
	if inputs >= leastSizeForGirthSix {
		network.girth = noFourCycles
	}
	return network
}

// expanderSynapsesPerInput returns the mean synapses that each input adds: those of the map, the read-out and the
// network itself, with each direction counted.
func expanderSynapsesPerInput(patternBits int) int {
	const inputs = 1000 // any size would do at which the number of nodes needs no rounding
	network := expanderNetwork(inputs)
	network.applyPreset()
	network.ensemble = network.newEnsemble()
	pairs := network.expectedSynapses()
	pairsPerInput := int(math.Round((pairs.toInputs + pairs.inhibitory) / inputs))
	return 2 * (patternBits + pairsPerInput)
}

// leastExpanderSize returns the fewest inputs with which the network is sure to have a stable state for each pattern.
func leastExpanderSize(patterns int) int {
	labelBits := bits.Len(uint(patterns - 1))
	ensemble := graph.Irregular()
	inputs := 1
	for inputs-ensemble.Nodes(inputs) < labelBits {
		inputs++
	}
	return inputs
}

// equalCostExpanderSize returns the inputs with which the model has about as many synapses as a Hopfield network.
func (p *retrieving) equalCostExpanderSize() int {
	perInput := expanderSynapsesPerInput(p.patternBits)
	return (retrieval.HopfieldSynapses(p.patternBits) + perInput/2) / perInput
}

func (p *retrieving) automaticExpanderSize() int {
	return max(p.equalCostExpanderSize(), leastExpanderSize(p.patterns), leastSizeForGirthSix)
}

// reserveExpander checks and reserves the network, the map and the read-out.
func (p *retrieving) reserveExpander(setting *Setting) error {
	leastSize := leastExpanderSize(p.patterns)
	if p.scaffold < leastSize {
		err := fmt.Errorf("expander needs a scaffold_size of at least %d to be sure of %d stable states, "+
			"one for each pattern", leastSize, p.patterns)
		return param.Blame(err, "scaffold_size", "patterns")
	}
	if p.scaffoldSize == param.Unset && p.scaffold > p.equalCostExpanderSize() {
		setting.warn("expander needs %d inputs for %d patterns, so with patterns of only %d bits it has more "+
			"synapses than a Hopfield network", p.scaffold, p.patterns, p.patternBits)
	}

	p.expander = expanderNetwork(p.scaffold)
	if err := p.expander.resolve(setting); err != nil {
		return err
	}
	setting.reserve(pairsBytes(p.patterns, p.patternBits, p.scaffold))
	setting.reserve(leastSquaresBytes(p.patterns, p.patternBits, p.scaffold))
	setting.reserve(pairsBytes(p.patterns, p.scaffold, p.patternBits))
	setting.reserve(leastSquaresBytes(p.patterns, p.scaffold, p.patternBits))
	return p.expander.reserveEngine(setting)
}

// expanderMemory ties each pattern to a stable state of the network, which is its label. A linear map takes a cue to
// the inputs of the network, the network corrects them, and a linear read-out takes them to the output. The read-out
// gets whatever state the network ends in, even one that is no label. It serves one recall at a time.
type expanderMemory struct {
	toLabel  *label.Map
	network  model
	engine   sim.Engine
	options  sim.Options
	readOut  *label.Map
	synapses int
}

func (p *retrieving) newExpanderMemory(
	ctx context.Context, task *Task, patterns []gf2.Vector,
) (*expanderMemory, error) {
	network, err := p.expander.neuronModel(ctx, task)
	if err != nil {
		return nil, err
	}
	request := pairing.Request{
		Count:     len(patterns),
		States:    p.expander.nullSpace(task, network.graph),
		LabelBits: p.scaffold,
		Pattern:   func(index int) gf2.Vector { return patterns[index] },
	}
	labels := pairing.Draw(request, task.stream(p.expander.graphID.with("labels"))).Labels
	toLabel, err := p.newMap(patterns, labels)
	if err != nil {
		return nil, err
	}
	readOut, err := label.NewLeastSquares(labels, patterns)
	if err != nil {
		return nil, err
	}
	return &expanderMemory{
		toLabel:  toLabel,
		network:  network,
		engine:   p.expander.newEngine(network),
		options:  sim.Options{ClampSweeps: sim.EquilibrationSweeps, Sweeps: p.maxSweeps, StopAtRest: true},
		readOut:  readOut,
		synapses: 2 * (p.patternBits*p.scaffold + network.net.SynapseCount()),
	}, nil
}

// Recall passes the cue through the map, the network and the read-out.
func (m *expanderMemory) Recall(ctx context.Context, output, cue gf2.Vector, rng *rand.Rand) error {
	guess := gf2.NewVector(m.network.graph.Inputs())
	if err := m.toLabel.Apply(guess, cue); err != nil {
		return err
	}
	state := m.network.newState()
	m.network.imprint(state, guess)
	if _, err := m.engine.Run(ctx, state, m.options, rng); err != nil {
		return err
	}
	return m.readOut.Apply(output, state.Inputs)
}

// Synapses counts the map, the read-out, and both directions of each synapse of the network.
func (m *expanderMemory) Synapses() int { return m.synapses }
