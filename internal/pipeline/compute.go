package pipeline

import (
	"context"
	"errors"

	"example.com/acam"
	"example.com/acam/internal/base/paths"
	"example.com/acam/internal/runner"
	"example.com/acam/internal/store"
	"example.com/acam/internal/sweep"
)

// openSweep pairs a config with the cache of this version of the code. It writes nothing. The
// caller closes the sweep's Cache.
func (p *Pipeline) openSweep(config *sweep.Config, shard runner.Shard) (*runner.Sweep, error) {
	cache, err := store.OpenCache(paths.Join(p.Folder.Cache(), acam.SimulationID(), config.Experiment))
	if err != nil {
		return nil, err
	}
	if cache.Damaged > 0 {
		p.say("%s: skipping %d damaged cache entries; tasks that need them are computed again",
			config.Name, cache.Damaged)
	}
	if cache.Unreadable > 0 {
		p.say("%s: skipping %d cache files that this user cannot read", config.Name, cache.Unreadable)
	}
	return &runner.Sweep{Config: config, Cache: cache, Shard: shard, Pool: p.Pool}, nil
}

// computeAll computes the whole sweep of each job. If it succeeds, the caller calls closeCaches.
func (p *Pipeline) computeAll(ctx context.Context, jobs []job) ([]*runner.Sweep, error) {
	if err := p.Folder.CheckWritable(); err != nil {
		return nil, err
	}
	defer p.Pool.Progress.ClearPosition()
	var sweeps []*runner.Sweep
	open := func(index int) (*runner.Sweep, error) {
		job := jobs[index]
		p.Pool.Progress.SetPosition(job.number, job.total)
		var wholeSweep runner.Shard
		tasks, err := p.openSweep(job.config, wholeSweep)
		if err != nil {
			return nil, err
		}
		p.Folder.HideCache()
		sweeps = append(sweeps, tasks)
		return tasks, nil
	}
	if err := p.Pool.ComputeAll(ctx, len(jobs), open); err != nil {
		return nil, errors.Join(err, closeCaches(sweeps))
	}
	return sweeps, nil
}

func closeCaches(sweeps []*runner.Sweep) error {
	var failures []error
	for _, tasks := range sweeps {
		failures = append(failures, tasks.Cache.Close())
	}
	return errors.Join(failures...)
}

// compute puts every task of a shard in the cache. If it succeeds, the caller closes the
// sweep's Cache.
func (p *Pipeline) compute(ctx context.Context, config *sweep.Config, shard runner.Shard) (*runner.Sweep, error) {
	tasks, err := p.openSweep(config, shard)
	if err != nil {
		return nil, err
	}
	p.Folder.HideCache()
	if err := tasks.Compute(ctx); err != nil {
		return nil, errors.Join(err, tasks.Cache.Close())
	}
	return tasks, nil
}
