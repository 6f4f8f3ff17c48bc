package experiments

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/label"
	"example.com/acam/pkg/sim"
)

var labellingKind = define((*labelling).run, Kind{
	Name: "labelling", Summary: "Map noisy long patterns onto stable states and let the network correct them (Figure 6c).",
	Instances: 4, Trials: 25,
	Example: "  pattern_bits: 2000\n  patterns: 400\n  map: [hebbian, pseudoinverse]\n  corruption: {from: 0, to: 30%, step: 5%}\n",
	Measures: []stats.Measure{
		{Name: "errors_after", Label: "Errors after correction (bits)", Sum: "errors_after", Count: "trials"},
		{Name: "errors_before", Label: "Errors before correction (bits)", Sum: "errors_before", Count: "trials"},
		recoveredMeasure, failedMeasure,
	},
})

type labellingRow struct {
	Trials       int `csv:"trials" doc:"The number of trials."`
	ErrorsBefore int `csv:"errors_before" doc:"Wrong label bits after the map, summed over trials."`
	ErrorsAfter  int `csv:"errors_after" doc:"Wrong label bits after the network has run, summed over trials."`
	Recovered    int `csv:"recovered" doc:"Trials that ended at rest in the right label."`
}

type labelling struct {
	dynamicsParams
	patternBits, patterns int
	rule                  string
	corruption, maxSweeps float64
}

func (p *labelling) declare(s *param.Set) {
	p.graphParams.declare(s)
	s.Count(&p.patternBits, "pattern_bits", "10000", 64, 1e6, "M, the length of a pattern.")
	s.Count(&p.patterns, "patterns", "2000", 1, 20000, "P, the number of random patterns, each labelled by its own stable state of the parity network.")
	s.Choice(&p.rule, "map", []string{"hebbian", "pseudoinverse"}, "The feedforward map (supplement section 12).")
	s.Fraction(&p.corruption, "corruption", "0.1", 0, "The fraction of the M bits that are flipped.").ShownInPercent("Corruption (% of pattern bits)", "corruption")
	declareMaxSweeps(s, &p.maxSweeps, "100000")
	s.Choice(&p.engine, "engine", []string{param.Auto, coarseEngine}, "The exact engine, or the approximate one (coarse.md).").Added().Caveats = coarseCaveat
	(*s)[slices.Index(s.Names(), "n")].Meaning = "N, the number of input neurons of the labelling network. Automatically 480."
}

func (p *labelling) resolve(setting *Setting) error {
	p.constraints, p.forbidProbability, p.beta, p.n = parity, 1, math.Inf(1), orAuto(p.n, param.Unset, 480)
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	if err := p.checkRankSize(setting, "n"); err != nil {
		return err
	}
	switch dimension := p.leastDimension(); {
	case math.Ldexp(1, dimension) < float64(p.patterns):
		return param.Blame(fmt.Errorf("%d patterns need as many labels, but the network is only sure to have 2^%d stable states", p.patterns, dimension), "patterns", "n", "graph_file")
	case p.rule == "pseudoinverse" && p.patterns > p.patternBits:
		return param.Blame(fmt.Errorf("too many patterns: the pseudoinverse holds at most %d of %[1]d bits, not %d", p.patternBits, p.patterns), "patterns", "pattern_bits")
	}
	// The map keeps a copy of each pattern, and a float64 for each bit of each label.
	pairs, bits := float64(p.patterns), float64(p.n)
	if setting.memory += total(pairs, float64(p.patternBits/4+200), pairs, 10*bits); p.rule == "pseudoinverse" {
		setting.memory += total(pairs, 16*pairs, pairs, 8*bits)
	}
	return p.checkRun(setting)
}

// labelled is a map and the pairs that it has learned.
type labelled struct {
	*label.Map
	patterns, labels []gf2.Vector
}

func (p *labelling) pairsID() identity { return p.graphID.with("pairs", p.patternBits, p.patterns) }

// learn gives both maps the same pairs.
func (p *labelling) learn(t *Task, space *gf2.NullSpace) (labelled, error) {
	return shared(t, p.pairsID().with(p.rule), func(*rand.Rand) (l labelled, err error) {
		rng, used := t.stream(p.pairsID()), map[string]bool{}
		for len(l.labels) < p.patterns {
			pattern, state := gf2.NewVector(p.patternBits), gf2.NewVector(p.n)
			if space.Sample(state, rng); !used[state.String()] {
				used[state.String()] = true
				pattern.Randomize(rng)
				l.patterns, l.labels = append(l.patterns, pattern), append(l.labels, state)
			}
		}
		if p.rule == "pseudoinverse" {
			l.Map, err = label.NewPseudoinverse(l.patterns, l.labels)
			return l, err
		}
		hebbian, err := label.NewHebbian(l.patterns, l.labels)
		if err == nil {
			l.Map = &hebbian.Map
		}
		return l, err
	})
}

func (p *labelling) run(ctx context.Context, t *Task) ([]labellingRow, error) {
	m, err := p.model(ctx, t, !p.coarse())
	if err != nil {
		return nil, err
	}
	l, err := p.learn(t, p.nullSpace(t, m.graph))
	if err != nil {
		return nil, err
	}
	level := p.pairsID() + corruptionLevel(p.corruption)
	noise, dynamics := t.stream(level), t.stream(level.with("dynamics", p.rule))
	engine, state := p.newEngine(m), m.newState()
	cue, guess := gf2.NewVector(p.patternBits), gf2.NewVector(p.n)
	row := labellingRow{Trials: t.Trials}
	for range t.Trials {
		pair := noise.IntN(p.patterns)
		cue.CopyFrom(l.patterns[pair])
		flipExactly(cue, p.corruption, noise)
		if err := l.Apply(guess, cue); err != nil {
			return nil, err
		}
		m.imprint(state, guess)
		result, err := engine.Run(ctx, state, sim.Options{ClampSweeps: sim.EquilibrationSweeps, Sweeps: p.maxSweeps, StopAtRest: true}, dynamics)
		if err != nil {
			return nil, err
		}
		row.ErrorsBefore += guess.Distance(l.labels[pair])
		row.ErrorsAfter += state.Inputs.Distance(l.labels[pair])
		row.Recovered += indicator(m.outcome(result, state.Inputs, l.labels[pair]) == sim.Recovered)
	}
	return []labellingRow{row}, nil
}
