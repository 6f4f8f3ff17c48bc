package experiments

import (
	"context"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
)

var retrievalKind = define((*retrieving).run, Kind{
	Name:      "retrieval",
	Summary:   "Give whole patterns back from damaged cues, with this network or a rival memory.",
	Instances: 4,
	Trials:    100,
	Example:   "  patterns: [50, 150, 300]\n  model: [expander, hopfield, projection, dense, mesh]\n",
	Measures: []stats.Measure{
		{Name: "overlap", Label: "Overlap with the pattern", Sum: "overlap_total", Count: "trials"},
		recoveredMeasure,
		{
			Name:     "bits_per_synapse",
			Label:    "Bits per synapse",
			Sum:      "bits_per_synapse",
			Caveat:   "Bits per synapse are too high if the bits of a pattern are correlated, as in images.",
			CaveatIf: "own_patterns",
		},
		{Name: "synapses", Label: "Synapses", Sum: "synapses"},
	},
})

type retrievalRow struct {
	Trials         int     `csv:"trials" doc:"The number of trials."`
	Recovered      int     `csv:"recovered" doc:"Trials whose output was exactly the pattern."`
	OverlapTotal   float64 `csv:"overlap_total" doc:"The share of right bits in the output minus that of wrong ones, summed over trials."`
	BitsPerSynapse float64 `csv:"bits_per_synapse" doc:"What the outputs tell about all P patterns, in bits, divided by the synapses. For one pattern that is the sum, over the F positions, of the mutual information in bits between the stored bit and the output's. Their joint frequencies come from the trials, and for random patterns are pooled over positions. For patterns_file each position has its own, so a constant output scores 0; use 100 trials or more. What correlated positions share is counted at each, so images score too high."`
	Synapses       int     `csv:"synapses" doc:"All weights of the model. Here a connection that runs both ways counts twice."`
	Scaffold       int     `csv:"scaffold" doc:"The scaffold_size that was used, or 0 for a model that has none."`
	OwnPatterns    bool    `csv:"own_patterns" doc:"Whether the patterns came from patterns_file."`
}

// blankedBlock is the value of noise that turns off the end of a pattern, which is the foot of an image.
const blankedBlock = "block"

// patternNoiseNames holds what plots call each way of damaging a pattern.
var patternNoiseNames = param.PlainNames{
	randomNoise:  "random flips",
	blankedBlock: "a blanked block",
}

// retrieving is the experiment retrieval. It stores some patterns in a model of memory. In a trial
// the model gets a damaged copy of one, which is the cue, and must give the whole pattern back.
type retrieving struct {
	patternParams
	ridgeParams
	model        string
	scaffoldSize int // stays unset if automatic, so that each model is one curve
	mapRule      string
	noise        string
	corruption   float64
	maxSweeps    float64

	// These follow from the parameters, and resolve sets them.
	scaffold int            // the size that is used, or 0 for a model without a scaffold
	expander dynamicsParams // the network of the model expander
}

func (p *retrieving) declare(set *param.Set) {
	set.Choice(&p.model, "model", memoryModels, modelNames,
		"The memory (rivals.md). The paper's network is expander, with a linear map from the cue before it and "+
			"one to the output after it. Its rivals are the classic Hopfield network, the projection rule, "+
			"a dense associative memory, and MESH.").
		Shown("Model", "model")
	declareScaffoldSize(set, &p.scaffoldSize)
	p.declarePatternBits(set, "784", "F, the length of a pattern.")
	p.declarePatternCount(set, "200", "P, the number of stored patterns.")
	set.Choice(&p.mapRule, "map", []string{ridgeRule, pseudoinverseRule}, mapNames,
		"The map from a cue to the scaffold of expander or mesh. Other models ignore it. "+
			"The ridge map tolerates more noise, and takes linearly dependent patterns.")
	declarePatternNoise(set, &p.noise)
	set.Fraction(&p.corruption, "corruption", "0.05", 0, "The fraction of the F bits that are flipped or blanked.").
		ShownInPercent("Corruption (% of pattern bits)", "corruption")
	timeLimit := declareMaxSweeps(set, &p.maxSweeps, "100000")
	timeLimit.Meaning += " It applies only to expander."
	p.declarePatternsFile(set)
	p.declareTunedFor(set)
}

func declarePatternNoise(set *param.Set, field *string) *param.Param {
	return set.Choice(field, "noise", []string{randomNoise, blankedBlock}, patternNoiseNames,
		"How a cue is damaged. With random, bits are flipped at random. With block, the last bits are turned off, "+
			"which are the foot of an image. The corruption says how many. No model is told which they are. "+
			"With a block, the automatic tuned_for is the share of all stored bits that it changes.")
}

func (p *retrieving) resolve(setting *Setting) error {
	if err := p.resolvePatterns(setting); err != nil {
		return err
	}
	warnOfCleanCues(setting, p.corruption, p.patternBits)
	return p.resolveModel(setting)
}

// patternsID is the identity of the patterns. It leaves out the model, so that all get the same patterns and cues.
func (p *retrieving) patternsID() identity { return newIdentity("patterns", p.patternBits, p.patterns) }

// storedPatterns returns the patterns of a task. Nobody may change them.
func (p *retrieving) storedPatterns(task *Task) []gf2.Vector {
	if p.ownPatterns != nil {
		return p.ownPatterns.Patterns[:p.patterns]
	}
	rng := task.stream(p.patternsID())
	patterns := make([]gf2.Vector, p.patterns)
	for i := range patterns {
		patterns[i] = randomVector(p.patternBits, rng)
	}
	return patterns
}

// retrievalTrial is the end of one trial. Its cue and output are valid until the next.
type retrievalTrial struct {
	number              int
	stored, cue, output gf2.Vector
}

// runTrials runs the trials of a task, passes the end of each to record, and returns the synapses of the model.
// The patterns take turns in a random order, so that none comes twice before all have come once.
func (p *retrieving) runTrials(ctx context.Context, task *Task, record func(retrievalTrial)) (int, error) {
	patterns := p.storedPatterns(task)
	memory, err := p.newMemory(ctx, task, patterns)
	if err != nil {
		return 0, err
	}
	order := task.stream(p.patternsID().with("order")).Perm(len(patterns))
	noiseID := p.patternsID().with("noise", p.noise).at(corruptionLevel(p.corruption))
	noiseStream := task.stream(noiseID)
	dynamicsStream := task.stream(noiseID.with("dynamics", p.model))

	cue := gf2.NewVector(p.patternBits)
	output := gf2.NewVector(p.patternBits)
	for number := range task.Trials {
		stored := patterns[order[number%len(order)]]
		cue.CopyFrom(stored)
		p.damageCue(cue, noiseStream)
		if err := memory.Recall(ctx, output, cue, dynamicsStream); err != nil {
			return 0, err
		}
		record(retrievalTrial{number: number, stored: stored, cue: cue, output: output})
	}
	return memory.Synapses(), nil
}

func (p *retrieving) damageCue(cue gf2.Vector, rng *rand.Rand) {
	if p.noise == randomNoise {
		flipExactly(cue, p.corruption, rng)
		return
	}
	for i := p.firstBlankedBit(); i < p.patternBits; i++ {
		cue.Set(i, false)
	}
}

func (p *retrieving) firstBlankedBit() int {
	return p.patternBits - portion(p.corruption, p.patternBits)
}

// wrongShareOfCues returns the mean share of a cue's bits that are wrong. A block changes only those that were on.
func (p *retrieving) wrongShareOfCues(patterns []gf2.Vector) float64 {
	if p.noise == randomNoise {
		return p.corruption
	}
	changed := 0
	for _, pattern := range patterns {
		for i := p.firstBlankedBit(); i < p.patternBits; i++ {
			changed += int(pattern.Bit(i))
		}
	}
	return float64(changed) / float64(len(patterns)*p.patternBits)
}

func (p *retrieving) run(ctx context.Context, task *Task) ([]retrievalRow, error) {
	row := retrievalRow{Trials: task.Trials, Scaffold: p.scaffold, OwnPatterns: p.ownPatterns != nil}
	tally := make(bitTally, p.patternBits)
	wrongBits := 0
	synapses, err := p.runTrials(ctx, task, func(trial retrievalTrial) {
		tally.add(trial.stored, trial.output)
		wrongBits += trial.output.Distance(trial.stored)
		if trial.output.Equal(trial.stored) {
			row.Recovered++
		}
	})
	if err != nil {
		return nil, err
	}

	bitsPerPattern := tally.pooledInformation()
	if row.OwnPatterns {
		bitsPerPattern = tally.informationByPosition()
	}
	row.BitsPerSynapse = float64(p.patterns) * bitsPerPattern / float64(synapses)
	row.OverlapTotal = float64(task.Trials*p.patternBits-2*wrongBits) / float64(p.patternBits)
	row.Synapses = synapses
	return []retrievalRow{row}, nil
}
