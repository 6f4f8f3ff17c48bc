package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
	"example.com/acam/pkg/analysis"
)

// partialSuffix ends the name of a plot of an unfinished run.
const partialSuffix = "-partial"

// PlotPartial draws what the cache holds of some configs, whose runs may be unfinished or still
// going. It writes only a plot, under a name that no result has, so no check can take it for one.
//
// The request's Sources must be config files. The settings are the "key=value" overrides with which
// they are being run.
func (p *Pipeline) PlotPartial(ctx context.Context, request PlotRequest, settings []string) error {
	if len(request.Sources) == 0 {
		return errors.New("--partial needs the config of the unfinished run")
	}
	for _, source := range request.Sources {
		if !isConfigFile(source) {
			return fmt.Errorf("%s: --partial needs a config file, because an unfinished run has no result yet", source)
		}
	}
	if err := p.checkPlotRequest(request); err != nil {
		return err
	}
	configs, err := p.Load(request.Sources, settings)
	if err != nil {
		return err
	}
	for _, config := range configs {
		if err := p.plotPartial(ctx, config, request); err != nil {
			return err
		}
	}
	return nil
}

func (p *Pipeline) plotPartial(ctx context.Context, config *sweep.Config, request PlotRequest) error {
	name := cmp.Or(request.Name, config.Name+partialSuffix)
	if p.namesOfStoredFigures().has(name) || strings.EqualFold(name, config.Name) {
		return fmt.Errorf("%s: the plot cannot be called %s, which is the name of a result; choose another with --name",
			config.Path, name)
	}
	choices, err := sweep.Replot(config.Path, config.Kind, config.Plot, request.Overrides)
	if err != nil {
		return err
	}
	partial, err := p.cachedPart(ctx, config)
	if err != nil {
		return Failed(err)
	}
	if partial.CachedTasks == 0 {
		return fmt.Errorf("%s: %s has no finished task of this config; "+
			"give the same --out and --set as the run, and use the same release", config.Path, p.Folder.Cache())
	}

	result := config.Result(partial.Rows)
	result.Caveats = append(result.Caveats, describePartial(config, partial))
	files, err := analysis.PlotResult(p.Folder, name, result, choices)
	if err != nil {
		return err
	}
	if err := p.savePlot(name, files); err != nil {
		return err
	}
	return p.printTable(result, choices)
}

func (p *Pipeline) cachedPart(ctx context.Context, config *sweep.Config) (runner.Partial, error) {
	var wholeSweep runner.Shard
	tasks, err := p.openSweep(config, wholeSweep)
	if err != nil {
		return runner.Partial{}, err
	}
	defer tasks.Cache.Close()
	return tasks.Partial(ctx, config.Path)
}

// describePartial returns the sentence that marks a plot and a table as partial.
func describePartial(config *sweep.Config, partial runner.Partial) string {
	due := fmt.Sprint(partial.DueTasks)
	if config.Stop != nil && partial.CachedTasks < partial.DueTasks {
		due = "at least " + due
	}
	return fmt.Sprintf("Partial: %d of %s tasks are finished.", partial.CachedTasks, due)
}
