package experiments

import "example.com/acam/internal/param"

// trapParams is a side branch of the chain of parameters. To a graph it adds the limit of a search
// for traps, which traps.go explains.
type trapParams struct {
	graphParams
	maxErrors int
}

func (p *trapParams) declare(set *param.Set) {
	p.graphParams.declare(set)
	set.Count(&p.maxErrors, "max_errors", "4", 0, 12,
		"The most errors in a cue that the search tries. "+
			"It is exhaustive, and each further error costs about ten times as much.").
		Shown("Most wrong inputs", "up to # wrong inputs")
}
