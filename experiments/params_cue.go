package experiments

import (
	"errors"
	"strconv"

	"example.com/acam/internal/param"
	"example.com/acam/pkg/sim"
)

// cueParams is the fourth link of the chain of parameters. To the dynamics it adds the cue, which
// is the corrupted copy of a memory that a trial starts from, and how long the trial may last.
// For a task it builds a cueSeries.
type cueParams struct {
	dynamicsParams
	noise       string
	corruption  float64
	hiddenNoise float64
	clampSweeps float64
	maxSweeps   float64
}

func (p *cueParams) declare(set *param.Set) {
	p.dynamicsParams.declare(set)
	set.Choice(&p.noise, "noise", kindsOfNoise, noiseNames,
		"How the cue is corrupted. random flips exactly round(corruption × n) inputs, and independent flips each by "+
			"chance. clustered flips neighbours in the graph, and adversarial searches for a set with few nodes. "+
			"partial sets that many inputs by coin toss, and partial-held also holds the others fixed. erasure is "+
			"partial-held, with each input chosen by chance.")
	declareCorruption(set, &p.corruption)
	set.Fraction(&p.hiddenNoise, "hidden_noise", "0", 0,
		"The probability that each hidden neuron starts flipped; 0.5 is a random hidden layer.").
		ShownInPercent("Hidden neurons flipped (%)", "# of hidden neurons flipped")
	set.Real(&p.clampSweeps, "clamp_sweeps", strconv.Itoa(sim.EquilibrationSweeps), 0, longestRun,
		"How long the hidden neurons settle with the cue held fixed, before time starts. The default reaches "+
			"equilibrium.").
		Shown("Time that the cue is held (sweeps)", "cue held for # sweeps")
	p.declareBeta(set, "inf")
	declareMaxSweeps(set, &p.maxSweeps, "100000")
}

// declareCorruption declares the share of wrong inputs, which experiments outside the chain have too.
func declareCorruption(set *param.Set, field *float64) {
	set.Fraction(field, "corruption", "0.04", 0, "The fraction of the inputs that are corrupted.").
		ShownInPercent("Corruption (% of inputs)", "corruption")
}

func (p *cueParams) resolve(setting *Setting) error {
	usesHiddenLayer := p.hiddenNoise != 0 || p.clampSweeps != sim.EquilibrationSweeps
	if p.isCoarse() && usesHiddenLayer {
		err := errors.New("engine coarse has no hidden layer, so hidden_noise and clamp_sweeps must keep their defaults")
		return param.Blame(err, "hidden_noise", "clamp_sweeps")
	}
	return p.dynamicsParams.resolve(setting)
}

// typicalCueErrors returns the mean number of wrong inputs in a cue of some corruption, rounded.
func (p *cueParams) typicalCueErrors(corruption float64) int {
	switch p.noise {
	case partialCue, partialHeldCue, erasureNoise:
		return portion(corruption/2, p.n) // a coin toss sets half of the unknown inputs right
	default:
		return portion(corruption, p.n)
	}
}

// corruptionLevel returns the part of an identity that gives each level of corruption its own
// random streams.
func corruptionLevel(corruption float64) identity { return newIdentity("corruption", corruption) }
