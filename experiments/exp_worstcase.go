package experiments

import (
	"context"

	"example.com/acam/internal/param"
	"example.com/acam/internal/stats"
)

var worstCaseKind = define((*worstCase).run, Kind{
	Name:      "worstcase",
	Summary:   "Search a parity network exhaustively for small cues that stick, and for subsets that expand poorly.",
	Instances: 40,
	Trials:    1,
	Example:   "  n: [250, 1000]\n  girth: [4, 6]\n",
	Measures: []stats.Measure{
		{
			Name:   "sticks",
			Label:  "Fraction of graphs with a cue that sticks",
			Sum:    "sticks",
			Rate:   true,
			Unless: noCuesSearched,
		},
		{
			Name:   "smallest_stuck",
			Label:  "Wrong inputs in the smallest cue that sticks, if found",
			Sum:    "smallest_stuck",
			Count:  "sticks",
			Among:  "the graphs in which a cue of up to max_errors sticks",
			Unless: noCuesSearched,
		},
		{Name: "poor_subsets", Label: "Poorly expanding subsets per graph", Sum: "poor_subsets", Unless: noSubsetsSearched},
		{
			Name:   "expands_poorly",
			Label:  "Fraction of graphs with a poorly expanding subset",
			Sum:    "expands_poorly",
			Rate:   true,
			Unless: noSubsetsSearched,
		},
	},
})

// These mark the rows in which one of the two searches was switched off.
const (
	noCuesSearched    = "max_errors=0"
	noSubsetsSearched = "max_subset=0"
)

type worstCaseRow struct {
	Sticks        bool `csv:"sticks" doc:"1 if the network is at rest with some set of up to max_errors errors."`
	SmallestStuck int  `csv:"smallest_stuck" doc:"The fewest wrong inputs that stick, or 0. A smaller cue may still drift into such a set."`
	PoorSubsets   int  `csv:"poor_subsets" doc:"The connected subsets of up to max_subset inputs with at most 0.75 neighbours per edge, which the paper's proof rules out."`
	ExpandsPoorly bool `csv:"expands_poorly" doc:"1 if poor_subsets is above 0."`
}

// provenExpansion is the number of neighbours per edge that the paper's proof needs every small
// subset to exceed.
const provenExpansion = 0.75

// worstCase looks in each graph for what the paper's proof excludes: traps, and the poor expansion
// that allows them.
type worstCase struct {
	trapParams
	maxSubset int
}

func (p *worstCase) declare(set *param.Set) {
	p.trapParams.declare(set)
	set.Count(&p.maxSubset, "max_subset", "3", 0, 8,
		"The most inputs in a subset whose expansion is tested. Each further input costs about forty times as much.").
		Shown("Most inputs in a subset", "subsets of up to # inputs")
}

func (p *worstCase) run(ctx context.Context, task *Task) ([]worstCaseRow, error) {
	g, err := p.graph(task)
	if err != nil {
		return nil, err
	}
	trap := smallestTrap(ctx, g, p.maxErrors)
	poorSubsets, err := g.CountPoorlyExpanding(ctx, p.maxSubset, provenExpansion)
	if err != nil {
		return nil, err
	}
	return []worstCaseRow{{
		Sticks:        len(trap) > 0,
		SmallestStuck: len(trap),
		PoorSubsets:   poorSubsets,
		ExpandsPoorly: poorSubsets > 0,
	}}, nil
}
