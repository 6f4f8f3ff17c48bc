package experiments

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/acam/internal/pairing"
	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/gf2"
	"example.com/acam/pkg/graph"
	"example.com/acam/pkg/sim"
)

var labellingKind = define((*labelling).run, Kind{
	Name:      "labelling",
	Summary:   "Give each long pattern a memory as its label, and recover the label from a noisy copy (Figure 6c).",
	Instances: 4,
	Trials:    25,
	Example: "  pattern_bits: 2000\n  patterns: 400\n  map: [hebbian, pseudoinverse]\n" +
		"  corruption: {from: 0, to: 30%, step: 5%}\n",
	Measures: []stats.Measure{
		{
			Name:        "errors_after",
			Label:       "Wrong label bits after correction",
			Sum:         "errors_after",
			Count:       "trials",
			WholeTrials: true,
		},
		{Name: "errors_before", Label: "Wrong label bits before correction", Sum: "errors_before", Count: "trials"},
		recoveredMeasure,
		failedMeasure,
	},
})

type labellingRow struct {
	Trials       int `csv:"trials" doc:"The number of trials."`
	ErrorsBefore int `csv:"errors_before" doc:"Wrong label bits after the map, summed over trials."`
	ErrorsAfter  int `csv:"errors_after" doc:"Wrong label bits after the network has run, or on giving up, summed over trials."`
	Recovered    int `csv:"recovered" doc:"Trials that ended at rest in the right label."`
}

// labelling gives each of some long patterns a stable state as its label. In a trial a map guesses
// the label of a noisy pattern, and the network corrects that guess.
//
// The network always has parity constraints and zero temperature, so of the chain of parameters a
// config can set only the graph, the engine and the damage.
type labelling struct {
	dynamicsParams
	patternParams
	ridgeParams
	mapRule    string
	corruption float64
	maxSweeps  float64
	giveUp     giveUpParams
}

func (p *labelling) declare(set *param.Set) {
	p.declareWholeTrials(set)
	p.giveUp.declare(set)
}

// declareWholeTrials leaves out give_up_at, for an experiment that shows the end of every trial.
func (p *labelling) declareWholeTrials(set *param.Set) {
	p.graphParams.declare(set)
	// The help of n must give the automatic size of labelling, which is not that of the graph's preset.
	indexOfN := slices.Index(set.Names(), "n")
	(*set)[indexOfN].Meaning = "N, the number of input neurons of the labelling network. Automatically 480."

	p.declarePatternBits(set, "10000", "M, the length of a pattern.")
	p.declarePatternCount(set, "2000", "P, the number of patterns. Each gets a memory as its label.")
	set.Choice(&p.mapRule, "map", []string{hebbianRule, pseudoinverseRule, nearestRule, ridgeRule}, mapNames,
		"The map from a pattern to its label (supplement section 12). ridge is the least-squares map for noisy "+
			"cues, and also takes linearly dependent patterns. nearest searches for the nearest stored pattern, as "+
			"a ceiling.")
	set.Fraction(&p.corruption, "corruption", "0.1", 0, "The fraction of the M bits that are flipped.").
		ShownInPercent("Corruption (% of pattern bits)", "corruption")
	declareMaxSweeps(set, &p.maxSweeps, "100000")
	engine := set.Choice(&p.engine, "engine", []string{param.Auto, coarseEngine}, engineNames,
		"The exact engine, or the approximate one (engines.md).").
		Added()
	engine.Caveats = engineCaveats
	p.declarePatternsFile(set)
	p.damage.declare(set)
	p.declareTunedFor(set)
}

func (p *labelling) resolve(setting *Setting) error {
	if err := p.resolveNetwork(setting); err != nil {
		return err
	}
	if err := p.resolvePatterns(setting); err != nil {
		return err
	}
	if err := p.checkIndependent(); err != nil {
		return err
	}
	warnOfCleanCues(setting, p.corruption, p.patternBits)
	if err := p.reservePairs(setting); err != nil {
		return err
	}
	return p.reserveEngine(setting)
}

// resolveNetwork fixes the parameters of the chain that labelling does not declare, and checks the rest.
func (p *labelling) resolveNetwork(setting *Setting) error {
	const figure6Inputs = 480
	p.n = orAuto(p.n, figure6Inputs)
	p.constraints = parityConstraints
	p.forbidProbability = 1
	p.beta = math.Inf(1)
	if err := p.networkParams.resolve(setting); err != nil {
		return err
	}
	return p.reserveNullSpace(setting, "n")
}

// checkIndependent refuses patterns of the user's that the pseudoinverse cannot tell apart.
func (p *labelling) checkIndependent() error {
	if p.ownPatterns == nil || p.mapRule != pseudoinverseRule {
		return nil
	}
	if err := p.ownPatterns.checkIndependentIfQuick(p.patterns); err != nil {
		return param.Blame(err, "patterns_file")
	}
	return nil
}

// reservePairs reserves the pairs of a pattern and its label, and the map between them. It refuses
// more patterns than the network or the map can hold.
func (p *labelling) reservePairs(setting *Setting) error {
	dimension := p.leastDimension()
	stableStates := math.Ldexp(1, dimension)
	if float64(p.patterns) > stableStates {
		err := fmt.Errorf("%d patterns need as many labels, but the network is only sure to have 2^%d stable states",
			p.patterns, dimension)
		return param.Blame(err, "patterns", "n", "graph_file")
	}
	setting.reserve(pairsBytes(p.patterns, p.patternBits, p.n))

	switch p.mapRule {
	case ridgeRule:
		setting.reserve(leastSquaresBytes(p.patterns, p.patternBits, p.n))
	case pseudoinverseRule:
		if p.patterns > p.patternBits {
			err := fmt.Errorf("too many patterns: the pseudoinverse holds at most %d of %[1]d bits, not %d; "+
				"map: ridge takes more, though it labels them only roughly", p.patternBits, p.patterns)
			return param.Blame(err, "patterns", "pattern_bits")
		}
		setting.reserve(pseudoinverseBytes(p.patterns, p.n))
	}
	return nil
}

// pairsID is the identity of the pairs, each of which is a pattern and its label. It leaves out the
// map, so that all maps get the same pairs and the same cues.
func (p *labelling) pairsID() identity { return p.graphID.with("pairs", p.patternBits, p.patterns) }

// labeller returns the pairs of a task, whose graph is g, and the map that has learned them.
func (p *labelling) labeller(task *Task, g *graph.Bipartite) (labeller, error) {
	states := p.nullSpace(task, g)
	id := p.withOwnPatterns(p.pairsID().with(p.mapRule))
	tunedFor := p.ridgeCorruption(p.corruption)
	if p.mapRule == ridgeRule {
		id = id.with("tuned for", tunedFor)
	}
	return buildOnce(task, id, func(*rand.Rand) (labeller, error) {
		pairs := p.drawPairs(states, task.stream(p.pairsID()))
		built, err := newLabeller(pairs, p.mapRule, tunedFor)
		if p.ownPatterns != nil {
			err = p.ownPatterns.placeDependence(err)
		}
		return built, err
	})
}

func (p *labelling) drawPairs(states *gf2.NullSpace, rng *rand.Rand) *pairing.Pairs {
	pattern := func(index int) gf2.Vector {
		// A random pattern is drawn even where it is not used, so the labels are the same either way.
		random := randomVector(p.patternBits, rng)
		if p.ownPatterns != nil {
			return p.ownPatterns.Patterns[index]
		}
		return random
	}
	return pairing.Draw(pairing.Request{Count: p.patterns, States: states, LabelBits: p.n, Pattern: pattern}, rng)
}

// labellingTrial is the end of one trial. Its cue, guess and final state are valid until the next.
type labellingTrial struct {
	number  int
	pairs   *pairing.Pairs
	pair    int        // the one that was to be recognised
	cue     gf2.Vector // its noisy pattern
	guess   gf2.Vector // the label that the map gave
	final   gf2.Vector // what the network made of that
	outcome sim.Outcome
}

// runTrials runs the trials of a task, and passes the end of each to record.
func (p *labelling) runTrials(ctx context.Context, task *Task, record func(labellingTrial)) error {
	m, err := p.engineModel(ctx, task)
	if err != nil {
		return err
	}
	labeller, err := p.labeller(task, m.graph)
	if err != nil {
		return err
	}
	pairs := labeller.pairs
	noiseID := p.pairsID().at(corruptionLevel(p.corruption))
	noiseStream := task.stream(noiseID)
	dynamicsStream := task.stream(noiseID.with("dynamics", p.mapRule))

	engine := p.newEngine(m)
	options := sim.Options{ClampSweeps: sim.EquilibrationSweeps, Sweeps: p.maxSweeps, StopAtRest: true}
	state := m.newState()
	cue := gf2.NewVector(p.patternBits)
	guess := gf2.NewVector(p.n)
	for number := range task.Trials {
		pair := noiseStream.IntN(p.patterns)
		cue.CopyFrom(pairs.Patterns[pair])
		flipExactly(cue, p.corruption, noiseStream)
		if err := labeller.guessLabel(guess, cue); err != nil {
			return err
		}
		m.imprint(state, guess)
		run := recallRun{engine: engine, state: state, memory: pairs.Labels[pair], options: options}
		end, err := p.giveUp.run(ctx, run, dynamicsStream)
		if err != nil {
			return err
		}
		record(labellingTrial{
			number:  number,
			pairs:   pairs,
			pair:    pair,
			cue:     cue,
			guess:   guess,
			final:   state.Inputs,
			outcome: m.outcome(end.Result, state.Inputs, pairs.Labels[pair]),
		})
	}
	return nil
}

func (p *labelling) run(ctx context.Context, task *Task) ([]labellingRow, error) {
	row := labellingRow{Trials: task.Trials}
	if err := p.runTrials(ctx, task, row.add); err != nil {
		return nil, err
	}
	return []labellingRow{row}, nil
}

func (row *labellingRow) add(trial labellingTrial) {
	rightLabel := trial.pairs.Labels[trial.pair]
	row.ErrorsBefore += trial.guess.Distance(rightLabel)
	row.ErrorsAfter += trial.final.Distance(rightLabel)
	if trial.outcome == sim.Recovered {
		row.Recovered++
	}
}
