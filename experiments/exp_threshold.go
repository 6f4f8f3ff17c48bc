package experiments

import (
	"context"
	"math"
	"slices"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var thresholdKind = define((*threshold).run, Kind{
	Name:      "threshold",
	Summary:   "Find the corruption at which half of the recalls succeed.",
	Instances: 20,
	Trials:    20,
	Example:   "  n: 300\n  input_degree: [3, 4, 5, 6, 7]\n  node_degree: fill(2..8)\n",
	Measures: []stats.Measure{
		{Name: "threshold", Label: "Threshold (% of inputs)", Sum: "corruption_total", Count: "trials", Percent: true},
		expectedStatesMeasure,
		rateMeasure,
	},
})

type thresholdRow struct {
	Trials          int     `csv:"trials" doc:"The number of trials after the warm-up."`
	Successes       int     `csv:"successes" doc:"Trials that recovered. They are about half if the search worked."`
	CorruptionTotal float64 `csv:"corruption_total" doc:"The corruption that the search had reached, summed over trials."`
	Log2Expected    float64 `csv:"log2_expected" doc:"log2 of the expected number of memories: N - Σr in the paper's Eq. 2."`
	Neurons         float64 `csv:"neurons" doc:"The number of neurons, input and hidden."`
}

// threshold runs the trials of recall, but lets a staircase choose the corruption of each.
type threshold struct{ decoderParams }

// declare lists the parameters of recall, except for the corruption, which the staircase chooses.
func (p *threshold) declare(set *param.Set) {
	p.decoderParams.declare(set)
	*set = slices.DeleteFunc(*set, func(declared param.Param) bool { return declared.Name == "corruption" })
}

// resolve refuses to give up on the very cues that the staircase starts from. Should it climb to the
// limit later, those cues fail, and it comes down again.
func (p *threshold) resolve(setting *Setting) error {
	if err := p.decoderParams.resolve(setting); err != nil {
		return err
	}
	return p.giveUp.checkAbove(p.typicalCueErrors(firstCorruption), p.n)
}

// firstCorruption is where the staircase starts.
const firstCorruption = 0.08

// staircaseLevel takes the place of a level of corruption in the identities of the trials.
const staircaseLevel identity = " staircase"

func (p *threshold) firstCue(ctx context.Context, task *Task) (*cueSeries, error) {
	return p.firstCueAt(ctx, task, staircaseLevel, firstCorruption)
}

func (p *threshold) run(ctx context.Context, task *Task) ([]thresholdRow, error) {
	trials, err := p.newTrials(ctx, task, staircaseLevel)
	if err != nil {
		return nil, err
	}
	row := thresholdRow{
		Log2Expected: trials.cues.model.expectedLog2States(),
		Neurons:      trials.decoder.neurons,
	}
	stairs := newStaircase(p.n)
	for row.Trials < task.Trials {
		isWarmUp := !stairs.hasSettled()
		errorsTried := stairs.errors
		end, err := trials.run(ctx, float64(errorsTried)/float64(p.n))
		if err != nil {
			return nil, err
		}
		success := end.outcome == sim.Recovered
		stairs.move(success)
		if isWarmUp {
			continue
		}
		row.Trials++
		if success {
			row.Successes++
		}
		// A trial places the threshold on the side to which the walk has moved: half a step that way.
		midwayErrors := float64(errorsTried+stairs.errors) / 2
		row.CorruptionTotal += midwayErrors / float64(p.n)
	}
	return []thresholdRow{row}, nil
}

// staircase is the up-and-down method of Dixon and Mood: one step more errors after a success, and
// one step fewer after a failure. The walk balances where half of the trials succeed. Its step is
// halved each time that it turns round, down to a fine one.
type staircase struct {
	inputs   int
	errors   int // for the next trial
	step     int
	fineStep int

	hasMoved      bool
	lastSucceeded bool
	fineReversals int // the turns that were made at the fine step
}

func newStaircase(inputs int) *staircase {
	const (
		firstStep = 0.04
		// The fine step is about a third of the width of the transition, which is of order √n errors.
		fineStepPerRoot = 0.13
	)
	fineStep := max(1, int(math.Round(fineStepPerRoot*math.Sqrt(float64(inputs)))))
	return &staircase{
		inputs:   inputs,
		errors:   portion(firstCorruption, inputs),
		step:     max(fineStep, portion(firstStep, inputs)),
		fineStep: fineStep,
	}
}

// hasSettled reports that the walk has forgotten its start, or is pinned at an end. The trials
// before that are the warm-up.
func (s *staircase) hasSettled() bool {
	const reversalsToSettle = 2
	return s.fineReversals >= reversalsToSettle
}

// move takes the step that follows a trial.
func (s *staircase) move(success bool) {
	turnsRound := s.hasMoved && success != s.lastSucceeded
	pinned := (s.errors == 0 && !success) || (s.errors == s.inputs && success)
	if turnsRound || pinned {
		if s.step == s.fineStep {
			s.fineReversals++
		}
		s.step = max(s.fineStep, s.step/2)
	}
	s.hasMoved = true
	s.lastSucceeded = success

	if success {
		s.errors = min(s.inputs, s.errors+s.step)
	} else {
		s.errors = max(0, s.errors-s.step)
	}
}
