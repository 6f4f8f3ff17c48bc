package pipeline

import (
	"context"
	"errors"
	"strings"

	"example.com/acam/internal/check"
	"example.com/acam/internal/sweep"
)

// CheckRequest asks for stored results to be checked.
type CheckRequest struct {
	// Sources holds config files and names of results. None stands for the whole folder.
	Sources []string
	// Overrides holds "key=value" settings that replace those of the configs, and those with which
	// the results were run.
	Overrides []string
	// Tasks is how many tasks of each result are recomputed and compared exactly; 0 is all.
	Tasks int
	// Statistical recomputes every task, and compares the samples in place of the values.
	Statistical bool
	// SameRelease makes a problem of a figure that this release would draw differently.
	SameRelease bool
	// Strict makes a problem of a result whose config is gone, and of a config that was never run.
	Strict bool
}

// CheckReport is what a check has found.
type CheckReport struct {
	// Problems fail the check, and Notes do not.
	Problems, Notes []string
	// Compared counts the results that were compared with what the code computes now.
	Compared int
	// WithoutConfig counts the results whose config is known only from their manifest.
	WithoutConfig int
}

// Check compares stored results with their configs, with their figures, and with what the code
// computes now. An error means that the check could not be made.
func (p *Pipeline) Check(ctx context.Context, request CheckRequest) (CheckReport, error) {
	inventory := check.TakeInventory(p.Folder)
	configs, err := p.configsToCheck(inventory, request)
	if err != nil {
		return CheckReport{}, err
	}
	var sweeps []*sweep.Config
	for _, config := range configs {
		sweeps = append(sweeps, config.Config)
	}
	if err := p.refuseIfTooLarge(sweeps...); err != nil {
		return CheckReport{}, err
	}

	checker := check.Checker{
		Folder:      p.Folder,
		Pool:        p.Pool,
		Tasks:       request.Tasks,
		SameRelease: request.SameRelease,
		Strict:      request.Strict,
	}
	wholeFolder := len(request.Sources) == 0
	if wholeFolder {
		checker.CheckAbsent(inventory)
	}
	if len(configs) == 0 && len(checker.Problems) == 0 {
		lines := checker.Notes
		lines = append(lines, p.resultsFolder()+" has no results to check")
		return CheckReport{}, errors.New(strings.Join(lines, "\n"))
	}
	if request.Statistical {
		checker.FalseAlarmShare = check.FalseAlarm / float64(len(configs))
	}

	defer p.Pool.Progress.ClearPosition()
	for i, config := range configs {
		p.Pool.Progress.SetPosition(i+1, len(configs))
		if err := checker.CheckResult(ctx, config); err != nil {
			return CheckReport{}, Failed(err)
		}
	}
	if wholeFolder && !request.Statistical {
		checker.CheckFigures()
	}
	report := CheckReport{
		Problems:      checker.Problems,
		Notes:         checker.Notes,
		Compared:      len(configs) - checker.Uncompared,
		WithoutConfig: checker.WithoutConfig,
	}
	return report, nil
}

// configsToCheck returns the config of each result that a request stands for.
func (p *Pipeline) configsToCheck(inventory check.Inventory, request CheckRequest) ([]check.FoundConfig, error) {
	sources := request.Sources
	if len(sources) == 0 {
		for _, name := range p.Folder.Results() {
			if p.Folder.Has(name) {
				sources = append(sources, name)
			}
		}
	}
	loader := p.loader(request.Overrides)
	configs := make([]check.FoundConfig, len(sources))
	mistakes := make([]error, len(sources))
	for i, source := range sources {
		if isConfigFile(source) && !p.Folder.Has(source) {
			configs[i], mistakes[i] = inventory.ConfigInFile(source, loader)
		} else {
			configs[i], mistakes[i] = inventory.Config(source, loader)
		}
	}
	return configs, errors.Join(mistakes...)
}
