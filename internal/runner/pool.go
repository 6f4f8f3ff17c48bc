package runner

import (
	"context"

	"example.com/acam/internal/progress"
	"example.com/acam/internal/sweep"
)

// Pool computes tasks on several workers at once.
type Pool struct {
	// Workers is the number wanted. Fewer run if they do not all fit in the Limit.
	Workers int
	Limit   Limit
	// Progress, which may be nil, is told what the pool is doing.
	Progress *progress.Reporter
}

// Receiver takes the results of a finished task: the cells of the result columns, row by row.
// It must be safe for concurrent use. An error from it ends the work.
type Receiver func(task Task, point sweep.Point, results [][]string) error

// Execute computes tasks on as many of the workers as fit in memory, and hands the results to
// receive. It uses no cache: the number of cached tasks only appears in its announcement.
//
// When ctx ends, it returns at once. A worker that is inside a step which cannot be
// cancelled, such as a large elimination, is left to end with the process.
func (p Pool) Execute(ctx context.Context, config *sweep.Config, tasks []Task, cached int, receive Receiver) error {
	begin := func() (*batch, error) { return p.beginBatch(config, tasks, cached, receive) }
	return p.dispatch(ctx, begin)
}

// ComputeAll computes count sweeps, as far as they are not cached. It gets each from open, by its index
// from 0, once the sweeps before it have no task left for a free worker. It ends as Execute does.
//
// If two sweeps have a task in common, and the earlier has not finished it when the later is opened,
// both compute it. They get the same rows.
func (p Pool) ComputeAll(ctx context.Context, count int, open func(index int) (*Sweep, error)) error {
	upcoming := make([]upcomingBatch, count)
	for index := range upcoming {
		upcoming[index] = func() (*batch, error) {
			next, err := open(index)
			if err != nil {
				return nil, err
			}
			return next.begin(ctx)
		}
	}
	return p.dispatch(ctx, upcoming...)
}
