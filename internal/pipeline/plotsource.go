package pipeline

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// plotSource is a result that has been read, and the choices with which to plot it.
type plotSource struct {
	result  stats.Result
	choices plotblock.Plot
}

// name returns the name of the result's file, without its extension.
func (s plotSource) name() string {
	return strings.TrimSuffix(filepath.Base(s.result.Path), filepath.Ext(s.result.Path))
}

// openSource reads the result that an argument of runexp plot stands for. The choices are those
// of its config or else of its manifest, changed by the overrides.
func (p *Pipeline) openSource(argument string, overrides []string) (plotSource, error) {
	path, config, err := p.locateResult(argument)
	if err != nil {
		return plotSource{}, err
	}
	result, err := analysis.Read(path)
	if err != nil {
		return plotSource{}, err
	}
	p.warnOfEdits(result.Table)

	stored, err := p.storedChoices(path, config)
	if err != nil {
		return plotSource{}, err
	}
	choices, err := sweep.Replot(argument, analysis.KindOf(result), stored, overrides)
	return plotSource{result: result, choices: choices}, err
}

// locateResult returns the CSV that an argument stands for, and the config if it names one.
func (p *Pipeline) locateResult(argument string) (path string, config *sweep.Config, err error) {
	if raw, isSummary := strings.CutSuffix(argument, store.SummarySuffix+".csv"); isSummary {
		return "", nil, fmt.Errorf("%s: plots are drawn from the raw rows; give %s.csv", argument, raw)
	}
	if p.Folder.Has(argument) {
		return p.Folder.CSV(argument), nil, nil
	}
	if !isConfigFile(argument) {
		return argument, nil, nil
	}
	config, err = p.LoadOne(argument, nil)
	if err != nil {
		return "", nil, err
	}
	path = p.Folder.CSV(config.Name)
	if !p.Folder.Has(config.Name) {
		return "", nil, fmt.Errorf("%s: there is no %s yet; runexp run makes it", argument, path)
	}
	return path, config, nil
}

// storedChoices returns the plot block of a config or, if that is nil, of the manifest beside a CSV.
func (p *Pipeline) storedChoices(csvPath string, config *sweep.Config) (plotblock.Plot, error) {
	manifest, err := store.ReadManifest(store.ManifestBeside(csvPath))
	if config == nil {
		if errors.Is(err, os.ErrNotExist) {
			return plotblock.Plot{}, nil
		}
		return manifest.Config.Plot, err
	}
	if err == nil {
		for _, difference := range config.Differences(manifest) {
			p.say("%s: warning: the stored result is from another config: %.200s", config.Path, difference)
		}
	}
	return config.Plot, nil
}

// warnOfEdits says what looks wrong in a CSV that may have been changed by hand. Rows may have
// been removed on purpose, so a gap is no error.
func (p *Pipeline) warnOfEdits(rows *table.Table) {
	if rows.Warning != "" {
		p.say("%s: warning: %s", rows.Path, rows.Warning)
	}
	for _, point := range rows.Rows().GroupBy(rows.Swept()...) {
		if lacksInstances(point) {
			p.say("%s:%d: warning: the point %s lacks some of its instances; "+
				"if you did not remove rows, a parameter cell has been changed",
				rows.Path, point[0].Line(), point[0].Describe(rows.Swept()))
			return
		}
	}
}

// lacksInstances reports whether the instances of a point, which are numbered from 0, have a gap.
func lacksInstances(point table.Rows) bool {
	instances := point.Along(table.InstanceColumn)
	highest := instances[len(instances)-1].First().Int(table.InstanceColumn)
	return highest >= len(instances)
}
