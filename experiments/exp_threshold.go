package experiments

import (
	"context"
	"math"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/sim"
)

var thresholdKind = define((*threshold).run, Kind{
	Name: "threshold", Summary: "Find the corruption at which half of the recalls succeed.",
	Instances: 20, Trials: 20,
	Example:  "  n: 300\n  input_degree: [3, 4, 5, 6, 7]\n  node_degree: fill(2..8)\n",
	Measures: []stats.Measure{{Name: "threshold", Label: "Threshold (% of inputs)", Sum: "corruption_total", Count: "trials", Percent: true}, expectedMeasure, rateMeasure},
})

type thresholdRow struct {
	Trials          int     `csv:"trials" doc:"The number of trials after the warm-up."`
	Successes       int     `csv:"successes" doc:"Those that recovered the stored state; near half if the search worked."`
	CorruptionTotal float64 `csv:"corruption_total" doc:"The sum of the levels that the search moved between; over trials, it is the threshold."`
	Log2Expected    float64 `csv:"log2_expected" doc:"N - Σr, the exponent of the paper's Eq. 2. Over n it is the rate."`
	Neurons         float64 `csv:"neurons" doc:"The number of neurons, input and hidden."`
}

// threshold runs an up-and-down staircase (Dixon and Mood): one step more corruption
// after a success, one less after a failure. The walk balances at the 50% level.
type threshold struct{ decoderParams }

func (p *threshold) declare(s *param.Set) { p.decoderParams.declare(s, nil) }

func (p *threshold) run(ctx context.Context, t *Task) ([]thresholdRow, error) {
	trials, err := p.newTrials(ctx, t, " staircase")
	if err != nil {
		return nil, err
	}
	stairs := newStaircase(p.n)
	row := thresholdRow{Log2Expected: expectedLog2States(trials.graph, trials.net), Neurons: trials.neurons}
	for row.Trials < t.Trials {
		before, warm := stairs.flips, stairs.warm()
		end, err := trials.run(ctx, float64(before)/float64(p.n))
		if err != nil {
			return nil, err
		}
		stairs.move(end.outcome == sim.Recovered)
		if warm {
			row.Trials++
			row.Successes += indicator(end.outcome == sim.Recovered)
			row.CorruptionTotal += float64(before+stairs.flips) / 2 / float64(p.n)
		}
	}
	return []thresholdRow{row}, nil
}

type staircase struct {
	n, flips       int
	step, fineStep int
	previous       bool
	moves          int
	reversals      int // at the fine step
}

// newStaircase starts at 8% in steps of 4%. The fine step is about a third of the
// width of the transition, which narrows as 1/√n.
func newStaircase(n int) *staircase {
	fine := max(1, int(math.Round(0.13*math.Sqrt(float64(n)))))
	return &staircase{n: n, flips: portion(0.08, n), step: max(fine, portion(0.04, n)), fineStep: fine}
}

// warm reports that the walk has forgotten its start, or is pinned at an end.
func (s *staircase) warm() bool { return s.reversals >= 2 }

func (s *staircase) move(success bool) {
	pinned := s.flips == 0 && !success || s.flips == s.n && success
	if pinned || s.moves > 0 && success != s.previous {
		if s.step == s.fineStep {
			s.reversals++
		}
		s.step = max(s.fineStep, s.step/2)
	}
	s.previous = success
	s.moves++
	if success {
		s.flips = min(s.n, s.flips+s.step)
	} else {
		s.flips = max(0, s.flips-s.step)
	}
}
