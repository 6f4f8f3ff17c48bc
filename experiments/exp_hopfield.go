package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/baseline"
	"example.com/acam/pkg/gf2"
)

var hopfieldKind = define((*hopfield).run, Kind{
	Name: "hopfield", Summary: "Recall in the classic Hebbian Hopfield network (Figure 1d).",
	Instances: 10, Trials: 10,
	Example: "  n: [250, 1000]\n  load: {from: 0.08, to: 0.2, step: 0.02}\n  corruption: 0\n",
	Measures: []stats.Measure{{Name: "retrieved", Label: "Fraction retrieved", Sum: "retrieved", Count: "trials", Rate: true}, recoveredMeasure, finalErrorsMeasure,
		failedMeasure, bitErrorsMeasure},
})

type hopfieldRow struct {
	Trials      int `csv:"trials" doc:"The number of trials."`
	Retrieved   int `csv:"retrieved" doc:"Trials that ended within the tolerance of the pattern."`
	Recovered   int `csv:"recovered" doc:"Trials that ended at rest in the stored state."`
	FinalErrors int `csv:"final_errors" doc:"Wrong inputs at the end, summed over trials."`
	Neurons     int `csv:"neurons" doc:"The number of neurons, input and hidden."`
	Patterns    int `csv:"patterns" doc:"The number of stored patterns."`
}

type hopfield struct {
	n                                      int
	load, corruption, tolerance, maxSweeps float64
}

func (p *hopfield) declare(s *param.Set) {
	s.Count(&p.n, "n", "500", 2, 20000, "The number of neurons.").Shown("Neurons, N", "N")
	s.Fraction(&p.load, "load", "0.1", 0, "Random patterns per neuron. At least one is stored.").Shown("Patterns per neuron", "load")
	declareCorruption(s, &p.corruption)
	s.Fraction(&p.tolerance, "tolerance", "0.05", 0, "The fraction of wrong neurons that still counts as retrieval. Near its capacity this network is about 1.6% wrong.")
	declareMaxSweeps(s, &p.maxSweeps, "200")
}

func (p *hopfield) resolve(setting *Setting) error { //nolint:unparam // the interface has an error
	setting.memory += float64(5 * p.n * p.n)
	return nil
}

func (p *hopfield) run(ctx context.Context, t *Task) ([]hopfieldRow, error) {
	patterns := make([]gf2.Vector, max(1, portion(p.load, p.n)))
	id := identity("").with("hopfield", p.n, len(patterns))
	rng := t.stream(id)
	for i := range patterns {
		patterns[i] = gf2.NewVector(p.n)
		patterns[i].Randomize(rng)
	}
	net, err := baseline.NewHopfield(patterns)
	if err != nil {
		return nil, err
	}
	id += corruptionLevel(p.corruption)
	state, noise, dynamics := gf2.NewVector(p.n), t.stream(id), t.stream(id.with("dynamics"))
	row := hopfieldRow{Trials: t.Trials, Neurons: p.n, Patterns: len(patterns)}
	for trial := range t.Trials {
		pattern := patterns[trial%len(patterns)]
		state.CopyFrom(pattern)
		flipExactly(state, p.corruption, noise)
		result, err := net.Run(ctx, state, p.maxSweeps, dynamics)
		if err != nil {
			return nil, err
		}
		errors := state.Distance(pattern)
		row.Retrieved += indicator(errors <= portion(p.tolerance, p.n))
		row.Recovered += indicator(errors == 0 && result.AtRest)
		row.FinalErrors += errors
	}
	return []hopfieldRow{row}, nil
}
