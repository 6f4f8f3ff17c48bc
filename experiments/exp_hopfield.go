package experiments

import (
	"context"
	"math/rand/v2"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

var hopfieldKind = define((*hopfield).run, Kind{
	Name:      "hopfield",
	Summary:   "Recall in the classic Hebbian Hopfield network (Figure 1d).",
	Instances: 10,
	Trials:    10,
	Example:   "  n: [250, 1000]\n  load: {from: 0.08, to: 0.2, step: 0.02}\n  corruption: 0\n",
	Measures: []stats.Measure{
		{Name: "retrieved", Label: "Fraction retrieved", Sum: "retrieved", Count: "trials", Rate: true},
		recoveredMeasure,
		finalErrorsMeasure,
		failedMeasure,
		bitErrorsMeasure,
	},
})

type hopfieldRow struct {
	Trials      int `csv:"trials" doc:"The number of trials."`
	Retrieved   int `csv:"retrieved" doc:"Trials that ended within the tolerance of the pattern."`
	Recovered   int `csv:"recovered" doc:"Trials that ended at rest in the stored state."`
	FinalErrors int `csv:"final_errors" doc:"Wrong inputs at the end, summed over trials."`
	Neurons     int `csv:"neurons" doc:"The number of neurons, input and hidden."`
	Patterns    int `csv:"patterns" doc:"The number of stored patterns."`
}

// hopfield stores random patterns in the classic network, and recalls each in turn.
type hopfield struct {
	n          int
	load       float64
	corruption float64
	tolerance  float64
	maxSweeps  float64
}

func (p *hopfield) declare(set *param.Set) {
	set.Count(&p.n, "n", "500", 2, 20000, "The number of neurons.").
		Shown("Neurons, N", "N")
	set.Fraction(&p.load, "load", "0.1", 0, "Random patterns per neuron. At least one is stored.").
		Shown("Patterns per neuron", "# patterns per neuron")
	declareCorruption(set, &p.corruption)
	set.Fraction(&p.tolerance, "tolerance", "0.05", 0,
		"The fraction of wrong neurons that still counts as retrieval. "+
			"Near its capacity this network is about 1.6% wrong.")
	declareMaxSweeps(set, &p.maxSweeps, "200")
}

func (p *hopfield) resolve(setting *Setting) error { //nolint:unparam // the interface has an error
	warnOfCleanCues(setting, p.corruption, p.n)
	setting.reserve(hopfieldBytes(p.n))
	return nil
}

// classicNetwork is a Hopfield network and the patterns that it stores.
type classicNetwork struct {
	*baseline.Hopfield
	patterns []gf2.Vector
}

func newClassicNetwork(neurons, patternCount int, rng *rand.Rand) (classicNetwork, error) {
	patterns := make([]gf2.Vector, patternCount)
	for i := range patterns {
		patterns[i] = randomVector(neurons, rng)
	}
	net, err := baseline.NewHopfield(patterns)
	return classicNetwork{Hopfield: net, patterns: patterns}, err
}

func (p *hopfield) run(ctx context.Context, task *Task) ([]hopfieldRow, error) {
	patternCount := max(1, portion(p.load, p.n))
	patternsID := newIdentity("hopfield", p.n, patternCount)
	net, err := buildOnce(task, patternsID, func(rng *rand.Rand) (classicNetwork, error) {
		return newClassicNetwork(p.n, patternCount, rng)
	})
	if err != nil {
		return nil, err
	}

	noiseID := patternsID.at(corruptionLevel(p.corruption))
	noiseStream := task.stream(noiseID)
	dynamicsStream := task.stream(noiseID.with("dynamics"))
	toleratedErrors := portion(p.tolerance, p.n)
	state := gf2.NewVector(p.n)
	row := hopfieldRow{Trials: task.Trials, Neurons: p.n, Patterns: patternCount}
	for trial := range task.Trials {
		stored := net.patterns[trial%patternCount]
		state.CopyFrom(stored)
		flipExactly(state, p.corruption, noiseStream)
		result, err := net.Run(ctx, state, p.maxSweeps, dynamicsStream)
		if err != nil {
			return nil, err
		}
		finalErrors := state.Distance(stored)
		row.FinalErrors += finalErrors
		if finalErrors <= toleratedErrors {
			row.Retrieved++
		}
		if result.AtRest && finalErrors == 0 {
			row.Recovered++
		}
	}
	return []hopfieldRow{row}, nil
}
