package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"example.com/acam"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/check"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
	"example.com/acam/internal/table"
)

// pipeline takes configs to stored results.
type pipeline struct {
	folder store.Folder
	pool   runner.Pool
	shard  runner.Shard
	// guard, if not 0, keeps a stored result that the new one contradicts, and is each
	// result's share of false alarms.
	guard float64
	// recordOrigins is for configs that the user has named by their files.
	recordOrigins bool
}

// open returns a sweep on the cache of this version of the code. The caller closes its Cache.
func (p *pipeline) open(config *sweep.Config) (*runner.Sweep, error) {
	cache, err := store.OpenCache(paths.Join(p.folder.Cache(), acam.SimulationID(), config.Experiment))
	if err != nil {
		return nil, err
	}
	if cache.Damaged > 0 {
		fmt.Fprintf(p.pool.Progress, "%s: skipping %d damaged cache entries; tasks that need them are computed again\n", config.Name, cache.Damaged)
	}
	if cache.Unreadable > 0 {
		fmt.Fprintf(p.pool.Progress, "%s: skipping %d cache files that this user cannot read\n", config.Name, cache.Unreadable)
	}
	return &runner.Sweep{Config: config, Cache: cache, Shard: p.shard, Pool: p.pool}, nil
}

// produce computes what is missing and saves the result. A shard only computes, and
// returns no table.
func (p *pipeline) produce(ctx context.Context, config *sweep.Config) (data *table.Table, err error) {
	s, err := p.open(config)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, s.Cache.Close()) }()
	p.folder.HideCache()
	if err := s.Compute(ctx); err != nil || p.shard.Count > 0 {
		return nil, err
	}
	return p.save(ctx, s)
}

func (p *pipeline) save(ctx context.Context, s *runner.Sweep) (data *table.Table, err error) {
	name := s.Config.Name
	defer p.pool.Progress.Begin(name + ": saving").End()
	var batch store.Batch
	defer batch.Discard()
	staged, err := batch.Stream(p.folder.CSV(name), func(w io.Writer) (err error) {
		data, err = s.Assemble(ctx, p.folder.CSV(name), w)
		return err
	})
	if err != nil {
		return nil, err
	}
	checksum, err := store.Checksum(staged)
	if err == nil && p.guard > 0 {
		err = check.Replaceable(p.folder, s.Config, data, checksum, p.guard)
	}
	if err == nil {
		_, err = batch.Stream(p.folder.Summary(name), s.Config.Result(data).WriteSummary)
	}
	if err == nil {
		err = batch.Add(p.folder.Manifest(name), s.Config.Manifest(checksum).Encode())
	}
	if err == nil && p.recordOrigins {
		err = p.folder.RecordOrigin(&batch, name, s.Config.Path)
	}
	replacement := p.replacement(s.Config, checksum)
	if err == nil {
		err = batch.Commit()
	}
	if err != nil {
		return nil, err
	}
	if !p.recordOrigins {
		_ = os.Remove(p.folder.OriginRecord(name)) // there is hardly ever one
	}
	fmt.Fprint(p.pool.Progress, replacement)
	// There are no locks, so look whether a different run has just written the same name.
	if now, _ := store.Checksum(p.folder.CSV(name)); now != checksum {
		return nil, fmt.Errorf("another run is writing a different %s; let it end, and run again", p.folder.CSV(name))
	}
	return data, nil
}

// replacement returns a line of news if saving a result will replace other rows.
func (p *pipeline) replacement(config *sweep.Config, checksum string) string {
	path := p.folder.CSV(config.Name)
	if old, err := store.Checksum(path); err != nil || old == checksum {
		return ""
	}
	reason := "its config is the same, but its rows or columns were not"
	if manifest, err := store.ReadManifest(p.folder.Manifest(config.Name)); err == nil {
		reason = cmp.Or(strings.Join(config.Differences(manifest), "; "), reason)
	}
	return fmt.Sprintf("replaced %s: %.300s\n", path, reason)
}
