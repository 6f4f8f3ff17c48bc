package experiments

import (
	"context"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var expansionKind = define((*expansion).run, Kind{
	Name: "expansion", Summary: "Measure neighbours per edge of subsets of the inputs (Figure S1).",
	Instances: 40, Trials: 100,
	Example: "  n: [250, 500]\n  subset_fraction: {from: 1%, to: 15%, step: 2%}\n",
	Measures: []stats.Measure{
		{Name: "expansion", Label: "Neighbours per edge", Sum: "expansion_total", Count: "trials"},
		{Name: "expansion_worst", Label: "Neighbours per edge, worst found", Sum: "expansion_worst"},
	},
})

type expansionRow struct {
	Trials         int     `csv:"trials" doc:"The number of random subsets."`
	ExpansionTotal float64 `csv:"expansion_total" doc:"Their neighbours per edge, 1 - ε, summed."`
	ExpansionMin   float64 `csv:"expansion_min" doc:"The least among them."`
	ExpansionMax   float64 `csv:"expansion_max" doc:"The greatest among them."`
	ExpansionWorst float64 `csv:"expansion_worst" doc:"The least among them and the searches: an upper bound on the graph's expansion at this size."`
}

type expansion struct {
	graphParams
	fraction       float64
	size, searches int
}

func (p *expansion) declare(s *param.Set) {
	p.graphParams.declare(s)
	s.Fraction(&p.fraction, "subset_fraction", param.Auto, 0, "The size of the subsets as a fraction of n. Automatically 0.04, unless subset_size is given.").
		ShownInPercent("Subset size (% of inputs)", "subset")
	s.Count(&p.size, "subset_size", param.Auto, 1, graph.MaxInputs, "Their size as a number of inputs. Automatically round(subset_fraction × n), and at least 1.").
		Shown("Subset size (inputs)", "subset")
	s.Count(&p.searches, "searches", "1", 0, 1e6, "How many times to search for a poorly expanding subset.")
}

func (p *expansion) resolve(setting *Setting) error {
	if err := p.graphParams.resolve(setting); err != nil {
		return err
	}
	switch {
	case p.size == param.Unset:
		p.fraction = orAuto(p.fraction, param.Unset, 0.04)
		p.size = max(1, portion(p.fraction, p.n))
	case p.fraction != param.Unset:
		return param.Blame(fmt.Errorf("subset_size %d and subset_fraction %v both set the size; give one", p.size, p.fraction), "subset_size")
	case p.size > p.n:
		return param.Blame(fmt.Errorf("a subset of %d does not fit among %d inputs", p.size, p.n), "subset_size")
	}
	return nil
}

func (p *expansion) run(ctx context.Context, t *Task) ([]expansionRow, error) {
	g, err := p.graph(t)
	if err != nil {
		return nil, err
	}
	subset, rng := graph.NewSubset(g), t.stream(p.graphID.with("subsets", p.size))
	total, least, most := 0.0, 1.0, 0.0
	for trial := 0; trial < t.Trials && ctx.Err() == nil; trial++ {
		subset.ChooseRandom(p.size, rng)
		ratio := subset.Expansion()
		total, least, most = total+ratio, min(least, ratio), max(most, ratio)
	}
	worst := least
	for search := 0; search < p.searches && ctx.Err() == nil; search++ {
		subset.ChoosePoorlyExpanding(p.size, searchStepsPerMember*p.size, rng)
		worst = min(worst, subset.Expansion())
	}
	return []expansionRow{{Trials: t.Trials, ExpansionTotal: total, ExpansionMin: least, ExpansionMax: most, ExpansionWorst: worst}}, nil
}
