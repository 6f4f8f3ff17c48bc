package pipeline

import (
	"context"
	"time"

	"example.com/acam/internal/runner"
	"example.com/acam/internal/sweep"
)

// Estimate is what a run of a config would have to do.
type Estimate struct {
	CachedTasks, PendingTasks int
	// Refusal, if not nil, says why the run would not start on this machine. The fields below
	// it are then zero.
	Refusal error
	// Workers is how many of the workers fit in memory.
	Workers int
	Time    time.Duration
	// TimeIsLowerBound is set if not even one trial ended while the time was being sampled.
	TimeIsLowerBound bool
}

// samplingTime is how long an estimate may simulate, to find out how fast the tasks are.
const samplingTime = 2 * time.Second

// Estimate is a dry run of a shard of a config. It writes nothing.
func (p *Pipeline) Estimate(ctx context.Context, config *sweep.Config, shard runner.Shard) (Estimate, error) {
	tasks, err := p.openSweep(config, shard)
	if err != nil {
		return Estimate{}, Failed(err)
	}
	defer tasks.Cache.Close()
	pending, cached, err := tasks.Plan(ctx)
	if err != nil {
		return Estimate{}, Failed(err)
	}

	estimate := Estimate{CachedTasks: cached, PendingTasks: len(pending)}
	estimate.Workers, estimate.Refusal = p.Pool.Limit.WorkersThatFit(config, p.Pool.Workers)
	if estimate.Refusal == nil {
		cpuTime, complete := runner.EstimateWork(ctx, config, pending, samplingTime)
		busyWorkers := max(1, min(estimate.Workers, len(pending)))
		estimate.Time = cpuTime / time.Duration(busyWorkers)
		estimate.TimeIsLowerBound = !complete
	}
	return estimate, Failed(ctx.Err())
}
