package experiments

import (
	"context"
	"fmt"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
	"example.com/acam/pkg/graph"
)

var expansionKind = define((*expansion).run, Kind{
	Name:      "expansion",
	Summary:   "Measure expansion: how many different nodes a subset of the inputs reaches, per edge (Figure S1).",
	Instances: 40,
	Trials:    100,
	Example:   "  n: [250, 500]\n  subset_fraction: {from: 1%, to: 15%, step: 2%}\n",
	Measures: []stats.Measure{
		{Name: "expansion", Label: "Expansion (nodes reached per edge)", Sum: "expansion_total", Count: "trials"},
		{Name: "expansion_worst", Label: "Worst expansion found (nodes per edge)", Sum: "expansion_worst"},
	},
})

type expansionRow struct {
	Trials         int     `csv:"trials" doc:"The number of random subsets."`
	ExpansionTotal float64 `csv:"expansion_total" doc:"The nodes reached per edge (the paper's 1 - ε), summed over the random subsets."`
	ExpansionMin   float64 `csv:"expansion_min" doc:"The least expansion of a random subset."`
	ExpansionMax   float64 `csv:"expansion_max" doc:"The greatest expansion of a random subset."`
	ExpansionWorst float64 `csv:"expansion_worst" doc:"The least expansion found, with the searches too. The graph's true worst is at most this."`
}

// expansion measures how well a graph expands: how many distinct nodes the edges of some inputs
// reach, per edge. It is 1 if no two of them share a node.
type expansion struct {
	graphParams
	subsetFraction float64
	subsetSize     int
	searches       int
}

func (p *expansion) declare(set *param.Set) {
	p.graphParams.declare(set)
	set.Fraction(&p.subsetFraction, "subset_fraction", param.Auto, 0,
		"The size of the subsets as a fraction of n. Automatically 0.04, unless subset_size is given.").
		ShownInPercent("Subset size (% of inputs)", "subsets of # of the inputs")
	set.Count(&p.subsetSize, "subset_size", param.Auto, 1, graph.MaxInputs,
		"The number of inputs in a subset. Automatically round(subset_fraction × n), and at least 1.").
		Shown("Subset size (inputs)", "subsets of # inputs")
	set.Count(&p.searches, "searches", "1", 0, 1e6, "How many times to search for a poorly expanding subset.")
}

func (p *expansion) resolve(setting *Setting) error {
	if err := p.graphParams.resolve(setting); err != nil {
		return err
	}
	if p.subsetSize == param.Unset {
		const automaticFraction = 0.04
		p.subsetFraction = orAuto(p.subsetFraction, automaticFraction)
		p.subsetSize = max(1, portion(p.subsetFraction, p.n))
		return nil
	}
	if p.subsetFraction != param.Unset {
		err := fmt.Errorf("subset_size %d and subset_fraction %v both set the size; give one",
			p.subsetSize, p.subsetFraction)
		return param.Blame(err, "subset_size")
	}
	if p.subsetSize > p.n {
		err := fmt.Errorf("a subset of %d does not fit among %d inputs", p.subsetSize, p.n)
		return param.Blame(err, "subset_size")
	}
	return nil
}

func (p *expansion) run(ctx context.Context, task *Task) ([]expansionRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	subset := graph.NewSubset(g)
	rng := task.stream(p.graphID.with("subsets", p.subsetSize))

	row := expansionRow{Trials: task.Trials, ExpansionMin: 1}
	for range task.Trials {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		subset.ChooseRandom(p.subsetSize, rng)
		neighboursPerEdge := subset.Expansion()
		row.ExpansionTotal += neighboursPerEdge
		row.ExpansionMin = min(row.ExpansionMin, neighboursPerEdge)
		row.ExpansionMax = max(row.ExpansionMax, neighboursPerEdge)
	}

	row.ExpansionWorst = row.ExpansionMin
	for range p.searches {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		subset.ChoosePoorlyExpanding(p.subsetSize, searchStepsPerMember*p.subsetSize, rng)
		row.ExpansionWorst = min(row.ExpansionWorst, subset.Expansion())
	}
	return []expansionRow{row}, nil
}
