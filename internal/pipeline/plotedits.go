package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/provenance"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/stats"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// This file tells the user how a CSV that is to be plotted differs from the result that it was.

// storedResult is where runexp wrote a CSV, and what it wrote there.
type storedResult struct {
	path     string
	manifest store.Manifest
}

// reportEdits says how rows differ from a stored result. It refuses a file that seems cut in a number.
func (p *Pipeline) reportEdits(result stats.Result, standing provenance.Standing, stored storedResult) error {
	original := "the stored result"
	if stored.path != result.Path {
		original = stored.path
	}
	switch standing {
	case provenance.AsWritten:
		return nil
	case provenance.Respelt:
		p.say("%s: note: compared with %s, %s", result.Path, original, provenance.OnlySpelling)
		return nil
	case provenance.Changed:
	}

	how := provenance.Outline(result.Table, stored.path, stored.manifest)
	mayBeCut := result.EndsInMidLine
	if originalRows := p.originalRows(stored); originalRows != nil {
		difference := provenance.Compare(result.Table, originalRows, stored.manifest.Config.Experiment)
		how = difference.String()
		mayBeCut = mayBeCut && !difference.EndsAlike()
	}
	if mayBeCut {
		return fmt.Errorf("%w; if the line is whole, add a line end, and otherwise delete it",
			provenance.CutShort(result.Table))
	}
	p.say("%s: warning: it differs from %s: %s", result.Path, original, how)
	p.warnOfGaps(result.Table)
	return nil
}

// reportUnvouched is reportEdits for rows without a sound manifest. They may be a copy of one of the
// folder's results.
func (p *Pipeline) reportUnvouched(result stats.Result, manifestErr error) error {
	if errors.Is(manifestErr, os.ErrNotExist) {
		if stored, found := p.likeliestOriginal(result); found {
			return p.reportEdits(result, provenance.Judge(result.Table, stored.manifest), stored)
		}
	}
	p.say("%s: warning: it may have been edited or cut short, and %v", result.Path, manifestErr)
	if result.EndsInMidLine {
		p.say("%s:%d: warning: the last line has no line end, so its last number may be cut short",
			result.Path, result.Rows().Last().Line())
	}
	p.warnOfGaps(result.Table)
	return nil
}

// likeliestOriginal returns the result of the folder that some rows are a copy of. It prefers one with
// exactly these rows, then one with the same name, and then the one that shares the most rows with them.
// The last must share over half.
func (p *Pipeline) likeliestOriginal(result stats.Result) (likeliest storedResult, found bool) {
	experiment := analysis.KindOf(result).Name
	rowCount := len(result.Rows())
	bestScore := rowCount / 2
	for _, name := range p.Folder.Results() {
		manifest, err := provenance.ReadManifest(p.Folder.Manifest(name), experiment)
		if err != nil {
			continue
		}
		stored := storedResult{path: p.Folder.CSV(name), manifest: manifest}
		score := 0
		if name == nameOfFile(result.Path) {
			score = rowCount + 1 // more than shared rows can give
		} else if rows := readIfSound(stored); rows != nil {
			score = provenance.Compare(result.Table, rows, experiment).Shared
		}
		if score >= rowCount && provenance.Judge(result.Table, manifest) != provenance.Changed {
			return stored, true
		}
		if score > bestScore {
			bestScore = score
			likeliest = stored
			found = true
		}
	}
	return likeliest, found
}

// originalRows returns the rows that a manifest vouches for, from the stored file or else from the
// cache. It returns nil if neither has them.
func (p *Pipeline) originalRows(stored storedResult) *table.Table {
	if rows := readIfSound(stored); rows != nil {
		return rows
	}
	inThisFolder := storedResult{path: p.Folder.CSV(nameOfFile(stored.path)), manifest: stored.manifest}
	if rows := readIfSound(inThisFolder); rows != nil {
		return rows
	}
	rows, err := p.cachedRows(stored)
	if err != nil || provenance.Judge(rows, stored.manifest) == provenance.Changed {
		return nil
	}
	return rows
}

// readIfSound returns the rows of a stored result, or nil if they are not its manifest's.
func readIfSound(stored storedResult) *table.Table {
	result, err := analysis.Read(stored.path)
	if err != nil || provenance.Judge(result.Table, stored.manifest) == provenance.Changed {
		return nil
	}
	return result.Table
}

// cachedRows assembles a stored result from the cache. It fails if the cache lacks any of its tasks.
func (p *Pipeline) cachedRows(stored storedResult) (*table.Table, error) {
	name := nameOfFile(stored.path)
	origin, err := p.Folder.Origin(name)
	if err != nil {
		return nil, err
	}
	// The files that a config names lie beside it.
	configPath := cmp.Or(origin.ConfigFile, paths.Join(string(p.Folder), name+".yaml"))
	config, err := sweep.Loader{}.Parse(configPath, stored.manifest.Config.YAML())
	if err != nil {
		return nil, err
	}
	var wholeSweep runner.Shard
	tasks, err := p.openSweep(config, wholeSweep)
	if err != nil {
		return nil, err
	}
	defer tasks.Cache.Close()

	ctx := context.Background()
	if _, _, err := tasks.Plan(ctx); err != nil {
		return nil, err
	}
	return tasks.Assemble(ctx, "", io.Discard)
}

// warnOfGaps points at the first point that lacks an instance. Rows may have been removed on purpose,
// so a gap is no error.
func (p *Pipeline) warnOfGaps(rows *table.Table) {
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
