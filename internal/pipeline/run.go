package pipeline

import (
	"context"
	"fmt"

	"example.com/acam/internal/check"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
)

// Run computes, stores and plots a user's configs.
func (p *Pipeline) Run(ctx context.Context, configs []*sweep.Config) error {
	if err := p.refuseIfTooLarge(configs...); err != nil {
		return err
	}
	// Each result is saved as soon as it is ready, and does not wait for the next.
	for i, config := range configs {
		own := job{config: config, wantsPlot: true, hasOrigin: true, number: i + 1, total: len(configs)}
		if err := p.produce(ctx, []job{own}, p.figuresToRefresh(config.Name)); err != nil {
			return err
		}
	}
	return nil
}

// figuresToRefresh returns the assembled figures that show a result, and the web page. It leaves out
// those that the folder does not have: a user's result may share a name with one of the paper's by chance.
func (p *Pipeline) figuresToRefresh(result string) figureWork {
	var work figureWork
	for _, figure := range figuresThatUse(result) {
		work.withIndex = p.Folder.HasFigure("index", "html")
		// If the result has the figure's name, its own plot takes the figure's files.
		if p.Folder.Drawn(figure.Name) && figure.Name != result {
			work.figures = append(work.figures, figure)
		}
	}
	return work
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
