package experiments

import (
	"cmp"
	"context"
	"errors"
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
	rule, patternsPath    string
	onFrom                float64
	own                   *patternsFile // nil for random patterns
	corruption, maxSweeps float64
}

func (p *labelling) declare(s *param.Set) {
	p.graphParams.declare(s)
	s.Count(&p.patternBits, "pattern_bits", "10000", 64, 1e6, "M, the length of a pattern.")
	s.Count(&p.patterns, "patterns", "2000", 1, mostPatterns, "P, the number of patterns, each labelled by its own stable state of the parity network. Of patterns_file, the first so many, or all that it has.")
	s.Choice(&p.rule, "map", []string{"hebbian", "pseudoinverse", nearestRule}, "The feedforward map (supplement section 12), or as a ceiling a search for the nearest stored pattern.")
	s.Fraction(&p.corruption, "corruption", "0.1", 0, "The fraction of the M bits that are flipped.").ShownInPercent("Corruption (% of pattern bits)", "corruption")
	declareMaxSweeps(s, &p.maxSweeps, "100000")
	s.Choice(&p.engine, "engine", []string{param.Auto, coarseEngine}, "The exact engine, or the approximate one (coarse.md).").Added().Caveats = coarseCaveat
	s.File(&p.patternsPath, "patterns_file", "Your own patterns in place of random ones, relative to the config: a table or .npy file with one a row, an IDX file, or a folder of PNG images. It replaces pattern_bits.").Added()
	s.Real(&p.onFrom, "on_from", param.Auto, 0, 1e9, "The least value in patterns_file that is an on bit. Automatically 0.5 if the values lie from -1 to 1, and 128 if they lie from 0 to 255.").
		Added().Shown("Least value that is on", "on from")
	(*s)[slices.Index(s.Names(), "n")].Meaning = "N, the number of input neurons of the labelling network. Automatically 480."
}

func (p *labelling) resolve(setting *Setting) error {
	p.constraints, p.forbidProbability, p.beta, p.n = parity, 1, math.Inf(1), orAuto(p.n, param.Unset, 480)
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	if err := cmp.Or(p.checkRankSize(setting, "n"), p.resolvePatterns(setting)); err != nil {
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

func (p *labelling) resolvePatterns(setting *Setting) error {
	if p.patternsPath == "" {
		if p.onFrom != param.Unset {
			return param.Blame(errors.New("on_from needs a patterns_file"), "on_from")
		}
		return nil
	}
	if p.own = setting.Files.openPatterns(patternsRequest{p.patternsPath, p.onFrom}); p.own.err != nil {
		return param.Blame(p.own.err, "patterns_file")
	}
	p.patterns, p.patternBits = min(p.patterns, len(p.own.Patterns)), p.own.Patterns[0].Len()
	setting.patternsHash = p.own.Hash
	return param.Blame(p.own.check(patternsQuestion{p.patterns, p.rule == "pseudoinverse"}), "patterns_file")
}

const nearestRule = "nearest"

// labelled is a map and the pairs that it has learned.
type labelled struct {
	*label.Map       // nil for a search
	patterns, labels []gf2.Vector
}

func (p *labelling) pairsID() identity { return p.graphID.with("pairs", p.patternBits, p.patterns) }

// learn gives both maps the same pairs.
func (p *labelling) learn(t *Task, space *gf2.NullSpace) (labelled, error) {
	id := p.pairsID().with(p.rule)
	if p.own != nil {
		id = id.with(p.own.Hash, p.onFrom)
	}
	return shared(t, id, func(*rand.Rand) (l labelled, err error) {
		rng, used := t.stream(p.pairsID()), map[string]bool{}
		for len(l.labels) < p.patterns {
			pattern, state := gf2.NewVector(p.patternBits), gf2.NewVector(p.n)
			if space.Sample(state, rng); !used[state.String()] {
				used[state.String()] = true
				if pattern.Randomize(rng); p.own != nil {
					pattern = p.own.Patterns[len(l.labels)]
				}
				l.patterns, l.labels = append(l.patterns, pattern), append(l.labels, state)
			}
		}
		switch p.rule {
		case nearestRule:
			return l, nil
		case "pseudoinverse":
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

// guess overwrites a label with the one that the map gives a cue.
func (l labelled) guess(guess, cue gf2.Vector) error {
	if l.Map != nil {
		return l.Apply(guess, cue)
	}
	best, least := 0, math.MaxInt
	for i, pattern := range l.patterns {
		if distance := pattern.Distance(cue); distance < least {
			best, least = i, distance
		}
	}
	guess.CopyFrom(l.labels[best])
	return nil
}

// labelTrial is the end of one trial. Its vectors are valid until the next.
type labelTrial struct {
	labelled
	pair              int
	cue, guess, final gf2.Vector
	outcome           sim.Outcome
}

func (p *labelling) runTrials(ctx context.Context, t *Task, record func(labelTrial)) error {
	m, err := p.model(ctx, t, !p.coarse())
	if err != nil {
		return err
	}
	l, err := p.learn(t, p.nullSpace(t, m.graph))
	if err != nil {
		return err
	}
	level := p.pairsID() + corruptionLevel(p.corruption)
	noise, dynamics := t.stream(level), t.stream(level.with("dynamics", p.rule))
	engine, state := p.newEngine(m), m.newState()
	cue, guess := gf2.NewVector(p.patternBits), gf2.NewVector(p.n)
	for range t.Trials {
		pair := noise.IntN(p.patterns)
		cue.CopyFrom(l.patterns[pair])
		flipExactly(cue, p.corruption, noise)
		if err := l.guess(guess, cue); err != nil {
			return err
		}
		m.imprint(state, guess)
		result, err := engine.Run(ctx, state, sim.Options{ClampSweeps: sim.EquilibrationSweeps, Sweeps: p.maxSweeps, StopAtRest: true}, dynamics)
		if err != nil {
			return err
		}
		record(labelTrial{l, pair, cue, guess, state.Inputs, m.outcome(result, state.Inputs, l.labels[pair])})
	}
	return nil
}

func (p *labelling) run(ctx context.Context, t *Task) ([]labellingRow, error) {
	row := labellingRow{Trials: t.Trials}
	err := p.runTrials(ctx, t, func(end labelTrial) {
		row.ErrorsBefore += end.guess.Distance(end.labels[end.pair])
		row.ErrorsAfter += end.final.Distance(end.labels[end.pair])
		row.Recovered += indicator(end.outcome == sim.Recovered)
	})
	return []labellingRow{row}, err
}
