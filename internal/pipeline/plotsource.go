package pipeline

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/plotblock"
	"example.com/acam/internal/provenance"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/pkg/analysis"
)

// plotSource is a result that has been read, and the choices with which to plot it.
type plotSource struct {
	result  stats.Result
	choices plotblock.Plot
	// isStored says that the file is a result of the folder, as runexp wrote it.
	isStored bool
	// isEdited says that the file is not as runexp wrote it, or that nothing vouches for it.
	isEdited bool
}

// name returns the name of the result's file, without its extension.
func (s plotSource) name() string { return nameOfFile(s.result.Path) }

func nameOfFile(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}

// openSource reads the result that an argument of runexp plot stands for, and says how it was edited.
// The choices are those of its config or else of its manifest, changed by the overrides.
func (p *Pipeline) openSource(argument string, overrides []string) (plotSource, error) {
	path, config, err := p.locateResult(argument)
	if err != nil {
		return plotSource{}, err
	}
	result, err := analysis.Read(path)
	if err != nil {
		return plotSource{}, err
	}
	if result.Warning != "" {
		p.say("%s: warning: %s", path, result.Warning)
	}

	source := plotSource{result: result, isEdited: true}
	kind := analysis.KindOf(result)
	manifest, err := provenance.ReadManifest(store.ManifestBeside(path), kind.Name)
	switch {
	case errors.Is(err, store.ErrNewerFormat):
		return plotSource{}, fmt.Errorf("%s: %w", path, err)
	case err != nil:
		err = p.reportUnvouched(result, err)
	default:
		p.warnOfOtherConfig(config, manifest)
		standing := provenance.Judge(result.Table, manifest)
		source.isEdited = standing != provenance.AsWritten
		source.isStored = !source.isEdited && path == p.Folder.CSV(source.name())
		err = p.reportEdits(result, standing, storedResult{path: path, manifest: manifest})
	}
	if err != nil {
		return plotSource{}, err
	}

	choices := manifest.Config.Plot
	if config != nil {
		choices = config.Plot
	}
	source.choices, err = sweep.Replot(argument, kind, choices, overrides)
	return source, err
}

// locateResult returns the CSV that an argument stands for, and the config if it names one. For a
// result of the folder it returns the folder's own path, however the argument spells that.
func (p *Pipeline) locateResult(argument string) (path string, config *sweep.Config, err error) {
	if raw, isSummary := strings.CutSuffix(argument, store.SummarySuffix+".csv"); isSummary {
		return "", nil, fmt.Errorf("%s: plots are drawn from the raw rows; give %s.csv", argument, raw)
	}
	if p.Folder.Has(argument) {
		return p.Folder.CSV(argument), nil, nil
	}
	if !isConfigFile(argument) {
		if own := p.Folder.CSV(nameOfFile(argument)); paths.SameFile(argument, own) {
			return own, nil, nil
		}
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

// warnOfOtherConfig says how a config, which may be nil, differs from that of its stored result.
func (p *Pipeline) warnOfOtherConfig(config *sweep.Config, manifest store.Manifest) {
	if config == nil {
		return
	}
	for _, difference := range config.Differences(manifest) {
		p.say("%s: warning: the stored result is from another config: %.200s", config.Path, difference)
	}
}
