package pipeline

import (
	"context"
	"fmt"
	"io"
	"os"
	"strings"

	"example.com/acam/internal/check"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// store saves the result of a sweep whose tasks are all in the cache. No file is replaced until
// all of them have been written in full.
func (p *Pipeline) store(ctx context.Context, job job, tasks *runner.Sweep, verdicts *verdictWatch) (*table.Table, error) {
	name := job.config.Name
	stage := p.Pool.Progress.Begin(name + ": saving")
	defer stage.End()

	var batch store.Batch
	defer batch.Discard()
	rows, checksum, err := p.stageRows(ctx, &batch, tasks)
	if err != nil {
		return nil, err
	}
	if job.falseAlarm > 0 {
		if err := check.Replaceable(p.Folder, job.config, rows, checksum, job.falseAlarm); err != nil {
			return nil, err
		}
	}
	if err := p.stageCompanions(&batch, job, rows, checksum); err != nil {
		return nil, err
	}

	oldChecksum := p.storedChecksum(name)
	whyReplaced := ""
	if oldChecksum != checksum {
		verdicts.aboutToChange(name)
		if oldChecksum != "" {
			whyReplaced = p.whyRowsDiffer(job.config)
		}
	}
	if err := batch.Commit(); err != nil {
		return nil, err
	}
	if !job.hasOrigin {
		_ = os.Remove(p.Folder.OriginRecord(name)) // left if a user's config made this result before
	}
	if whyReplaced != "" {
		p.say("replaced %s: %.300s", p.Folder.CSV(name), whyReplaced)
	}

	// There are no locks, so look whether a different run has just written the same name.
	if p.storedChecksum(name) != checksum {
		return nil, fmt.Errorf("another run is writing a different %s; let it end, and run again", p.Folder.CSV(name))
	}
	return rows, nil
}

// stageRows writes the CSV of a finished sweep into a batch, where it waits under a temporary name
// until the batch is committed.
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
