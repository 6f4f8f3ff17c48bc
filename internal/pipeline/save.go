package pipeline

import (
	"context"
	"io"
	"strings"

	"example.com/acam/internal/check"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
	"example.com/acam/pkg/analysis"
)

// update is the new files of a run. They are staged: each waits under a temporary name until all
// are ready, and commit then puts them in place together.
type update struct {
	batch   store.Batch
	results []newResult
	// figuresDrawn names the assembled figures and the web page in the batch.
	figuresDrawn []string
}

// newResult is a result in an update.
type newResult struct {
	job
	rows *table.Table
	// changesRows is set if the folder has no such result yet, or one with other rows.
	changesRows bool
	// whyReplaced says why it differs from the stored result of its name, if there is one and it does.
	whyReplaced string
	// plotError, if not nil, says why its plot cannot be drawn.
	plotError error
}

// stageResults adds the result of each job to an update. All their tasks must be in the cache.
func (p *Pipeline) stageResults(ctx context.Context, update *update, jobs []job, sweeps []*runner.Sweep) error {
	for i, job := range jobs {
		result, err := p.stageResult(ctx, &update.batch, job, sweeps[i])
		if err != nil {
			return err
		}
		update.results = append(update.results, result)
	}
	return nil
}

func (p *Pipeline) stageResult(ctx context.Context, batch *store.Batch, job job, tasks *runner.Sweep) (newResult, error) {
	stage := p.Pool.Progress.Begin(job.config.Name + ": saving")
	defer stage.End()

	rows, checksum, err := p.stageRows(ctx, batch, tasks)
	if err != nil {
		return newResult{}, err
	}
	if job.falseAlarm > 0 {
		if err := check.Replaceable(p.Folder, job.config, rows, checksum, job.falseAlarm); err != nil {
			return newResult{}, err
		}
	}
	if err := p.stageCompanions(batch, job, rows, checksum); err != nil {
		return newResult{}, err
	}

	oldChecksum := p.storedChecksum(job.config.Name)
	result := newResult{job: job, rows: rows, changesRows: oldChecksum != checksum}
	if result.changesRows && oldChecksum != "" {
		result.whyReplaced = p.whyRowsDiffer(job.config)
	}
	return result, nil
}

// commit puts the files of an update in place, and says which results and verdicts that has changed.
func (p *Pipeline) commit(ctx context.Context, update *update) error {
	var verdictsBefore []analysis.Finding
	if update.mayChangeVerdicts() {
		verdictsBefore = p.judge()
	}
	// After Ctrl-C the process may end at any moment, so it must not begin to replace files.
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := update.batch.Commit(); err != nil {
		return err
	}
	for _, result := range update.results {
		if result.whyReplaced != "" {
			p.say("replaced %s: %.300s", result.rows.Path, result.whyReplaced)
		}
	}
	p.sayChangedVerdicts(verdictsBefore)
	return nil
}

// stageRows writes the CSV of a finished sweep into a batch.
func (p *Pipeline) stageRows(ctx context.Context, batch *store.Batch, tasks *runner.Sweep) (
	rows *table.Table, checksum string, err error,
) {
	path := p.Folder.CSV(tasks.Config.Name)
	staged, err := batch.Stream(path, func(w io.Writer) error {
		rows, err = tasks.Assemble(ctx, path, w)
		return err
	})
	if err != nil {
		return nil, "", err
	}
	checksum, err = store.Checksum(staged)
	return rows, checksum, err
}

// stageCompanions writes the files that go with a CSV into a batch: its summary, its manifest,
// and the record of its origin.
func (p *Pipeline) stageCompanions(batch *store.Batch, job job, rows *table.Table, checksum string) error {
	config := job.config
	if _, err := batch.Stream(p.Folder.Summary(config.Name), config.Result(rows).WriteSummary); err != nil {
		return err
	}
	if err := batch.Add(p.Folder.Manifest(config.Name), config.Manifest(checksum).Encode()); err != nil {
		return err
	}
	if job.hasOrigin {
		return p.Folder.RecordOrigin(batch, config.Name, config.Origin)
	}
	batch.Remove(p.Folder.OriginRecord(config.Name)) // left if a user's config made this result before
	return nil
}

// storedChecksum returns the checksum of a stored CSV, or "" if there is none that can be read.
func (p *Pipeline) storedChecksum(name string) string {
	checksum, err := store.Checksum(p.Folder.CSV(name))
	if err != nil {
		return ""
	}
	return checksum
}

// whyRowsDiffer explains why a config gives other rows than the stored result of its name has.
func (p *Pipeline) whyRowsDiffer(config *sweep.Config) string {
	if manifest, err := store.ReadManifest(p.Folder.Manifest(config.Name)); err == nil {
		if differences := config.Differences(manifest); len(differences) > 0 {
			return strings.Join(differences, "; ")
		}
	}
	return "its config is the same, but its rows or columns were not"
}
