package pipeline

import (
	"context"
	"fmt"
	"slices"

	"example.com/acam/internal/check"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
	"example.com/acam/pkg/analysis"
)

// Run computes, stores and plots a user's configs.
func (p *Pipeline) Run(ctx context.Context, configs []*sweep.Config) error {
	if err := p.refuseIfTooLarge(configs...); err != nil {
		return err
	}
	var jobs []job
	var names []string
	for _, config := range configs {
		jobs = append(jobs, job{config: config, wantsPlot: true, hasOrigin: true})
		names = append(names, config.Name)
	}
	if err := p.produceAll(ctx, jobs); err != nil {
		return err
	}
	return p.refreshFigures(names)
}

// refreshFigures redraws the assembled figures that show some results, and the web page. It
// adds none that the folder does not have: a user's result may share a name with one of the
// paper's by chance.
func (p *Pipeline) refreshFigures(results []string) error {
	affected := figuresThatUse(results...)
	if len(affected) == 0 || !p.Folder.HasFigure("index", "html") {
		return nil
	}
	var stale []analysis.Figure
	for _, figure := range p.drawable(affected) {
		// A result that has a figure's name has just had its own plot drawn under that name.
		justDrawn := slices.Contains(results, figure.Name)
		if p.Folder.Drawn(figure.Name) && !justDrawn {
			stale = append(stale, figure)
		}
	}
	return p.drawFigures(stale)
}

// RunShard computes one share of each config into the cache, and stores no result.
func (p *Pipeline) RunShard(ctx context.Context, configs []*sweep.Config, shard runner.Shard) error {
	if err := p.refuseIfTooLarge(configs...); err != nil {
		return err
	}
	for _, config := range configs {
		tasks, err := p.compute(ctx, config, shard)
		if err != nil {
			return Failed(err)
		}
		if err := tasks.Cache.Close(); err != nil {
			return Failed(err)
		}
	}
	return nil
}

// RunAgainstExact is Run for configs that use the coarse engine. It then runs about so many
// tasks of each with the exact engine too, and prints how the two differ.
func (p *Pipeline) RunAgainstExact(ctx context.Context, configs []*sweep.Config, tasks int) error {
	for _, config := range configs {
		exact, points := config.WithExactEngine()
		if len(points) == 0 {
			return fmt.Errorf("%s: --against-exact needs a point with engine: coarse "+
				"whose network is small enough for the exact engine", config.Path)
		}
		if err := p.refuseIfTooLarge(config, exact); err != nil {
			return err
		}
	}
	if err := p.Run(ctx, configs); err != nil {
		return err
	}
	for _, config := range configs {
		checker := check.Checker{Folder: p.Folder, Pool: p.Pool}
		if err := checker.Approximation(ctx, p.Out, config, tasks); err != nil {
			return Failed(err)
		}
	}
	return nil
}
